"""Elevations and plans, to a stated scale."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import product

from thermogui.analysis.building.house import facade_result
from thermogui.analysis.facades.losses import FacadeResult
from thermogui.base.language import tr
from thermogui.model.project import Project
from thermogui.physics.plane import Bounds
from thermogui.presentation.blocks import Diagram
from thermogui.presentation.drawing.view import fitted
from thermogui.presentation.facades import elevation
from thermogui.presentation.facades.tables import boundary_notes, facades_sheet, loss_sheet, unheated_note
from thermogui.presentation.plans import floor_plan
from thermogui.presentation.tables import Note
from thermogui.report.layout import HALF, WIDTH, Figure, Part
from thermogui.report.scales import PAGE_HEIGHTS, PIXELS_A_METRE, largest_gap, ratios, scale_text
from thermogui.report.sides import MOST_LISTED, sides_sheet
from thermogui.units import quantities as q
from thermogui.units.display import unit_of

_TALLEST_ELEVATION, _TALLEST_PLAN, _LOW_PLAN = 340, 480, 260
_LOW_ELEVATION, _MOST_TALL = 230, 6
_MOST_ELEVATIONS, _MOST_WITH_TABLES = 12, 2
_BESIDE = elevation.MARGINS[0] + elevation.MARGINS[2]
_HEADING, _CAPTION, _TABLE_ROW = 50, 31, 16
"""The heights that the layout gives them."""
_FAIR_GAP = 0.24


def facade_parts(project: Project) -> list[Part]:
    results = _results(project)
    if len(project.facades) == len(results) == 1 and not project.has_plan:
        # The first page has its elevation, and may have room left for the table.
        (only,) = results
        heat = elevation_figures(project, results, heat=True, tallest=_LOW_ELEVATION) if only.parts else []
        return [*boundary_notes(project, only), loss_sheet(project, only), *heat]
    drawn = _drawn(results)
    parts: list[Part] = [*elevation_figures(project, drawn, _chosen_ratios(project)[0])]
    if len(drawn) < sum(bool(each.parts) for each in results):
        parts.append(
            Note(
                tr("Of those with openings, these {count} lose most. The calculation file draws all.", count=len(drawn))
            )
        )
    if len(results) <= _MOST_WITH_TABLES:
        parts += [loss_sheet(project, each) for each in drawn]
    if not results:
        return []
    sheet = sides_sheet(results) if _is_summed(results) else facades_sheet(project, results)
    if note := unheated_note(project, results):
        # With a loft's roof in it, the total would contradict the first page.
        return [*parts, replace(sheet, total=None), note]
    return [*parts, sheet]


def elevation_figures(
    project: Project,
    results: Sequence[FacadeResult],
    ratio: int | None = None,
    *,
    heat: bool = False,
    tallest: float = _TALLEST_ELEVATION,
) -> list[Figure]:
    """Return them all at 1:`ratio`, or else at the largest scale that fits."""
    drawn = [elevation.Elevation(project, each.facade, each if heat else None) for each in results]
    ratio, figures = ratio or ratios([each.bounds for each in drawn], WIDTH - _BESIDE, tallest)[0], []
    for result, each in zip(results, drawn, strict=True):
        width = HALF if len(drawn) > 1 and _is_half(each.bounds, ratio) else WIDTH
        view, height = each.at_scale(width, PIXELS_A_METRE / ratio)
        name = tr("Heat flux through {name}", name=result.name) if heat else result.name
        figures.append(Figure(Diagram(_caption(name, ratio), partial(each.draw, view=view), height), width))
    return figures


def plan_parts(project: Project, *, every: bool = False) -> list[Part]:
    """Return the storeys that have a heated room, or `every` one that has a room."""
    if not (bounds := _plan_bounds(project)):
        return []
    ratio = _plan_ratios(bounds, _LOW_PLAN)[0] if every else _chosen_ratios(project)[1]
    height, parts = _height(bounds, ratio, floor_plan.MARGINS), list[Part]()
    view = fitted(bounds, WIDTH, height, floor_plan.MARGINS)
    for key in _storeys(project, every=every):
        draw = partial(floor_plan.FloorPlan(project, key, "per_area").draw, view=view)
        parts.append(Figure(Diagram(_caption(project.name_of("storeys", key), ratio), draw, height)))
    return parts


def _results(project: Project) -> list[FacadeResult]:
    return [result for key in project.facades if (result := facade_result(project, key)).area]


def _is_summed(results: Sequence[FacadeResult]) -> bool:
    return sum(not each.facade.is_planned for each in results) > MOST_LISTED


def _drawn(results: Sequence[FacadeResult]) -> list[FacadeResult]:
    worth = [each for each in results if each.parts]
    most = _MOST_ELEVATIONS // 2 if _is_summed(results) else _MOST_ELEVATIONS
    largest = {each.key for each in sorted(worth, key=lambda each: -abs(each.loss))[:most]}
    return [each for each in worth if each.key in largest]


def _storeys(project: Project, *, every: bool = False) -> list[str]:
    used = {storey for room, storey in project.shell.storey_of.items() if every or project.rooms[room].heated}
    return [key for key in project.storeys if key in used]


def _plan_bounds(project: Project) -> Bounds | None:
    return floor_plan.plan_bounds(project) if project.has_plan else None


def _plan_ratios(bounds: Bounds, tallest: float) -> list[int]:
    return ratios([bounds], WIDTH - floor_plan.MARGINS[0] - floor_plan.MARGINS[2], tallest, 3)


def _chosen_ratios(project: Project) -> tuple[int, int]:
    """The largest scales of the elevations and the plans that leave no page far from full. They start on page 2."""
    results, plan = _results(project), _plan_bounds(project)
    drawn = _drawn(results)
    boxes = [elevation.Elevation(project, each.facade).bounds for each in drawn]
    rows = cache(lambda ratio: _side_by_side(elevation_figures(project, drawn, ratio)))

    def heights(upright: int, level: int) -> Iterator[float]:
        yield from (each + _HEADING * (at == 0) for at, each in enumerate(rows(upright)))
        yield from (_CAPTION + 5 * _TABLE_ROW, *[_TABLE_ROW] * (0 if _is_summed(results) else len(results) - 1))
        for at, _ in enumerate(_storeys(project) if plan else ()):
            yield _height(plan or boxes[0], level, floor_plan.MARGINS) + _CAPTION + _HEADING * (at == 0)

    def gap(option: tuple[int, int]) -> float:
        # At the top of a page, nothing has room above it, so a little more may fit.
        blocks, page = list(heights(*option)), PAGE_HEIGHTS[project.report.paper]
        return max(largest_gap(blocks, page), largest_gap(blocks, page + _CAPTION))

    uprights = ratios(boxes, WIDTH - _BESIDE, _TALLEST_ELEVATION if len(boxes) <= _MOST_TALL else _LOW_ELEVATION, 2)
    levels = _plan_ratios(plan, _TALLEST_PLAN) if plan else [0]
    options = sorted(product(uprights, levels), key=lambda each: uprights.index(each[0]) + levels.index(each[1]))
    return next((each for each in options if gap(each) <= _FAIR_GAP), None) or min(options, key=gap)


def _side_by_side(figures: Sequence[Figure]) -> list[float]:
    """The height of each row of them."""
    rows, has_room = list[float](), False
    for figure in figures:
        height, is_half = figure.diagram.height + _CAPTION, figure.width <= HALF
        rows.append(max(rows.pop(), height) if has_room and is_half else height)
        has_room = is_half and not has_room
    return rows


def _is_half(bounds: Bounds, ratio: int) -> bool:
    return (bounds[2] - bounds[0]) * PIXELS_A_METRE / ratio + _BESIDE <= HALF


def _height(bounds: Bounds, ratio: int, margins: Sequence[int]) -> float:
    return (bounds[3] - bounds[1]) * PIXELS_A_METRE / ratio + margins[1] + margins[3]


def _caption(name: str, ratio: int) -> str:
    return tr("{name}, scale {scale}, lengths in {unit}", name=name, scale=scale_text(ratio), unit=unit_of(q.LENGTH))
