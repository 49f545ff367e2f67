class Late: pass
from left import *
class Leaf(Late): pass  # may doubt
