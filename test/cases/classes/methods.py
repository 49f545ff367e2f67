class Account:
    rate: float = 0.5

    def deposit(self, amount): pass
    async def sync(self): pass
    def __audit(self): pass

    @classmethod
    def open(cls): pass

    @staticmethod
    def validate(number): pass

    @property
    def balance(self): return 0

    class Entry(dict):
        def __post(self): pass


class Overdrawn(KeyError, IOError):
    def __str__(self): return "overdrawn"
