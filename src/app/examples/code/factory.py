def with_history(base):
    class Remembering(base):
        def __setitem__(self, key, value):
            print("set", key)
            super().__setitem__(key, value)

    return Remembering

class Settings(with_history(dict)):
    pass

class Queue(with_history(list)):
    pass

Settings()["theme"] = "dark"
