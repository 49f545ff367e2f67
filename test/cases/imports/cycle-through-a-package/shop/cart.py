from shop import Model
class Cart(Model): pass
