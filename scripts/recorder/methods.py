"""Reads from a method's syntax tree which methods it calls and which attributes it sets."""

import ast
import builtins
import inspect
import re
from dataclasses import dataclass
from types import FunctionType

from computed import computed_name
from flow import steps
from refs import Refs, is_class
from sources import Definition, definition_of
from versions import written_name

Call = dict[str, object]

LONGEST_DECORATOR = 80
KIND_DECORATOR = re.compile(
    r"(^|\.)((cached_)?property|(class|static|abstract)method|setter|getter|deleter|override|final)$"
)
SPECIAL = {
    "len": ["__len__"],
    "repr": ["__repr__"],
    "str": ["__str__", "__repr__"],
    **{name: ["__iter__", "__getitem__"] for name in ("iter", "list", "tuple")},
}


@dataclass
class Method:
    function: FunctionType
    definition: Definition
    owner: type

    @classmethod
    def read(cls, value: object, owner: type) -> "Method | None":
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
        return [name for node, _ in steps(self.definition.body) if (name := self._stored(node))]

    def _stored(self, node: ast.Call | ast.Attribute) -> str | None:
        match node:
            case ast.Attribute(value, name, ast.Store()) if self._is_self(value):
                return self._mangled(name)
            # A class with a `__setattr__` of its own goes past it in this way.
            case ast.Call(
                ast.Attribute(ast.Call(ast.Name("super")), "__setattr__"),
                [ast.Constant(str(name)), _],
            ):
                return name
        return None

    def decorators(self) -> list[str]:
        texts = map(ast.unparse, self.definition.decorator_list)
        return [text[:LONGEST_DECORATOR] for text in texts if not KIND_DECORATOR.search(text)]

    def uses(self, refs: Refs) -> list[Call]:
        """What else may run code of the instance, as `MethodUse`s. Repeats are left out."""
        callees = {node.func for node in ast.walk(self.definition) if isinstance(node, ast.Call)}
        uses: dict[str, Call] = {}
        turn = 0

        def add(use: Call | None, conditional: bool) -> None:
            if use:
                place = {"turn": turn} | ({"conditional": True} if conditional else {})
                uses.setdefault(str(use), use | place)

        seen = set()
        for node, conditional in steps(self.definition.body):
            seen.add(node)
            if isinstance(node, ast.Call) and self._call(node, refs):
                turn += 1
            elif node not in callees:
                add(self._use(node), conditional)
        # What an inner function or a lambda mentions may be called at any time.
        for node in ast.walk(ast.Module(self.definition.body, [])):
            if isinstance(node, ast.Attribute) and node not in seen:
                add(self._use(node), True)
        return list(uses.values())

    def _use(self, node: ast.Call | ast.Attribute) -> Call | None:
        match node:
            case ast.Attribute(value, name, ast.Load()) if self._is_self(value):
                return None if name.startswith("__") else {"how": "read", "name": name}
            case ast.Call(ast.Name("getattr"), [subject, name, *_]) if self._is_self(subject):
                if isinstance(name, ast.Constant) and type(name.value) is str:
                    return {"how": "read", "name": name.value}
                return {"how": "compute"} | computed_name(name, self.definition, self._is_self)
            case ast.Call(callee, args) if any(map(self._is_self, args)):
                text = ast.unparse(callee)
                if text in SPECIAL:
                    return {"how": "special", "names": SPECIAL[text]}
                if not hasattr(builtins, text):
                    is_plain = re.fullmatch(r"[\w.]+", text)
                    name = text if is_plain else getattr(callee, "attr", "")
                    return {"how": "share", "callee": name}
        return None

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
        scopes = written_name(self.function).split(".")
        written_in = scopes[-2].lstrip("_") if len(scopes) > 1 else ""
        is_private = name.startswith("__") and not name.endswith("__")
        return f"_{written_in}{name}" if is_private and written_in.isidentifier() else name
