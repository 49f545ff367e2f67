from shop import cart, bill
class Basket(cart, bill): pass
