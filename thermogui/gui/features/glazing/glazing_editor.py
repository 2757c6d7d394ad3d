"""The glazing editor: type the unit, then refine each pane and cavity."""

from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QSizePolicy

from thermogui.analysis.glazing.glazings import NFRC_WINTER, GlazingResult, glazing_result
from thermogui.base.language import tr
from thermogui.editing.glazing import with_optical_data
from thermogui.editing.glazing_fields import set_glazing_field
from thermogui.gui.design.cards import Callout
from thermogui.gui.design.controls import button, column, row
from thermogui.gui.design.flow import Flow
from thermogui.gui.design.wrapping import LongButton
from thermogui.gui.features.glazing.build_up import BuildUpField
from thermogui.gui.features.glazing.part_panel import PartPanel
from thermogui.gui.features.glazing.parts import GlazingParts
from thermogui.gui.features.glazing.section_view import SectionView
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.block_view import BlockView
from thermogui.gui.widgets.derived_form import DerivedForm
from thermogui.gui.widgets.editor import ContextCommand, EditAction, Editor
from thermogui.gui.widgets.library.entry_forms import with_guess_mark
from thermogui.gui.widgets.library.keeping import keep_construction
from thermogui.gui.widgets.rows import section_heading
from thermogui.model import edit
from thermogui.model.glazing.glazings import Glazing, Pane
from thermogui.presentation.answer import Answer
from thermogui.presentation.blocks import Block
from thermogui.presentation.circuit import circuit_diagram
from thermogui.presentation.drawing.scales import GAP, MARGIN, TIGHT
from thermogui.presentation.glazing.answers import glazing_answer
from thermogui.presentation.glazing.pages import glazing_section_diagram, glazing_temperature_diagram
from thermogui.presentation.glazing.sun import lacking, sun_blocks
from thermogui.presentation.glazing.tables import glazing_facts, glazing_working
from thermogui.presentation.glazing.widths import width_blocks
from thermogui.presentation.tables import Note


class GlazingEditor(Editor):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.parts = parts = GlazingParts(document)
        self.build_up = BuildUpField(document, lambda: self.glazing, partial(parts.apply, tr("Change build-up")))
        self.notation, self.section, self.part_panel = self.build_up.field, SectionView(parts), PartPanel(parts)
        self.inspector = column(
            DerivedForm(document, lambda: self.place, _fields, tr("Glazing"), self._derived, setter=set_glazing_field),
            self.part_panel,
            section_heading(tr("More")),
            LongButton(tr("Set the project to NFRC winter"), "snowflake", self._use_nfrc),
            LongButton(tr("Keep in your library"), "bookshelf", lambda: keep_construction(document, self.key)),
        )
        self._secondary = button(tr("Add secondary glazing"), "plus", parts.add_secondary)
        self._flip = button(tr("Flip"), "swap-horizontal", parts.flip)
        self._lack = Callout()
        self._cure = button(tr("Take the library's nearest"), "auto-fix", self._take_nearest, kind="outlined")
        self._lack_row = row(self._lack, self._cure)
        self._lack.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        tools = Flow(button(tr("Add a pane"), "plus", parts.add_pane), self._secondary, self._flip)
        top = column(self.build_up, tools, self._lack_row)
        top.setContentsMargins(MARGIN, GAP, MARGIN, TIGHT)
        self.tabs.setDocumentMode(True)
        self.tabs.addTab(self.section, tr("Section"))
        self.tabs.addTab(BlockView(document, self._sun, listed=True), tr("Sun and light"))
        for title, make in (
            (tr("Temperatures"), lambda: [glazing_temperature_diagram(document.project, self.key)]),
            (tr("Network"), self._network),
            (tr("Cavity width"), lambda: width_blocks([("", self._result())])),
            (tr("Working"), self._working),
        ):
            self.tabs.addTab(BlockView(document, make), title)
        self.tabs.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.arrange(column(top, self.tabs))

    @property
    def glazing(self) -> Glazing:
        return self.document.project.glazings[self.key]

    def refresh(self) -> None:
        result, has_panes = self._result(), bool(self.glazing.panes)
        self.section.show_picture(glazing_section_diagram(self.document.project, self.key))
        for tool in (self._secondary, self._flip):
            tool.setEnabled(has_panes)
        self._lack.say(lacking(result), "doubt" if result.g is None else "plain")
        self._cure.setVisible(has_panes)
        self._lack_row.setVisible(bool(self._lack.text()))

    def answer(self) -> Answer:
        return glazing_answer(self.document.project, self.key)

    def can(self, action: EditAction) -> bool:
        return self.parts.can(action)

    def perform(self, action: EditAction) -> None:
        getattr(self.parts, action)()

    def context_commands(self) -> list[ContextCommand]:
        has_panes, has_pane = bool(self.glazing.panes), any(isinstance(each, Pane) for each in self.parts.chosen())
        return [
            ContextCommand(tr("Add a pane"), "plus", self.parts.add_pane),
            ContextCommand(tr("Add secondary glazing"), "plus", self.parts.add_secondary, has_panes),
            ContextCommand(tr("Turn the pane round"), "flip-horizontal", self.parts.turn, has_pane),
            ContextCommand(tr("Flip"), "swap-horizontal", self.parts.flip, has_panes),
        ]

    def _result(self) -> GlazingResult:
        return glazing_result(self.document.project, self.key)

    def _derived(self) -> dict[str, float | None]:
        return {"g": self._result().calculated_g}

    def _sun(self) -> list[Block]:
        return sun_blocks(self._result()) or [Note(tr("A declared U has no layers to draw."))]

    def _network(self) -> list[Block]:
        result = self._result()
        return [circuit_diagram(result.name, result.transmission, result.conditions.inside, result.conditions.outside)]

    def _working(self) -> list[Block]:
        return [replace(glazing_facts(self._result()), title=""), glazing_working(self.document.project, self.key)]

    def _take_nearest(self) -> None:
        self.parts.apply(tr("Take the library's nearest"), with_optical_data(self.glazing))

    def _use_nfrc(self) -> None:
        project = edit.change(self.document.project, ("conditions",), **NFRC_WINTER)
        for key in project.glazings:
            project = edit.put(project, ("glazings", key, "method"), "iso15099")
        self.document.apply(tr("NFRC winter"), project)
        self.document.said.emit(tr("The whole project now has NFRC winter conditions, and all glazing uses ISO 15099."))


def _fields(glazing: Glazing) -> list[str]:
    calculated = ["method", "tilt", *(["height"] if glazing.method == "iso15099" else [])]
    return ["name", *(calculated if glazing.panes else []), *with_guess_mark(["u"], glazing), "g"]
