"""Imports a package and prints, as JSON, its folder and what each of its class statements built.

Usage: python3.14 observe.py PACKAGE
"""

import ast
import builtins
import contextlib
import importlib
import importlib.util
import io
import json
import sys
import warnings
from collections.abc import Callable, Iterator
from pathlib import Path
from types import FunctionType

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
                }


def main(package: str) -> None:
    warnings.simplefilter("ignore")
    observer = builtins.__build_class__ = Observer(builtins.__build_class__)
    folder = Path(importlib.util.find_spec(package).origin).parent
    with contextlib.redirect_stdout(io.StringIO()):
        import_everything(folder)
    json.dump({"folder": str(folder), "classes": list(observations(folder, observer))}, sys.stdout)


if __name__ == "__main__":
    main(sys.argv[1])
