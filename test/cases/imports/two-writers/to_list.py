import base
base.Base = list
