import base
class Better: pass
base.Base = Better
base.use(Better)
setattr(base, "Extra", dict)
del base.Gone
