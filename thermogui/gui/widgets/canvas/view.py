"""A drawing to scale that can be zoomed, panned and edited. The scene is in metres; marks are painted in pixels."""

from collections.abc import Iterable, Sequence
from math import dist
from typing import Any

from PySide6.QtCore import QPoint, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QContextMenuEvent, QKeyEvent, QMouseEvent, QPainter, QPixmap, QTransform, QWheelEvent
from PySide6.QtWidgets import QApplication, QGraphicsScene, QGraphicsView

from thermogui.base.language import language
from thermogui.gui.design.controls import catching_errors
from thermogui.gui.design.theme import colours
from thermogui.gui.session.document import Document
from thermogui.gui.session.refining import allowing_drafts, refiner
from thermogui.gui.widgets.canvas.gestures import Gesture, Sides, Snapper, handles
from thermogui.gui.widgets.canvas.marks import draw_grips
from thermogui.gui.widgets.library.browser import EntryData
from thermogui.gui.widgets.painting import paint
from thermogui.model.project import Project
from thermogui.model.schema.annotations import SIZE
from thermogui.physics import plane
from thermogui.physics.plane import Bounds
from thermogui.physics.plans.noding import SAME
from thermogui.presentation.drawing.sketch import Point, Sketch
from thermogui.presentation.drawing.view import View, dimension
from thermogui.units.quantity import system

REACH = 6
"""In pixels, for handles and snapping."""
_CLICK = 6
"""How many pixels the pointer may stray during a click."""
_WORLD = 12_000
_ZOOM = (0.05, 85_000)
_ARROWS: dict[int, Point] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, 1),
    Qt.Key.Key_Down: (0, -1),
}


