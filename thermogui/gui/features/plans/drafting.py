"""The tools that add to a plan: rooms, lines that split them, and windows and doors."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from math import dist

from thermogui.analysis.plans.openings import from_above
from thermogui.base.errors import InputError
from thermogui.base.language import mark, tr
from thermogui.editing.plans import openings, rooms
from thermogui.editing.plans.openings import Site
from thermogui.gui.features.plans.actions import Actions
from thermogui.gui.features.plans.gestures import PlanEdit
from thermogui.gui.widgets.canvas import drafts, marks
from thermogui.gui.widgets.canvas.drafting import Draft, DraftingCanvas
from thermogui.gui.widgets.canvas.edits import Made, Proposal
from thermogui.gui.widgets.canvas.gestures import Gesture
from thermogui.gui.widgets.canvas.size_field import read_sizes
from thermogui.gui.widgets.canvas.snapping import Magnet
from thermogui.gui.widgets.inputs import read_typed
from thermogui.model.facades.arranging import SILL
from thermogui.model.facades.facade import Part
from thermogui.model.project import Project
from thermogui.model.schema.annotations import SIZE
from thermogui.physics.plane import Outline, Point
from thermogui.physics.plans.noding import SAME, Edge, point_at, seen_from
from thermogui.presentation.drawing.sketch import Sketch
from thermogui.presentation.plans.cut import CutWall, strip
from thermogui.units import quantities as q

ROOM_SIZE = mark("Width x length, in any unit; then Enter.")
_USUAL_ROOM = (4.0, 3.0)
_WALL_REACH = 24
"""In pixels: how near to a wall a click drops an opening on it."""


class PlanDraft(Draft):
    def __init__(self, canvas: DraftingCanvas, actions: Actions) -> None:
        super().__init__(canvas)
        self.actions, self.selection = actions, actions.selection

    def origin(self) -> Point:
        if self.pointer and not self.selection.room_at(self.pointer):
            return self.aim(self.pointer)
        return rooms.next_corner(self.canvas.document.project, self.selection.storey)


class TwoPoints(PlanDraft, drafts.TwoPoints):
    label = ""

    def make(self, shape: Outline, project: Project) -> Made:
        raise NotImplementedError

    def commit(self, shape: Outline) -> None:
        self.actions.attempt(self.label, partial(self.make, shape))

    def dragging(self, shape_to: Callable[[Point], Outline]) -> Gesture:
        def propose(point: Point) -> Proposal:
            shape = shape_to(point)
            return [shape], partial(self.make, shape)

        return PlanEdit(self.canvas, tr(self.label), propose)


class Rectangle(TwoPoints):
    """One that starts on a sloping wall lies square to it."""

    label, hint = mark("Draw a room"), ROOM_SIZE

    def shape(self, magnet: Magnet, start: Point, point: Point) -> Outline:
        base = _ray(start, magnet.heading_at(start))
        if base[0][1] == base[1][1]:
            return _rectangle(base, *seen_from(base, magnet.point(point)))
        across = seen_from(base, magnet.along(base, point))[0]
        return _rectangle(base, across, magnet.offset(base, seen_from(base, point)[1]))

    def make(self, shape: Outline, project: Project) -> Made:
        return _with_room(project, self.selection.storey, shape)

    def enter(self) -> None:
        if self.corners and self.pointer:
            self.press(self.pointer)
        else:
            self.commit(self._sized(*_USUAL_ROOM))

    def take(self, text: str) -> None:
        if len(sizes := read_sizes(text)) != 2:
            raise InputError(tr("Type the width and the length, such as 4 x 3.5."))
        self.actions.apply(self.label, partial(self.make, self._sized(*sizes)))
        self.corners = []

    def _sized(self, width: float, length: float) -> Outline:
        """Return a room of this size, from the first corner towards the pointer."""
        begun = self.begun()
        start = begun or self.origin()
        base = _ray(start, self.magnet().heading_at(start))
        offset = seen_from(base, self.pointer) if begun and self.pointer else (1, 1)
        return _rectangle(base, *self.towards(offset, width, length))


class Split(TwoPoints):
    label, hint = mark("Split a room"), mark("How far from the selected room's left or lower end; then Enter.")

    def shape(self, magnet: Magnet, start: Point, point: Point) -> Outline:
        return start, magnet.point(point, start)

    def make(self, shape: Outline, project: Project) -> Made:
        if dist(shape[0], shape[1]) < SAME:
            raise InputError(tr("Draw the line across a room."))
        project, keys = rooms.split(project, self.selection.storey, (shape[0], shape[1]))
        return Made(project, [("rooms", key) for key in keys[:1]])

    def enter(self) -> None:
        self.actions.attempt(self.label, self.actions.halved)

    def take(self, text: str) -> None:
        self.begun()
        self.actions.apply(self.label, partial(self.actions.halved, at=read_typed(text, SIZE)))
        self.corners = []


class Polygon(PlanDraft, drafts.Polygon):
    hint = mark("The next wall's length, or its length and angle, such as 4 < 30; then Enter.")

    def close(self, outline: Outline) -> bool:
        make = partial(_with_room, storey=self.selection.storey, outline=outline)
        return self.actions.attempt(mark("Draw a room"), make)


class Opening(PlanDraft):
    hint = mark("Width x height, in any unit; then Enter.")

    def __init__(self, canvas: DraftingCanvas, actions: Actions, kind: str) -> None:
        super().__init__(canvas, actions)
        self.kind = kind
        self._size: tuple[float, float] | None = None

    def press(self, point: Point) -> None:
        if part := self.selection.part_at(point, 0):
            self.selection.choose([part.placed.place], point)
        elif wall := self._wall_at(point):
            self.add_at([Site(str(wall.facade), point, wall.wall.room)])
        else:
            self.canvas.document.said.emit(tr("Click an outer wall."))

    def enter(self) -> None:
        self.add_at(self.actions.sites())

    def add_at(self, sites: list[Site]) -> None:
        self.actions.add_opening(self.kind, sites, self._size)

    def placed(self, facade: str, x: float, y: float | None, room: str | None) -> Part:
        """Return the part where a click at this point of the façade would put it. Raises InputError."""
        project = self.canvas.document.project
        width, height = self._size or openings.usual_size(project, facade, self.kind)
        part = Part.new(kind=self.kind, construction="any", x=0, y=SILL, width=width, height=height)
        return openings.placed(project, facade, part, x, y, room, any_width=not self._size)

    def take(self, text: str) -> None:
        if len(sizes := read_sizes(text)) != 2:
            raise InputError(tr("Type the width and the height, such as 1.2 x 1.4."))
        self._size = sizes[0], sizes[1]
        self.canvas.document.said.emit(tr("Now click where it goes, or press Enter."))

    def ahead(self) -> Outline:
        project, wall = self.canvas.document.project, self.pointer and self._wall_at(self.pointer)
        if not (self.pointer and wall and wall.facade and (face := project.facades[wall.facade].face)):
            return ()
        with suppress(InputError):
            at = face.frame.over(self.pointer)[0]
            left, _, right, _ = self.placed(wall.facade, at, None, wall.wall.room).bounds
            return strip((from_above(face, (left, 0)), from_above(face, (right, 0))), 0, wall.thickness)
        return ()

    def draw(self, sketch: Sketch) -> None:
        marks.draw_outline(sketch, self.canvas.view, self.ahead(), q.LENGTH, measured=1, opacity=0.6)

    def _wall_at(self, point: Point) -> CutWall | None:
        return self.selection.wall_at(point, _WALL_REACH / self.canvas.view.scale, outer=True)


DRAFTS: dict[str, Callable[[DraftingCanvas, Actions], Draft]] = {
    "room": Rectangle,
    "polygon": Polygon,
    "split": Split,
    "window": partial(Opening, kind="window"),
    "door": partial(Opening, kind="door"),
    "scale": lambda canvas, _: drafts.Scale(canvas),
    "picture": lambda canvas, _: drafts.MovePicture(canvas),
}


def _with_room(project: Project, storey: str, outline: Outline) -> Made:
    project, key = rooms.with_room(project, storey, outline)
    return Made(project, [("rooms", key)])


def _ray(start: Point, heading: Point) -> Edge:
    return start, (start[0] + heading[0], start[1] + heading[1])


def _rectangle(base: Edge, across: float, up: float) -> Outline:
    corners = tuple(point_at(base, *at) for at in ((0, 0), (across, 0), (across, up), (0, up)))
    return corners if across * up > 0 else corners[::-1]
