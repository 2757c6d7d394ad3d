"""The card that shows an answer, the call-out of a note, and what stands in the place of an empty view."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from PySide6.QtCore import QRect, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPalette, QResizeEvent
from PySide6.QtWidgets import QAbstractButton, QHBoxLayout, QSizePolicy, QToolTip, QVBoxLayout, QWidget

from thermogui.gui.design.controls import Label, Paragraph, button, catching_errors, finish_typing, menu_text, tooltip
from thermogui.gui.design.flow import Flow
from thermogui.gui.design.theme import colours, font, icon
from thermogui.presentation.answer import Answer, Badge, KeyFigure
from thermogui.presentation.drawing.scales import (
    FIGURE,
    GAP,
    HEADING,
    ICON,
    MARGIN,
    RADIUS,
    SMALL,
    TIGHT,
    TITLE,
    WIDE,
)
from thermogui.presentation.drawing.style import tint
from thermogui.presentation.tables import Tone
from thermogui.units.amount import Amount
from thermogui.units.display import unit_of

W = TypeVar("W", bound=QWidget)
_SIGNS = {"plain": "information-outline", "good": "check-circle", "doubt": "alert", "bad": "close-octagon"}
"""Their shapes differ, so that no verdict rests on colour."""
_LINE, _FIGURES = 22, 34
"""The heights of a line of badges and of a line of figures."""
_EMPTY_WIDTH, _DISC = 460, 64
_WRAPPED = Qt.TextFlag.TextWordWrap | Qt.AlignmentFlag.AlignVCenter


def paint_tone(painter: QPainter, area: QRect, tone: Tone, sign: QRect) -> QColor:
    """Paint the tone's pale ground and its sign. Returns its colour."""
    theme, name = colours.get(), "muted" if tone == "plain" else tone
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(tint(getattr(theme, name), theme.paper)))
    painter.drawRoundedRect(area, RADIUS, RADIUS)
    icon(_SIGNS[tone], name).paint(painter, sign)
    return QColor(getattr(theme, name))


class Callout(Paragraph):
    """A note on a pale ground, with the sign of its tone."""

    def __init__(self, text: str = "", tone: Tone = "plain") -> None:
        super().__init__(text, tone=tone)
        self.setContentsMargins(ICON + 2 * GAP, TIGHT + 1, GAP, TIGHT + 1)

    def say(self, text: str, tone: Tone = "plain") -> None:
        self.tone = tone
        super().say(text)
        self.update()

    @catching_errors
    def paintEvent(self, event: QPaintEvent) -> None:
        if self.text():
            with QPainter(self) as painter:
                paint_tone(painter, self.rect(), self.tone, QRect(GAP, TIGHT + 1, ICON, ICON))
        super().paintEvent(event)


class BadgeButton(QAbstractButton):
    _INDENT = ICON + GAP + 2

    def __init__(self) -> None:
        super().__init__()
        self.badge = Badge("", "plain")
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.pressed.connect(finish_typing)

    def show_badge(self, badge: Badge) -> None:
        before, self.badge = self.badge, badge
        if (badge.text, badge.tone) != (before.text, before.tone):
            self.setText(menu_text(badge.text))
            self.setAccessibleName(badge.text)
            self.update()
        if badge.detail != before.detail:
            self.setAccessibleDescription(badge.detail)
            self.setToolTip(tooltip(badge.detail))

    def sizeHint(self) -> QSize:
        return QSize(self._INDENT + self.fontMetrics().horizontalAdvance(self.badge.text) + GAP + 3, _LINE)

    def hasHeightForWidth(self) -> bool:
        return True

    def heightForWidth(self, width: int) -> int:
        room = QRect(0, 0, width - self._INDENT - GAP, 0)
        return max(_LINE, self.fontMetrics().boundingRect(room, _WRAPPED, self.badge.text).height() + TIGHT)

    @catching_errors
    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            sign = QRect(TIGHT + 1, (_LINE - ICON) // 2, ICON, ICON)
            painter.setPen(paint_tone(painter, self.rect(), self.badge.tone, sign))
            painter.drawText(self.rect().adjusted(self._INDENT, 0, -GAP, 0), _WRAPPED, self.badge.text)
            if self.hasFocus() or self.underMouse():
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), RADIUS, RADIUS)


