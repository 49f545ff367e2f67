from collections import defaultdict
from typing import ClassVar


class Order:
    lines = list()  # expect: shared-mutable
    notes: dict = {}  # expect: shared-mutable
    tags = set()  # expect: shared-mutable
    by_day = defaultdict(list)  # expect: shared-mutable
    codes = ("a",)
    choices = ["a", "b"]

    def add(self, line):
        self.lines += [line]
        self.notes[line] = self.choices[0]
        self.tags.update(line)
        self.by_day[1].append(line)
        self.codes += (line,)

    def clear(self): self.lines = []


class Widget:
    children = []  # expect: shared-mutable


class Panel(Widget):
    def attach(self, child): self.children.append(child)


class Deliberate:
    registry = {}
    living = []
    totals: ClassVar[dict] = {}
    names = []
    copied = []

    def __init__(self, name):
        self.registry[name] = 1
        self.living.append(self)
        self.totals[name] = 0
        self.names.append(name)
        self.copied = list(self.copied)
        self.copied.append(name)

    @classmethod
    def known(cls): return cls.names


class Connection:
    types = {}
    def learn(self, found): self.types[self.alias] = found
