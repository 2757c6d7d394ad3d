"""The drawing of a façade."""

from contextlib import suppress
from math import dist

from PySide6.QtCore import QMargins, QRect
from PySide6.QtGui import QPainter

from thermogui.analysis.building.house import facade_result, peak_flux
from thermogui.base.errors import InputError
from thermogui.base.language import mark, tr
from thermogui.editing.facades import usual_size
from thermogui.gui.features.facades import gestures
from thermogui.gui.features.facades.parts import Parts
from thermogui.gui.widgets.canvas import tracing
from thermogui.gui.widgets.canvas.drafting import Draft, DraftingCanvas
from thermogui.gui.widgets.canvas.drafts import MovePicture, Polygon, Scale
from thermogui.gui.widgets.canvas.gestures import Gesture, Snapper, banding, handles, holds, outline_of, toggled
from thermogui.gui.widgets.canvas.snapping import Magnet
from thermogui.gui.widgets.canvas.view import REACH
from thermogui.gui.widgets.painting import paint
from thermogui.model import edit
from thermogui.model.facades import arranging
from thermogui.model.facades.facade import Figure, Part, traced
from thermogui.model.project import Project
from thermogui.physics import plane
from thermogui.physics.plane import Bounds
from thermogui.presentation.drawing.scales import SMALL
from thermogui.presentation.drawing.sketch import Point, Sketch
from thermogui.presentation.drawing.view import View
from thermogui.presentation.facades.elevation import Elevation
from thermogui.presentation.facades.words import KINDS
from thermogui.units.quantity import system

_AROUND_OUTLINE = 48
"""In pixels: how far the dimensions of what is dragged reach."""
_MOST_CORNERS = 40
"""Of a part's outline, for each to have a handle."""


