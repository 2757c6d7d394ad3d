"""Edits of the fields of a façade, its parts and its bridges, with what follows from the new value."""

from collections.abc import Iterable
from typing import Any

from thermogui.analysis.bridges.details import bridge_value
from thermogui.base.errors import InputError, Place
from thermogui.editing.facades import with_tilted
from thermogui.model import edit
from thermogui.model.project import Project


def set_bridge_field(project: Project, place: Place, value: Any) -> Project:
    bridge = edit.get(project, place[:-1])
    extent = edit.get(project, place[:2]).extent_of(bridge)
    if place[-1] in ("full_width", "edges"):
        ruled = {"full_width": False, "edges": None, str(place[-1]): value}
        return edit.change(project, place[:-1], **ruled, length=None if value else extent)
    if place[-1] != "detail":
        return edit.put(project, place, value)
    try:
        typed = None if value else round(bridge_value(project, bridge), 4)
    except InputError:
        typed = 0
    count = extent if bridge.is_point else None
    return edit.change(project, place[:-1], detail=value, count=count, **{bridge.value_field: typed})


def with_construction(project: Project, places: Iterable[Place], key: str) -> Project:
    """Return the project with these façades or parts built of `key`. A roof gets its like for the roof's tilt."""
    for place in places:
        facade = project.facades[str(place[1])]
        project, suited = with_tilted(project, key, facade.tilt) if facade.is_roof else (project, key)
        project = edit.put(project, (*place, "construction" if place[2:] else "assembly"), suited)
    return project
