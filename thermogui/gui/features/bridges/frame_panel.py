"""The part of a detail's inspector that makes it a window frame, and hands it to windows."""

from contextlib import suppress
from functools import partial

from PySide6.QtWidgets import QMenu

from thermogui.analysis.frames.models import glazed_model
from thermogui.analysis.glazing.frames import unit_of
from thermogui.base.errors import InputError
from thermogui.base.language import tr
from thermogui.editing.bridges.frames import declared_frame, with_window_of
from thermogui.editing.frames import with_section
from thermogui.gui.design.controls import button, column, fill_with, menu_text, tooltip
from thermogui.gui.design.menu_button import menu_button
from thermogui.gui.design.wrapping import TickBox
from thermogui.gui.features.declarations import add_entry
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.command_buttons import CommandButtons
from thermogui.gui.widgets.editor import ContextCommand, Panel
from thermogui.gui.widgets.forms import Form
from thermogui.model import edit
from thermogui.model.bridges.details import Detail
from thermogui.model.project import Project

_FIELDS = ("frame.room", "frame.glazing", "frame.spacer", "frame.width", "frame.bedding")


class FramePanel(Panel):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._tick = TickBox(tr("It is a window frame"))
        self._tick.setToolTip(tooltip(tr("Its cavities and its air are then found, for Uf and ψ after ISO 10077-2.")))
        self._tick.clicked.connect(self._declare)
        make = button(tr("Make a window of it"), "window-closed-variant", self._make_window, kind="primary")
        self._give = menu_button(tr("Give it to a window"), "link-variant", self._list_windows, kind="outlined")
        form, users = Form(document, lambda: document.current, self._fields), CommandButtons(document, self._users)
        self._body = column(form, make, self._give, users)
        fill_with(self, self._tick, self._body)

    @property
    def _key(self) -> str:
        return str(self.document.current[-1])

    def refresh(self) -> None:
        detail = self.document.project.details[self._key]
        self._tick.setVisible(detail.template is None and detail.dimensions == 2)
        self._tick.setChecked(detail.frame is not None)
        self._body.setVisible(detail.frame is not None)
        self._give.setVisible(bool(self._takers()))

    def _fields(self, detail: Detail) -> list[str]:
        """The generic spacer is not offered while this page and all the frame's windows have the drawn one."""
        project = self.document.project
        glazings = [each.glazing for each in project.windows.values() if each.section == self._key]
        with suppress(InputError):
            if detail.frame:
                units = (unit_of(project, each) for each in (detail.frame.glazing, *glazings))
                models = [glazed_model(detail, project.materials, unit) for unit in units]
                if all(model and model.spacer == "drawn" for model in models):
                    return [each for each in _FIELDS if each != "frame.spacer"]
        return list(_FIELDS)

    def _declare(self, is_frame: bool) -> None:
        def declared(project: Project) -> Project:
            if is_frame:
                return declared_frame(project, self._key)
            return edit.put(project, ("details", self._key, "frame"), None)

        if not self.document.attempt(tr("It is a window frame"), declared):
            self.refresh()

    def _make_window(self) -> None:
        try:
            add_entry("windows", lambda project: with_window_of(project, self._key), self.document)
        except InputError as error:
            self.document.said.emit(error.reason)

    def _takers(self) -> list[str]:
        """A window with a declared U has no frame to replace."""
        return [key for key, each in self.document.project.windows.items() if not each.u and each.section != self._key]

    def _list_windows(self, menu: QMenu) -> None:
        for key in self._takers():
            menu.addAction(menu_text(self.document.project.name_of("windows", key)), partial(self._give_to, key))

    def _give_to(self, window: str) -> None:
        project = with_section(self.document.project, window, self._key)
        self.document.apply(tr("Change window"), project, page=("windows", window))

    def _users(self) -> list[ContextCommand]:
        return [
            ContextCommand(
                tr("Open {name}", name=each.name or key), "open-in-app", partial(self.document.show, ("windows", key))
            )
            for key, each in self.document.project.windows.items()
            if each.section == self._key
        ]
