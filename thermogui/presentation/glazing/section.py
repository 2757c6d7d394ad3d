"""The section of a unit: to scale, with its faces, its temperatures and where the sun goes."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from thermogui.analysis.glazing.glazings import GlazingResult
from thermogui.base.errors import Place
from thermogui.base.language import tr
from thermogui.model.glazing.glazings import Gap
from thermogui.presentation.drawing.label_room import LabelRoom
from thermogui.presentation.drawing.scales import BODY, GAP, SMALL, TIGHT, WIDE
from thermogui.presentation.drawing.sketch import Point, Sketch, spread
from thermogui.presentation.drawing.style import ON_FILL, SUN, text_width
from thermogui.presentation.drawing.wrapping import wrapped
from thermogui.presentation.glazing.bands import COATING, GAS, PROFILE, draw_unit, sizes_of
from thermogui.presentation.glazing.sun import Percentages, g_symbol, percentages
from thermogui.presentation.glazing.words import COATED, gas_lines, size_label
from thermogui.units import quantities as q
from thermogui.units.display import plain, show, show_number

_TOP, _BOTTOM, _BADGE = 34, 28, 10
_HEAT, _SUN_EDGE = "#f0a35e", "#9a7b00"
_FULL_WIDTH, _FULL_HEIGHT = 440, 230
"""In less room, the sun and the temperatures are left out."""
_LONGEST_ARROW = 170


def draw_section(key: str | None, result: GlazingResult, sketch: Sketch) -> None:
    """With a key, a click selects a pane, a cavity or a face."""
    glazing, top, bottom = result.glazing, _TOP, sketch.height - _BOTTOM
    if not glazing.panes:
        say(sketch, tr("A declared U has no layers to draw."))
        return
    is_full = sketch.width >= _FULL_WIDTH and sketch.height >= _FULL_HEIGHT
    beside = max(36, sketch.width * (0.28 if is_full else 0.18))
    edges = draw_unit(
        sketch, glazing, (beside, sketch.width - beside), (top, bottom), max(9000, 34 * (bottom - top)), 3
    )
    if key:
        _link_parts(sketch, ("glazings", key), edges, (top, bottom))
    room = LabelRoom(sketch)
    _number_faces(room, key, result, edges)
    texts, centres = [*map(size_label, sizes_of(glazing))], [sum(each) / 2 for each in pairwise(edges)]
    for at, text in zip(spread(centres, [text_width(text) + 6 for text in texts], 0, sketch.width), texts, strict=True):
        room.write(text, [(at, bottom + 14)])
    free: Point = (top, bottom)
    if is_full and result.optics and result.calculated_g is not None:
        sunny = top + min(0.52 * (bottom - top), 300)
        _draw_sun(room, result, percentages(result.optics, result.calculated_g), edges, (top, sunny))
        free = (sunny, bottom)
    _name_sides(room, edges)
    if is_full:
        _draw_temperatures(room, result, edges, (free[0] + WIDE, bottom - WIDE))
    for gap, span in zip(glazing.gaps, list(pairwise(edges))[1::2], strict=True):
        _name_filling(room, gap, span, free, is_crossed=is_full)
    for index, face in enumerate(face for pane in glazing.panes for face in pane.emissivities):
        if face < COATED:
            text = f"ε {plain(face, 2)}"
            x, half = edges[index] + (11 if index % 2 else -11), text_width(text) / 2 + 6
            spots = [(x, bottom - half), (x, free[0] + half + GAP), (x, top + half)]
            room.write(text, spots, COATING, angle=90, ground=GAS)
    for pane, x in zip(glazing.panes, centres[::2], strict=True):
        if is_full and pane.interlayer:
            text = tr("interlayer {size}", size=size_label(pane.interlayer))
            room.write(text, [(x, free[0] + text_width(text) / 2 + GAP)], ON_FILL, angle=90, ground=GAS)


def say(sketch: Sketch, text: str) -> None:
    lines, centre = wrapped(text, sketch.width - WIDE, size=BODY), (sketch.width / 2, sketch.height / 2)
    LabelRoom(sketch).place(partial(_write_lines, lines, centre, sketch.palette.muted, BODY))


def _link_parts(sketch: Sketch, place: Place, edges: list[float], rise: Point) -> None:
    # Narrow ones come last and a little wider, so that a vacuum can be hit.
    for index, (left, right) in sorted(enumerate(pairwise(edges)), key=lambda each: each[1][0] - each[1][1]):
        part, extra = (*place, "gaps" if index % 2 else "panes", index // 2), max(0, 10 - right + left) / 2
        if sketch.link(left - extra, rise[0], right - left + 2 * extra, rise[1] - rise[0], part):
            sketch.box(left, rise[0], right - left, rise[1] - rise[0], None, sketch.palette.accent, 2.5)


def _number_faces(room: LabelRoom, key: str | None, result: GlazingResult, edges: list[float]) -> None:
    sketch, y = room.sketch, _TOP - _BADGE - GAP
    for index, x in enumerate(spread(edges, [2 * _BADGE + TIGHT] * len(edges), 0, sketch.width)):
        is_coated = result.glazing.panes[index // 2].emissivities[index % 2] < COATED
        sketch.line(((x, y + _BADGE), (edges[index], _TOP)), sketch.palette.muted, 0.7)
        sketch.circle(x, y, _BADGE, COATING if is_coated else sketch.palette.panel, sketch.palette.muted, 0.8)
        # The trade counts faces from outdoors.
        room.write(str(len(edges) - index), [(x, y)], "#ffffff" if is_coated else None, bold=True)
        room.take((x - _BADGE, y - _BADGE, x + _BADGE, y + _BADGE))
        if key:
            face = ("glazings", key, "panes", index // 2, "emissivities", index % 2)
            sketch.link(x - _BADGE, y - _BADGE, 2 * _BADGE, 2 * _BADGE, face)


def _name_sides(room: LabelRoom, edges: list[float]) -> None:
    palette, y = room.sketch.palette, _TOP - _BADGE - GAP
    for side, colour, edge, outward in (
        (tr("inside"), palette.warm, edges[0], -1),
        (tr("outside"), palette.cold, edges[-1], 1),
    ):
        spots = [(edge + outward * (far + text_width(side, BODY, True) / 2), y) for far in (2 * WIDE, WIDE, 3 * WIDE)]
        if not room.write(side, spots, colour, size=BODY, bold=True):
            room.write(side, [(edge + outward * 26, room.sketch.height / 2)], colour, angle=90)


def _draw_sun(room: LabelRoom, result: GlazingResult, shares: Percentages, edges: list[float], rise: Point) -> None:
    """Each arrow is as wide as its share."""
    sketch, height = room.sketch, rise[1] - rise[0]
    reach = min(edges[0] - GAP, _LONGEST_ARROW + 0.04 * sketch.width)
    left, right, unit = edges[0] - reach, edges[-1] + reach, 0.0017 * height
    beam, middle, lower = (rise[0] + share * height for share in (0.24, 0.58, 0.88))
    entering = 100 - shares.reflected
    taper = [(edges[-1], unit * entering / 2), (edges[0], unit * shares.transmitted / 2)]
    outline = [*((x, beam - half) for x, half in taper), *((x, beam + half) for x, half in reversed(taper))]
    sketch.polygon(outline, SUN, opacity=0.75)
    for title, share, start, end, y, colour in (
        (tr("Sun"), 100, right, edges[-1], beam, SUN),
        (tr("Transmitted"), shares.transmitted, edges[0], left, beam, SUN),
        (tr("Reflected"), shares.reflected, edges[-1], right, middle, SUN),
        (tr("Passed in"), shares.passed_in, edges[0], left, lower, _HEAT),
        (tr("Passed out"), shares.passed_out, edges[-1], right, lower, _HEAT),
    ):
        half = max(unit * share / 2, 0.75)
        _draw_arrow(sketch, start, end, y, half, colour)
        room.write(f"{title} {_per_cent(share)}", [((start + end) / 2, y - half - 9)], bold=share == 100)
    gained = _per_cent(shares.transmitted + shares.passed_in)
    sum_of_g = f"{g_symbol(result)} = {shares.transmitted} + {shares.passed_in} = {gained}"
    centre = (edges[0] + left) / 2
    if result.g_is_typed:
        typed = tr("but the typed {value} counts", value=show(result.g, q.FACTOR))
        room.place(partial(_write_lines, [sum_of_g, typed], (centre, middle - GAP), sketch.palette.muted, SMALL))
    else:
        room.write(sum_of_g, [(centre, middle - TIGHT)], size=BODY, bold=True)
    panes = [(edges[2 * index] + edges[2 * index + 1]) / 2 for index in range(len(shares.absorbed))]
    sketch.line(((edges[0], lower), (edges[-1], lower)), _HEAT, 1.5, dashed=True)
    texts = [*map(_per_cent, shares.absorbed)]
    spots = spread(panes, [text_width(text, SMALL, True) + 10 for text in texts], 0, sketch.width)
    for x, at, text, share in zip(panes, spots, texts, shares.absorbed, strict=True):
        sketch.arrow((x, beam), (x, lower), _HEAT, min(max(unit * share, 1.2), 5))
        room.write(text, [(at, middle)], ON_FILL, bold=True, ground="#ffffff")
    for at in spots:
        room.write(tr("absorbed"), [(at, middle + 14), (at, middle - 14)], ON_FILL, ground="#ffffff")


def _per_cent(share: int) -> str:
    return f"{share}\xa0%"


def _draw_arrow(sketch: Sketch, start: float, end: float, y: float, half: float, colour: str) -> None:
    neck = end + (1 if start > end else -1) * (8 + half)
    upper = [(start, half), (neck, half), (neck, half + 4)]
    outline = [*((x, y - rise) for x, rise in upper), (end, y), *((x, y + rise) for x, rise in reversed(upper))]
    sketch.polygon(outline, colour, _SUN_EDGE if colour == SUN else None, 0.6)


def _draw_temperatures(room: LabelRoom, result: GlazingResult, edges: list[float], rise: Point) -> None:
    sketch, inside, outside = room.sketch, result.conditions.inside, result.conditions.outside
    values, reach = [inside, inside, *result.temperatures, outside, outside], min(edges[0] - GAP, _LONGEST_ARROW)
    low, high = min(values), max(values)
    xs = [edges[0] - reach, edges[0] - WIDE, *edges, edges[-1] + WIDE, edges[-1] + reach]
    ys = [rise[1] - ((value - low) / (high - low) if high > low else 0.5) * (rise[1] - rise[0]) for value in values]
    sketch.line(list(zip(xs, ys, strict=True)), PROFILE, 2.2)
    for at, value, colour in ((0, inside, sketch.palette.warm), (-2, outside, sketch.palette.cold)):
        room.write(show(value, q.TEMPERATURE), [((xs[at] + xs[at + 1]) / 2, ys[at] - 11)], colour, bold=True)
    # The two surfaces come first.
    for index in dict.fromkeys((0, len(edges) - 1, *range(len(edges)))):
        x, y, text = edges[index], ys[index + 2], show_number(values[index + 2], q.TEMPERATURE)
        sketch.circle(x, y, 2.8, "#ffffff", PROFILE, 1.4)
        shift = text_width(text) / 2 + 6
        spots = [(x + shift, y - 11), (x + shift, y - 25)] if index % 2 else [(x - shift, y + 12), (x - shift, y + 26)]
        room.write(text, spots, PROFILE, ground="#ffffff")
    for index in range(2, len(edges) + 2, 2):
        room.take((xs[index], min(ys[index : index + 2]) - 1, xs[index + 1], max(ys[index : index + 2]) + 1))


def _name_filling(room: LabelRoom, gap: Gap, span: Point, rise: Point, *, is_crossed: bool) -> None:
    """Write it level if the cavity is wide enough, and else upright. `is_crossed` keeps it off the temperature line."""
    centre, width, height = sum(span) / 2, span[1] - span[0], rise[1] - rise[0]
    if gap.vacuum:
        text = tr("vacuum, pillars every {pitch}", pitch=show(gap.vacuum.pitch, q.THICKNESS))
        spots = [(centre, rise[1] - 10), (centre, rise[0] + 10)]
        any(room.write(each, spots, ON_FILL, ground=GAS) for each in (text, tr("vacuum")))
        return
    lines = gas_lines(gap)[:1] if is_crossed and len(gap.gas.shares) < 3 else gas_lines(gap)
    levels = (rise[1] - 8 * len(lines) - TIGHT, rise[0] + 8 * len(lines) + GAP) if is_crossed else (sum(rise) / 2,)
    is_wide = max(map(text_width, lines)) + GAP < width and 1.4 * SMALL * len(lines) < height
    ways = (partial(_write_lines, lines, (centre, y), ON_FILL, SMALL) for y in levels)
    if not (is_wide and room.place(*ways)) and width > SMALL:
        fitting = (text for text in (", ".join(lines), lines[0]) if text_width(text) < height)
        any(room.write(text, [(centre, sum(rise) / 2)], ON_FILL, angle=90, ground=GAS) for text in fitting)


def _write_lines(lines: Sequence[str], centre: Point, colour: str, size: float, sketch: Sketch) -> None:
    for index, line in enumerate(lines):
        sketch.text(centre[0], centre[1] + 1.4 * size * (index - (len(lines) - 1) / 2), line, size=size, colour=colour)
