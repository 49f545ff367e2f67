"""Says which libraries have a pack, and which of their classes it keeps."""

from dataclasses import dataclass, field

EVERY = r"[A-Za-z]\w*"
NONE = ""


@dataclass(frozen=True)
class Pack:
    """A library, by the name under which it is distributed."""

    title: str
    tops: tuple[str, ...]
    # For each module, a pattern for the names of the classes to keep. Empty to keep the whole.
    kept: dict[str, str] = field(default_factory=dict)
    # Packages that wrap the same classes, and are taken to have the same facts.
    borrowers: tuple[str, ...] = ()


def _any_of(names: str) -> str:
    return "|".join(names.split())


QT_CORE = _any_of(r"""
    QObject QThread QThreadPool QRunnable QTimer QEvent QCoreApplication QSettings QProcess
    QIODevice QBuffer QFile QFileSystemWatcher QMimeData QTranslator Q\w+Model Q\w+Animation
    Q\w+AnimationGroup Signal Slot Property
""")
QT_GUI = _any_of(r"""
    QGuiApplication QWindow QAction QActionGroup QShortcut Q\w*Validator QSyntaxHighlighter
    QStandardItem QStandardItemModel QTextDocument QTextBlockUserData QUndoCommand QUndoStack
    QIconEngine QDrag
""")
# All but the value classes, which hold the options of a style, an event or a gesture.
QT_WIDGETS = r"(?!QStyleOption|QStyleHint|QScroller|QRhi|QAccessible|\w+(Event|Gesture)$)Q\w+"

PACKS = (
    Pack("Django", ("django",)),
    Pack("djangorestframework", ("rest_framework",)),
    Pack("attrs", ("attr", "attrs"), {"attr": EVERY, "attrs": EVERY}),
    Pack(
        "pydantic",
        ("pydantic",),
        {
            "pydantic": _any_of(r"""
                BaseModel RootModel ConfigDict BaseConfig TypeAdapter Secret SecretStr SecretBytes
                AnyUrl AnyHttpUrl HttpUrl EmailStr
            """),
            "pydantic.dataclasses": NONE,
            "pydantic.fields": "FieldInfo|ModelPrivateAttr|ComputedFieldInfo",
            "pydantic.functional_serializers": NONE,
            "pydantic.functional_validators": NONE,
            "pydantic.json_schema": "GenerateJsonSchema",
        },
    ),
    Pack(
        "SQLAlchemy",
        ("sqlalchemy",),
        {
            "sqlalchemy": "Column|Table|MetaData|ForeignKey|Index|(Check|Unique)Constraint",
            "sqlalchemy.ext.asyncio": "AsyncAttrs|AsyncSession",
            "sqlalchemy.ext.associationproxy": NONE,
            "sqlalchemy.ext.declarative": r"\w*ConcreteBase|DeferredReflection",
            "sqlalchemy.ext.hybrid": "hybrid_property|hybrid_method|Comparator",
            "sqlalchemy.ext.mutable": r"Mutable\w*",
            "sqlalchemy.orm": _any_of(r"""
                Declarative\w+ MappedAsDataclass Mapped MappedColumn WriteOnlyMapped DynamicMapped
                Relationship InstrumentedAttribute declared_attr registry Session Query
            """),
            "sqlalchemy.schema": NONE,
            "sqlalchemy.sql.expression": "FunctionElement|ColumnElement",
            "sqlalchemy.types": EVERY,
        },
    ),
    Pack(
        "Flask",
        ("flask",),
        {
            "flask": "Flask|Blueprint|Config|Request|Response",
            "flask.json.provider": r"\w*JSONProvider",
            "flask.sessions": r"\w*Session\w*",
            "flask.views": r"\w*View",
        },
    ),
    Pack(
        "scikit-learn",
        ("sklearn",),
        {
            "sklearn.base": r"BaseEstimator|\w+Mixin",
            "sklearn.feature_selection": "SelectorMixin",
            "sklearn.model_selection": "BaseCrossValidator",
            "sklearn.pipeline": "Pipeline|FeatureUnion",
        },
    ),
    Pack(
        "torch",
        ("torch",),
        {
            "torch.autograd": "Function",
            "torch.nn": r"(?!Parameter$|Buffer$|Uninitialized)[A-Z]\w*",
            "torch.optim": "Optimizer",
            "torch.utils.data": "Dataset|IterableDataset|Sampler|DataLoader",
        },
    ),
    Pack(
        "PySide6",
        ("PySide6",),
        {"PySide6.QtCore": QT_CORE, "PySide6.QtGui": QT_GUI, "PySide6.QtWidgets": QT_WIDGETS},
        borrowers=("PyQt5", "PyQt6", "PySide2"),
    ),
)
