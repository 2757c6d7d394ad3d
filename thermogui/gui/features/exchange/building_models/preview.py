"""Reads a model in the background, then shows what importing it would add."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QProgressBar,
    QSizePolicy,
    QSplitter,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from thermogui.analysis.assemblies.resistance import assembly_result
from thermogui.analysis.building.house import facade_result
from thermogui.analysis.building.totals import building_result
from thermogui.base.errors import shorten
from thermogui.base.language import tr
from thermogui.base.progress import stage
from thermogui.exchange.building_models.choices import Choices, proposed_choices
from thermogui.exchange.building_models.draft import Draft, listed
from thermogui.exchange.building_models.importing import Imported, imported_project
from thermogui.exchange.building_models.overview import construction_sheet, facade_sheet
from thermogui.exchange.building_models.reading import read_models
from thermogui.gui.design.cards import Callout
from thermogui.gui.design.controls import Label, button, column, front_window, row
from thermogui.gui.design.wrapping import TickBox
from thermogui.gui.features.exchange.building_models.envelope import EnvelopePage
from thermogui.gui.features.exchange.building_models.matches import MatchPage
from thermogui.gui.features.exchange.building_models.remarks import RemarkList
from thermogui.gui.features.exchange.dialog import PreviewDialog
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.picture_view import PictureView
from thermogui.gui.widgets.sheet_view import SheetView
from thermogui.model.project import Project
from thermogui.presentation.assemblies.section import section_diagram
from thermogui.presentation.drawing.scales import GAP, HEADING, MARGIN
from thermogui.presentation.facades.pages import elevation_diagram
from thermogui.presentation.glazing.pages import glazing_section_diagram
from thermogui.presentation.tables import Sheet
from thermogui.units import quantities as q
from thermogui.units.display import show

_READING = 0.6
"""The share of the first wait that goes to reading."""


class _Outcome(NamedTuple):
    draft: Draft
    choices: Choices
    imported: Imported
    constructions: Sheet
    facades: Sheet
    conductance: float


class ImportDialog(PreviewDialog):
    def __init__(self, paths: Sequence[Path], into: Project) -> None:
        super().__init__(tr("Import a model"), front_window())
        self.imported: Imported | None = None
        self.failure = ""
        self._into, self._files = into, listed([path.name for path in paths])
        self._draft, self._choices = Draft([]), Choices({})
        self.resize(1180, 680)

        # The tables and pictures share their selection through a document of their own.
        self.preview = Document()
        self.preview.changed.connect(self._show_selection)
        self.constructions, self.facades = SheetView(self.preview), SheetView(self.preview)
        self.section, self.elevation = PictureView(self.preview), PictureView(self.preview)
        self.section.setAccessibleName(tr("Section"))
        self.elevation.setAccessibleName(tr("Façade"))
        self._no_section = Label(tr("It has a U but no layers to draw."), muted=True)
        self._no_section.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._no_section.hide()
        self._flip = button(tr("Flip the layers"), "swap-horizontal", self._flip_selected, kind="outlined")
        flip_all = button(tr("Flip all opaque ones"), "swap-horizontal-bold", self._flip_all, kind="outlined")
        self._declared = TickBox(tr("Prefer a declared U to the layers"))
        self._declared.toggled.connect(lambda on: self._choose(replace(self._choices, prefer_declared=on)))
        flips = row(self._flip, flip_all, self._declared, None, margin=GAP)
        self.envelope: EnvelopePage | None = None
        self.remarks = RemarkList()
        self.matches: MatchPage | None = None
        self.tabs = QTabWidget()
        for widget in (self.tabs, self.tabs.tabBar()):
            widget.setAccessibleName(tr("Preview"))
        self._pages = {
            "constructions": _split(column(self.constructions, flips), column(self.section, self._no_section)),
            "facades": _split(self.facades, self.elevation),
        }
        for page in (*self._pages.values(), self.remarks):
            self.tabs.addTab(page, "")
        self.tabs.hide()
        self.tabs.currentChanged.connect(self._select_first)

        self._summary, self._warning = (
            Label(tr("Reading {file}…", file=self._files), bold=True, size=HEADING),
            Callout(),
        )
        self._progress = QProgressBar()
        self._progress.setAccessibleName(tr("Progress"))
        self._waiting = column(self._progress, None)
        self._updating = QProgressBar(textVisible=False)
        self._updating.setAccessibleName(tr("Progress"))
        self._updating.setFixedWidth(160)
        self.total = Label(bold=True, wrap=False, size=HEADING)
        self.buttons.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        heading = row(self._summary, self.total)
        for label in (self._summary, self._warning):
            label.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(MARGIN, MARGIN, MARGIN, MARGIN)
        layout.setSpacing(GAP)
        for part, stretch in (
            (heading, 0),
            (self._waiting, 1),
            (self.tabs, 1),
            (row(column(self._warning), self._updating, self.buttons), 0),
        ):
            layout.addWidget(part, stretch)
        self._updating.hide()
        self._start(lambda: _first_outcome(paths, into), self._progress, self._show, self._fail)

    def _fail(self, reason: str) -> None:
        self.failure = reason
        self.reject()

    def _choose(self, choices: Choices) -> None:
        self._choices, draft, into = choices, self._draft, self._into
        for page in (self.matches, self.envelope):
            if page:
                page.show_choices(choices)
        self._updating.show()
        self._start(lambda: _outcome(draft, choices, into), self._updating, self._show, self._refuse)

    def _refuse(self, reason: str) -> None:
        """The preview stays open, so that one choice can be taken back and the others kept."""
        self._updating.hide()
        self._warning.say(reason, "bad")

    def _show(self, outcome: _Outcome) -> None:
        is_first = self.imported is None
        self._draft, self._choices, imported, constructions, facades, conductance = outcome
        self._updating.hide()
        self.total.say(
            tr("Fabric: {conductance}", conductance=show(conductance, q.CONDUCTANCE)) if self._draft.panels else ""
        )
        self.imported = imported
        # Another choice may take away what was selected.
        self.preview.select(each for each in self.preview.selection if each[1] in imported.project.table(str(each[0])))
        self.preview.apply("", imported.project)
        self.constructions.show_sheet(constructions)
        self.facades.show_sheet(facades)
        self.remarks.show_remarks(imported.remarks)
        for page, title in (
            (self._pages["constructions"], tr("Constructions ({count})", count=len(constructions.rows))),
            (self._pages["facades"], tr("Façades ({count})", count=len(facades.rows))),
            (self.remarks, tr("Remarks ({count})", count=len(imported.remarks))),
        ):
            self.tabs.setTabText(self.tabs.indexOf(page), title)
        grave = sum(remark.kind not in ("note", "skipped") for remark in imported.remarks)
        if grave:
            self._warning.say(tr("Guesses and warnings to check under Remarks: {count}.", count=grave), "doubt")
        else:
            self._warning.say(tr("Nothing is guessed. Remarks lists all that is skipped."))
        self.take.setEnabled(True)
        self.tabs.setTabEnabled(self.tabs.indexOf(self._pages["facades"]), bool(facades.rows))
        if is_first:
            self._open(imported)
        if self.envelope:
            self.envelope.show_import(imported)
        if self.matches:
            self.matches.outcome.show_remarks(imported.on_declared)
            self.matches.outcome.setVisible(bool(imported.on_declared))

    def _open(self, imported: Imported) -> None:
        self._summary.say(tr("From {file}", file=shorten(self._files, 200)))
        # The page of materials has this choice too.
        self._declared.setVisible(bool(self._draft.declared and not self._draft.unknown))
        if self._draft.panels:
            self.envelope = EnvelopePage(imported, self._choices, self._draft.ground_level)
            self.envelope.chosen.connect(self._choose)
            self.tabs.insertTab(0, self.envelope, tr("Envelope"))
        if self._draft.unknown:
            self.matches = MatchPage(self._draft.unknown, self._choices)
            self.matches.chosen.connect(self._choose)
            self.tabs.insertTab(0, self.matches, tr("Materials to confirm ({count})", count=len(self._draft.unknown)))
        self.tabs.setCurrentIndex(0)
        self._waiting.hide()
        self.tabs.show()
        self.tabs.setFocus()
        self._select_first()

    def _select_first(self) -> None:
        for view in (self.constructions, self.facades):
            if self.tabs.currentWidget().isAncestorOf(view) and not view.selectedIndexes():
                self.preview.select(view.table.sheet.places[:1])

    def _show_selection(self) -> None:
        project = self.preview.project
        table, key = map(str, (*self.preview.selection, ("", ""))[0][:2])
        for view in (self.constructions, self.facades):
            view.show_sheet(view.table.sheet)
        self._flip.setEnabled(bool(self._flippable()))
        if table == "facades":
            self.elevation.show_picture(elevation_diagram(project, facade_result(project, key)))
        elif table:
            is_layered = not getattr(project.table(table)[key], "u", None)
            self.section.setVisible(is_layered)
            self._no_section.setVisible(not is_layered)
            if is_layered and table == "assemblies":
                self.section.show_picture(section_diagram(assembly_result(project, key)))
            elif is_layered:
                self.section.show_picture(glazing_section_diagram(project, key))

    def _flippable(self) -> set[str]:
        records = self.preview.project.table("constructions")
        keys = {str(place[1]) for place in self.preview.selection if place[0] != "facades"}
        return self._in_draft(key for key in keys if not getattr(records[key], "u", None))

    def _in_draft(self, keys: Iterable[str]) -> set[str]:
        set_aside = self.imported.origins if self.imported else {}
        return {set_aside.get(key, key) for key in keys}

    def _flip_selected(self) -> None:
        self._choose(replace(self._choices, flipped=self._choices.flipped ^ self._flippable()))

    def _flip_all(self) -> None:
        self._choose(
            replace(self._choices, flipped=self._choices.flipped ^ self._in_draft(self.preview.project.assemblies))
        )


def _first_outcome(paths: Sequence[Path], into: Project) -> _Outcome:
    with stage(0, _READING):
        draft = read_models(paths)
    with stage(_READING, 1):
        return _outcome(draft, proposed_choices(draft), into)


def _outcome(draft: Draft, choices: Choices, into: Project) -> _Outcome:
    with stage(0, 0.8):
        imported = imported_project(draft, choices, into)
    project = imported.project
    conductance = building_result(project).fabric_conductance
    with stage(0.85, 1):
        return _Outcome(draft, choices, imported, construction_sheet(project), facade_sheet(project), conductance)


def _split(table: QWidget, picture: QWidget) -> QSplitter:
    splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
    splitter.addWidget(table)
    splitter.addWidget(picture)
    splitter.setSizes([270, 230])
    return splitter
