"""Walls, windows, doors and the north arrow, as a plan draws them."""

from collections.abc import Sequence
from math import cos, dist, pi, radians, sin

from thermogui.base.language import tr
from thermogui.physics.plane import Outline, Point
from thermogui.physics.plans.noding import edges_of, point_at
from thermogui.presentation.drawing.label_room import LabelRoom
from thermogui.presentation.drawing.regions import as_one_outline
from thermogui.presentation.drawing.scales import SMALL
from thermogui.presentation.drawing.sketch import Sketch
from thermogui.presentation.drawing.style import DARK, Palette, tint
from thermogui.presentation.drawing.view import View
from thermogui.presentation.plans.cut import Cut, CutPart, Kind, strip

_SOIL, _PARTY, _GLASS = "#d9c7a3", "#cfd5db", "#56b4e9"
_SOIL_WIDTH = 9
"""In pixels."""
_SWING_CHORDS = 10
_WIDEST_LEAF = 2
"""In m. A garage door does not swing."""
NORTH_RADIUS = 15


def wall_colour(palette: Palette) -> str:
    return tint(palette.ink, palette.paper, 0.72 if palette == DARK else 0.88)


def draw_soil(sketch: Sketch, view: View, cut: Cut) -> None:
    """Draw it before the rooms, which cover what runs on past an inner corner."""
    width = _SOIL_WIDTH / view.scale
    for each in cut.outer_walls:
        if each.kind == "buried":
            draw_wall(sketch, [view.outline(strip(each.wall.edge, -width, 0, width, width))], "buried")


def draw_walls(sketch: Sketch, view: View, cut: Cut, opacity: float = 1, *, fused: bool = True) -> None:
    # Joined with the outer walls, they would make a shape that takes Qt ten times as long to fill.
    colour = wall_colour(sketch.palette)
    pieces = [] if fused else [outline for each, outline in cut.mitred if each.kind != "party"]
    for outline in (*cut.partitions, *pieces):
        sketch.polygon(view.outline(outline), colour, colour, 0.8, opacity=opacity)
    for is_party in (False, True) if fused else (True,):
        for body in cut.masonry(party=is_party):
            draw_wall(sketch, [view.outline(ring) for ring in body], "party" if is_party else "outer", opacity)


def draw_wall(sketch: Sketch, rings: Sequence[Sequence[Point]], kind: Kind, opacity: float = 1) -> None:
    """The first ring is its outline, and the others are holes. For "buried", draw the soil itself."""
    colour = wall_colour(sketch.palette)
    points = as_one_outline(rings)
    if kind == "buried":
        sketch.polygon(points, tint(_SOIL, sketch.palette.paper, 0.55 if sketch.palette == DARK else 1), hatch="sand")
        return
    if kind == "party":
        sketch.polygon(points, _PARTY, hatch="fine", opacity=opacity)
    else:
        sketch.polygon(points, colour, opacity=opacity)
    for ring in rings:
        sketch.polygon(ring, None, colour, 1.2 if kind == "party" else 0.8)


def draw_part(sketch: Sketch, view: View, each: CutPart) -> None:
    palette, points, part = sketch.palette, view.outline(each.outline), each.placed.part
    if each.placed.room is None:
        sketch.polygon(points, palette.bad, palette.bad, 1.5, opacity=0.2, dashed=True)
    elif each.is_overhead:
        sketch.polygon(points, _GLASS if part.is_opening else None, palette.muted, opacity=0.25, dashed=True)
    elif part.kind == "wall":
        sketch.polygon(points, _PARTY, wall_colour(palette), hatch="cross")
    elif part.kind == "window":
        sketch.polygon(points, palette.paper, wall_colour(palette))
        edge, depth = (each.outline[0], each.outline[1]), dist(each.outline[1], each.outline[2])
        glass = view.outline(strip(edge, 0.36 * depth, 0.64 * depth))
        sketch.polygon(glass, tint(_GLASS, palette.paper, 0.55), wall_colour(palette), 0.8)
    else:
        _draw_door(sketch, view, each.outline)


def swing_of(each: CutPart) -> Outline | None:
    """Return the floor that a door's swing takes, with the wall behind it."""
    edge = each.outline[0], each.outline[1]
    if each.placed.part.kind != "door" or each.is_overhead or dist(*edge) > _WIDEST_LEAF:
        return None
    return strip(edge, 0, dist(*each.outline[1:3]) + dist(*edge))


def draw_roof_lines(labels: LabelRoom, view: View, cut: Cut) -> None:
    """Draw the ridges, hips and valleys overhead."""
    pitched = cut.roofs.values() if cut.project.storeys[cut.storey].pitch else ()
    lines = {
        tuple(sorted((round(x, 2), round(y, 2)) for x, y in edge))
        for rings in pitched
        for ring in rings
        for edge in edges_of(ring)
    }
    for start, end in sorted(lines):
        labels.line(view.at(*start), view.at(*end), labels.sketch.palette.faint, 0.8, dashed=True)


def draw_north(sketch: Sketch, at: Point, rotation: float) -> None:
    """`rotation` is the bearing of the plan's top."""
    palette, (x, y), angle = sketch.palette, at, radians(-rotation)

    def turned(right: float, up: float) -> Point:
        return x + right * cos(angle) + up * sin(angle), y + right * sin(angle) - up * cos(angle)

    sketch.circle(x, y, NORTH_RADIUS, palette.paper, palette.edge)
    sketch.polygon([turned(0, 13), turned(-6, -10), turned(0, -5)], palette.ink, palette.ink)
    sketch.polygon([turned(0, 13), turned(6, -10), turned(0, -5)], palette.paper, palette.ink)
    sketch.text(*turned(0, NORTH_RADIUS + 8), tr("N"), size=SMALL, bold=True)


def _draw_door(sketch: Sketch, view: View, outline: Outline) -> None:
    """The leaf stands open into the room, with the arc of its swing."""
    colour, (left, right, inner_right, hinge) = wall_colour(sketch.palette), outline
    sketch.polygon(view.outline(outline), sketch.palette.paper, sketch.palette.paper, 1.5)
    sketch.line(view.outline((left, right)), sketch.palette.muted, 0.8)
    width = dist(left, right)
    if width > _WIDEST_LEAF:
        sketch.line(view.outline((hinge, inner_right)), colour, 1.5, dashed=True)
        return
    angles = (pi / 2 * step / _SWING_CHORDS for step in range(_SWING_CHORDS + 1))
    swing = tuple(point_at((hinge, inner_right), width * cos(each), width * sin(each)) for each in angles)
    sketch.line(view.outline(swing), sketch.palette.muted, 0.8)
    sketch.line(view.outline((hinge, swing[-1])), colour, 1.8)
