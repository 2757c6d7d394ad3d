"""The drawing of a façade. The scene is in metres with y down; marks are painted in pixels."""

from collections.abc import Iterator
from math import dist
from typing import Any

from PySide6.QtCore import QPoint, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPixmap, QTransform, QWheelEvent
from PySide6.QtWidgets import QGraphicsScene, QGraphicsView

from thermogui.analysis.facades import facade_result
from thermogui.base.errors import InputError
from thermogui.base.language import tr
from thermogui.figures.elevation import View, dimension, draw_elevation, fitted
from thermogui.figures.sketch import Point, Sketch
from thermogui.gui.facades import gestures
from thermogui.gui.facades.parts import Parts
from thermogui.gui.library.browser import EntryData
from thermogui.gui.painting import paint
from thermogui.gui.theme import colours
from thermogui.model import arranging
from thermogui.physics import plane
from thermogui.units.quantity import system

_REACH = 6
_WORLD = 12_000
_HANDLES = ((0, 1), (2, 1), (2, 3), (0, 3), (0,), (1,), (2,), (3,))
_ARROWS: dict[int, Point] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, 1),
    Qt.Key.Key_Down: (0, -1),
}


class Canvas(QGraphicsView):
    tool_finished = Signal()
    dropped = Signal(object)
    """A library entry, after what it fell on has been selected."""

    def __init__(self, parts: Parts) -> None:
        super().__init__()
        self.parts, self.document = parts, parts.document
        self.tool, self.heat, self.snapping = "select", False, True
        self.gesture: gestures.Gesture | None = None
        self._corners: list[Point] = []
        self._pressed, self._panned = QPointF(), QPointF()
        self._fitting = True
        self._backdrop: tuple[object, QPixmap] = (None, QPixmap())
        self.setScene(QGraphicsScene(-_WORLD, -_WORLD, 2 * _WORLD, 2 * _WORLD, self))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setViewportUpdateMode(QGraphicsView.ViewportUpdateMode.FullViewportUpdate)
        self.setFrameShape(QGraphicsView.Shape.NoFrame)
        self.setAccessibleName(tr("Façade drawing"))
        self.setMinimumHeight(150)
        self.setAcceptDrops(True)

    @property
    def view(self) -> View:
        transform = self.viewportTransform()
        return View(transform.dx(), transform.dy(), transform.m11())

    @property
    def grid(self) -> float:
        return 0.0508 if system.get() == "ip" else 0.1

    def pixel(self, x: float, y: float) -> QPoint:
        return QPointF(*self.view.at(x, y)).toPoint()

    def use(self, tool: str) -> None:
        self.tool, self._corners, self.gesture = tool, [], None
        self.viewport().setCursor(Qt.CursorShape.ArrowCursor if tool == "select" else Qt.CursorShape.CrossCursor)
        self.viewport().update()

    def refresh(self) -> None:
        self.gesture = None
        if self._fitting:
            self.fit()
        self.viewport().update()

    def fit(self) -> None:
        self._show(fitted(self.parts.facade, self.viewport().width(), self.viewport().height()))
        self._fitting = True

    def zoom(self, factor: float, about: QPointF | None = None) -> None:
        view, about = self.view, QRectF(self.viewport().rect()).center() if about is None else about
        factor = min(max(view.scale * factor, 0.05), 5000) / view.scale
        self._show(
            View(
                about.x() + (view.x - about.x()) * factor,
                about.y() + (view.y - about.y()) * factor,
                view.scale * factor,
            )
        )

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        if self.isVisible():
            self.refresh()

    def dragEnterEvent(self, event: Any) -> None:
        event.setAccepted(isinstance(event.mimeData(), EntryData))

    def dragMoveEvent(self, event: Any) -> None:
        self.dragEnterEvent(event)

    def dragLeaveEvent(self, event: Any) -> None:
        event.accept()

    def dropEvent(self, event: Any) -> None:
        point = self._metres(event.position())
        if isinstance(data := event.mimeData(), EntryData) and plane.contains(self.parts.facade.points, *point):
            key = self._part_at(point)
            if key not in self.parts.selected:
                self.document.select(self.parts.places([key] if key else []))
            self.dropped.emit(data.entry)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(1.0015 ** event.angleDelta().y(), event.position())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed = self._panned = event.position()
        if event.button() != Qt.MouseButton.LeftButton:
            return
        point = self._metres(event.position())
        if self.tool == "outline":
            self._add_corner(self._snapper().point(point))
        elif self.tool == "select":
            self.gesture = self._grab(
                point,
                bool(event.modifiers() & (Qt.KeyboardModifier.ShiftModifier | Qt.KeyboardModifier.ControlModifier)),
            )
        else:
            self.gesture = gestures.drawing(self.parts, self.tool, point, self._snapper())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if event.buttons() & (Qt.MouseButton.MiddleButton | Qt.MouseButton.RightButton):
            view, step, self._panned = self.view, event.position() - self._panned, event.position()
            self._show(View(view.x + step.x(), view.y + step.y(), view.scale))
        elif self.gesture and (self.gesture.outlines or (event.position() - self._pressed).manhattanLength() > 3):
            self.gesture.move(self._metres(event.position()))
            self.viewport().update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        gesture, self.gesture = self.gesture, None
        if gesture and gesture.problem:
            self.document.said.emit(gesture.problem)
        elif gesture and gesture.outlines:
            gesture.finish()
        self.viewport().update()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self._corners:
            self._close_outline()
        elif self.tool == "select" and (key := self._part_at(self._metres(event.position()))) is None:
            self._open(self.parts.facade.assembly)
        elif self.tool == "select" and key:
            self._open(self.parts.facade.parts[key].construction)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if arrow := _ARROWS.get(event.key()):
            step = self.grid / 10 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else self.grid
            self.parts.nudge(arrow[0] * step, arrow[1] * step)
        elif event.key() == Qt.Key.Key_Escape:
            self.tool_finished.emit()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.tool != "select":
            self._close_outline() if self.tool == "outline" else self.parts.add_standard(self.tool)
        elif event.text() in ("+", "-"):
            self.zoom(1.25 if event.text() == "+" else 0.8)
        else:
            event.ignore()

    def drawBackground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        # The elevation is painted once; a drag then repaints only what lies over it.
        ratio, size = self.devicePixelRatioF(), self.viewport().size()
        state = (
            self.document.project,
            self.document.variant,
            self.document.current,
            self.view,
            size,
            ratio,
            self.heat,
            colours.get(),
            system.get(),
        )
        if state != self._backdrop[0]:
            pixmap = QPixmap(size * ratio)
            pixmap.setDevicePixelRatio(ratio)
            pixmap.fill(QColor(colours.get().paper))
            with QPainter(pixmap) as backdrop:
                paint(backdrop, self._elevation())
            self._backdrop = state, pixmap
        painter.save()
        painter.resetTransform()
        painter.drawPixmap(0, 0, self._backdrop[1])
        paint(painter, self._overlay())
        painter.restore()

    def _sketch(self) -> Sketch:
        return Sketch(self.viewport().width(), self.viewport().height(), colours.get())

    def _elevation(self) -> Sketch:
        sketch, project, key = self._sketch(), self.document.shown, str(self.document.current[1])
        try:
            heat = facade_result(project, key) if self.heat else None
            draw_elevation(sketch, self.view, project, project.facades[key], heat)
        except InputError:
            heat = None
            draw_elevation(sketch, self.view, project, project.facades[key], None)
        if not project.facades[key].parts and not heat:
            sketch.text(
                sketch.width / 2,
                14,
                tr("Pick Window, Door or Zone above, then drag on the wall."),
                colour=sketch.palette.muted,
            )
        return sketch

    def _overlay(self) -> Sketch:
        sketch, view, gesture = self._sketch(), self.view, self.gesture
        colour = sketch.palette.bad if gesture and gesture.problem else sketch.palette.accent
        dragged = gesture.outlines if gesture else []
        outlines = dragged or [part.points for part in self.parts.selected.values()]
        for outline in outlines:
            sketch.polygon(view.outline(outline), colour if dragged else None, colour, 2.5, opacity=0.3)
        if len(outlines) == 1:
            left, bottom, right, top = plane.bounds(outlines[0])
            dimension(sketch, view.at(left, top), view.at(right, top), right - left, -13, colour)
            dimension(sketch, view.at(right, bottom), view.at(right, top), top - bottom, 13, colour)
        sketch.line(view.outline(tuple(self._corners)), colour, 2)
        for point in self._corners or ([] if dragged else [point for point, _ in self._handles()]):
            x, y = view.at(*point)
            sketch.box(x - 3, y - 3, 6, 6, sketch.palette.paper, colour)
        return sketch

    def _handles(self) -> Iterator[tuple[Point, tuple[int, ...] | int]]:
        """Of the one selected part, with the sides that each moves; or else the façade's corners."""
        if len(chosen := self.parts.selected) == 1:
            bounds = arranging.extent(chosen.values())
            for sides in _HANDLES:
                x, y = (
                    next((bounds[side] for side in sides if side % 2 == axis), (bounds[axis] + bounds[axis + 2]) / 2)
                    for axis in (0, 1)
                )
                yield (x, y), sides
        elif not chosen and self.tool == "select":
            yield from ((point, index) for index, point in enumerate(self.parts.facade.points))

    def _grab(self, point: Point, adding: bool) -> gestures.Gesture | None:
        chosen, key = self.parts.selected, self._part_at(point)
        # On a part that is small on screen, the handles would leave nothing to move it by.
        sizes = [
            min(right - left, top - bottom)
            for left, bottom, right, top in (plane.bounds(part.points) for part in chosen.values())
        ]
        reach = min([_REACH / self.view.scale, *(size / 4 for size in sizes)])
        for handle, what in self._handles():
            if dist(handle, point) <= reach and isinstance(what, int):
                return gestures.bending(self.parts, what, self._snapper())
            if dist(handle, point) <= reach and isinstance(what, tuple):
                return gestures.resizing(self.parts, what, self._snapper(*chosen))
        if key is None:
            on_wall = plane.contains(self.parts.facade.points, *point)
            self.document.select([(*self.document.current, "assembly")] if on_wall else [])
            return gestures.banding(self.parts, point)
        if adding:
            self.document.select(
                self.parts.places([each for each in (*chosen, key) if (each == key) != (each in chosen)])
            )
            return None
        if key not in chosen:
            self.document.select(self.parts.places([key]))
        return gestures.moving(self.parts, point, self._snapper(*self.parts.selected))

    def _part_at(self, point: Point) -> str | None:
        parts = self.parts.facade.parts
        hits = [key for key, part in parts.items() if plane.contains(part.points, *point)]
        return max(hits, key=lambda key: parts[key].is_opening, default=None)

    def _open(self, construction: str) -> None:
        self.document.show((self.document.project.construction_table(construction), construction))

    def _add_corner(self, point: Point) -> None:
        if len(self._corners) > 2 and dist(point, self._corners[0]) * self.view.scale <= _REACH:
            self._close_outline()
        elif point not in self._corners:
            self._corners.append(point)
        self.viewport().update()

    def _close_outline(self) -> None:
        gestures.set_outline(self.parts, self._corners)
        self.tool_finished.emit()

    def _snapper(self, *moving: str) -> gestures.Snapper:
        grid, reach = (self.grid, _REACH / self.view.scale) if self.snapping else (0.001, 0)
        return gestures.Snapper(self.parts.facade, moving, grid, min(reach, 1.5 * self.grid))

    def _metres(self, position: QPointF) -> Point:
        view = self.view
        return (position.x() - view.x) / view.scale, (view.y - position.y()) / view.scale

    def _show(self, view: View) -> None:
        self._fitting = False
        self.setTransform(QTransform.fromScale(view.scale, view.scale))
        self.centerOn(
            (self.viewport().width() / 2 - view.x) / view.scale, (self.viewport().height() / 2 - view.y) / view.scale
        )
