"""What the generated programs may use. Each gets the paragraphs whose names it mentions."""

import abc

import contextlib

import copy

import dataclasses

import functools

import os

import types

from unittest import mock

ON = os.environ.get("DYNAMIC_ON")

OFF = os.environ.get("DYNAMIC_OFF")

hidden_set = eval(b"lambda target, name, value: setattr(target, name, value)".decode())

hidden_delete = eval(b"lambda target, name: delattr(target, name)".decode())

hidden_decorator = eval(b"lambda cls: setattr(cls, 'x', 'hidden') or cls".decode())

hidden_call = eval(b"lambda function, *args: function(*args)".decode())

hidden_append = eval(b"lambda items: items.append('hidden')".decode())

hidden_same = eval(b"lambda value: value".decode())

class NonData:
    def __get__(self, instance, owner):
        return "non-data"

class Stored:
    def __set_name__(self, owner, name):
        self.name = "_" + name
    def __get__(self, instance, owner):
        return self if instance is None else getattr(instance, self.name, 0)
    def __set__(self, instance, value):
        setattr(instance, self.name, value)

class Announcer:
    def __set_name__(self, owner, name):
        owner.z = name

class Part:
    x = "part"
    def act(self):
        return "part"

class Extra:
    __slots__ = ()  # Or CPython crashes when a metaclass puts it in a class with no __dict__.
    y = "extra"

def loud(self):
    self.z = "loud"

def put(target, value=0):
    target.y = value

def ticks(target):
    target.y = "started"
    yield
    target.y = "resumed"

@contextlib.contextmanager
def lent(target):
    target.y = "lent"
    yield
    del target.y

def adds(cls):
    cls.y = "added"
    return cls

def adds_each(*names):
    def decorate(cls):
        for name in names:
            setattr(cls, name, name)
        return cls
    return decorate

def strips(cls):
    if "x" in vars(cls):
        del cls.x
    return cls

def fills(cls):
    if not hasattr(cls, "z"):
        cls.z = "filled"
    return cls

def derives(cls):
    class Derived(cls):
        x = "derived"
    return Derived

def passes(method):
    @functools.wraps(method)
    def wrapper(*args, **keywords):
        return method(*args, **keywords)
    return wrapper

def wraps_act(cls):
    cls.act = passes(cls.act)
    return cls

class Plain(type):
    z = "meta"
    def act(cls):
        return "meta"

class Adding(type):
    def __new__(mcs, name, bases, namespace):
        namespace["y"] = name
        return super().__new__(mcs, name, bases, namespace)

class Collecting(type):
    def __new__(mcs, name, bases, namespace):
        taken = {key: namespace.pop(key) for key in list(namespace) if key in ("x", "y")}
        cls = super().__new__(mcs, name, bases, namespace)
        cls.z = sorted(taken)
        return cls

class Initializing(type):
    def __init__(cls, name, bases, namespace):
        super().__init__(name, bases, namespace)
        if bases:
            cls.x = len(bases)

class Preparing(type):
    @classmethod
    def __prepare__(mcs, name, bases):
        return {"z": "prepared"}

class Rebasing(type):
    def __new__(mcs, name, bases, namespace):
        return super().__new__(mcs, name, bases or (Extra,), namespace)

class Reordering(type):
    def mro(cls):
        return [cls, Extra, *[one for one in super().mro()[1:] if one is not Extra]]

class Leaking(type):
    def __new__(mcs, name, bases, namespace):
        cls = super().__new__(mcs, name, bases, namespace)
        hidden_set(cls, "y", "leaked")
        return cls

class Answering(type):
    @property
    def y(cls):
        return "answered"
    def __getattr__(cls, name):
        if name == "z":
            return "answered"
        raise AttributeError(name)

class Renaming(type):
    def __setattr__(cls, name, value):
        super().__setattr__("z" if name == "x" else name, value)

class Stamping(type):
    def __call__(cls, *args):
        made = super().__call__(*args)
        made.z = "stamped"
        return made
