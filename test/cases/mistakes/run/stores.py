## a subclass's property meets its parent's assignment
class Order:
    def __init__(self): self.total = 0  # expect: read-only-property
class Gift(Order):
    @property
    def total(self): return 0
Gift()

## a new getter keeps the old setter
class Order:
    def __init__(self): self.total = 0
    total = property(lambda self: 1, lambda self, value: None)
class Gift(Order):
    @Order.total.getter
    def total(self): return 0
Gift()

## the assignment never runs for the class with the property
class Order:
    def __init__(self): self.total = 0
class Gift(Order):
    def __init__(self): pass
    @property
    def total(self): return 0
Gift()

## a parent assigns only what it is given
class Order:
    def __init__(self, total=None):
        if total is not None:
            self.total = total
class Gift(Order):
    total = property(lambda self: 0)
Gift()

## a parent allows for a property
class Order:
    def __init__(self):
        try:
            self.total = 0
        except AttributeError:
            pass
class Gift(Order):
    total = property(lambda self: 0)
Gift()

## every subclass brings the setter
class Order:
    def __init__(self): self.total = 0
    @property
    def total(self): raise NotImplementedError
class Gift(Order):
    total = 0
Gift()

## __setattr__ takes the value
class Order:
    def __init__(self): self.total = 0
    total = property(lambda self: 0)
    def __setattr__(self, name, value): pass
Order()

## an augmented assignment to a sibling's property
class Counts:
    def bump(self): self.hits += 1  # expect: read-only-property
class Fixed:
    hits = property(lambda self: 3)
class Meter(Counts, Fixed): pass
Meter().bump()

## a property is set from outside
class Gift:
    total = property(lambda self: 0)
gift = Gift()
gift.total = 2  # expect: read-only-property

## a dataclass field meets an inherited property
from dataclasses import dataclass
class Priced:
    total = property(lambda self: 0)
@dataclass
class Order(Priced):
    total: int  # expect: read-only-property
Order(3)

## an inner function has a self of its own
class Gift:
    total = property(lambda self: 0)
    def helper(self):
        def fill(self): self.total = 1
        fill(type("Other", (), {})())
Gift().helper()

## an inherited method needs a slot  # fixable
class Node:
    __slots__ = ()
    def __init__(self): self.parent = None  # expect: no-slot
class Leaf(Node):
    __slots__ = ("text",)
Leaf()

## the subclass has the slot
class Node:
    __slots__ = ()
    def __init__(self): self.parent = None
class Leaf(Node):
    __slots__ = "parent"
Leaf()

## one base has a __dict__
class Loose: pass
class Leaf(Loose):
    __slots__ = ()
    def __init__(self): self.parent = None
Leaf()

## the slots are computed
import json
class Leaf:
    __slots__ = json.loads('["parent"]')
    def __init__(self): self.parent = None
Leaf()

## a class variable is no slot
class Leaf:
    __slots__ = ["text"]
    depth = 0
    def sink(self): self.depth = 1  # expect: no-slot
Leaf().sink()

## a private slot
class Leaf:
    __slots__ = ("__text",)
    def __init__(self): self.__text = ""
Leaf()

## a dataclass with slots is given another name
from dataclasses import dataclass
@dataclass(slots=True)
class Leaf:
    text: str
leaf = Leaf("a")
leaf.text = "b"
leaf.txet = "c"  # expect: no-slot

## a cached_property has nowhere to keep its value  # fixable
import functools
class Leaf:
    __slots__ = ()
    @functools.cached_property
    def width(self): return 1  # expect: no-slot
Leaf().width

## a cached_property with a __dict__ among the slots
import functools
class Leaf:
    __slots__ = ("text", "__dict__")
    @functools.cached_property
    def width(self): return 1
Leaf().width

## a library's object hides a method
import threading
class Worker:
    def stop(self): pass
class Poller(Worker):
    def __init__(self): self.stop = threading.Event()  # expect: method-hidden
Poller().stop()

## a library's object that can be called stands in for a method
import functools
class Worker:
    def stop(self, code=0): pass
class Poller(Worker):
    def __init__(self): self.stop = functools.partial(print, 1)
Poller().stop()
