import to_list, to_dict, base
class Leaf(base.Base): pass  # may doubt
