import second
class Base: pass  # not reached
