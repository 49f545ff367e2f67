import os
import base
if os.environ.get("MROSCOPE_SWAP"):
    base.Base = list
    base.Form.Field = list
class Rebound(base.Base): pass  # may doubt
class Patched(base.Form.Field): pass  # may doubt
