from functools import cache
from threading import Thread
from elsewhere import Unknown


class Account:
    __limit = 5
    def __init__(self): self.__balance = 0
    def __check(self): return self.__balance < self.__limit
    def pay(self): return self.__check()


class Premium(Account):
    __limit = 50  # expect: private-not-overridden
    def __init__(self):
        super().__init__()
        self.__balance = 100  # expect: private-not-overridden


class Audited(Account):
    def __check(self): return True
    check = property(__check)


class Forced(Account):
    def _Account__check(self): return True


class Timer(Thread):
    def __init__(self, start):
        super().__init__()
        self.start = start  # expect: method-hidden


class Person:
    def __init__(self, text): self.name = text.strip()  # expect: method-hidden
    def name(self): return self.name


class Sized:
    def __init__(self): self.size, self.kind = 0, "box"  # expect: method-hidden


class Crate(Sized):
    def size(self): return 1


class Solver:
    def __init__(self, on_done=None, score=None):
        self.solve = cache(self.solve)
        if on_done:
            self.on_done = on_done
        self.score = score
        self.level = 0
    def solve(self): return self.score()
    def score(self): return len("x")
    def on_done(self): print("done")
    @property
    def level(self): return self._level
    @level.setter
    def level(self, value): self._level = value


class Unsure(Unknown, Thread):
    def __init__(self): self.run = 0


class Reads:
    def open(self): self.count = 0
    def read(self): self.count += 1


class Writes:
    def begin(self): self.count = 0
    def write(self): self.count += 1


class Pipe(Reads, Writes): pass  # expect: attribute-collision
class NamedPipe(Pipe, Sized): pass


class Logs:
    def prepare(self, request): self.request = request
    def log(self): print(self.request)


class Guards:
    def setup(self, request): self.request = request
    def allowed(self): return self.request.user


class View(Logs, Guards): pass


class Light:
    def __init__(self): self.state = "off"


class Dimmer(Light):
    def dim(self): self.state = "dim"
    def is_dim(self): return self.state == "dim"


class Blinker(Light):
    def blink(self): self.state = "blinking"
    def is_blinking(self): return self.state == "blinking"


class Lamp(Dimmer, Blinker): pass


class Lookup:
    def __init__(self, value): self.value = value
    def sql(self): return self.value


class Rounding:
    def prepare(self): self.value = round(self.value)


class RoundedLookup(Rounding, Lookup): pass
