__all__ = ["Shown", "_Listed"]
class Shown: pass
class _Listed: pass
class Withheld: pass
