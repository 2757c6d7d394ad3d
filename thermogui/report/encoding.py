"""A report's parts as the data that its layout reads. Users' text reaches typst only in here, never as markup."""

import re
from collections.abc import Collection, Sequence
from hashlib import blake2s
from itertools import zip_longest
from typing import Any

from thermogui.base.progress import advance
from thermogui.presentation.answer import Answer
from thermogui.presentation.blocks import Chart, Diagram, Heading
from thermogui.presentation.drawing.sketch import Sketch
from thermogui.presentation.drawing.svg import svg_of
from thermogui.presentation.drawing.wrapping import BEFORE_A_UNIT
from thermogui.presentation.tables import Facts, Note, Sheet, Working
from thermogui.report.columns import column_widths
from thermogui.report.layout import HALF, WIDTH, Caption, Figure, Part, Row
from thermogui.units.amount import Amount
from thermogui.units.display import show_number, unit_of

Item = dict[str, Any]
_WITHIN_A_POINT = re.compile(r"(?<=;) (?=−?[\d.,]+\))")
_WITH_A_UNIT = re.compile(r"(.*\d) (\S*[/°]\S*)")
_TALLEST = 860
_USUAL_TALLEST = 260
"""A figure that does not fit leaves up to its own height empty, so only those that must are taller."""


class Encoded:
    """The items, and the files of their pictures."""

    def __init__(self, parts: Sequence[Part], done: float = 0, referring: Collection[str] = ()) -> None:
        """`done` is the share of the work to report meanwhile. The `referring` columns leave room for a §."""
        self._done, self._referring = done, referring
        self.files: dict[str, bytes] = {}
        self.items: list[Item] = []
        for part in _paired(parts):
            self.items.append(self._item(part, WIDTH))

    def _item(self, part: Part, width: float) -> Item:
        advance(self._done)
        match part:
            case Heading(text):
                return {"kind": "heading", "text": text}
            case Caption(text):
                return {"kind": "caption", "title": text}
            case Note(text, tone):
                return {"kind": "note", "text": _glued(text), "tone": tone}
            case Facts(title, items):
                return {
                    "kind": "facts",
                    "title": title,
                    "items": [(_glued(label), _glued(str(each))) for label, each in items],
                }
            case Working(title, steps):
                return {
                    "kind": "working",
                    "title": title,
                    "items": [(_glued(step.title), _glued(step.equation)) for step in steps],
                }
            case Sheet():
                return _sheet(part, width, self._referring)
            case Answer():
                return _answer(part)
            case Row(left, right):
                return {"kind": "row", "sides": [[self._item(each, HALF) for each in side] for side in (left, right)]}
            case Figure(diagram, own_width):
                return self._picture(diagram, own_width, diagram.height)
        height = min(part.height, max(part.least_height, _USUAL_TALLEST))
        return self._picture(part, HALF if part.half else width, height)

    def _picture(self, picture: Diagram | Chart, width: float, height: float) -> Item:
        keyed: list[str] = []
        if isinstance(picture, Diagram):
            picture.draw(sketch := Sketch(width, height, keyed=keyed))
            content = svg_of(sketch)
        else:
            from thermogui.presentation.drawing.render import render

            content = render(picture, "svg", width, height, on_screen=True)
        self.files[name := f"{blake2s(content, digest_size=8).hexdigest()}.svg"] = content
        key = "   ".join(f"({number})\N{NO-BREAK SPACE}{text}" for number, text in enumerate(keyed, 1))
        return {
            "kind": "picture",
            "title": picture.title,
            "file": name,
            "key": key,
            "width": width * min(1, _TALLEST / height),
        }


def _paired(parts: Sequence[Part]) -> list[Part]:
    """A picture of half the width goes beside the facts or the other half before it."""

    def is_half(part: Part) -> bool:
        return part.width <= HALF if isinstance(part, Figure) else isinstance(part, Diagram | Chart) and part.half

    paired: list[Part] = []
    for part, following in zip_longest(parts, parts[1:]):
        has_twin = following is not None and is_half(following)
        fits = is_half(part) and paired and (is_half(paired[-1]) or (isinstance(paired[-1], Facts) and not has_twin))
        paired.append(Row([paired.pop()], [part]) if fits else part)
    return paired


def _answer(answer: Answer) -> Item:
    def parted(value: Amount | str) -> tuple[str, str]:
        if isinstance(value, Amount) and str(value).endswith(unit := unit_of(value.quantity)):
            return show_number(value.value, value.quantity), unit
        found = _WITH_A_UNIT.fullmatch(str(value))
        return (found[1], found[2]) if found else (str(value), "")

    return {
        "kind": "answer",
        "figures": [(each.label, *parted(each.value)) for each in answer.figures],
        "badges": [(each.text, each.tone) for each in answer.badges],
    }


def _sheet(sheet: Sheet, room: float, referring: Collection[str]) -> Item:
    rows = [*sheet.rows, *([sheet.total] if sheet.total else [])]
    texts = [[_glued(column.text(cell)) for column, cell in zip(sheet.columns, row, strict=True)] for row in rows]
    titles, numeric = [_glued(each.title) for each in sheet.columns], [bool(each.quantity) for each in sheet.columns]
    units = [unit_of(each.quantity) if each.quantity else "" for each in sheet.columns]
    marks = [" §0.0" * (each.title in referring) for each in sheet.columns]
    measured = [[text + mark for text, mark in zip(row, marks, strict=True)] for row in texts]
    widths = column_widths(titles, units, measured, numeric, room)
    columns = [
        dict(zip(("title", "unit", "numeric", "width"), each, strict=True))
        for each in zip(titles, units, numeric, widths, strict=True)
    ]
    shrunk = min(1, room / sum(widths))
    return {
        "kind": "sheet",
        "title": sheet.title,
        "columns": columns,
        "rows": texts,
        "total": bool(sheet.total),
        "shrunk": shrunk,
        "share": min(1, sum(widths) / room),
    }


def _glued(text: str) -> str:
    """No line ends between a number and its unit, or between a point's coordinates."""
    return _WITHIN_A_POINT.sub("\N{NO-BREAK SPACE}", BEFORE_A_UNIT.sub("\N{NO-BREAK SPACE}", text))
