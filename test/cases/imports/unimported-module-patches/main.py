from base import Form
class Direct(Form.Field): pass  # may doubt
class ThroughHelper(Form.Widget): pass  # may doubt
