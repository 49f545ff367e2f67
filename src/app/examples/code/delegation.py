class Shelf:
    def count(self):
        return 12

    def __len__(self):
        return self.count()

class Watched:
    def __init__(self):
        self.inner = Shelf()

    def __getattr__(self, name):
        print("asked for", name)
        return getattr(self.inner, name)

print(Watched().count())
