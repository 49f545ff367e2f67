"""Chooses where a name most likely comes from, when a snippet uses it without an import."""

import re
from collections import defaultdict

from modules import ModuleFacts
from refs import module_of

# A module and the name in it, or a module alone.
Home = list[str]

# Where several export one class, the first is its home.
WIDELY_USED = """
    abc enum collections collections.abc typing dataclasses functools contextlib types threading
    concurrent.futures queue unittest unittest.mock argparse configparser logging logging.handlers
    http.server socketserver html.parser json io pathlib string weakref tkinter
    django.views.generic django.views.generic.base django.views.generic.dates
    django.views.generic.detail django.views.generic.edit django.views.generic.list
    django.contrib.auth.base_user
    django.contrib.auth.mixins django.contrib.auth.views django.contrib.auth.models
    django.contrib.auth.forms django.contrib.auth.backends django.contrib.auth.admin
    django.contrib.messages.views django.contrib.admin django.apps django.db.models django.forms
    django.http django.test django.core.management.base django.utils.deprecation
    rest_framework.views rest_framework.generics rest_framework.viewsets rest_framework.mixins
    rest_framework.serializers rest_framework.permissions rest_framework.pagination
    rest_framework.authentication rest_framework.exceptions rest_framework.filters
    rest_framework.renderers rest_framework.throttling rest_framework.test
    PySide6.QtCore PySide6.QtGui PySide6.QtWidgets sklearn.base
""".split()

# Any other class needs a name of several words, as people call their own classes `Handler`.
ONE_WORD_CLASSES = frozenset(
    """
    ABC Any Awaitable Callable Enum Flag Generic Hashable Iterable Iterator Mapping Protocol
    Reversible Sequence Serializer Sized Thread Tk Toplevel Union View defaultdict deque
    """.split()
)
# Names of several words that are as likely the user's own, or another library's.
TOO_COMMON = frozenset(
    """
    BaseForm BaseServer BaseRenderer BaseSerializer BaseConstraint FileType
    HttpRequest HttpResponse LabelFrame LogRecord ModelBase UserManager UserAdmin
    ValidationError NotFound ParseError PermissionDenied CommandError GroupManager
    BaseBackend BaseWidget EventType FileHandler PriorityQueue TestResult TextInput UserList
    """.split()
)
HELPERS = {
    "abc": "abstractclassmethod abstractmethod abstractproperty abstractstaticmethod",
    "collections": "namedtuple",
    "contextlib": "asynccontextmanager contextmanager",
    "dataclasses": "KW_ONLY dataclass field make_dataclass",
    "enum": "auto unique",
    "functools": """cached_property lru_cache partialmethod singledispatchmethod total_ordering
        wraps""",
    "typing": """Annotated ClassVar DefaultDict Deque Dict Final FrozenSet List Literal NamedTuple
        Optional Self TYPE_CHECKING Tuple Type TypedDict final overload override
        runtime_checkable""",
    "django.contrib": "admin",
    "django.db": "migrations models",
    "django.views": "generic",
    "django": "forms",
    "rest_framework": "generics mixins permissions serializers viewsets",
    "tkinter": "ttk",
    "flask": "Flask",
    "flask.views": "MethodView",
    "pydantic": "BaseModel ConfigDict RootModel computed_field field_validator model_validator",
    "PySide6": "QtCore QtGui QtWidgets",
    "sqlalchemy.orm": """DeclarativeBase Mapped MappedAsDataclass declarative_base declared_attr
        mapped_column""",
    "sqlalchemy.types": "TypeDecorator",
    "torch": "nn",
}
MODULES = """
    abc argparse ast asyncio collections configparser contextlib ctypes dataclasses datetime enum
    functools io json logging multiprocessing numbers pathlib socketserver sys threading tkinter
    types typing unittest weakref
    attrs pydantic sqlalchemy torch
""".split()
SEVERAL_WORDS = re.compile(r"[A-Z]\w*[A-Z][a-z]\w*|[A-Z][a-z]+[A-Z]\w*")


def choose_homes(modules: dict[str, ModuleFacts]) -> dict[str, Home]:
    homes = _class_homes(modules) | {name: [name] for name in MODULES} | {"tk": ["tkinter"]}
    for module, names in HELPERS.items():
        homes |= {name: [module, name] for name in names.split()}
    return dict(sorted(homes.items()))


def _class_homes(modules: dict[str, ModuleFacts]) -> dict[str, Home]:
    candidates: defaultdict[str, dict[str, str]] = defaultdict(dict)
    for module in WIDELY_USED:
        for name, ref in exported_classes(module, modules[module]).items():
            candidates[name].setdefault(ref, module)
    return {
        name: [*places.values(), name]
        for name, places in candidates.items()
        if len(places) == 1 and _is_distinctive(name) and name not in modules["builtins"].names
    }


def _is_distinctive(name: str) -> bool:
    is_specific = name not in TOO_COMMON and bool(SEVERAL_WORDS.fullmatch(name))
    return is_specific or name in ONE_WORD_CLASSES


def exported_classes(module: str, facts: ModuleFacts) -> dict[str, str]:
    """The classes that a module offers, without those that it imports for its own use."""

    def is_exported(name: str, ref: str) -> bool:
        if facts.exports is not None:
            return name in facts.exports
        return f"{module_of(ref).lstrip('_')}.".startswith(f"{module}.")

    return {
        name: entry["class"]
        for name, entry in facts.names.items()
        if "class" in entry and is_exported(name, entry["class"])
    }
