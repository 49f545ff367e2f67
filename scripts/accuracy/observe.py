"""Imports a package and saves, as JSON, the files that imported and what each class statement built.

Usage: python3.14 observe.py PACKAGE OUTPUT
"""

import ast
import builtins
import contextlib
import importlib
import importlib.machinery
import importlib.util
import json
import os
import sys
import warnings
from collections.abc import Callable, Iterator
from pathlib import Path
from types import FunctionType, MethodDescriptorType, ModuleType, WrapperDescriptorType

LEFT_OUT = {"test", "tests", "testing", "__main__", "conftest", "benchmarks"}
DJANGO_APPS = ("admin", "auth", "contenttypes", "flatpages", "messages", "redirects", "sessions", "sites")


class Observer:
    """Stands in for `__build_class__`, and keeps each class by its file and first line."""

    def __init__(self, original: Callable[..., object]) -> None:
        self.original = original
        self.classes: dict[tuple[str, int], type] = {}
        # Code may rename a class later, so its name is taken from its statement.
        self.names: dict[int, str] = {}

    def __call__(self, body: FunctionType, name: str, /, *bases: object, **keywords: object) -> object:
        made = self.original(body, name, *bases, **keywords)
        if isinstance(made, type) and "<locals>" not in body.__qualname__:
            self.classes[body.__code__.co_filename, body.__code__.co_firstlineno] = made
            self.names[id(made)] = name
        return made

    def name_of(self, cls: type) -> str:
        return self.names.get(id(cls), cls.__name__)


def import_everything(folder: Path) -> None:
    if folder.name in ("django", "rest_framework"):
        import django.conf

        django.conf.settings.configure(INSTALLED_APPS=[f"django.contrib.{app}" for app in DJANGO_APPS])
        django.setup()
    for file in sorted(folder.rglob("*.py")):
        parts = file.relative_to(folder.parent).with_suffix("").parts
        if not LEFT_OUT.intersection(parts):
            with contextlib.suppress(BaseException):
                importlib.import_module(".".join(parts).removesuffix(".__init__"))


def written_methods(statement: ast.ClassDef, cls: type) -> list[str]:
    found = set()
    for node in statement.body:
        if isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef)):
            is_private = node.name.startswith("__") and not node.name.endswith("__")
            found.add(f"_{statement.name.lstrip('_')}{node.name}" if is_private else node.name)
    return sorted(found.intersection(vars(cls)))


def final_form(cls: type) -> type:
    """A decorator such as `dataclass(slots=True)` binds a copy in place of what the statement built."""
    found: object = sys.modules.get(cls.__module__)
    for name in cls.__qualname__.split("."):
        found = getattr(found, "__dict__", {}).get(name)
    if not isinstance(found, type) or found.__bases__ != cls.__bases__:
        return cls
    return found if vars(found).get("__firstlineno__") == vars(cls).get("__firstlineno__") else cls


def owners(cls: type, observer: Observer) -> dict[str, str]:
    """Whose definition each name finds, leaving out what only `object` has."""
    return {
        name: observer.name_of(ancestor)
        for ancestor in reversed(cls.__mro__[:-1])
        for name in vars(ancestor)
        if isinstance(name, str)
    }


def is_from_extension(cls: type, observer: Observer) -> bool:
    """Whether compiled code outside the standard library made the class."""
    module = str(cls.__module__)
    if id(cls) in observer.names or module.partition(".")[0] in sys.stdlib_module_names:
        return False
    file = getattr(sys.modules.get(module), "__file__", None) or ""
    # A compiled class may name as its module the Python package that exports it.
    return file.endswith(tuple(importlib.machinery.EXTENSION_SUFFIXES)) or any(
        type(value) in (MethodDescriptorType, WrapperDescriptorType) and value.__objclass__ is cls
        for value in vars(cls).values()
    )


def imported_files(folder: Path) -> list[str]:
    # Reading a lazy module's attributes in the usual way would import it.
    modules = [module for module in sys.modules.values() if issubclass(type(module), ModuleType)]
    files = {Path(object.__getattribute__(module, "__dict__").get("__file__") or "") for module in modules}
    return sorted(file.relative_to(folder.parent).as_posix() for file in files if file.is_relative_to(folder))


def observations(folder: Path, observer: Observer) -> Iterator[dict[str, object]]:
    for file in sorted({Path(name) for name, _ in observer.classes}):
        if not file.is_relative_to(folder):
            continue
        for node in ast.walk(ast.parse(file.read_bytes())):
            if not isinstance(node, ast.ClassDef):
                continue
            first = node.decorator_list[0] if node.decorator_list else node
            if (cls := observer.classes.get((str(file), first.lineno))) is not None:
                yield {
                    "file": file.relative_to(folder.parent).as_posix(),
                    "line": node.lineno,
                    "name": node.name,
                    "mro": [observer.name_of(ancestor) for ancestor in cls.__mro__],
                    "metaclass": observer.name_of(type(cls)),
                    "methods": written_methods(node, cls),
                    "owners": owners(final_form(cls), observer),
                    "compiledAncestors": [
                        f"{ancestor.__module__}.{ancestor.__qualname__}"
                        for ancestor in cls.__mro__
                        if is_from_extension(ancestor, observer)
                    ],
                }


def main(package: str, output: str) -> None:
    warnings.simplefilter("ignore")
    observer = builtins.__build_class__ = Observer(builtins.__build_class__)
    spec = importlib.util.find_spec(package)
    if spec is None or not spec.submodule_search_locations:
        sys.exit(f"{sys.prefix} has no package named {package}.")
    folder = Path(spec.submodule_search_locations[0])
    import_everything(folder)
    seen = {"folder": str(folder), "imported": imported_files(folder), "classes": list(observations(folder, observer))}
    Path(output).write_text(json.dumps(seen))
    # A thread that an import started must not keep the process alive.
    os._exit(0)


if __name__ == "__main__":
    main(*sys.argv[1:])
