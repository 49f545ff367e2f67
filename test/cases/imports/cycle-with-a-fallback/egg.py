try:
    from hen import Hen as Origin
except ImportError:
    Origin = list
class Egg(Origin): pass  # may doubt
class Shell: pass
