from base import Old
class Shape(Old): pass  # may doubt
