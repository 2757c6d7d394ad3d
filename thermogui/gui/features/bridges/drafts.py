"""The tools that add to a detail: boxes, polygons, circles, the filling of a space, and probes."""

from collections.abc import Callable
from functools import partial
from math import dist

import shapely

from thermogui.base.errors import InputError
from thermogui.base.language import mark, tr
from thermogui.editing.bridges.areas import open_to_filling, rings_around
from thermogui.editing.bridges.outlines import Ring, circle, straight
from thermogui.gui.features.bridges.canvas import DetailCanvas
from thermogui.gui.features.bridges.gestures import ShapeDrag, Step, diameter_text
from thermogui.gui.features.bridges.marks import point_text
from thermogui.gui.widgets.canvas import drafts
from thermogui.gui.widgets.canvas.drafting import Draft
from thermogui.gui.widgets.canvas.gestures import Gesture, outline_of, spanned
from thermogui.gui.widgets.canvas.marks import draw_outline
from thermogui.gui.widgets.canvas.size_field import read_pair, read_sizes
from thermogui.gui.widgets.canvas.snapping import Magnet
from thermogui.gui.widgets.inputs import read_typed
from thermogui.model.bridges.details import Block
from thermogui.physics import plane
from thermogui.physics.arcs import flattened
from thermogui.physics.plane import Outline, Point
from thermogui.physics.plans.noding import edges_of
from thermogui.presentation.drawing.regions import draw_region
from thermogui.presentation.drawing.sketch import Sketch
from thermogui.units import quantities as q

_USUAL_RADIUS = 10
"""In steps of the grid."""


class DetailDraft(Draft):
    canvas: DetailCanvas

    def __init__(self, canvas: DetailCanvas) -> None:
        super().__init__(canvas)
        self.boxes = canvas.boxes

    def draw(self, sketch: Sketch) -> None:
        super().draw(sketch)
        if self.pointer and not self.corners:
            sketch.tip(*self.canvas.view.at(*self.pointer), point_text(self.aim(self.pointer)))


class Figure(DetailDraft, drafts.TwoPoints):
    """A shape that two points give. The first may be typed as x; y, and then the size or the second."""

    kind = "block"

    def ring(self, shape: Outline) -> Ring:
        return straight(shape)

    def sized(self, start: Point, offset: Point, text: str) -> Outline:
        """Return the shape of the typed size, from `start` towards the pointer, which is `offset` from it."""
        raise NotImplementedError

    def step(self, shape: Outline) -> Step:
        return Step([shape], partial(self.boxes.with_shape, self.kind, [self.ring(shape)]), list(edges_of(shape))[1:3])

    def dragging(self, shape_to: Callable[[Point], Outline]) -> Gesture:
        return ShapeDrag(self.canvas, tr("Add to the detail"), lambda point: self.step(shape_to(point)))

    def commit(self, shape: Outline) -> None:
        self.boxes.attempt(tr("Add to the detail"), self.step(shape).make)

    def take(self, text: str) -> None:
        begun, point = self.begun(), read_pair(text, self.canvas.lengths)
        if point and not begun:
            self.corners = [point]
            return
        start = begun or self.origin()
        offset = (self.pointer[0] - start[0], self.pointer[1] - start[1]) if begun and self.pointer else (1, 1)
        shape = self.spanning(start, point) if point else self.sized(start, offset, text)
        self.boxes.apply(tr("Add to the detail"), self.step(shape).make)
        self.corners = []

    def spanning(self, start: Point, end: Point) -> Outline:
        return outline_of(spanned(start, end))

    def shape(self, magnet: Magnet, start: Point, point: Point) -> Outline:
        return self.spanning(start, magnet.point(point))


class Rectangle(Figure):
    hint = mark("Width x height, such as 200 x 80, or a corner x; y. Then Enter.")

    def enter(self) -> None:
        if self.corners and self.pointer:
            self.press(self.pointer)
        else:
            self.boxes.add_standard(self.kind)

    def sized(self, start: Point, offset: Point, text: str) -> Outline:
        if len(sizes := read_sizes(text, self.canvas.lengths)) != 2:
            raise InputError(tr("Type the width and the height, such as 200 x 80."))
        across, up = self.towards(offset, *sizes)
        return self.spanning(start, (start[0] + across, start[1] + up))


