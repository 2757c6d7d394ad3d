"""What a feature tells the window: its groups of pages, and its commands.

A feature is a package with GROUPS and COMMANDS, named by a workspace in `shell/catalogue.py`. It imports its editors
inside functions, so that they load on first use.
"""

from collections.abc import Callable, Sequence
from typing import Literal

from thermogui.base.frozen import Frozen
from thermogui.base.language import mark, tr
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editor import Editor
from thermogui.model.project import Project
from thermogui.presentation.drawing.sketch import Sketch


class Command(Frozen):
    key: str
    title: str
    """Marked for translation."""
    run: Callable[[Document], object]
    """An InputError from it is shown to the user. Parent dialogs on front_window()."""
    menu: Literal["file", "edit", "view", "add", "library", "help"] | None = "add"
    """None for a command that only a page offers."""
    icon: str = ""
    """A Material Design icon, such as "wall"."""
    shortcut: str = ""
    toolbar: bool = False
    enabled: Callable[[Document], bool] | None = None


class Deletion(Frozen):
    """What Delete and Cut do to a whole entry."""

    title: str = mark('Delete "{name}"')
    run: Callable[[Document], None] | None = None
    """In place of removing it."""
    enabled: bool = True


class Group(Frozen):
    """A part of a workspace: a table of the project with its entries, or a single page."""

    key: str
    """The project's table, or else any name for the page."""
    title: str
    icon: str
    editor: Callable[[Document], Editor] | None = None
    """For an entry of the table. The window duplicates, renames and deletes entries itself."""
    page: Callable[[Document], Editor] | None = None
    """The group's own page. An empty table without one says what it is for, with buttons for `new`."""
    page_title: str = mark("Overview")
    """What the list calls a table's own page."""
    new: Sequence[Command] = ()
    """Ways to add an entry. They join the list's + and the Add menu; do not repeat them in COMMANDS."""
    headline: Callable[[Project, str], str] = lambda project, key: ""
    """The figure beside an entry, such as "412 W". It must be quick, and may raise InputError."""
    thumbnail: Callable[[Project, str, Sketch], None] | None = None
    """Draws an entry on a sketch of about 56 × 40 pixels, without text. It must be quick, and may raise InputError."""
    deletion: Callable[[Project, str], Deletion] = lambda project, key: Deletion()
    hint: str = ""
    """What such an entry is for; shown while the table is empty."""


Adding = Callable[[Project], tuple[Project, str]]
"""Returns the project with a new entry, and its key."""


def add_entry(table: str, add: Adding, document: Document) -> None:
    """Add an entry, and open it."""
    project, key = add(document.project)
    document.apply(tr("Add {name}", name=project.name_of(table, key)), project, page=(table, key))
