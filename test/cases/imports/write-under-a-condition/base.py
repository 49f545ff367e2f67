class Base: pass
class Form:
    Field = dict
