"""Paints a table's heading, its cells and its total."""

from functools import cache

from PySide6.QtCore import QRect, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QHeaderView, QTableView, QWidget

from thermogui.gui.design.controls import catching_errors
from thermogui.gui.design.measures import wrapping
from thermogui.gui.design.theme import colours, font, icon
from thermogui.gui.widgets.sheet_columns import PADDING
from thermogui.gui.widgets.sheet_model import LEFT, RIGHT, SheetModel
from thermogui.presentation.drawing.scales import BODY, GAP, SMALL, TIGHT
from thermogui.units.display import unit_of

ROW = 24
_UNIT_LINE, _ARROW = 14, 12


@cache
def _colour(name: str) -> QColor:
    return QColor(name)


class Heading(QHeaderView):
    """Each column's title, wrapped, over its unit."""

    def __init__(self, table: SheetModel) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self._table, self._unit_line = table, 0
        self.setFont(font(SMALL, True))
        self.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setMinimumSectionSize(10)
        self.setSectionsClickable(True)
        self.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.setSortIndicatorClearable(True)

    def fit(self, widths: list[int]) -> None:
        columns = self._table.sheet.columns
        self._unit_line = _UNIT_LINE * any(column.quantity and unit_of(column.quantity) for column in columns)
        tallest = 0
        for index, (column, width) in enumerate(zip(columns, widths, strict=True)):
            self.resizeSection(index, width)
            tallest = max(tallest, wrapping(column.title, width - 2 * PADDING, SMALL, True).height)
        self.setFixedHeight(tallest + self._unit_line + GAP + 2)
        # Other units may leave every width as it was.
        self.viewport().update()

    @catching_errors
    def paintSection(self, painter: QPainter, rect: QRect, section: int) -> None:
        if section >= len(self._table.sheet.columns):
            return
        column, theme = self._table.sheet.columns[section], colours.get()
        side = int(Qt.AlignmentFlag.AlignBottom) | (RIGHT if column.quantity else LEFT) & 0xF
        room = rect.adjusted(PADDING, 0, -PADDING, -TIGHT - 1)
        sorts = self.isSortIndicatorShown() and section == self.sortIndicatorSection()
        painter.fillRect(rect.x(), rect.bottom(), rect.width(), 1, QColor(theme.edge))
        painter.setPen(QColor(theme.accent if sorts else theme.muted))
        if column.quantity:
            painter.setFont(font(SMALL))
            painter.drawText(room, side, unit_of(column.quantity))
        painter.setFont(font(SMALL, True))
        title = wrapping(column.title, room.width(), SMALL, True)
        painter.drawText(room.adjusted(0, 0, 0, -self._unit_line), side | title.flag, title.text)
        if sorts:
            rising = self.sortIndicatorOrder() == Qt.SortOrder.AscendingOrder
            left = rect.left() - 2 if column.quantity else rect.right() - _ARROW + 2
            arrow = QRect(left, room.bottom() - _ARROW, _ARROW, _ARROW)
            icon("arrow-up" if rising else "arrow-down", "accent").paint(painter, arrow)


def paint_row_ground(painter: QPainter, area: QRect, *, is_selected: bool, is_total: bool) -> None:
    theme = colours.get()
    if is_selected or is_total:
        painter.fillRect(area, _colour(theme.selected if is_selected else theme.panel))
    painter.fillRect(area.x(), area.bottom(), area.width(), 1, _colour(theme.rule))


def paint_field(painter: QPainter, cell: QRect, *, has_focus: bool) -> None:
    """A cell that can be typed in looks like a field."""
    theme, top = colours.get(), cell.y() + (cell.height() - ROW) // 2
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(_colour(theme.accent if has_focus else theme.edge))
    painter.setBrush(_colour(theme.paper))
    painter.drawRoundedRect(QRectF(cell.x() + 2.5, top + 1.5, cell.width() - 4, ROW - 4), 3, 3)


def write_cell(painter: QPainter, cell: QRect, table: SheetModel, row: int, column: int) -> None:
    """Words wrap, and numbers line up."""
    if not (text := table.texts(row)[column]):
        return
    room = cell.adjusted(PADDING, 0, -PADDING, -1)
    is_number, bold = table.sheet.columns[column].quantity is not None, row == len(table.order)
    painter.setFont(font(BODY, bold, is_number))
    painter.setPen(_colour(getattr(colours.get(), table.ink(row, column))))
    if is_number:
        painter.drawText(room, RIGHT, text)
    else:
        wrapped = wrapping(text, room.width(), BODY, bold)
        painter.drawText(room, LEFT | wrapped.flag, wrapped.text)


class PinnedTotal(QWidget):
    """Lies over the foot of a table while the row of the total is scrolled out of view."""

    def __init__(self, view: QTableView, table: SheetModel) -> None:
        super().__init__(view)
        self._view, self._table = view, table
        self.hide()

    def follow(self) -> None:
        view, last = self._view, self._table.rowCount() - 1
        port, height = view.viewport().geometry(), view.rowHeight(last)
        hidden = bool(self._table.sheet.total) and view.rowViewportPosition(last) + height > port.height()
        if hidden:
            width = min(port.width(), view.horizontalHeader().length())
            top = port.height() - height
            # Until the table is scrolled, it also covers the row that it would slice.
            if not view.verticalScrollBar().value() and (sliced := view.rowAt(top)) > 0:
                top = view.rowViewportPosition(sliced)
            self.setGeometry(port.left(), port.top() + top, width, port.height() - top)
        self.setVisible(hidden)

    @catching_errors
    def paintEvent(self, event: QPaintEvent) -> None:
        view, table, theme, dirty = self._view, self._table, colours.get(), event.region()
        with QPainter(self) as painter:
            height = view.rowHeight(table.rowCount() - 1)
            painter.fillRect(self.rect(), _colour(theme.paper))
            painter.fillRect(0, 0, self.width(), height, _colour(theme.panel))
            painter.fillRect(0, 0, self.width(), 1, _colour(theme.edge))
            for column in range(table.columnCount() if table.sheet.total else 0):
                cell = QRect(view.columnViewportPosition(column), 0, view.columnWidth(column), height)
                if dirty.intersects(cell):
                    write_cell(painter, cell, table, len(table.order), column)
