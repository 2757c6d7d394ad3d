"""What a room says of its partitions and its floor, where the plan has no place for it."""

from collections.abc import Iterator

from thermogui.analysis.notices import Notice, Tidying
from thermogui.analysis.plans.findings import FloorUnused, NoSuchPartition, PartitionsDiffer, RoomsBelow
from thermogui.analysis.plans.inner import inner_areas
from thermogui.model.plans.derived import ground_under
from thermogui.model.project import Project


def unused_entries(project: Project) -> Iterator[Notice]:
    yield from _partitions(project)
    for key, decks in project.shell.decks_under.items():
        room, place = project.rooms[key], ("rooms", key)
        subject = (room.name or key,)
        if room.floor and all(ground_under(deck, project.rooms, project.floors) for deck in decks):
            finding = FloorUnused(project.name_of("constructions", room.floor))
            yield Notice((*place, "floor"), finding, subject, Tidying((*place, "floor"), None))
        for field, usual in (("ground", None), ("temperature_below", None), ("over_air", False)):
            if getattr(room, field) is not usual and all(deck.below for deck in decks):
                yield Notice((*place, field), RoomsBelow(), subject, Tidying((*place, field), usual))


def _partitions(project: Project) -> Iterator[Notice]:
    built = {frozenset((each.room, each.beyond_room)): each for each in inner_areas(project) if each.tilt == 90}
    for key, room in project.rooms.items():
        for partition in room.partitions:
            area, other = built.get(frozenset((key, partition.room))), project.name_of("rooms", partition.room)
            if area and area.construction == partition.construction:
                continue
            counted = area and project.name_of("constructions", area.construction)
            finding = PartitionsDiffer(other, counted) if counted else NoSuchPartition(other)
            yield Notice(("rooms", key, "partitions"), finding, (room.name or key,))
