"""The lengths of the plan's corners, eaves, plinths and openings, by outer dimensions, for each room."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise
from math import dist, hypot

import shapely
from shapely.affinity import translate

from thermogui.analysis.bridges.details import bridge_value
from thermogui.analysis.cache import cached
from thermogui.base.errors import InputError
from thermogui.base.grouping import grouped, totals
from thermogui.model.bridges.templates import JunctionKind
from thermogui.model.facades.edges import opening_edges
from thermogui.model.facades.facade import Facade, FacadeBridge
from thermogui.model.plans.junctions import Junction
from thermogui.model.plans.needs import is_built
from thermogui.model.project import Project
from thermogui.physics import plane
from thermogui.physics.plans.noding import SAME, Edge, direction_of, point_at
from thermogui.physics.plans.shell import Shell
from thermogui.physics.plans.walls import Wall

_Line = tuple[JunctionKind, Sequence[str], float]
"""With the rooms beside it, and its length."""
AS_EAVES: tuple[JunctionKind, ...] = ("gable", "parapet")
_STRAIGHT = 0.94
"""The cosine of 20°: a wall that turns less has no corner."""
_LEVEL = 0.01
"""The steepest head that is eaves, and slopes only because its points are rounded."""
_BESIDE_RIDGE, _RIDGE_STEP = 5e-4, 0.02
# Variants and retrofit trials ask the same of one shell many times.
_room_over, _deck_behind = lru_cache(1024)(Shell.room_over), lru_cache(1024)(Shell.deck_behind)


@cached(8)
def junction_lengths(project: Project, *apart: JunctionKind) -> Mapping[JunctionKind, Mapping[str, float]]:
    """Return them in m. Rooms share a junction equally; a heated room takes it all from an unheated one.

    Gables and parapets count as eaves, unless they have a ψ of their own or are wanted `apart`.
    """
    faces = (each.face for each in project.facades.values() if each.face and each.faces_outside)
    walls = [wall for face in faces for wall in face.walls]
    given = {*apart, *project.building.junctions.given}
    lines = *_corners(walls), *_edges(project, walls, given)
    lengths: list[tuple[JunctionKind, tuple[str, float]]] = []
    for kind, rooms, length in (*lines, *_ridges(project.shell), *_openings(project)):
        sharers = [room for room in rooms if project.rooms[room].heated] or rooms
        lengths += ((kind, (room, length / len(sharers))) for room in sharers)
    return _less_own_bridges(project, {kind: totals(shares) for kind, shares in grouped(lengths).items()}, given)


def as_bridge(kind: JunctionKind, junction: Junction) -> FacadeBridge:
    return FacadeBridge.model_construct(psi=junction.psi, detail=junction.detail, replaces=kind)


def junction_psi(project: Project, kind: JunctionKind, junction: Junction) -> float:
    try:
        return bridge_value(project, as_bridge(kind, junction))
    except InputError as error:
        raise InputError(error.reason, error.place or ("building", "junctions", kind, "detail")) from None


def _less_own_bridges(
    project: Project, lengths: dict[JunctionKind, dict[str, float]], given: set[JunctionKind]
) -> dict[JunctionKind, dict[str, float]]:
    """What a façade's own bridge stands in for is taken from the rooms behind that façade."""
    for facade in (each for each in project.facades.values() if each.face and each.faces_outside):
        for bridge in facade.bridges.values():
            kind = "eaves" if bridge.replaces in {*AS_EAVES} - given else bridge.replaces
            if kind and not bridge.is_point and (rooms := lengths.get(kind)):
                behind = [room for room in facade.rooms if rooms.get(room)]
                whole = sum(rooms[room] for room in behind)
                rooms |= {room: rooms[room] * max(0, 1 - facade.extent_of(bridge) / whole) for room in behind}
    return lengths


def _corners(walls: Sequence[Wall]) -> Iterator[_Line]:
    starting = grouped((wall.edge[0], wall) for wall in walls)
    for first in walls:
        for second in starting.get(first.edge[1], ()):
            (ax, ay), (bx, by) = direction_of(first.edge), direction_of(second.edge)
            height = min(first.head[1], second.head[0]) - max(first.foot[1], second.foot[0])
            if height > SAME and ax * bx + ay * by < _STRAIGHT:
                yield "outer_corner" if ax * by > ay * bx else "inner_corner", (first.room, second.room), height


