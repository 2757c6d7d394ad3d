"""A detail's flanking elements as dimension lines and as a table."""

from thermogui.analysis.bridges.details import DetailResult
from thermogui.base.language import tr
from thermogui.physics.plane import Bounds
from thermogui.physics.plans.noding import seen_from
from thermogui.presentation.drawing.label_room import LabelRoom
from thermogui.presentation.drawing.lengths import draw_length
from thermogui.presentation.drawing.view import View
from thermogui.presentation.tables import Cell, Column, Sheet
from thermogui.units import quantities as q

_ASIDE = 14
"""In pixels, from the face."""


def draw_flanks(room: LabelRoom, view: View, window: Bounds, result: DetailResult, colour: str | None = None) -> None:
    """Draw the lengths that ψ rests on, where they are in view."""
    for flank in result.found:
        for run, other in ((flank.inner, flank.outer), (flank.outer, flank.inner)):
            span = (run.start[0], run.start[1]), (run.end[0], run.end[1])
            if run.length and all(window[0] <= x <= window[2] and window[1] <= y <= window[3] for x, y in span):
                is_solid_left = seen_from(span, (other.start[0], other.start[1]))[1] > 0
                draw_length(room, view, span, -_ASIDE if is_solid_left else _ASIDE, colour, q.THICKNESS)


def flank_sheets(result: DetailResult) -> list[Sheet]:
    """None for a 3D detail, or one that has no ψ."""
    if result.detail.dimensions == 3 or result.lacking:
        return []
    columns = (
        Column(tr("Element")),
        Column("U", q.U_VALUE),
        Column(tr("Inner length"), q.LENGTH),
        Column(tr("Outer length"), q.LENGTH),
    )
    rows: list[list[Cell]] = [
        [each.name or tr("Element {number}", number=number), each.u, each.inner, each.outer]
        for number, each in enumerate(result.flanks, 1)
    ]
    return [Sheet(tr("Flanking elements"), columns, rows)]
