"""Adding and deleting storeys. Each function raises InputError."""

from itertools import count

from thermogui.analysis.plans.openings import placed_parts
from thermogui.base.errors import InputError
from thermogui.base.language import mark, tr
from thermogui.editing.facades import with_assumed
from thermogui.editing.plans import build_ups
from thermogui.editing.plans.consistency import BASEMENT, rebuilt
from thermogui.editing.plans.openings import without_parts
from thermogui.editing.plans.outlines import footprints, outlines_on
from thermogui.editing.plans.rooms import refuse_if_named
from thermogui.model.building.kinds import KINDS, RoomKind
from thermogui.model.building.rooms import Room
from thermogui.model.plans.following import followed
from thermogui.model.plans.storeys import Storey
from thermogui.model.project import Project
from thermogui.model.schema.table import free_key
from thermogui.physics import plane

_HEIGHT, _BASEMENT_HEIGHT, _PITCH = 2.8, 2.5, 35
_NAMES = (mark("Ground storey"), mark("First floor"), mark("Second floor"), mark("Third floor"))


def with_storey(project: Project, over: str | None = None) -> tuple[Project, str]:
    """Return the project with an empty storey over this one or on top, and its key. It is built like the one below."""
    below = project.storeys[over] if (over := full_storey(project, over)) else None
    storey = below.replace(floor=None, underlay=None) if below else Storey.new(height=_HEIGHT)
    key = free_key("storey" if below else "ground", project.storeys)
    storey = storey.replace(name=next_name(project, over))
    return rebuilt(project, storeys=stacked(project, over, key, storey)), key


def with_basement(project: Project) -> tuple[Project, str]:
    """Return the project with an unheated cellar under all of the lowest storey, and the new storey's key."""
    at, above = next(iter(project.storeys.items()))
    key = free_key(BASEMENT, project.storeys)
    name = tr("Basement") if key == BASEMENT else f"{tr('Basement')} {key.rpartition('-')[2]}"
    basement = Storey.new(name=name, height=_BASEMENT_HEIGHT, wall=above.wall, partition=above.partition)
    # The rooms keep the floor that they stood on, unless its U has the soil in it.
    decks = (None if each.soil_in_u else each.deck for each in project.floors.values() if each.storey == at)
    deck = next(decks, above.floor)
    storeys = {key: basement, **project.storeys, at: above.replace(floor=deck)}
    return rebuilt(project, storeys=storeys, rooms=_with_covering(project, at, key, "store")), key


def with_loft(project: Project) -> tuple[Project, str]:
    """Return the project with a cold loft under a gabled roof over all of the top storey, and the new storey's key."""
    at, below = next(reversed(project.storeys.items()))
    key, rooms = (key := free_key("loft", project.storeys)), _with_covering(project, at, key, "loft")
    left, bottom, right, top = plane.bounds(tuple(p for each in outlines_on(project, at).values() for p in each))
    ridge = below.ridge if below.pitch else "x" if right - left >= top - bottom else "y"
    project, roof = with_assumed(project, build_ups.BARE_ROOF)
    loft = Storey.new(name=tr("Loft"), height=0, pitch=below.pitch or _PITCH, ridge=ridge, wall=below.wall, roof=roof)
    return rebuilt(project, storeys=stacked(project, at, key, loft), rooms=rooms), key


def without_storey(project: Project, key: str) -> Project:
    """Return the project without the storey, its rooms, and their windows and doors."""
    gone = set(outlines_on(project, key))
    refuse_if_named(project, gone)
    refuse_if_named(project, [key], "storeys")
    project = without_parts(project, [each for each in placed_parts(project) if each.storey == key])
    storeys = {at: each for at, each in project.storeys.items() if at != key}
    rooms = {at: each for at, each in project.rooms.items() if at not in gone}
    facades = {
        at: each for at, each in project.facades.items() if not each.is_planned or (storeys and each.storey != key)
    }
    return followed(project, rebuilt(project, storeys=storeys, rooms=rooms, facades=facades))


def full_storey(project: Project, key: str | None) -> str | None:
    """Return this storey or else the top one; for a loft, which carries nothing, the one under it."""
    keys = list(project.storeys)
    keys = keys[: keys.index(key) + 1] if key else keys
    return next((each for each in reversed(keys) if project.storeys[each].height), next(reversed(keys), None))


def stacked(project: Project, over: str | None, key: str, storey: Storey) -> dict[str, Storey]:
    """Return the storeys with this one over that, or on top."""
    if over and not project.storeys[over].height:
        raise InputError(tr('"{name}" has no height to build on.', name=project.name_of("storeys", over)))
    items = list(project.storeys.items())
    items.insert(list(project.storeys).index(over) + 1 if over else len(items), (key, storey))
    return dict(items)


def next_name(project: Project, over: str | None) -> str:
    """Return the usual name of a storey over this one or on top, or of the first higher one that is free."""
    keys = list(project.storeys)
    buried = {floor.storey for floor in project.floors.values() if floor.buries_storey}
    first = sum(key not in buried for key in (keys[: keys.index(over) + 1] if over else keys))
    names = map(storey_name, count(first))
    return next(name for name in names if name not in {each.name for each in project.storeys.values()})


def storey_name(level: int) -> str:
    """Return the usual one. The ground floor's level is 0."""
    return tr(_NAMES[level]) if level < len(_NAMES) else tr("Floor {number}", number=level)


def _with_covering(project: Project, model: str, storey: str, kind: RoomKind) -> dict[str, Room]:
    """Return the rooms, with new ones on the storey that cover what the model's do."""
    if not (outlines := outlines_on(project, model)):
        raise InputError(tr('Draw the rooms of "{name}" first.', name=project.name_of("storeys", model)))
    rooms = dict(project.rooms)
    for number, outline in enumerate(footprints(outlines), 1):
        name = tr(KINDS[kind].title) + (f" {number}" if number > 1 else "")
        rooms[free_key(kind, rooms)] = Room.new(name=name, kind=kind, storey=storey, outline=outline)
    return rooms
