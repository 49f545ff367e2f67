import os
class Saw: pass
__all__ = os.environ.get("MROSCOPE_EXPORTS", "").split()
