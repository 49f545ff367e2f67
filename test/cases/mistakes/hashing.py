from dataclasses import dataclass


class Tag(str):
    def __eq__(self, other): return self.lower() == other.lower()  # expect: hash-dropped


class Entity:
    def __hash__(self): return 1


@dataclass
class User(Entity):  # expect: hash-dropped
    name: str


@dataclass(frozen=True)
class Frozen(Entity):
    name: str


@dataclass(eq=False)
class ByIdentity(Entity):
    name: str


class Unhashable(Entity):
    def __eq__(self, other): return True
    __hash__ = None


class Comparable:
    def __eq__(self, other): return True


class Product(Comparable, Entity): pass  # expect: hash-dropped
class Gadget(Product): pass
class Service(Entity, Comparable): pass


class Row(list):
    def __eq__(self, other): return True


class Point:
    def __eq__(self, other): return True  # expect: hash-dropped


def visited():
    start = Point()
    return {start}


class Silenced(Entity):
    def __eq__(self, other): return True  # mroscope: ignore[shared-mutable, hash-dropped]


class NotSilenced(Entity):
    def __eq__(self, other): return True  # mroscope: ignore[shared-mutable]  # expect: hash-dropped
