"""Ground floors and basements."""

from thermogui.base.language import mark
from thermogui.gui.features.declarations import Command, Group, add_entry
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editor import Editor
from thermogui.model.project import Project
from thermogui.presentation.floor_section import floor_thumbnail


def _floor_editor(document: Document) -> Editor:
    from thermogui.gui.features.ground.editor import FloorEditor

    return FloorEditor(document)


def _headline(project: Project, key: str) -> str:
    from thermogui.presentation.ground import floor_headline

    return floor_headline(project, key)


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
        headline=_headline,
        thumbnail=floor_thumbnail,
        hint=mark("A slab, a suspended floor or a basement, with the soil around it."),
    ),
)
COMMANDS: tuple[Command, ...] = ()