class _Figure(QWidget):
    """A value with its label and unit. Its room only grows, so that its neighbours stand still during a drag."""

    def __init__(self, large: bool) -> None:
        super().__init__()
        self._large, self._room, self._shown = large, 0, ("", "")
        self._value = Label(wrap=False)
        self._value.setFont(font(FIGURE if large else HEADING, bold=True, tabular=True))
        self._label, self._unit = Label(wrap=False, size=SMALL, muted=True), Label(wrap=False, muted=not large)
        for part in (self._label, self._value, self._unit):
            part.setParent(self)

    def show_figure(self, figure: KeyFigure, afresh: bool) -> None:
        text = str(figure.value)
        if (figure.label, text) == self._shown and not afresh:
            return
        self._shown = figure.label, text
        unit = unit_of(figure.value.quantity) if isinstance(figure.value, Amount) else ""
        number = text.removesuffix(unit).rstrip()
        if afresh or figure.label != self._label.text():
            self._room = 0
        self._label.setText(figure.label)
        self._value.setText(number)
        self._unit.setText(unit if number != text else "")
        label, value, tail = (each.sizeHint() for each in (self._label, self._value, self._unit))
        baseline = _FIGURES - (GAP - 1 if self._large else TIGHT)
        beside = value.width() + (GAP if self._large else TIGHT)
        self._label.setGeometry(beside if self._large else 0, 0, label.width(), label.height())
        for part, left, size in ((self._value, 0, value), (self._unit, beside, tail)):
            part.setGeometry(left, baseline - part.fontMetrics().ascent(), size.width(), size.height())
        self._room = max(self._room, self.childrenRect().right() + 1)
        self.resize(self._room, _FIGURES)


