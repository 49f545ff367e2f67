"""Adds what the constructors of compiled classes do, which no source shows."""

from modules import ModuleFacts

SHIBOKEN_OBJECT = "Shiboken:Object"


def describe_qt_constructors(modules: dict[str, ModuleFacts]) -> None:
    """Each makes the C++ object, and then calls the `__init__` that follows Qt's own classes."""
    onward = {"via": "super", "name": "__init__", "class": SHIBOKEN_OBJECT, "conditional": True}
    for facts in modules.values():
        for cls in facts.classes.values():
            if SHIBOKEN_OBJECT in cls["ancestors"] and "__init__" in cls["members"]:
                cls["members"]["__init__"] |= {"calls": [onward], "required": True}
