class Point:
    __slots__ = ("x", "y")

class Marker(Point):
    pass

point = Point()
point.x = 1

marker = Marker()
marker.label = "home"

point.label = "work"
