"""Runs a program one top-level statement at a time, and reports what each class statement did."""

import ast
import builtins
import types
from collections.abc import Callable

type Report = dict[str, object]

METHOD_TYPES = (types.FunctionType, classmethod, staticmethod)
# The compiler adds this to a class that has annotations.
IMPLICIT_METHODS = {"__annotate_func__"}


def run_classes(source: str) -> list[Report]:
    """One report for each class statement that ran, nested ones included, in line order."""
    tree = ast.parse(source)
    lines = class_lines(tree)
    reports: dict[int, Report] = {}

    def build_class(body: Callable[[], None], name: str, /, *bases: object, **keywords: object):
        line = lines[body.__code__.co_firstlineno]
        cls = builtins.__build_class__(body, name, *bases, **keywords)
        reports[line] = _success(line, cls, body.__code__.co_names)
        return cls

    namespace = {
        "__name__": "main",
        "__builtins__": vars(builtins) | {"__build_class__": build_class},
    }
    for statement in tree.body:
        try:
            exec(compile(ast.Module([statement], []), "main.py", "exec"), namespace)
        except Exception as error:
            if not isinstance(statement, ast.ClassDef):
                raise
            reports[statement.lineno] = _failure(statement, error)
    return [reports[line] for line in sorted(reports)]


def class_lines(tree: ast.Module) -> dict[int, int]:
    """From the first line of a class's code, which may be a decorator's, to that of `class`."""
    return {
        min(part.lineno for part in [node, *node.decorator_list]): node.lineno
        for node in ast.walk(tree)
        if isinstance(node, ast.ClassDef)
    }


def _success(line: int, cls: type, written: tuple[str, ...]) -> Report:
    return {
        "line": line,
        "name": cls.__name__,
        "mro": [ancestor.__name__ for ancestor in cls.__mro__],
        "depthFirst": [ancestor.__name__ for ancestor in _depth_first(cls, [])],
        "metaclass": type(cls).__name__,
        "methods": sorted(
            name
            for name, value in vars(cls).items()
            if isinstance(value, METHOD_TYPES) and name in written and name not in IMPLICIT_METHODS
        ),
    }


def _failure(statement: ast.ClassDef, error: Exception) -> Report:
    message = f"{type(error).__name__}: {error}"
    return {"line": statement.lineno, "name": statement.name, "error": message}


def _depth_first(cls: type, found: list[type]) -> list[type]:
    if cls is not object and cls not in found:
        found.append(cls)
        for base in cls.__bases__:
            _depth_first(base, found)
    return found
