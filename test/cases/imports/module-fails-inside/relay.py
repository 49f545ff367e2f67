from fast import Nib
