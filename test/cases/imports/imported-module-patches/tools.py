def set_widget(target, value):
    target.Widget = value
def media_of(target):
    def install(cls):
        target.Media = cls
        return cls
    return install
