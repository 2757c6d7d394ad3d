"""Drawing, reshaping, splitting, merging and deleting the rooms of a plan. Each function raises InputError."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import partial
from itertools import count

from thermogui.analysis.building.house import house_of
from thermogui.analysis.plans.spaces import spaces
from thermogui.base.errors import InputError
from thermogui.base.language import tr
from thermogui.editing.plans import outlines
from thermogui.editing.plans.consistency import rebuilt
from thermogui.editing.plans.outlines import Outlines, outlines_on
from thermogui.editing.plans.reshaping import with_length
from thermogui.editing.plans.settings import with_settings_divided
from thermogui.model import edit
from thermogui.model.building.rooms import Room
from thermogui.model.confirming import assumed
from thermogui.model.plans.storeys import Partition
from thermogui.model.project import Project
from thermogui.model.references import references, rekeyed
from thermogui.model.schema.table import free_key
from thermogui.model.variants.settings import EMPTY
from thermogui.physics import plane
from thermogui.physics.plane import Point
from thermogui.physics.plans.noding import Edge, direction_of, edges_of

_ALLOWANCE = 0.05
"""In W/(m²·K): that of good details, as befits the build-ups that a new plan starts with."""
_SHARED_OUT = ("volume", "floor_area", "air_flow", "exhaust_air")
"""Typed values that hold for the whole room."""
_NOT_HANDED_ON = ("name", "outline", "surfaces", "installed_rating")


def with_room(project: Project, storey: str, drawn: Sequence[Point]) -> tuple[Project, str]:
    """Return the project with a room in the free part of this outline, and its key."""
    others = outlines_on(project, storey)
    key, outline = free_key("room", project.rooms), outlines.in_free_space(others, drawn)
    outlines.check(others, {key: outline})
    room = Room.new(name=free_name(f"{tr('Room')} 1", project.rooms.values()), storey=storey, outline=outline)
    if not (project.rooms or project.facades or project.floors or project.building.bridge_allowance):
        place = "building", "bridge_allowance"
        project = assumed(edit.put(project, place, _ALLOWANCE), place)
    return rebuilt(project, rooms={**project.rooms, key: room}), key


def free_name(name: str, rooms: Iterable[Room]) -> str:
    """Return the name, with another number if a room has it."""
    taken, stem = {room.name for room in rooms}, name.rstrip("0123456789 ") or tr("Room")
    return name if name not in taken else next(new for at in count(2) if (new := f"{stem} {at}") not in taken)


def next_corner(project: Project, storey: str) -> Point:
    """Return the lower left corner of free space beside the storey's rooms, or over those of another storey."""
    if corners := [point for outline in outlines_on(project, storey).values() for point in outline]:
        return max(corners, key=lambda point: (point[0], -point[1]))
    return min((point for room in project.rooms.values() for point in room.outline or ()), default=(0, 0))


def reshaped(project: Project, storey: str, changed: Outlines) -> Project:
    before = outlines_on(project, storey)
    if not (changed := {key: outline for key, outline in changed.items() if outline != before[key]}):
        return project
    outlines.check(before, changed)
    rooms = {key: project.rooms[key].replace(outline=outline) for key, outline in changed.items()}
    return rebuilt(project, rooms={**project.rooms, **rooms})


def sized(project: Project, key: str, width: float, length: float) -> Project:
    """Return the project with a rectangular room at this size, from its lower left corner. Its neighbours follow."""
    storey = project.shell.storey_of[key]
    changed = outlines_on(project, storey)
    if len(changed[key]) != 4:
        raise InputError(tr("This room is no rectangle. Click one of its lengths to type it."))
    for axis, size in enumerate((width, length)):
        span = max(edges_of(changed[key]), key=lambda edge: (direction_of(edge)[axis], edge))
        changed |= with_length(changed, span, size)
    return reshaped(project, storey, changed)


