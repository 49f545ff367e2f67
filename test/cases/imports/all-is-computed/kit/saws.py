__all__ = ("Saw",)
__all__ = list(__all__)
class Saw: pass
class Blade: pass
