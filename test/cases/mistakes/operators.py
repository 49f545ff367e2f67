class Proxy:
    def __init__(self, target): self._target = target
    def __getattr__(self, name): return getattr(self._target, name)


class Indexed(Proxy):
    def __getitem__(self, index): return self._target[index]


def broken():
    items = Proxy([1])
    items[0]  # expect: operator-not-delegated
    items[0] = 2  # expect: operator-not-delegated
    for item in items: pass  # expect: operator-not-delegated
    print(1 in items)  # expect: operator-not-delegated
    print([item for item in items])  # expect: operator-not-delegated
    print(Proxy(1) + 1)  # expect: operator-not-delegated
    with Proxy(open("f")): pass  # expect: operator-not-delegated
    return len(Indexed([1]))  # expect: operator-not-delegated


def working(other, flag):
    items = Indexed([1])
    print(items[0], 1 in items, list(items), items.__len__(), str(items), items + other)
    wrapped = Proxy([1])
    if flag:
        wrapped = [1]
    print(len(wrapped))
    try:
        len(Proxy([1]))
    except TypeError:
        pass


def shadowed(Proxy): return len(Proxy([1]))
def own_len(len): return len(Proxy([1]))
