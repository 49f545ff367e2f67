import ast
import typing
from threading import Thread
from typing import TYPE_CHECKING, override

from elsewhere import Unknown


class Shape:
    sides: int
    def area(self): return 0
    if TYPE_CHECKING:
        def draw(self): ...


class Square(Shape):
    @override
    def area(self): return 1
    @override
    def aera(self): return 1  # expect: overrides-nothing
    @property
    @override
    def sides(self): return 4
    @override
    def draw(self): pass
    @classmethod
    @typing.override
    def unit(cls): return cls()  # expect: overrides-nothing


class Job(Thread):
    @override
    def execute(self): pass  # expect: overrides-nothing


class Unsure(Unknown):
    @override
    def area(self): return 1


class Doubled:
    @override
    def area(self): return 2


class Big(Doubled, Shape): pass


class Names(ast.NodeVisitor):
    @override
    def visit_Name(self, node): pass


class Page:
    def open(self): return "page"


class Counted:
    def open(self): return super().open()


class Timed:
    def open(self): return super().open()


class Home(Page, Counted, Timed): pass  # expect: mixin-skipped, mixin-skipped
