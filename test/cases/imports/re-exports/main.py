import shop.stock.items
import shop.labels as words
from shop import Product, shelf
class Dotted(shop.stock.items.Item): pass
class Renamed(Product, words.Label): pass
class Deep(shelf.Shelf, shop.Product): pass
