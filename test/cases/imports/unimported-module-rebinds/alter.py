import base
class Other: pass
base.Base = Other
