"""The first page, which answers alone."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from thermogui.analysis.building.house import facade_result
from thermogui.analysis.building.open_points import Unsettled
from thermogui.analysis.building.totals import BuildingResult, building_result
from thermogui.analysis.checks.failures import PoorSummer
from thermogui.analysis.notices import Failure, Notice
from thermogui.analysis.plans.spaces import heated_floor_area
from thermogui.base.language import tr
from thermogui.model.project import Project
from thermogui.presentation.answer import Answer, KeyFigure
from thermogui.presentation.blocks import Diagram
from thermogui.presentation.building.sankey import sankey
from thermogui.presentation.building.tables import losses_by_part
from thermogui.presentation.building.year import year_figure
from thermogui.presentation.drawing.bars import Key
from thermogui.presentation.drawing.scales import GAP, SMALL
from thermogui.presentation.drawing.sketch import Sketch
from thermogui.presentation.drawing.style import text_width
from thermogui.presentation.facades.gallery import gallery_diagram
from thermogui.presentation.money import money
from thermogui.presentation.notices import doubt_notes
from thermogui.presentation.plans.solid_pictures import house_drawing
from thermogui.presentation.tables import Note, Sheet
from thermogui.presentation.typical import typical_note
from thermogui.report.client.advice import awaited_note, first_steps, outcome_notes
from thermogui.report.closing import currency_notes
from thermogui.report.drawings import elevation_figures
from thermogui.report.layout import Caption, Figure, Part, Row
from thermogui.report.scales import PAGE_HEIGHTS
from thermogui.report.selection import printed_warnings
from thermogui.report.sides import sides_diagram
from thermogui.units import quantities as q
from thermogui.units.amount import Amount
from thermogui.units.display import show

MOST_DOUBTS = 5
"""On the first page. More get a section of their own."""
_ROW, _STEP, _ROOM, _LEAST_PICTURE, _MOST_PICTURED = 20, 36, 660, 250, 12
"""The picture, and the losses or the first steps under it, share the room."""
_TALLEST_BARS = 320
_LINE, _LETTERS_A_LINE = 15, 120


def doubts_of(project: Project) -> list[Note]:
    """Return what could change the answer, the gravest first."""
    notes = doubt_notes(sorted(printed_warnings(project), key=_gravity))
    if typical := typical_note(project):
        notes.append(replace(typical, tone="doubt"))
    return notes


def _gravity(notice: Notice) -> int:
    """What an import missed changes the loss most, and the summer not at all."""
    if isinstance(notice.finding, Unsettled):
        return 0
    if isinstance(notice.finding, PoorSummer):
        return 3
    return 1 if isinstance(notice.finding, Failure) else 2


def front_parts(project: Project, notes: str = "", *, omit: Sequence[str] = (), is_draft: bool = False) -> list[Part]:
    """Return the picture, the figures, where the heat goes and what to do first; the doubts alone without a loss.

    The picture leaves room for the `notes` above it.
    """
    building, doubts = building_result(project), doubts_of(project)
    shown: list[Note] = doubts[: MOST_DOUBTS - (len(doubts) > MOST_DOUBTS)]
    if len(shown) < len(doubts):
        shown.append(Note(tr("{count} more follow under Doubts.", count=len(doubts) - len(shown)), "doubt"))
    if not building.outflows:
        return [*shown]
    if not project.rooms:
        shown.append(Note(tr("Ventilation is not counted, since there are no rooms."), "doubt"))
    shown = shown or [Note(tr("There are no warnings."), "good")]
    shown += currency_notes(project)
    if building.heat_kwh is None:
        shown.append(Note(tr("The year and its cost are not calculated, since no climate is chosen.")))
    found = outcome_notes(project, omit)
    lines = sum(1.5 + len(text) // _LETTERS_A_LINE for text in (notes, *(each.text for each in (*found, *shown))))
    shorter = PAGE_HEIGHTS["a4"] - PAGE_HEIGHTS[project.report.paper]
    losses = sorted((each for each in losses_by_part(building.outflows) if each[0]), key=lambda each: -abs(each[0]))
    advice: list[Part] = []
    if "upgrades" not in omit and project.report.document == "client":
        advice = [Caption(tr("What to do first")), awaited_note()] if is_draft else first_steps(project)
    steps = sum(len(each.rows) for each in advice if isinstance(each, Sheet))
    remarks = sum(2 * len(each.text) // _LETTERS_A_LINE for each in advice if isinstance(each, Note))
    below = max(_ROW * len(losses), _STEP * (steps + 2) * bool(advice) + _LINE * max(remarks - 1, 0))
    picture = _picture(project, building, max(_ROOM - below - shorter - _LINE * lines, _LEAST_PICTURE))
    shares = (
        [Diagram(tr("Where the heat goes"), partial(_draw_losses, losses), _ROW * len(losses) + 4)] if losses else []
    )
    told: Sequence[Part] = [Row(shares, advice)] if advice else shares
    return [*picture, _answer(project, building), *told, *found, *([Caption(tr("Doubts"))] if doubts else ()), *shown]


def _answer(project: Project, building: BuildingResult) -> Answer:
    outside = show(project.conditions.outside, q.TEMPERATURE)
    load, area = building.schedule.own_generator_load, heated_floor_area(project)
    figures = [KeyFigure(tr("Heat loss at {outside}", outside=outside), Amount(building.loss, q.POWER))]
    if load is not None:
        figures.append(KeyFigure(tr("Generator load"), Amount(load, q.POWER)))
    figures += filter(None, [year_figure(project)])
    if building.running.cost is not None:
        figures.append(KeyFigure(tr("Fuel cost a year"), Amount(building.running.cost, money(project))))
    if area and building.heat_kwh is not None:
        figures.append(KeyFigure(tr("A year, per floor area"), Amount(building.heat_kwh / area, q.ENERGY_PER_AREA)))
    if len(figures) < 4:
        figures.append(KeyFigure(tr("Per degree of difference"), Amount(building.conductance, q.CONDUCTANCE)))
    return Answer("", figures)


def _picture(project: Project, building: BuildingResult, height: float) -> Sequence[Figure]:
    if project.has_plan:
        return [Figure(Diagram("", house_drawing(project), height))]
    results = [facade_result(project, key) for key in project.facades]
    if len(results) == 1:
        return elevation_figures(project, results, tallest=height - 80)
    if not results:
        flows = sankey(building.outflows)
        return [Figure(replace(flows, title="", height=min(height, flows.height)))]
    if len(results) > _MOST_PICTURED:
        return [Figure(replace(sides_diagram(project, building.outflows), height=min(height, _TALLEST_BARS)))]
    return [Figure(replace(gallery_diagram(project, results), title="", height=height))]


def _draw_losses(losses: Sequence[tuple[float, Key]], sketch: Sketch) -> None:
    total = sum(loss for loss, _ in losses)
    texts = [(show(loss, q.POWER), show(loss / total, q.FRACTION) if total else "") for loss, _ in losses]
    watts, shares = (max(text_width(each[index], SMALL) for each in texts) + GAP for index in (0, 1))
    left = GAP + max(text_width(name, SMALL) for _, (name, _) in losses)
    scale = max(sketch.width - left - watts - shares, GAP) / max(abs(loss) for loss, _ in losses)
    for index, ((loss, (name, colour)), (figure, share)) in enumerate(zip(losses, texts, strict=True)):
        y = _ROW * (index + 0.5)
        sketch.text(0, y, name, align="left", size=SMALL)
        sketch.box(left, y - 6, abs(loss) * scale, 12, colour if loss > 0 else None, colour)
        sketch.text(sketch.width - shares, y, figure, align="right", size=SMALL)
        sketch.text(sketch.width, y, share, align="right", size=SMALL, colour=sketch.palette.muted)
