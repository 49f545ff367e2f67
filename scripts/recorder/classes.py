"""Describes one class, as a `RecordedClass`."""

import _abc
import abc
import dataclasses
import enum
import re
from collections import defaultdict

from members import describe_members
from refs import Refs
from versions import is_protocol, own_size

ClassFacts = dict[str, object]
# The ABCs that each class is registered with, by the identity of the class.
Registrations = dict[int, list[type]]

BASETYPE_FLAG = 1 << 10
ABSTRACT_FLAG = 1 << 20


def describe_class(key: str, cls: type, refs: Refs, registered: Registrations) -> ClassFacts:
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
        "abstractMethods": _abstract_methods(cls) or False,
        "registeredWith": sorted(map(refs.of, registered.get(id(cls), ()))) or False,
        "protocol": is_protocol(cls),
        "enumMembers": isinstance(cls, enum.EnumMeta) and bool(cls.__members__),
        "dataclass": "__dataclass_params__" in vars(cls) and _dataclass(cls),
        "members": describe_members(cls, refs),
    }
    return {field: fact for field, fact in facts.items() if fact is not False}


def solid_base(cls: type) -> type:
    """The nearest class along `__base__` that changes the size of its instances."""
    if cls.__base__ is None:
        return cls
    solid = solid_base(cls.__base__)
    same_shape = own_size(cls, solid) == solid.__basicsize__ and cls.__itemsize__ == solid.__itemsize__
    return solid if same_shape else cls


def registrations() -> Registrations:
    """Every `ABC.register()` call that has been made so far."""
    classes, waiting = {}, [object]
    while waiting:
        if id(cls := waiting.pop()) not in classes:
            classes[id(cls)] = cls
            waiting += type.__subclasses__(cls)
    registered = defaultdict(list)
    for cls in classes.values():
        if isinstance(cls, abc.ABCMeta):
            for reference in _abc._get_dump(cls)[0]:
                registered[id(reference())].append(cls)
    return registered


def _abstract_methods(cls: type) -> list[str]:
    return sorted(cls.__abstractmethods__) if cls.__flags__ & ABSTRACT_FLAG else []


def _dataclass(cls: type) -> dict[str, object]:
    fields = [_field(field) for field in dataclasses.fields(cls)]
    return {"frozen": cls.__dataclass_params__.frozen, "fields": fields}


def _field(field: dataclasses.Field[object]) -> dict[str, object]:
    defaults = (field.default, field.default_factory)
    facts = {
        "name": field.name,
        "hasDefault": any(default is not dataclasses.MISSING for default in defaults),
        "keywordOnly": field.kw_only is True,
        "notInInit": not field.init,
    }
    return {name: fact for name, fact in facts.items() if fact}


def _type_name(cls: type) -> str:
    """`tp_name`, which Python shows only in its error messages."""
    try:
        type.__getattribute__(cls, "no such attribute")
    except AttributeError as error:
        if match := re.match(r"type object '(.*)' has no attribute", str(error)):
            return match[1]
    return cls.__name__
