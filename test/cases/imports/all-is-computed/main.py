class Blade: pass
from kit import *
class Bench(Saw, Drill, Blade, glue.Glue): pass
