class Saw: pass
from tools import *
class Bench(Saw): pass  # may doubt
