"""Finds the syntax trees of modules and functions."""

import ast
import functools
import tokenize
from types import FunctionType

Definition = ast.FunctionDef | ast.AsyncFunctionDef


@functools.cache
def tree_of(path: str | None) -> ast.Module:
    if type(path) is not str or not path.endswith(".py"):
        return ast.Module([], [])
    try:
        with tokenize.open(path) as file:
            return ast.parse(file.read())
    except (OSError, SyntaxError, ValueError, RecursionError):
        return ast.Module([], [])  # Compiled and generated code may name any file.


def definition_of(function: FunctionType) -> Definition | None:
    code = function.__code__
    is_frozen = code.co_filename.startswith("<frozen ")
    path = function.__globals__.get("__file__") if is_frozen else code.co_filename
    return _definitions(path).get((code.co_name, code.co_firstlineno))


@functools.cache
def _definitions(path: str | None) -> dict[tuple[str, int], Definition]:
    return {
        (node.name, (node.decorator_list or [node])[0].lineno): node
        for node in ast.walk(tree_of(path))
        if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef)
    }
