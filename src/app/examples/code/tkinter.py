import tkinter

class ShowsOptions:
    def __repr__(self):
        return " ".join(self.keys())

class Bell(ShowsOptions, tkinter.Button):
    pass
