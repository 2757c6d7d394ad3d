"""The field of the project that gives each surface its construction, and how to set it for that surface alone."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from thermogui.analysis.building.surfaces import Surface
from thermogui.analysis.terms import Term
from thermogui.base.errors import Place
from thermogui.model.facades.facade import Facade
from thermogui.model.project import Project


class Slot(NamedTuple):
    place: Place
    partner: str | None = None
    """For a room's partitions, the room beyond."""


def slot_of(project: Project, surface: Surface) -> Slot:
    place = surface.place
    if place[0] == "floors":
        deck = "assembly" if project.floors[str(place[1])].heated else "ceiling_assembly"
        return Slot((*place, "wall_assembly" if surface.category == "wall" else deck))
    if place[2:] == ("partitions",):
        return Slot(place, surface.beyond.room)
    if place[2:] == ("outline",):
        return Slot((*place[:2], "floor"))
    if place[2:3] in (("parts",), ("surfaces",)):
        return Slot((*place, "construction"))
    facade = project.facades[str(place[1])]
    if _is_of_one_piece(project, facade):
        return Slot((*place[:2], "own_assembly"))
    if surface.name is Term.BURIED_WALL and (basement := _basement_behind(project, facade)):
        return Slot(("floors", basement, "wall_assembly"))
    return Slot(("storeys", project.shell.storey_of[str(surface.room)], _storey_field(facade)))


def values_for(project: Project, keys: Mapping[Slot, str], lined: Iterable[Slot]) -> dict[Place, object]:
    """Return what to set so that these slots take these constructions, and all else keeps its own.

    Those that are `lined` from inside leave out their unheated storeys, where the plan can say so.
    """
    values: dict[Place, object] = {}
    split = {slot: storeys for slot in lined if (storeys := _heated_storeys(project, slot))}
    keys = {each: key for slot, key in keys.items() for each in split.get(slot, [slot])}
    for slot in keys:
        if slot.place[0] == "storeys":
            values |= _followers(project, str(slot.place[1]), str(slot.place[2]))
    for slot in split:
        values.pop(slot.place, None)
    partitions: dict[Place, dict[str, str]] = {}
    for (place, partner), key in keys.items():
        if partner:
            present = {each.room: each.construction for each in project.rooms[str(place[1])].partitions}
            partitions.setdefault(place, present)[partner] = key
        else:
            values[place] = key
    for place, named in partitions.items():
        values[place] = [{"room": room, "construction": key} for room, key in named.items()]
    return values


def _heated_storeys(project: Project, slot: Slot) -> list[Slot]:
    """Return those of a façade that also has unheated ones; none if theirs cannot be set for it alone."""
    facade = project.facades[str(slot.place[1])] if slot.place[2:] == ("own_assembly",) else None
    if facade is None or not facade.face or facade.own_assembly or not facade.faces_outside:
        return []
    storey_of, field = project.shell.storey_of, _storey_field(facade)
    heated = {storey_of[room] for room in facade.rooms if project.rooms[room].heated}
    is_shared = any(
        _storey_field(each) == field and any(storey_of[room] in heated for room in each.rooms)
        for each in project.facades.values()
        if not _is_of_one_piece(project, each)
    )
    if is_shared or all(storey_of[room] in heated for room in facade.rooms):
        return []
    return [Slot(("storeys", key, field)) for key in project.storeys if key in heated]


def _followers(project: Project, storey: str, field: str) -> Iterator[tuple[Place, object]]:
    """Yield the other slots that take a storey's wall or roof while they are empty, each with today's."""
    for key, facade in project.facades.items():
        is_on_it = facade.face and any(project.shell.storey_of[room] == storey for room in facade.rooms)
        if is_on_it and not facade.own_assembly and _storey_field(facade) == field:
            if _is_of_one_piece(project, facade):
                yield ("facades", key, "own_assembly"), facade.assembly
            elif basement := _basement_behind(project, facade):
                floor = project.floors[basement]
                if not floor.wall_assembly and floor.storey == storey:
                    yield ("floors", basement, "wall_assembly"), project.storeys[storey].wall


def _is_of_one_piece(project: Project, facade: Facade) -> bool:
    """Return whether one build-up of its own can stand for all that it has today."""
    if facade.own_assembly or not facade.face:
        return True
    return len({patch.construction for patch in facade.face.patches}) < 2 and not _basement_behind(project, facade)


def _basement_behind(project: Project, facade: Facade) -> str | None:
    if facade.roof or not facade.faces_outside:
        return None
    floors = project.floors.items()
    return next((key for key, each in floors if each.buries_storey and each.fractions.keys() & set(facade.rooms)), None)


def _storey_field(facade: Facade) -> str:
    return "roof" if facade.roof else "wall"
