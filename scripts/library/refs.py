"""Gives each class a `module:key` reference, and remembers which classes were referred to."""

from collections import defaultdict


class Refs:
    def __init__(self) -> None:
        # Keyed by identity, as a metaclass may redefine equality or hashing.
        self._refs: dict[int, str] = {}
        self._modules: defaultdict[str, dict[str, type]] = defaultdict(dict)

    def of(self, cls: type) -> str:
        if id(cls) not in self._refs:
            classes = self._modules[cls.__module__]
            key = _unused_key(cls.__qualname__, classes)
            classes[key] = cls
            self._refs[id(cls)] = f"{cls.__module__}:{key}"
        return self._refs[id(cls)]

    def classes_in(self, module: str) -> dict[str, type]:
        """The classes of `module` that have been referred to so far, by key."""
        return dict(self._modules[module])


def _unused_key(qualname: str, taken: dict[str, type]) -> str:
    key, count = qualname, 1
    while key in taken:
        count += 1
        key = f"{qualname}#{count}"
    return key
