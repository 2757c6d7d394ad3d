"""The main fields of the selected room, and what lies under and over it."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

from thermogui.base.errors import InputError, Place
from thermogui.base.language import tr
from thermogui.editing.ground import set_floor_field
from thermogui.editing.plans.consistency import set_plan_field
from thermogui.editing.plans.floors import Under, under_of, with_under
from thermogui.gui.design.cards import ResultCard
from thermogui.gui.design.controls import button, fill_with, row
from thermogui.gui.features.plans.actions import Actions
from thermogui.gui.features.plans.commands import selection_commands
from thermogui.gui.features.plans.selection import Selection
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.command_buttons import CommandButtons
from thermogui.gui.widgets.derived_form import DerivedForm
from thermogui.gui.widgets.editor import Panel
from thermogui.gui.widgets.forms import Form
from thermogui.gui.widgets.inputs import ChoiceField
from thermogui.gui.widgets.rows import LabelledRow
from thermogui.model.building.rooms import Room
from thermogui.model.ground import Floor
from thermogui.model.plans.derived import ground_under
from thermogui.model.project import Project
from thermogui.presentation.plans.pages import rooms_answer


class RoomPanel(Panel):
    def __init__(self, actions: Actions) -> None:
        super().__init__(document := actions.document)
        self._selection, self.card, self.under = actions.selection, ResultCard(), ChoiceField(self._put_under)
        self.under.setObjectName("under")
        self.under.setAccessibleName(tr("Under it"))
        self.under.refused.connect(document.said)
        self._under_row = LabelledRow(tr("Under it"), self.under)
        fill_with(
            self,
            self.card,
            DerivedForm(document, self._first, self._fields, "", self._derived, setter=self._set_on_all),
            self._under_row,
            Form(document, self._first, self._floor_fields, setter=self._set_on_all),
            FacadeChoice(self._selection, tr("Select a roof over it…"), self._roofs),
            CommandButtons(document, partial(selection_commands, actions)),
            GroundForm(document, self._own_ground),
        )

    def refresh(self) -> None:
        project, keys, answer = self.document.project, self._selection.rooms, None
        with suppress(InputError):
            answer = rooms_answer(self.document.shown, keys) if keys else None
        self.card.show_answer(answer)
        is_bare = len(keys) == 1 and any(not deck.below for deck in project.shell.decks_under[keys[0]])
        self._under_row.setVisible(is_bare)
        if is_bare:
            room = project.rooms[keys[0]]
            floors = [(Under("ground", key), each.name or key) for key, each in project.floors.items() if each.storey]
            choices = [
                (Under("usual"), tr("(as the storey)")),
                *floors,
                (Under("own"), tr("A ground floor of its own")),
                (Under("air"), tr("Outside air")),
                (Under("neighbour"), tr("Neighbour, or a given temperature")),
            ]
            self.under.show_choices(choices, under_of(room))

    def _first(self) -> Place | None:
        return next((("rooms", key) for key in self._selection.rooms), None)

    def _fields(self, room: Room) -> list[str]:
        name = ["name"] if len(self._selection.rooms) == 1 else []
        return ["kind", *name, "heated", *(["temperature"] if room.heated or room.temperature is not None else [])]

    def _derived(self) -> dict[str, float | None]:
        return {"temperature": self.document.project.inside_temperature(next(iter(self._selection.rooms), None))}

    def _floor_fields(self, room: Room) -> list[str]:
        project = self.document.project
        decks = project.shell.decks_under[self._selection.rooms[0]]
        is_raised = room.floor or not all(ground_under(deck, project.rooms, project.floors) for deck in decks)
        is_known = room.temperature_below is not None and len(self._selection.rooms) == 1
        return [*(["temperature_below"] if is_known else []), *(["floor"] if is_raised else [])]

    def _own_ground(self) -> Place | None:
        rooms = self.document.project.rooms
        return next((("floors", own) for key in self._selection.rooms[:1] if (own := rooms[key].ground)), None)

    def _roofs(self) -> list[str]:
        rooms, facades = set(self._selection.rooms), self.document.project.facades.items()
        return [key for key, each in facades if each.roof and each.face and rooms & set(each.face.rooms)]

    def _set_on_all(self, project: Project, place: Place, value: Any) -> Project:
        for key in self._selection.rooms:
            project = set_plan_field(project, ("rooms", key, *place[2:]), value)
        return project

    def _put_under(self, under: Under) -> None:
        for key in self._selection.rooms[:1]:
            label = tr("Change {field}", field=tr("Under it"))
            self.document.apply(label, with_under(self.document.project, key, under))


class FacadeChoice(Panel):
    """Selects one of some façades: a roof cannot be clicked in the plan."""

    def __init__(self, selection: Selection, title: str, keys: Callable[[], list[str]]) -> None:
        super().__init__(selection.document)
        self._title, self._keys, self.choice = title, keys, ChoiceField(self._select)
        self.choice.setAccessibleName(title)
        self.choice.setObjectName("facades")
        fill_with(self, self.choice)

    def refresh(self) -> None:
        listed = [(key, self.document.project.name_of("facades", key)) for key in self._keys()]
        self.choice.show_choices([(None, self._title), *listed], None)
        self.choice.setVisible(bool(listed))

    def _select(self, key: str | None) -> None:
        if key:
            self.document.select([("facades", key)])


class GroundForm(Panel):
    """The main fields of a ground floor, and the way to its page."""

    def __init__(self, document: Document, place: Callable[[], Place | None]) -> None:
        super().__init__(document)
        self._place = place
        self._open = row(button(tr("Open the ground floor"), "open-in-new", self._show_page), None)
        fill_with(self, Form(document, place, _ground_fields, tr("On the ground"), setter=set_floor_field), self._open)

    def refresh(self) -> None:
        self._open.setVisible(self._place() is not None)

    def _show_page(self) -> None:
        if place := self._place():
            self.document.show(place)


def _ground_fields(floor: Floor) -> list[str]:
    return ["kind", "assembly", *(["depth"] if floor.kind == "basement" else [])]
