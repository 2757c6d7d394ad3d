"""Input fields. Each hands its value to `commit`, and marks itself if that raises InputError."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import QEvent, QLocale, QRect, QSize, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QKeySequence, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import (
    QComboBox,
    QLineEdit,
    QSizePolicy,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionComboBox,
    QStyleOptionFrame,
    QWidget,
)

from thermogui.base.errors import InputError
from thermogui.gui.design.controls import catching_errors
from thermogui.gui.design.measures import advance, wrapping
from thermogui.gui.design.theme import colours
from thermogui.model.assemblies.materials import MU, read_mu_pair
from thermogui.model.schema.annotations import MAX_TEXT, Measure
from thermogui.presentation.drawing.scales import GAP, TIGHT
from thermogui.units.display import editable, unit_of

_OVERRIDE = QEvent.Type.ShortcutOverride


def read_typed(text: str, measure: Measure) -> float:
    """Read text typed in the window, where a bare number is in the display unit."""
    return measure.read(text, bare_unit=unit_of(measure.quantity), decimal_mark=QLocale().decimalPoint())


_TEXT_INSET, _ARROW, _MOST_LINES = 8, 16, 5


def _size(field: QWidget) -> int:
    return field.fontInfo().pixelSize()


def _extra_height(field: QWidget, text: str, room: int) -> int:
    """Return how much taller than one line the field is for its text to wrap."""
    line = field.fontMetrics().height()
    laid_out = field.testAttribute(Qt.WidgetAttribute.WA_Resized) and room > 0
    return min(wrapping(text, room, _size(field)).height - line, line * (_MOST_LINES - 1)) if laid_out else 0


def _write_wrapped(painter: QPainter, field: QWidget, text: str, room: int) -> None:
    painter.setPen(QColor(colours.get().ink if field.isEnabled() else colours.get().muted))
    wrapped, area = wrapping(text, room, _size(field)), QRect(_TEXT_INSET, TIGHT + 1, room, field.height() - 2 * TIGHT)
    painter.drawText(area, wrapped.flag, wrapped.text)


def _is_the_windows(event: Any, is_typing: Callable[[], bool]) -> bool:
    """Return whether a field must leave this key to the window: Undo and Redo unless it `is_typing`, and Ctrl+E.

    On X11, a field would take the latter to go to the end of its line.
    """
    if event.type() != _OVERRIDE:
        return False
    keys = QKeySequence.StandardKey
    is_undo = any(map(event.matches, (keys.Undo, keys.Redo)))
    return (is_undo and not is_typing()) or QKeySequence(event.keyCombination()) == QKeySequence("Ctrl+E")


class SearchField(QLineEdit):
    """While it is empty, or has the words of a finished search, Undo and Redo belong to the project."""

    def event(self, event: Any) -> bool:
        return not _is_the_windows(event, lambda: self.selectedText() != self.text()) and super().event(event)


class TextField(QLineEdit):
    """At rest, a text that is too long for one line is wrapped."""

    refused = Signal(str)
    """The reason, or "" once the field is in order again."""
    shown = Signal()
    """It shows another value."""

    def __init__(self, commit: Callable[[Any], object]) -> None:
        super().__init__()
        self._commit = commit
        self._accepted = ""
        self.problem = ""
        self._extra = 0
        self.setMaxLength(MAX_TEXT)
        self.setMinimumWidth(50)
        self.editingFinished.connect(self._finish)

    def show_value(self, value: Any) -> None:
        """Show the model's value. Text being typed, or refused, stays while that value is unchanged."""
        text = self.spell(value)
        if text != self._accepted or not (self.isModified() or self.problem):
            changed, self._accepted = text != self._accepted, text
            self.revert()
            if changed:
                self.shown.emit()
                self._fit()

    @property
    def needed_width(self) -> int:
        return advance(self._accepted, _size(self)) + 2 * _TEXT_INSET

    @property
    def text_room(self) -> int:
        return self.width() - 2 * _TEXT_INSET

    def sizeHint(self) -> QSize:
        return super().sizeHint() + QSize(0, self._extra)

    @catching_errors
    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    @catching_errors
    def paintEvent(self, event: QPaintEvent) -> None:
        if not self._extra or self.hasFocus() or self.text() != self._accepted:
            super().paintEvent(event)
            return
        option = QStyleOptionFrame()
        self.initStyleOption(option)
        with QPainter(self) as painter:
            self.style().drawPrimitive(QStyle.PrimitiveElement.PE_PanelLineEdit, option, painter, self)
            _write_wrapped(painter, self, self._accepted, self.text_room)

    def _fit(self) -> None:
        if (extra := _extra_height(self, self._accepted, self.text_room)) != self._extra:
            self._extra = extra
            self.updateGeometry()

    def revert(self) -> None:
        if self.text() != self._accepted:
            self.setText(self._accepted)
            if not self.hasFocus():
                self.setCursorPosition(0)
        self.setModified(False)
        self._mark("")

    def spell(self, value: Any) -> str:
        return str(value or "")

    def read(self, text: str) -> Any:
        return text

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.text() != self._accepted:
            self.revert()
        else:
            super().keyPressEvent(event)

    def event(self, event: Any) -> bool:
        # With nothing typed, Undo and Redo belong to the project.
        return not _is_the_windows(event, self.isModified) and super().event(event)

    def _finish(self) -> None:
        # An untouched field commits nothing, so rounding for display never alters a stored value.
        if self.isModified():
            self.setModified(False)
            try:
                if self.text() != self._accepted:
                    self._commit(self.read(self.text()))
            except InputError as error:
                self._mark(error.reason)
            else:
                self.revert()

    def _mark(self, problem: str) -> None:
        if problem != self.problem:
            self.problem = problem
            self.setProperty("refused", bool(problem))
            self.style().polish(self)
            self.setAccessibleDescription(problem)
            self.refused.emit(problem)


