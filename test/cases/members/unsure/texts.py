import json


class Base:
    north = None


class Compass(Base):
    exec(json.loads('"north = 1"'))


class Patched:
    kept = 1


exec(json.loads('"del Patched.kept; Patched.added = 2"'))
