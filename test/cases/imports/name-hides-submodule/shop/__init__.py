from .cart import cart
class bill: pass
