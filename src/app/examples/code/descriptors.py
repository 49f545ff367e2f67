class Positive:
    def __get__(self, box, owner):
        return box._side

    def __set__(self, box, value):
        if value <= 0:
            raise ValueError("too small")
        box._side = value

class Cube:
    side = Positive()

    @property
    def volume(self):
        return self.side ** 3

cube = Cube()
cube.side = 2
print(cube.volume)
