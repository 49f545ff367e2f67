from base import New
from shapes import Shape
Shape.__bases__ = (New,)
class Square(Shape): pass  # may doubt
