"""Describes modules, as `RecordedModule`s."""

import ast
import types
import typing
from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass, field

from classes import ClassFacts, describe_class, registrations
from discover import Modules, bindings
from refs import Refs, is_class
from signatures import short_literal
from sources import tree_of

NameFacts = dict[str, object]

FUNCTIONS = (types.FunctionType, types.BuiltinFunctionType)
# These come and go with the way that a module was loaded and used.
INCIDENTAL = frozenset({"__builtins__", "__cached__", "__warningregistry__"})
LARGEST_EXACT_NUMBER = 2**53


@dataclass
class ModuleFacts:
    # None if it cannot be imported, and only stands in the `__module__` of some class.
    shelf: str | None = None
    names: dict[str, NameFacts] = field(default_factory=dict)
    exports: list[str] | None = None
    classes: dict[str, ClassFacts] = field(default_factory=dict)


class Recording:
    def __init__(self) -> None:
        self.modules: dict[str, ModuleFacts] = {}
        self._refs = Refs()
        self._described: set[str] = set()
        self._module_names: dict[int, str] = {}

    def know(self, name: str, module: types.ModuleType) -> None:
        """For a module whose facts are kept elsewhere, and whose classes must keep their keys."""
        self._refs.keep_keys(name, vars(module))
        self._module_names.setdefault(id(module), name)

    def add(self, modules: Modules, shelf: str) -> None:
        bound = {name: bindings(module) for name, module in modules.items()}
        for name, module in modules.items():
            self._refs.reserve(name, bound[name])
            if name == getattr(module, "__name__", None) or id(module) not in self._module_names:
                self._module_names[id(module)] = name
        for name, names in bound.items():
            facts = self.modules.setdefault(name, ModuleFacts())
            facts.shelf = shelf
            facts.exports = _exports(names.get("__all__"))
            constants = _constants(names.get("__file__"))
            facts.names = {
                key: self._describe_name(key, value, key in constants)
                for key, value in names.items()
                if key not in INCIDENTAL
            }
        self._describe_classes()

    def _describe_classes(self) -> None:
        """Every class that is referred to, including by the classes described here."""
        registered = registrations()
        while waiting := sorted(self._refs.classes.keys() - self._described):
            for ref in waiting:
                module, _, key = ref.partition(":")
                facts = describe_class(key, self._refs.classes[ref], self._refs, registered)
                self.modules.setdefault(module, ModuleFacts()).classes[key] = facts
            self._described.update(waiting)

    def _describe_name(self, name: str, value: object, is_constant: bool) -> NameFacts:
        kind = type(value)
        # `__loader__` belongs to the import system, not to the module.
        if is_class(value) and name != "__loader__":
            return {"class": self._refs.of(value)}
        if id(value) in self._module_names:
            return {"module": self._module_names[id(value)]}
        if issubclass(kind, typing._SpecialGenericAlias):
            return {"alias": self._refs.of(value.__origin__)}
        if issubclass(kind, typing._SpecialForm):
            return {"function": f"typing.{value._name}"}
        if kind in FUNCTIONS and value.__module__:
            return {"function": f"{value.__module__}.{value.__qualname__}"}
        return {"value": value} if is_constant and _fits_json(value) else {}


def _exports(names: object) -> list[str] | None:
    if not issubclass(type(names), Collection):
        return None
    return sorted({name for name in names if isinstance(name, str)})


def _constants(path: str | None) -> set[str]:
    """The names that a module sets once, to a literal, and so do not depend on the machine."""
    tree = tree_of(path)
    writes = Counter[str]()
    for node in ast.walk(tree):
        match node:
            case ast.Name(name, ast.Store()) | ast.alias(name):
                writes[name] += 1
            case ast.Global(names):
                writes.update(names)
    return {
        target.id
        for node in tree.body
        if isinstance(node, ast.Assign) and isinstance(node.value, ast.Constant)
        for target in node.targets
        if isinstance(target, ast.Name) and writes[target.id] == 1 and target.id != "__doc__"
    }


def _fits_json(value: object) -> bool:
    if type(value) is int:
        return abs(value) < LARGEST_EXACT_NUMBER
    return type(value) is not float and short_literal(value) is not None
