"""The size and the picture of each kind of row in a workspace's list. A name wraps, and is never cut."""

import re
from functools import lru_cache
from math import ceil

from PySide6.QtCore import QPoint, QRect, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QStaticText, QTextOption, QTransform

from thermogui.gui.design.measures import advance, unbroken, with_breaks
from thermogui.gui.design.theme import colours, font, icon
from thermogui.gui.shell.navigation.faces import THUMBNAIL, Face
from thermogui.gui.shell.navigation.rows import Row
from thermogui.presentation.drawing.scales import BODY, GAP, MARGIN, RADIUS, SMALL, TIGHT

_ICON, _MARK, _FIGURE_LINE, _PAD = 18, 14, 16, 6
_INDENTS = {"heading": MARGIN, "page": MARGIN + _ICON + GAP, "entry": GAP + THUMBNAIL.width() + GAP}


def row_height(row: Row, width: int, face: Face) -> int:
    name = ceil(_name(row, width).size().height())
    if row.kind == "entry":
        return (
            max(THUMBNAIL.height(), name + _FIGURE_LINE * (max(len(_figure_lines(face, width)), 1) + bool(row.remark)))
            + 2 * _PAD
        )
    return name + (MARGIN + TIGHT if row.kind == "heading" else 2 * _PAD + 2)


def paint_row(painter: QPainter, cell: QRect, width: int, row: Row, face: Face, *, marked: bool) -> None:
    """`width` is that for which the row's height was measured."""
    palette, name, left = colours.get(), _name(row, width), cell.left() + _INDENTS[row.kind]
    height = ceil(name.size().height())
    lines = [*_figure_lines(face, width), *filter(None, [row.remark])]
    top = cell.top() + (cell.height() - height - _FIGURE_LINE * len(lines)) // 2
    mark = QRect(cell.right() - GAP - _MARK, cell.center().y() - _MARK // 2, _MARK, _MARK)
    if row.kind == "heading":
        top = cell.top() + MARGIN
    elif row.kind == "page":
        top = cell.top() + _PAD + 1
        icon(row.icon).paint(painter, QRect(MARGIN, cell.center().y() - _ICON // 2 + 1, _ICON, _ICON))
    else:
        frame = QRect(QPoint(GAP, cell.center().y() + 1 - THUMBNAIL.height() // 2), THUMBNAIL)
        _paint_thumbnail(painter, frame, row, face)
        mark.moveBottomRight(frame.bottomRight() + QPoint(2, 2))
    painter.setFont(font(SMALL, bold=True) if row.kind == "heading" else font(BODY))
    painter.setPen(QColor(palette.muted if row.kind == "heading" else palette.ink))
    painter.drawStaticText(left, top, name)
    painter.setPen(QColor(palette.muted))
    for number, text in enumerate(lines):
        painter.setFont(font(SMALL, bold=text != row.remark))
        line = QRect(left, top + height + number * _FIGURE_LINE, cell.right() - left, _FIGURE_LINE)
        painter.drawText(line, Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip, text)
    if marked:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(palette.paper))
        painter.drawEllipse(mark.adjusted(-2, -1, 2, 3))
        icon("alert", "doubt").paint(painter, mark)


def _figure_lines(face: Face, width: int) -> list[str]:
    """Return the key figure, with its unit on a second line if it has no room beside it."""
    if advance(face.figure, SMALL, True) > width - _INDENTS["entry"] - GAP:
        return face.figure.rsplit(" ", 1)
    return [face.figure] if face.figure else []


def _paint_thumbnail(painter: QPainter, frame: QRect, row: Row, face: Face) -> None:
    palette = colours.get()
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(palette.paper))
    painter.drawRoundedRect(frame, RADIUS / 2, RADIUS / 2)
    if face.picture:
        painter.drawPixmap(frame.topLeft(), face.picture)
    else:
        square = QRect(QPoint(), QSize(_ICON + _PAD, _ICON + _PAD))
        square.moveCenter(frame.center())
        icon(row.icon).paint(painter, square)


def _name(row: Row, width: int) -> QStaticText:
    room = width - _INDENTS[row.kind] - TIGHT - (_MARK + TIGHT if row.kind == "page" else 0)
    return _wrapped(row.title, room, row.kind == "heading")


@lru_cache(4096)
def _wrapped(text: str, width: int, is_heading: bool) -> QStaticText:
    text, size = re.sub(r"\s+", " ", text, flags=re.ASCII).strip(), SMALL if is_heading else BODY
    made, option = QStaticText(unbroken(with_breaks(text, width, size, is_heading))), QTextOption()
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setTextOption(option)
    made.setTextWidth(width)
    made.prepare(QTransform(), font(size, is_heading))
    return made
