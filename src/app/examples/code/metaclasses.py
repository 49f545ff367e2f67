class Catalogued(type):
    def describe(cls):
        return f"the {cls.__name__} plugin"

class Plugin(metaclass=Catalogued):
    pass

class Spelling(Plugin):
    pass

print(Spelling.describe())
