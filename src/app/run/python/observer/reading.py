"""Reads classes and values without running any of their code.

Attribute access, `isinstance`, `==` and `hash` can all reach the user's hooks, so this goes
through the descriptors of the built-in types, and compares by identity.
"""

from itertools import islice
from types import FunctionType, GetSetDescriptorType, MemberDescriptorType

LONGEST_NAME = 200
LONGEST_TEXT = 80
SHOWN_ITEMS = 6


def field(cls, name):
    return type.__dict__[name].__get__(cls)


def is_a(value, kind):
    return issubclass(type(value), kind)


def plain(text):
    return str.__getitem__(text, slice(LONGEST_NAME)) if is_a(text, str) else ""


def name_of(cls, which="__name__"):
    try:
        return plain(field(cls, which))
    except AttributeError:  # A class made where there is no `__name__` has no `__module__`.
        return ""


def named(items):
    return {plain(name): value for name, value in items if is_a(name, str)}


def namespace(cls):
    return named(field(cls, "__dict__").items())


def own_values(value):
    """The filled slots and the `__dict__`, and whether a `__dict__` was out of reach."""
    values = {}
    is_hidden = field(type(value), "__dictoffset__") != 0
    for cls in field(type(value), "__mro__"):
        members = namespace(cls)
        for name, member in members.items():
            is_slot = type(member) is MemberDescriptorType and "__slots__" in members
            is_dict = type(member) is GetSetDescriptorType and member.__name__ == "__dict__"
            try:
                if is_slot:
                    values.setdefault(name, member.__get__(value))
                elif is_dict and is_hidden:
                    values = named(dict.items(member.__get__(value))) | values
                    is_hidden = False
            except (AttributeError, TypeError):  # An empty slot, or one of another class.
                continue
    return values, is_hidden


def show(value, depth=2):
    """Like `repr`, for the built-in types only."""
    text = _show(value, depth)
    return text if len(text) <= LONGEST_TEXT else text[: LONGEST_TEXT - 1] + "…"


def _show(value, depth):
    kind = type(value)
    if kind is str or kind is bytes:
        return repr(value[:LONGEST_TEXT])
    if kind is int and value.bit_length() > 1000:
        return f"<int of {value.bit_length()} bits>"
    if value is None or any(kind is simple for simple in (bool, int, float, complex)):
        return repr(value)
    if kind is FunctionType:
        return f"<function {plain(value.__qualname__)}>"
    if is_a(value, type):
        return f"<class {name_of(value)}>"
    if kind is dict:
        pair = lambda item: f"{show(item[0], depth - 1)}: {show(item[1], depth - 1)}"
        return "{" + _items(value.items(), pair, depth) + "}"
    if kind is list or kind is tuple or kind is set:
        items = _items(value, lambda item: show(item, depth - 1), depth)
        if kind is tuple:
            return f"({items},)" if len(value) == 1 else f"({items})"
        return f"[{items}]" if kind is list else f"{{{items}}}" if items else "set()"
    return f"<{name_of(kind)} object>"


def _items(items, show_item, depth):
    shown = [show_item(item) for item in islice(items, SHOWN_ITEMS if depth else 0)]
    return ", ".join(shown + ["…"] * (len(items) > len(shown)))
