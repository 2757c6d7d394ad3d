"""Air that meets a section along paths: a band of colour for each condition, their names, and their key."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise, product
from math import dist
from typing import NamedTuple

import shapely

from thermogui.analysis.bodies import surroundings
from thermogui.analysis.bridges.body import environment_name
from thermogui.base.language import tr
from thermogui.model.bridges.details import Detail, Environment
from thermogui.model.project import Project
from thermogui.physics import plane
from thermogui.presentation.drawing.label_room import LabelRoom, Rectangle
from thermogui.presentation.drawing.regions import draw_region
from thermogui.presentation.drawing.scales import GAP, SMALL, TIGHT
from thermogui.presentation.drawing.sketch import Point, Sketch
from thermogui.presentation.drawing.style import DARK, PEOPLE, SERIES, SUN, Palette, text_width
from thermogui.presentation.drawing.view import View
from thermogui.presentation.terms import worded
from thermogui.units import quantities as q
from thermogui.units.display import show

BAND = 4
"""In pixels, to either side of the path. The solid hides one of them."""
_MOST_POINTS = 300
_ROW, _SWATCH = 16, 16
_TOP, _BOTTOM = 28, 20
"""Kept free for the legend of a field, and for the scale."""


class Condition(NamedTuple):
    colour: str
    text: str


def conditions_of(project: Project, detail: Detail, palette: Palette) -> dict[int, Condition]:
    """Return each path's, by its index among the environments. Paths with the same air and film share one."""
    air, found, known = surroundings(detail, project.conditions), {}, dict[object, Condition]()
    colours = {
        True: (palette.warm, SUN if palette == DARK else SERIES[1], SERIES[3], SERIES[7]),
        False: (palette.cold, SERIES[2], PEOPLE, SERIES[6]),
    }
    used = {True: 0, False: 0}
    for index, each in enumerate(detail.environments):
        if not each.is_box:
            inner, kind = air.inner[index], (each.key, air.temperatures[index], _film_text(each))
            if kind not in known:
                known[kind] = Condition(colours[inner][used[inner] % 4], condition_name(each))
                used[inner] += 1
            found[index] = known[kind]
    return found


def condition_name(environment: Environment) -> str:
    """Its name, and its film unless that is the usual one."""
    return " · ".join(filter(None, (worded(environment_name(environment)), _film_text(environment))))


def draw_band(sketch: Sketch, view: View, path: plane.Outline, colour: str, reach: float, window: plane.Bounds) -> None:
    band = shapely.buffer(_in_sight(view, window, path), reach, cap_style="flat", join_style="mitre", mitre_limit=2)
    draw_region(sketch, plane.rings(band), colour)


def for_wide_pen(view: View, path: plane.Outline) -> list[Point]:
    """Return it in pixels, without the teeth that a wide line would hide and be slow to draw."""
    line = shapely.LineString(view.outline(path))
    plainer = (
        shapely.get_coordinates(line.simplify(tolerance, preserve_topology=False)) for tolerance in (0.2, 1, BAND)
    )
    points = next((each for each in plainer if len(each) <= _MOST_POINTS), shapely.get_coordinates(line))
    return [(x, y) for x, y in points.tolist()]


def spots_beside(view: View, window: plane.Bounds, path: plane.Outline, size: Point) -> Iterator[Point]:
    """Yield centres for a label of this size on either side of the path, along its longest stretches first."""
    lines = shapely.get_parts(shapely.simplify(_in_sight(view, window, path), 2))
    edges = [edge for line in lines for edge in pairwise(shapely.get_coordinates(line).tolist()) if dist(*edge) > 1]
    across, down = size
    # The wider gap leaves room for a dimension line.
    for (start, end), gap in product(sorted(edges, key=lambda edge: -dist(*edge))[:6], (_ROW, TIGHT)):
        dx, dy = ((far - near) / dist(start, end) for near, far in zip(start, end, strict=True))
        reach = (abs(dy) * across + abs(dx) * down) / 2 + BAND + gap
        for share, side in product((0.5, 0.25, 0.75), (reach, -reach)):
            yield start[0] + share * (end[0] - start[0]) - side * dy, start[1] + share * (end[1] - start[1]) + side * dx


def draw_key(room: LabelRoom, conditions: list[Condition], solid: shapely.STRtree) -> None:
    """Draw it in a corner that the solid, given in pixels, leaves free; failing that, over it in a large drawing.

    Corners without a dimension line come first.
    """
    sketch, bare = room.sketch, Condition(room.sketch.palette.ink, tr("Adiabatic"))
    conditions = [*conditions, bare]
    width = _SWATCH + 3 * TIGHT + max(text_width(each.text) for each in conditions)
    height = _ROW * len(conditions) + TIGHT
    lefts, lowest = (sketch.width - width - GAP, GAP), sketch.height - height
    spots = *product(lefts, (lowest - _BOTTOM, _TOP)), *product(lefts, (lowest - 1, 1))
    corners: list[Rectangle] = [(x, y, x + width, y + height) for x, y in spots]
    free = [box for box in corners if not solid.query(shapely.box(*box), "dwithin", _ROW).size]

    def draw(left: float, top: float, sketch: Sketch) -> None:
        sketch.box(left, top, width, height, sketch.palette.paper, opacity=0.85)
        for row, each in enumerate(conditions):
            y = top + (TIGHT + _ROW) / 2 + row * _ROW
            thickness = 1 if each is bare else BAND
            sketch.box(left + TIGHT, y - thickness / 2, _SWATCH, thickness, each.colour)
            sketch.text(left + _SWATCH + 2 * TIGHT, y, each.text, size=SMALL, align="left")

    allowed = free or (corners if 12 * width * height < sketch.width * sketch.height else [])
    for box in sorted(allowed, key=room.is_clear, reverse=True):
        if room.place(partial(draw, *box[:2])):
            room.take(box)
            return


def _in_sight(view: View, window: plane.Bounds, path: plane.Outline) -> shapely.Geometry:
    """Return what the window shows of it, in pixels."""
    (left, top), (right, bottom) = view.at(window[0], window[3]), view.at(window[2], window[1])
    return shapely.clip_by_rect(shapely.LineString(for_wide_pen(view, path)), left - 1, top - 1, right + 1, bottom + 1)


def _film_text(environment: Environment) -> str:
    film = environment.film
    if film.given_resistance:
        return show(film.given_resistance, q.R_VALUE)
    return {"none": tr("no film"), "wind": tr("in the wind"), "still": tr("still air")}.get(film.rule or "", "")
