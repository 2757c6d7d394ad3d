"""Copies of rooms and storeys with their walls, windows and doors, within a project or between two."""

from collections.abc import Collection
from typing import Annotated

from thermogui.analysis.plans.doubts import SLIVER
from thermogui.analysis.plans.openings import placed_parts
from thermogui.editing.clippings import with_needs
from thermogui.editing.plans import outlines
from thermogui.editing.plans.consistency import rebuilt
from thermogui.editing.plans.openings import Fitting, lifted, with_fittings, without_parts
from thermogui.editing.plans.rooms import free_name, without_rooms
from thermogui.editing.plans.storeys import full_storey, next_name, stacked
from thermogui.editing.plans.walls import bare_wall, has_its_own, with_wall_like
from thermogui.library.copying import bring_from
from thermogui.model.building.rooms import Room
from thermogui.model.facades.facade import Facade
from thermogui.model.ground import Floor
from thermogui.model.plans.following import followed
from thermogui.model.plans.storeys import Storey
from thermogui.model.project import Project
from thermogui.model.schema.annotations import Ref
from thermogui.model.schema.record import Record
from thermogui.model.schema.table import Table, free_key
from thermogui.physics import plane
from thermogui.physics.plane import Point
from thermogui.physics.plans.runs import unbroken

_APART = 1
"""In m, from the rooms that are there: a copy that touched them would turn their outer walls into partitions."""


class Excerpt(Record):
    """Rooms of one storey, with what their walls and roofs hold."""

    storey: Storey
    rooms: Table[Room]
    ground: Annotated[str | None, Ref("floors")] = None
    """The storey's ground floor."""
    walls: tuple[Facade, ...] = ()
    """Those that have their own build-up or shade, or face a neighbour."""
    fittings: tuple[Fitting, ...] = ()
    is_whole: bool = False
    is_lowest: bool = False
    """Its floor lies over the ground or a cellar, and is none for between two storeys."""


def excerpt(project: Project, storey: str, keys: Collection[str] | None = None) -> Excerpt:
    """Return these rooms, or else the whole storey."""
    rooms = {key: project.rooms[key] for key in outlines.outlines_on(project, storey) if keys is None or key in keys}
    walls = [
        bare_wall(facade, run.edge)
        for facade in project.facades.values()
        if facade.face and facade.along and has_its_own(facade)
        for run in unbroken(facade.along, [wall for wall in facade.face.walls if wall.room in rooms])
    ]
    buried = {floor.storey for floor in project.floors.values() if floor.buries_storey}
    return Excerpt.new(
        storey=project.storeys[storey].replace(underlay=None),
        rooms={
            key: room.replace(partitions=[each for each in room.partitions if each.room in rooms])
            for key, room in rooms.items()
        },
        ground=next((key for key, floor in project.floors.items() if floor.storey == storey), None),
        walls=walls,
        fittings=[lifted(project, each) for each in placed_parts(project) if each.room in rooms],
        is_whole=keys is None,
        is_lowest=storey == next((key for key in project.storeys if key not in buried), None),
    )


def with_rooms_of(project: Project, source: Project, copy: Excerpt, storey: str) -> tuple[Project, list[str], int]:
    """Return the project with the rooms in free space, their keys, and the count of parts that found no wall."""
    drawn, present = [room.outline or () for room in copy.rooms.values()], outlines.outlines_on(project, storey)
    return _with_rooms(project, source, copy, storey, dict(project.storeys), _free_shift(drawn, present))


def with_storey_of(project: Project, source: Project, copy: Excerpt, over: str | None) -> tuple[Project, str, int]:
    """Return the project with a new storey over this one or on top, its key, and the count of parts left out."""
    is_own, (project, storey) = source is project, with_needs(project, source, copy.storey)
    key, in_view = free_key("storey", project.storeys), over
    over = full_storey(project, over) if storey.height else over or next(reversed(project.storeys), None)
    if not copy.is_whole or storey.name in {each.name for each in project.storeys.values()}:
        storey = storey.replace(name=next_name(project, over))
    storeys = stacked(project, over, key, storey.replace(floor=None) if over and copy.is_lowest else storey)
    if is_own and over and copy.is_lowest and copy.storey.name == project.storeys[over].name:
        # Upstairs, the front door would open on to nothing.
        copy = copy.replace(fittings=[each for each in copy.fittings if each.part.kind != "door"])
    if is_own and [over] == [in_view] == list(project.storeys)[-1:]:
        # The roof rises with its lights and its build-ups.
        roofs = {at: each for at, each in project.facades.items() if each.roof and each.storey == over}
        risen = {at: Facade.read(each.to_data() | {"storey": key}) for at, each in roofs.items() if not each.is_implied}
        copy = copy.replace(fittings=[each for each in copy.fittings if not each.roof])
    else:
        risen = {}
    project, _, lost = _with_rooms(project, source, copy, key, storeys, (0, 0), risen)
    return project, key, lost


