import abc, enum

class Counted(type):
    made = []
    def __new__(mcs, name, bases, body, **options):
        parents = [base for base in bases if isinstance(base, Counted)]
        if not parents:
            return super().__new__(mcs, name, bases, body)
        cls = super().__new__(mcs, name, bases, dict(body))
        mcs.made.append(cls)
        return cls

class Root(metaclass=Counted): pass
class Leaf(Root, colour="green"):
    def grow(self): pass

class Joint(Counted, abc.ABCMeta): pass
class Settled(Root, abc.ABC, metaclass=Joint): pass
class Unsettled(Root, abc.ABC): pass

class Plugin:
    def __init_subclass__(cls, key, **rest):
        super().__init_subclass__(**rest)
class Keyed(Plugin, key="a"): pass
class Keyless(Plugin): pass
class Overdone(Plugin, key="a", extra=1): pass

class Sealed:
    def __init_subclass__(cls):
        raise TypeError(f"{cls.__name__} may not extend Sealed")
class Forced(Sealed): pass

class Level(enum.IntEnum):
    LOW = 1
class Higher(Level): pass
class Helpful(enum.Enum):
    def describe(self): pass
class Mood(str, Helpful):
    CALM = "calm"
class Backwards(enum.Enum, int): pass
class Repeated(enum.Enum):
    A = 1
    A = 2
@enum.unique
class Aliased(enum.Enum):
    A = 1
    B = 1

class Real: pass
class Proxy:
    __class__ = property(lambda self: Real)
def checked(cls):
    if not isinstance(Proxy(), Real):
        raise ValueError("not real")
    return cls
@checked
class Passed: pass

class Picky:
    def __set_name__(self, owner, name):
        if name != "value":
            raise TypeError("must be called value")
class Pleased:
    value = Picky()
class Displeased:
    other = Picky()
class Selfish:
    default = Selfish
class Refusing:
    raise RuntimeError("not here")
