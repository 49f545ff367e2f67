from functools import cached_property
from typing import ClassVar, Generic, Optional, TypeVar

from pydantic import (
    BaseModel,
    ConfigDict,
    Field,
    PrivateAttr,
    RootModel,
    computed_field,
    field_serializer,
    field_validator,
    model_validator,
)

T = TypeVar("T")


class Named(BaseModel):
    name: str = "unnamed"
    nick: Optional[str] = Field(default=None, max_length=9)
    kind: ClassVar[str] = "named"

    @field_validator("name")
    @classmethod
    def strip(cls, value):
        return value.strip()

    @model_validator(mode="after")
    def check(self):
        return self

    @field_serializer("name")
    def shout(self, value):
        return value.upper()

    @computed_field
    @property
    def initial(self) -> str:
        return self.name[0]

    @cached_property
    def _length(self):
        return len(self.name)


class Customer(Named):
    kind = "customer"
    visits: int
    _seen: list = PrivateAttr(default_factory=list)
    _count = 0

    def model_post_init(self, context):
        self._count = 1


class Regular(Customer, frozen=True, extra="forbid"):
    name: str = "regular"


class Fixed(BaseModel):
    model_config = ConfigDict(frozen=True)
    _token: str


class StillFixed(Fixed):
    pass


class OldStyle(BaseModel):
    class Config:
        frozen = True


class Dated:
    year: int = 2000
    month = Field(default=1)


class Entry(Dated, BaseModel):
    text: str

    def __init__(self, **data):
        super().__init__(**data)

    def __eq__(self, other):
        return self is other


class Page(BaseModel, Generic[T]):
    items: list[T] = []


class Numbers(Page[int]):
    total: int = 0


class Counted(Page[int]):
    count: int = 0


class Both(Numbers, Counted):
    pass


class Linked(Page[T], Generic[T]):
    after: str = ""


class Names(RootModel[list[str]]):
    def __iter__(self):
        return iter(self.root)


class Scores(RootModel):
    root: dict[str, int]


class Registered(BaseModel):
    @classmethod
    def __pydantic_init_subclass__(cls, **keywords):
        cls.__label__ = cls.__name__


class Plugin(Registered):
    pass


Customer(visits=1).visits
{Regular(visits=2)}
