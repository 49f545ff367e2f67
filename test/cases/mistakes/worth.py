import unittest

from django import forms, test
from elsewhere import extends, register, schema_of


class Row:
    def save(self): pass
class TrackedMixin:
    def save(self): super().save()

# An option of another class's decorator keeps its methods.
class Port(Row, TrackedMixin): pass  # expect: mixin-skipped
class Bay(Row, TrackedMixin): pass
class Rack(Row, TrackedMixin): pass

@schema_of(Port, Bay)
class Schema: pass
@extends(Rack)
class More: pass
register(Bay)

def test_wrong_order():
    class Wrong(Row, TrackedMixin): pass

def build():
    class Wrong(Row, TrackedMixin): pass  # expect: mixin-skipped


# A library's method that is reached through super() may read what its __init__ sets.
class Link(forms.URLField):
    def __init__(self):  # expect: init-not-called
        super(forms.URLField, self).__init__()
    def to_python(self, value): return super().to_python(value)


# Django makes the client before setUp runs.
class Pages(test.TestCase):
    def setUp(self): self.client = test.Client()
class Home(Pages):
    def setUp(self): self.path = "/"
    def test_get(self): self.client.get(self.path)


class Posting(unittest.TestCase):
    data = {}
    def test_post(self): self.data["title"] = "a"


# A hook that only some of a mixin's users have.
class TitleMixin:
    def context(self): return super().context()
class Template:
    def context(self): return {}
    def render(self): return self.context()
class Redirect:
    def render(self): return ""
class Titled(TitleMixin, Template): pass
class Moved(TitleMixin, Redirect): pass


# A mixin that brings a method for its own use.
class DraftMixin:
    def load(self): return super().load()
class Loader:
    def load(self): return 1
class Create(DraftMixin, Loader): pass
class CopyMixin:
    def load(self): return 2
    def initial(self): return self.load()
class BlankMixin:
    def load(self): return 0
class Copy(CopyMixin, Create): pass
class Blank(BlankMixin, Create): pass  # expect: mixin-skipped


# The subclasses supply what the skipped __init__ would fill in.
class Handle:
    def __init__(self): self.pointer = 0
class ItemsMixin:
    def __init__(self):
        if not hasattr(self, "put"):
            self.put = print
        super().__init__()
class Shape(Handle, ItemsMixin): pass
class Dot(Shape):
    def put(self): pass
class Curve(Handle, ItemsMixin): pass  # expect: mixin-skipped


# A library's __init__ gives each instance its own.
from argparse import ArgumentParser
class Parser(ArgumentParser):
    _defaults = {}
    def prefer(self, name): self._defaults[name] = True
