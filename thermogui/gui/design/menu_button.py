"""A button whose menu is filled anew each time it opens, so that it never lists what has gone."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QMenu, QToolButton

from thermogui.gui.design.controls import Kind, button


def menu_button(
    title: str, icon_name: str, fill: Callable[[QMenu], None], *, text: bool = True, kind: Kind = "flat"
) -> QToolButton:
    made = button(title, icon_name, text=text, kind=kind)
    menu = QMenu(made)
    menu.aboutToShow.connect(menu.clear)
    menu.aboutToShow.connect(partial(fill, menu))
    made.setMenu(menu)
    made.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    return made
