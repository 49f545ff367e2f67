"""Splits a recording into files, in the shapes of src/core/recorded/files.ts."""

import importlib.metadata
import json
from collections import defaultdict

from classes import ClassFacts
from homes import choose_homes, exported_classes
from modules import ModuleFacts
from packs import PACKS
from refs import module_of

Modules = dict[str, ModuleFacts]

# These are large, so each of their children is a chunk.
SPLIT_PACKAGES = frozenset(
    {
        "PySide6",
        "django",
        "django.contrib",
        "django.contrib.auth",
        "django.core",
        "django.db",
        "django.utils",
        "rest_framework",
        "sqlalchemy",
    }
)


def chunk_of(module: str) -> str:
    if module == "_collections_abc":
        return "collections"
    chunk, *rest = module.split(".")
    while rest and chunk in SPLIT_PACKAGES:
        chunk += f".{rest.pop(0)}"
    # `_abc` goes with `abc`. Besides, some hosts hide files that start with an underscore.
    return chunk.strip("_")


def bundled_file(modules: Modules) -> str:
    standard = sorted(name for name, facts in modules.items() if facts.shelf == "standard")
    packs = {
        top: f"{pack.title} {importlib.metadata.version(pack.title)}"
        for pack in PACKS
        for top in pack.tops
    }
    lenders = {name: pack.tops[0] for pack in PACKS for name in pack.borrowers}
    lists = {"standard": standard, "packs": packs, "lenders": lenders}
    shelves = {key: _compact(value) for key, value in lists.items()}
    return _by_line(shelves | {"builtins": _module_json(modules["builtins"])}) + "\n"


def fetched_files(modules: Modules) -> dict[str, str]:
    """The text of the index and of each chunk, by name."""
    chunks: defaultdict[str, dict[str, str]] = defaultdict(dict)
    entries = {}
    for name in sorted(modules.keys() - {"builtins"}):
        chunks[chunk_of(name)][name] = _module_json(modules[name])
        entries[name] = _compact([chunk_of(name), *_needs(name, modules)])
    homes = {name: _compact(home) for name, home in choose_homes(modules).items()}
    index = {"chunks": _by_line(entries), "homes": _by_line(homes)}
    return {name: f"{_by_line(parts)}\n" for name, parts in (chunks | {"index": index}).items()}


def _needs(module: str, modules: Modules) -> list[str]:
    """The other chunks that it takes to subclass any class that a module offers."""
    facts = modules[module]
    offered = [f"{module}:{key}" for key in facts.classes]
    offered += exported_classes(module, facts).values()
    offered += [entry["alias"] for entry in facts.names.values() if "alias" in entry]
    reached: set[str] = set()
    while offered:
        if (ref := offered.pop()) not in reached:
            reached.add(ref)
            offered += _built_from(modules[module_of(ref)].classes[ref.partition(":")[2]])
    return sorted({chunk_of(module_of(ref)) for ref in reached} - {"builtins", chunk_of(module)})


def _built_from(cls: ClassFacts) -> list[str]:
    return [*cls["bases"], cls.get("metaclass", "builtins:type")]


def _module_json(facts: ModuleFacts) -> str:
    classes = {key: _compact(cls) for key, cls in sorted(facts.classes.items())}
    exports = "" if facts.exports is None else f'"all":{_compact(facts.exports)},'
    return f'{{"names":{_compact(facts.names)},{exports}"classes":{_by_line(classes)}}}'


def _compact(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))


def _by_line(entries: dict[str, str]) -> str:
    """One entry to a line, so that a new recording gives a readable diff."""
    return "{" + ",".join(f"\n{json.dumps(key)}:{text}" for key, text in entries.items()) + "}"
