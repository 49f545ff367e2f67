import collections
import copy
import dataclasses
import enum
import functools
import itertools
import operator
import random
import string
import types
import typing
import weakref


class Target:
    pass


def mark(*parts):
    setattr(Target, "_".join(parts), True)


groups = collections.defaultdict(list)
groups["even"].append("two")
groups["even"].append("four")
for group, names in groups.items():
    for name in names:
        mark(group, name)

ordered = collections.OrderedDict(first=1)
view = types.MappingProxyType(ordered)
ordered["second"] = 2
for name in itertools.chain(view, copy.copy(["third"]), dict.fromkeys(["fourth"])):
    mark("chained", name)
if not isinstance(view, dict) and not isinstance(frozenset(), set):
    mark("types", "differ")

queue = collections.deque(["a", "b"])
while queue:
    mark("queued", queue.popleft())
for pair in itertools.product("xy", ["z"]):
    mark(*pair)
mark("name", operator.attrgetter("__name__")(Target), operator.itemgetter(1)(["no", "yes"]))
mark(functools.reduce(operator.add, ["r", "e", "d"]), max("ab"))
weakref.ref(Target)().weakly = True


@dataclasses.dataclass
class Options:
    depth: int = 1
    shared: typing.ClassVar[int] = 2


class Plain:
    width: "int" = 1


slotted = dataclasses.dataclass(slots=True)(Plain)

for field in dataclasses.fields(Options):
    mark("field", field.name, str(field.default))
for name in typing.get_type_hints(Options):
    mark("hint", name)
for name in collections.namedtuple("Span", "start end")._fields:
    mark("span", name)
for member in enum.Enum("Side", "LEFT RIGHT"):
    mark(member.name, str(member.value))


class Dice(random.Random):
    def random(self): ...


class Letter(string.Template):
    delimiter = "%"
