from . import Item
from ..labels import Label
from .. import labels
class Shelf(Item, Label): pass
class Tag(labels.Label): pass
