import abc
import collections.abc
import functools
import inspect
import sys


class Source:
    LIMIT = 1.5
    title: str = "source"

    def read(self): ...

    async def fetch(self): ...

    @property
    def size(self): ...

    @classmethod
    def make(cls): ...

    @staticmethod
    def check(): ...

    @functools.cache
    def cached(self): ...


class Copy:
    pass


def mark(label, name):
    setattr(Copy, f"{label}_{name}", True)


for name in dir(Source):
    if name.isupper():
        mark("constant", name)
    if not name.startswith("_") and callable(getattr(Source, name)):
        mark("callable", name)
for name, value in vars(Source).items():
    if name.startswith("_"):
        continue
    if inspect.isfunction(value):
        mark("function", name)
    if inspect.isfunction(value) and inspect.iscoroutinefunction(value):
        mark("coroutine", name)
    if isinstance(value, property) and value.fset is None:
        mark("readonly", value.fget.__name__)
    if isinstance(value, (float, classmethod)):
        mark("other", name)
for name, value in inspect.getmembers(Source, inspect.ismethod):
    mark("bound", name)
for name in Source.__annotations__:
    mark("annotated", name)
if not hasattr(Source, "__slots__"):
    mark("lacks", "slots")
if isinstance((), collections.abc.Sequence) and not isinstance(1, collections.abc.Iterable):
    mark("abc", "sure")


def logged(function):
    @functools.wraps(function)
    def inner(*args):
        return function(*args)

    return inner


def attach(function):
    setattr(next(iter(function.__annotations__.values())), function.__name__, function)


@attach
@logged
def extra(self: Copy): ...


functools.partial(mark, "partial")("call")
mark("text", "get_a_b".removeprefix("get_").rsplit("_", 1)[0])
mark("format", "{0.__name__}{end}".format(Source, end=" x ".strip()))
for name in map(str.upper, filter(None, ["a", "", "b"])):
    mark("map", name)
sys.modules[__name__].Copy.through_module = True


class Root(abc.ABC):
    pass


class Branch(Root):
    pass


for subclass in Root.__subclasses__():
    subclass.seen = True


def stand_in(): ...


stand_in.__mro_entries__ = lambda bases: (Branch,)


class Twig(stand_in):
    pass


class Renamed:
    pass


Renamed.__qualname__ = "Other"
mark("qualname", Renamed.__qualname__)
for value in (range(2), {}.keys(), (x for x in ()), zip((), ())):
    if isinstance(value, (list, tuple)):
        mark("wrong", "type")
if "__dict__" in vars(Renamed) and "__weakref__" in dir(Renamed):
    mark("has", "room")


class Handlers:
    def plain(self): ...

    def marked(self): ...

    marked.event = "click"


for name in dir(Handlers):
    if getattr(getattr(Handlers, name), "event", None):
        mark("handles", name)
