import re

BOUNDARY = re.compile("[a-z][A-Z]")


def split(match):
    low, high = match.group()
    return f"{low}_{high}"


class Handlers:
    pass


for name in ["MouseDown", "HTTPError", "Key2Up"]:
    setattr(Handlers, "a_" + BOUNDARY.sub(split, name).lower(), 1)
    setattr(Handlers, "b_" + re.sub(r"(?<!^)(?=[A-Z])", "_", name), 1)
    setattr(Handlers, "c_" + re.sub(r"(.)([A-Z][a-z]+)", r"\1_\2", name), 1)
    setattr(Handlers, "d_" + re.sub(r"(\d)|Down$", lambda found: found.group(1) or "X", name), 1)
