"""All façades side by side, and their total."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QSplitter

from thermogui.analysis.building.house import facade_result
from thermogui.analysis.facades.losses import FacadeResult
from thermogui.base.errors import InputError
from thermogui.base.language import tr
from thermogui.gui.design.cards import EmptyState
from thermogui.gui.design.controls import column
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editor import ContextCommand, Editor, remember_shares
from thermogui.gui.widgets.picture_view import PictureView
from thermogui.gui.widgets.sheet_view import SheetView
from thermogui.presentation.answer import Answer
from thermogui.presentation.facades.answers import facades_answer
from thermogui.presentation.facades.gallery import gallery_diagram
from thermogui.presentation.facades.tables import facades_sheet, unheated_note


class _Gallery(PictureView):
    def mousePressEvent(self, event: QMouseEvent) -> None:
        places = self.sketch.places_at(event.position().x(), event.position().y())
        if places and event.button() == Qt.MouseButton.LeftButton:
            self.document.show(places[0])
        else:
            self.document.select(places)


class Totals(Editor):
    def __init__(self, document: Document, add: Callable[[Document], None]) -> None:
        super().__init__(document)
        self._new = tr("New façade"), "plus", partial(add, document)
        text = tr("Draw a wall from outside, with its windows and doors, and see where it loses heat.")
        self._empty = EmptyState("home-outline", tr("No façade yet"), text, self._new)
        self.gallery, self.table = _Gallery(document), SheetView(document)
        self.gallery.setCursor(Qt.CursorShape.PointingHandCursor)
        self.table.activated.connect(self._open_row)
        self._all = QSplitter(Qt.Orientation.Vertical)
        self._all.addWidget(self.gallery)
        self._all.addWidget(self.table)
        remember_shares(self._all, "all-facades", 0.58)
        self.arrange(column(self._empty, self._all))

    def refresh(self) -> None:
        try:
            results = self._results()
        except InputError:
            results = []  # The answer's card says why.
        self._empty.setVisible(not self.document.project.facades)
        self._all.setVisible(bool(results))
        if results:
            self.gallery.show_picture(gallery_diagram(self.document.shown, results))
            self.table.show_sheet(facades_sheet(self.document.shown, results))

    def answer(self) -> Answer | None:
        if not (results := self._results()):
            return None
        return replace(facades_answer(tr("All façades"), results), remark=unheated_note(self.document.shown, results))

    def context_commands(self) -> list[ContextCommand]:
        return [
            ContextCommand(tr("Open"), "open-in-new", self._open, bool(self.document.selection)),
            ContextCommand(*self._new),
        ]

    def _results(self) -> list[FacadeResult]:
        return [facade_result(self.document.shown, key) for key in self.document.shown.facades]

    def _open_row(self, index: QModelIndex) -> None:
        self._open()

    def _open(self) -> None:
        if self.document.selection:
            self.document.show(self.document.selection[0])
