"""Gives each class a `module:key` reference, and remembers which classes were referred to."""

from typing import TypeGuard


def is_class(value: object) -> TypeGuard[type]:
    # `isinstance` would believe a lazy proxy's `__class__`, and wake it.
    return issubclass(type(value), type)


def module_of(ref: str) -> str:
    return ref.partition(":")[0]


class Refs:
    def __init__(self) -> None:
        # Keyed by identity, as a metaclass may redefine equality or hashing.
        self._refs: dict[int, str] = {}
        self.classes: dict[str, type] = {}

    def of(self, cls: type) -> str:
        if id(cls) not in self._refs:
            ref = self._unused(f"{cls.__module__}:{cls.__qualname__}")
            self.classes[ref] = cls
            self._refs[id(cls)] = ref
        return self._refs[id(cls)]

    def reserve(self, module: str, names: dict[str, object]) -> None:
        """Among namesakes, the class that the module binds to the name gets the plain key."""
        for name, value in names.items():
            if is_class(value) and (value.__module__, value.__qualname__) == (module, name):
                self.of(value)

    def _unused(self, plain: str) -> str:
        ref, count = plain, 1
        while ref in self.classes:
            count += 1
            ref = f"{plain}#{count}"
        return ref
