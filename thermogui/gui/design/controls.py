"""Small widgets used everywhere. None of them reads a user's text as markup."""

import html
import os
import sys
from collections.abc import Callable, Mapping
from functools import wraps
from pathlib import Path
from typing import Literal, ParamSpec

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import (
    QApplication,
    QDialogButtonBox,
    QFileDialog,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QMainWindow,
    QMessageBox,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from thermogui.gui.design.theme import TEXT_ROLES, font, icon
from thermogui.presentation.drawing.scales import BODY, ICON, LINE_LENGTH, TIGHT
from thermogui.presentation.tables import Tone

P = ParamSpec("P")
Kind = Literal["flat", "outlined", "primary"]
_SIGNS = {
    QMessageBox.Icon.Information: ("information-outline", "accent"),
    QMessageBox.Icon.Question: ("help-circle-outline", "accent"),
    QMessageBox.Icon.Warning: ("alert-outline", "doubt"),
    QMessageBox.Icon.Critical: ("close-octagon-outline", "bad"),
}


def catching_errors(override: Callable[P, None]) -> Callable[P, None]:
    """For an override that Qt calls from within other calls. PySide can crash on an exception that passes through."""

    @wraps(override)
    def call(*arguments: P.args, **keywords: P.kwargs) -> None:
        try:
            override(*arguments, **keywords)
        except Exception as error:
            sys.excepthook(type(error), error, error.__traceback__)

    return call


class Label(QLabel):
    """`size` is one of the type scale. A `muted` label is grey while its tone is plain."""

    def __init__(
        self,
        text: str = "",
        *,
        bold: bool = False,
        wrap: bool = True,
        tone: Tone = "plain",
        size: int = BODY,
        muted: bool = False,
    ) -> None:
        super().__init__()
        self._muted = muted
        self._tone: Tone | None = None
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(wrap)
        if bold or size != BODY:
            self.setFont(font(size, bold))
        self.say(text, tone)

    def say(self, text: str, tone: Tone = "plain") -> None:
        self.setText(text)
        if tone != self._tone:
            self._tone = tone
            self.setForegroundRole(TEXT_ROLES["muted" if self._muted and tone == "plain" else tone])


class Paragraph(Label):
    """A label whose lines stay short enough to read in a wide window."""

    def __init__(self, text: str = "", *, tone: Tone = "plain") -> None:
        super().__init__(text, tone=tone)
        self.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.setMaximumWidth(LINE_LENGTH)

    def heightForWidth(self, width: int) -> int:
        return super().heightForWidth(min(width, self.maximumWidth()))


def tooltip(text: str) -> str:
    """Plain text as a tooltip, which wraps."""
    return "<qt>" + html.escape(text).replace("\n", "<br>") + "</qt>" if text else ""


def menu_text(text: str) -> str:
    """A user's text for a menu, a button or a tab, where & would mark a shortcut."""
    return text.replace("&", "&&")


def button(
    title: str,
    icon_name: str,
    action: Callable[[], object] | None = None,
    *,
    text: bool = True,
    kind: Kind = "flat",
) -> QToolButton:
    """Without `text` it shows the icon alone, and the title as its tooltip. A view has at most one primary button."""
    made = QToolButton()
    dress(made, title, icon_name, action, kind)
    if not text:
        made.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonIconOnly)
    return made


def dress(made: QToolButton, title: str, icon_name: str, action: Callable[[], object] | None, kind: Kind) -> None:
    made.setProperty("kind", kind)
    made.setText(menu_text(title))
    made.setAccessibleName(title)
    made.setToolTip(tooltip(title))
    made.setIcon(icon(icon_name, "paper" if kind == "primary" else "muted"))
    made.setAutoRaise(True)
    made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    made.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    if action:
        made.pressed.connect(finish_typing)
        made.clicked.connect(lambda: action())


def row(*widgets: QWidget | None, margin: int = 0) -> QWidget:
    """Widgets side by side; None is a stretch."""
    return _stacked(QHBoxLayout(), widgets, margin)


def column(*widgets: QWidget | None, margin: int = 0) -> QWidget:
    """Widgets one under the other; None is a stretch."""
    return _stacked(QVBoxLayout(), widgets, margin)


def fill_with(holder: QWidget, *widgets: QWidget, spacing: int = TIGHT) -> None:
    """Lay the widgets out in `holder`, one under the other, up to its edges."""
    layout = QVBoxLayout(holder)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(spacing)
    for widget in widgets:
        layout.addWidget(widget)


def finish_typing() -> None:
    """Take what is typed in the focused field, before a command reads the project."""
    if isinstance(focused := QApplication.focusWidget(), QLineEdit):
        focused.clearFocus()
        focused.setFocus()


def front_window() -> QWidget | None:
    """The parent for a dialog. The active window will not do: it may be a dialog that has just closed."""
    shown = (each for each in QApplication.topLevelWidgets() if isinstance(each, QMainWindow) and each.isVisible())
    return QApplication.activeModalWidget() or next(shown, None)


def ask_where(title: str, wish: Path, kinds: Mapping[str, str]) -> tuple[Path, str] | None:
    """The file to write, and the chosen filter. `kinds` maps each filter to its suffix, which may be empty."""
    dialog = QFileDialog(front_window(), title, str(wish), ";;".join(kinds))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(next(iter(kinds.values())))
    dialog.filterSelected.connect(lambda kind: dialog.setDefaultSuffix(kinds[kind]))
    chosen = None
    while chosen is None and dialog.exec():
        path = typed = Path(dialog.selectedFiles()[0])
        # Qt adds no suffix to a name with a dot, such as "12 St. John Road".
        if dialog.defaultSuffix() and typed.suffix[1:].lower() not in kinds.values() and not os.path.lexists(typed):
            path = typed.with_name(f"{typed.name}.{dialog.defaultSuffix()}")
        if path != typed and os.path.lexists(path):
            # The dialog has yet to ask whether that file may be replaced.
            dialog.selectFile(str(path))
        else:
            chosen = path, dialog.selectedNameFilter()
    dialog.deleteLater()
    return chosen


def message(title: str, text: str, kind: QMessageBox.Icon = QMessageBox.Icon.Warning) -> QMessageBox:
    box = QMessageBox(kind, title, text, parent=front_window())
    box.setTextFormat(Qt.TextFormat.PlainText)
    if sign := _SIGNS.get(kind):
        box.setIconPixmap(icon(*sign).pixmap(QSize(2 * ICON, 2 * ICON), box.devicePixelRatioF()))
    return box


def button_box(dialog: QWidget, *, can_cancel: bool = True) -> QDialogButtonBox:
    """OK and Cancel, without the stock icons that Qt gives them before the window's style applies."""
    kinds = QDialogButtonBox.StandardButton
    box = QDialogButtonBox(kinds.Ok | kinds.Cancel if can_cancel else kinds.Ok, dialog)
    for each in box.buttons():
        each.setIcon(QIcon())
    return box


def tell(title: str, text: str) -> None:
    message(title, text).exec()


def _stacked(layout: QHBoxLayout | QVBoxLayout, widgets: tuple[QWidget | None, ...], margin: int) -> QWidget:
    holder = QWidget()
    holder.setLayout(layout)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(TIGHT)
    for widget in widgets:
        if widget is None:
            layout.addStretch(1)
        else:
            layout.addWidget(widget)
    return holder
