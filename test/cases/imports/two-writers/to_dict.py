import base
base.Base = dict
