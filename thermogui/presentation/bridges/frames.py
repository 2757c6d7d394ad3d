"""What a detail that is a window frame answers, and its facts, pictures and working."""

from functools import partial

import shapely

from thermogui.analysis.bridges.details import DetailResult
from thermogui.analysis.bridges.frames import FrameResult
from thermogui.analysis.conduction.slices import Plane, sliced
from thermogui.analysis.conduction.temperatures import TemperatureField
from thermogui.analysis.frames.runs import Run
from thermogui.analysis.frames.section import Section
from thermogui.base.language import tr
from thermogui.physics.plane import Bounds
from thermogui.presentation.answer import Answer, Badge, KeyFigure
from thermogui.presentation.blocks import Diagram
from thermogui.presentation.conduction.accuracy import accuracy
from thermogui.presentation.conduction.drawing import LEGEND, FieldLook, draw_field, draw_field_legend, field_readout
from thermogui.presentation.drawing.sketch import Sketch
from thermogui.presentation.drawing.view import fitted
from thermogui.presentation.frames import METHOD, frame_steps, spacer_text
from thermogui.presentation.notices import doubt_notes
from thermogui.presentation.tables import Cell, Column, Facts, Note, Sheet, Working
from thermogui.presentation.terms import worded_first
from thermogui.presentation.working import put_in, step
from thermogui.units import quantities as q
from thermogui.units.amount import Amount, Position
from thermogui.units.display import show
from thermogui.units.moisture import TEMPERATURE_FACTOR

_SHOWN_INFILL = 0.05


def frame_answer(result: FrameResult) -> Answer:
    figures = result.figures
    shown = [KeyFigure("Uf", Amount(figures.u, q.U_VALUE))]
    if figures.psi is not None:
        shown.append(KeyFigure(tr("Spacer ψ"), Amount(figures.psi, q.PSI)))
    shown.append(KeyFigure(tr("Frame width"), Amount(figures.section.width, q.THICKNESS)))
    if figures.is_draft:
        coarse = Badge(tr("Coarse figures"), "doubt", tr("They may still change as the grid is refined."))
        return Answer(result.name, shown, [coarse])
    return Answer(result.name, shown, _misting_badges(result), next(iter(doubt_notes(result.warnings)), None))


def _misting_badges(result: FrameResult) -> list[Badge]:
    if result.mists_below is None:
        return []
    limit, note = show(result.mists_below, q.TEMPERATURE), _misting_note(result)
    if note.tone == "good":
        return [Badge(tr("No misting down to {temperature}", temperature=limit), "good", note.text, tr("Results"))]
    return [Badge(tr("Mists below {temperature} outside", temperature=limit), "doubt", note.text, tr("Results"))]


def _misting_note(result: FrameResult) -> Note:
    values = {
        "limit": show(result.mists_below, q.TEMPERATURE),
        "humidity": show(result.conditions.inside_humidity, q.HUMIDITY),
    }
    text = tr("At {humidity} humidity, its coldest place mists when it is below {limit} outside.", **values)
    if result.figures.glazed:
        text += " " + tr("A window is judged by misting, with its own films, and not by the mould rule for walls.")
    else:
        text += " " + tr("That is with the panel. The edge of real glazing is colder.")
    is_dry = result.mists_below is None or result.conditions.outside > result.mists_below
    return Note(text, "good" if is_dry else "doubt")


def frame_facts(result: FrameResult) -> Facts:
    figures = result.figures
    items: list[tuple[str, str | Amount]] = [
        (tr("Frame Uf"), Amount(figures.u, q.U_VALUE)),
        (tr("Frame width"), Amount(figures.section.width, q.THICKNESS)),
    ]
    if run := figures.glazed:
        items += [
            (tr("Spacer ψ"), Amount(figures.psi, q.PSI)),
            (tr("Glazing"), f"{result.glazing or tr('As drawn')}, {Amount(run.infill_u, q.U_VALUE)}"),
            (tr("Spacer"), spacer_text(run)),
        ]
    items += [
        (tr("Lowest temperature factor"), Amount(result.f_rsi, TEMPERATURE_FACTOR)),
        (tr("Coldest face"), Amount(result.coldest, q.TEMPERATURE)),
        (tr("It lies at"), str(Position(result.judged.coldest[1]))),
        (tr("Method"), METHOD),
    ]
    return Facts(result.name, [*items, *accuracy(_field(result, result.judged))])


def frame_notes(result: FrameResult) -> list[Note]:
    notes = [*([] if result.mists_below is None else [_misting_note(result)]), *doubt_notes(result.warnings)]
    if result.figures.glazed is None:
        notes.append(Note(tr("For the spacer's ψ, choose a glazing with a spacer, or draw its panes and gas.")))
    return notes


def frame_working(result: FrameResult) -> Working:
    steps, conditions = frame_steps(result.figures), result.conditions
    if result.dew_point is not None and result.mists_below is not None:
        numbers = put_in("({0:θ} − {1} × {2:θ}) / (1 − {1})", result.dew_point, result.f_rsi, conditions.inside)
        title = tr("Outdoor temperature at which it mists")
        steps.append(step(title, "θe = (θdew − f·θi)/(1 − f)", numbers, result.mists_below, q.TEMPERATURE))
    return Working(f"{result.name} ({METHOD})", steps)


def frame_materials(result: DetailResult) -> Sheet:
    """Return each material once. Cavities, of which no two have the same λ, are given by its range."""
    found: dict[str, list[float]] = {}
    for name, solid in zip(result.field.names, result.field.body.solids, strict=True):
        found.setdefault(worded_first(name), []).append(solid.conductivity)
    columns = Column(tr("Material")), Column(tr("Pieces"), q.COUNT), Column("λ", q.CONDUCTIVITY)
    rows: list[list[Cell]] = [
        [name, len(values), min(values), max(values) if max(values) > min(values) else None]
        for name, values in found.items()
    ]
    return Sheet(tr("Materials"), (*columns, Column(tr("λ, up to"), q.CONDUCTIVITY)), rows)


def run_diagrams(result: FrameResult) -> list[Diagram]:
    """Return the temperatures of each run."""
    runs = (tr("With the panel, for Uf"), result.figures.panel), (tr("With the glazing, for ψ"), result.figures.glazed)
    return [Diagram(title, partial(_draw_run, result, run), 240, half=True) for title, run in runs if run]


def close_view(section: Section) -> Bounds:
    """Return the bounds, in the drawing, of the frame and the first of its infill."""
    left, bottom, _, top = shapely.total_bounds(section.regions)
    bounds: Bounds = section.position.drawn(shapely.box(left, bottom, section.sightline + _SHOWN_INFILL, top)).bounds
    return bounds


def _field(result: FrameResult, run: Run) -> TemperatureField:
    return TemperatureField(run.solution, result.conditions.outside, result.conditions.inside, run.model.names)


def _draw_run(result: FrameResult, run: Run, sketch: Sketch) -> None:
    field, look = _field(result, run), FieldLook(result.dew_point)
    cut, window = sliced(field, Plane()), close_view(result.figures.section)
    view = fitted(window, sketch.width, sketch.height, (8, LEGEND + 2, 8, 8))
    draw_field(sketch, view, window, cut, look)
    draw_field_legend(sketch, field, look)
    sketch.readout = partial(field_readout, view, cut)
