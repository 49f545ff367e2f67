import tkinter

class ShowsOptions:
    def __repr__(self):
        options = ", ".join(self.keys())
        return f"<widget: {options}>"

class Bell(ShowsOptions, tkinter.Button):
    pass
