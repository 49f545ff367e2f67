class Stopwatch:
    def __init__(self):
        self.__count = 0

class Tally(Stopwatch):
    def __init__(self):
        super().__init__()
        self.__count = 10

tally = Tally()
print(vars(tally))
