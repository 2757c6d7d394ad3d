"""The page of a table whose new entries are chosen from pictures of their kinds."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QRect, QRectF, QSize, Qt, QTimer
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QAbstractButton, QVBoxLayout, QWidget

from thermogui.base.errors import InputError
from thermogui.base.language import tr
from thermogui.gui.design.controls import Label, catching_errors, menu_text, tell
from thermogui.gui.design.flow import Flow
from thermogui.gui.design.scrolling import scrolling
from thermogui.gui.design.theme import colours, icon
from thermogui.gui.features.declarations import Adding, Group, add_entry
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editor import Editor
from thermogui.gui.widgets.painting import paint
from thermogui.model.project import Project
from thermogui.presentation.drawing.scales import GAP, MARGIN, RADIUS, TIGHT, TITLE, WIDE
from thermogui.presentation.drawing.sketch import Sketch

_WIDTH, _PICTURE_HEIGHT, _SIGN = 146, 84, 40
_CAPTION = Qt.TextFlag.TextWordWrap | Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignTop


class Kind(NamedTuple):
    title: str
    icon: str
    """It stands for a kind that has no picture."""
    add: Adding
    has_figure: bool = False
    """Whether the new entry's headline stands under its title."""


class Tile(QAbstractButton):
    def __init__(self, kind: Kind) -> None:
        super().__init__()
        self.kind, self.caption_height = kind, 0
        self.sketch: Sketch | None = None
        self.figure = ""
        self.setText(menu_text(kind.title))
        self.setAccessibleName(kind.title)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)

    def needed_height(self) -> int:
        return self.fontMetrics().boundingRect(QRect(0, 0, _WIDTH - 2 * GAP, 0), _CAPTION, self.kind.title).height()

    def sizeHint(self) -> QSize:
        figure = self.fontMetrics().height() * self.kind.has_figure
        return QSize(_WIDTH, _PICTURE_HEIGHT + self.caption_height + figure + MARGIN + 2 * GAP)

    def draw(self, group: Group) -> None:
        self.sketch = Sketch(_WIDTH - 2 * MARGIN, _PICTURE_HEIGHT, colours.get())
        with suppress(InputError):
            project, key = self.kind.add(Project.new())
            if group.thumbnail:
                group.thumbnail(project, key, self.sketch)
            self.figure = group.headline(project, key) if self.kind.has_figure else ""
        self.setAccessibleDescription(self.figure)
        self.update()

    @catching_errors
    def paintEvent(self, event: QPaintEvent) -> None:
        theme, is_lit = colours.get(), self.hasFocus() or self.underMouse()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(QColor(theme.accent if is_lit else theme.rule), 2 if self.hasFocus() else 1))
            painter.setBrush(QColor(theme.selected if is_lit else theme.panel))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(1, 1, -1, -1), RADIUS, RADIUS)
            painter.setPen(QColor(theme.ink))
            caption = self.rect().adjusted(GAP, MARGIN + _PICTURE_HEIGHT + GAP, -GAP, 0)
            painter.drawText(caption, _CAPTION, self.kind.title)
            painter.setPen(QColor(theme.muted))
            painter.drawText(caption.adjusted(0, self.caption_height, 0, 0), _CAPTION, self.figure)
            if self.sketch and self.sketch.marks:
                painter.translate(MARGIN, MARGIN)
                paint(painter, self.sketch)
            elif self.sketch:
                sign = QRect((_WIDTH - _SIGN) // 2, MARGIN + (_PICTURE_HEIGHT - _SIGN) // 2, _SIGN, _SIGN)
                icon(self.kind.icon, "muted").paint(painter, sign)


class Gallery(Editor):
    """The pictures fill in one by one after the page has opened, since each needs an entry to be made."""

    def __init__(self, document: Document, group: Group, kinds: Sequence[Kind], *buttons: QWidget) -> None:
        super().__init__(document)
        self._group = group
        self.tiles = [Tile(kind) for kind in kinds]
        tallest = max(tile.needed_height() for tile in self.tiles)
        for tile in self.tiles:
            tile.caption_height = tallest
            tile.clicked.connect(partial(self._add, tile.kind))
        self._timer = QTimer(self, singleShot=True, interval=1)
        self._timer.timeout.connect(self._draw_next)
        body = QWidget()
        layout = QVBoxLayout(body)
        layout.setContentsMargins(WIDE, WIDE, WIDE, WIDE)
        layout.setSpacing(TIGHT)
        layout.addWidget(Label(tr(group.title), bold=True, size=TITLE))
        layout.addWidget(Label(tr(group.hint), muted=True))
        for each in buttons:
            layout.addWidget(each, alignment=Qt.AlignmentFlag.AlignLeft)
        layout.addSpacing(MARGIN)
        layout.addWidget(Label(tr("Choose one to start from"), bold=True))
        layout.addSpacing(TIGHT)
        layout.addWidget(Flow(*self.tiles, gap=MARGIN))
        layout.addStretch(1)
        self.arrange(scrolling(body))

    def refresh(self) -> None:
        self._timer.start()

    def _draw_next(self) -> None:
        waiting = (tile for tile in self.tiles if not tile.sketch or tile.sketch.palette != colours.get())
        if self.isVisible() and (tile := next(waiting, None)):
            tile.draw(self._group)
            self._timer.start()

    def _add(self, kind: Kind) -> None:
        try:
            add_entry(self._group.key, kind.add, self.document)
        except InputError as error:
            tell(kind.title, error.reason)
