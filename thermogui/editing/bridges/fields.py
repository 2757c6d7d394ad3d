"""The setter for the fields of a detail's blocks, airs and probes, with what follows from the new value."""

from typing import Any

from thermogui.base.errors import InputError, Place
from thermogui.base.language import tr
from thermogui.editing.bridges.changes import put_following
from thermogui.editing.bridges.outlines import is_path
from thermogui.model import edit
from thermogui.model.project import Project

NO_FILLING = {"material": None, "conductivity": None, "cavity": None, "name": ""}


def set_item_field(project: Project, place: Place, value: Any) -> Project:
    item, field = edit.get(project, place[:4]), place[4]
    if field == "key":
        # The key "inside" or "outside" may be all that gives the air its side.
        return edit.change(
            project, place[:4], key=value, side=item.side if value in ("inside", "outside") else item.stated_side
        )
    if field in ("material", "cavity") and value:
        return edit.change(project, place[:4], **(NO_FILLING | {str(field): value}))
    if field == "conductivity" and value:
        return edit.change(project, place[:4], conductivity=value, cavity=None)
    if field == "cavity" and item.cavity:
        raise InputError(tr("Choose a material for it, or type its λ."))
    if is_path(item) and field in ("name", "side", "temperature"):
        # The paths of one key are pieces of one air.
        for index, each in enumerate(edit.get(project, place[:3])):
            if is_path(each) and each.key == item.key:
                project = edit.put(project, (*place[:3], index, field), value)
        return project
    return put_following(project, place, value)
