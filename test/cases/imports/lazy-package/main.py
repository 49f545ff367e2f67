import shop
from shop import Cart


class Basket(Cart):
    pass


class Kiosk(getattr(shop, "Missing", shop.Till)):
    pass


class Trolley(__import__("shop.carts", fromlist=["Cart"]).Cart):
    pass
