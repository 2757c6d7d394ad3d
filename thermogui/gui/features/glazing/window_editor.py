"""The editor of a type of window or door."""

from dataclasses import replace
from functools import partial
from typing import Any

from thermogui.analysis.glazing.double_windows import with_stacked_glass
from thermogui.analysis.glazing.frames import unit_of
from thermogui.analysis.glazing.windows import rated_result
from thermogui.base.language import local_name, mark, tr
from thermogui.editing.double_windows import with_second_window
from thermogui.editing.glazing_fields import set_window_field
from thermogui.gui.design.controls import column
from thermogui.gui.design.wrapping import LongButton, TickBox
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.block_view import BlockView
from thermogui.gui.widgets.editor import ContextCommand, Editor
from thermogui.gui.widgets.forms import Form
from thermogui.gui.widgets.inputs import ChoiceField
from thermogui.gui.widgets.library.keeping import keep_construction
from thermogui.gui.widgets.library.loading import Loader
from thermogui.library.database import rows
from thermogui.model import edit
from thermogui.model.glazing.windows import SecondWindow, Window
from thermogui.model.project import Project
from thermogui.presentation.answer import Answer
from thermogui.presentation.blocks import Block
from thermogui.presentation.circuit import circuit_diagram
from thermogui.presentation.glazing.answers import window_answer
from thermogui.presentation.glazing.pages import glazing_section_diagram, glazing_temperature_diagram, window_diagram
from thermogui.presentation.glazing.tables import window_facts, window_working

_EXTRAS: dict[str, tuple[str, dict[str, Any]]] = {
    "panel": (mark("Opaque panel"), {"u": 1.5, "share": 0.4}),
    "shutter": (mark("Shutter"), {"resistance": 0.19, "closed": 0.5}),
    "second": (mark("Second window inside"), dict.fromkeys(SecondWindow.model_fields)),
}
_USUAL = {
    "frames": (mark("Take a usual frame…"), "u", ("frame", "u")),
    "spacers": (mark("Take a usual spacer…"), "psi", ("spacer_psi",)),
}


class WindowEditor(Editor):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._usual = {table: ChoiceField(partial(self._take, table)) for table in _USUAL}
        for table, field in self._usual.items():
            title = tr(_USUAL[table][0])
            field.setAccessibleName(title)
            field.show_choices([(None, title)], None)
            Loader(field, partial(self._offer, table)).request()
        self._boxes = {extra: TickBox(tr(title)) for extra, (title, _) in _EXTRAS.items()}
        extras: list[Any] = []
        for extra, box in self._boxes.items():
            box.clicked.connect(partial(self._toggle, extra))
            extras += [box, Form(document, lambda: self.place, [f"{extra}.{name}" for name in _EXTRAS[extra][1]])]
        self._open_frame = LongButton(tr("Open its frame"), "vector-polygon", self._show_frame)
        self.inspector = column(
            Form(document, lambda: self.place, self._fields, tr("Window or door"), setter=set_window_field),
            self._open_frame,
            *self._usual.values(),
            *extras,
            LongButton(tr("Keep in your library"), "bookshelf", lambda: keep_construction(document, self.key)),
        )
        view = BlockView(document, self._drawings, beside=True)
        tabs = [
            (tr("Network"), BlockView(document, self._network)),
            (tr("Temperatures"), BlockView(document, self._temperatures)),
            (tr("Working"), BlockView(document, self._working)),
        ]
        self.arrange(view, tabs, 0.6)

    def refresh(self) -> None:
        window = self.document.project.windows[self.key]
        self._open_frame.setVisible(window.section is not None)
        for table, field in self._usual.items():
            field.setVisible(bool(window.frame or (window.section and table == "spacers")))
            field.setCurrentIndex(0)
        for extra, box in self._boxes.items():
            box.setChecked(getattr(window, extra) is not None)

    def answer(self) -> Answer:
        return window_answer(self.document.project, self.key)

    def context_commands(self) -> list[ContextCommand]:
        glazing = self.document.project.windows[self.key].glazing
        show_glazing = partial(self.document.show, ("glazings", str(glazing)))
        has_section = self.document.project.windows[self.key].section is not None
        return [
            ContextCommand(tr("Open its glazing"), "view-week-outline", show_glazing, glazing is not None),
            ContextCommand(tr("Open its frame"), "vector-polygon", self._show_frame, has_section),
        ]

    def _show_frame(self) -> None:
        self.document.show(("details", str(self.document.project.windows[self.key].section)))

    def _fields(self, window: Window) -> list[str]:
        if window.u:
            return ["name", "glazing", "u", "g"]
        project = self.document.project
        source = ["section"] if any(each.frame for each in project.details.values()) else []
        takes_psi = window.frame or window.spacer_psi or (window.glazing and not unit_of(project, window.glazing))
        frame = [*source, "frame.u", "frame.width", *(["spacer_psi"] if takes_psi else [])]
        return ["name", "glazing", *frame, "mullions", "transoms", "bar_width", "u"]

    def _drawings(self) -> list[Block]:
        project = self.document.project
        blocks: list[Block] = [window_diagram(project, self.key)]
        stacked = with_stacked_glass(project, self.key)
        if (glazing := project.windows[self.key].glazing) and stacked.glazings[glazing].panes:
            blocks.append(glazing_section_diagram(stacked, glazing, selects=False))
        return blocks

    def _temperatures(self) -> list[Block]:
        return [glazing_temperature_diagram(with_stacked_glass(self.document.project, self.key), self.key)]

    def _working(self) -> list[Block]:
        project = self.document.project
        return [replace(window_facts(project, self.key), title=""), window_working(project, self.key, None)]

    def _offer(self, table: str) -> None:
        title, figure, _ = _USUAL[table]
        usual = [(each[figure], local_name(each)) for each in rows(table)]
        self._usual[table].show_choices([(None, tr(title)), *usual], None)

    def _network(self) -> list[Block]:
        result, conditions = rated_result(self.document.project, self.key), self.document.project.conditions
        return [circuit_diagram(result.name, result.transmission, conditions.inside, conditions.outside)]

    def _take(self, table: str, value: float | None) -> None:
        if value is not None:
            self.document.attempt(
                tr("Change window"), lambda project: edit.put(project, (*self.place, *_USUAL[table][2]), value)
            )

    def _toggle(self, extra: str) -> None:
        title, start = _EXTRAS[extra]

        def toggled(project: Project) -> Project:
            if not self._boxes[extra].isChecked():
                return edit.put(project, (*self.place, extra), None)
            if extra == "second":
                return with_second_window(project, self.key)
            return edit.put(project, (*self.place, extra), start)

        if not self.document.attempt(tr(title), toggled):
            self.refresh()
