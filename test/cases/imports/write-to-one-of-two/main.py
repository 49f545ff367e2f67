import os
import left, right
chosen = left if os.environ.get("MROSCOPE_SWAP") else right
chosen.Base.Part = list
class Patched(left.Base.Part): pass  # may doubt
chosen.Base = set
class Rebound(left.Base): pass  # may doubt
