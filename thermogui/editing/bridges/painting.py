"""Boundary conditions that are painted along the solid's edge."""

from collections.abc import Iterator
from itertools import count
from math import ceil

import numpy as np
import shapely
from shapely.ops import substring

from thermogui.analysis.bodies import surroundings
from thermogui.analysis.bridges.regions import NEAR
from thermogui.editing.bridges.outlines import rounded
from thermogui.editing.bridges.rim import Rim, loops_of
from thermogui.model.assemblies.films import Film
from thermogui.model.bridges.details import Block, Detail, Environment
from thermogui.model.conditions import Conditions
from thermogui.physics.frames.faces import CORNER_RESISTANCE
from thermogui.physics.plane import Outline, Point

_ANY_PATH = ((0, 0), (1, 0))
_OWN_TEMPERATURE = 10


class Loop:
    """One closed line of the solid's edge. A station is a distance along it, which may go round either way."""

    def __init__(self, points: Outline) -> None:
        self.line = shapely.LineString([*points, points[0]])

    def station(self, point: Point, near: float = 0) -> float:
        """Return that of its nearest point, within half a turn of the station `near`."""
        length = self.line.length
        return near + (self.line.project(shapely.Point(point)) - near + length / 2) % length - length / 2

    def distance(self, point: Point) -> float:
        return self.line.distance(shapely.Point(point))

    def point(self, station: float) -> Point:
        found = self.line.interpolate(station % self.line.length)
        return found.x, found.y

    def between(self, start: float, end: float) -> Outline:
        """Return the stretch, of one turn at most; nothing if it has no length."""
        length = self.line.length
        if (run := min(abs(end - start), length)) < NEAR:
            return ()
        first = (start if end > start else start - run) % length
        points = list(self.line.coords)
        twice = shapely.LineString(points + points[1:] * (ceil((first + run) / length) - 1))
        return tuple((rounded(x), rounded(y)) for x, y in substring(twice, first, first + run).coords)


def nearest_loop(blocks: tuple[Block, ...], point: Point) -> Loop | None:
    return min(map(Loop, loops_of(blocks)), key=lambda loop: loop.distance(point), default=None)


def brush_of(air: Environment) -> Environment:
    """Return the air without its place, so that equal conditions compare equal."""
    return air.replace(start=None, end=None, path=_ANY_PATH)


def brushes(whole: Detail, conditions: Conditions) -> Iterator[Environment]:
    """Yield the conditions that the detail has, the inner first, with a usual one for a side that has none."""
    inner = surroundings(whole, conditions).inner
    for key, is_inner in (("inside", True), ("outside", False)):
        found = [brush_of(each) for each, side in zip(whole.environments, inner, strict=True) if side == is_inner]
        found = found or [Environment.new(key=key, path=_ANY_PATH)]
        if is_inner and not any(each.film.given_resistance == CORNER_RESISTANCE for each in found):
            found.append(found[0].replace(film=Film.new(resistance=CORNER_RESISTANCE)))
        yield from dict.fromkeys(found)


def own_brush(whole: Detail) -> Environment:
    """Return a new air, such as that of an unheated room."""
    taken = {each.key for each in whole.environments}
    key = next(key for number in count(1) if (key := f"air-{number}") not in taken)
    return Environment.new(key=key, temperature=_OWN_TEMPERATURE, path=_ANY_PATH)


def painted(
    blocks: tuple[Block, ...], airs: tuple[Environment, ...], stroke: Outline, brush: Environment | None
) -> tuple[Environment, ...]:
    """Return the airs with the stroke taken from their paths and, with a brush, added as the last.

    It is joined to the paths of the same condition that it touches.
    """
    lines = {index: each.lines[0] for index, each in enumerate(airs) if not each.is_box}
    rim = Rim(blocks, (point for line in (*lines.values(), stroke) for point in line))
    masks, fresh = {index: rim.under(line) for index, line in lines.items()}, rim.under(stroke)
    touched = fresh | fresh[rim.next] | fresh[rim.previous]
    joined = [index for index, mask in masks.items() if (mask & touched).any() and brush_of(airs[index]) == brush]
    kept: list[Environment] = []
    for index, each in enumerate(airs):
        if index not in joined:
            is_cut = index in masks and (masks[index] & fresh).any()
            kept += rim.paths(each, masks[index] & ~fresh) if is_cut else [each]
    return (*kept, *(rim.paths(brush, fresh | np.isin(rim.labels(masks), joined)) if brush else ()))
