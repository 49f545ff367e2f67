from first import Base
class Leaf(Base): pass