class Air(Rectangle):
    kind = "air"


class Circle(Figure):
    """From its centre outward."""

    hint = mark("The diameter, or the centre x; y. Then Enter.")

    def ring(self, shape: Outline) -> Ring:
        return (*shape[0], 180), (*shape[len(shape) // 2], 180)

    def step(self, shape: Outline) -> Step:
        return super().step(shape)._replace(measured=(), tip=diameter_text(dist(shape[0], shape[len(shape) // 2]) / 2))

    def spanning(self, start: Point, end: Point) -> Outline:
        return _round(start, dist(start, end))

    def shape(self, magnet: Magnet, start: Point, point: Point) -> Outline:
        step = self.canvas.grid if self.canvas.snapping else self.canvas.fine_step
        return _round(start, max(round(dist(start, point) / step), 1) * step)

    def sized(self, start: Point, offset: Point, text: str) -> Outline:
        return _round(start, read_typed(text, self.canvas.lengths) / 2)

    def enter(self) -> None:
        self.commit(_round(self.corners.pop() if self.corners else self.origin(), _USUAL_RADIUS * self.canvas.grid))

    def draw(self, sketch: Sketch) -> None:
        if self.corners and self.pointer:
            draw_outline(sketch, self.canvas.view, ahead := self.ahead(), q.THICKNESS, measured=0)
            sketch.tip(*self.canvas.view.at(*self.pointer), self.step(ahead).tip)
        else:
            super().draw(sketch)


class Polygon(DetailDraft, drafts.Polygon):
    hint = mark("The next edge's length, such as 40, or 40 < 30 with its angle, or the point x; y. Then Enter.")

    def close(self, outline: Outline) -> bool:
        return self.boxes.attempt(
            tr("Add to the detail"), partial(self.boxes.with_shape, "polygon", [straight(outline)])
        )


class Fill(DetailDraft):
    """A click on an enclosed space fills it, and one on a block of the detail's own changes what it is made of."""

    _known: tuple[tuple[Block, ...], list[shapely.Polygon]] = ((), [])

    def press(self, point: Point) -> None:
        place = self.canvas.pointing.item_at(point)
        if space := self._space_at(point):
            self._fill(space)
        elif place and place[2] == "blocks":
            self.boxes.refill(place)
        else:
            self.canvas.document.said.emit(
                tr("Click a space that blocks enclose on all sides, or a block of your own.")
            )

    def enter(self) -> None:
        if spaces := self._spaces():
            self._fill(spaces[0])
        else:
            self.canvas.document.said.emit(tr("No enclosed space is left to fill."))

    def draw(self, sketch: Sketch) -> None:
        lit, accent = self.pointer and self._space_at(self.pointer), sketch.palette.accent
        for space in self._spaces():
            rings = [self.canvas.view.outline(ring) for ring in plane.rings(space)]
            draw_region(sketch, rings, accent, accent, 2 if space is lit else 0.8, opacity=0.4 if space is lit else 0.1)

    def _fill(self, space: shapely.Polygon) -> None:
        rings = rings_around(space, self.boxes.whole.blocks)
        self.boxes.attempt(tr("Fill a space"), partial(self.boxes.with_shape, "block", rings))

    def _spaces(self) -> list[shapely.Polygon]:
        if (blocks := self.boxes.whole.blocks) != self._known[0]:
            self._known = blocks, open_to_filling(blocks, self.boxes.detail.blocks) if blocks else []
        return self._known[1]

    def _space_at(self, point: Point) -> shapely.Polygon | None:
        return next((space for space in self._spaces() if shapely.contains_xy(space, *point)), None)


class Probing(DetailDraft):
    hint = mark("The point x; y. Then Enter.")

    def press(self, point: Point) -> None:
        self.boxes.add_probe(self.aim(point))

    def enter(self) -> None:
        self.boxes.add_standard("probe")

    def take(self, text: str) -> None:
        if not (point := read_pair(text, self.canvas.lengths)):
            raise InputError(tr("Type both coordinates, such as 10; 20."))
        self.boxes.add_probe(point)


def _round(centre: Point, radius: float) -> Outline:
    return flattened(circle(centre, radius), closed=True)
