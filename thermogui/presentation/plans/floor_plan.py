"""A storey's plan: to scale, dimensioned, and with each room coloured and labelled by its load."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import cached_property

import shapely

from thermogui.base.errors import InputError
from thermogui.base.frozen import Frozen
from thermogui.base.grouping import grouped
from thermogui.base.language import mark, tr
from thermogui.model.project import Project
from thermogui.physics import plane
from thermogui.physics.plane import Bounds
from thermogui.presentation.drawing.label_room import LabelRoom, label_boxes
from thermogui.presentation.drawing.lengths import Dimension
from thermogui.presentation.drawing.scales import GAP, SMALL
from thermogui.presentation.drawing.sketch import Sketch
from thermogui.presentation.drawing.style import text_width, tint
from thermogui.presentation.drawing.view import View, draw_scale, fitted
from thermogui.presentation.drawing.wrapping import LEADING, in_rows
from thermogui.presentation.plans import symbols
from thermogui.presentation.plans.cut import Cut, Kind, cut_of, strip
from thermogui.presentation.plans.dimensions import draw_outer_dimensions, draw_room_dimensions
from thermogui.presentation.plans.labels import spot_in, write_short, write_whole
from thermogui.presentation.plans.loads import QUANTITIES, Measure, RoomLoad, load_colour, peak_of, room_loads
from thermogui.units import quantities as q
from thermogui.units.display import show, show_number, unit_of

MARGINS = (54, 60, 66, 74)
"""Room for the dimensions, the north arrow and the legend: left, top, right, bottom."""
_LEGEND, _BAR, _SCALE_WIDTH, _MOST_KEYS, _SHEER = 20, 96, 215, 6, 0.35
_MOST_KEYS_ON_PAPER = 60
_WALL_KINDS: dict[Kind, str] = {"party": mark("Party wall"), "buried": mark("Soil")}


class FloorPlan(Frozen):
    project: Project
    storey: str
    measure: Measure = "per_area"
    """What the colours show."""
    is_moving: bool = False
    """In a drag, which makes no gaps, and whose pace matters more than a seam."""

    @property
    def cut(self) -> Cut:
        return cut_of(self.project, self.storey)

    @cached_property
    def loads(self) -> Mapping[str, RoomLoad]:
        """Empty while they cannot be calculated; the page's answer says why."""
        with suppress(InputError):
            return room_loads(self.project)
        return {}

    def draw(self, sketch: Sketch, view: View, measured: Sequence[str] = (), *, sheer: bool = False) -> list[Dimension]:
        """Draw it, with the lengths of the `measured` rooms' walls too. A `sheer` one lets a picture show through."""
        cut, palette, opacity = self.cut, sketch.palette, _SHEER if sheer else 1
        symbols.draw_soil(sketch, view, cut)
        self._draw_rooms(sketch, view, opacity)
        symbols.draw_walls(sketch, view, cut, opacity, fused=not self.is_moving)
        for part in cut.parts:
            symbols.draw_part(sketch, view, part)
        for gap in () if self.is_moving else cut.gaps:
            sketch.polygon(view.outline(gap), palette.bad, palette.bad, 3, opacity=0.6)
        labels, frame = LabelRoom(sketch), Sketch(sketch.width, sketch.height, palette)
        notes = self._write_rooms(labels, view)
        self._draw_frame(frame, view, notes)
        legend = 0, sketch.height - _LEGEND, sketch.width, sketch.height
        north = sketch.width - 4 * symbols.NORTH_RADIUS, 0, sketch.width, 4 * symbols.NORTH_RADIUS
        for box in (legend, north, *label_boxes(frame)):
            labels.take(box)
        dimensions = draw_outer_dimensions(labels, view, cut)
        for room in measured:
            dimensions += draw_room_dimensions(labels, view, cut, room, _beside(cut, room, dimensions))
        symbols.draw_roof_lines(labels, view, cut)
        sketch.marks += frame.marks
        return dimensions

    def draw_below(self, sketch: Sketch, view: View) -> None:
        for outline in self.cut.below:
            sketch.polygon(view.outline(outline), sketch.palette.panel, sketch.palette.edge, 1.5, opacity=0.7)

    def draw_small(self, sketch: Sketch, room: str | None = None) -> None:
        """Draw the outlines alone, with each room in its colour, or else just this one filled."""
        if not (cut := self.cut).rooms:
            return
        view, palette = fitted(cut.whole.bounds, sketch.width, sketch.height, (3,) * 4), sketch.palette
        for key in cut.rooms:
            own = palette.warm if self.project.rooms[key].heated else palette.cold
            fill = self._fill(sketch, key) if room is None else tint(own, palette.paper, 0.6 * (key == room))
            sketch.polygon(view.outline(self.project.rooms[key].outline or ()), fill, palette.muted, 0.6)
        for ring in plane.rings(cut.whole):
            sketch.polygon(view.outline(ring), None, symbols.wall_colour(palette), 1.6)

    @cached_property
    def _peak(self) -> float:
        return peak_of(self.loads, self.measure)

    def _fill(self, sketch: Sketch, key: str) -> str:
        if key not in self.loads:
            return sketch.palette.panel
        share = (self.loads[key].value(self.measure) or 0) / (self._peak or 1)
        return load_colour(sketch.palette, share if self.project.rooms[key].heated else None)

    def _draw_rooms(self, sketch: Sketch, view: View, opacity: float) -> None:
        # Under a roof that starts at the floor, a room has no walls to outline it.
        stroke = None if self.project.storeys[self.storey].height else symbols.wall_colour(sketch.palette)
        for key in self.cut.rooms:
            outline = view.outline(self.project.rooms[key].outline or ())
            sketch.polygon(outline, self._fill(sketch, key), stroke, opacity=opacity)

    def _write_rooms(self, labels: LabelRoom, view: View) -> list[str]:
        """Return the lines that explain the numbers on rooms too small for their names."""
        linings = grouped(
            (each.wall.room, strip(each.wall.edge, -0.01, each.thickness)) for each in self.cut.outer_walls
        )
        doors = ((each.placed.room, symbols.swing_of(each)) for each in self.cut.parts)
        swings, small = grouped((room, swing) for room, swing in doors if swing), []
        for key, shape in self.cut.rooms.items():
            spot, figures = spot_in(shape, tuple(linings.get(key, ()))), self._figures(key)
            name = self.project.name_of("rooms", key)
            clear = [spot_in(shape, (*linings.get(key, ()), *swings[key]))] if key in swings else []
            if not write_whole(labels, view, (*clear, spot), name, figures):
                small.append((spot, name, figures[:1]))
        notes: list[str] = []
        for spot, name, figures in small:
            if labels.sketch.is_paper and len(small) <= _MOST_KEYS_ON_PAPER:
                number = labels.sketch.fitting(", ".join((name, *figures)), 0, SMALL, False)
                labels.write(number, [view.at(*spot.middle)], ground=labels.sketch.palette.paper)
            elif len(small) > _MOST_KEYS:
                write_short(labels, view, spot, figures[0] if figures else name)
            else:
                number = f"({len(notes) + 1})"
                labels.write(number, [view.at(*spot.middle)], ground=labels.sketch.palette.paper)
                notes.append(" ".join((number, ", ".join((name, *figures)))))
        return in_rows(notes, labels.sketch.width - 2 * GAP, "     ")

    def _figures(self, key: str) -> list[str]:
        if not (room := self.loads.get(key)):
            return []
        if room.load is None:
            return [show(room.temperature, q.TEMPERATURE), tr("unheated"), show(room.area, q.AREA)]
        return [show(room.load, q.POWER), show(room.per_area, q.FLUX), show(room.area, q.AREA)]

    def _draw_frame(self, sketch: Sketch, view: View, notes: Sequence[str]) -> None:
        palette, y = sketch.palette, sketch.height - _LEGEND / 2
        top = sketch.height - _LEGEND - LEADING * len(notes)
        sketch.box(0, sketch.height - _LEGEND, sketch.width, _LEGEND, palette.paper, opacity=0.85)
        for index, line in enumerate(notes):
            sketch.box(0, top + LEADING * index, text_width(line, SMALL) + 2 * GAP, LEADING, palette.paper)
            sketch.text(GAP, top + LEADING * (index + 0.5), line, size=SMALL, colour=palette.muted, align="left")
        draw_scale(sketch, view, q.LENGTH)
        reach = 2 * symbols.NORTH_RADIUS + 2
        symbols.draw_north(sketch, (sketch.width - reach, reach), self.project.building.rotation)
        right = self._draw_colours(sketch, y) if self._peak else sketch.width
        for kind, title in _WALL_KINDS.items():
            left = right - text_width(tr(title), SMALL) - 40
            if left > _SCALE_WIDTH and any(each.kind == kind for each in self.cut.outer_walls):
                symbols.draw_wall(sketch, [plane.rectangle(left, y - 4, 20, 8)], kind)
                sketch.text(left + 25, y, tr(title), size=SMALL, colour=palette.muted, align="left")
                right = left

    def _draw_colours(self, sketch: Sketch, y: float) -> float:
        """Draw the scale of colours at the right, and return where it starts."""
        quantity = QUANTITIES[self.measure]
        text = f"{show_number(self._peak, quantity)} {unit_of(quantity)}"
        left = sketch.width - GAP - text_width(text, SMALL) - 5 - _BAR
        if left < _SCALE_WIDTH:
            return sketch.width
        for step in range(16):
            sketch.box(left + _BAR * step / 16, y - 5, _BAR / 16 + 0.5, 10, load_colour(sketch.palette, step / 15))
        sketch.text(left - 5, y, "0", size=SMALL, align="right")
        sketch.text(left + _BAR + 5, y, text, size=SMALL, align="left")
        return left - 16


def plan_bounds(project: Project) -> Bounds | None:
    """Return those of all storeys, so that each is drawn in the same place."""
    if not (shapes := list(project.shell.shapes.values())):
        return None
    left, bottom, right, top = shapely.total_bounds(shapes).tolist()
    return left, bottom, right, top


def _beside(cut: Cut, room: str, dimensions: list[Dimension]) -> list[Dimension]:
    shape = cut.rooms[room]
    return [each for each in dimensions if shape.distance(shapely.LineString(each.span).centroid) < plane.TOUCHING]
