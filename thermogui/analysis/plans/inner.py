"""The plan's partitions and floors: all its surfaces but the façades and the ground floors."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from thermogui.analysis.cache import cached
from thermogui.analysis.terms import Term
from thermogui.base.errors import InputError, Place
from thermogui.base.grouping import totals
from thermogui.base.phrases import Phrase
from thermogui.model.building.rooms import Room
from thermogui.model.plans.needs import is_built
from thermogui.model.project import Project


class InnerArea(NamedTuple):
    """With no room and no temperature beyond it, it lies over outside air."""

    place: Place
    name: Term
    room: str
    """That at the construction's inner face."""
    construction: str
    area: float
    tilt: float
    beyond_room: str | None = None
    beyond_temperature: float | None = None


@cached(8)
def inner_areas(project: Project) -> list[InnerArea]:
    """Raises InputError at a storey that lacks a build-up which it needs."""
    return [*_partitions(project), *_floors(project)] if project.storeys else []


def own_partition(rooms: Mapping[str, Room], room: str, other: str) -> str | None:
    """Return the construction that either room names for the wall between them."""
    pairs = ((room, other), (other, room))
    return next((each.construction for near, far in pairs for each in rooms[near].partitions if each.room == far), None)


def partition_between(project: Project, room: str, other: str) -> str:
    """Return its construction: the one that either room names, or else that of the upper storey."""
    if own := own_partition(project.rooms, room, other):
        return own
    storey = project.shell.storey_of[max(room, other, key=project.shell.floor_level)]
    if (construction := project.storeys[storey].partition) is None:
        reason = Phrase("Rooms of this storey touch each other. Give the build-up of its partitions.")
        raise InputError(reason, ("storeys", storey, "partition"))
    return construction


def floor_of(project: Project, room: str) -> str:
    """Return the construction of the room's floor, where that is not on the ground."""
    storey = project.shell.storey_of[room]
    if (construction := project.rooms[room].floor or project.storeys[storey].floor) is None:
        reason = Phrase("This storey lies over rooms or over outside air. Give the build-up of its floor.")
        raise InputError(reason, ("storeys", storey, "floor"))
    return construction


def _partitions(project: Project) -> Iterator[InnerArea]:
    """A layered partition has its inner face to the heated room."""
    rooms = project.rooms

    def inside_first(*pair: str) -> tuple[str, ...]:
        return tuple(sorted(pair, key=lambda key: (not rooms[key].heated, key)))

    walls = ((inside_first(wall.room, wall.beyond), wall.area) for wall in project.shell.walls if wall.beyond)
    for (room, other), area in totals(walls).items():
        built_of = partition_between(project, room, other)
        yield InnerArea(("rooms", room, "partitions"), Term.PARTITION, room, built_of, area, 90, other)


def _floors(project: Project) -> Iterator[InnerArea]:
    for deck in project.shell.decks:
        if not is_built(project, deck):
            continue
        built_of, place, area = floor_of(project, deck.room), ("rooms", deck.room, "outline"), deck.shape.area
        if deck.below is None:
            below = project.rooms[deck.room].temperature_below
            yield InnerArea(place, Term.FLOOR, deck.room, built_of, area, 180, None, below)
        elif built_of in project.assemblies and project.assemblies[built_of].heat_flow == "up":
            yield InnerArea(place, Term.CEILING, deck.below, built_of, area, 0, deck.room)
        else:
            yield InnerArea(place, Term.FLOOR, deck.room, built_of, area, 180, deck.below)
