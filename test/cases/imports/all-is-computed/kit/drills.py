__all__ = []
class Drill: pass
__all__.append("Drill")
