class Node: pass
import leaf
