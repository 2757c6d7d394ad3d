"""The numerical result of a bridged assembly, beside that of ISO 6946."""

from functools import partial

from thermogui.analysis.assemblies.resistance import AssemblyResult
from thermogui.analysis.assemblies.stud_field import numerical_factor, numerical_u, stud_field
from thermogui.analysis.assemblies.studs import spacing_of
from thermogui.analysis.conduction.slices import Plane, sliced
from thermogui.base.language import tr
from thermogui.physics.assemblies.surfaces import DAMP_RSI
from thermogui.physics.climate.vapour import dew_point
from thermogui.presentation.assemblies.bridges import bridges_word
from thermogui.presentation.blocks import Block, Diagram
from thermogui.presentation.conduction.accuracy import accuracy, accuracy_notes
from thermogui.presentation.conduction.drawing import LEGEND, FieldLook, draw_field, draw_field_legend, field_readout
from thermogui.presentation.drawing.sketch import Sketch
from thermogui.presentation.drawing.view import draw_scale, fitted
from thermogui.presentation.tables import Facts, Note
from thermogui.presentation.terms import worded
from thermogui.units import quantities as q
from thermogui.units.amount import Amount
from thermogui.units.display import displayed, plain, show, show_number, unit_of
from thermogui.units.moisture import TEMPERATURE_FACTOR


def stud_facts(result: AssemblyResult) -> Facts:
    field, delta = stud_field(result), result.delta_u
    inner = field.field.exchanges[0]
    items: list[tuple[str, str | Amount]] = [
        (tr("U, numerical"), Amount(numerical_u(result), q.U_VALUE)),
        (tr("U, ISO 6946"), Amount(1 / result.r_mean_of_bounds + delta, q.U_VALUE)),
        (tr("U of the upper bound of R"), Amount(1 / result.r_upper + delta, q.U_VALUE)),
        (tr("U of the lower bound of R"), Amount(1 / result.r_lower + delta, q.U_VALUE)),
    ]
    if inner and result.r_inside:
        title = tr("Inner surface at the {bridges}", bridges=bridges_word(result))
        items.append((title, Amount(field.degrees(inner.coldest.level), q.TEMPERATURE)))
        items.append(
            (
                tr("fRsi there, with Rsi {resistance}", resistance=damp_film_text()),
                Amount(numerical_factor(result), TEMPERATURE_FACTOR),
            )
        )
    return Facts(tr("Numerical result (ISO 10211)"), [*items, *accuracy(field)])


def stud_notes(result: AssemblyResult) -> list[Note]:
    notes = accuracy_notes(stud_field(result).solution)
    if result.fall:
        notes.append(
            Note(tr("The field and its temperatures are those of the thin edge; each U is of the whole fall."))
        )
    for layer in result.layers:
        if len(layer.bridges) > 1:
            text = tr('In "{name}", the second bridge lies half on each side of the first.', name=worded(layer.name))
            notes.append(Note(text))
        if layer.bridges and not any(each.bridge.spacing for each in layer.bridges):
            text = tr(
                '"{name}" gives only a share of the area; the {bridges} are taken {spacing} apart.',
                bridges=bridges_word(result),
                name=worded(layer.name),
                spacing=show(spacing_of(layer), q.THICKNESS),
            )
            notes.append(Note(text))
        if layer.stage.share and (bridge := layer.layer.bridge) and bridge.profile:
            sizes = (layer.thickness, bridge.width, *([bridge.lip_length] if bridge.lip_length else []), bridge.gauge)
            text = tr(
                "{shape} profile, {sizes}, at {spacing}.",
                shape=bridge.profile.upper(),
                sizes=f"{' × '.join(show_number(size, q.THICKNESS) for size in sizes)} {unit_of(q.THICKNESS)}",
                spacing=show(bridge.spacing, q.THICKNESS),
            )
            notes.append(Note(text))
    return notes


def stud_diagram(result: AssemblyResult) -> Diagram:
    field, conditions = stud_field(result), result.conditions
    look = FieldLook(dew_point(conditions.inside, conditions.inside_humidity), flow_lines=True)
    far = max(solid.high[-1] for solid in field.body.solids)
    # Between the crossing studs, so that the slice shows the first ones alone; with the wall lying, as it is wide.
    cut = sliced(field, Plane(None if field.body.dimensions == 2 else 2, far, turned=True))
    window = cut.bounds

    def draw(sketch: Sketch) -> None:
        view = fitted(window, sketch.width, sketch.height, (8, LEGEND + 14, 8, 32))
        draw_field(sketch, view, window, cut, look)
        middle = view.at((window[0] + window[2]) / 2, 0)[0]
        sketch.text(middle, view.at(0, window[3])[1] - 8, tr("outside"), size=10, colour=sketch.palette.cold)
        sketch.text(middle, view.at(0, window[1])[1] + 9, tr("inside"), size=10, colour=sketch.palette.warm)
        draw_field_legend(sketch, field, look)
        draw_scale(sketch, view)
        sketch.readout = partial(field_readout, view, cut)

    return Diagram(tr("Temperature field through the {bridges}", bridges=bridges_word(result)), draw, 260)


def damp_film_text() -> str:
    """Return the Rsi with which mould is judged, as a bare number in the display unit."""
    return plain(displayed(DAMP_RSI, q.R_VALUE), 3)


def stud_blocks(result: AssemblyResult) -> list[Block]:
    return [stud_diagram(result), stud_facts(result), *stud_notes(result)]
