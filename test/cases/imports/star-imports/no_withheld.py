from listed import *
class NoWithheld(Withheld): pass
