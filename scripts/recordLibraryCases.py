"""Run the programs in test/cases/libraries with the real libraries, and write a record beside each.

    python scripts/recordLibraryCases.py [LIBRARY...]

A record has, for each class of the program, the names that each class of its order is first to hold.
It also has the names of the fields, where the library lists them.
"""

import json
import subprocess
import sys
import types
from importlib.metadata import version
from pathlib import Path

CASES = Path(__file__).parent.parent / "test" / "cases" / "libraries"
DISTRIBUTIONS = {"rest_framework": "djangorestframework"}


def django_fields(cls):
    if hasattr(cls, "declared_fields"):
        return cls.base_fields
    return [field.name for field in (*cls._meta.fields, *cls._meta.many_to_many, *cls._meta.private_fields)]


# Each raises AttributeError for a class that is not the library's.
FIELDS = {
    "django": django_fields,
    "rest_framework": lambda cls: cls().fields,
    "pydantic": lambda cls: cls.model_fields,
    "attrs": lambda cls: [field.name for field in cls.__attrs_attrs__],
    "sqlalchemy": lambda cls: cls.__mapper__.attrs.keys(),
}


def describe(cls, library):
    seen, owners = set(), {}
    for owner in cls.__mro__[:-1]:
        names = sorted(set(vars(owner)) - seen)
        owners[f"{owner.__module__}.{owner.__qualname__}"] = " ".join(names)
        seen.update(names)
    try:
        return {"owners": owners, "fields": " ".join(FIELDS[library](cls))}
    except (AttributeError, KeyError):
        return {"owners": owners}


def record(program):
    library = program.parent.name
    module = sys.modules["main"] = types.ModuleType("main")
    module.__file__ = str(program)
    exec(compile(program.read_text(), program, "exec"), vars(module))
    classes = {
        name: describe(cls, library)
        for name, cls in list(vars(module).items())
        if isinstance(cls, type) and cls.__module__ == "main" and cls.__name__ == name
    }
    made = {"version": version(DISTRIBUTIONS.get(library, library)), "classes": classes}
    program.with_suffix(".json").write_text(json.dumps(made, indent=2) + "\n")


if __name__ == "__main__":
    if sys.argv[1:2] == ["--program"]:
        record(Path(sys.argv[2]))
    else:
        for library in sys.argv[1:] or ["*"]:
            # Libraries keep registries, so each program gets an interpreter of its own.
            for path in sorted(CASES.glob(f"{library}/*.py")):
                subprocess.run([sys.executable, __file__, "--program", path], check=True)
