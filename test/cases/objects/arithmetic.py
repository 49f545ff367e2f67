class Account:
    def __init__(self, balance):
        self.balance = balance

    def add_interest(self, rate):
        self.balance *= 1 + rate / 100
        self.is_rich = self.balance >= 105


account = Account(100)
account.add_interest(5)
account.written = [1.50, 1e3, 1e16, 1e-5, -0.0, 1_0.5]
account.sums = [0.1 + 0.2, 7 / 2, 6 / 3, True + True]
account.floors = [-7 // 2, -7 % 3, 7.5 // 2, -7.5 % 2, 1 // 0.1]
account.powers = [2**10, 2**-1, 2**64, 9**0.5, 1.5**2]
account.bits = [6 & 3, 6 | 1, 6 ^ 3, 1 << 4, ~5, True & False]
account.tests = [1 == 1.0, 2.5 < 3, 1 < 2 < 2, not 0.0]
account.label = f"{account.balance} left"
account.rounded = [round(2.5), round(-3.5), round(2 / 3, 2), round(7, 1)]
account.others = [abs(-2), abs(-0.5), float(3), sum([1, 2, 3]), sum([0.5, 1])]