class Canvas(QGraphicsView):
    """A subclass fills in the methods from `grid` to `draw_overlay`."""

    lengths = SIZE
    """How they are typed and shown."""
    near = SAME
    """Points this near, in m, are one."""
    pull = 1.0
    """How far snapping reaches, as a share of the usual."""
    angles: Sequence[float] = (0, 90, 45, 135)
    """Those that a new edge snaps to, in degrees."""

    tool_finished = Signal()
    dropped = Signal(object)
    """A library entry, after what it fell on has been selected."""

    def __init__(self, document: Document, name: str) -> None:
        super().__init__()
        self.document, self.tool, self.snapping = document, "select", True
        self.gesture: Gesture | None = None
        self._pressed, self._panned = QPointF(), QPointF()
        self._right_down = self._has_panned = self._menu_waits = False
        self._fitting, self._page = True, document.current
        self._backdrop: tuple[object, QPixmap] = (None, QPixmap())
        self.setScene(QGraphicsScene(-_WORLD, -_WORLD, 2 * _WORLD, 2 * _WORLD, self))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setViewportUpdateMode(QGraphicsView.ViewportUpdateMode.FullViewportUpdate)
        self.setFrameShape(QGraphicsView.Shape.NoFrame)
        self.setAccessibleName(name)
        self.setMinimumHeight(150)
        self.setAcceptDrops(True)
        document.committed.connect(self._abandon)
        document.opened.connect(self._start_afresh)

    @property
    def grid(self) -> float:
        """The step of snapping and of the arrow keys, in metres."""
        raise NotImplementedError

    def fitted(self) -> View:
        raise NotImplementedError

    def press(self, point: Point, adding: bool) -> Gesture | None:
        raise NotImplementedError

    def select_under(self, point: Point) -> bool:
        """Select what lies at the point of a drop or a right click, and return whether anything does."""
        raise NotImplementedError

    def nudge(self, across: float, up: float) -> None:
        raise NotImplementedError

    def enter(self) -> None:
        """Handle the Enter key, while a tool other than Select is in use."""
        raise NotImplementedError

    def backdrop_state(self) -> object:
        """Return a value that changes when the backdrop must be painted again, besides the document and the view."""
        raise NotImplementedError

    def paint_backdrop(self, painter: QPainter) -> None:
        raise NotImplementedError

    def draw_overlay(self, sketch: Sketch) -> None:
        raise NotImplementedError

    def backdrop_project(self) -> Project:
        """Return the project that the backdrop shows. It is painted again when this changes."""
        return self.document.project

    def repaint_drag(self) -> None:
        self.viewport().update()

    @property
    def view(self) -> View:
        transform = self.viewportTransform()
        return View(transform.dx(), transform.dy(), transform.m11())

    @property
    def fine_step(self) -> float:
        """What coordinates are rounded to while snapping is off, in metres."""
        return min(0.001, self.grid / 10)

    def pixel(self, x: float, y: float) -> QPoint:
        return QPointF(*self.view.at(x, y)).toPoint()

    def metres(self, position: QPointF) -> Point:
        return self.view.metres(position.x(), position.y())

    def sketch(self) -> Sketch:
        return Sketch(self.viewport().width(), self.viewport().height(), colours.get())

    def snapper(self, points: Iterable[Point]) -> Snapper:
        grid, reach = (self.grid, REACH / self.view.scale) if self.snapping else (self.fine_step, 0)
        return Snapper(points, grid, min(reach, 1.5 * self.grid))

    def handle_at(self, bounds: Bounds, point: Point) -> Sides | None:
        # On a box that is small on screen, the handles would leave nothing to move it by.
        reach = min(REACH / self.view.scale, (bounds[2] - bounds[0]) / 4, (bounds[3] - bounds[1]) / 4)
        return next((sides for handle, sides in handles(bounds) if dist(handle, point) <= reach), None)

    def draw_selection(self, sketch: Sketch, chosen: Sequence[plane.Outline], grips: Iterable[Point]) -> None:
        """Draw the chosen outlines with their grips, or else what is being dragged, with its size."""
        view, dragged, size = self.view, self.gesture.outlines if self.gesture else [], self.lengths.quantity
        colour = sketch.palette.bad if self.gesture and self.gesture.problem else sketch.palette.accent
        for outline in dragged or chosen:
            sketch.polygon(view.outline(outline), colour if dragged else None, colour, 2.5, opacity=0.3)
        if len(dragged) == 1:
            left, bottom, right, top = plane.bounds(dragged[0])
            if right > left and top > bottom:
                dimension(sketch, view.at(left, top), view.at(right, top), right - left, -13, colour, size)
                dimension(sketch, view.at(right, bottom), view.at(right, top), top - bottom, 13, colour, size)
        draw_grips(sketch, view.outline(() if dragged else tuple(grips)))

    def use(self, tool: str) -> None:
        self.tool = tool
        self._abandon()
        self.viewport().setCursor(Qt.CursorShape.ArrowCursor if tool == "select" else Qt.CursorShape.CrossCursor)
        self.viewport().update()

    def refresh(self) -> None:
        if self._page != self.document.current:
            self._page = self.document.current
            self._start_afresh()
        if self._fitting and not self.gesture:
            self.fit()
        self.viewport().update()

    def fit(self) -> None:
        self.show_view(self.fitted())
        self._fitting = True

    def zoom(self, factor: float, about: QPointF | None = None) -> None:
        view, about = self.view, QRectF(self.viewport().rect()).center() if about is None else about
        factor = min(max(view.scale * factor, _ZOOM[0]), _ZOOM[1]) / view.scale
        x, y = about.x() + (view.x - about.x()) * factor, about.y() + (view.y - about.y()) * factor
        self.show_view(View(x, y, view.scale * factor))

    def show_view(self, view: View) -> None:
        self._fitting, scale = False, min(view.scale, _ZOOM[1])
        self.setTransform(QTransform.fromScale(scale, scale))
        self.centerOn(
            (self.viewport().width() / 2 - view.x) / view.scale, (self.viewport().height() / 2 - view.y) / view.scale
        )

    @catching_errors
    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        if self.isVisible():
            with allowing_drafts(self.document):
                self.refresh()

    def hideEvent(self, event: Any) -> None:
        self._abandon()

    def dragEnterEvent(self, event: Any) -> None:
        event.setAccepted(isinstance(event.mimeData(), EntryData))

    def dragMoveEvent(self, event: Any) -> None:
        self.dragEnterEvent(event)

    def dragLeaveEvent(self, event: Any) -> None:
        event.accept()

    def dropEvent(self, event: Any) -> None:
        if isinstance(data := event.mimeData(), EntryData) and self.select_under(self.metres(event.position())):
            self.dropped.emit(data.entry)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(1.0015 ** event.angleDelta().y(), event.position())

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        """Select what is under the pointer, and leave the menu to the window. A drag that pans opens none."""
        by_mouse = event.reason() == QContextMenuEvent.Reason.Mouse
        # Some systems ask for the menu at the press, before it is known whether a pan follows.
        self._menu_waits = by_mouse and self._right_down
        event.setAccepted(self._menu_waits or self.gesture is not None or (by_mouse and self._has_panned))
        self._has_panned = False
        if by_mouse and not event.isAccepted():
            self.select_under(self.metres(QPointF(event.pos())))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed = self._panned = event.position()
        self._right_down, self._has_panned = event.button() == Qt.MouseButton.RightButton, False
        if event.button() == Qt.MouseButton.LeftButton:
            adding = event.modifiers() & (Qt.KeyboardModifier.ShiftModifier | Qt.KeyboardModifier.ControlModifier)
            self.gesture = self.press(self.metres(event.position()), bool(adding))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if event.buttons() & (Qt.MouseButton.MiddleButton | Qt.MouseButton.RightButton):
            if self._is_at_press(event) and self._panned == self._pressed:
                return
            view, step, self._panned = self.view, event.position() - self._panned, event.position()
            self._has_panned = self._right_down
            self.show_view(View(view.x + step.x(), view.y + step.y(), view.scale))
        elif self.gesture and (self.gesture.outlines or (event.position() - self._pressed).manhattanLength() > 3):
            self.gesture.move(self.metres(event.position()))
            self.repaint_drag()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        gesture, self.gesture = self.gesture, None
        waits, self._menu_waits, self._right_down = self._menu_waits, False, False
        if waits:
            at, on_screen = event.position().toPoint(), event.globalPosition().toPoint()
            QApplication.postEvent(self.viewport(), QContextMenuEvent(QContextMenuEvent.Reason.Mouse, at, on_screen))
        if gesture and gesture.click and self._is_at_press(event):
            self.document.cancel_preview()
            gesture.click()
        elif gesture and gesture.problem:
            self.document.cancel_preview()
            self.document.said.emit(gesture.problem)
        elif gesture and gesture.outlines:
            gesture.finish()
        self.viewport().update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if (arrow := _ARROWS.get(event.key())) and not self.document.is_previewing:
            step = self.grid / 10 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else self.grid
            self.nudge(arrow[0] * step, arrow[1] * step)
        elif event.key() == Qt.Key.Key_Escape:
            self.tool_finished.emit()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.tool != "select":
            self.enter()
        elif event.text() in ("+", "-"):
            self.zoom(1.25 if event.text() == "+" else 0.8)
        else:
            event.ignore()

    @catching_errors
    def drawBackground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        # The backdrop is painted once; a drag then repaints only what lies over it.
        ratio, size, document = self.devicePixelRatioF(), self.viewport().size(), self.document
        display = self.view, size, ratio, colours.get(), system.get(), language.get()
        state = (
            self.backdrop_project(),
            document.variant,
            document.current,
            refiner(document).revision,
            display,
            self.backdrop_state(),
        )
        if state != self._backdrop[0]:
            pixmap = QPixmap(size * ratio)
            pixmap.setDevicePixelRatio(ratio)
            pixmap.fill(QColor(colours.get().paper))
            with QPainter(pixmap) as backdrop, allowing_drafts(document):
                self.paint_backdrop(backdrop)
            self._backdrop = state, pixmap
        painter.save()
        painter.resetTransform()
        painter.drawPixmap(0, 0, self._backdrop[1])
        self.draw_overlay(overlay := self.sketch())
        paint(painter, overlay)
        painter.restore()

    def _is_at_press(self, event: QMouseEvent) -> bool:
        return (event.position() - self._pressed).manhattanLength() <= _CLICK

    def _start_afresh(self) -> None:
        self._fitting = True
        if self.tool != "select":
            self.tool_finished.emit()

    def _abandon(self) -> None:
        if self.gesture:
            self.gesture = None
            self.document.cancel_preview()
