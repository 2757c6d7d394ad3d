"""The house in 3D, which turns with the mouse and shares the selection."""

from collections.abc import Callable
from typing import Any

import numpy as np
from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QAction, QColor, QContextMenuEvent, QKeyEvent, QMouseEvent, QPainter, QPixmap
from PySide6.QtWidgets import QApplication

from thermogui.base.errors import InputError, Place
from thermogui.base.language import language, tr
from thermogui.gui.design.controls import catching_errors
from thermogui.gui.design.theme import colours, icon
from thermogui.gui.session.document import Document
from thermogui.gui.session.refining import allowing_drafts, refiner
from thermogui.gui.widgets.context import offer_own_menu
from thermogui.gui.widgets.library.browser import EntryData
from thermogui.gui.widgets.painting import paint
from thermogui.gui.widgets.turning_view import TurningView
from thermogui.library.entries import Entry
from thermogui.physics.plane import Outline
from thermogui.presentation.blocks import Diagram
from thermogui.presentation.drawing.scales import GAP, SMALL
from thermogui.presentation.drawing.sketch import Sketch
from thermogui.presentation.drawing.style import LIGHT
from thermogui.presentation.drawing.wrapping import LEADING, wrapped
from thermogui.presentation.plans.solid import Hit, Solid
from thermogui.presentation.plans.solid_camera import Camera, Projection
from thermogui.presentation.plans.solid_ground import COMPASS
from thermogui.presentation.plans.solid_labels import draw_readout
from thermogui.units.quantity import system

_LEFT, _RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton
_SHIFT, _CONTROL = Qt.KeyboardModifier.ShiftModifier, Qt.KeyboardModifier.ControlModifier


class Pointing:
    """What a click does: it selects. The plan's editor adds its tools."""

    takes_entries = False
    """Whether a construction from the library can be dropped."""

    def __init__(self, document: Document) -> None:
        self.document = document

    @property
    def is_adding(self) -> bool:
        return False

    def choose(self, hit: Hit) -> None:
        self.document.select([hit.place] if hit.place else [])

    def add(self, hit: Hit) -> None:
        """Handle a click while `is_adding`."""

    def ahead(self, hit: Hit) -> Outline:
        """Return the outline, in the facet's x and y, of what `add` would make."""
        return ()

    def receive(self, entry: Entry[Any]) -> None:
        """Use an entry that fell on what is now selected."""

    def pass_on(self, event: QKeyEvent) -> None:
        """Handle a key that the view has no use for."""
        event.ignore()


