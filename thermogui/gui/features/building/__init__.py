"""The overview of the building, its room schedule and its rooms."""

from thermogui.base.language import mark, tr
from thermogui.gui.features.declarations import Command, Group, add_entry
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editor import Editor
from thermogui.model import edit
from thermogui.presentation.building.rooms import room_headline
from thermogui.presentation.building.thumbnails import room_thumbnail


def _overview(document: Document) -> Editor:
    from thermogui.gui.features.building.overview import Overview

    return Overview(document)


def _room_editor(document: Document) -> Editor:
    from thermogui.gui.features.building.room import RoomEditor

    return RoomEditor(document)


def _schedule(document: Document) -> Editor:
    from thermogui.gui.features.building.schedule import SchedulePage

    return SchedulePage(document)


def _year(document: Document) -> Editor:
    from thermogui.gui.features.building.year import YearPage

    return YearPage(document)


def ask_for_house(document: Document) -> None:
    from thermogui.gui.features.building.dialogs import start_house

    start_house(document)


def add_room(document: Document) -> None:
    fields = {"name": tr("Room"), "volume": 50}
    add_entry("rooms", lambda project: edit.add(project, ("rooms",), tr("Room"), fields), document)


def _add_unheated_room(document: Document) -> None:
    from thermogui.editing.building import with_unheated_room

    add_entry("rooms", with_unheated_room, document)


GROUPS = (
    Group("building", mark("Building"), "home-outline", page=_overview),
    Group("year", mark("The year"), "calendar-month-outline", page=_year),
    Group("schedule", mark("Room schedule"), "radiator", page=_schedule),
    Group(
        "rooms",
        mark("Rooms"),
        "floor-plan",
        editor=_room_editor,
        new=(
            Command("new-room", mark("Room"), add_room, "add", "floor-plan"),
            Command("new-unheated", mark("Unheated room"), _add_unheated_room, "add", "garage"),
        ),
        headline=room_headline,
        thumbnail=room_thumbnail,
        hint=mark("A room has its own temperature and ventilation. Façades and floors name the room behind them."),
    ),
)
COMMANDS = (Command("new-house", mark("New house…"), ask_for_house, "file", "home-plus-outline"),)
