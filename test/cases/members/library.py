import functools
import typing
import unittest
import warnings
from dataclasses import dataclass
from unittest import mock


class Counted:
    def __init_subclass__(cls, tag="none"):
        setattr(cls, "tag_" + tag, True)


class Suite(unittest.TestCase, Counted, tag="suite"):
    pass


@unittest.skip("slow")
class Skipped(Suite):
    pass


@unittest.skipIf(False, "never")
class Kept(Suite):
    pass


class Closes(typing.Protocol):
    def close(self): ...


class Reads(Closes, typing.Protocol):
    def read(self): ...


class Pipe(Reads):
    pass


class Pair(typing.NamedTuple):
    left: int
    right: int = 0


class Row(typing.TypedDict):
    key: str


@dataclass(frozen=True, slots=True)
class Point:
    x: int = 0


@functools.total_ordering
class Ordered:
    def __lt__(self, other): ...


@warnings.deprecated("gone soon")
class Old(Counted):
    pass


@typing.dataclass_transform()
class Model:
    pass


class Door:
    def open(self): ...


class Gate(Door):
    pass


mock.patch.object(Gate, "open", lambda self: None).start()


class Boxed[T](typing.NamedTuple):
    content: T
