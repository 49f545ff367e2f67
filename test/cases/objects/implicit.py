class Shelf:
    def __init__(self):
        self.asked = []

    def __len__(self):
        self.asked.append("len")
        return 0

    def __contains__(self, item):
        self.asked.append(item)
        return True

    def __str__(self):
        self.asked.append("str")
        return "shelf"

    def __eq__(self, other):
        self.asked.append("eq")
        return NotImplemented

    def __gt__(self, other):
        self.asked.append("gt")
        return True

    def __radd__(self, other):
        self.asked.append("radd")
        return other

    def __delitem__(self, key):
        self.asked.append(key)

    def __delattr__(self, name):
        self.asked.append(name)


class Tally:
    def __iter__(self):
        self.rounds = 1
        return iter([1, 2])


shelf = Shelf()
shelf.size = len(shelf)
shelf.has = "book" not in shelf
print(shelf)
shelf.label = f"a {shelf}"
shelf.same = shelf != 1
shelf.ahead = 1 < shelf
shelf.total = 4 + shelf
shelf.asked = []
if shelf or not shelf:
    shelf.empty = True
del shelf[0]
del shelf.size
tally = Tally()
for number in tally:
    pass
tally.sizes = {"a": 1}
alias = tally.sizes
alias |= {"b": 2}
tally.sizes["c"] = [0, 1]
tally.sizes["c"][-1] = 5
tally.__class__ = Shelf
