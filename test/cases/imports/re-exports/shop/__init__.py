from .stock import Item as Product
from .stock import shelf
