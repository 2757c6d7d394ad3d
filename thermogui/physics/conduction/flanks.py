"""The plain elements beside a thermal bridge, read from where the model is cut off.

ψ and χ are what the bridge loses beyond these. Taken from the blocks, they cannot disagree with them.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, product
from math import isclose

import numpy as np

from thermogui.physics import ground
from thermogui.physics.conduction.body import Corner
from thermogui.physics.conduction.layout import NOTHING, Floats, Indices, Layout
from thermogui.physics.surfaces import OUTSIDE_RESISTANCE

_LEAST_SOIL = 2


@dataclass(frozen=True)
class Run:
    """A flanking element, measured from its cut along one of its faces."""

    u: float
    start: Corner
    end: Corner

    @property
    def length(self) -> float:
        return sum(abs(far - near) for near, far in zip(self.start, self.end, strict=True))


@dataclass(frozen=True)
class FoundFlank:
    inner: Run
    outer: Run
    surface_level: float | None
    """What the warm face has at the cut if the bridge does not reach that far.

    None where that needs no check: on the ground, or at ISO 10211's 1 m and three thicknesses.
    """


@dataclass(frozen=True)
class _Cut:
    axis: int
    """Along which the element runs."""
    at: float
    inner: float
    outer: float
    """Both across that axis."""
    plain_until: float
    face_until: float
    resistance: float
    film: float
    soil: float | None

    @property
    def thickness(self) -> float:
        return abs(self.outer - self.inner)

    @property
    def reach(self) -> float:
        return abs(self.plain_until - self.at)

    def run(self, face: float, until: float, wall_thickness: float) -> Run:
        u = 1 / self.resistance
        if self.soil:
            thickness = wall_thickness + self.soil * (self.resistance + OUTSIDE_RESISTANCE)
            u = ground.slab_u(self.soil, 2 * abs(until - self.at), thickness)
        return Run(u, (self.at, face)[:: 1 - 2 * self.axis], (until, face)[:: 1 - 2 * self.axis])

    def flank(self, inner_until: float, outer_until: float, wall_thickness: float = 0) -> FoundFlank:
        is_long = self.reach > 0.9 * max(1, 3 * self.thickness)
        level = None if self.soil or is_long else 1 - self.film / self.resistance
        inner, outer = (
            self.run(self.inner, inner_until, wall_thickness),
            self.run(self.outer, outer_until, wall_thickness),
        )
        return FoundFlank(inner, outer, level)


def find_flanks(layout: Layout) -> tuple[FoundFlank, ...]:
    """Of a 2D body between airs at levels 1 and 0. Empty unless it is a straight run or one corner."""
    cuts = [each for axis, end in product((0, 1), (1, -1)) for each in _cuts(layout, axis, end)]
    plain = [each for each in cuts if each.reach >= each.thickness]
    # However short, the same build-up at both ends and over most of the run is the plain element.
    alike = len(cuts) == 2 and cuts[0].axis == cuts[1].axis and isclose(cuts[0].resistance, cuts[1].resistance)
    if alike and cuts[0].reach + cuts[1].reach > abs(cuts[1].at - cuts[0].at) / 2:
        plain = cuts
    if len(cuts) == len(plain) == 2 and cuts[0].axis != cuts[1].axis:
        return tuple(own.flank(other.inner, other.outer, other.thickness) for own, other in (cuts, cuts[::-1]))
    if not plain or any(each.soil or each.axis != plain[0].axis for each in cuts):
        return ()
    if len({each.at for each in cuts}) < len(cuts):
        return ()
    if len(plain) == 1:
        # The other end is a plane of symmetry through the bridge.
        (only,), ends = plain, layout.lines[plain[0].axis][[0, -1]]
        return (only.flank(only.face_until, float(ends.sum() - only.at)),)
    low, high = plain
    if low.face_until > high.face_until:
        middle = (low.plain_until + high.plain_until) / 2
        return low.flank(middle, middle), high.flank(middle, middle)
    middle = (low.face_until + high.face_until) / 2
    return low.flank(low.face_until, middle), high.flank(high.face_until, middle)


def plain_wall(layout: Layout) -> tuple[float, float] | None:
    """U and the area of a 3D body that is one straight wall, the same all round its edge."""
    for axis in range(3):
        filling = np.moveaxis(layout.filling, axis, -1)
        rim = np.concatenate([filling[0], filling[-1], filling[:, 0], filling[:, -1]])
        edge = np.concatenate([filling[1, 1:-1], filling[-2, 1:-1], filling[1:-1, 1], filling[1:-1, -2]])
        solid, air = (np.moveaxis(cells, axis, -1)[1, 1] for cells in (layout.solid, layout.air))
        spans = list(_spans(solid))
        if len(spans) == 1 and (edge == edge[0]).all() and not rim[:, slice(*spans[0])].any():
            conductivity = np.moveaxis(layout.conductivity, axis, -1)[1, 1]
            if series := _series(layout, axis, air, conductivity, *spans[0]):
                sizes = [float(line[-1] - line[0]) for other, line in enumerate(layout.lines) if other != axis]
                return 1 / series[0], sizes[0] * sizes[1]
    return None


def _spans(solid: Indices) -> Iterator[tuple[int, int]]:
    """The first cell of each run of solids, and the cell after it."""
    start = 0
    for is_solid, cells in groupby(solid != NOTHING):
        stop = start + len(list(cells))
        if is_solid:
            yield start, stop
        start = stop


def _layers(layout: Layout, across: int, conductivity: Floats, start: int, stop: int) -> float:
    return float((np.diff(layout.lines[across][start - 1 : stop]) / conductivity[start:stop]).sum())


def _series(
    layout: Layout, across: int, air: Indices, conductivity: Floats, start: int, stop: int
) -> tuple[float, float, bool] | None:
    """From air to air: the resistance, the warm film, and whether the warm side is the low one."""
    if NOTHING in (air[start - 1], air[stop]):
        return None
    low, high = layout.body.airs[air[start - 1]], layout.body.airs[air[stop]]
    if {low.level, high.level} != {0, 1}:
        return None
    films = (low.films[1], high.films[2]) if across == layout.solid.ndim - 1 else (low.films[0], high.films[0])
    return sum(films) + _layers(layout, across, conductivity, start, stop), films[low.level == 0], low.level == 1


def _cuts(layout: Layout, axis: int, end: int) -> Iterator[_Cut]:
    """At the low end of the axis for 1, and at its high end for −1."""
    filling, solid, air, conductivity = (
        np.moveaxis(cells, axis, 0)[::end] for cells in (layout.filling, layout.solid, layout.air, layout.conductivity)
    )
    along, across = layout.lines[axis][::end].tolist(), layout.lines[1 - axis].tolist()
    for start, stop in _spans(solid[1]):
        if filling[0, start:stop].any():
            continue
        soil, warm_above = None, air[1, stop] != NOTHING and layout.body.airs[air[1, stop]].level == 1
        if series := _series(layout, 1 - axis, air[1], conductivity[1], start, stop):
            resistance, film, warm_is_low = series
        elif axis == 0 and warm_above and filling[1, start - 1] == 0:
            deepest, soil = start, float(conductivity[1, start])
            start += _leading(filling[1, start:stop] == filling[1, start])
            if across[start - 1] - across[deepest - 1] < _LEAST_SOIL:
                continue
            film, warm_is_low = layout.body.airs[air[1, stop]].films[2], False
            resistance = film + _layers(layout, 1, conductivity[1], start, stop)
        else:
            continue
        alike = filling[1:-1, start - 1 : stop + 1] == filling[1, start - 1 : stop + 1]
        warm, face = (start - 1, start) if warm_is_low else (stop, stop - 1)
        exposed = (air[1:-1, warm] != NOTHING) & (solid[1:-1, face] != NOTHING)
        inner, outer = (across[start - 1], across[stop - 1])[:: 1 if warm_is_low else -1]
        until = along[_leading(alike.all(axis=1))], along[_leading(exposed)]
        yield _Cut(axis, along[0], inner, outer, *until, resistance, film, soil)


def _leading(truths: object) -> int:
    return int(np.cumprod(np.asarray(truths)).sum())
