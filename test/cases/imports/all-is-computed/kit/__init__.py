from . import saws, drills
from .saws import *
from .drills import *
__all__ = saws.__all__ + ["glue"]
__all__ += drills.__all__
