class Open: pass
class _Private: pass
class Withheld: pass
from plain import *
from listed import *
class Replaced(Open): pass
class Kept(_Private, Withheld): pass
class Taken(Shown, _Listed): pass
