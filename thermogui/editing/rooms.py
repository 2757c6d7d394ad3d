"""Edits of a room, and of what its load and its radiator rest on."""

from collections.abc import Iterable

from thermogui.base.errors import Place
from thermogui.base.language import mark, tr
from thermogui.editing.names import numbered_name
from thermogui.model import edit
from thermogui.model.building.kinds import KINDS, RoomKind
from thermogui.model.building.rooms import Room
from thermogui.model.project import Project
from thermogui.model.schema.record import field_name

_STOCK_NAMES = (mark("Room"), mark("Unheated room"), *(usual.title for usual in KINDS.values()))


def with_room_kind(project: Project, key: str, kind: RoomKind | None) -> Project:
    """Return the project with a room of this type, which decides whether it is heated.

    What was typed for its air and temperature stays. A stock name, as "Room 3" or a storey's, gives way to the type's.
    """
    if kind == project.rooms[key].kind:
        return project
    room = project.rooms[key].replace(kind=kind)
    if kind:
        room = room.replace(heated=None, temperature=room.temperature if KINDS[kind].heated else None)
        stock = (*map(tr, _STOCK_NAMES), *(storey.name for storey in project.storeys.values()))
        if room.name.rstrip("0123456789 ") in stock or not room.name:
            taken, title = {each.name for other, each in project.rooms.items() if other != key}, tr(KINDS[kind].title)
            room = room.replace(name=numbered_name(title, taken))
    return edit.put(project, ("rooms", key), room)


def set_room_field(project: Project, place: Place, value: object) -> Project:
    """As `edit.put`, but a room drops what the new value replaces: its temperature if unheated, or its air flow."""
    if place[0] != "rooms" or len(place) != 3:
        return edit.put(project, place, value)
    key, field = str(place[1]), field_name(Room, place[2])
    room = project.rooms[key]
    if field == "kind":
        return with_room_kind(project, key, room.replace(kind=value).kind)
    if field == "typed_heated":
        typed = None if value == room.usual.heated else value
        is_heated = room.usual.heated if value is None else value
        return edit.change(project, place[:2], heated=typed, temperature=room.temperature if is_heated else None)
    if field == "typed_air_changes":
        return edit.change(project, place[:2], air_changes=value, air_flow=None)
    return edit.put(project, place, value)


def without_radiators(project: Project, keys: Iterable[str]) -> Project:
    """Return the project with none installed in these rooms."""
    bare = {key: project.rooms[key].replace(installed_rating=None) for key in keys}
    return project.replace(rooms={**project.rooms, **bare})


def with_water(project: Project, flow: float | None, back: float | None) -> Project:
    """Return the project with these flow and return temperatures."""
    return edit.change(project, ("heating",), flow_temperature=flow, return_temperature=back)


def with_flow_temperature(project: Project, flow: float) -> Project:
    """Return the project with this flow temperature, and a return that keeps its distance from it."""
    water, is_typed = project.heating.water, project.heating.return_temperature is not None
    return with_water(project, flow, flow - water.spread if water and is_typed else None)


def set_heating_field(project: Project, place: Place, value: float | None) -> Project:
    """As `edit.put`, but a typed return goes when the flow does, and follows a flow that falls under it."""
    back = project.heating.return_temperature
    if place[-1] != "flow_temperature" or back is None:
        return edit.put(project, place, value)
    if value is None:
        return with_water(project, None, None)
    return with_water(project, value, back) if back < value else with_flow_temperature(project, value)


def set_building_field(project: Project, place: Place, value: object) -> Project:
    """As `edit.put`, but n50 and q50 take each other's place."""
    if place[-1] in ("n50", "q50") and value is not None:
        project = edit.change(project, ("building",), n50=None, q50=None)
    return edit.put(project, place, value)
