"""Dimension lines along walls at any angle."""

from collections.abc import Iterator
from itertools import pairwise
from math import dist

import numpy as np
import shapely

from thermogui.physics import plane
from thermogui.physics.plans.noding import SAME, Edge, edges_of, point_at, seen_from
from thermogui.physics.plans.runs import runs_of, shared_stretch
from thermogui.physics.plans.walls import Wall
from thermogui.presentation.drawing.label_room import LabelRoom
from thermogui.presentation.drawing.lengths import Dimension, draw_length
from thermogui.presentation.drawing.view import View
from thermogui.presentation.plans.cut import Cut

_CHAIN, _OVERALL, _INSIDE = 20, 40, 12
"""In pixels from the wall."""


def draw_outer_dimensions(labels: LabelRoom, view: View, cut: Cut) -> list[Dimension]:
    """Draw each straight outer wall's length, and those of the rooms along it. Return those whose figure shows."""
    spans, whole = list[tuple[Edge, float]](), set[Edge]()
    for edge, walls in runs_of(_outer(cut)):
        chain = list(_chain(edge, walls))
        whole.add(edge)
        spans += [(edge, _OVERALL), *((each, _CHAIN) for each in chain)] if len(chain) > 1 else [(edge, _CHAIN)]
    spans.sort(key=lambda each: -dist(*each[0]))
    middles = np.array([point_at(span, dist(*span) / 2, -offset / view.scale) for span, offset in spans]).reshape(-1, 2)
    indoors = set(shapely.STRtree(list(cut.rooms.values())).query(shapely.points(middles), "intersects")[0].tolist())
    clear = (each for index, each in enumerate(spans) if index not in indoors)
    drawn = (draw_length(labels, view, span, -offset, needs_figure=span in whole) for span, offset in clear)
    return [each for each in drawn if each]


def draw_room_dimensions(labels: LabelRoom, view: View, cut: Cut, room: str, drawn: list[Dimension]) -> list[Dimension]:
    """Draw the lengths of the room's walls within it, but for those that are drawn already."""
    found, colour = list[Dimension](), labels.sketch.palette.accent
    for edge in edges_of(plane.rings(shapely.simplify(cut.rooms[room], SAME))[0]):
        if not any(_repeats(edge, each.span) for each in (*drawn, *found)):
            along = (each for each in cut.walls if shared_stretch(edge, each.wall.edge))
            depth = max((each.thickness for each in along if each.wall.room == room and each.facade), default=0.05)
            found += filter(None, [draw_length(labels, view, edge, depth * view.scale + _INSIDE, colour)])
    return found


def _outer(cut: Cut) -> list[Wall]:
    """Return the outer walls; under a roof that starts at the floor, its eaves stand in for them."""
    if cut.project.storeys[cut.storey].height or not cut.rooms:
        return [each.wall for each in cut.outer_walls]
    edges = {edge: room for room, shape in cut.rooms.items() for edge in edges_of(plane.rings(shape)[0])}
    return [Wall(edge, (0, 0), (0, 0), room, None) for edge, room in edges.items() if edge[::-1] not in edges]


def _chain(line: Edge, walls: list[Wall]) -> Iterator[Edge]:
    ordered = sorted(walls, key=lambda wall: seen_from(line, wall.edge[0])[0])
    joints = (second.edge[0] for first, second in pairwise(ordered) if first.room != second.room)
    return pairwise((line[0], *joints, line[1]))


def _repeats(edge: Edge, span: Edge) -> bool:
    """Return whether the span says the same: it is this wall, or one straight across the room."""
    first, last = sorted(seen_from(edge, point)[0] for point in span)
    return abs(first) < SAME and abs(last - dist(*edge)) < SAME and abs(dist(*span) - dist(*edge)) < SAME
