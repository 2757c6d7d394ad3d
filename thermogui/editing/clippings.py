"""Copies that travel between projects, with all that they need."""

import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import TypeVar, cast

from thermogui.analysis.building.house import room_temperature
from thermogui.base.errors import InputError, Place
from thermogui.base.frozen import Frozen
from thermogui.base.language import mark, tr
from thermogui.editing.facades import with_items
from thermogui.library.copying import bring_from, bring_named
from thermogui.model import edit
from thermogui.model.boundary import Boundary
from thermogui.model.building.rooms import Room
from thermogui.model.facades.arranging import as_lone, moved
from thermogui.model.facades.facade import Facade, FacadeBridge, Part
from thermogui.model.ground import Floor
from thermogui.model.project import Project
from thermogui.model.references import Reference, entry_set_by, references, references_in
from thermogui.model.schema.record import Record
from thermogui.model.schema.table import Table
from thermogui.model.variants.variant import Variant

R = TypeVar("R", bound=Record)


class Clipping(Frozen):
    items: Sequence[Record]
    source: Project
    """Only what the items name. Its rooms are bare, with their names and temperatures."""
    place: tuple[str, ...] = ()
    """The table and the key of a whole entry."""

    def to_bytes(self) -> bytes:
        items = [(type(item).__name__, item.to_data()) for item in self.items]
        return json.dumps({"items": items, "source": self.source.to_data(), "place": self.place}).encode()


def standalone(record: R) -> R:
    """Return it as a copy can be: a wall or roof of the plan as a lone façade."""
    return cast(R, as_lone(record)) if isinstance(record, Facade) else record


def clip(project: Project, items: Sequence[Record], place: tuple[str, ...] = ()) -> Clipping:
    tables: dict[str, dict[str, Record]] = {}
    items = [standalone(item) for item in items]
    waiting = list(items)
    for record in waiting:
        named = [(each.target, each.key) for each in (*references_in(record), *_set_to(record, project))]
        for target, key in (*named, *_set_by(record, project)):
            table = project.construction_table(key) if target == "constructions" else target
            if key not in tables.setdefault(table, {}):
                tables[table][key] = (
                    _bare_room(project, key) if table == "rooms" else standalone(project.table(table)[key])
                )
                waiting.append(tables[table][key])
    return Clipping(items, Project.new(**tables), place)


def read_clipping(content: bytes) -> Clipping:
    """Raises InputError for anything but a clipping of this release."""
    kinds = {kind.__name__: kind for kind in _kinds_of(Record)}
    try:
        data = json.loads(content)
        items = [kinds[kind].read(item) for kind, item in data["items"]]
        source, place = Project.read(data["source"]), tuple(map(str, data["place"]))
        for found in (*references(source), *(found for item in items for found in references_in(item))):
            source.table(found.target)[found.key]
    except (ValueError, LookupError, TypeError, RecursionError):
        raise InputError(tr("What is on the clipboard cannot be pasted here.")) from None
    return Clipping(items, source, place)


def onto_wall(project: Project, clipping: Clipping, page: Place) -> tuple[Project, list[Place]] | None:
    """Return the project with a clipped façade's parts and bridges on the plan's wall at `page`, and their places.

    None if there are no parts, if they are that wall's own, or if it has no room for them.
    """
    wall, copied = edit.get(project, page), clipping.items[0]
    if not (isinstance(wall, Facade) and wall.is_planned and isinstance(copied, Facade) and copied.parts):
        return None
    if as_lone(wall).parts == copied.parts:
        return None
    shift = wall.bounds[0] - copied.bounds[0], wall.bounds[1] - copied.bounds[1]
    items: list[Part | FacadeBridge] = [
        *(moved(part, *shift) for part in copied.parts.values()),
        *copied.bridges.values(),
    ]
    for index, item in enumerate(items):
        project, items[index] = with_needs(project, clipping.source, item)
    with suppress(InputError):
        return with_items(project, str(page[1]), items)
    return None


def with_entry(project: Project, clipping: Clipping) -> tuple[Project, Place]:
    """Return the project with the clipped entry as a new one, and its place."""
    (table, key), (entry,) = clipping.place, clipping.items
    project, entry = with_needs(project, clipping.source, entry)
    name, taken = getattr(entry, "name", "") or key, {each.name or at for at, each in project.table(table).items()}
    if name in taken:
        entry = entry.replace(name=tr("{name} (copy)", name=name))
    project, key = edit.add(project, (table,), key, entry)
    return project, (table, key)


def with_needs(project: Project, source: Project, record: R) -> tuple[Project, R]:
    """Return the project with what the record names, and the record with its keys there.

    No room comes along, since its air would count. One that the project lacks gives way to its temperature.
    """
    for table, key in _set_by(record, source):
        if key not in project.table(table) or project.name_of(table, key) != source.name_of(table, key):
            reason = mark('This variant sets values of "{name}", which this project lacks. Paste that first.')
            raise InputError(tr(reason, name=source.name_of(table, key)))
    for found in _set_to(record, project):
        if found.target != "rooms" and found.key in source.table(found.target):
            project, key = bring_from(project, source, found.target, found.key)
            record = edit.put(record, found.place[2:], key)
    strangers = {
        key: room.own_temperature
        for key, room in source.rooms.items()
        if key not in project.rooms or project.rooms[key].name != room.name
    }
    return bring_named(project, source, _without_rooms(record, strangers))


def _set_by(record: Record, project: Project) -> Iterator[tuple[str, str]]:
    """Yield the table and the key of each entry that a variant sets values in."""
    for path in record.settings if isinstance(record, Variant) else ():
        if (entry := entry_set_by(project, path)) and edit.get(project, entry) is not None:
            yield entry


def _set_to(record: Record, project: Project) -> list[Reference]:
    """Return what the values of a variant's settings name, such as a wall's new build-up."""
    if not isinstance(record, Variant):
        return []
    found = references(project.model_copy(update={"variants": Table({"": record})}))
    settings = (each for each in found if each.place[:3] == ("variants", "", "settings"))
    return [each for each in settings if record.settings[str(each.place[3])] == each.key]


def _without_rooms(record: R, temperatures: Mapping[str, float | None]) -> R:
    changes: dict[str, object] = {}
    if isinstance(record, Boundary) and record.beyond_room in temperatures:
        changes |= {"beyond_room": None, "beyond_temperature": temperatures[str(record.beyond_room)]}
    if isinstance(record, Facade | Floor) and record.room in temperatures:
        changes["room"] = None
    if isinstance(record, Floor):
        changes["shares"] = [share for share in record.shares if share.room not in temperatures]
    if isinstance(record, Room):
        changes["surfaces"] = {key: _without_rooms(area, temperatures) for key, area in record.surfaces.items()}
    return record.replace(**changes) if changes else record


def _bare_room(project: Project, key: str) -> Room:
    temperature = project.inside_temperature(key)
    with suppress(InputError):
        temperature = round(room_temperature(project, key), 1)
    return Room.new(name=project.rooms[key].name, temperature=temperature)


def _kinds_of(kind: type[Record]) -> Iterator[type[Record]]:
    for each in kind.__subclasses__():
        yield each
        yield from _kinds_of(each)
