"""Glazing units, and the windows and doors that hold them."""

from functools import partial

from thermogui.analysis.constructions import transmission
from thermogui.analysis.glazing.windows import rated_size
from thermogui.base.language import mark, tr
from thermogui.gui.features.declarations import Command, Group, add_entry
from thermogui.gui.features.gallery import Gallery, Kind
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editor import Editor
from thermogui.library import built_in
from thermogui.library.copying import bring_construction
from thermogui.model import edit
from thermogui.model.project import Project
from thermogui.presentation.drawing.sketch import Sketch
from thermogui.units import quantities as q
from thermogui.units.display import show


def _glazing_editor(document: Document) -> Editor:
    from thermogui.gui.features.glazing.glazing_editor import GlazingEditor

    return GlazingEditor(document)


def _window_editor(document: Document) -> Editor:
    from thermogui.gui.features.glazing.window_editor import WindowEditor

    return WindowEditor(document)


def _with_ready(model: str, name: str, project: Project) -> tuple[Project, str]:
    """Return the project with a new entry that starts as one of the library's, and its key."""
    table = built_in.constructions()[model].table
    brought, key = bring_construction(project, model)
    record = brought.table(table)[key].replace(name=name)
    if key in project.table(table):
        return edit.add(brought, (table,), key, record)
    return edit.put(brought, (table, key), record), key


def _add(model: str, name: str, document: Document) -> None:
    add_entry(built_in.constructions()[model].table, partial(_with_ready, model, tr(name)), document)


def _thumbnail(project: Project, key: str, sketch: Sketch) -> None:
    from thermogui.presentation.glazing.pages import glazing_thumbnail, window_thumbnail

    (window_thumbnail if key in project.windows else glazing_thumbnail)(project, key, sketch)


def _gallery(group: int, document: Document) -> Editor:
    own = GROUPS[group]
    ready = (entry for entry in built_in.constructions().values() if entry.table == own.key)
    return Gallery(
        document,
        own,
        [Kind(each.name, own.icon, partial(_with_ready, each.key, each.name), has_figure=True) for each in ready],
    )


def _headline(project: Project, key: str) -> str:
    return "U " + show(transmission(project, key, rated_size(project, key)).u, q.U_VALUE)


GROUPS: tuple[Group, ...] = (
    Group(
        "windows",
        mark("Windows and doors"),
        "window-closed-variant",
        editor=_window_editor,
        page=partial(_gallery, 0),
        page_title=mark("New window or door…"),
        thumbnail=_thumbnail,
        new=(
            Command(
                "new-window",
                mark("Window type"),
                partial(_add, "pvc-double", mark("New window")),
                "add",
                "window-closed-variant",
            ),
            Command("new-door", mark("Door type"), partial(_add, "insulated-door", mark("New door")), "add", "door"),
        ),
        headline=_headline,
        hint=mark(
            "A type of window or door: its frame and what fills it. On a façade, each gets the U of its own size."
        ),
    ),
    Group(
        "glazings",
        mark("Glazing"),
        "view-week-outline",
        editor=_glazing_editor,
        page=partial(_gallery, 1),
        page_title=mark("New glazing…"),
        thumbnail=_thumbnail,
        new=(
            Command(
                "new-glazing",
                mark("Glazing"),
                partial(_add, "double-low-e-argon", mark("New glazing")),
                "add",
                "view-week-outline",
            ),
        ),
        headline=_headline,
        hint=mark("A unit of one to four panes, with its coatings and gas."),
    ),
)
COMMANDS: tuple[Command, ...] = ()
