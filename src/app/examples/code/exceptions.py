class ShopError(Exception):
    pass

class SoldOut(ShopError, KeyError):
    pass

try:
    raise SoldOut("tea")
except LookupError:
    print("not on the shelf")
except ShopError:
    print("the shop is closed")
