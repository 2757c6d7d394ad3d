"""The searchable list of library entries."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from PySide6.QtCore import QMimeData, QObject, QRect, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHeaderView,
    QLineEdit,
    QScrollArea,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from thermogui.base.errors import InputError
from thermogui.base.language import tr
from thermogui.gui.design.controls import Label, button_box, catching_errors, fill_with, front_window, row, tooltip
from thermogui.gui.design.measures import unbroken
from thermogui.gui.design.theme import font, icon
from thermogui.gui.widgets.inputs import ChoiceField, SearchField
from thermogui.gui.widgets.library.describe import SWATCH, category_name, description, headline, source_line, swatch
from thermogui.gui.widgets.library.loading import Loader
from thermogui.gui.widgets.sheet_model import Index
from thermogui.library import catalogue
from thermogui.library.entries import Entry
from thermogui.presentation.drawing.scales import BODY, GAP, SMALL, TIGHT

E = TypeVar("E", bound=Entry[Any])


class EntryData(QMimeData):
    """What a drag from the browser carries: `isinstance(event.mimeData(), EntryData)`, then `.entry`."""

    def __init__(self, entry: Entry[Any]) -> None:
        super().__init__()
        self.entry = entry
        self.setData("application/x-thermogui-entry", entry.key.encode())


class _Item(QTreeWidgetItem):
    def __init__(self, entry: Entry[Any]) -> None:
        # The unit goes below its number, which leaves the room to the name.
        super().__init__([entry.name, "\n".join(headline(entry).rsplit(" ", 1))])
        self.entry = entry
        self.setIcon(0, swatch(entry))
        self.setFont(1, font(SMALL, tabular=True))
        self.setTextAlignment(1, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)


class _WholeNames(QStyledItemDelegate):
    def __init__(self, view: QTreeWidget) -> None:
        super().__init__(view)
        self._view = view

    def displayText(self, value: Any, locale: object) -> str:
        return unbroken(value)

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        # A tree asks without a width, so Qt would never wrap.
        narrowed = QStyleOptionViewItem(option)
        narrowed.rect = QRect(0, 0, self._view.columnWidth(0) - TIGHT, 1)
        return super().sizeHint(narrowed, index).expandedTo(self._view.iconSize()) + QSize(0, GAP - 2)


class _List(QTreeWidget):
    def __init__(self) -> None:
        super().__init__(columnCount=2)
        self.setHeaderHidden(True)
        self.setRootIsDecorated(False)
        self.setWordWrap(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setIconSize(QSize(SWATCH, SWATCH))
        self.setItemDelegateForColumn(0, _WholeNames(self))
        self.setAccessibleName(tr("Library"))
        self.setDragEnabled(True)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.header().setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        self.header().sectionResized.connect(self._wrap_anew)

    def _wrap_anew(self) -> None:
        self.scheduleDelayedItemsLayout()

    def mimeData(self, items: Sequence[QTreeWidgetItem]) -> QMimeData:
        # Kept, since Python would otherwise drop the entry while Qt still holds the drag.
        self.dragged = EntryData(items[0].entry) if isinstance(items[0], _Item) else QMimeData()
        return self.dragged

    def viewportEvent(self, event: Any) -> bool:
        if event.type() == event.Type.ToolTip and isinstance(item := self.itemAt(event.pos()), _Item):
            self.setToolTip(tooltip(description(item.entry)))
            return False
        return super().viewportEvent(event)


class Browser(QWidget):
    activated = Signal(object)
    moved = Signal()
    """Another entry is the current one."""

    def __init__(self, *, full: bool = False) -> None:
        """If `full`, each figure and its source stand under the list; otherwise they are in the tooltip."""
        super().__init__()
        self._full = full
        self._kind: type[Entry[Any]] | None = None
        self._accepts: Callable[[Any], bool] = lambda entry: True
        self._entries: list[Entry[Any]] = []
        self._categories: list[tuple[str, str]] = []
        self._category = self._problem = ""
        self._loader = Loader(self, self.reload)
        self.search = SearchField(placeholderText=tr("Search the library…"), clearButtonEnabled=True)
        self.search.setAccessibleName(tr("Search the library"))
        self.search.addAction(icon("magnify"), QLineEdit.ActionPosition.LeadingPosition)
        self.search.textChanged.connect(self._filter)
        self.search.installEventFilter(self)
        self.category = ChoiceField(self._choose_category)
        self.category.setAccessibleName(tr("Category"))
        self.list = _List()
        self.list.itemDoubleClicked.connect(self._activate)
        self.list.installEventFilter(self)
        self.list.currentItemChanged.connect(self._describe)
        self.details = Label(size=BODY if full else SMALL, muted=not full)
        self.details.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._details = QScrollArea(widgetResizable=True)
        self._details.setFrameShape(QScrollArea.Shape.NoFrame)
        self._details.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._details.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._details.setWidget(self.details)
        filters = [row(self.search, self.category)] if full else [self.search, self.category]
        fill_with(self, *filters, self.list, self._details)

    def show_kind(self, kind: type[E], accepts: Callable[[E], bool] | None = None) -> None:
        if kind is not self._kind:
            self._kind, self._category = kind, ""
            self._accepts = accepts or (lambda entry: True)
            self.search.clear()
            self._loader.request()
            if self._loader.waiting:
                self.details.say(tr("Loading the library…"))

    def reload(self, select: str | None = None) -> None:
        if self._kind is None:
            return
        self._loader.finish()
        try:
            entries, self._problem = catalogue.entries(self._kind, strict=True), ""
        except InputError as error:
            entries, self._problem = catalogue.entries(self._kind), str(error)
        self._entries = list(filter(self._accepts, entries.values()))
        names = {entry.category: category_name(entry) for entry in self._entries}
        self._categories = [("", tr("All categories")), *sorted(names.items(), key=lambda pair: pair[1])]
        if select:
            self.search.clear()
        self._choose_category("" if select or self._category not in names else self._category)
        for item in map(self.list.topLevelItem, range(self.list.topLevelItemCount() if select else 0)):
            if isinstance(item, _Item) and item.entry.key == select:
                self.list.setCurrentItem(item)

    @property
    def entry(self) -> Entry[Any] | None:
        self._loader.finish()
        item = self.list.currentItem()
        return item.entry if isinstance(item, _Item) else None

    def eventFilter(self, watched: QObject, event: Any) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == event.Type.KeyPress:
            if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
                self._activate()
                return True
            if watched is self.search and event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
                self.list.keyPressEvent(event)
                return True
        return False

    def _choose_category(self, category: str) -> None:
        self._category = category
        self.category.show_choices(self._categories, category)
        self._filter()

    def _filter(self) -> None:
        self._loader.finish()
        items = [_Item(entry) for entry in catalogue.search(self._entries, self.search.text(), self._category)]
        self.list.clear()
        self.list.addTopLevelItems(items)
        if items:
            self.list.setCurrentItem(items[0])
        self._describe()

    def _describe(self) -> None:
        entry = self.entry
        text = (description if self._full else source_line)(entry) if entry else tr("Nothing has these words.")
        self.details.say(self._problem or text, "bad" if self._problem else "plain")
        self.details.setToolTip(tooltip(self._problem or (description(entry) if entry else "")))
        self._fit_details()
        self.moved.emit()

    def _fit_details(self) -> None:
        """The text is never cut: its box grows, and past a limit it scrolls."""
        line = self.details.fontMetrics().lineSpacing()
        least, most = (9, 9) if self._full else (2, 5)
        self._details.setFixedHeight(min(max(self.details.heightForWidth(self.width()), least * line), most * line) + 2)

    @catching_errors
    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._fit_details()

    def _activate(self) -> None:
        if self.entry:
            self.activated.emit(self.entry)


def pick(kind: type[E], accepts: Callable[[E], bool] | None = None) -> E | None:
    """Let the user choose one entry."""
    dialog, browser = QDialog(front_window()), Browser(full=True)
    dialog.setWindowTitle(tr("Choose from the library"))
    dialog.resize(620, 600)
    browser.show_kind(kind, accepts)
    browser.activated.connect(dialog.accept)
    buttons = button_box(dialog)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    take = buttons.button(QDialogButtonBox.StandardButton.Ok)
    browser.moved.connect(lambda: take.setEnabled(browser.entry is not None))
    layout = QVBoxLayout(dialog)
    layout.addWidget(browser)
    layout.addWidget(buttons)
    browser.search.setFocus()
    chosen = browser.entry if dialog.exec() else None
    dialog.deleteLater()
    return chosen if isinstance(chosen, kind) else None