class QuantityField(TextField):
    """Takes any unit. If it is optional, an empty field commits None."""

    def __init__(self, measure: Measure, commit: Callable[[Any], object], *, optional: bool = False) -> None:
        super().__init__(commit)
        self.measure, self._optional = measure, optional

    def spell(self, value: Any) -> str:
        self.setPlaceholderText(unit_of(self.measure.quantity))
        return "" if value is None else editable(value, self.measure.quantity)

    def read(self, text: str) -> float | None:
        return None if self._optional and not text.strip() else read_typed(text, self.measure)


class MuField(QuantityField):
    """Takes a pair too, such as "50/100", and hands that to `commit_pair` as (damp, dry)."""

    def __init__(self, commit: Callable[[Any], object], commit_pair: Callable[[Any], object]) -> None:
        super().__init__(MU, lambda mu: (commit_pair if isinstance(mu, tuple) else commit)(mu), optional=True)

    def read(self, text: str) -> Any:
        return read_mu_pair(text, QLocale().decimalPoint()) or super().read(text)


class ChoiceField(QComboBox):
    """Commits the value of the chosen (value, label) pair. A label that is too long for one line is wrapped."""

    refused = Signal(str)
    shown = Signal()
    """It shows another value."""

    def __init__(self, commit: Callable[[Any], object]) -> None:
        super().__init__()
        self._commit = commit
        self._choices: Sequence[tuple[Any, str]] = ()
        self._accepted = -1
        self._extra = 0
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(6)
        self.setMaxVisibleItems(20)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.activated.connect(self._choose)
        self.currentTextChanged.connect(self.shown)
        self.currentTextChanged.connect(self._fit)

    def show_choices(self, choices: Sequence[tuple[Any, str]], value: Any) -> None:
        if choices != self._choices:
            self._choices = choices
            self.clear()
            self.addItems([label for _, label in choices])
        self._accepted = next((index for index, (each, _) in enumerate(choices) if each == value), -1)
        self.setCurrentIndex(self._accepted)

    @property
    def needed_width(self) -> int:
        return advance(self.currentText(), _size(self)) + self.width() - self.text_room

    @property
    def text_room(self) -> int:
        return self.width() - _TEXT_INSET - _ARROW - GAP

    def sizeHint(self) -> QSize:
        return super().sizeHint() + QSize(0, self._extra)

    @catching_errors
    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    @catching_errors
    def paintEvent(self, event: QPaintEvent) -> None:
        if not self._extra:
            super().paintEvent(event)
            return
        option = QStyleOptionComboBox()
        self.initStyleOption(option)
        with QPainter(self) as painter:
            self.style().drawComplexControl(QStyle.ComplexControl.CC_ComboBox, option, painter, self)
            _write_wrapped(painter, self, self.currentText(), self.text_room)

    def _fit(self) -> None:
        if (extra := _extra_height(self, self.currentText(), self.text_room)) != self._extra:
            self._extra = extra
            self.updateGeometry()

    def showPopup(self) -> None:
        # The delegate of Fusion's list would draw it as a menu, past the style sheet.
        if not isinstance(self.itemDelegate(), QStyledItemDelegate):
            self.setItemDelegate(QStyledItemDelegate(self))
        self.view().setMinimumWidth(min(self.view().sizeHintForColumn(0) + 30, 600))
        super().showPopup()

    def wheelEvent(self, event: QWheelEvent) -> None:
        # Scrolling past a form must not edit it.
        event.ignore()

    def _choose(self, index: int) -> None:
        try:
            self._commit(self._choices[index][0])
        except InputError as error:
            self.setCurrentIndex(self._accepted)
            self.refused.emit(error.reason)
        else:
            self.refused.emit("")
