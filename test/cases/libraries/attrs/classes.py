import abc
from functools import cached_property
from typing import ClassVar

import attr
import attrs
from attrs import define, field, frozen, mutable


@define
class Shape:
    name: str = "shape"
    tags: list = attrs.Factory(list)
    sides: ClassVar[int] = 0
    unit = "cm"


@mutable(order=True)
class Disc(Shape):
    name: str = "disc"
    radius: float = field(default=1.0)

    @radius.validator
    def _is_positive(self, attribute, value):
        assert value > 0

    @cached_property
    def area(self):
        return 3 * self.radius**2


@attr.s
class PlainDisc(Disc):
    colour = attr.ib(default="red")


@frozen
class Point:
    x: int
    _y: int = field(converter=int)

    @_y.default
    def _same_as_x(self):
        return self.x


@define
class Pixel(Point):
    shade: int = 0


@frozen(slots=False, cache_hash=True)
class Label:
    text: str = ""


@define(eq=False, init=False, repr=False, match_args=False)
class Handle:
    number: int

    def __init__(self):
        self.__attrs_init__(1)


@define
class OwnMethods:
    size = field()
    unused: int = 3

    def __eq__(self, other):
        return True

    def __repr__(self):
        return "own"


@define(unsafe_hash=True, str=True, kw_only=True)
class Key:
    first: int = 0
    second: int


@define
class Refusal(Exception):
    code: int


@attr.s
class Old:
    a = attr.ib()
    b = attr.ib(factory=list)
    c: int = 3

    def __repr__(self):
        return "replaced"


@attr.s(slots=True, frozen=True, eq=True, order=False)
class OldFrozen:
    a = attr.ib()


@attr.s(auto_attribs=True, cmp=False, hash=False)
class OldAnnotated(Old):
    d: int = 4


@attr.dataclass
class Aliased:
    a: int = 1


@attr.s(these={"given": attr.ib()})
class Outside:
    pass


class Stamped:
    stamp = field(default=0)


@define(slots=False)
class Letter(Stamped):
    body: str = ""


class Sized(abc.ABC):
    @property
    @abc.abstractmethod
    def size(self): ...


@define
class Box(Sized):
    size: int = 0


Box()
