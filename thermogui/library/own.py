"""The user's own entries, in a SQLite file of their own."""

import json
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from thermogui.base.errors import InputError
from thermogui.base.language import tr
from thermogui.base.locations import home
from thermogui.library.database import engine
from thermogui.library.entries import ConstructionEntry, Entry, FilmEntry, MaterialEntry
from thermogui.model.films import Film
from thermogui.model.integrity import check
from thermogui.model.materials import Material
from thermogui.model.project import Project

if TYPE_CHECKING:
    from sqlalchemy import Connection, Table

SCHEMA_VERSION = 1
E = TypeVar("E", bound=Entry[Any])
_KINDS: dict[type[Entry[Any]], str] = {
    MaterialEntry: "material",
    FilmEntry: "film",
    ConstructionEntry: "construction",
}


def path() -> Path:
    return home() / "library.db"


def load(kind: type[E]) -> dict[str, E]:
    """The user's entries of one kind. Raises InputError if the file is damaged, and leaves it as it is."""
    if not path().exists():
        return {}
    with _transaction() as connection:
        stored = connection.execute(_table().select().where(_table().c.kind == _KINDS[kind])).all()
        return {row.key: _entry(kind, row) for row in stored}


def store(entries: Iterable[Entry[Any]]) -> None:
    """Add or replace entries by key: all of them or, on an error, none."""
    with _transaction() as connection:
        for entry in entries:
            connection.execute(
                _table().insert().prefix_with("OR REPLACE"),
                {
                    "kind": _KINDS[type(entry)],
                    "key": entry.key,
                    "category": entry.category,
                    "thickness": entry.thickness if isinstance(entry, MaterialEntry) else None,
                    "body": json.dumps(entry.record.to_data()),
                },
            )


def delete(entry: Entry[Any]) -> None:
    columns = _table().c
    with _transaction() as connection:
        connection.execute(_table().delete().where(columns.kind == _KINDS[type(entry)], columns.key == entry.key))


def _entry(kind: type[E], row: Any) -> E:
    data = json.loads(row.body)
    fields: dict[str, Any] = {"key": row.key, "category": row.category, "own": True, "common": True}
    if kind is MaterialEntry:
        material = Material.read(data)
        fields |= {"record": material, "thickness": row.thickness, "category": material.family}
        fields["sources"] = dict.fromkeys(data, material.source)
    else:
        fields["record"] = Film.read(data) if kind is FilmEntry else check(Project.read(data))
    return kind(**fields)


@cache
def _table() -> "Table":
    import sqlalchemy as sql

    return sql.Table(
        "entries",
        sql.MetaData(),
        sql.Column("kind", sql.Text, primary_key=True),
        sql.Column("key", sql.Text, primary_key=True),
        sql.Column("category", sql.Text, nullable=False),
        sql.Column("thickness", sql.Float),
        sql.Column("body", sql.Text, nullable=False),
    )


@contextmanager
def _transaction() -> Iterator["Connection"]:
    import sqlalchemy as sql

    try:
        path().parent.mkdir(parents=True, exist_ok=True)
        with engine(path()).begin() as connection:
            version = connection.exec_driver_sql("PRAGMA user_version").scalar_one()
            if version > SCHEMA_VERSION:
                raise InputError(tr("it comes from a later release"))
            if version == 0:
                connection.execute(sql.schema.CreateTable(_table(), if_not_exists=True))
                connection.exec_driver_sql(f"PRAGMA user_version = {SCHEMA_VERSION}")
            yield connection
    except (sql.exc.SQLAlchemyError, OSError, ValueError, TypeError) as error:
        cause = getattr(error, "orig", error)
        raise InputError(
            tr("Your library {file} cannot be used: {cause}. It was not changed.", file=path(), cause=cause)
        ) from error
