"""Gives each class a `module:key` reference, and remembers which classes were referred to."""

from typing import TypeGuard


def is_class(value: object) -> TypeGuard[type]:
    # `isinstance` would believe a lazy proxy's `__class__`, and wake it.
    return issubclass(type(value), type)


def module_of(ref: str) -> str:
    return ref.partition(":")[0]


def _plain_ref(cls: type) -> str:
    parts = (getattr(cls, "__module__", "builtins"), cls.__qualname__)
    return ":".join(str(part).replace(":", "_") for part in parts)


class Refs:
    def __init__(self) -> None:
        # Keyed by identity, as a metaclass may redefine equality or hashing.
        self._refs: dict[int, str] = {}
        self.classes: dict[str, type] = {}
        self._kept: dict[str, type] = {}

    def of(self, cls: type) -> str:
        if id(cls) not in self._refs:
            ref = self._unused(_plain_ref(cls), cls)
            self.classes[ref] = cls
            self._refs[id(cls)] = ref
        return self._refs[id(cls)]

    def reserve(self, module: str, names: dict[str, object]) -> None:
        """Among namesakes, the class that the module binds to the name gets the plain key."""
        for name, value in names.items():
            if is_class(value) and _plain_ref(value) == f"{module}:{name}":
                self.of(value)

    def keep_keys(self, module: str, names: dict[str, object]) -> None:
        """The same, for classes that are described only if they are referred to."""
        for name, value in names.items():
            if is_class(value) and _plain_ref(value) == f"{module}:{name}":
                self._kept[f"{module}:{name}"] = value

    def _unused(self, plain: str, cls: type) -> str:
        ref, count = plain, 1
        while ref in self.classes or self._kept.get(ref, cls) is not cls:
            count += 1
            ref = f"{plain}#{count}"
        return ref
