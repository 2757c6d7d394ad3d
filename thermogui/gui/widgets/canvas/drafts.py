"""The tools that several drawings have: two points, a free outline, and those for a traced picture."""

from collections.abc import Callable
from functools import partial
from math import copysign, dist

from thermogui.base.errors import InputError
from thermogui.base.language import tr
from thermogui.gui.widgets.canvas import marks, tracing
from thermogui.gui.widgets.canvas.drafting import Draft
from thermogui.gui.widgets.canvas.gestures import Gesture
from thermogui.gui.widgets.canvas.size_field import read_pair, read_step
from thermogui.gui.widgets.canvas.snapping import Magnet
from thermogui.gui.widgets.canvas.view import REACH
from thermogui.physics.plane import Outline, Point
from thermogui.physics.plans.noding import direction_of
from thermogui.presentation.drawing.sketch import Sketch

_STEERING = 40
"""In pixels: the line that shows which way the arrow keys have turned."""


class TwoPoints(Draft):
    """A drag, or a click at each end."""

    _start: Point = (0, 0)

    def shape(self, magnet: Magnet, start: Point, point: Point) -> Outline:
        raise NotImplementedError

    def dragging(self, shape_to: Callable[[Point], Outline]) -> Gesture:
        raise NotImplementedError

    def commit(self, shape: Outline) -> None:
        raise NotImplementedError

    def press(self, point: Point) -> Gesture | None:
        magnet = self.magnet()
        if self.corners:
            self.commit(self.shape(magnet, self.corners.pop(), point))
            return None
        start = self._start = magnet.point(point)
        gesture = self.dragging(partial(self.shape, magnet, start))
        gesture.click = partial(self.corners.append, start)
        return gesture

    def ahead(self) -> Outline:
        if self.corners and self.pointer:
            return self.shape(self.magnet(), self.corners[0], self.pointer)
        return super().ahead()

    def draw(self, sketch: Sketch) -> None:
        if len(ahead := self.ahead()) > 2:
            marks.draw_outline(sketch, self.canvas.view, ahead, self.canvas.lengths.quantity)
        else:
            super().draw(sketch)

    def begun(self) -> Point | None:
        """Return the first point, also in the middle of a drag, whose preview it ends."""
        if self.canvas.gesture:
            self.canvas.gesture, self.corners = None, [self._start]
            self.canvas.document.cancel_preview()
        return self.corners[0] if self.corners else None

    def towards(self, offset: Point, width: float, height: float) -> Point:
        """Return these sizes with the signs of the pointer's offset from the first point."""
        across, up = (each if abs(each) * self.canvas.view.scale > REACH else 1 for each in offset)
        return copysign(width, across), copysign(height, up)


class Polygon(Draft):
    """Corners are clicked or typed. The first one again, a double click or Enter hands them to `close`."""

    _heading: Point | None = None

    def close(self, outline: Outline) -> bool:
        """Return whether it was taken. If not, its corners stay, so that one wrong corner does not lose them all."""
        raise NotImplementedError

    def press(self, point: Point) -> None:
        self._heading = None
        is_back = len(self.corners) > 2 and dist(point, self.corners[0]) * self.canvas.view.scale <= REACH
        self._add(self.corners[0] if is_back else self.aim(point))

    def enter(self) -> None:
        if not self.corners:
            self.corners = [self.origin()]
        elif len(self.corners) > 2 and self.close(tuple(self.corners)):
            self.corners = []

    def double_click(self) -> None:
        if self.corners:
            self.enter()

    def steer(self, heading: Point) -> bool:
        self._heading = heading
        self.corners = self.corners or [self.origin()]
        return True

    def take(self, text: str) -> None:
        if corner := read_pair(text, self.canvas.lengths):
            if corner in self.corners[1:]:
                raise InputError(tr("The outline already has this point."))
            self._add(corner)
            return
        last, aim = (self.corners or [self.origin()])[-1], self.aim(self.pointer) if self.pointer else None
        towards = direction_of((last, aim)) if aim and aim != last else (1, 0)
        across, up = read_step(text, self.canvas.lengths, self._heading or towards)
        self.corners = self.corners or [last]
        self._add((round(last[0] + across, 9), round(last[1] + up, 9)))

    def ahead(self) -> Outline:
        if self._heading and self.corners:
            (x, y), reach = self.corners[-1], _STEERING / self.canvas.view.scale
            return *self.corners, (x + reach * self._heading[0], y + reach * self._heading[1])
        return *self.corners, *super().ahead()

    def _add(self, corner: Point) -> None:
        if len(self.corners) > 2 and dist(corner, self.corners[0]) < self.canvas.near:
            self.enter()
        elif not any(dist(corner, each) < self.canvas.near for each in self.corners):
            self.corners.append(corner)


class Scale(Draft):
    """Two points of the picture, whose distance is then asked for."""

    def press(self, point: Point) -> None:
        if not self.corners or dist(point, self.corners[0]) * self.canvas.view.scale > REACH:
            self.corners.append(point)
        if len(self.corners) == 2:
            tracing.ask_for_scale(self.canvas.document, *self.corners)
            self.canvas.tool_finished.emit()
            self.canvas.fit()

    def aim(self, point: Point) -> Point:
        return point

    def draw(self, sketch: Sketch) -> None:
        marks.draw_path(sketch, self.canvas.view, (*self.corners, *self.ahead()), None)


class MovePicture(Draft):
    def press(self, point: Point) -> Gesture | None:
        return tracing.moving(self.canvas.document, point)

    def ahead(self) -> Outline:
        return ()
