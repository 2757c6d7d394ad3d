"""The list of a workspace, which picks the page."""

from collections.abc import Collection

from PySide6.QtCore import QSignalBlocker, QSize, Qt
from PySide6.QtGui import QPainter, QResizeEvent
from PySide6.QtWidgets import QListWidgetItem, QStyleOptionViewItem

from thermogui.base.errors import Place
from thermogui.base.language import tr
from thermogui.gui.design.controls import catching_errors
from thermogui.gui.design.theme import colours
from thermogui.gui.session.document import Document
from thermogui.gui.session.refining import refiner
from thermogui.gui.shell.catalogue import workspace_of
from thermogui.gui.shell.navigation import row_looks
from thermogui.gui.shell.navigation.faces import Face, Faces
from thermogui.gui.shell.navigation.painted_list import Index, PaintedList, paint_ground
from thermogui.gui.shell.navigation.rows import Row, rows_of
from thermogui.model import edit
from thermogui.units.quantity import system

_CHOOSABLE = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_FLAGS = {"heading": Qt.ItemFlag.NoItemFlags, "page": _CHOOSABLE, "entry": _CHOOSABLE | Qt.ItemFlag.ItemIsEditable}


class EntryList(PaintedList):
    def __init__(self, document: Document) -> None:
        super().__init__(tr("Pages of this workspace"))
        self.document = document
        self.rows: list[Row] = []
        self.marked: Collection[Place] = ()
        """The pages with something to look at."""
        self.faces = Faces(document, self)
        self._numbers: dict[Place, int] = {}
        self._listed: object = None
        self._pictured: object = None
        self._measured_width = 0
        self.faces.made.connect(self._show_faces)
        self.faces.open_figure_changed.connect(lambda: self.update(self.currentIndex()))
        self.currentRowChanged.connect(self._chosen)
        self.itemChanged.connect(self._renamed)
        self.itemDoubleClicked.connect(self.rename)
        document.opened.connect(lambda: self.faces.outdate(()))

    def refresh(self) -> None:
        document = self.document
        workspace = workspace_of(document.current)
        if (listed := (workspace, document.project)) != self._listed:
            self._listed = listed
            self._show_rows(list(rows_of(workspace, document.project)))
        self.choose_quietly(self._numbers.get(document.current, -1))
        pictured = (document.project, document.variant, colours.get(), system.get(), refiner(document).revision)
        if pictured != self._pictured:
            self._pictured = pictured
            self.faces.outdate(self._entries_in_view())

    def item_at(self, place: Place) -> QListWidgetItem:
        return self.item(self._numbers[place])

    def rename(self) -> None:
        if len(self.document.current) == 2:
            self.setFocus()
            self.editItem(self.item_at(self.document.current))

    def paint_row(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        row = self.rows[index.row()]
        if row.place:
            paint_ground(painter, option)
        face = self.faces.of(row.place) if row.kind == "entry" else Face()
        row_looks.paint_row(painter, option.rect, self._measured_width, row, face, marked=row.place in self.marked)

    @catching_errors
    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._room() != self._measured_width:
            self._fill(range(len(self.rows)))
            self.scrollTo(self.currentIndex())

    def _show_rows(self, rows: list[Row]) -> None:
        before, self.rows = self.rows, rows
        if rows == before:
            return
        self._numbers = {row.place: number for number, row in enumerate(rows)}
        with QSignalBlocker(self):
            self.setCurrentRow(-1)
            self.model().removeRows(len(rows), max(0, len(before) - len(rows)))
            self.addItems([""] * (len(rows) - len(before)))
        self._fill([number for number, row in enumerate(rows) if number >= len(before) or row != before[number]])

    def _fill(self, numbers: Collection[int]) -> None:
        self._measured_width = self._room()
        # Told of each row in turn, the view would lay all of them out as many times.
        with QSignalBlocker(self.model()):
            for number in numbers:
                item, row = self.item(number), self.rows[number]
                item.setText(row.title)
                item.setFlags(_FLAGS[row.kind])
                item.setSizeHint(self._size_of(row))
        self.doItemsLayout()

    def _size_of(self, row: Row) -> QSize:
        return QSize(1, row_looks.row_height(row, self._measured_width, self.faces.known(row.place)))

    def _show_faces(self) -> None:
        in_view = [self._numbers[place] for place in self._entries_in_view()]
        if resized := [at for at in in_view if self.item(at).sizeHint() != self._size_of(self.rows[at])]:
            self._fill(resized)
        self.viewport().update()

    def _room(self) -> int:
        """Return the width beside a scroll bar, so that names do not wrap anew when one appears."""
        return self.width() - self.verticalScrollBar().sizeHint().width()

    def _entries_in_view(self) -> list[Place]:
        area = self.viewport().rect()
        first, last = (self.indexAt(corner).row() for corner in (area.topLeft(), area.bottomLeft()))
        rows = self.rows[max(first, 0) : last + 1 or None] if self.isVisible() else []
        return [row.place for row in rows if row.kind == "entry"]

    def _chosen(self, number: int) -> None:
        if number >= 0 and (place := self.rows[number].place) and place != self.document.current:
            self.document.show(place)

    def _renamed(self, item: QListWidgetItem) -> None:
        row, name = self.rows[self.row(item)], item.text()
        self._fill([self.row(item)])
        self.document.attempt(tr("Rename"), lambda project: edit.put(project, (*row.place, "name"), name))
