from node import Node
class Leaf(Node): pass
