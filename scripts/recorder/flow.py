"""Lists a function's calls, and its uses of attributes, in the order of evaluation."""

import ast
from collections.abc import Iterator

from versions import TRY_STATEMENTS

# A node, and whether it is in a loop or some path returns without reaching it.
Step = tuple[ast.Call | ast.Attribute, bool]

OTHER_SCOPES = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef, ast.Lambda)


def steps(body: list[ast.stmt], conditional: bool = False) -> Iterator[Step]:
    for statement in body:
        yield from _steps_in(statement, conditional)
        conditional = conditional or _may_return(statement)


def _steps_in(node: ast.AST, conditional: bool) -> Iterator[Step]:
    match node:
        case _ if isinstance(node, OTHER_SCOPES):
            return
        case ast.If(test, body, orelse):
            yield from _steps_in(test, conditional)
            yield from steps(body, conditional or not _raises(orelse))
            yield from steps(orelse, conditional or not _raises(body))
        case _ if isinstance(node, TRY_STATEMENTS):
            may_recover = not all(_raises(handler.body) for handler in node.handlers)
            first, *rest = node.body
            yield from _steps_in(first, conditional)
            yield from steps(rest + node.orelse, conditional or may_recover or _may_return(first))
            for handler in node.handlers:
                yield from steps(handler.body, True)
            yield from steps(node.finalbody, conditional)
        case ast.With(items, body) | ast.AsyncWith(items, body):
            for item in items:
                yield from _steps_in(item, conditional)
            yield from steps(body, conditional)
        case _:
            always, sometimes = _parts(node)
            for part in always:
                yield from _steps_in(part, conditional)
            for part in sometimes:
                yield from _steps_in(part, True)
            match node:
                case ast.Call() | ast.Attribute():
                    yield node, conditional


def _parts(node: ast.AST) -> tuple[list[ast.AST], list[ast.AST]]:
    """The children that run exactly once, and then those that may not."""
    children = list(ast.iter_child_nodes(node))
    match node:
        case ast.Assign(targets, value):
            return [value, *targets], []
        case ast.AnnAssign(target, _, value):
            return [value, target] if value else [], []
        case ast.For() | ast.AsyncFor():
            return [node.iter], [node.target, *node.body, *node.orelse]
        case ast.While():
            return [], children
        case ast.IfExp() | ast.Match() | ast.Assert():
            return children[:1], children[1:]
        case ast.BoolOp(_, values):
            return values[:1], values[1:]
        case ast.ListComp() | ast.SetComp() | ast.DictComp() | ast.GeneratorExp():
            first, *others = node.generators
            results = [child for child in children if isinstance(child, ast.expr)]
            return [first.iter], [*first.ifs, *others, *results]
    return children, []


def _may_return(node: ast.AST) -> bool:
    if isinstance(node, OTHER_SCOPES):
        return False
    return isinstance(node, ast.Return) or any(map(_may_return, ast.iter_child_nodes(node)))


def _raises(body: list[ast.stmt]) -> bool:
    return bool(body) and isinstance(body[-1], ast.Raise) and not any(map(_may_return, body))