class FacadeCanvas(DraftingCanvas):
    def __init__(self, parts: Parts) -> None:
        super().__init__(parts.document, tr("Façade drawing"), {"v": "select", "w": "window", "d": "door", "z": "wall"})
        self.parts, self.heat = parts, False
        self.shape: Figure | None = "rectangle"
        """Of the next part; None for a free outline."""
        self._typed: tuple[float, float] | None = None
        """The size of the next part, if it was typed ahead."""
        self._fit: tuple[object, View | None] = None, None
        self._dragged: tuple[View | None, QRect] = None, QRect()
        """What the last move of a drag painted over, and in which view."""
        parts.preview.rested.connect(self._catch_up)

    @property
    def grid(self) -> float:
        return 0.0508 if system.get() == "ip" else 0.1

    @property
    def draws_parts(self) -> bool:
        return self.tool in KINDS

    def use(self, tool: str) -> None:
        self._typed = None
        if tool != self.tool:
            self.shape = "rectangle"
        super().use(tool)
        if self.draws_parts:
            # A size typed now is for the next part.
            self.document.select([])

    def draw_in(self, shape: Figure | None) -> None:
        self.shape = shape
        self.use(self.tool)
        self.setFocus()
        if shape is None:
            self.document.said.emit(tr("Click each corner of the part, then the first again."))

    def elevation(self) -> Elevation:
        project, heat = self.document.shown, None
        if self.parts.key not in project.facades:
            return Elevation(self.document.project, self.parts.facade)
        # The scale of heat needs every façade.
        with suppress(InputError):
            heat = facade_result(project, self.parts.key) if self.heat and peak_flux(project) >= 0 else None
        return Elevation(project, project.facades[self.parts.key], heat)

    def fitted(self) -> View:
        facade, size = self.parts.facade, self.viewport().size()
        state, view = self._fit
        if view is None or state != (facade, size, self.heat):
            picture = tracing.outline(facade.underlay) if facade.underlay and facade.underlay.shown else ()
            bounds = plane.bounds((*outline_of((elevation := self.elevation()).bounds), *picture))
            view = elevation.fitted(size.width(), size.height(), bounds)
            self._fit = (facade, size, self.heat), view
        return view

    def draft_for(self, tool: str) -> Draft | None:
        if tool == "outline" or (tool in KINDS and self.shape is None):
            return _Outlining(self)
        return Scale(self) if tool == "scale" else MovePicture(self) if tool == "picture" else None

    def magnet(self, points: plane.Outline = ()) -> Magnet:
        return Magnet(self, [], [*points, *self._corners()])

    def take_hold(self, point: Point, adding: bool) -> Gesture | None:
        self._dragged = None, QRect()
        if not (self.draws_parts and self.shape):
            return self._select_at(point, adding)
        shape, drawing = self.shape, gestures.Drawing(self.parts, self.tool, self.shape, point, self._snapper())
        drawing.click = lambda: self._place(shape, point)
        return drawing

    def select_under(self, point: Point) -> bool:
        on_wall, key = arranging.has_wall_at(self.parts.facade, point), self._part_at(point)
        if key not in self.parts.selected:
            self.document.select(self.parts.places([key] if key else []))
        return on_wall or key is not None

    def move_selection(self, across: float, up: float) -> None:
        self.parts.nudge(across, up)

    def enter(self) -> None:
        if self.draft and (self.draft.corners or not self.draws_parts):
            super().enter()
        elif self.draws_parts:
            self.parts.add_where_free(self.tool, self.shape or "rectangle", self._next_size(), self.pointer)

    def open_construction(self, key: str | None) -> None:
        """Go to the construction of this part, or of the wall."""
        construction = self.parts.facade.parts[key].construction if key else self.parts.facade.assembly
        self.document.show((self.document.project.construction_table(construction), construction))

    def open_at(self, point: Point) -> None:
        if self.tool == "select":
            self.open_construction(self._part_at(point))

    def hover(self, point: Point) -> None:
        if self.draws_parts:
            self.viewport().update()

    def type_size(self, text: str) -> None:
        self.size_field.begin(text, self._take_sizes)

    def repaint_drag(self) -> None:
        """Over a drawing that stays, only where the outlines were and are. The first move also clears the handles."""
        gesture, (last, was) = self.gesture, self._dragged
        if not (isinstance(gesture, gestures.FacadeEdit) and gesture.outlines) or gesture.redraws:
            super().repaint_drag()
            return
        left, bottom, right, top = plane.bounds(tuple(at for outline in gesture.outlines for at in outline))
        now = QRect(self.pixel(left, top), self.pixel(right, bottom)) + QMargins(*[_AROUND_OUTLINE] * 4)
        self._dragged = self.view, now
        self.viewport().update(now.united(was) if last == self.view else self.viewport().rect())

    def backdrop_state(self) -> object:
        return self.heat

    def backdrop_project(self) -> Project:
        if isinstance(self.gesture, gestures.FacadeEdit) and not self.gesture.redraws:
            return self.gesture.before
        return self.document.project

    def paint_backdrop(self, painter: QPainter) -> None:
        sketch, elevation = self.sketch(), self.elevation()
        elevation.draw(sketch, self.view)
        facade = elevation.facade
        if facade.underlay and facade.underlay.shown and not self.heat:
            tracing.paint_underlay(painter, self.view, facade.underlay)
            tracing.make_sheer(sketch)
        elif not (facade.parts or self.heat or facade.detached):
            hint = tr("Pick Window or Door above, then click or drag on the wall.")
            hint = tr("Pick Roof light above, then click or drag on the roof.") if facade.is_roof else hint
            sketch.text(sketch.width / 2, 14, hint, size=SMALL, colour=sketch.palette.muted)
        paint(painter, sketch)

    def draw_overlay(self, sketch: Sketch) -> None:
        facade, chosen, grips = self.parts.facade, self.parts.selected, list[Point]()
        if self.tool == "select" and len(chosen) == 1:
            grips = self._part_grips(*chosen.values())
        elif self.tool == "select" and not chosen and not facade.is_planned:
            grips = [*facade.points, *self._edge_grips().values()]
        if self.draft:
            self.draft.draw(sketch)
        elif self.draws_parts and self.shape and self.pointer and not self.gesture and self._is_free(self.pointer):
            left, bottom, right, top = self._box_at(self.pointer)
            ahead = self.view.outline(traced(self.shape, left, bottom, right - left, top - bottom))
            sketch.polygon(ahead, sketch.palette.accent, sketch.palette.accent, opacity=0.12, dashed=True)
        self.draw_selection(sketch, [facade.outline_of(part) for part in chosen.values()], grips)

    def _catch_up(self) -> None:
        if isinstance(self.gesture, gestures.FacadeEdit):
            self.gesture.catch_up()
            self.viewport().update()

    def _select_at(self, point: Point, adding: bool) -> Gesture | None:
        if handle := self._handle(point):
            return handle
        chosen, key = self.parts.selected, self._part_at(point)
        if key is None:
            on_wall = arranging.has_wall_at(self.parts.facade, point)
            self.document.select([(*self.document.current, "assembly")] if on_wall else [])
            return banding(point, self._select_within)
        if adding:
            self.document.select(self.parts.places(toggled(chosen, key)))
            return None
        if key not in chosen:
            self.document.select(self.parts.places([key]))
        return gestures.Moving(self.parts, point, self._snapper(*self.parts.selected))

    def _handle(self, point: Point) -> Gesture | None:
        """Return the drag of the handle at this point: the selected part's, or else the façade's own."""
        chosen, facade = self.parts.selected, self.parts.facade

        def is_near(grip: Point) -> bool:
            return dist(grip, point) * self.view.scale <= REACH

        for part in chosen.values() if len(chosen) == 1 else ():
            for index, corner in enumerate(_free_corners(part)):
                if is_near(corner):
                    return gestures.bending_part(self.parts, index, self._snapper(*chosen))
            sides = self.handle_at(facade.bounds_of(part), point)
            if sides and not (part.full_width and sides not in ((1,), (3,))):
                return gestures.resizing(self.parts, sides, self._snapper(*chosen))
        for index, corner in enumerate(() if chosen or facade.is_planned else facade.points):
            if is_near(corner):
                return gestures.bending(self.parts, index, self._snapper())
        for size, grip in () if chosen else self._edge_grips().items():
            if is_near(grip):
                return gestures.stretching(self.parts, size, self.snapper([]))
        return None

    def _part_grips(self, part: Part) -> list[Point]:
        box = handles(self.parts.facade.bounds_of(part))
        return [*_free_corners(part), *(at for at, sides in box if not part.full_width or sides in ((1,), (3,)))]

    def _edge_grips(self) -> dict[str, Point]:
        if arranging.gable_rise(facade := self.parts.facade) is None:
            return {}
        sizes = arranging.Sizes.of(facade)
        top = {} if sizes.rise else {"height": (sizes.width / 2, sizes.height)}
        return {"width": (sizes.width, sizes.height / 2), **top}

    def _next_size(self) -> tuple[float, float]:
        return self._typed or usual_size(self.document.project, self.parts.key, self.tool, self.shape or "rectangle")

    def _box_at(self, point: Point) -> Bounds:
        """Return where a click puts a part: around the point, in line with its neighbours, and a door on the floor.

        On a wall of the plan, the first window of a storey takes the usual sill.
        """
        (width, height), (x, y), facade = self._next_size(), point, self.parts.facade
        (left, foot, right, head), level = facade.bounds, self.parts.floor_at(point)
        x, bottom = self.snapper([]).point((x - width / 2, y - height / 2))
        x, floor = max(min(x, right - width), left), foot if level is None else level
        boxes = (part.bounds for part in facade.parts.values() if part.kind == self.tool)
        if self.tool == "door" and y - floor <= height + (0 if level is None else arranging.SILL):
            bottom = floor
        elif self.snapping and (row := [box for box in boxes if box[1] <= y <= box[3]]):
            bottom = min(row, key=lambda box: abs(box[0] - x))[1]
        elif self.snapping and self.tool == "window" and level is not None and y - level <= 2 * arranging.SILL + height:
            usual = plane.rectangle(x, sill := round(level + arranging.SILL, 9), width, height)
            bottom = sill if all(arranging.has_wall_at(facade, corner) for corner in usual) else bottom
        bottom = max(min(bottom, head - height), foot)
        return x, bottom, x + width, bottom + height

    def _is_free(self, point: Point) -> bool:
        """Return whether a click here adds a part, rather than selecting one."""
        key, facade = self._part_at(point), self.parts.facade
        is_rival = key is not None and facade.parts[key].is_opening == (self.tool != "wall")
        return not is_rival and arranging.has_wall_at(facade, point)

    def _place(self, shape: Figure, point: Point) -> None:
        if self._is_free(point):
            self.parts.add(self.tool, shape, lambda part: arranging.fitted_to(part, self._box_at(point)))
            self._typed = None if self.parts.selected else self._typed
        else:
            self.select_under(point)

    def _take_sizes(self, sizes: list[float]) -> None:
        """Size the part being drawn, or else the selected ones, the next one, or the façade."""
        drawing = self.gesture if isinstance(self.gesture, gestures.Drawing) else None
        chosen = {} if drawing else self.parts.selected
        shapes: set[str | None] = {"round" if part.full_width else part.shape for part in chosen.values()}
        # A circle and a band have only one size.
        if len(sizes) != 2 and not (len(sizes) == 1 and (shapes or {self.shape}) == {"round"}):
            raise InputError(tr("Type the width and the height, such as 1.2 x 1.4."))
        width, height, self._typed = sizes[0], sizes[-1], None
        if drawing:
            drawing.take_size(width, height)
        elif chosen:
            self.parts.put(tr("Resize"), {key: arranging.sized(part, width, height) for key, part in chosen.items()})
        elif self.draws_parts:
            self._typed = width, height
            self.document.said.emit(tr("Now click where it goes, or press Enter."))
        else:
            facade = self.parts.facade
            facade = arranging.Sizes.of(facade).replace(width=width, height=height).given_to(facade)
            self.document.apply(tr("Resize"), edit.put(self.document.project, self.document.current, facade))

    def _select_within(self, bounds: Bounds) -> None:
        facade = self.parts.facade
        within = (key for key, part in facade.parts.items() if holds(bounds, outline_of(facade.bounds_of(part))))
        self.document.select(self.parts.places(within))

    def _part_at(self, point: Point) -> str | None:
        facade, (x, y) = self.parts.facade, point
        level = [(key, part) for key, part in facade.parts.items() if (box := part.bounds)[1] <= y <= box[3]]
        hits = [key for key, part in level if plane.contains(facade.outline_of(part), x, y)]
        return max(hits, key=lambda key: facade.parts[key].is_opening, default=None)

    def take_outline(self, corners: plane.Outline) -> bool:
        """Give it to a new part, or else to the façade, and return whether that was allowed."""
        if self.draws_parts:
            return self.parts.add(self.tool, "rectangle", lambda part: arranging.outlined(part, corners))
        place = self.document.current
        if is_taken := self.document.attempt(
            tr("Change outline"), lambda project: edit.change(project, place, width=None, height=None, outline=corners)
        ):
            self.tool_finished.emit()
        return is_taken

    def _snapper(self, *moving: str) -> Snapper:
        return self.snapper(self._corners(*moving))

    def _corners(self, *moving: str) -> list[Point]:
        facade, skipped = self.parts.facade, set(moving)
        others = (
            point
            for key, part in facade.parts.items()
            if key not in skipped
            for point in part.outline or outline_of(facade.bounds_of(part))
        )
        return [*arranging.corners_of(facade), *others]


class _Outlining(Polygon):
    canvas: FacadeCanvas
    hint = mark("The next edge's length, such as 4, or 4 < 30 with its angle, or the point x; y. Then Enter.")

    def close(self, outline: plane.Outline) -> bool:
        return self.canvas.take_outline(outline)


def _free_corners(part: Part) -> plane.Outline:
    return part.outline if part.outline and len(part.outline) <= _MOST_CORNERS else ()
