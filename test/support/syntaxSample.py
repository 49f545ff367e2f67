"""Valid programs that use most of Python's grammar. Two blank lines part one from the next."""
import os.path as paths, sys
from . import sibling
from ..stock.items import (Item as Base, Shelf,)
from math import *


@register(name="shelf", *extras, **options)
class Shelf[T: int, *Ts, **P](Base, Sized, metaclass=Meta):
    """Holds items.

    The first one in is the last one out.
    """

    limit: int = 0x1F + 1_000 - 2.5e-3j
    labels = {"a": 1, **defaults}

    def put(self, item, /, count=1, *rest: int, tag=None, **extra) -> None:
        """Adds an item."""
        self.items[1:2, ::3] += [item] * count
        return

    class Meta:
        ordering = [
            "name",
            ("size", -1),
        ]


class Crate(
    Shelf,
    Sealed,
):
    '''A shelf with a lid.'''

    @property
    def label(self):
        return f"{self.name!r:>{width}} of {count = }" 'items\n'

    def weigh(
        self,
        unit: str = "kg",
        *,
        exact: bool = False,
    ) -> float:
        total = sum(item.mass for item in self if item)
        return total if exact else round(total, ndigits=2)


async def fetch(source):
    async with source.open() as (first, second), lock:
        async for row in first:
            yield await row.read()
    return


def count(rows):
    global seen
    total = 0
    def add(step):
        nonlocal total
        total += step
    while (row := next(rows)) is not None:
        if not row or row in seen:
            continue
        elif 0 < row <= 9:
            break
        else:
            del seen[row], row
    yield from {key: value for key, value in rows}


try:
    first, *others = map(lambda x, y=2: x ** -y, b"\x00" rb"\d")
except (KeyError, OSError) as error:
    raise Failure(t"{error}") from error
except ValueError, TypeError:
    assert first, "empty"
else:
    pass
finally:
    done = True; left = {1, 2}


match command.split():
    case ["go", where, *rest] if where:
        pass
    case Point(0, y=-1) | {"at": 1 + 2j} as found:
        pass
    case (Colour.RED, None, {"to": to, **more}):
        pass
    case _:
        pass


class Pallet(Crate):
    type Pair[K = str] = tuple[K, *Ts]
    for index, name in enumerate(names):
        with (open(name) as one, open(index) as two):
            size = one.size + \
                two.size

    def lift(self): return [cell for row in self for cell in row]
