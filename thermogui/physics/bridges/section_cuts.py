"""The cut ends of a section of any shape, and the layers there. Lengths are in m, and resistances in m²·K/W."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from math import dist
from typing import NamedTuple

import numpy as np
import shapely

from thermogui.base.frozen import Frozen
from thermogui.base.grouping import grouped
from thermogui.physics.bridges.cuts import LEAST_SOIL, THINNEST_SOIL_BLOCK
from thermogui.physics.conduction.body import UPRIGHT, Body
from thermogui.physics.conduction.layout import NOTHING
from thermogui.physics.conduction.mesh import first_mesh
from thermogui.physics.conduction.partition import Partition, partition
from thermogui.physics.plane import Point

BESIDE = 3.7e-5
"""Further from an edge than rounding goes, and no size that anybody draws."""
_SQUARE = 0.005
"""The cosine of the angle between a cut and a face that still counts as right."""


class Side(NamedTuple):
    """A straight stretch of the section's edge, with the solid to its left. Points are x + iy."""

    start: complex
    end: complex
    level: float | None
    """Of its air; None where it is adiabatic."""
    airs: tuple[int, int]
    """At its start and at its end."""

    @property
    def way(self) -> complex:
        return (self.end - self.start) / self.length

    @property
    def length(self) -> float:
        return abs(self.end - self.start)


class SectionCut(Frozen):
    """The square end of a plain element, between the warm air and the cold air or the soil."""

    inner: complex
    outer: complex
    """The corners at its faces. Over soil, the outer one is at the floor's underside."""
    way: complex
    """Into the element, of length 1."""
    face_lengths: tuple[float, float]
    """How far the inner and the outer face run straight on."""
    reach: float
    """How far its build-up runs unchanged."""
    stretches: int
    """How often that build-up occurs along the model."""
    resistance: float
    films: tuple[float, float]
    """Rsi and Rse; over soil, the second is 0."""
    soil: float | None
    soil_depth: float
    is_window: bool

    @property
    def thickness(self) -> float:
        return abs(self.outer - self.inner)

    @property
    def middle(self) -> Point:
        return point((self.inner + self.outer) / 2)

    def run_to(self, reference: complex) -> float:
        """Return the distance along the element from the cut to the foot of this point."""
        return ((reference - self.inner) / self.way).real


class SectionEnd(NamedTuple):
    """An adiabatic side, with its cut if it is that of a plain element."""

    side: Side
    cut: SectionCut | None
    levels: tuple[float | None, float | None]
    """Of the sides before and after it."""


def point(at: complex) -> Point:
    return at.real, at.imag


@lru_cache(8)
def pieces_in(body: Body) -> Partition:
    return partition(body) if body.is_rectangular else first_mesh(body).partition


@lru_cache(8)
def section_ends(body: Body) -> tuple[SectionEnd, ...]:
    """Return them in their order round the 2D body, whose airs have the levels 1 and 0."""
    return tuple(
        SectionEnd(side, _cut(body, before, side, after), (before.level, after.level))
        for sides in _rims(body)
        for before, side, after in zip((sides[-1], *sides), sides, (*sides[1:], sides[0]), strict=False)
        if side.level is None
    )


def end_near(ends: Sequence[SectionEnd], at: Point) -> tuple[SectionEnd, float] | None:
    """Return the nearest, and how far it is."""
    lines = (shapely.LineString([point(each.side.start), point(each.side.end)]) for each in ends)
    distances = (float(line.distance(shapely.Point(at))) for line in lines)
    return min(zip(ends, distances, strict=True), key=lambda each: each[1], default=None)


def _rims(body: Body) -> Iterator[list[Side]]:
    parts = pieces_in(body)
    ends = parts.points.view(complex).ravel()[parts.edges]
    ways = (ends[:, 1] - ends[:, 0]) / abs(ends[:, 1] - ends[:, 0])
    beyond = ends.mean(axis=1) - 1e-7j * ways
    on_rim = np.flatnonzero(parts.solids_at(np.column_stack((beyond.real, beyond.imag))) == NOTHING).tolist()
    starting = grouped((int(parts.edges[edge, 0]), edge) for edge in on_rim)
    for vertex in list(starting):
        sides: list[Side] = []
        while starting.get(vertex):
            edge = starting[vertex].pop()
            vertex, air = int(parts.edges[edge, 1]), int(parts.airs[edge])
            start, end = ends[edge].tolist()
            side = Side(start, end, None if air == NOTHING else body.airs[air].level, (air, air))
            if sides and (longer := _joined(sides[-1], side)):
                sides[-1] = longer
            else:
                sides.append(side)
        if len(sides) > 2 and (closing := _joined(sides[-1], sides[0])):
            sides = [closing, *sides[1:-1]]
        if len(sides) > 2:
            yield sides


