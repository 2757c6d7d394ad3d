"""The cells of an XLSX file."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from thermogui.base.errors import InputError, quote
from thermogui.base.language import tr
from thermogui.base.progress import Cancelled, advance
from thermogui.exchange.sheets.grid import MAX_BYTES, Grid, Unusable, Value, filled_rows, tidy_text

_MAX_CELLS = 3_000_000
"""Empty ones too: a few bytes can name a cell a million rows away."""
_MAX_WORKSHEETS = 200


def read_workbook(content: bytes, file: str) -> list[Grid]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            # No member gives more than its declared size.
            if sum(member.file_size for member in archive.infolist()) > MAX_BYTES:
                raise InputError(
                    tr("{file} unpacks to more than the limit of {size} MB.", file=file, size=MAX_BYTES // 10**6)
                )
        with warnings.catch_warnings(action="ignore"):
            return list(_Reader(content, file).grids())
    except (InputError, Cancelled):
        raise
    except Exception as error:  # openpyxl passes on whatever a damaged part makes it meet.
        raise InputError(tr("{file} is damaged, or no XLSX workbook. Save it as XLSX or CSV.", file=file)) from error


class _Reader:
    def __init__(self, content: bytes, file: str) -> None:
        from openpyxl import load_workbook

        self._file, self._cells = file, 0
        # Only the second reading tells an empty cell from a formula that was never calculated.
        self._values, self._formulas = (
            load_workbook(io.BytesIO(content), read_only=True, data_only=calculated, keep_links=False).worksheets
            for calculated in (True, False)
        )

    def grids(self) -> Iterator[Grid]:
        if len(self._values) > _MAX_WORKSHEETS:
            raise InputError(tr("{file} has more than {limit} worksheets.", file=self._file, limit=_MAX_WORKSHEETS))
        for index, sheet in enumerate(self._values):
            yield Grid(self._file, filled_rows(self._lines(index), self._file), sheet.title)

    def _lines(self, index: int) -> Iterator[list[Value]]:
        sheets: tuple[Any, ...] = self._values[index], self._formulas[index]
        for sheet in sheets:
            # Some programs declare a size that leaves cells out.
            sheet.reset_dimensions()
        for cells, formulas in zip(*(sheet.iter_rows() for sheet in sheets), strict=True):
            self._cells += len(cells) + 1
            if self._cells > _MAX_CELLS:
                raise InputError(tr("{file} has more than {limit} cells.", file=self._file, limit=_MAX_CELLS))
            if cells:
                advance(index / len(self._values))
            yield list(map(_value, cells, formulas))


def _value(cell: Any, formula: Any) -> Value:
    if cell.value is None:
        if formula.data_type == "f" and cell.data_type != "str":
            return Unusable(tr("The formula has no stored result. Open the file in a spreadsheet and save it."))
        return ""
    if cell.data_type == "e":
        return Unusable(tr("The cell holds the error {value}.", value=quote(cell.value)))
    if cell.data_type == "d":
        return Unusable(tr("The spreadsheet has made a date of this cell. Type it again as a number."))
    if cell.data_type == "n":
        return float(cell.value)
    return tidy_text(str(cell.value))
