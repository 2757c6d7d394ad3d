"""The plain elements beside a thermal bridge. ψ and χ are what the bridge loses beyond these.

They are read from the model's cuts, so they cannot disagree with its blocks. A model that is not
clearly a straight run, half of one, a corner or a slab on the ground gets none.
"""

from math import dist, isclose

import numpy as np

from thermogui.base.frozen import Frozen
from thermogui.physics import ground
from thermogui.physics.assemblies.surfaces import OUTSIDE_RESISTANCE
from thermogui.physics.bridges.cuts import WIDEST_STEP, Cut, End, ends, series, spans
from thermogui.physics.conduction.body import Corner
from thermogui.physics.conduction.layout import Layout

_DEEPEST_SLAB, _HALF_FLOOR = 0.3, 0.4
SOIL_REACH = 0.9 * 2.5 * 2
"""The least, as a multiple of the half floor that is drawn: within a tenth of what ISO 10211 asks."""


class Run(Frozen):
    """A flanking element with its `u` in W/(m²·K), measured in m from its cut along one of its faces."""

    u: float
    start: Corner
    end: Corner

    @property
    def length(self) -> float:
        return dist(self.start, self.end)


class FoundFlank(Frozen):
    inner: Run
    outer: Run
    surface_level: float | None
    """What the warm face has at the cut if the bridge does not reach that far; None where that needs no check."""

    @property
    def counted_twice(self) -> float:
        """What its U·l has more by outer dimensions than by inner ones, in W/(m·K)."""
        return self.outer.u * self.outer.length - self.inner.u * self.inner.length

    @property
    def is_upright(self) -> bool:
        return abs(self.outer.end[0] - self.outer.start[0]) < 0.01 * self.outer.length


class Flanking(Frozen):
    flanks: tuple[FoundFlank, ...] = ()
    is_half: bool = False
    """One cut runs through the bridge, and is taken for its plane of symmetry."""
    repeats: bool = False
    """The plain build-up is interrupted more than once, as by studs."""
    lacks_soil: bool = False
    """It does not reach 2.5 times the floor's width outward and downward, as ISO 10211 asks."""


def find_flanks(layout: Layout) -> Flanking:
    """The elements whose U and length l give ψ = L2D − Σ U·l (ISO 10211), for a 2D body between levels 1 and 0.

    U is 1/R at the cut, or ISO 13370's for a slab on soil. There are no flanks if the body's shape is not clear.
    """
    found = ends(layout) or {}
    cuts = [cut for cut in found.values() if cut]
    # A floor or a wall between two rooms ends without a flank, and so may one that stands out of doors.
    others = [end for end, cut in found.items() if not cut and (None in end.levels or len(set(end.levels)) > 1)]
    if len(cuts) == 2 and cuts[0].end.axis != cuts[1].end.axis:
        return _corner(cuts[0], cuts[1], others)
    if not cuts or any(cut.soil for cut in cuts):
        return Flanking()
    plain = [cut for cut in cuts if cut.reach >= cut.thickness]
    if len(cuts) == 2 and not others and cuts[0].end.at < cuts[1].end.at and _is_straight(*cuts):
        return _straight(*cuts)
    return _half(plain[0], [*others, *(cut.end for cut in cuts if cut not in plain)]) if len(plain) == 1 else Flanking()


def plain_wall(layout: Layout) -> tuple[float, float] | None:
    """U in W/(m²·K) and A in m² for χ = L3D − U·A (ISO 10211).

    None unless the 3D body is one straight wall, the same all round its edge.
    """
    for axis in range(3):
        filling = np.moveaxis(layout.filling, axis, -1)
        rim = np.concatenate([filling[0], filling[-1], filling[:, 0], filling[:, -1]])
        edge = np.concatenate([filling[1, 1:-1], filling[-2, 1:-1], filling[1:-1, 1], filling[1:-1, -2]])
        solid, air = (np.moveaxis(cells, axis, -1)[1, 1] for cells in (layout.solid, layout.air))
        runs = list(spans(solid))
        if len(runs) == 1 and (edge == edge[0]).all() and not rim[:, slice(*runs[0])].any():
            conductivity = np.moveaxis(layout.conductivity, axis, -1)[1, 1]
            if through := series(layout, axis, air, conductivity, *runs[0]):
                sizes = [float(line[-1] - line[0]) for other, line in enumerate(layout.lines) if other != axis]
                return 1 / through[0], sizes[0] * sizes[1]
    return None


