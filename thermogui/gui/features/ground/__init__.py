"""Ground floors and basements."""

from thermogui.analysis.building.house import floor_result
from thermogui.base.language import mark
from thermogui.gui.features.declarations import Command, Group, add_entry
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editor import Editor
from thermogui.presentation.floor_section import floor_thumbnail
from thermogui.units import quantities as q
from thermogui.units.display import show


def _floor_editor(document: Document) -> Editor:
    from thermogui.gui.features.ground.editor import FloorEditor

    return FloorEditor(document)


def _add(document: Document) -> None:
    from thermogui.editing.ground import with_ground_floor

    add_entry("floors", with_ground_floor, document)


GROUPS = (
    Group(
        "floors",
        mark("Ground floors"),
        "home-floor-0",
        editor=_floor_editor,
        new=(Command("new-floor", mark("Ground floor or basement"), _add, "add", "home-floor-0"),),
        headline=lambda project, key: show(floor_result(project, key).loss, q.POWER),
        thumbnail=floor_thumbnail,
        hint=mark("A slab, a suspended floor or a basement, with the soil around it."),
    ),
)
COMMANDS: tuple[Command, ...] = ()
