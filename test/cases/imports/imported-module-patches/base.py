class Form:
    Field = Widget = Media = dict
    def clean(self): pass
