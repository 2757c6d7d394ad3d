"""The diagram on which nodes and links are drawn and moved."""

from contextlib import suppress
from functools import partial
from itertools import count

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QContextMenuEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QWheelEvent

from thermogui.analysis.networks import network_result
from thermogui.base.errors import InputError
from thermogui.base.language import tr
from thermogui.editing.network_fields import USUAL_POWER
from thermogui.editing.network_pieces import numbered_key, pinned
from thermogui.gui.design.controls import catching_errors
from thermogui.gui.design.theme import colours
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.picture_view import PictureView
from thermogui.model import edit
from thermogui.model.networks import Network
from thermogui.model.project import Project
from thermogui.presentation.blocks import Diagram
from thermogui.presentation.networks.diagram import draw_network, positions, scale_of

_GRID, _MARGIN, _ZOOM_STEP = 10, 40, 1.25
_ZOOMS = {Qt.Key.Key_Plus: 1, Qt.Key.Key_Equal: 1, Qt.Key.Key_Minus: -1}
_NODE_TOOLS = ("node", "fixed", "heater")
ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_ARROWS = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1, Qt.Key.Key_Up: -1j, Qt.Key.Key_Down: 1j}


def chosen(document: Document, table: str) -> tuple[str, ...]:
    """The keys of the selected nodes or links."""
    return tuple(str(place[3]) for place in document.selection if place[:3] == (*document.current, table))


