import patch
from base import Form
class Direct(Form.Field): pass
class ThroughHelper(Form.Widget): pass
class ThroughDecorator(Form.Media): pass