class ResultCard(QWidget):
    """Places its parts itself: with a layout, each new number would lay out the whole window again."""

    tab_wanted = Signal(str)
    """A badge was clicked."""

    def __init__(self) -> None:
        super().__init__()
        self.answer: Answer | None = None
        self.badges: list[BadgeButton] = []
        self._figures: list[_Figure] = []
        self._parts: object = None
        """All that the places of the parts rest on, but the width."""
        self._title, self._remark = Label(bold=True, size=HEADING), Callout()
        for part in (self._title, self._remark):
            part.setParent(self)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def show_answer(self, answer: Answer | None) -> None:
        afresh = not (answer and self.answer and answer.title == self.answer.title)
        self.answer = answer
        if answer:
            self._title.setText(answer.title)
            self._fill_up(self._figures, len(answer.figures), lambda: _Figure(large=not self._figures))
            for widget, figure in zip(self._figures, answer.figures, strict=True):
                widget.show_figure(figure, afresh)
            self._fill_up(self.badges, len(answer.badges), self._new_badge)
            for each, badge in zip(self.badges, answer.badges, strict=True):
                each.show_badge(badge)
            if answer.remark:
                self._remark.say(answer.remark.text, answer.remark.tone)
            self._remark.setVisible(answer.remark is not None)
            widths = [figure.width() for figure in self._figures]
            if (parts := (answer.title, widths, [each.text for each in answer.badges], answer.remark)) != self._parts:
                self._parts = parts
                self._arrange()
        self.setVisible(answer is not None)

    @catching_errors
    def resizeEvent(self, event: QResizeEvent) -> None:
        if event.size().width() != event.oldSize().width():
            self._arrange()

    @catching_errors
    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(colours.get().paper))
            painter.fillRect(0, self.height() - 1, self.width(), 1, QColor(colours.get().rule))

    def _fill_up(self, widgets: list[W], count: int, make: Callable[[], W]) -> None:
        while len(widgets) > count:
            widgets[-1].hide()
            widgets.pop().deleteLater()
        while len(widgets) < count:
            widgets.append(make())
            widgets[-1].setParent(self)
            widgets[-1].show()

    def _new_badge(self) -> BadgeButton:
        made = BadgeButton()
        made.clicked.connect(self._explain)
        return made

    def _explain(self) -> None:
        if isinstance(clicked := self.sender(), BadgeButton):
            if clicked.badge.tab:
                self.tab_wanted.emit(clicked.badge.tab)
            else:
                QToolTip.showText(clicked.mapToGlobal(clicked.rect().bottomLeft()), clicked.toolTip(), clicked)

    def _arrange(self) -> None:
        """The name, then the figures. Badges follow these, or share the room to the right of both, or go below."""
        width = max(self.width() - 2 * MARGIN, 120)
        title = min(self._title.fontMetrics().horizontalAdvance(self._title.text()) + 2, width)
        self._title.setGeometry(MARGIN, GAP, title, max(_LINE, self._title.heightForWidth(title)))
        top, left = self._title.geometry().bottom() + 1 if self._title.text() else GAP, 0
        free = [(TIGHT, width - title - MARGIN)] if self._title.text() else []
        for figure in self._figures:
            if left and left + figure.width() > width:
                top, left = top + _FIGURES + TIGHT, 0
            figure.move(MARGIN + left, top)
            left += figure.width() + WIDE
        if self._figures:
            free.append((top + (_FIGURES - _LINE) // 2, width - left))
            top += _FIGURES
        top = self._place_badges(free, top, width)
        if not self._remark.isHidden():
            self._remark.setGeometry(MARGIN, top + TIGHT, width, self._remark.heightForWidth(width))
            top = self._remark.geometry().bottom() + 2
        self.setFixedHeight(top + GAP - 1)

    def _place_badges(self, free: Sequence[tuple[int, int]], top: int, width: int) -> int:
        """`free` has the top and the width of each room on the right. Returns the new bottom."""
        waiting, placed = [(each, min(each.sizeHint().width(), width)) for each in self.badges], 0
        if self._figures and len(_fitting(waiting, free[-1][1])) == len(waiting):
            self._line_up(waiting, MARGIN + width - free[-1][1], free[-1][0])
            return top
        for line_top, room in free:
            line = _fitting(waiting[placed:], room)
            self._line_up(line, MARGIN + width + TIGHT - sum(size + TIGHT for _, size in line), line_top)
            placed += len(line)
        placed = 0 if placed < len(waiting) else placed
        while line := _fitting(waiting[placed:], width):
            top = self._line_up(line, MARGIN, top + TIGHT)
            placed += len(line)
        return top

    def _line_up(self, line: Sequence[tuple[BadgeButton, int]], left: int, top: int) -> int:
        for badge, size in line:
            badge.setGeometry(left, top, size, badge.heightForWidth(size))
            left += size + TIGHT
        return top + max((badge.height() for badge, _ in line), default=0)


def _fitting(badges: Sequence[tuple[BadgeButton, int]], room: int) -> Sequence[tuple[BadgeButton, int]]:
    """Return the first of these badges, with their widths, that fit side by side."""
    for count, (_, size) in enumerate(badges):
        if size > room:
            return badges[:count]
        room -= size + TIGHT
    return badges


class _Emblem(QWidget):
    def __init__(self, icon_name: str) -> None:
        super().__init__()
        self._icon = icon(icon_name, "accent")
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)

    def sizeHint(self) -> QSize:
        return QSize(_DISC, _DISC)

    @catching_errors
    def paintEvent(self, event: QPaintEvent) -> None:
        side = self.height()
        disc = QRect((self.width() - side) // 2, 0, side, side)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(colours.get().selected))
            painter.drawEllipse(disc)
            self._icon.paint(painter, disc.adjusted(side // 4, side // 4, -side // 4, -side // 4))


class EmptyState(QWidget):
    """Says what to do next. Each action is a title, an icon and what it does; the first is the usual one."""

    def __init__(self, icon_name: str, title: str, text: str, *actions: tuple[str, str, Callable[[], object]]) -> None:
        super().__init__()
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        self.title, self.text = Label(title, bold=True, size=TITLE), Label(text, muted=True)
        self.buttons = [button(*each, kind="outlined" if index else "primary") for index, each in enumerate(actions)]
        middle = QWidget()
        middle.setMaximumWidth(_EMPTY_WIDTH)
        lines = QVBoxLayout(middle)
        lines.setContentsMargins(0, 0, 0, 0)
        lines.setSpacing(GAP)
        lines.addStretch(2)
        lines.addWidget(_Emblem(icon_name))
        for label in (self.title, self.text):
            label.setAlignment(Qt.AlignmentFlag.AlignHCenter)
            lines.addWidget(label)
        lines.addSpacing(TIGHT)
        lines.addWidget(Flow(*self.buttons, centred=True))
        lines.addStretch(3)
        QHBoxLayout(self).addWidget(middle)
