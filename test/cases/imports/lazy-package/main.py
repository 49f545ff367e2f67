import shop
from shop import Cart


class Basket(Cart):
    pass


class Kiosk(shop.Till):
    pass


class Stall(getattr(shop, "Missing", Cart)):  # may doubt
    pass


class Trolley(__import__("shop.carts", fromlist=["Cart"]).Cart):
    pass
