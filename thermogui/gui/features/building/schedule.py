"""The page of the room schedule."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial

from PySide6.QtCore import QModelIndex, QPoint
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QApplication, QBoxLayout, QWidget

from thermogui.analysis.building.totals import building_result
from thermogui.analysis.notices import Notice
from thermogui.base.errors import InputError, Place
from thermogui.base.language import tr
from thermogui.editing.plans.consistency import set_plan_field
from thermogui.editing.rooms import set_heating_field, without_radiators
from thermogui.gui.design.cards import EmptyState
from thermogui.gui.design.controls import Label, Paragraph, catching_errors, column
from thermogui.gui.design.scrolling import scrolling
from thermogui.gui.features.building import add_room, ask_for_house
from thermogui.gui.features.building.forms import load_method_form, room_placeholders
from thermogui.gui.features.building.radiators import TALLEST, RadiatorTable, UsualWaters
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.derived_form import DerivedForm
from thermogui.gui.widgets.doubts import Doubts
from thermogui.gui.widgets.editor import ContextCommand, EditAction, Editor
from thermogui.gui.widgets.leading_table import LeadingTable, opening_commands
from thermogui.gui.widgets.sheet_view import SheetView
from thermogui.presentation.answer import Answer
from thermogui.presentation.building.answers import schedule_answer
from thermogui.presentation.building.schedule import generator_note, generator_sheet, load_sheet, radiator_note
from thermogui.presentation.drawing.scales import HEADING, MARGIN

_WATER = ["flow_temperature", "return_temperature", "radiator_exponent"]
_WIDE = 1200
"""From this width on, the generator stands beside the rooms."""


class SchedulePage(Editor):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.inspector = column(
            DerivedForm(document, lambda: ("heating",), _WATER, tr("Water"), self._water, setter=set_heating_field),
            load_method_form(document),
            DerivedForm(
                document,
                self._room,
                lambda room: ["name", "kind", *(["temperature"] if room.heated else [])],
                tr("Selected room"),
                lambda: room_placeholders(document.project, self._rooms()[0]),
                setter=set_plan_field,
            ),
            None,
        )
        self._empty = EmptyState(
            "radiator",
            tr("No heated rooms yet"),
            tr("Each heated room gets its load and its radiator here."),
            (tr("New house…"), "home-plus-outline", lambda: ask_for_house(document)),
            (tr("Draw a plan"), "floor-plan", lambda: self.command_wanted.emit("draw-plan")),
            (tr("Add a room"), "plus", lambda: add_room(document)),
        )
        self.waters, self.radiators = UsualWaters(document), RadiatorTable(document)
        self.loads = LeadingTable(document, lambda: load_sheet(document.shown))
        self.generator = LeadingTable(document, lambda: generator_sheet(document.shown))
        self.loads.view.tallest = self.generator.view.tallest = TALLEST
        self.generator.view.setSortingEnabled(False)
        self._hint, self._why = Paragraph(), Paragraph()
        titles = tr("Radiators"), tr("Room loads"), tr("Heat generator")
        self._headings = {title: Label(title, bold=True, size=HEADING) for title in titles}
        first, second, third = self._headings.values()
        second.setContentsMargins(0, MARGIN, 0, 0)
        # Under the table, since their coming would move the cell that is being typed in.
        doubts = Doubts(document, self._doubts)
        self._body = QWidget()
        self._halves = QBoxLayout(QBoxLayout.Direction.TopToBottom, self._body)
        self._halves.setContentsMargins(MARGIN, MARGIN, MARGIN, MARGIN)
        self._halves.setSpacing(MARGIN)
        self._halves.addWidget(column(first, self.waters, self.radiators, self._hint, doubts, second, self.loads, None))
        self._halves.addWidget(column(third, self.generator, self._why, None))
        for view in (self.radiators.view, self.loads.view):
            view.selectionModel().currentRowChanged.connect(partial(self._bring_into_view, view))
        self._scroll = scrolling(self._body)
        self.arrange(column(self._empty, self._scroll))

    def show_tab(self, title: str) -> None:
        """The page has headings in place of tabs."""
        if heading := self._headings.get(title):
            self._scroll.verticalScrollBar().setValue(heading.mapTo(self._body, QPoint()).y())

    @catching_errors
    def resizeEvent(self, event: QResizeEvent) -> None:
        is_wide = event.size().width() >= _WIDE
        self._halves.setDirection(QBoxLayout.Direction.LeftToRight if is_wide else QBoxLayout.Direction.TopToBottom)
        for index, share in enumerate((7, 3) if is_wide else (0, 1)):
            self._halves.setStretch(index, share)

    def answer(self) -> Answer | None:
        return schedule_answer(self.document.shown)

    def refresh(self) -> None:
        project = self.document.shown
        has_rooms = any(room.heated for room in project.rooms.values())
        self._empty.setVisible(not has_rooms)
        self._scroll.setVisible(has_rooms)
        sentences = []
        if not project.heating.water:
            sentences.append(tr("Choose the flow and return temperatures above to size the radiators."))
        self._why.say("")
        with suppress(InputError):
            self._why.say(generator_note(project).text)
            sentences.append(radiator_note(project).text)
        if not any(room.installed_rating for room in project.rooms.values()):
            sentences.append(tr("Type those that are installed to find the lowest flow temperature; 800+600 adds two."))
        self._hint.say(" ".join(sentences))

    def can(self, action: EditAction) -> bool:
        rooms = self.document.project.rooms
        is_typed = any(rooms[key].installed_rating for key in self._rooms())
        return action == "delete" and self.radiators.isVisible() and is_typed

    def perform(self, action: EditAction) -> None:
        self.document.apply(
            tr("Remove the installed radiators"), without_radiators(self.document.project, self._rooms())
        )

    def context_commands(self) -> Sequence[ContextCommand]:
        return opening_commands(self.document)

    def _bring_into_view(self, view: SheetView, current: QModelIndex, previous: QModelIndex) -> None:
        """The tables are as tall as their rows, so it is the page that follows the keys."""
        if view.hasFocus() and not QApplication.mouseButtons():
            middle = view.viewport().mapTo(self._body, view.visualRect(current).center())
            self._scroll.ensureVisible(0, middle.y(), 0, 2 * MARGIN)

    def _doubts(self) -> list[Notice]:
        """All those of the building, since the loads rest on it; this page's own first."""
        return sorted(building_result(self.document.shown).warnings, key=lambda each: each.place != self.place)

    def _rooms(self) -> list[str]:
        chosen = (str(place[1]) for place in self.document.selection if place[0] == "rooms" and len(place) == 2)
        return [key for key in chosen if key in self.document.project.rooms]

    def _room(self) -> Place | None:
        return ("rooms", rooms[0]) if len(rooms := self._rooms()) == 1 else None

    def _water(self) -> dict[str, float | None]:
        water = self.document.project.heating.water
        return {"return_temperature": water.back if water else None}
