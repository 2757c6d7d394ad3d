"""A hipped roof of one pitch over any outline: the straight skeleton (Aichholzer et al., J.UCS 1(12), 1995).

Every edge moves inwards at the same speed, and what it sweeps is its face. Lengths are in m.
"""

from collections.abc import Sequence
from itertools import pairwise
from math import atan2, tau
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from thermogui.base.grouping import grouped
from thermogui.physics import plane
from thermogui.physics.plans.noding import Edge, direction_of, edges_of, noded, noded_edges

_MET = 1e-5
_Front = dict[Edge, int]
"""The moving edges, each with the index of the eaves that it came from."""


def hipped(region: shapely.Polygon) -> list[tuple[Edge, plane.Region]]:
    """Return each edge of the region, which lies to its left, with the face that rises from it, seen from above."""
    eaves = [edge for ring in plane.rings(region) for edge in edges_of(ring)]
    directions = np.array([direction_of(edge) for edge in eaves])
    front: _Front = {edge: index for index, edge in enumerate(eaves)}
    strips: list[plane.Outline] = []
    owners: list[int] = []
    # A skeleton has fewer than two events for each edge.
    for _ in range(4 * len(eaves)):
        if not (moved := _advanced(front, directions)):
            break
        strips += [(*before, *after[::-1]) for before, after in zip(front, moved, strict=True)]
        owners += front.values()
        front = _tidied(moved, list(front.values()))
    owned = zip(owners, noded(strips, 3 * _MET), strict=True)
    faces = grouped((owner, strip) for owner, strip in owned if len(strip) > 2)
    return [
        (eaves[owner], shapely.simplify(plane.joined(shapely.make_valid(plane.polygons(swept))), _MET))
        for owner, swept in faces.items()
    ]


def _advanced(front: _Front, directions: NDArray[Any]) -> list[Edge]:
    """Return the edges at the next moment when one vanishes or is hit by a corner."""
    if not front:
        return []
    edges, along = np.array(list(front)), directions[list(front.values())]
    normals, following = along[:, ::-1] * (-1, 1), _following(list(front), along)
    sums = normals + normals[following]
    speeds = np.zeros_like(edges)
    speeds[:, 1] = 2 * sums / np.maximum((sums**2).sum(axis=1), 1e-18)[:, None]
    speeds[following, 0] = speeds[:, 1]
    lengths, growth = (((each[:, 1] - each[:, 0]) * along).sum(axis=1) for each in (edges, speeds))
    # For each edge in a row, and each corner in a column.
    apart, closer = edges[None, :, 1] - edges[:, None, 0], speeds[None, :, 1] - speeds[:, None, 0]
    gaps, closing = (apart * normals[:, None]).sum(axis=2), 1 - normals @ speeds[:, 1].T
    with np.errstate(divide="ignore", invalid="ignore"):
        vanishing, hits = -lengths / growth, gaps / closing
        where = ((apart + hits[..., None] * closer) * along[:, None]).sum(axis=2)
        on_edge = (where > -_MET) & (where < lengths[:, None] + hits * growth[:, None] + _MET)
    times = np.concatenate([vanishing[growth < -1e-12], hits[(gaps > _MET / 10) & (closing > 1e-9) & on_edge]])
    if not times.size:
        return []
    return [((x0, y0), (x1, y1)) for (x0, y0), (x1, y1) in (edges + max(times.min(), 0) * speeds).tolist()]


def _following(edges: Sequence[Edge], along: NDArray[Any]) -> list[int]:
    """Return the index of each edge's successor. Where several start at its end, that is the sharpest left turn."""
    headings = [atan2(y, x) for x, y in along.tolist()]
    starting = grouped((start, index) for index, (start, _) in enumerate(edges))
    return [
        min(((heading + tau / 2 - headings[other]) % tau, other) for other in starting.get(end, [index]))[1]
        for index, ((_, end), heading) in enumerate(zip(edges, headings, strict=True))
    ]


def _tidied(edges: Sequence[Edge], owners: Sequence[int]) -> _Front:
    """Return the front without the edges that have vanished, and those that have met at a ridge."""
    front: _Front = {}
    for path, owner in zip(noded_edges(edges, _MET), owners, strict=True):
        for start, end in pairwise(path):
            if front.pop((end, start), None) is None:
                front[start, end] = owner
    return front
