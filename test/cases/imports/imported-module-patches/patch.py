from base import Form
from tools import media_of, set_widget
class Text: pass
def save(self): pass
Form.Field = Text
Form.save = save
set_widget(Form, list)
@media_of(Form)
class Styles: pass
