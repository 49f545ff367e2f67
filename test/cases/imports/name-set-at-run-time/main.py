import os
import base
setattr(base, os.environ.get("MROSCOPE_NAME", "Extra"), dict)
from base import *
class Leaf(Extra): pass  # may doubt
