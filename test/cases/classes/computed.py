import collections, enum, functools, types, typing

class Ink: pass
class Nib: pass

def with_logging(base):
    return type("Logged" + base.__name__, (base,), {"log": lambda self: None})

def pick(flag, first=Ink, *, second=Nib):
    if flag:
        return first
    return second

@functools.cache
def combine(*parts):
    kept = [part for part in parts if part is not object]
    return type("".join(part.__name__ for part in kept), tuple(kept), {})

class Pen(with_logging(Ink), Nib): pass
class Quill(pick(False)): pass
class Biro(combine(Nib, object, Ink)): pass

PARTS = [Ink]
PARTS.append(Nib)
class Marker(*PARTS): pass
class Brush(*PARTS[::-1]): pass

BY_NAME = {"wet": Ink, "dry": Nib}
class Crayon(BY_NAME["dry"]): pass
class Chalk(Ink if len(PARTS) > 5 else Nib): pass
class Stylus(type(Ink)): pass
class Blank(getattr(collections, "Nothing", Ink)): pass
class Spot(collections.namedtuple("SpotFields", ["x", "y"]), Ink): pass
class Dot(typing.NamedTuple("DotFields", [("x", int)])): pass
class Shade(enum.Enum("NoShades", [])): pass
class Made(types.new_class("Fresh", (typing.List[int],))): pass

class Stand:
    def __init__(self, *targets):
        self.targets = targets
    def __mro_entries__(self, bases):
        return self.targets

class Held(Stand(Nib, Ink)): pass
class Loose(Stand()): pass

try:
    from no_such_module import Cap
except ImportError:
    Cap = Ink
class Capped(Cap): pass

try:
    unicode
except NameError:
    unicode = str
class Label(unicode): pass

def singleton(cls):
    def get(): return cls()
    return get

@singleton
class Only: pass
class Second(Only): pass
