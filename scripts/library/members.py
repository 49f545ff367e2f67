"""Describes the entries of a class's own `__dict__`, as `LibraryMember`s."""

import inspect
import re
import types

type Member = dict[str, str]

BOOKKEEPING = frozenset(
    {
        "__dict__",
        "__doc__",
        "__firstlineno__",
        "__module__",
        "__static_attributes__",
        "__weakref__",
    }
)
LONGEST_VALUE = 40

# The first match wins. A built-in function in a class is a static method, as with `__new__`.
KINDS: tuple[tuple[str, tuple[type, ...]], ...] = (
    ("classmethod", (classmethod, types.ClassMethodDescriptorType)),
    ("staticmethod", (staticmethod, types.BuiltinFunctionType)),
    ("method", (types.FunctionType, types.MethodDescriptorType, types.WrapperDescriptorType)),
    ("property", (property, types.GetSetDescriptorType)),
    ("slot", (types.MemberDescriptorType,)),
    ("class", (type,)),
)


def describe_members(cls: type) -> dict[str, Member]:
    return {name: _describe(value) for name, value in vars(cls).items() if name not in BOOKKEEPING}


def _describe(value: object) -> Member:
    member = {"kind": _kind(value)}
    if member["kind"].endswith("method") and (signature := _signature(value)):
        member["signature"] = signature
    if _is_short_literal(value):
        member["value"] = repr(value)
    return member


def _kind(value: object) -> str:
    for kind, classes in KINDS:
        if isinstance(value, classes):
            return kind
    return "descriptor" if hasattr(type(value), "__get__") else "variable"


def _signature(method: object) -> str | None:
    try:
        text = str(inspect.signature(getattr(method, "__func__", method)))
    except (TypeError, ValueError):
        return None  # Many methods written in C publish none.
    # A default's memory address would make every recording differ.
    return re.sub(r"<[^<>]* at 0x[0-9a-f]+>", "...", text)


def _is_short_literal(value: object) -> bool:
    is_literal = value is None or type(value) in (bool, int, float, str)
    return is_literal and len(repr(value)) <= LONGEST_VALUE
