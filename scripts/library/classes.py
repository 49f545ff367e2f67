"""Describes one class, as a `LibraryClass`."""

import re

from members import describe_members
from refs import Refs

type ClassFacts = dict[str, object]

BASETYPE_FLAG = 1 << 10


def describe_class(key: str, cls: type, refs: Refs) -> ClassFacts:
    layout = solid_base(cls)
    type_name = _type_name(cls)
    facts: ClassFacts = {
        "name": cls.__name__ != key.rpartition(".")[2] and cls.__name__,
        "bases": [refs.of(base) for base in cls.__bases__],
        "ancestors": [refs.of(ancestor) for ancestor in cls.__mro__[1:]],
        "metaclass": type(cls) is not type and refs.of(type(cls)),
        "layout": layout is not object and refs.of(layout),
        "final": not cls.__flags__ & BASETYPE_FLAG,
        "variableSize": cls.__itemsize__ != 0,
        "hasDict": cls.__dictoffset__ != 0,
        "hasWeakref": cls.__weakrefoffset__ != 0,
        "typeName": type_name != cls.__name__ and type_name,
        "members": describe_members(cls),
    }
    return {field: fact for field, fact in facts.items() if fact is not False}


def solid_base(cls: type) -> type:
    """The nearest class along `__base__` that changes the size of its instances."""
    if cls.__base__ is None:
        return cls
    solid = solid_base(cls.__base__)
    same_shape = (cls.__basicsize__, cls.__itemsize__) == (solid.__basicsize__, solid.__itemsize__)
    return solid if same_shape else cls


def _type_name(cls: type) -> str:
    """`tp_name`, which Python shows only in its error messages."""
    try:
        type.__getattribute__(cls, "no such attribute")
    except AttributeError as error:
        if match := re.match(r"type object '(.*)' has no attribute", str(error)):
            return match[1]
    return cls.__name__
