"""Imports modules that may fail, print or exit, and tells the command which one is running."""

import contextlib
import importlib
import json
import os
import pkgutil
import platform
import sys
import warnings
from collections.abc import Callable
from types import ModuleType

from compiled import describe_qt_constructors
from discover import bindings
from modules import ModuleFacts, Recording

FORMAT = {"format": "mroscope-facts", "version": 1}
EVENT_MARK = "\nmroscope-event "
# These act when they are imported, so they are recorded only if they are named.
PROGRAMS = frozenset({"__main__", "conftest", "setup", "test", "tests"})
LONGEST_REASON = 200


class Importer:
    def __init__(self) -> None:
        self.imported: set[str] = set()
        self._events = os.fdopen(os.dup(1), "w", encoding="ascii")
        # What a module prints, even from C, must not pass for an event.
        nowhere = os.open(os.devnull, os.O_WRONLY)
        os.dup2(nowhere, 1)
        os.dup2(nowhere, 2)

    def tell(self, kind: str, module: str = "", reason: str = "") -> None:
        event = json.dumps({"kind": kind, "module": module, "reason": reason})
        self._events.write(f"{EVENT_MARK}{event}\n")
        self._events.flush()

    def attempt(self, name: str, work: Callable[[], object]) -> bool:
        self.tell("importing", name)
        try:
            work()
        except BaseException as error:  # Such as SystemExit.
            self.tell("failed", name, _reason(error))
            return False
        return True

    def import_tree(self, name: str) -> None:
        if name in self.imported or not self.attempt(name, lambda: _load(name)):
            return
        self.imported.add(name)
        for child in _children(sys.modules.get(name)):
            self.import_tree(f"{name}.{child}")


def record_request(path: str) -> None:
    with open(path, encoding="utf-8") as file:
        request = json.load(file)
    importer = Importer()
    _make_way()
    at_start = set(sys.modules)
    # An import of these now fails at once, also when another module makes it.
    sys.modules.update(dict.fromkeys(request["skipped"]))
    if "DJANGO_SETTINGS_MODULE" in os.environ:
        importer.attempt("django", lambda: importlib.import_module("django").setup())
    for name in request["modules"]:
        importer.import_tree(name)

    importer.tell("describing")
    try:
        _write(request["output"], _describe(importer.imported, at_start))
        importer.tell("done")
    except BaseException as error:
        importer.tell("aborted", reason=_reason(error))
    # A module may have left a thread or an exit handler that never ends.
    os._exit(0)


def _make_way() -> None:
    """The user's modules may be named as the recorder's are, and may lie in the working folder."""
    own = os.path.dirname(__file__)
    for name, module in list(sys.modules.items()):
        if name != "__main__" and os.path.dirname(getattr(module, "__file__", None) or "") == own:
            del sys.modules[name]
    sys.path[:] = [os.getcwd(), *(entry for entry in sys.path if entry != own)]
    warnings.simplefilter("ignore")


def _load(name: str) -> None:
    # Names that are made on demand run code too, so they are fetched while the module is watched.
    bindings(importlib.import_module(name))


def _children(module: object) -> list[str]:
    try:
        names = [child.name for child in pkgutil.iter_modules(vars(module).get("__path__", []))]
    except Exception:
        return []
    return [name for name in names if name.isidentifier() and name not in PROGRAMS]


def _reason(error: BaseException) -> str:
    try:
        return f"{type(error).__name__}: {error}"[:LONGEST_REASON]
    except Exception:
        return type(error).__name__


def _describe(named: set[str], at_start: set[str]) -> dict[str, ModuleFacts]:
    """What they imported is recorded too, or a base would be one class here and another there."""
    recording = Recording()
    modules = {}
    for name, module in sorted(sys.modules.copy().items(), key=lambda entry: entry[0]):
        is_standard = name.partition(".")[0] in sys.stdlib_module_names
        is_module = issubclass(type(module), ModuleType)
        if name in named or (is_module and not is_standard and name not in at_start):
            modules[name] = _woken(module)
        elif is_module and is_standard:
            recording.know(name, module)
    recording.add(modules, "pack")
    describe_qt_constructors(recording.modules)
    return recording.modules


def _woken(module: ModuleType) -> ModuleType:
    """A compiled module, such as PySide's, may make a class only when it is first asked for."""
    if type(module) is ModuleType and "__getattr__" not in vars(module):
        with contextlib.suppress(Exception):
            for name in dir(module):
                getattr(module, name, None)
    return module


def _write(path: str, modules: dict[str, ModuleFacts]) -> None:
    entries = {
        name: {"names": facts.names, "classes": facts.classes}
        | ({} if facts.exports is None else {"all": facts.exports})
        for name, facts in sorted(modules.items())
    }
    importable = [name for name in entries if modules[name].shelf]
    facts = {"python": platform.python_version(), "importable": importable, "modules": entries}
    with open(path, "w", encoding="utf-8") as file:
        json.dump(FORMAT | facts, file, separators=(",", ":"), default=repr)
