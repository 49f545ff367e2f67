from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from functools import cached_property

class Positive:
    def __set_name__(self, owner, name): self.name = "_" + name
    def __get__(self, instance, owner): return getattr(instance, self.name)
    def __set__(self, instance, value):
        if value < 0:
            raise ValueError("negative")
        setattr(instance, self.name, value)

class Tank:
    level = Positive()
    def __init__(self): self.level = 1
    @property
    def half(self): return self.level // 2
    @property
    def label(self): return self._label
    @label.setter
    def label(self, text): self._label = text.upper()
    @cached_property
    def volume(self): return self.level * 3

class Lean:
    __slots__ = ("x",)

class Loud:
    def __setattr__(self, name, value): super().__setattr__(name.upper(), value)

@dataclass
class Order:
    item: str
    count: int = 1
    notes: list = field(default_factory=list)
    def __post_init__(self): self.total = self.count * 2

@dataclass(frozen=True)
class Pin:
    x: int
    def __add__(self, other): return Pin(self.x + other.x)

class Shape(ABC):
    @abstractmethod
    def area(self): ...

class Only:
    kept = None
    def __new__(cls):
        if cls.kept is None:
            cls.kept = super().__new__(cls)
        return cls.kept

tank = Tank()
tank.level = 8
tank.level = -1
tank.half = 3
tank.label = "oil"
tank.volume
lean = Lean()
lean.x = tank.half
lean.y = 2
loud = Loud()
loud.word = "hi"
loud.__dict__["quiet"] = True
order = Order("tea", count=3)
order.notes.append("hot")
pin = Pin(1) + Pin(2)
pin.x = 5
shape = Shape()
wrong = Tank(1)
first = Only()
second = Only()
first.mark = 1
