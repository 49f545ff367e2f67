## a class statement fails under except
try:
    class Flag(bool): pass
except TypeError:
    pass

## the clause is for another exception
try:
    class Flag(bool): pass  # expect: final-base
except KeyError:
    pass

## a class statement fails under suppress
import contextlib
with contextlib.suppress(Exception):
    class Both(dict, list): pass

## a function that is handed to assertRaises
import unittest
def make():
    class Both(dict, list): pass
unittest.TestCase().assertRaises(TypeError, make)

## a lambda that is handed to assertRaises
import unittest
from collections.abc import Sized
class Heap(Sized): pass
unittest.TestCase().assertRaises(TypeError, lambda: Heap())

## a try around a definition does not guard its body
from collections.abc import Sized
class Heap(Sized): pass
try:
    def make(): return Heap()  # expect: abstract-instantiated
except TypeError:
    pass
make()

## a test's own class is made to fail
import unittest
def test():
    class Point:
        __slots__ = ("x",)
        def move(self): self.y = 1
    with unittest.TestCase().assertRaises(AttributeError):
        Point().move()
test()

## a function patches the class before it calls it
from collections.abc import Sized
from unittest import mock
class Heap(Sized): pass
def first():
    with mock.patch.object(Heap, "__abstractmethods__", set()):
        Heap()
def second():
    Heap.__abstractmethods__ = frozenset()
    Heap()
first()
second()

## a doubt on other names silences nothing
import json
class Wrapper:
    def __init__(self, inner): self.inner = inner
    def __getattr__(self, name): return getattr(self.inner, name)
for word in json.loads('["a"]'):
    setattr(Wrapper, "get_" + word, None)
len(Wrapper([]))  # expect: operator-not-delegated

## a doubt on the name itself does
import json
class Wrapper:
    def __init__(self, inner): self.inner = inner
    def __getattr__(self, name): return getattr(self.inner, name)
for word in json.loads('["len"]'):
    setattr(Wrapper, f"__{word}__", lambda self: 0)
len(Wrapper([]))

## a property may be replaced
import os
class Gift:
    def __init__(self): self.total = 0
    total = property(lambda self: 0)
if not os.environ.get("KEEP_TOTAL"):
    Gift.total = 0
Gift()

## an unknown base may hold anything
class Loose: pass
class Leaf(Loose if hash(Loose) else object):
    __slots__ = ()
    def __init__(self): self.parent = None
Leaf()

## a partialmethod may call the parent
import functools
class Pen:
    def __init__(self, width): self.width = width
    def draw(self): return self.width
class Fine(Pen):
    __init__ = functools.partialmethod(Pen.__init__, width=1)
class Liner(Fine):
    def __init__(self): super().__init__()
Liner().draw()

## two mixins share a list on purpose
class Sorts:
    def __init__(self):
        super().__init__()
        if not hasattr(self, "steps"): self.steps = ["sort"]
    def first(self): return self.steps[0]
class Trims:
    def __init__(self):
        super().__init__()
        self.steps = getattr(self, "steps", []) + ["trim"]
    def last(self): return self.steps[-1]
class Pipeline(Sorts, Trims): pass
Pipeline().first()

## the maker of an instance sets what its __init__ skips
class Box:
    def __init__(self): self.items = []
    def count(self): return len(self.items)
class Crate(Box):
    def __init__(self): pass
crate = Crate()
crate.items = ()
crate.count()

## all of a library's methods are replaced with its __init__
import logging
class Quiet(logging.Filter):
    def __init__(self): pass
    def filter(self, record): return False
Quiet().filter(None)

## the parent's __init__ runs later
class Channel:
    def __init__(self): self.queue = []
    def send(self): self.queue.append(1)
class Client(Channel):
    def __init__(self): pass
    def connect(self): Channel.__init__(self)
client = Client()
client.connect()
client.send()

## a part is named like a method that nobody calls
import queue
class Window:
    def inbox(self): pass
class Mailer(Window):
    def __init__(self): self.inbox = queue.Queue()
Mailer().inbox.put(1)