def _joined(first: Side, second: Side) -> Side | None:
    if first.level != second.level or first.start == second.end:
        return None
    whole = Side(first.start, second.end, first.level, (first.airs[0], second.airs[1]))
    return whole if abs(((first.end - whole.start) / whole.way).imag) < BESIDE else None


def _cut(body: Body, before: Side, side: Side, after: Side) -> SectionCut | None:
    """R = Rsi + Σ d/λ + Rse along the cut (ISO 6946). None unless both faces leave it at a right angle."""
    turns = side.way / before.way, after.way / side.way
    if any(abs(turn.real) > _SQUARE or turn.imag < 0 for turn in turns) or (before.level == 1) == (after.level == 1):
        return None
    faces = [(before, side.start, before.airs[1], -before.way), (after, side.end, after.airs[0], after.way)]
    (warm, inner, warm_air, way), (cold, outer, cold_air, _) = faces[:: 1 if before.level == 1 else -1]
    across = 1j * way * ((outer - inner) / way).imag
    start = inner + way * (3 * BESIDE + max(0, ((outer - inner) / way).real))
    layers = _crossed(body, start, start + across)
    soil, depth = None, 0.0
    if layers and cold.level is None:
        soil = body.solids[layers[-1][2]].conductivity
        while layers and body.solids[layers[-1][2]].conductivity == soil:
            if layers[-1][1] - layers[-1][0] < THINNEST_SOIL_BLOCK:
                break
            depth = abs(across) - layers.pop()[0]
        if depth < LEAST_SOIL:
            return None
    elif not layers or cold.level != 0:
        return None
    films = _film(body, warm_air, warm), 0 if soil else _film(body, cold_air, cold)
    resistance = sum(films) + sum((far - near) / body.solids[solid].conductivity for near, far, solid in layers)
    outward = across / abs(across)
    runs = [_alike(body, start + outward * (near + far) / 2, way) for near, far, _ in layers] or [(warm.length, 1)]
    return SectionCut(
        inner,
        outer - outward * depth,
        way,
        (warm.length, cold.length),
        min(warm.length, cold.length, *(reach + abs(start - inner) for reach, _ in runs)),
        max(count for _, count in runs),
        resistance,
        films,
        soil,
        depth,
        bool(layers) and all(body.solids[solid].glazed for _, _, solid in layers),
    )


def _film(body: Body, air: int, face: Side) -> float:
    return body.airs[air].films[0 if abs(face.way.real) <= UPRIGHT else 1 if face.way.real > 0 else 2]


def _crossed(body: Body, start: complex, end: complex) -> list[tuple[float, float, int]]:
    """Each solid that the line crosses, after the distances at which it enters and leaves it."""
    parts = pieces_in(body)
    crossings = shapely.intersection(parts.pieces, shapely.LineString([point(start), point(end)]))
    lines, piece = shapely.get_parts(crossings, return_index=True)
    found = []
    for line, solid in zip(lines, parts.solids[piece].tolist(), strict=True):
        if line.length > 1e-7:
            near, far = sorted(dist(point(start), line.coords[at]) for at in (0, -1))
            found.append((near, far, solid))
    return sorted(found)


def _alike(body: Body, start: complex, way: complex) -> tuple[float, int]:
    """How far the λ at `start` goes on along the way, and in how many stretches it occurs."""
    size = 2 * float(np.ptp(pieces_in(body).points, axis=0).max())
    crossed = [(near, far, body.solids[each]) for near, far, each in _crossed(body, start, start + size * way)]
    stretches: list[float] = []
    for near, far, solid in crossed:
        if (solid.conductivity, solid.glazed) == (crossed[0][2].conductivity, crossed[0][2].glazed):
            if stretches and near < stretches[-1] + BESIDE:
                stretches.pop()
            stretches.append(far)
    return (stretches[0], len(stretches)) if stretches else (0, 0)
