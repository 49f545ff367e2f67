from dataclasses import KW_ONLY, dataclass, field
from functools import total_ordering
from typing import ClassVar

@dataclass
class Priced:
    price: int = 0
@dataclass
class Named(Priced):
    name: str
@dataclass(kw_only=True)
class Keyworded(Priced):
    name: str
@dataclass
class Marked(Priced):
    _: KW_ONLY
    name: str
@dataclass
class Counted(Priced):
    count: ClassVar[int]
    later: int = field(init=False)
@dataclass
class Redeclared(Priced):
    price: float
    name: str
@dataclass
class Shared:
    items: list = []
@dataclass(frozen=True)
class Frozen(Priced): pass
@dataclass
class Untyped:
    size = field()

@dataclass(slots=True)
class Wide:
    width: int
@dataclass(slots=True)
class Tall:
    height: int
class Large(Wide, Tall): pass

@total_ordering
class Unordered: pass

import typing
class UsesSuper(typing.NamedTuple):
    text: str
    def __len__(self): return super().__len__()
class UsesCell(typing.NamedTuple):
    kind = lambda self: __class__
class UsesCellDeeply(typing.NamedTuple):
    def outer(self):
        def inner(): return __class__
class UsesAttribute(typing.NamedTuple):
    def kind(self): return self.__class__
    def given(self, __class__): return __class__

def with_serial(cls):
    cls.__annotations__["serial"] = int
    return dataclass(cls)
@with_serial
class SerialAfterDefault:
    size: int = 0
@with_serial
class SerialField:
    serial = field(default=1)
def without_name(cls):
    del cls.__annotations__["name"]
    return dataclass(cls)
@without_name
class Nameless:
    size: int = 0
    name: str
