from typing import TYPE_CHECKING
class Leaf: pass
if TYPE_CHECKING:
    from leaf import Leaf
def make():
    from leaf import Leaf
    return Leaf()
class Base(Leaf): pass
