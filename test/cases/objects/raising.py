from dataclasses import dataclass


@dataclass
class Point:
    x: int
    y: int = 0

    def move(self, step):
        self.x += step
        self.turn(1, 2)
        self.y += step

    def turn(self):
        pass

    def climb(self):
        super().climb()
        self.y = 9


point = Point(1)
crowded = Point(1, 2, 3)
misnamed = Point(1, z=2)
doubled = Point(1, x=2)
point.move(2)
point.climb()
point.ratio = 1 / 0
point.copy = point.missing
point.count += 1
point.size = len(point)
point.sum = point + 1
point.text = "a" + 1
point.called = point()
point.third = [1, 2][2]
point.entry = {"a": 1}["b"]
point.first, point.second = 1, 2, 3
point.shared = Point.missing
try:
    point.ratio = point.x // 0
except ArithmeticError:
    point.ratio = None
