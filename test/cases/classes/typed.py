import collections.abc
from typing import *

T = TypeVar("T")
U = TypeVar("U")
class Plain: pass
class Box(Generic[T]): pass
class Full(Box[int]): pass

class Mapped(Mapping[str, int]): pass
class Bare(Callable): pass
class Dropped(Generic[T], Box[T]): pass
class Stuck(Generic[T], Box): pass
class Both(Generic[T], Protocol[T]): pass
class Listed(List[T], list): pass
class Several(Iterable[T], Sized): pass
class Noted(Annotated[Plain, "note"]): pass
class Modern[K](Protocol): pass
class Pair(NamedTuple, Generic[T]):
    left: T
class Options(TypedDict, total=False):
    size: int
class Runtime(collections.abc.Sequence[int]): pass

class Unparameterised(Generic): pass
class Concrete(Generic[int]): pass
class Twice[K](Generic[T]): pass
class Unlisted(List[U], Generic[T]): pass
class Overfull(Full[str]): pass
class TooMany(Box[int, str]): pass
class NotGeneric(Plain[int]): pass
class Impure(Plain, Protocol): pass
class Mixed(NamedTuple, Plain): pass
class Disordered(NamedTuple):
    a: int = 1
    b: int
class Blended(Options, Plain): pass
class Variable(T): pass
