"""Builds materials.db from resources/library: `python -m thermogui.library.build`."""

import csv
import json
import tomllib
from collections.abc import Iterator, Mapping
from math import sqrt
from pathlib import Path
from typing import Any

from sqlalchemy import Double, insert
from sqlalchemy.orm import Session

from thermogui.base.language import LANGUAGES, language
from thermogui.base.locations import resource
from thermogui.library import built_in
from thermogui.library.database import BUILT_IN
from thermogui.library.measure_stock import STOCK_FILE
from thermogui.library.measures import measures
from thermogui.library.panes import named_pane
from thermogui.library.storage import reference_tables as reference
from thermogui.library.storage.columns import Base
from thermogui.library.storage.connection import create_tables, transaction
from thermogui.library.storage.entry_tables import CitationRow, ConstructionRow, FilmRow, GlazingRow, MaterialRow
from thermogui.library.storage.records import add_constructions
from thermogui.model.project import Project
from thermogui.model.schema.record import Named

Cells = dict[str, Any]
_AS_IN_THEIR_FILES = (
    reference.SourceRow,
    reference.FamilyRow,
    reference.FrameRow,
    reference.SpacerRow,
    reference.JunctionRow,
    reference.FuelRow,
    reference.LimitRow,
    reference.HouseTypeRow,
)
_MONTHLY = {"temperature_c": "t", "humidity_percent": "rh", "radiation_kwh_m2": "ghi"}


def build(path: Path) -> None:
    path.unlink(missing_ok=True)
    with transaction(path, writing=True) as session:
        create_tables(session)
        for table in _AS_IN_THEIR_FILES:
            _insert(session, table, _read_csv(table.__tablename__))
        _insert(session, reference.SearchWordRow, list(_search_words()))
        climates = _read_csv("climates")
        months = [_take_month(climate, month) for climate in climates for month in range(1, 13)]
        _insert(session, reference.ClimateRow, climates)
        _insert(session, reference.ClimateMonthRow, months)
        _insert(session, FilmRow, list(map(_film, _read_csv("films"))))
        titles = {cells["key"]: cells["title"] for cells in _read_csv("sources")}
        materials = {cells["key"]: _material(cells, titles) for cells in _read_csv("materials")}
        session.add_all(materials.values())
        session.add_all(list(_constructions(materials)))


def measure_stock() -> Cells:
    """Return what the measures name of the built library, in English, with its names in each language."""
    stock: Cells = {"materials": {}, "glazings": {}, "windows": {}}
    for code in sorted(LANGUAGES, key=lambda each: each != "en"):
        with language.using(code):
            for table, key, record in _named_by_measures():
                entry = stock[table].setdefault(key, {"data": record.to_data(), "names": {}})
                entry["names"][f"name_{code}"] = record.name
    return stock


def _named_by_measures() -> Iterator[tuple[str, str, Named]]:
    for measure in measures().values():
        for layer in measure.layers:
            yield "materials", layer.material, built_in.materials()[layer.material].record
        if measure.construction:
            source = built_in.constructions()[measure.construction].record
            yield from ((table, *entry) for table in ("glazings", "windows") for entry in source.table(table).items())


def _read_csv(name: str) -> list[Cells]:
    with resource("library", f"{name}.csv").open(encoding="utf-8", newline="") as lines:
        return [{column: cell or None for column, cell in row.items()} for row in csv.DictReader(lines)]


def _typed(table: type[Base], cells: Cells) -> Cells:
    """Raises KeyError for a cell that the table has no column for."""
    columns = table.__table__.columns
    return {
        name: float(cell) if isinstance(columns[name].type, Double) and cell else cell for name, cell in cells.items()
    }


def _insert(session: Session, table: type[Base], rows: list[Cells]) -> None:
    session.execute(insert(table), [_typed(table, cells) for cells in rows])


def _search_words() -> Iterator[Cells]:
    for cells in _read_csv("search_words"):
        for word in cells["words"].split(";"):
            for rank, pattern in enumerate(cells["keys"].split()):
                yield {"word": word, "rank": rank, "key_pattern": pattern}


def _take_month(climate: Cells, month: int) -> Cells:
    """One month's cells, which leave the climate's."""
    figures = {column: climate.pop(f"{prefix}{month:02}") for column, prefix in _MONTHLY.items()}
    return {"climate": climate["key"], "month": month, **figures}


def _film(cells: Cells) -> Cells:
    cells |= {"name": cells.pop("name_en"), "category": cells.pop("kind")}
    if cells["h_min_w_m2k"]:
        cells["h_w_m2k"] = f"{sqrt(float(cells['h_min_w_m2k']) * float(cells['h_max_w_m2k'])):.2g}"
    # The file has both h and R, but one is rounded from the other. ISO 6946 states R.
    return cells | {"h_w_m2k" if cells["family"] == "ISO 6946" else "r_m2k_w": None}


def _material(cells: Cells, titles: Mapping[str, str]) -> MaterialRow:
    cited = [cells.pop("source"), cells.pop("source2"), *(cells.pop("other_sources") or "").split(";")]
    millimetres = cells.pop("typical_thickness_mm")
    cells |= {
        "name": cells.pop("name_en"),
        "source": titles[cited[0]],
        "typical_thickness_m": millimetres and float(millimetres) / 1000,
        "common": cells["common"] == "1",
        "guessed": False,
    }
    citations = [CitationRow(position=position, source=key) for position, key in enumerate(filter(None, cited), 1)]
    return MaterialRow(**_typed(MaterialRow, cells), citations=citations)


def _constructions(materials: Mapping[str, MaterialRow]) -> Iterator[ConstructionRow]:
    """A window must follow the glazing that it names."""
    glazings: dict[str, GlazingRow] = {}
    for file in sorted(resource("library").glob("*.toml")):
        for table, entries in tomllib.loads(file.read_text(encoding="utf-8")).items():
            for key, entry in entries.items():
                labels = {label: entry.pop(label) for label in list(entry) if label.startswith(("name_", "category"))}
                if "panes" in entry:
                    entry["panes"] = list(map(named_pane, entry["panes"]))
                row = ConstructionRow(key=key, name=entry["name"], **labels)
                add_constructions(row, Project.read({table: {key: entry}}), materials, glazings)
                yield row


if __name__ == "__main__":
    build(BUILT_IN)
    STOCK_FILE.write_text(json.dumps(measure_stock(), ensure_ascii=False, indent=1) + "\n", encoding="utf-8")
