"""Access to SQLite. The built-in tables are read without SQLAlchemy, whose import would be a quarter of the start."""

import sqlite3
from collections.abc import Mapping
from contextlib import closing
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from thermogui.base.locations import DATA

if TYPE_CHECKING:
    from sqlalchemy import Engine

BUILT_IN = DATA / "materials.db"
Row = Mapping[str, Any]


def engine(path: Path) -> "Engine":
    import sqlalchemy as sql

    return sql.create_engine("sqlite://", creator=lambda: sqlite3.connect(path), poolclass=sql.NullPool)


@cache
def rows(table: str) -> tuple[Row, ...]:
    """All of a built-in table, in the order of its CSV file. An empty cell is None."""
    with closing(sqlite3.connect(f"{BUILT_IN.absolute().as_uri()}?mode=ro", uri=True)) as connection:
        connection.row_factory = sqlite3.Row
        return tuple(map(dict, connection.execute(f'SELECT * FROM "{table}" ORDER BY rowid')))


@cache
def by_key(table: str) -> Mapping[str, Row]:
    return {row["key"]: row for row in rows(table)}


def source_title(key: str | None) -> str:
    """The title of a row's source."""
    return str(by_key("sources")[key]["title"]) if key else ""
