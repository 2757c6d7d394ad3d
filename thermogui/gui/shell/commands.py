"""The window's actions, by the keys of their commands."""

from collections.abc import Callable

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from thermogui.base.language import tr
from thermogui.gui.design.theme import icon
from thermogui.gui.features.declarations import Command
from thermogui.gui.session.document import Document


class Commands(dict[str, QAction]):
    """Those that add things come late, since they need every feature; asking for one brings them."""

    def __init__(self, window: QWidget, document: Document, run: Callable[[Command], None]) -> None:
        super().__init__()
        self.add_the_rest: Callable[[], None] | None = None
        self._window, self._document, self._run = window, document, run
        self._conditions: dict[QAction, Callable[[Document], bool]] = {}

    def __missing__(self, key: str) -> QAction:
        if self.add_the_rest is None:
            raise KeyError(key)
        self.complete()
        return self[key]

    def complete(self) -> None:
        add, self.add_the_rest = self.add_the_rest, None
        if add:
            add()
            self.refresh()

    def add(self, command: Command) -> QAction:
        action = self[command.key] = QAction(icon(command.icon), tr(command.title), self._window)
        action.setShortcut(command.shortcut)
        action.triggered.connect(lambda: self._run(command))
        if command.enabled:
            self._conditions[action] = command.enabled
        return action

    def refresh(self) -> None:
        for action, is_enabled in self._conditions.items():
            action.setEnabled(is_enabled(self._document))
