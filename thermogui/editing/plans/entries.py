"""What the window's cut, copy, paste, duplicate and delete do to an entry that belongs to the plan."""

from typing import NamedTuple

from thermogui.base.errors import Place
from thermogui.base.language import tr
from thermogui.editing.clippings import Clipping, clip, standalone, with_entry
from thermogui.editing.ground import off_the_plan
from thermogui.editing.plans import copies
from thermogui.editing.plans.copies import Excerpt
from thermogui.editing.plans.rooms import without_rooms
from thermogui.editing.plans.storeys import without_storey
from thermogui.model import edit
from thermogui.model.ground import Floor
from thermogui.model.project import Project
from thermogui.model.schema.record import Record


class Pasted(NamedTuple):
    project: Project
    page: Place
    selection: tuple[Place, ...] = ()
    lost: int = 0
    """The count of windows and doors that found no wall."""


def storey_of(project: Project, place: Place) -> str | None:
    """Return the storey that this entry is, or that it is a room of."""
    if len(place) < 2 or place[0] not in ("storeys", "rooms"):
        return None
    return str(place[1]) if place[0] == "storeys" else project.rooms[str(place[1])].storey


def clipped(project: Project, place: Place) -> Clipping:
    """Return a copy of any entry. That of a plan's ground floor has its sizes typed."""
    (table, key), entry = map(str, place), edit.get(project, place)
    return clip(project, [_excerpt(project, place) or _with_typed_sizes(entry)], (table, key))


def pasted(project: Project, clipping: Clipping, page: Place) -> Pasted:
    """Rooms land on the storey in view, or else on the lowest; a storey over the one in view, or else on top."""
    if isinstance(copy := clipping.items[0], Excerpt):
        return _with_excerpt(project, clipping.source, copy, storey_of(project, page))
    return Pasted(*with_entry(project, clipping))


def duplicated(project: Project, place: Place) -> Pasted:
    if copy := _excerpt(project, place):
        return _with_excerpt(project, project, copy, storey_of(project, place))
    (table, key), entry = map(str, place), standalone(_with_typed_sizes(edit.get(project, place)))
    name = tr("{name} (copy)", name=project.name_of(table, key))
    project, key = edit.add(project, (table,), key, entry.replace(name=name))
    return Pasted(project, (table, key))


def without_entry(project: Project, place: Place, *, is_copied: bool) -> Project:
    """The windows of a room stay, flagged, unless a copy holds them. Raises InputError."""
    if place[0] == "storeys":
        return without_storey(project, str(place[1]))
    return (copies.without_whole_rooms if is_copied else without_rooms)(project, [str(place[1])])


def with_rooms(project: Project, source: Project, copy: Excerpt, storey: str) -> Pasted:
    project, keys, lost = copies.with_rooms_of(project, source, copy, storey)
    return Pasted(project, ("storeys", storey), tuple(("rooms", key) for key in keys), lost)


def _with_excerpt(project: Project, source: Project, copy: Excerpt, storey: str | None) -> Pasted:
    if project.storeys and not copy.is_whole:
        return with_rooms(project, source, copy, storey or next(iter(project.storeys)))
    project, key, lost = copies.with_storey_of(project, source, copy, storey)
    return Pasted(project, ("storeys", key), (), lost)


def _excerpt(project: Project, place: Place) -> Excerpt | None:
    storey = storey_of(project, place)
    return copies.excerpt(project, storey, [str(place[1])] if place[0] == "rooms" else None) if storey else None


def _with_typed_sizes(entry: Record) -> Record:
    return off_the_plan(entry) if isinstance(entry, Floor) and entry.storey and entry.area else entry
