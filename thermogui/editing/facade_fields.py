"""Setters for the fields of a façade's parts and bridges, with what follows from the new value."""

from typing import Any

from thermogui.analysis.bridges.details import bridge_value
from thermogui.base.errors import InputError, Place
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
