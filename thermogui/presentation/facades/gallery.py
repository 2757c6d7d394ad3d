"""All façades side by side, at one scale."""

from collections.abc import Sequence
from functools import partial
from math import ceil

from thermogui.analysis.facades.losses import FacadeResult
from thermogui.base.language import tr
from thermogui.model.facades.arranging import reach_of
from thermogui.model.project import Project
from thermogui.presentation.blocks import Diagram
from thermogui.presentation.drawing.scales import MARGIN, SMALL, TIGHT
from thermogui.presentation.drawing.sketch import Sketch
from thermogui.presentation.drawing.view import View
from thermogui.presentation.drawing.wrapping import LEADING, wrapped
from thermogui.presentation.facades.elevation import Elevation
from thermogui.units import quantities as q
from thermogui.units.display import show

_CAPTION, _NARROWEST, _LOWEST = 3 * LEADING + TIGHT, 90, 70


def gallery_diagram(project: Project, results: Sequence[FacadeResult]) -> Diagram:
    return Diagram(tr("All façades"), partial(_draw, project, results))


def _draw(project: Project, results: Sequence[FacadeResult], sketch: Sketch) -> None:
    """If there is no room for all, it shows those that lose most."""
    most = max(1, int(sketch.width // _NARROWEST) * int(sketch.height // _LOWEST))
    results = results if len(results) <= most else sorted(results, key=lambda each: -each.loss)[:most]
    boxes = [reach_of(each.facade) for each in results]
    widest, tallest = (max(box[axis + 2] - box[axis] for box in boxes) for axis in (0, 1))

    def cell(columns: int) -> tuple[float, float]:
        return sketch.width / columns, sketch.height / ceil(len(results) / columns)

    def scale_in(columns: int) -> float:
        across, down = cell(columns)
        return min((across - 2 * MARGIN) / widest, (down - MARGIN - _CAPTION) / tallest)

    columns = max(range(1, max(1, min(len(results), int(sketch.width // _NARROWEST))) + 1), key=scale_in)
    (across, down), scale = cell(columns), max(scale_in(columns), 1 / tallest)
    for index, (result, (left, bottom, right, _)) in enumerate(zip(results, boxes, strict=True)):
        x, y = index % columns * across, index // columns * down
        if sketch.link(x, y, across, down, ("facades", result.key)):
            sketch.box(x, y, across, down, sketch.palette.selected)
        middle, foot = x + across / 2, y + (down + MARGIN - _CAPTION + tallest * scale) / 2
        Elevation(project, result.facade).draw_bare(
            sketch, View(middle - (left + right) / 2 * scale, foot + bottom * scale, scale)
        )
        name = wrapped(result.name, across - TIGHT, True)
        rows = int((y + down - foot - TIGHT) // LEADING)
        if sketch.is_paper and len(name) >= rows:
            name = (sketch.fitting(result.name, across - TIGHT, SMALL, True),)
        lines = [*name, show(result.loss, q.POWER)][:rows]
        for row, line in enumerate(lines):
            sketch.text(middle, foot + TIGHT + LEADING * (row + 0.5), line, size=SMALL, bold=row < len(name))
