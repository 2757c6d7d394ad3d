"""The circuit diagram: parallel branches of resistances in series, between inside and outside."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from math import inf, isfinite

from thermogui.analysis.circuit import Element, HeatPath, Transmission
from thermogui.analysis.terms import Name, Term
from thermogui.base.errors import Place
from thermogui.base.frozen import Frozen
from thermogui.base.language import language, tr
from thermogui.presentation.blocks import Diagram
from thermogui.presentation.drawing.scales import GAP, SMALL
from thermogui.presentation.drawing.sketch import Sketch
from thermogui.presentation.drawing.style import ON_FILL, text_width
from thermogui.presentation.drawing.wrapping import LEADING, longest_word, wrapped
from thermogui.presentation.terms import worded, worded_first
from thermogui.units import quantities as q
from thermogui.units.display import displayed, show, show_number, unit_of
from thermogui.units.quantity import Quantity, system

_HEAD, _SIDE, _BOX, _PARALLEL = 24, 14, 16, 18
_NODE = 17
"""Half the room that a node's temperature takes."""
_USUAL_SPAN, _WIDEST_SLOT = 620, 190
Band = tuple[float, float]
"""The top and the bottom of what must be drawn."""
EVERYWHERE = (0, inf)
_FILLS = {"film": "#e4e9ee", "air": "#dcecf9", "solid": "#f6e7c8", "other": "#e6dff0"}
_BRIDGE_UNITS: dict[Name, Quantity] = {Term.LINEAR_BRIDGE: q.PSI, Term.POINT_BRIDGE: q.CONDUCTANCE}


@dataclass(frozen=True, eq=False)
class _Resistor:
    element: Element
    name: str
    texts: Sequence[str]
    """In its box, or in its boxes in parallel."""

    @cached_property
    def need(self) -> float:
        """The least width in which its figures and the words of its name are whole."""
        box = max(text_width(text, SMALL) for text in self.texts) + 4 + 2 * _NODE
        return max(box, min(longest_word(self.name) + GAP, _WIDEST_SLOT))


class _Row(Frozen):
    """The resistors that share a line. A long series goes on in the next."""

    resistors: Sequence[_Resistor]
    slots: Sequence[float]
    names: Sequence[Sequence[str]]

    @property
    def reach(self) -> float:
        """From the wire to the edge of the tallest box."""
        return (_PARALLEL * max(len(each.texts) - 1 for each in self.resistors) + _BOX) / 2

    @property
    def height(self) -> float:
        return 2 * self.reach + LEADING * (1 + max(map(len, self.names))) + 7


class Branch(Frozen):
    title: str
    flow: str
    path: HeatPath
    places: tuple[Place, ...] = ()

    def heading(self, span: float) -> Sequence[str]:
        return wrapped(self.title, max(span - text_width(self.flow, SMALL) - 4 * GAP, _WIDEST_SLOT / 2), True)

    def height(self, span: float) -> float:
        return LEADING * len(self.heading(span)) + 6 + sum(row.height for row in _rows(self.resistors, span))

    @cached_property
    def resistors(self) -> tuple[_Resistor, ...]:
        return _resistors(self.path.elements, (language.get(), system.get()))


@lru_cache(256)
def _resistors(elements: tuple[Element, ...], display: object) -> tuple[_Resistor, ...]:
    """`display` is all else that their words rest on."""

    def texts(element: Element) -> tuple[str, ...]:
        if unit := _BRIDGE_UNITS.get(element.name):
            return (show_number(_as_shown(element.resistance, unit), q.R_VALUE),)
        parts = element.parallel or (("", element.resistance),)
        return tuple(f"{show_number(value, q.R_VALUE)} {worded(name)}".strip() for name, value in parts)

    return tuple(_Resistor(each, worded_first(each.name), texts(each)) for each in elements)


@lru_cache(256)
def _rows(resistors: tuple[_Resistor, ...], span: float) -> list[_Row]:
    lines: list[list[_Resistor]] = [[]]
    for resistor in resistors:
        if lines[-1] and sum(each.need for each in (*lines[-1], resistor)) > span:
            lines.append([])
        lines[-1].append(resistor)
    rows = []
    for line in lines:
        spare = (span - sum(each.need for each in line)) / len(line)
        slots = [each.need + spare for each in line]
        rows.append(_Row(line, slots, [wrapped(each.name, slot - 6) for each, slot in zip(line, slots, strict=True)]))
    return rows


def circuit_diagram(title: str, transmission: Transmission, inside: float, outside: float) -> Diagram:
    """One construction, per square metre."""

    def flow(path: HeatPath) -> str:
        own = (inside - outside) / path.resistance
        if path.fraction == 1:
            return show(own, q.FLUX)
        share = show(path.fraction * own, q.FLUX)
        if path.name is Term.SPACER:
            # It has a length, and no area.
            return tr("{flux} of the whole", flux=share)
        return tr(
            "{own} on {area} of the area = {flux} of the whole",
            own=show(own, q.FLUX),
            area=show(path.fraction, q.FRACTION),
            flux=share,
        )

    branches = [Branch(worded_first(path.name) or title, flow(path), path) for path in transmission.paths]
    return branches_diagram(tr("Network of {name}", name=title), branches, inside, outside)


