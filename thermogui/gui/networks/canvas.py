"""The diagram on which nodes and links are drawn and moved."""

from contextlib import suppress
from functools import partial
from itertools import count

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent

from thermogui.analysis.networks import network_result
from thermogui.base.errors import InputError
from thermogui.base.language import tr
from thermogui.figures.blocks import Diagram
from thermogui.figures.network_diagram import MOST_DRAWN, draw_network, positions, scale_of
from thermogui.gui.document import Document
from thermogui.gui.picture_view import PictureView
from thermogui.gui.theme import colours
from thermogui.model import edit
from thermogui.model.networks import Network
from thermogui.model.project import Project

_GRID, _MARGIN = 10, 40
_ARROWS = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1, Qt.Key.Key_Up: -1j, Qt.Key.Key_Down: 1j}


def chosen(document: Document, table: str) -> tuple[str, ...]:
    """The keys of the selected nodes or links."""
    return tuple(str(place[3]) for place in document.selection if place[:3] == (*document.current, table))


class NetworkCanvas(PictureView):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.tool = "move"
        self._held: str | None = None
        self._press = self._now = 0j
        self._scale = 1.0

    @property
    def network(self) -> Network:
        return self.document.project.networks[str(self.document.current[1])]

    def refresh(self) -> None:
        result, place = None, self.document.current
        with suppress(InputError):
            result = network_result(self.document.project, str(place[1]))
        self.show_picture(Diagram(tr("Network"), partial(draw_network, self.network, place, result)))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        self.setFocus()
        self._press = self._now = _point(event)
        self._scale = scale_of(self.network, self.width(), self.height())
        hit = self.sketch.places_at(self._press.real, self._press.imag)
        self._held = self._node_at(self._press)
        if not hit and self.tool in ("node", "fixed"):
            self._add_node(self._snapped(self._press))
        elif event.modifiers() & (Qt.KeyboardModifier.ShiftModifier | Qt.KeyboardModifier.ControlModifier):
            self.document.select(dict.fromkeys((*self.document.selection, *hit)))
        else:
            self.document.select(hit)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._now = _point(event)
        if self._held and self.tool != "link" and abs(self._now - self._press) > 4:
            self._press = -1e6
            self.document.preview(self._placed({self._held: self._snapped(self._now)}))
        self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        start, self._held = self._held, None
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
        elif key == Qt.Key.Key_Return and self.tool in ("node", "fixed"):
            self._add_node(complex(60 + 110 * (len(self.network.nodes) % 5), 60 + 80 * (len(self.network.nodes) // 5)))
        elif key == Qt.Key.Key_Return and self.tool == "link" and len(self.network.nodes) > 1:
            self._add_link(*list(dict.fromkeys((*nodes, *self.network.nodes)))[:2])
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._held and self.tool == "link":
            with QPainter(self) as painter:
                painter.setPen(QColor(colours.get().accent))
                painter.drawLine(int(self._press.real), int(self._press.imag), int(self._now.real), int(self._now.imag))

    def _node_at(self, point: complex) -> str | None:
        return next((str(hit[3]) for hit in self.sketch.places_at(point.real, point.imag) if hit[2] == "nodes"), None)

    def _snapped(self, point: complex) -> complex:
        x, y = min(point.real, self.width() - _MARGIN), min(point.imag, self.height() - _MARGIN)
        return complex(*(max(round(each / self._scale / _GRID) * _GRID, _MARGIN) for each in (x, y)))

    def _placed(self, moved: dict[str, complex]) -> Project:
        """With every node pinned where it is shown, so that an edit does not rearrange the others."""
        network = self.network
        if len(network.nodes) > MOST_DRAWN:
            return self.document.project
        points = positions(network) | moved
        nodes = {key: node.replace(x=points[key].real, y=points[key].imag) for key, node in network.nodes.items()}
        return edit.put(self.document.project, (*self.document.current, "nodes"), nodes)

    def _add_node(self, point: complex) -> None:
        held = self.document.project.conditions.outside if self.tool == "fixed" else None
        self._add(tr("Add node"), "nodes", "n", {"x": point.real, "y": point.imag, "temperature": held})

    def _add_link(self, *between: str) -> None:
        self._add(tr("Add link"), "links", "r", {"between": between, "resistance": 1})

    def _add(self, label: str, table: str, stem: str, value: dict[str, object]) -> None:
        key = next(key for number in count(1) if (key := f"{stem}{number}") not in getattr(self.network, table))
        place = (*self.document.current, table, key)
        self.document.attempt(label, lambda _: edit.put(self._placed({}), place, value), select=[place])


def _point(event: QMouseEvent) -> complex:
    return complex(event.position().x(), event.position().y())