class NetworkCanvas(PictureView):
    wants_value = Signal()
    """The selected node or link is ready to have its main figure typed."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.tool = "move"
        self._held: str | None = None
        self._press = self._now = 0j
        self._scale = self._zoom = 1.0
        self._shift = 0j
        self._panning = False
        self._shown = document.current
        document.committed.connect(self._let_go)

    @property
    def network(self) -> Network:
        return self.document.project.networks[str(self.document.current[1])]

    def refresh(self) -> None:
        result, place = None, self.document.current
        if place != self._shown:
            self._shown, self._zoom, self._shift = place, 1, 0
        with suppress(InputError):
            result = network_result(self.document.project, str(place[1]))
        draw = partial(draw_network, self.network, place, result, zoom=self._zoom, shift=self._shift)
        self.show_picture(Diagram(tr("Network"), draw))

    def fit(self) -> None:
        self._zoom, self._shift = 1, 0
        self.refresh()

    def act(self) -> None:
        """What Enter does with the tool in hand."""
        self.setFocus()
        if self.tool in _NODE_TOOLS:
            taken = positions(self.network).values()
            spots = (complex(180 + 130 * (index % 3), 140 + 90 * (index // 3)) for index in count())
            self._add_node(next(spot for spot in spots if all(abs(spot - other) > 60 for other in taken)))
        elif self.tool == "link" and (pair := self._pair_to_link()):
            self._add_link(*pair)
        elif self.tool == "link" and not chosen(self.document, "links"):
            self.document.said.emit(tr("Select two nodes first: Space picks the next, and Shift+Space adds it."))
        else:
            self.wants_value.emit()

    def link_selected(self) -> None:
        self._add_link(*chosen(self.document, "nodes"))

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        """Select what is under the pointer. The background has the window's menu too, for Paste."""
        if event.reason() == event.Reason.Mouse:
            self.setFocus()
            places = self.sketch.places_at(event.x(), event.y())
            if not (places and set(places) <= set(self.document.selection)):
                self.document.select(places)
        event.ignore()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._zoom_by(event.angleDelta().y() / 120, complex(event.position().x(), event.position().y()))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        self.setFocus()
        self._press = self._now = _point(event)
        self._scale = scale_of(self.network, self.width(), self.height())
        hit = self.sketch.places_at(self._press.real, self._press.imag)
        self._held = self._node_at(self._press)
        self._panning = not hit and self.tool == "move"
        if not hit and self.tool in _NODE_TOOLS:
            self._add_node(self._snapped(self._press))
        elif event.modifiers() & (Qt.KeyboardModifier.ShiftModifier | Qt.KeyboardModifier.ControlModifier):
            self.document.select(dict.fromkeys((*self.document.selection, *hit)))
        else:
            self.document.select(hit)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        before, self._now = self._now, _point(event)
        if self._panning:
            self._shift += self._now - before
            self.refresh()
        elif self._held and self.tool != "link" and abs(self._now - self._press) > 4:
            self._press = -1e6
            self.document.preview(self._placed({self._held: self._snapped(self._now)}))
        self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        start, self._held, self._panning = self._held, None, False
        if start and self.tool != "link":
            self.document.apply(tr("Move node"), self.document.project)
        elif start and (end := self._node_at(_point(event))) and end != start:
            self._add_link(start, end)
        self.update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        nodes, key = chosen(self.document, "nodes"), Qt.Key(event.key())
        if key == Qt.Key.Key_Escape:
            self._held = None
            self.document.cancel_preview()
        elif key in _ARROWS and nodes:
            moved = {node: positions(self.network)[node] + _GRID * _ARROWS[key] for node in nodes}
            self.document.attempt(tr("Move node"), lambda _: self._placed(moved), gesture=self.document.selection)
        elif key in _ARROWS:
            self._shift -= 4 * _GRID * _ARROWS[key]
            self.refresh()
        elif key in ENTER:
            self.act()
        elif key == Qt.Key.Key_Space:
            self._select_next(add=bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier))
        elif key in _ZOOMS:
            self._zoom_by(_ZOOMS[key], complex(self.width(), self.height()) / 2)
        elif key == Qt.Key.Key_0:
            self.fit()
        else:
            super().keyPressEvent(event)

    @catching_errors
    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._held and self.tool == "link":
            with QPainter(self) as painter:
                painter.setPen(QColor(colours.get().accent))
                painter.drawLine(int(self._press.real), int(self._press.imag), int(self._now.real), int(self._now.imag))

    def _let_go(self) -> None:
        """An undo or another edit ends a drag."""
        self._held = None

    def _zoom_by(self, steps: float, about: complex) -> None:
        zoom = min(max(self._zoom * _ZOOM_STEP**steps, 0.25), 40)
        self._zoom, self._shift = zoom, about + (self._shift - about) * zoom / self._zoom
        self.refresh()

    def _select_next(self, *, add: bool) -> None:
        """The nodes in turn, then the links. With `add`, the first of the selection stays."""
        selection, tables = self.document.selection, ("nodes",) if add else ("nodes", "links")
        places = [(*self.document.current, table, key) for table in tables for key in getattr(self.network, table)]
        at = places.index(selection[-1]) + 1 if selection and selection[-1] in places else 0
        kept = selection[:1] if add else ()
        self.document.select([*kept, *[place for place in places[at:] + places[:at] if place not in kept][:1]])

    def _pair_to_link(self) -> tuple[str, ...]:
        """The two selected nodes, or the only two while nothing joins them."""
        if len(nodes := chosen(self.document, "nodes")) == 2:
            return nodes
        return tuple(self.network.nodes) if len(self.network.nodes) == 2 and not self.network.links else ()

    def _node_at(self, point: complex) -> str | None:
        return next((str(hit[3]) for hit in self.sketch.places_at(point.real, point.imag) if hit[2] == "nodes"), None)

    def _snapped(self, point: complex) -> complex:
        x, y = min(point.real, self.width() - _MARGIN), min(point.imag, self.height() - _MARGIN)
        at = (complex(x, y) - self._shift) / (self._scale * self._zoom)
        return complex(*(max(round(each / _GRID) * _GRID, _MARGIN) for each in (at.real, at.imag)))

    def _placed(self, moved: dict[str, complex]) -> Project:
        return edit.put(self.document.project, self.document.current, pinned(self.network, moved))

    def _add_node(self, point: complex) -> None:
        held = self.document.project.conditions.outside if self.tool == "fixed" else None
        power = USUAL_POWER if self.tool == "heater" else None
        self._add(tr("Add node"), "nodes", "n", {"x": point.real, "y": point.imag, "temperature": held, "power": power})

    def _add_link(self, *between: str) -> None:
        self._add(tr("Add link"), "links", "r", {"between": between, "resistance": 1})

    def _add(self, label: str, table: str, stem: str, value: dict[str, object]) -> None:
        place = (*self.document.current, table, numbered_key(stem, getattr(self.network, table)))
        added = self.document.attempt(label, lambda _: edit.put(self._placed({}), place, value), select=[place])
        if added and self.tool != "node":
            self.wants_value.emit()


def _point(event: QMouseEvent) -> complex:
    return complex(event.position().x(), event.position().y())
