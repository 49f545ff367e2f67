"""Describes a class's own `__dict__` and what its methods set on `self`, as `RecordedMember`s."""

import enum
import functools
import inspect
import types
import typing

from methods import Method
from refs import Refs
from signatures import names_in, short_literal, signature_of

Member = dict[str, object]

BOOKKEEPING = frozenset(
    {
        "__annotate_func__",
        "__annotations_cache__",
        "__dict__",
        "__doc__",
        "__firstlineno__",
        "__module__",
        "__static_attributes__",
        "__weakref__",
        "_abc_impl",
    }
)
CACHED_FUNCTION = type(functools.cache(len))

# The first match wins. A built-in function in a class is a static method, as with `__new__`.
KINDS: tuple[tuple[str, tuple[type, ...]], ...] = (
    ("classmethod", (classmethod, types.ClassMethodDescriptorType)),
    ("staticmethod", (staticmethod, types.BuiltinFunctionType)),
    ("method", (types.FunctionType, types.MethodDescriptorType, types.WrapperDescriptorType)),
    ("method", (CACHED_FUNCTION,)),
    ("property", (property, types.GetSetDescriptorType, types.DynamicClassAttribute)),
    ("slot", (types.MemberDescriptorType,)),
    ("class", (type,)),
)


def describe_members(cls: type, refs: Refs) -> dict[str, Member]:
    own = dict(vars(cls)) | (dict(cls.__members__) if isinstance(cls, enum.EnumMeta) else {})
    members = {
        name: _describe_safely(name, value, cls, refs)
        for name, value in own.items()
        if isinstance(name, str) and name not in BOOKKEEPING
    }
    assigned = [name for member in members.values() for name in member.get("sets", ())]
    for member in members.values():
        _drop_reads(member, set(assigned) - members.keys())
    return members | {
        name: {"kind": "instance"}
        for name in assigned
        if name not in members and name not in BOOKKEEPING
    }


def _drop_reads(member: Member, data: set[str]) -> None:
    """Reading what the class's own methods set runs nothing, and would swell the files."""
    if uses := [use for use in member.pop("uses", ()) if use.get("name") not in data]:
        member["uses"] = uses


def _describe_safely(name: str, value: object, cls: type, refs: Refs) -> Member:
    try:
        return _describe(name, value, cls, refs)
    except Exception:
        return {"kind": _kind(value)}  # A proxy may raise anything when it is looked at.


def _describe(name: str, value: object, cls: type, refs: Refs) -> Member:
    kind = _kind(value)
    functions = _functions(kind, value)
    member = {
        "kind": kind,
        "signature": kind.endswith("method") and signature_of(functions[0]),
        "value": short_literal(value),
        "items": names_in(value),
        "class": kind == "class" and refs.of(value),
        "abstract": bool(functions) and getattr(value, "__isabstractmethod__", False) is True,
        "dataDescriptor": any(hasattr(type(value), hook) for hook in ("__set__", "__delete__")),
    }
    member = {field: fact for field, fact in member.items() if fact}
    methods = [Method.read(function, cls) for function in functions]
    if methods and methods[0]:
        has_receiver = kind != "staticmethod" or name == "__new__"
        member["calls"] = methods[0].calls(refs) if has_receiver else []
        uses = methods[0].uses(refs) if has_receiver else []
        more = {"uses": uses, "decorators": methods[0].decorators()}
        member |= {field: fact for field, fact in more.items() if fact}
    # Written in C, so there is no source to show that it passes the call on.
    if cls is typing.Generic and name == "__init_subclass__":
        member["calls"] = [{"via": "super", "name": name}]
    if kind in ("method", "property"):
        assigned = (name for method in methods if method for name in method.sets())
        if sets := [name for name in dict.fromkeys(assigned) if name not in BOOKKEEPING]:
            member["sets"] = sets
    return member


def _kind(value: object) -> str:
    for kind, classes in KINDS:
        if issubclass(type(value), classes):
            return kind
    if not hasattr(type(value), "__get__") or type(value) is types.MethodType:
        return "variable"
    return "property" if type(value).__name__ == "cached_property" else "descriptor"


def _functions(kind: str, value: object) -> list[object]:
    """The code behind a member. The first is what runs when it is called or read."""
    if kind.endswith("method"):
        return [getattr(value, "__func__", value)]
    if kind != "property":
        return []
    # Django's `cached_property` keeps its function in `real_func`, and functools' in `func`.
    cached = inspect.getattr_static(value, "real_func", None) or getattr(value, "func", None)
    return [cached or getattr(value, "fget", None), getattr(value, "fset", None)]
