from importlib import import_module

PLACES = {"Cart": "carts", "Till": "tills"}


def __getattr__(name):
    if name in PLACES:
        return getattr(import_module(f"{__name__}.{PLACES[name]}"), name)
    raise AttributeError(name)
