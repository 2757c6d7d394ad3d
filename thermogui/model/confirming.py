"""A typical value is confirmed by saying so, or by changing it."""

from collections.abc import Collection, Iterator

from thermogui.base.errors import Place, dotted
from thermogui.model import edit
from thermogui.model.project import CONSTRUCTION_TABLES, Project
from thermogui.model.references import constructions_in_use, references_in
from thermogui.model.schema.record import Named
from thermogui.model.typical import Typical

AIR = "air_changes"
BUILDING_PLACES = (("building", "bridge_allowance"), ("building", "n50"))
MARKED_FIELDS = (AIR, *(field for _, field in BUILDING_PLACES))


def typical_places(project: Project) -> list[Place]:
    """Return those of the unconfirmed values on which the results rest."""
    if not project.typical.unconfirmed:
        return []
    built = constructions_in_use(project)
    places = (place for place in project.typical.places if _names_a_value(project, place))
    return [place for place in dict.fromkeys(places) if place[0] not in CONSTRUCTION_TABLES or place[1] in built]


def assumed(project: Project, place: Place) -> Project:
    """Return it with this starting value marked, unless its marks say that they are of a country and a period."""
    if project.typical.house or project.typical.holds(place):
        return project
    return _with_marks(project, [*project.typical.places, place])


def confirmed(project: Project, places: Collection[Place]) -> Project:
    return _with_marks(project, [place for place in project.typical.places if place not in places])


def confirmed_by_edit(before: Project, after: Project) -> Project:
    """Return `after` without the marks of what has changed or gone.

    A room cut from a marked one is marked too. Typical air gives way to a type that the room is given.
    """
    if not after.typical.unconfirmed or after.typical != before.typical:
        return after
    marked = [place for place in before.typical.places if _names_a_value(before, place)]
    kept = [place for place in marked if _is_unchanged(before, after, place, marked)]
    typical_air = {edit.get(before, place) for place in marked if place[0] == "rooms"}
    for key, room in after.rooms.items() if after.rooms is not before.rooms else ():
        place, old = ("rooms", key, AIR), before.rooms.get(key)
        if old is None and room.typed_air_changes in typical_air:
            kept.append(place)
        elif old and place in kept and room.kind not in (None, old.kind):
            kept.remove(place)
            after = edit.remove(after, place)
    return _with_marks(after, kept)


def _with_marks(project: Project, places: Collection[Place]) -> Project:
    if (paths := tuple(map(dotted, places))) == project.typical.unconfirmed:
        return project
    return project.replace(typical=project.typical.replace(unconfirmed=paths) if paths else Typical.new())


def _names_a_value(project: Project, place: Place) -> bool:
    is_construction = len(place) == 2 and place[0] in CONSTRUCTION_TABLES
    is_air = place[0] == "rooms" and place[2:] == (AIR,)
    return (is_construction or is_air or place in BUILDING_PLACES) and edit.get(project, place) is not None


def _is_unchanged(before: Project, after: Project, place: Place, marked: Collection[Place]) -> bool:
    """A construction changes with its glazing and its own materials. One that it shares says nothing of it."""
    if not _is_same(before, after, place):
        return False
    changed = {part for part in _parts(before, place) if not _is_same(before, after, part)}
    others = (part for other in marked if other != place for part in _parts(before, other))
    return not changed or changed <= set(others)


def _parts(project: Project, place: Place) -> Iterator[Place]:
    if isinstance(record := edit.get(project, place), Named):
        yield from ((found.target, found.key) for found in references_in(record))


def _is_same(before: Project, after: Project, place: Place) -> bool:
    """But for its name, and for what it is checked against. A flow takes the place of air changes."""
    if place[0] == "rooms" and edit.get(after, (*place[:2], "air_flow")) is not None:
        return False
    old, new = edit.get(before, place), edit.get(after, place)
    if old is not new and isinstance(old, Named) and isinstance(new, Named):
        return all(new.__dict__[name] == value for name, value in old if name not in ("name", "checks", "source"))
    return bool(old == new)
