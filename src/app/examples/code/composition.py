class Bell:
    def ring(self):
        return "ding"

class Wheel:
    size = 28

class Bicycle:
    def __init__(self):
        self.bell = Bell()
        self.wheels = [Wheel(), Wheel()]

class Tandem(Bicycle):
    seats = 2

print(Tandem().bell.ring())
