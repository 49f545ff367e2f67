from sqlalchemy import Column, ForeignKey, Integer, String, create_engine, select
from sqlalchemy.ext.hybrid import hybrid_property
from sqlalchemy.orm import (
    DeclarativeBase,
    Mapped,
    Session,
    as_declarative,
    declarative_base,
    declared_attr,
    mapped_column,
    relationship,
    validates,
)


class Base(DeclarativeBase):
    pass


class Keyed:
    id: Mapped[int] = mapped_column(primary_key=True)
    version: Mapped[int]
    page_size = 20


class Owned:
    @declared_attr
    def owner_id(cls):
        return mapped_column(ForeignKey("person.id"))

    @declared_attr
    def owner(cls):
        return relationship("Person")


class Dated(Base):
    __abstract__ = True
    year = Column(Integer)


class Person(Keyed, Dated):
    __tablename__ = "person"
    __mapper_args__ = {"polymorphic_on": "kind", "polymorphic_identity": "person"}
    kind: Mapped[str]
    name: Mapped[str] = mapped_column(String(30))

    @validates("name")
    def check_name(self, key, value):
        return value

    @hybrid_property
    def label(self):
        return self.name


class Guest(Person):
    __mapper_args__ = {"polymorphic_identity": "guest"}
    nights: Mapped[int | None]


class Clerk(Person):
    __tablename__ = "clerk"
    __mapper_args__ = {"polymorphic_identity": "clerk"}
    id: Mapped[int] = mapped_column(ForeignKey("person.id"), primary_key=True)

    def __init__(self, name):
        self.name = name


class Parcel(Base, Keyed, Owned):
    __tablename__ = "parcel"
    version = None


class Named:
    @declared_attr.directive
    def __tablename__(cls):
        return cls.__name__.lower()

    def __init__(self, **fields):
        self.fresh = True
        super().__init__(**fields)


class Shelf(Named, Keyed, Base):
    pass


class Drawer(Shelf):
    id = mapped_column(ForeignKey("shelf.id"), primary_key=True)


class Common:
    id = Column(Integer, primary_key=True)


Model = declarative_base(cls=Common, name="Model")


class Author(Model):
    __tablename__ = "author"
    name = Column(String)
    books = relationship("Book", back_populates="author")


class Book(Model):
    __tablename__ = "book"
    author_id = Column(ForeignKey("author.id"))
    author = relationship(Author, back_populates="books")


class Novel(Book):
    hero = Column(String)


@as_declarative()
class Record:
    id = Column(Integer, primary_key=True)


class Loan(Record):
    __tablename__ = "loan"


engine = create_engine("sqlite://")
Model.metadata.create_all(engine)
with Session(engine) as session:
    session.scalars(select(Book).join(Author).where(Book.id == 1))
    session.query(Author).all()