class SolidCanvas(TurningView):
    restyled = Signal()
    """`heat` or `storey` has changed."""

    def __init__(self, document: Document, pointing: Pointing | None = None) -> None:
        super().__init__(document)
        self._pointing = pointing or Pointing(document)
        self.setAcceptDrops(self._pointing.takes_entries)
        self.heat = False
        self.storey: str | None = None
        """That through which the house is cut."""
        self._solid: tuple[object, Solid | None] = None, None
        self._painted: tuple[object, QPixmap] = None, QPixmap()
        self._problem = ""
        self._menu_waits = False
        self._behind: str | None = None
        self._room_action = self._action(tr("Select the room behind"), "floor-plan", self._select_room)
        self._heat_action = self._action(tr("Colour by heat flux"), "fire", lambda: self.show_heat(not self.heat))
        self._heat_action.setCheckable(True)
        self._action(tr("Reset the view"), "restore", lambda: self.look(Camera()))
        self.show_picture(Diagram(tr("The house in 3D"), self._draw))
        self.setAccessibleDescription(hint())
        document.changed.connect(self.update)
        document.opened.connect(self._start_afresh)

    @property
    def solid(self) -> Solid | None:
        """None without a plan. It is made again only when what it shows has changed."""
        project = self.document.shown
        storey = self.storey if self.storey in project.shell.storey_of.values() else None
        if (state := (project, self.heat, storey, refiner(self.document).revision)) != self._solid[0]:
            solid, self._problem = None, ""
            if project.has_plan:
                with allowing_drafts(self.document):
                    try:
                        solid = Solid(project, heat=self.heat, storey=storey)
                    except InputError as error:
                        solid, self._problem = Solid(project, storey=storey), error.reason
            self._solid = state, solid
        return self._solid[1]

    @property
    def projection(self) -> Projection | None:
        solid = self.solid
        return solid.projection(self.camera, self.width(), self.height(), steady=True) if solid else None

    @property
    def readout(self) -> str | None:
        return "\n".join(self._readout_lines()) or None

    def hit(self, at: QPointF) -> Hit | None:
        solid, projection = self.solid, self.projection
        return solid.hit(projection, at.x(), at.y()) if solid and projection else None

    def show_heat(self, heat: bool) -> None:
        self.heat = heat
        self._heat_action.setChecked(heat)
        self.restyled.emit()
        self.update()

    def cut_through(self, storey: str | None) -> None:
        """From a low view, it also looks down into the rooms."""
        self.storey = storey
        self.look(self.camera.turned(0, max(48 - self.camera.tilt, 0) if storey else 0))
        self.restyled.emit()

    def open(self, place: Place | None) -> None:
        if place:
            self.document.show(place[:2], [place] if len(place) > 2 else [])

    @catching_errors
    def paintEvent(self, event: Any) -> None:
        # The house is painted once; the read-out then moves over it.
        ratio, palette = self.devicePixelRatioF(), colours.get()
        display = self.size(), ratio, palette, system.get(), language.get()
        with allowing_drafts(self.document):
            if (state := (self.solid, self.camera, self._lit(), display)) != self._painted[0]:
                pixmap = QPixmap(self.size() * ratio)
                pixmap.setDevicePixelRatio(ratio)
                pixmap.fill(QColor(palette.paper))
                self._draw(sketch := Sketch(self.width(), self.height(), palette, self._lit()))
                with QPainter(pixmap) as painter:
                    paint(painter, sketch)
                self._painted = state, pixmap
            with QPainter(self) as painter:
                painter.drawPixmap(0, 0, self._painted[1])
                paint(painter, self._overlay())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.setCursor(Qt.CursorShape.CrossCursor if self._pointing.is_adding else Qt.CursorShape.ArrowCursor)
        super().mouseMoveEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        is_click = self._pressed is not None and not self._has_dragged
        waits, self._menu_waits, self._pressed = self._menu_waits, False, None
        if waits:
            at, on_screen = event.position().toPoint(), event.globalPosition().toPoint()
            QApplication.postEvent(self, QContextMenuEvent(QContextMenuEvent.Reason.Mouse, at, on_screen))
        elif is_click and event.button() == _LEFT:
            self._click(self.hit(event.position()), adding=bool(event.modifiers() & (_SHIFT | _CONTROL)))

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.button() != _LEFT:
            self.mousePressEvent(event)
        elif not self._pointing.is_adding and (hit := self.hit(event.position())):
            self.open(hit.place)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, is_shifted = event.key(), bool(event.modifiers() & _SHIFT)
        if self._follow_key(event):
            return
        if event.text() in ("n", "N"):
            self._select_next(-1 if is_shifted else 1)
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._enter()
        elif key == Qt.Key.Key_Escape and self.document.selection and not self._pointing.is_adding:
            self.document.select([])
        else:
            self._pointing.pass_on(event)
            self.update()

    def dragEnterEvent(self, event: Any) -> None:
        event.setAccepted(isinstance(event.mimeData(), EntryData))

    def dropEvent(self, event: Any) -> None:
        if isinstance(data := event.mimeData(), EntryData) and (hit := self.hit(event.position())) and hit.place:
            self._pointing.choose(hit)
            self._pointing.receive(data.entry)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        """A drag that pans opens no menu. Some systems ask for it at the press, before that is known."""
        by_mouse = event.reason() == event.Reason.Mouse
        self._menu_waits = by_mouse and self._pressed is not None
        if self._menu_waits or (by_mouse and self._has_dragged):
            self._has_dragged = False
            return
        hit = self.hit(QPointF(event.pos())) if by_mouse else None
        if hit and hit.place and hit.place not in self.document.selection:
            self._pointing.choose(hit)
        self._behind = hit.room if hit and hit.facet.facade else None
        self._room_action.setVisible(self._behind is not None)
        self.setFocus()
        offer_own_menu(self, event, on_item=bool(hit and hit.place if by_mouse else self.document.selection))

    def _action(self, title: str, icon_name: str, run: Callable[[], object]) -> QAction:
        action = QAction(icon(icon_name), title, self)
        action.triggered.connect(lambda: run())
        self.addAction(action)
        return action

    def _draw(self, sketch: Sketch) -> None:
        if solid := self.solid:
            solid.draw(sketch, self.camera, steady=True)

    def _lit(self) -> tuple[Place, ...]:
        current = self.document.current
        return (*self.document.selection, *([current] if current[0] in ("rooms", "facades") else ()))

    def _readout_lines(self) -> list[str]:
        hit = None if self._pointer is None else self.hit(self._pointer)
        return self.solid.readout(hit) if hit and self.solid else []

    def _overlay(self) -> Sketch:
        sketch = Sketch(self.width(), self.height(), colours.get())
        for index, line in enumerate(wrapped(self._problem, self.width() - COMPASS - GAP) if self._problem else ()):
            sketch.text(GAP, GAP + LEADING * (index + 0.5), line, size=SMALL, colour=sketch.palette.doubt, align="left")
        if self._pointer is not None and self._pointing.is_adding:
            self._draw_ahead(sketch, self._pointer)
        elif self._pointer is not None and (lines := self._readout_lines()):
            draw_readout(sketch, self._pointer.x(), self._pointer.y(), lines)
        return sketch

    def _draw_ahead(self, sketch: Sketch, at: QPointF) -> None:
        if (hit := self.hit(at)) and (projection := self.projection) and (outline := self._pointing.ahead(hit)):
            points = projection.at(np.array([hit.facet.frame.in_space(*point) for point in outline]))
            sketch.polygon(points.tolist(), LIGHT.accent, LIGHT.accent, 1.5, opacity=0.25, dashed=True)

    def _click(self, hit: Hit | None, *, adding: bool) -> None:
        place, chosen = hit.place if hit else None, self.document.selection
        if self._pointing.is_adding:
            if hit:
                self._pointing.add(hit)
        elif adding and place:
            self.document.select(each for each in (*chosen, place) if (each == place) != (each in chosen))
        elif hit and not adding:
            self._pointing.choose(hit)
        elif not adding:
            self.document.select([])

    def _enter(self) -> None:
        place, solid = next(iter(self.document.selection), None), self.solid
        if not self._pointing.is_adding:
            self.open(place)
        elif place and solid and (hit := solid.middle_of(place)):
            self._pointing.add(hit)

    def _select_next(self, step: int) -> None:
        if places := list(self.solid.places_in_view(self.camera)) if self.solid else []:
            at = next((places.index(each) for each in self.document.selection if each in places), min(-step, 0))
            self.document.select([places[(at + step) % len(places)]])

    def _select_room(self) -> None:
        if self._behind in self.document.project.rooms:
            self.document.select([("rooms", str(self._behind))])

    def _start_afresh(self) -> None:
        self.camera = Camera()
        self.cut_through(None)


def hint() -> str:
    return tr(
        "Drag or use the arrow keys to turn the house, and with Shift to move it. "
        "The wheel, + and − zoom, and Home fits. N selects the next face, and Enter opens it."
    )
