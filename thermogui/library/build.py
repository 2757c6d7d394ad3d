"""Builds materials.db from resources/library: `python -m thermogui.library.build`.

Each CSV file becomes a table of its own name, and the TOML files together the table `constructions`.
"""

import csv
import json
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import sqlalchemy as sql

from thermogui.base.locations import resource
from thermogui.library.database import BUILT_IN, engine

# Station numbers begin with zeros.
_TEXT_COLUMNS = {"wmo", "zone"}


def build(path: Path) -> None:
    tables = {file.stem: _csv_rows(file) for file in sorted(resource("library").glob("*.csv"))}
    tables["constructions"] = list(_construction_rows())
    path.unlink(missing_ok=True)
    with engine(path).begin() as connection:
        for name, rows in tables.items():
            columns = [sql.Column(column, _type_of(column, rows), primary_key=column == "key") for column in rows[0]]
            table = sql.Table(name, sql.MetaData(), *columns)
            table.create(connection)
            connection.execute(table.insert(), rows)


def _csv_rows(file: Path) -> list[dict[str, Any]]:
    with file.open(encoding="utf-8", newline="") as lines:
        return [{column: cell or None for column, cell in row.items()} for row in csv.DictReader(lines)]


def _type_of(column: str, rows: list[dict[str, Any]]) -> Any:
    try:
        for row in rows:
            float(row[column] or 0)
    except ValueError:
        return sql.Text
    return sql.Text if column in _TEXT_COLUMNS else sql.Float


def _construction_rows() -> Iterator[dict[str, Any]]:
    for file in sorted(resource("library").glob("*.toml")):
        for table, entries in tomllib.loads(file.read_text(encoding="utf-8")).items():
            for key, entry in entries.items():
                yield {
                    "key": key,
                    "kind": table,
                    "name_en": entry.pop("name"),
                    "name_fr": entry.pop("name_fr"),
                    "category": entry.pop("category"),
                    "body": json.dumps(entry, ensure_ascii=False),
                }


if __name__ == "__main__":
    build(BUILT_IN)
