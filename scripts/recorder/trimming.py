"""Cuts a large library down to the classes that people extend."""

import importlib
import re
import sys
from types import ModuleType

from discover import Modules, bindings
from modules import ModuleFacts
from packs import Pack
from refs import is_class, module_of

# The import system's, and what the description of a module rests on.
KEPT_DUNDERS = ("__all__", "__file__")


def trimmed_modules(pack: Pack) -> Modules:
    """Stand-ins for the pack's modules, for those that define its classes, and for their parents."""
    listed = {name: _names_of(importlib.import_module(name)) for name in pack.kept}
    classes = {
        id(ancestor): ancestor
        for module, names in listed.items()
        for name, value in names.items()
        if is_class(value) and re.fullmatch(pack.kept[module], name)
        for ancestor in (*value.__mro__, *type(value).__mro__)
    }
    for cls in classes.values():
        getattr(cls, "__init__")  # PySide fills a class's dictionary at the first lookup.
    holders = {cls.__module__ for cls in classes.values()} | listed.keys()
    names = {
        name.rsplit(".", depth)[0]
        for name in holders
        if name.partition(".")[0] in pack.tops and name in sys.modules
        for depth in range(name.count(".") + 1)
    }
    copies = {id(sys.modules[name]): ModuleType(name) for name in sorted(names)}
    for copy in copies.values():
        name = copy.__name__
        for key, value in (listed.get(name) or vars(sys.modules[name])).items():
            if id(value) in copies:
                setattr(copy, key, copies[id(value)])
            elif id(value) in classes or (name in listed and _is_offered(key, value)):
                setattr(copy, key, value)
    return {copy.__name__: copy for copy in copies.values()}


def _names_of(module: ModuleType) -> dict[str, object]:
    """PySide makes a class only when it is asked for, and lists it in `dir()` until then."""
    return {name: getattr(module, name, None) for name in dir(module)} | bindings(module)


def _is_offered(name: str, value: object) -> bool:
    is_public = not name.startswith("_") or name in KEPT_DUNDERS
    return is_public and not is_class(value) and not issubclass(type(value), ModuleType)


def drop_unreached(modules: dict[str, ModuleFacts], whole: set[str]) -> None:
    """Forgets the nested classes outside the `whole` modules, such as Qt's many enums."""
    waiting = [f"{name}:{key}" for name in whole for key in modules[name].classes]
    for facts in modules.values():
        waiting += [entry.get("class") or entry.get("alias") for entry in facts.names.values()]
    reached: set[str] = set()
    members = []
    while waiting:
        if (ref := waiting.pop()) and ref not in reached:
            reached.add(ref)
            cls = modules[module_of(ref)].classes[ref.partition(":")[2]]
            waiting += [*cls["ancestors"], *cls.get("registeredWith", ()), cls.get("metaclass")]
            for member in cls["members"].values():
                members.append(member)
                waiting += [call.get("class") for call in member.get("calls", ())]
                waiting += [member.get("class")] if module_of(ref) in whole else []
    for member in members:
        if member.get("class") not in reached:
            member.pop("class", None)
    for name, facts in list(modules.items()):
        facts.classes = {key: cls for key, cls in facts.classes.items() if f"{name}:{key}" in reached}
        if not facts.shelf and not facts.classes:
            del modules[name]