def _as_shown(resistance: float, unit: Quantity) -> float:
    """A bridge's 1/ψ or 1/χ is for no area, so it converts as they do."""
    return 1 / displayed(1 / resistance, unit) / displayed(1, q.R_VALUE) if isfinite(resistance) else resistance


def branches_diagram(
    title: str, branches: Sequence[Branch], inside: float, outside: float, seen: Band = EVERYWHERE
) -> Diagram:
    height = _HEAD + sum(branch.height(_USUAL_SPAN) for branch in branches) + 4
    return Diagram(title, partial(_draw, branches, inside, outside, seen), height, height)


def _draw(branches: Sequence[Branch], inside: float, outside: float, seen: Band, sketch: Sketch) -> None:
    palette, left, right = sketch.palette, float(_SIDE), sketch.width - _SIDE
    sketch.text(4, 11, show(inside, q.TEMPERATURE), size=SMALL, colour=palette.warm, bold=True, align="left")
    sketch.text(right + 10, 11, show(outside, q.TEMPERATURE), size=SMALL, colour=palette.cold, bold=True, align="right")
    key = tr("R in {r} in the boxes; temperatures in {t} at the nodes", r=unit_of(q.R_VALUE), t=unit_of(q.TEMPERATURE))
    sketch.text(sketch.width / 2, 11, key, size=SMALL, colour=palette.muted, room=sketch.width - 130)
    top = first = last = float(_HEAD)
    for branch in branches:
        height = branch.height(right - left)
        if top > seen[1]:
            first = last = top
            break
        if top + height < seen[0]:
            top += height
            continue
        if sketch.link(left, top, right - left, height, *branch.places):
            sketch.box(left, top, right - left, height, palette.selected)
        for index, line in enumerate(heading := branch.heading(right - left)):
            sketch.text(left + GAP, top + 9 + LEADING * index, line, size=SMALL, bold=True, align="left")
        sketch.text(right - GAP, top + 9, branch.flow, size=SMALL, align="right")
        nodes = branch.path.temperatures(inside, outside)
        first, last = _draw_series(sketch, branch, (left, right), top + LEADING * len(heading) + 6, nodes)
        top += height
    sketch.line(((left, _HEAD - 4), (left, first)), palette.warm, 2.5)
    sketch.line(((right, _HEAD - 4), (right, last)), palette.cold, 2.5)


def _draw_series(
    sketch: Sketch, branch: Branch, span: tuple[float, float], top: float, nodes: Sequence[float]
) -> tuple[float, float]:
    """Returns the heights at which the wire starts and ends."""
    (left, right), rows, temperatures = span, _rows(branch.resistors, span[1] - span[0]), iter(nodes)
    wire, first = [], top + rows[0].reach
    for row in rows:
        y, top = top + row.reach, top + row.height
        turn = [(right - 6, y), (right - 6, top - 3), (left + 6, top - 3)]
        wire += [(left if row is rows[0] else left + 6, y), *([(right, y)] if row is rows[-1] else turn)]
    sketch.line(wire, sketch.palette.muted, 1)
    for row, (_, y) in zip(rows, wire[::4], strict=True):
        x = left
        for resistor, slot, name in zip(row.resistors, row.slots, row.names, strict=True):
            _draw_resistor(sketch, resistor, x + slot / 2, y, min(slot, _WIDEST_SLOT) / 2 - _NODE)
            for index, line in enumerate(name):
                below = y + row.reach + LEADING * (index + (1.45 if len(branch.resistors) > 1 else 0.75))
                sketch.text(x + slot / 2, below, line, size=SMALL, colour=sketch.palette.muted)
            x += slot
            if (temperature := next(temperatures, None)) is not None:
                at_turn = resistor is row.resistors[-1]
                sketch.circle(x - 6 * at_turn, y, 2.5, sketch.palette.ink)
                text = show_number(temperature, q.TEMPERATURE)
                sketch.text(x - 9 * at_turn, y + 14, text, size=SMALL, align="right" if at_turn else "centre")
    return first, wire[-1][1]


def _draw_resistor(sketch: Sketch, resistor: _Resistor, x: float, y: float, half: float) -> None:
    if reach := _PARALLEL * (len(resistor.texts) - 1) / 2:
        sketch.box(x - half - 3, y - reach, 2 * half + 6, 2 * reach, sketch.palette.paper, sketch.palette.muted)
    for index, text in enumerate(resistor.texts):
        middle = y - reach + index * _PARALLEL
        sketch.box(x - half, middle - _BOX / 2, 2 * half, _BOX, _FILLS[resistor.element.kind], sketch.palette.muted)
        sketch.text(x, middle, text, size=SMALL, colour=ON_FILL)
