"""Reads from a method's syntax tree which methods it calls and which attributes it sets."""

import ast
import inspect
from dataclasses import dataclass
from types import FunctionType

from flow import steps
from refs import Refs, is_class
from sources import Definition, definition_of

type Call = dict[str, object]


@dataclass
class Method:
    function: FunctionType
    definition: Definition
    owner: type

    @classmethod
    def read(cls, value: object, owner: type) -> Method | None:
        """Looks through decorators that use `functools.wraps`. None without Python source."""
        function = inspect.unwrap(value) if callable(value) else None
        definition = type(function) is FunctionType and definition_of(function)
        return cls(function, definition, owner) if definition else None

    def calls(self, refs: Refs) -> list[Call]:
        return [
            call | ({"conditional": True} if conditional else {})
            for node, conditional in steps(self.definition.body)
            if isinstance(node, ast.Call) and (call := self._call(node, refs))
        ]

    def sets(self) -> list[str]:
        return [
            self._mangled(node.attr)
            for node, _ in steps(self.definition.body)
            if isinstance(node, ast.Attribute) and self._is_self(node.value)
        ]

    def _call(self, node: ast.Call, refs: Refs) -> Call | None:
        if not isinstance(node.func, ast.Attribute):
            return None
        name = self._mangled(node.func.attr)
        match node.func.value:
            case ast.Call(ast.Name("super"), args):
                start = self._resolve(args[0] if args else ast.Name("__class__"))
                is_other = is_class(start) and start is not self.owner
                after = {"class": refs.of(start)} if is_other else {}
                return {"via": "super", "name": name} | after
            case target if self._is_self(target):
                return {"via": "self", "name": name}
            case target if node.args and self._is_self(node.args[0]):
                if is_class(parent := self._resolve(target)):
                    return {"via": "named", "name": name, "class": refs.of(parent)}
        return None

    def _is_self(self, node: ast.expr) -> bool:
        parameters = self.definition.args.posonlyargs + self.definition.args.args
        return isinstance(node, ast.Name) and bool(parameters) and node.id == parameters[0].arg

    def _resolve(self, node: ast.expr) -> object:
        function, code = self.function, self.function.__code__
        match node:
            case ast.Name(name) if name in code.co_freevars:
                return function.__closure__[code.co_freevars.index(name)].cell_contents
            case ast.Name(name) if name not in code.co_varnames + code.co_cellvars:
                return function.__globals__.get(name, function.__builtins__.get(name))
            case ast.Attribute(value, name):
                return inspect.getattr_static(self._resolve(value), name, None)
        return None

    def _mangled(self, name: str) -> str:
        scopes = self.function.__code__.co_qualname.split(".")
        written_in = scopes[-2].lstrip("_") if len(scopes) > 1 else ""
        is_private = name.startswith("__") and not name.endswith("__")
        return f"_{written_in}{name}" if is_private and written_in.isidentifier() else name
