from plain import *
class NoPrivate(_Private): pass
