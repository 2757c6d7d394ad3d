"""Named bars, one under the other, each made of coloured parts."""

from collections.abc import Mapping, Sequence
from functools import partial

from thermogui.base.errors import Place
from thermogui.base.frozen import Frozen
from thermogui.presentation.blocks import Diagram
from thermogui.presentation.drawing.scales import GAP, MARGIN, SMALL, TIGHT, WIDE
from thermogui.presentation.drawing.sketch import Sketch
from thermogui.presentation.drawing.style import text_width
from thermogui.presentation.drawing.wrapping import LEADING, wrapped

Key = tuple[str, str]
"""A label and its colour."""
_ROW, _TALLEST_ROW, _SWATCH, _WIDEST = 30, 56, 14, 1100
_PART_NAME = 9


class Bar(Frozen):
    name: str
    parts: Sequence[tuple[float, Key]]
    """Negative ones lie to the left of the zero line."""
    figure: str
    place: Place

    def reach(self, sign: int) -> float:
        return sum(abs(size) for size, _ in self.parts if size * sign > 0)


def bar_diagram(title: str, bars: Sequence[Bar]) -> Diagram:
    height = _ROW * len(bars) + 2 * WIDE
    return Diagram(title, partial(_draw, bars), height, height - TIGHT * len(bars))


def draw_legend(
    sketch: Sketch, keys: Sequence[Key], left: float, top: float, right: float, lines: Mapping[str, bool] | None = None
) -> float:
    """Return the bottom of its last line. `lines` has the labels that stand for lines, and whether each is dashed."""
    x, y = left, top + GAP
    for label, colour in keys:
        width = _SWATCH + TIGHT + text_width(label, SMALL)
        if x > left and x + width > right:
            x, y = left, y + 2 * GAP
        if lines and label in lines:
            sketch.line(((x, y), (x + _SWATCH, y)), colour, 1.8, dashed=lines[label])
        else:
            sketch.series_box(x, y - 6, _SWATCH, 12, colour)
        sketch.text(x + _SWATCH + TIGHT, y, label, size=SMALL, colour=sketch.palette.muted, align="left")
        x += width + MARGIN
    return y + GAP if keys else top


def _name_part(sketch: Sketch, label: str, x: float, y: float, room: float) -> None:
    if (width := text_width(label, _PART_NAME) + TIGHT) < room - TIGHT:
        sketch.box(x - width / 2, y - 5.5, width, 11, sketch.palette.paper, opacity=0.85)
        sketch.text(x, y, label, size=_PART_NAME)


def _draw(bars: Sequence[Bar], sketch: Sketch) -> None:
    if not bars:
        return
    palette, end = sketch.palette, min(sketch.width, _WIDEST) - MARGIN
    keys = list(dict.fromkeys(key for bar in bars for size, key in bar.parts if size and key[0]))
    top = draw_legend(sketch, keys, MARGIN, GAP, end) + TIGHT
    pitch = min((sketch.height - top - TIGHT) / len(bars), _TALLEST_ROW)
    names = min(max(text_width(bar.name, SMALL) for bar in bars) + 1, 0.36 * end)
    left, right = 2 * MARGIN + names, end - GAP - max(text_width(bar.figure, SMALL, True) for bar in bars)
    behind, ahead = (max(bar.reach(sign) for bar in bars) for sign in (-1, 1))
    scale = max(right - left, 1) / (behind + ahead or 1)
    zero = left + behind * scale
    for index, bar in enumerate(bars):
        y = top + pitch * (index + 0.5)
        if sketch.link(0, y - pitch / 2, sketch.width, pitch, bar.place):
            sketch.box(0, y - pitch / 2, sketch.width, pitch, palette.accent, opacity=0.12)
        lines = wrapped(bar.name, names)
        # Lines beyond those that fit join the last, which is then cut.
        most = max(int(pitch // LEADING), 1)
        lines = lines if len(lines) <= most else (*lines[: most - 1], " ".join(lines[most - 1 :]))
        for number, line in enumerate(lines):
            sketch.text(
                MARGIN, y + LEADING * (number - (len(lines) - 1) / 2), line, size=SMALL, align="left", room=names
            )
        ends = {True: zero, False: zero}
        for size, (label, colour) in bar.parts:
            if size:
                sketch.series_box(ends[size > 0], y - 0.3 * pitch, size * scale, 0.6 * pitch, colour, palette.paper)
                if sketch.is_paper and len(keys) > 1:
                    _name_part(sketch, label, ends[size > 0] + size * scale / 2, y, abs(size) * scale)
                ends[size > 0] += size * scale
        sketch.text(ends[True] + GAP, y, bar.figure, size=SMALL, align="left", bold=True)
