class Base: pass
class Before(Base): pass
class Gone: pass
Default = Base
def use(cls):
    global Default
    Default = cls
