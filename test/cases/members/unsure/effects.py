import dataclasses
import enum
import json
import os
import unittest


class Skips:
    pass


names = iter(["first", "second", "third"])
for name in names:
    setattr(Skips, name, next(names, None))


class Spent:
    pass


letters = map(str.upper, ["a"])
list(letters)
for letter in letters:
    setattr(Spent, letter, True)


class NeverMapped:
    pass


map(lambda cls: setattr(cls, "mapped", True), [NeverMapped])


class Counted(enum.Enum):
    ONE = 1

    def __init__(self, value):
        setattr(type(self), f"has_{value}", True)


@dataclasses.dataclass(order=json.loads("true"))
class Ordered:
    rank: int


class Sometimes:
    rank: int


if os.environ.get("NO_SUCH_SETTING"):
    dataclasses.dataclass(Sometimes)


@unittest.skipUnless(os.environ.get("NO_SUCH_SETTING"), "not set")
class Suite(unittest.TestCase):
    pass


class Marked:
    pass


def handler(): ...


handler.__dict__.update(json.loads('{"mark": 1}'))
if hasattr(handler, "mark"):
    Marked.found = True
