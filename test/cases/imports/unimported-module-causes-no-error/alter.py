import base
base.Base = bool
