import importlib


class Till(importlib.import_module(".carts", __package__).Cart):
    pass
