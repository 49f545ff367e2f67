from base import Base as Old
import swap
import base
class Gone: pass
from base import *
class Earlier(Old): pass  # may doubt
class Later(base.Base): pass
class ThroughGlobal(base.Default): pass
class Added(Extra, Gone): pass
