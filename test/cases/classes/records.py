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
