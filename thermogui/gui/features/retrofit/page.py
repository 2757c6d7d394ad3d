"""The page of the retrofit plan: the measures ranked, the packages, and the costs behind both."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QSplitter, QWidget

from thermogui.analysis.retrofit.advice import advised
from thermogui.analysis.retrofit.packages import Packages
from thermogui.analysis.retrofit.ranking import Proposal, Ranking
from thermogui.base.errors import InputError, Place
from thermogui.base.language import tr
from thermogui.editing.retrofit import add_as_variant
from thermogui.gui.design.cards import EmptyState
from thermogui.gui.design.controls import Label, button, catching_errors, column
from thermogui.gui.design.flow import Flow
from thermogui.gui.features.retrofit.costs import CostsModel
from thermogui.gui.features.retrofit.planner import Planner
from thermogui.gui.features.variants.heating import SystemForm
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editable_sheet import EditableView
from thermogui.gui.widgets.editor import ContextCommand, Editor, remember_shares
from thermogui.gui.widgets.forms import Form
from thermogui.gui.widgets.leading_table import LeadingTable
from thermogui.gui.widgets.picture_view import PictureView
from thermogui.gui.widgets.rows import section_heading
from thermogui.gui.widgets.sheet_view import SheetView
from thermogui.model import edit
from thermogui.presentation.answer import Answer
from thermogui.presentation.drawing.scales import GAP, SMALL
from thermogui.presentation.retrofit import tables
from thermogui.presentation.retrofit.answers import measure_answer, package_answer
from thermogui.presentation.retrofit.front import front_diagram
from thermogui.presentation.retrofit.notes import area_notes, cost_notes, ranking_notes, search_note
from thermogui.presentation.tables import Note, Sheet

_MEASURES, _PACKAGES, _COSTS = range(3)
_NOTHING = Sheet("", (), ())
_EURO = "EUR"


class RetrofitPage(Editor):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.planner = Planner()
        self.planner.changed.connect(self._take_results)
        self._leading = [LeadingTable(document, make, self._make_variant) for make in (self._measures, self._packages)]
        self.ranking, self.packages = (each.view for each in self._leading)
        self.costs, self.front = EditableView(document, CostsModel(document)), PictureView(document)
        for view in (self.ranking, self.packages, self.costs):
            view.setSelectionMode(SheetView.SelectionMode.SingleSelection)
        self.notes = Label(size=SMALL, muted=True)
        self._try = button(tr("Make it a variant"), "compare-horizontal", self._make_variant, kind="primary")
        self._go = button(tr("Go to it"), "arrow-right", self._go_to)
        self._thrifty = button(tr("Show the better value"), "cash", self._show_thrifty)
        self._euros = button(tr("Count in euros, with the indicative costs"), "cash", self._use_euros)
        self._empty = EmptyState(
            "podium",
            tr("Nothing to improve yet"),
            tr("No measure saves anything here. It takes a façade, and a difference in temperature."),
            (tr("Go to the house"), "home-outline", lambda: document.show(("building",))),
        )
        self.tabs.setDocumentMode(True)
        self.tabs.addTab(self._leading[_MEASURES], tr("Measures"))
        self.tabs.addTab(_halves(self.front, self._leading[_PACKAGES]), tr("Packages"))
        self.tabs.addTab(self.costs, tr("Costs"))
        self.tabs.currentChanged.connect(lambda _: self._take_results())
        self._content = column(column(Flow(self._try, self._go, self._thrifty, self._euros), margin=GAP), self.tabs)
        self.target = Form(document, lambda: ("retrofit",), lambda wish: ("aim", wish.aim), tr("Package"))
        economics = Form(document, lambda: ("economics",), ("interest", "price_rise", "lifetime"), tr("Assumptions"))
        heating = column(
            section_heading(tr("Heating, as designed")), SystemForm(document, lambda: document.project, edit.put)
        )
        self.inspector = column(self.target, heating, economics, column(self.notes, margin=GAP), None)
        self._wish = document.project.retrofit
        self.arrange(column(self._empty, self._content, self.planner))

    def answer(self) -> Answer | None:
        planner, chosen = self.planner, self._chosen()
        if planner.error:
            return Answer(tr("What first?"), remark=Note(planner.error, "doubt"))
        if self.tabs.currentIndex() == _PACKAGES:
            return package_answer(planner.packages, chosen) if planner.packages else Answer(tr("The cheapest packages"))
        if planner.ranking and planner.ranking.proposals:
            return measure_answer(planner.ranking, chosen or _first(planner.ranking))
        return None if planner.ranking else Answer(tr("What first?"))

    def refresh(self) -> None:
        project, planner, tab = self.document.project, self.planner, self.tabs.currentIndex()
        planner.follow(project, self.document.variant)
        ranking, packages = planner.ranking, planner.packages
        is_empty = ranking is not None and not ranking.proposals
        self._empty.setVisible(is_empty)
        self._content.setVisible(not is_empty)
        self.costs.show_sheet(tables.costs_sheet(project, tables.measures_in(ranking)) if ranking else _NOTHING)
        self.front.show_picture(front_diagram(packages) if packages and packages.front else None)
        # Figures that are out of date are greyed until the new ones come.
        self._leading[_MEASURES].setEnabled(planner.is_current(ranking))
        self.front.setEnabled(is_current := self._current_packages() is not None)
        self._leading[_PACKAGES].setEnabled(is_current)
        self.card.setEnabled(not ranking or (is_current if tab == _PACKAGES else planner.is_current(ranking)))
        notes = [search_note(packages)] if tab == _PACKAGES and packages and packages.front else []
        if ranking and ranking.proposals:
            notes += cost_notes(ranking) if tab == _COSTS else area_notes(ranking.proposals) + ranking_notes(ranking)
        self.notes.say("\n\n".join(notes))
        self._thrifty.setVisible(tab == _PACKAGES and bool(packages and packages.thrifty and packages.thrifty.options))
        self._thrifty.setEnabled(is_current)
        self._euros.setVisible(not project.economics.currency)
        for tool, command in zip((self._try, self._go), self.context_commands(), strict=True):
            tool.setEnabled(command.enabled)
        if (project.retrofit.aim, project.retrofit.target) != (self._wish.aim, self._wish.target):
            self._wish = project.retrofit
            QTimer.singleShot(0, self, lambda: self.tabs.setCurrentIndex(_PACKAGES))

    @catching_errors
    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        # The planner says nothing of results that it has already, as after opening the same file again.
        QTimer.singleShot(0, self, lambda: None if self._chosen() else self._take_results())

    @catching_errors
    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        self.planner.rest()

    def context_commands(self) -> Sequence[ContextCommand]:
        options = chosen.options if (chosen := self._actionable()) else ()
        return [
            ContextCommand(tr("Make it a variant"), "compare-horizontal", self._make_variant, bool(options)),
            ContextCommand(tr("Go to it"), "arrow-right", self._go_to, len(options) == 1),
        ]

    def _measures(self) -> Sheet:
        return tables.ranking_sheet(self.planner.ranking) if self.planner.ranking else _NOTHING

    def _packages(self) -> Sheet:
        packages = self.planner.packages
        return tables.packages_sheet(packages) if packages and packages.front else _NOTHING

    def _current_packages(self) -> Packages | None:
        packages = self.planner.packages
        return packages if packages and self.planner.is_current(packages.ranking) else None

    def _listed(self) -> dict[Place, Proposal]:
        """Return the rows of the tab in view."""
        ranking, packages, tab = self.planner.ranking, self.planner.packages, self.tabs.currentIndex()
        if tab == _PACKAGES and packages:
            return {tables.package_place(number): each for number, each in enumerate(packages.front)}
        return {tables.place_of(each): each for each in ranking.proposals} if tab == _MEASURES and ranking else {}

    def _chosen(self) -> Proposal | None:
        return next((each for place, each in self._listed().items() if place in self.document.selection), None)

    def _actionable(self) -> Proposal | None:
        is_packages = self.tabs.currentIndex() == _PACKAGES
        is_current = self._current_packages() if is_packages else self.planner.is_current(self.planner.ranking)
        return self._chosen() if is_current else None

    def _take_results(self) -> None:
        if not self.isVisible():
            return
        listed, packages = self._listed(), self.planner.packages
        if self.tabs.currentIndex() == _PACKAGES:
            self.document.select(place for place, each in listed.items() if packages and each is packages.chosen)
        elif listed and self._chosen() is None and self.planner.ranking:
            self.document.select([tables.place_of(_first(self.planner.ranking))])
        for table in self._leading:
            table.refresh()
        self._refresh_with_drafts()
        # A long answer takes room from the table, whose chosen row must stay in view.
        QTimer.singleShot(0, self, lambda: self.packages.scrollTo(self.packages.currentIndex()))

    def _show_thrifty(self) -> None:
        if packages := self._current_packages():
            self.document.select(place for place, each in self._listed().items() if each is packages.thrifty)

    def _use_euros(self) -> None:
        self.document.attempt(
            tr("Change currency"), lambda project: edit.put(project, ("economics", "currency"), _EURO)
        )

    def _make_variant(self) -> None:
        if (chosen := self._actionable()) and chosen.options and self.planner.ranking:
            try:
                project, key = add_as_variant(self.planner.ranking, chosen.options)
                self.document.apply(tr("Add variant"), project, page=("variants", key))
            except InputError as error:
                self.document.said.emit(error.reason)

    def _go_to(self) -> None:
        if not (chosen := self._actionable()) or not chosen.options:
            return
        site, project = chosen.options[0].site, self.document.project
        if site.construction and site.construction in project.table("constructions"):
            self.document.show((project.construction_table(site.construction), site.construction))
        else:
            self.document.show(site.place[:2], [site.place])


def _first(ranking: Ranking) -> Proposal:
    return (advised(ranking) or ranking.proposals)[0]


def _halves(upper: QWidget, lower: QWidget) -> QWidget:
    splitter = QSplitter(Qt.Orientation.Vertical)
    splitter.addWidget(upper)
    splitter.addWidget(lower)
    remember_shares(splitter, "RetrofitPage", 0.45)
    return splitter
