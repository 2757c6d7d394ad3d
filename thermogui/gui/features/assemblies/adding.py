"""The field that adds a layer: type a few letters of its name, and press Enter."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QFocusEvent, QIcon, QKeyEvent
from PySide6.QtWidgets import QLineEdit, QListWidget, QListWidgetItem, QWidget

from thermogui.analysis.assemblies.layers import BridgeKind, framing_kind
from thermogui.base.frozen import Frozen
from thermogui.base.language import mark, tr
from thermogui.base.text import fold
from thermogui.editing.layers import with_extra
from thermogui.gui.design.theme import icon
from thermogui.gui.features.assemblies.inspector import BRIDGE_TITLES
from thermogui.gui.features.assemblies.stack import Stack
from thermogui.gui.widgets.inputs import SearchField
from thermogui.gui.widgets.library.describe import headline, swatch
from thermogui.library import catalogue
from thermogui.library.entries import MaterialEntry
from thermogui.model.assemblies.layers import Layer
from thermogui.physics.assemblies.air_layers import ROOF_SPACES

_OTHER_LAYERS: dict[str, dict[str, Any]] = {
    mark("Air, closed"): {"air": 0.025},
    mark("Air, foil-faced"): {"air": 0.025, "emissivities": (0.2, 0.9)},
    mark("Air, well ventilated"): {"air": 0.04, "vent_area": 5e-3},
    mark("Air, slightly ventilated"): {"air": 0.04, "vent_area": 1e-3},
    mark("Membrane"): {"resistance": 0, "sd": 20},
    mark("Fixed resistance"): {"resistance": 0.5},
}
_LOFTS = {
    "bare-tiles": mark("Loft under bare tiles"),
    "felted": mark("Loft under tiles and felt"),
    "low-emissivity": mark("Loft under a foil-faced roof"),
    "boarded": mark("Loft under boards and felt"),
}
_AIR_WORDS = mark("air gap cavity")
_FRAMING: tuple[BridgeKind, ...] = ("studs", "rafters", "joists")
_POOREST_INSULATION = 0.1
"""As λ."""
_MOST_OFFERS, _VISIBLE_OFFERS, _LEAST_WIDTH = 40, 8, 480


def other_layers() -> dict[str, Layer]:
    """Return the layers that are of no material, by their names."""
    lofts = {tr(title): Layer.new(name=tr(title), resistance=ROOF_SPACES[key]) for key, title in _LOFTS.items()}
    return {tr(title): Layer.read(fields) for title, fields in _OTHER_LAYERS.items()} | lofts


class _Offer(Frozen):
    text: str
    picture: QIcon
    insert: Callable[[], bool]
    is_layer: bool = True


class LayerSearch(SearchField):
    """Its offers lie over `page`, and never take the focus. `added` is called after each new layer."""

    def __init__(self, stack: Stack, page: QWidget, added: Callable[[], object]) -> None:
        super().__init__(placeholderText=tr("Add a layer: type its name"))
        self._stack, self._page, self._added = stack, page, added
        self._found: list[_Offer] = []
        self.setObjectName("add_layer")
        self.setAccessibleName(tr("Add a layer"))
        self.addAction(icon("magnify"), QLineEdit.ActionPosition.LeadingPosition)
        self.offers = QListWidget(page)
        self.offers.setAccessibleName(tr("Materials"))
        self.offers.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.offers.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.offers.setWordWrap(True)
        self.offers.hide()
        # Or a click on an offer would give the focus to the page, and so close the offers.
        self.offers.setFocusProxy(self)
        self.offers.itemClicked.connect(self._take)
        self.textChanged.connect(self._offer)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._take()
        elif event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down) and self._found:
            self.offers.keyPressEvent(event)
        elif event.key() == Qt.Key.Key_Escape and self.text():
            self.clear()
        else:
            super().keyPressEvent(event)

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        self._offer()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self.offers.hide()

    def _offer(self) -> None:
        text = self.text().strip()
        self._found = self._matching(text) if text else []
        self.offers.clear()
        self.offers.setVisible(bool(text))
        if not text:
            return
        for offer in self._found:
            self.offers.addItem(QListWidgetItem(offer.picture, offer.text))
        if self._found:
            self.offers.setCurrentRow(0)
        else:
            self.offers.addItem(tr("Nothing has these words."))
        corner = self.mapTo(self._page, QPoint(0, self.height()))
        height = min(self.offers.count(), _VISIBLE_OFFERS) * self.offers.sizeHintForRow(0) + 6
        width = min(max(self.width(), _LEAST_WIDTH), self._page.width() - corner.x())
        self.offers.setGeometry(corner.x(), corner.y(), width, height)
        self.offers.raise_()

    def _matching(self, text: str) -> list[_Offer]:
        """Studs or air if it is asked for, then what only this project has, the library, and the other layers."""
        library = catalogue.entries(MaterialEntry).values()
        listed = {entry.record for entry in library}
        held = self._stack.document.project.materials.items()
        own = [MaterialEntry(key=key, record=material, own=True) for key, material in held if material not in listed]
        materials = [
            _Offer(f"{entry.name}  ·  {headline(entry)}", swatch(entry), partial(self._stack.insert_entry, entry))
            for entry in catalogue.search([*own, *library], text)[:_MOST_OFFERS]
        ]
        words, air_words = fold(text).split(), fold(f"{_AIR_WORDS} {tr(_AIR_WORDS)}").split()
        air: list[_Offer] = []
        others: list[_Offer] = []
        for title, layer in other_layers().items():
            is_meant = bool(layer.air) and any(word in air_words for word in words)
            if all(word in fold(title) or (is_meant and word in air_words) for word in words):
                offer = _Offer(title, icon("layers-outline"), partial(self._stack.insert, [layer]))
                (air if is_meant else others).append(offer)
        return [*self._framing(words), *air, *materials, *others]

    def _framing(self, words: list[str]) -> list[_Offer]:
        """Studs go into the selected layer. As a layer of their own they would be a wall of solid timber."""
        names = [fold(name) for kind in _FRAMING for name in (kind, tr(BRIDGE_TITLES[kind]))]
        if not any(name.startswith(word) for name in names for word in words if len(word) > 3):
            return []
        document, place, picture = self._stack.document, self._stack.selected_place(), icon("view-week-outline")
        title = tr(BRIDGE_TITLES[framing_kind(self._stack.assembly)])
        if place and not (layer := self._stack.chosen()[0]).bridge:
            conductivity = layer.material and document.project.materials[layer.material].conductivity
            if layer.air or layer.resistance or (conductivity and conductivity < _POOREST_INSULATION):
                text = tr("{studs} in layer {number}", studs=title, number=int(place[3]) + 1)
                insert = partial(document.attempt, title, partial(with_extra, place, "bridge", True))
                return [_Offer(text, picture, insert, is_layer=False)]
        hint = tr("{studs} go into a layer: add or select the insulation first", studs=title)
        return [_Offer(hint, picture, lambda: False)]

    def _take(self) -> None:
        if self._found and (offer := self._found[max(self.offers.currentRow(), 0)]).insert():
            self.clear()
            if offer.is_layer:
                self._added()
