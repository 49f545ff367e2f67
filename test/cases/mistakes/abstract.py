import abc
from collections.abc import Mapping
from typing import Protocol

import pytest
from elsewhere import Unknown


class Shape(metaclass=abc.ABCMeta):
    @property
    @abc.abstractmethod
    def area(self): ...


class Blob(Shape): pass
class Dot(Shape): area = 0
class Unsure(Unknown, Shape): pass
class Table(dict, Shape): pass


class Settings(Mapping):
    def __getitem__(self, key): return 1


class Closer(Protocol):
    @abc.abstractmethod
    def close(self): ...


class Door(Closer): pass


class Saves:
    @abc.abstractmethod
    def save(self): ...


class Document(Saves, abc.ABC): pass


class Exporter:
    @classmethod
    @abc.abstractmethod  # expect: abstract-not-enforced
    def export(cls): ...


def make():
    Alias = Blob
    Alias()  # expect: abstract-instantiated
    Settings()  # expect: abstract-instantiated
    Door()  # expect: abstract-instantiated

    class Local(Shape): pass
    Local()  # expect: abstract-instantiated
    return Dot(), Unsure(), Table(), Document()


def expected_failures():
    with pytest.raises(TypeError):
        Blob()
    try:
        Blob()
    except (ValueError, TypeError):
        pass


def shadowed(Blob): return Blob(), [Door() for Door in (int, str)]


class Twice(Shape): pass
Twice()  # expect: abstract-instantiated
class Twice(Shape): area = 1
Twice()


class Greeter(Protocol):
    def greet(self): ...


class Polite(Greeter): pass
def greeters(): return Polite(), Greeter()  # expect: abstract-instantiated
