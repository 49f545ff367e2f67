from . import Cart, cart
class Bill(Cart): pass
class Quote(cart.Model): pass