def _edges(project: Project, walls: Sequence[Wall], given: set[JunctionKind]) -> Iterator[_Line]:
    """A wall's head is eaves, a verge or a floor's edge. Its foot counts unless that is another wall's head."""
    shell = project.shell
    heads, feet = {(wall.edge, wall.head) for wall in walls}, {(wall.edge, wall.foot) for wall in walls}
    for wall in walls:
        if upper := _room_over(shell, wall):
            runs_on = (wall.edge, wall.head) in feet
            roof_starts = not (project.storeys[shell.storey_of[upper]].height or runs_on)
            is_loft = project.rooms[wall.room].heated and not project.rooms[upper].heated
            if is_loft and runs_on and "gable" in given:
                yield "gable", (wall.room, upper), wall.length
            else:
                yield "eaves" if roof_starts or is_loft else "floor_edge", (wall.room, upper), wall.length
        elif abs(rise := wall.head[1] - wall.head[0]) > max(SAME, _LEVEL * wall.length):
            yield "verge", (wall.room,), hypot(wall.length, rise)
        else:
            is_flat = not project.storeys[shell.storey_of[wall.room]].pitch
            yield "parapet" if is_flat and "parapet" in given else "eaves", (wall.room,), wall.length
        if shell.stands_on_floor(wall) and (wall.edge, wall.foot) not in heads:
            yield "floor_edge" if is_built(project, _deck_behind(shell, wall)) else "plinth", (wall.room,), wall.length


@cached(4)
def _ridges(shell: Shell) -> Sequence[_Line]:
    """A ridge is a level edge from which the roof falls to both sides. Each side has half of it."""
    covers = [cover for cover in shell.covers if cover.slope.eaves]
    ridges: list[_Line] = []
    tree = shapely.STRtree([cover.shape for cover in covers])
    for room, slope, shape in covers:
        for edge in (edge for ring in plane.rings(shape) for edge in pairwise((*ring, ring[0]))):
            length, (start, end) = dist(*edge), map(slope.height_at, edge)
            if length < SAME or abs(end - start) > _LEVEL * length:
                continue
            middle, ahead = point_at(edge, length / 2), point_at(edge, length / 2, -1)
            if slope.height_at(ahead) <= slope.height_at(middle):
                continue
            # A sliver between a partition and the ridge must not count besides the room next to it.
            within, beside = (_shifted(edge, side) for side in (_BESIDE_RIDGE, -_BESIDE_RIDGE))
            (x0, y0), (x1, y1) = within.coords[0], beside.coords[0]
            beside = translate(within.intersection(shape), x1 - x0, y1 - y0)
            for _, other, part in (covers[index] for index in tree.query(beside)):
                level = other.height_at(middle)
                falls = abs(level - slope.height_at(middle)) < _RIDGE_STEP and other.height_at(ahead) < level
                if falls and (shared := beside.intersection(part).length) > _RIDGE_STEP:
                    ridges.append(("ridge", (room,), shared / 2))
    return ridges


def _shifted(edge: Edge, left: float) -> plane.Region:
    return shapely.LineString([point_at(edge, along, left) for along in (0, dist(*edge))])


def _openings(project: Project) -> Iterator[_Line]:
    for facade in project.facades.values():
        yield from _openings_in(facade, project.shell) if facade.parts and facade.face else ()


@cached(64)
def _openings_in(facade: Facade, shell: Shell) -> Sequence[_Line]:
    """Those in walls to outside air. A roof window has no such edges."""
    lines: list[_Line] = []
    if (face := facade.face) and facade.faces_outside and not facade.is_roof:
        for part in facade.parts.values():
            if part.is_opening and (room := face.room_at(plane.middle(part.bounds))):
                floor_level = shell.floor_level(room) - face.frame.origin[2]
                lines += ((kind, (room,), length) for kind, length in opening_edges(facade, part, floor_level))
    return lines
