"""Edits of ground floors."""

from typing import Any

from thermogui.analysis.ground.coefficients import lining_of
from thermogui.base.errors import Place
from thermogui.base.language import tr
from thermogui.model import edit
from thermogui.model.ground import Floor
from thermogui.model.project import Project

_USUAL_SIZES = {"area": 80, "perimeter": 36}


def with_ground_floor(project: Project) -> tuple[Project, str]:
    """Return the project with a new floor, and its key. In a plan it lies under the lowest storey that has rooms."""
    name = tr("Ground floor")
    used = {room.storey for room in project.rooms.values()}
    storey = next((key for key in project.storeys if key in used), None)
    return edit.add(project, ("floors",), name, {"name": name, **({"storey": storey} if storey else _USUAL_SIZES)})


def set_floor_field(project: Project, place: Place, value: Any) -> Project:
    """As `edit.put`, but a floor drops what no longer applies. One that leaves the plan keeps its sizes."""
    owner, field = place[:-1], place[-1]
    floor = edit.get(project, owner)
    if field == "kind":
        return edit.put(project, owner, floor.as_kind(value))
    if field == "method":
        return edit.change(project, owner, method=value, high_water=False)
    if field != "storey" or value == floor.storey:
        return edit.put(project, place, value)
    leaving = {key: room.replace(ground=None) for key, room in project.rooms.items() if room.ground == owner[1]}
    changes: dict[str, Any]
    if value:
        changes = {"area": None, "perimeter": None, "wall_thickness": None, "room": None, "shares": ()}
    elif floor.area:
        changes = {"shares": [{"room": room, "area": part * floor.area} for room, part in floor.fractions.items()]}
        floor = off_the_plan(floor)
    else:
        changes = dict(_USUAL_SIZES)
    moved = floor.replace(storey=value, footprint=None, **changes)
    return project.replace(rooms={**project.rooms, **leaving}, floors={**project.floors, str(owner[1]): moved})


def off_the_plan(floor: Floor) -> Floor:
    """Return it with what the plan gave it typed: its sizes, and the build-up of a basement's walls."""
    sizes = {"typed_area": floor.area, "typed_perimeter": floor.perimeter, "typed_wall_thickness": floor.wall_thickness}
    return floor.replace(storey=None, footprint=None, wall_assembly=lining_of(floor), **sizes)


def with_room_on(project: Project, floor: str, room: str) -> Project:
    """Return the project with this room of the plan standing on this floor."""
    return edit.change(project, ("rooms", room), ground=floor, temperature_below=None, over_air=False)
