import to_dict, to_list, base
class Leaf(base.Base): pass  # may doubt
