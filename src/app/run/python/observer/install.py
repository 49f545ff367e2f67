"""Makes a package of the observer's modules, which arrive as text."""

import json
import sys
from types import ModuleType

PACKAGE = "_mroscope"


def install(sources_json):
    sys.modules[PACKAGE] = ModuleType(PACKAGE)
    for name, source in json.loads(sources_json).items():
        module = sys.modules[f"{PACKAGE}.{name}"] = ModuleType(f"{PACKAGE}.{name}")
        module.__package__ = PACKAGE
        exec(compile(source, f"<mroscope {name}>", "exec"), vars(module))
    return sys.modules[f"{PACKAGE}.runner"].run
