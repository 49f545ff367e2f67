from sqlalchemy import Column, ForeignKey, Integer, MetaData, String, Table
from sqlalchemy.orm import (
    DeclarativeBase,
    DeclarativeBaseNoMeta,
    Mapped,
    MappedAsDataclass,
    backref,
    configure_mappers,
    mapped_column,
    registry,
    relationship,
)


class Base(DeclarativeBase):
    metadata = MetaData()


class Team(Base):
    __table__ = Table("team", Base.metadata, Column("id", Integer, primary_key=True))


class Player(Base):
    __tablename__ = "player"
    id = Column(Integer, primary_key=True)
    team_id = Column(ForeignKey("team.id"))
    team = relationship(Team, backref=backref("players"))


class Coach(Base):
    __tablename__ = "coach"
    id = Column(Integer, primary_key=True)
    player_id = Column(ForeignKey("player.id"))
    player = relationship(Player, backref="coaches")


Player.nick = Column(String)


class DataBase(MappedAsDataclass, DeclarativeBase, kw_only=True):
    pass


class Note(DataBase):
    __tablename__ = "note"
    id: Mapped[int] = mapped_column(primary_key=True, init=False)
    text: Mapped[str] = mapped_column(default="")


class Bare(DeclarativeBaseNoMeta):
    pass


class Tag(Bare):
    __tablename__ = "tag"
    id: Mapped[int] = mapped_column(primary_key=True)


mappers = registry()


@mappers.mapped
class Flag:
    __tablename__ = "flag"
    id: Mapped[int] = mapped_column(primary_key=True)


configure_mappers()
