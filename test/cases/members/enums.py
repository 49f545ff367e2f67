import enum
from dataclasses import dataclass


class Metal(enum.Enum):
    _ignore_ = "step spare"
    _order_ = "TIN IRON"
    step = 10
    TIN = step
    IRON = step + 1
    PEWTER = 10


class Level(enum.IntEnum):
    LOW = enum.auto()
    HIGH = enum.auto()


class Word(enum.StrEnum):
    YES = enum.auto()


class Named(str, enum.Enum):
    def __str__(self):
        return self.value


class Town(Named):
    YORK = "york"


class Rank(enum.IntEnum):
    def __format__(self, spec):
        return "rank"


class Officer(Rank):
    MAJOR = 1


class Access(enum.Flag):
    READ = 1
    WRITE = 2
    BOTH = 3


class Mode(enum.IntFlag):
    FAST = 1


class Ratio(float, enum.ReprEnum):
    HALF = 0.5


@dataclass
class Size:
    width: int


class Paper(Size, enum.Enum):
    SMALL = 1


class Checks:
    pass


for metal in Metal:
    setattr(Checks, f"is_{metal.name.lower()}", None)
for name in Metal.__members__:
    setattr(Checks, "has_" + name, None)
for member in [*Level.__members__.values(), Word.YES, Metal(11), Metal["PEWTER"]]:
    setattr(Checks, f"value_{member.value}", None)
for access in Access:
    setattr(Checks, f"may_{access.name}", None)
