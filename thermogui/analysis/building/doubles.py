"""Lone façades, typed areas and floors that seem to count a surface which is already there."""

from collections.abc import Iterator, Sequence

from thermogui.analysis.building.house import House
from thermogui.analysis.building.surfaces import OPAQUE, Surface
from thermogui.analysis.notices import Notice
from thermogui.analysis.plans.findings import CountedTwice
from thermogui.base.errors import Place
from thermogui.base.grouping import grouped, totals
from thermogui.model.project import Project

_ALIKE = 0.25
"""By how much two measures of one surface may differ: inner or outer, with or without its windows."""
_LEAST_SHARE = 0.1
"""Of what the plan has, below which a typed area is an extra, such as a dormer's cheek."""


def doubles(house: House) -> Iterator[Notice]:
    project = house.project
    entries = grouped((_entry(each), each) for each in house.surfaces if each.area and each.category in OPAQUE.values())
    loose = {place: surfaces for place, surfaces in entries.items() if not _is_planned(project, place)}
    planned = [each for place, surfaces in entries.items() if place not in loose for each in surfaces]
    known = totals((kind, each.area or 0) for each in planned for kind in _kinds(each))
    for place, surfaces in loose.items() if planned else ():
        area = sum(each.area or 0 for each in surfaces)
        if any(area > _LEAST_SHARE * known.get(_kinds(each)[0], area / _LEAST_SHARE) for each in surfaces):
            yield Notice(place, CountedTwice(None, area), _names(project, place))
    yield from _drawn_and_typed(project, loose)


def _drawn_and_typed(project: Project, loose: dict[Place, list[Surface]]) -> Iterator[Notice]:
    """Rooms that cannot share a façade list its wall again, so that both add up to about the same."""
    outer = [each for surfaces in loose.values() for each in surfaces if each.beyond.kind == "outside"]
    for category in OPAQUE.values():
        alike = [each for each in outer if each.category == category]
        drawn = [each for each in alike if each.place[0] == "facades"]
        typed = [each for each in alike if each.place[0] == "rooms"]
        owners = {each.room for each in drawn}
        shared = {each.construction for each in drawn} & {each.construction for each in typed}
        first, second = (_area([each for each in some if each.construction in shared]) for some in (drawn, typed))
        # Façades that each name their own room, beside other rooms' areas, are a house done by halves.
        is_apart = None not in owners and len(owners) > 1 and not owners & {each.room for each in typed}
        if shared and not is_apart and abs(first - second) <= _ALIKE * max(first, second):
            place, other = (
                _entry(next(each for each in some if each.construction in shared)) for some in (typed, drawn)
            )
            yield Notice(place, CountedTwice(_names(project, other)[0], second), _names(project, place))


def _area(surfaces: Sequence[Surface]) -> float:
    return sum(each.area or 0 for each in surfaces)


def _entry(surface: Surface) -> Place:
    return surface.place if surface.place[0] == "rooms" else surface.place[:2]


def _is_planned(project: Project, place: Place) -> bool:
    table, key = place[0], str(place[1])
    if table == "rooms":
        return place[2] != "surfaces"
    return project.facades[key].is_planned if table == "facades" else project.floors[key].storey is not None


def _kinds(surface: Surface) -> list[tuple[object, ...]]:
    """Return what it would have in common with another count of itself; then what one in no room would."""
    if surface.beyond.room:
        return [(frozenset((surface.room, surface.beyond.room)),)]
    return [(surface.category, surface.room), (surface.category, None)]


def _names(project: Project, place: Place) -> tuple[str, ...]:
    table, key = str(place[0]), str(place[1])
    if table != "rooms":
        return (project.name_of(table, key),)
    return project.name_of(table, key), project.rooms[key].surfaces[str(place[3])].name or str(place[3])
