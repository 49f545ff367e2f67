class Shape: pass
class Circle(Shape): pass
class BaseFirst(Shape, Circle): pass
class Twice(Circle, Circle): pass
class Heir(Twice): pass

class Flag(bool): pass
class Both(list, dict): pass

class Registry(type): pass
class Tracer(type): pass
class Registered(metaclass=Registry): pass
class Traced(metaclass=Tracer): pass
class Torn(Registered, Traced): pass

# A failure costs no later class.
class Ring(Circle): pass
