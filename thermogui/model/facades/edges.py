"""The lengths of junctions that a façade's own drawing tells, in m."""

from collections.abc import Iterator
from math import dist
from typing import TYPE_CHECKING

import shapely

from thermogui.model.bridges.templates import JunctionKind
from thermogui.physics import plane
from thermogui.physics.plans.noding import edges_of

if TYPE_CHECKING:
    from thermogui.model.facades.facade import Facade, Part

_THRESHOLD, _SQUARE = 0.1, 0.01
OPENING_EDGES: tuple[JunctionKind, ...] = ("sill", "jamb", "head")


def opening_edges(facade: "Facade", part: "Part", floor_level: float) -> Iterator[tuple[JunctionKind, float]]:
    """Edges steeper than 45° are jambs. A threshold is no sill: the plinth or the floor's edge runs under it."""
    for (x0, y0), (x1, y1) in _edges(facade.outline_of(part)):
        kind: JunctionKind = "jamb" if abs(y1 - y0) > abs(x1 - x0) else "sill" if x1 > x0 else "head"
        if kind != "sill" or (part.kind == "window" and abs(min(y0, y1) - floor_level) > _THRESHOLD):
            yield kind, dist((x0, y0), (x1, y1))


def length_on(facade: "Facade", kind: JunctionKind) -> float | None:
    """Return None where it is the façade's width, or where nothing else can be told.

    Two façades share each corner, and two roof faces each ridge.
    """
    left, bottom, right, top = facade.bounds
    if kind in OPENING_EDGES:
        edges = (
            each for part in facade.parts.values() if part.is_opening for each in opening_edges(facade, part, bottom)
        )
        return sum(length for own, length in edges if own == kind)
    steps = [(x1 - x0, y1 - y0) for (x0, y0), (x1, y1) in _edges(facade.points)]
    if kind in ("outer_corner", "inner_corner"):
        return sum(abs(up) for across, up in steps if abs(across) < _SQUARE) / 2 or top - bottom
    if kind == "verge":
        slopes = (step for step in steps if abs(step[1]) > _SQUARE and (facade.is_roof or step[0] < -_SQUARE))
        return sum(dist(step, (0, 0)) for step in slopes) or None
    return (right - left) / 2 if kind == "ridge" else None


def _edges(outline: plane.Outline) -> Iterator[tuple[plane.Point, plane.Point]]:
    """Anticlockwise."""
    return edges_of(plane.rings(shapely.Polygon(outline))[0])
