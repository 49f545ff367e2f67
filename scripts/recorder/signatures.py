"""Writes signatures and values as text that is the same on every machine."""

import re

from refs import is_class
from versions import Text, read_signature, write_signature

LONGEST_VALUE = 40
MOST_NAMES = 64
ABSOLUTE_PATH = re.compile(r"/\w+/")


def short_literal(value: object) -> str | None:
    if value is not None and type(value) not in (bool, int, float, str):
        return None
    if type(value) is str and ABSOLUTE_PATH.match(value):
        return None
    return repr(value) if len(repr(value)) <= LONGEST_VALUE else None


def names_in(value: object) -> list[str] | None:
    if type(value) not in (list, tuple) or len(value) > MOST_NAMES:
        return None
    return list(value) if all(type(one) is str and one.isidentifier() for one in value) else None


def signature_of(function: object) -> str | None:
    try:
        signature = read_signature(function)
    except (AttributeError, TypeError, ValueError):
        return None  # Many methods written in C publish none.
    parameters = [
        one if one.default is one.empty else one.replace(default=Text(_default(one.default)))
        for one in signature.parameters.values()
    ]
    return write_signature(signature.replace(parameters=parameters))


def _default(value: object) -> str:
    if is_class(value):
        return value.__name__
    if type(value) in (bytes, dict, list, tuple) and not value:
        return repr(value)
    # Another object's repr may hold an address, a path or the environment.
    return short_literal(value) or "..."
