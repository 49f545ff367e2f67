from base import Base
class Leaf(Base): pass  # may doubt
