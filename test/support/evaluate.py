"""The Python half of `runPython`."""

import ast
import json
import sys


def evaluate(code: str, variables: str) -> str:
    namespace = {"__name__": "main", **json.loads(variables)}
    *statements, last = ast.parse(code).body
    if not isinstance(last, ast.Expr):
        raise ValueError("The code must end with an expression, whose value is the result.")
    try:
        exec(compile(ast.Module(statements, []), "main.py", "exec"), namespace)
        return json.dumps(eval(compile(ast.Expression(last.value), "main.py", "eval"), namespace))
    finally:
        # Test files share this interpreter, and some list their program as a module.
        sys.modules.pop("main", None)
