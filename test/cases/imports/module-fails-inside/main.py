try:
    from relay import Nib
except ImportError:
    Nib = list
class Pen(Nib): pass
try:
    import refuses
    Ink = dict
except ImportError:
    Ink = set
class Pot(Ink): pass