def split(project: Project, storey: str, line: Edge) -> tuple[Project, list[str]]:
    """Return the project with every room cut that the line enters, and the keys of the new rooms."""
    rooms, before, heirs = dict(project.rooms), outlines_on(project, storey), dict[str, list[str]]()
    divided: dict[str, dict[str, float]] = {}
    for key, outline in before.items():
        if len(pieces := outlines.cut_by(outline, line)) < 2:
            continue
        room, shares = rooms[key], dict[str, float]()
        for number, piece in enumerate(pieces):
            outlines.check({}, {key: piece})
            share = plane.area(piece) / plane.area(outline)
            typed = {name: round(value * share, 6) for name in _SHARED_OUT if (value := getattr(room, name))}
            part = room.replace(outline=piece, **typed)
            if number:
                heirs.setdefault(key, []).append(heir := free_key("room", rooms))
                rooms[heir] = part.replace(
                    name=free_name(room.name or key, rooms.values()), surfaces={}, installed_rating=None
                )
                shares[heir] = share
            else:
                rooms[key], shares[key] = part, share
        divided[key] = shares
    if not heirs:
        raise InputError(tr("Draw the line across a room."))
    for key, room in rooms.items():
        if more := [each.replace(room=heir) for each in room.partitions for heir in heirs.get(each.room, ())]:
            rooms[key] = room.replace(partitions=(*room.partitions, *more))
    changed = rebuilt(project, rooms=rooms)
    for key, shares in divided.items():
        changed = with_settings_divided(changed, "rooms", key, partial(_divided, shares))
    return changed, [heir for keys in heirs.values() for heir in keys]


def _divided(shares: Mapping[str, float], field: str, value: object) -> dict[str, object]:
    """Return a variant's value for each piece of a room, as the design's is handed on."""
    if field in _SHARED_OUT and value != EMPTY:
        whole = getattr(Room.read({field: value}), field)
        return {key: round(whole * share, 6) for key, share in shares.items()}
    return {} if field in _NOT_HANDED_ON else dict.fromkeys(shares, value)


def merged(project: Project, keys: Sequence[str]) -> tuple[Project, str]:
    """Return the project with the rooms as one, and its key: the largest's, whose name and type it keeps."""
    keys = sorted(keys, key=lambda each: -round(project.shell.shapes[each].area, 6))
    kept, storey = keys[0], project.shell.storey_of[keys[0]]
    _refuse_if_set(project, keys[1:])
    present = outlines_on(project, storey)
    outline, totals = outlines.joined([present[key] for key in keys]), _added_up(project, keys)
    project = rekeyed(project, "rooms", dict.fromkeys(keys, kept))
    surfaces: dict[str, object] = {}
    for label, area in (item for key in keys for item in project.rooms[key].surfaces.items()):
        if area.beyond_room != kept:
            surfaces[free_key(label, surfaces)] = area
    partitions = _one_each(each for key in keys for each in project.rooms[key].partitions)
    rooms = {key: room for key, room in project.rooms.items() if key not in keys[1:]}
    rooms |= {
        key: room.replace(partitions=_one_each(room.partitions)) for key, room in rooms.items() if room.partitions
    }
    rooms[kept] = rooms[kept].replace(outline=outline, surfaces=surfaces, partitions=partitions, **totals)
    return rebuilt(project, rooms=rooms), kept


def without_rooms(project: Project, keys: Collection[str]) -> Project:
    refuse_if_named(project, keys)
    return rebuilt(project, rooms={key: room for key, room in project.rooms.items() if key not in keys})


def refuse_if_named(project: Project, keys: Collection[str], table: str = "rooms") -> None:
    """Raise InputError if something outside the plan rests on one of these rooms or storeys."""
    for found in references(project):
        if found.target == table and found.key in keys:
            owner, key, field = map(str, found.place[:3])
            goes_too = (owner == "rooms" and (key in keys or field == "partitions")) or field == "storey"
            if not goes_too:
                raise in_use(project.name_of(table, found.key), project.name_of(owner, key))


def _refuse_if_set(project: Project, keys: Collection[str]) -> None:
    for found in references(project):
        if found.target == "rooms" and found.key in keys and found.place[0] == "variants":
            raise in_use(project.name_of("rooms", found.key), project.name_of("variants", str(found.place[1])))


def in_use(name: str, user: str) -> InputError:
    return InputError(tr('"{name}" is used by "{user}". Change that first.', name=name, user=user))


def _added_up(project: Project, keys: Sequence[str]) -> dict[str, float]:
    """Return the sum of each value that one of the rooms has typed, with the plan's value for the others."""

    def value(key: str, name: str) -> float:
        if (typed := getattr(project.rooms[key], name)) is not None or name == "installed_rating":
            return float(typed or 0)
        if name in ("air_flow", "exhaust_air"):
            needs = house_of(project).airing.rooms[key].needs
            return needs.planned if name == "air_flow" else needs.exhaust
        return float(getattr(spaces(project)[key], name))

    names = (*_SHARED_OUT, "installed_rating")
    typed = (name for name in names if any(getattr(project.rooms[key], name) is not None for key in keys))
    return {name: round(sum(value(key, name) for key in keys), 6) for name in typed}


def _one_each(partitions: Iterable[Partition]) -> list[Partition]:
    return list({each.room: each for each in reversed(list(partitions))}.values())[::-1]
