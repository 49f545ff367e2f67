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