def without_whole_rooms(project: Project, keys: Collection[str]) -> Project:
    """Return the project without the rooms and their windows and doors, which a copy of them holds."""
    project = without_parts(project, [each for each in placed_parts(project) if each.room in keys])
    return followed(project, without_rooms(project, keys))


def _with_rooms(
    project: Project,
    source: Project,
    copy: Excerpt,
    storey: str,
    storeys: dict[str, Storey],
    shift: Point,
    facades: dict[str, Facade] | None = None,
) -> tuple[Project, list[str], int]:
    rooms, keys = dict(project.rooms), dict[str, str]()
    for key in copy.rooms:
        keys[key] = free_key(key, {*rooms, *keys.values()})
    project, floors, grounds = _with_grounds(project, source, copy, storey)
    for key, room in copy.rooms.items():
        project, named = _brought(project, source, room, keys)
        outline, name = outlines.shifted(room.outline or (), shift), free_name(room.name or key, rooms.values())
        rooms[keys[key]] = room.replace(
            name=name, storey=storey, outline=outline, ground=grounds.get(room.ground), **named
        )
    changed = rebuilt(
        project, storeys=storeys, rooms=rooms, floors=floors, facades={**project.facades, **(facades or {})}
    )
    project, fittings = followed(project, changed), []
    for wall in copy.walls:
        project, model = with_needs(project, source, wall)
        start, end = ((x + shift[0], y + shift[1]) for x, y in wall.along or ())
        project = with_wall_like(project, model, storey, (start, end))
    for fitting in copy.fittings:
        project, own = with_needs(project, source, fitting)
        fittings.append(own)
    project, lost = with_fittings(project, storey, fittings, shift)
    return project, list(keys.values()), lost


def _with_grounds(
    project: Project, source: Project, copy: Excerpt, storey: str
) -> tuple[Project, dict[str, Floor], dict[str | None, str]]:
    """Return the project, its floors, and their keys by those in the copy.

    An empty lowest storey takes the copy's floors, and one that has a floor takes those that rooms name as their own.
    """
    floors, keys = dict(project.floors), dict[str | None, str]()
    own = {room.ground for room in copy.rooms.values()}
    has_floor = any(each.storey == storey for each in floors.values())
    is_first = storey == next(iter(project.storeys), storey) and not outlines.outlines_on(project, storey)
    for key in dict.fromkeys(filter(None, (copy.ground, *(room.ground for room in copy.rooms.values())))):
        floor = source.floors[key]
        if key in project.floors and (floors[key].storey, floors[key].name) == (storey, floor.name):
            keys[key] = key
        elif (key in own and not floor.buries_storey) if has_floor else is_first:
            project, floor = with_needs(project, source, floor.replace(storey=None, typed_area=1, typed_perimeter=0))
            keys[key] = free_key(key, floors)
            floors[keys[key]] = floor.replace(storey=storey, typed_area=None, typed_perimeter=None, footprint=None)
    return project, floors, keys


def _brought(project: Project, source: Project, room: Room, keys: dict[str, str]) -> tuple[Project, dict[str, object]]:
    """Return the project with what the room names, and the room's fields that then have other keys."""
    partitions, surfaces, floor = [], {}, None
    for each in room.partitions:
        project, construction = bring_from(project, source, "constructions", each.construction)
        partitions.append({"room": keys[each.room], "construction": construction})
    for label, area in room.surfaces.items():
        project, surfaces[label] = with_needs(project, source, area)
    if room.floor:
        project, floor = bring_from(project, source, "constructions", room.floor)
    return project, {"partitions": partitions, "surfaces": surfaces, "floor": floor}


def _free_shift(drawn: list[plane.Outline], present: outlines.Outlines) -> Point:
    new, old = (plane.polygons(list(each)) for each in (drawn, present.values()))
    if not any(first.distance(second) < SLIVER for first in new for second in old):
        return 0, 0
    return round(max(each.bounds[2] for each in old) + _APART - min(each.bounds[0] for each in new), 6), 0
