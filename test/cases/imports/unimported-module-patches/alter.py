from base import Form
def set_widget(target):
    target.Widget = list
def save(self): pass
Form.Field = list
Form.save = save
set_widget(Form)
