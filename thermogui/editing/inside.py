"""What goes with a change of the project's inside temperature."""

from collections.abc import Collection
from typing import TypeVar

from thermogui.base.language import tr
from thermogui.model.project import Project
from thermogui.model.schema.record import Record

R = TypeVar("R", bound=Record)


def with_neighbours_following(before: Project, after: Project) -> tuple[Project, str]:
    """Return `after` with the neighbours that were as warm as their rooms still so, and what to say of the edit.

    A surface through which no heat passes has its room's temperature typed beyond it.
    """
    old, new = before.conditions.inside, after.conditions.inside
    if old == new:
        return after, ""
    heated = [key for key, room in after.rooms.items() if room.heated and key in before.rooms]
    moving = {key for key in heated if (before.inside_temperature(key), after.inside_temperature(key)) == (old, new)}
    count = 0

    def moved(record: R, earlier: Record | None, field: str) -> R:
        nonlocal count
        if not getattr(record, field) == getattr(earlier, field, None) == old:
            return record
        count += 1
        return record.replace(**{field: new})

    def is_moving(rooms: Collection[str]) -> bool:
        return not rooms or not moving.isdisjoint(rooms)

    facades = {
        key: moved(facade, before.facades.get(key), "beyond_temperature") if is_moving(facade.rooms) else facade
        for key, facade in after.facades.items()
    }
    rooms = dict(after.rooms)
    for key in moving:
        room, earlier = rooms[key], before.rooms[key]
        areas = {
            name: moved(area, earlier.surfaces.get(name), "beyond_temperature") for name, area in room.surfaces.items()
        }
        rooms[key] = moved(room, earlier, "temperature_below").replace(surfaces=areas)
    said = []
    if count:
        after = after.replace(rooms=rooms, facades=facades)
        said.append(tr("Neighbours that were as warm as their rooms follow them: {count}.", count=count))
    if own := sum(after.rooms[key].own_temperature is not None for key in heated):
        said.append(tr("Rooms that keep their own temperature: {count} of {all}.", count=own, all=len(heated)))
    return after, " ".join(said)
