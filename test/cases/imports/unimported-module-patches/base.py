class Form:
    Field = Widget = dict
