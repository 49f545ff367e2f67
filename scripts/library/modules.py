"""Describes one module, as a `LibraryModule`, and writes it as JSON."""

import json
from dataclasses import dataclass
from types import ModuleType

from classes import ClassFacts, describe_class
from refs import Refs

type NameFacts = dict[str, str]


@dataclass
class ModuleFacts:
    names: dict[str, NameFacts]
    classes: dict[str, ClassFacts]

    def to_json(self) -> str:
        """One name or class to a line, so that a new recording gives a readable diff."""
        return f'{{"names":{_by_line(self.names)},"classes":{_by_line(self.classes)}}}\n'


def describe_names(module: ModuleType, refs: Refs) -> dict[str, NameFacts]:
    return {
        name: {"class": refs.of(value)} if _names_a_class(name, value) else {}
        for name, value in sorted(vars(module).items())
    }


def describe_classes(module_name: str, refs: Refs) -> dict[str, ClassFacts]:
    """Every class of the module that is referred to, including by the classes described here."""
    described: dict[str, ClassFacts] = {}
    while len(classes := refs.classes_in(module_name)) > len(described):
        for key in classes.keys() - described.keys():
            described[key] = describe_class(key, classes[key], refs)
    return dict(sorted(described.items()))


def _names_a_class(name: str, value: object) -> bool:
    # `__loader__` belongs to the import system, not to the module.
    return isinstance(value, type) and name != "__loader__"


def _by_line[T](entries: dict[str, T]) -> str:
    lines = (
        f"{json.dumps(key)}:{json.dumps(value, separators=(',', ':'))}"
        for key, value in entries.items()
    )
    return "{\n" + ",\n".join(lines) + "\n}"
