"""Imports each module of a program alone, and reports the classes that its statements made."""

import ast
import builtins
import importlib
import sys
import tempfile
import types
from collections.abc import Callable, Iterable, Sequence
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path

from oracle import IMPLICIT_METHODS, METHOD_TYPES, class_lines

type Report = dict[str, object]
type Place = tuple[str, int]


def import_each(files: dict[str, str]) -> list[Report]:
    """One report for each class statement that is reached when only its module is imported."""
    with tempfile.TemporaryDirectory() as root:
        for path, text in files.items():
            Path(root, path).parent.mkdir(parents=True, exist_ok=True)
            Path(root, path).write_text(text)
        program = Program(root, files)
        runs = {path: program.run(path) for path in files}
    imported = {path for run in runs.values() for path in run.imported}
    imported |= {path for path in files if _module_name(path) in program.named}
    return [
        report | {"patches": _patches(place, runs.values(), imported | {path})}
        for path, run in runs.items()
        for place, report in sorted(run.reports.items())
        if place[0] == path
    ]


def _patches(place: Place, runs: Iterable["Run"], files: set[str]) -> list[str]:
    """The functions from these files that the class holds at the end of any run."""
    return sorted(
        {
            name
            for run in runs
            if place in run.classes
            for name, value in vars(run.classes[place]).items()
            if isinstance(value, types.FunctionType) and value.__code__.co_filename in files
        }
    )


class Run:
    """What the import of one file did."""

    def __init__(self, entry: str) -> None:
        self.entry = entry
        self.imported: set[str] = set()
        self.reports: dict[Place, Report] = {}
        self.classes: dict[Place, type] = {}
        self.labels: dict[type, str] = {}

    def label(self, cls: type) -> str:
        return self.labels.get(cls, cls.__name__)

    def built(self, place: Place, cls: type, written: tuple[str, ...]) -> None:
        self.classes[place] = cls
        self.reports[place] = {
            "file": place[0],
            "line": place[1],
            "mro": [self.label(ancestor) for ancestor in cls.__mro__],
            "metaclass": self.label(type(cls)),
            "methods": _methods(cls, set(written) - IMPLICIT_METHODS),
        }

    def failed(self, place: Place) -> None:
        error = sys.exception()
        # A module that is only half run shows that this way in is closed, not what the class is.
        if "circular import" not in str(error):
            message = f"{type(error).__name__}: {error}"
            self.reports[place] = {"file": place[0], "line": place[1], "error": message}


class Program:
    """A finder that leaves the search to Python's own, and watches the program's modules."""

    def __init__(self, root: str, files: dict[str, str]) -> None:
        self.root = root
        self.code = {path: _compile(path, text) for path, text in files.items()}
        self.named = {name for text in files.values() for name in _named_modules(text)}
        self.current = Run("")
        self.loaded: list[str] = []

    def run(self, path: str) -> Run:
        self.current = Run(path)
        sys.meta_path.insert(0, self)
        try:
            importlib.import_module(_module_name(path))
        except (ImportError, AttributeError, NameError, TypeError):
            pass  # The statements after the failure are not reached, and get no report.
        finally:
            sys.meta_path.remove(self)
            self._forget()
        return self.current

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: object = None
    ) -> ModuleSpec | None:
        if path is not None and name.partition(".")[0] not in self.loaded:
            return None
        spec = PathFinder.find_spec(name, path or [self.root])
        if spec is None:
            return None
        self.loaded.append(name)
        if spec.origin:
            spec.loader = WatchingLoader(name, spec.origin, self)
        else:
            # A namespace package would look for its folders again on `sys.path`.
            spec.submodule_search_locations = list(spec.submodule_search_locations)
        return spec

    def _forget(self) -> None:
        while self.loaded:
            sys.modules.pop(self.loaded.pop(), None)
        for folder in [key for key in sys.path_importer_cache if key.startswith(self.root)]:
            del sys.path_importer_cache[folder]


class WatchingLoader(SourceFileLoader):
    def __init__(self, name: str, origin: str, program: Program) -> None:
        super().__init__(name, origin)
        self.file = origin.removeprefix(f"{program.root}/")
        self.program = program

    def exec_module(self, module: types.ModuleType) -> None:
        run = self.program.current
        code, lines = self.program.code[self.file]
        if self.file != run.entry:
            run.imported.add(self.file)

        def build_class(body: Callable[[], None], name: str, /, *bases: object, **keywords: object):
            cls = builtins.__build_class__(body, name, *bases, **keywords)
            line = lines[body.__code__.co_firstlineno]
            run.labels[cls] = f"{name} ({self.file}:{line})"
            if "<locals>" not in body.__qualname__:
                run.built((self.file, line), cls, body.__code__.co_names)
            return cls

        module.__builtins__ = vars(builtins) | {
            "__build_class__": build_class,
            "__class_failed__": lambda line: run.failed((self.file, line)),
        }
        exec(code, vars(module))


def _compile(path: str, text: str) -> tuple[types.CodeType, dict[int, int]]:
    """The code, which reports a top-level class that fails, and the lines of its classes."""
    tree = ast.parse(text, path)
    lines = class_lines(tree)
    tree.body = [_guarded(node) if isinstance(node, ast.ClassDef) else node for node in tree.body]
    return compile(tree, path, "exec"), lines


def _guarded(node: ast.ClassDef) -> ast.stmt:
    text = f"try: pass\nexcept Exception: __class_failed__({node.lineno}); raise"
    [guard] = ast.parse(text).body
    guard.body = [node]
    return guard


def _module_name(path: str) -> str:
    return path.removesuffix(".py").removesuffix("/__init__").replace("/", ".")


def _named_modules(text: str) -> list[str]:
    """Those of its `from` statements, which count as imported even where they do not run."""
    nodes = ast.walk(ast.parse(text))
    return [node.module for node in nodes if isinstance(node, ast.ImportFrom) and not node.level]


def _methods(cls: type, written: Iterable[str]) -> list[str]:
    return sorted(name for name in written if isinstance(vars(cls).get(name), METHOD_TYPES))
