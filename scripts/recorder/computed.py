"""Reads what a method says of the name in `getattr(self, name)`, as a `ComputedName`."""

import ast
import re
from collections.abc import Callable

from sources import Definition

GAP = re.compile(r"%[sd]|\{\w*\}")


def computed_name(
    name: ast.expr, method: Definition, is_self: Callable[[ast.expr], bool]
) -> dict[str, object]:
    prefix, part, suffix = _split(_value_of(name, method))
    facts = {"text": ast.unparse(part), "prefix": prefix, "suffix": suffix}
    for item, collection in _guards(name, method):
        if ast.unparse(item) != facts["text"]:
            continue
        match collection:
            case ast.Attribute(value, attribute) if is_self(value):
                return facts | {"among": attribute}
            case ast.Tuple(items) | ast.List(items) | ast.Set(items) if all(map(_text, items)):
                return facts | {"among": [_text(one) for one in items]}
    return facts


def _text(node: ast.expr) -> str:
    return node.value if isinstance(node, ast.Constant) and type(node.value) is str else ""


def _value_of(node: ast.expr, method: Definition) -> ast.expr:
    """Looks through a variable that is assigned only once."""
    text = ast.unparse(node)
    names = [one for one in ast.walk(method) if isinstance(one, ast.Name) and one.id == text]
    stores = [one for one in names if isinstance(one.ctx, ast.Store)]
    is_parameter = any(isinstance(one, ast.arg) and one.arg == text for one in ast.walk(method))
    if len(stores) != 1 or is_parameter:
        return node
    assignments = (one for one in ast.walk(method) if isinstance(one, ast.Assign))
    return next((one.value for one in assignments if stores[0] in one.targets), node)


def _split(node: ast.expr) -> tuple[str, ast.expr, str]:
    match node:
        case ast.BinOp(template, ast.Mod(), part) | ast.Call(
            ast.Attribute(template, "format"), [part, *_]
        ) if len(pieces := GAP.split(_text(template))) > 1:
            return pieces[0], part if len(pieces) == 2 else node, pieces[-1]
        case ast.BinOp(left, ast.Add(), right) if _text(left):
            return _text(left), right, ""
        case ast.BinOp(left, ast.Add(), right) if _text(right):
            prefix, part, suffix = _split(left)
            return prefix, part, suffix + _text(right)
        case ast.JoinedStr([first, *_] as parts):
            gaps = [one.value for one in parts if isinstance(one, ast.FormattedValue)]
            return _text(first), gaps[0] if len(gaps) == 1 else node, _text(parts[-1])
    return "", node, ""


def _guards(place: ast.expr, method: Definition) -> list[tuple[ast.expr, ast.expr]]:
    """Each item that a test or a loop around the place shows to be in a collection."""
    guards = []
    for node in ast.walk(method):
        match node:
            case ast.If(ast.Compare(item, [ast.In()], [collection]), body) | ast.For(
                item, collection, body
            ) if any(place in ast.walk(statement) for statement in body):
                guards.append((item, collection))
    return guards
