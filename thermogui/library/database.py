"""Access to SQLite. SQLAlchemy loads on first use: a saved project opens without the library."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from thermogui.base.locations import DATA

if TYPE_CHECKING:
    from sqlalchemy import Engine

BUILT_IN = DATA / "materials.db"
Row = Mapping[str, Any]


def engine(path: Path, *, read_only: bool = False) -> "Engine":
    import sqlite3

    import sqlalchemy as sql

    address = path.absolute().as_uri() + ("?mode=ro" if read_only else "")
    return sql.create_engine("sqlite://", creator=lambda: sqlite3.connect(address, uri=True), poolclass=sql.NullPool)


@cache
def rows(table: str) -> tuple[Row, ...]:
    """All of a built-in table, in the order of its CSV file. An empty cell is None."""
    import sqlalchemy as sql

    query = sql.select(sql.text("*")).select_from(sql.table(table)).order_by(sql.column("rowid"))
    with engine(BUILT_IN, read_only=True).connect() as connection:
        return tuple(dict(row) for row in connection.execute(query).mappings())


@cache
def by_key(table: str) -> Mapping[str, Row]:
    return {row["key"]: row for row in rows(table)}


def source_title(key: str | None) -> str:
    """The title of a row's source."""
    return str(by_key("sources")[key]["title"]) if key else ""