def floor_u(soil: float, resistance: float, length: float, wall_thickness: float) -> float:
    """U in W/(m²·K) after ISO 13370 of a slab twice as wide as `length`, with Rsi and its layers in `resistance`."""
    return ground.slab_u(soil, 2 * length, wall_thickness + soil * (resistance + OUTSIDE_RESISTANCE))


def _is_straight(low: Cut, high: Cut) -> bool:
    if max(low.end.low, high.end.low) - min(low.end.high, high.end.high) > WIDEST_STEP:
        return False
    # However short, the same build-up at both ends and over most of the run is the plain element.
    mostly_plain = low.reach + high.reach > (high.end.at - low.end.at) / 2
    return (low.is_long and high.is_long) or (isclose(low.resistance, high.resistance) and mostly_plain)


def _straight(low: Cut, high: Cut) -> Flanking:
    inner, middle = (low.face_until, high.face_until), (low.face_until + high.face_until) / 2
    if low.face_until > high.face_until:
        middle = (low.plain_until + high.plain_until) / 2
        inner = middle, middle
    flanks = _flank(low, inner[0], middle), _flank(high, inner[1], middle)
    return Flanking(flanks, repeats=max(low.stretches, high.stretches) > 2)


def _half(cut: Cut, others: list[End]) -> Flanking:
    mirror = next((end for end in others if end.axis == cut.end.axis and end.at != cut.end.at), None)
    if mirror is None:
        return Flanking()
    for end in others:
        is_half_a_floor = (
            end.axis != mirror.axis and mirror.at in (end.low, end.high) and end.high - end.low < _HALF_FLOOR
        )
        if end is not mirror and not is_half_a_floor:
            return Flanking()
    return Flanking((_flank(cut, cut.face_until, mirror.at),), is_half=True, repeats=cut.stretches > 1)


def _corner(level: Cut, upright: Cut, others: list[End]) -> Flanking:
    if any(cut.reach < cut.thickness for cut in (level, upright)):
        return Flanking()
    lacks_soil = False
    if level.soil:
        # The soil's bottom and its far side are all that may be cut besides, and the ground must not bury the wall.
        far = next((end for end in others if end.axis == 0 and end.at != level.end.at), None)
        if len(others) != 2 or far is None or far.high > level.inner + _DEEPEST_SLAB:
            return Flanking()
        wanted = SOIL_REACH * abs(upright.inner - level.end.at)
        lacks_soil = min(abs(far.at - upright.outer), level.outer - level.end.low) < wanted
    elif others:
        return Flanking()
    flanks = (
        _flank(own, other.inner, other.outer, other.thickness) for own, other in ((level, upright), (upright, level))
    )
    return Flanking(tuple(flanks), repeats=max(level.stretches, upright.stretches) > 1, lacks_soil=lacks_soil)


def _flank(cut: Cut, inner_until: float, outer_until: float, wall_thickness: float = 0) -> FoundFlank:
    def run(face: float, until: float) -> Run:
        u, order = 1 / cut.resistance, 1 - 2 * cut.end.axis
        if cut.soil:
            u = floor_u(cut.soil, cut.resistance, abs(until - cut.end.at), wall_thickness)
        return Run(u, (cut.end.at, face)[::order], (until, face)[::order])

    level = None if cut.soil or cut.is_long else 1 - cut.film / cut.resistance
    return FoundFlank(run(cut.inner, inner_until), run(cut.outer, outer_until), level)
