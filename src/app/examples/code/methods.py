class Length:
    def __init__(self, metres):
        self.metres = metres

    def double(self):
        return self.metres * 2

    @classmethod
    def from_km(cls, km):
        return cls(km * 1000)

    @staticmethod
    def is_valid(metres):
        return metres >= 0

class Race(Length):
    pass

print(type(Race.from_km(5)).__name__)
