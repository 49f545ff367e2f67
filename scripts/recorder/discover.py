"""Finds and imports the modules to record."""

import contextlib
import importlib
import pkgutil
import sys
from collections.abc import Iterator
from types import ModuleType

Modules = dict[str, ModuleType]

# Programs, tests and jokes, some of which act when they are imported.
NOT_LIBRARIES = frozenset({"__main__", "antigravity", "idlelib", "test", "this", "turtledemo"})
# Bound by the import system, with no file of their own.
ALIASES = ("collections.abc", "os.path")
# Translations, and code that needs a system library.
LEFT_OUT = ("django.conf.locale.", "django.contrib.gis")
DJANGO_TOPS = ("django", "rest_framework")
DJANGO_APPS = (
    "admin admindocs auth contenttypes flatpages humanize messages redirects sessions sitemaps "
    "sites staticfiles syndication"
).split()


def standard_modules() -> Modules:
    tops = sorted(sys.stdlib_module_names - NOT_LIBRARIES)
    return dict(sorted(found for name in (*tops, *ALIASES) for found in _import_tree(name)))


def django_modules() -> Modules:
    import django
    from django.conf import settings

    apps = [f"django.contrib.{app}" for app in DJANGO_APPS]
    settings.configure(INSTALLED_APPS=[*apps, "rest_framework", "rest_framework.authtoken"])
    django.setup()
    return dict(sorted(found for name in DJANGO_TOPS for found in _import_tree(name)))


def _import_tree(name: str) -> Iterator[tuple[str, ModuleType]]:
    last = name.rpartition(".")[2]
    if last == "__main__" or not last.isidentifier() or name.startswith(LEFT_OUT):
        return
    try:
        module = importlib.import_module(name)
    except Exception:
        return  # It is for another platform, or needs a package that is not installed.
    yield name, module
    for child in pkgutil.iter_modules(vars(module).get("__path__", [])):
        yield from _import_tree(f"{name}.{child.name}")


def bindings(module: ModuleType) -> dict[str, object]:
    """A module's names, including those that its `__getattr__` makes on demand."""
    found = dict(vars(module))
    if hook := getattr(found.get("__getattr__"), "__code__", None):
        mentioned = [name for name in hook.co_consts if type(name) is str]
        for name in (*found.get("__all__", ()), *mentioned):
            with contextlib.suppress(Exception):
                found[name] = getattr(module, name)
    return dict(sorted(found.items()))
