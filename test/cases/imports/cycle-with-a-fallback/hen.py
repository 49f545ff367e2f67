try:
    from egg import Egg as Origin
except ImportError:
    Origin = dict
class Hen(Origin): pass  # may doubt
