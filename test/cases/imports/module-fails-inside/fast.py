import absent
class Nib(dict): pass  # not reached
