"""Façades: the canvas, and their total."""

from thermogui.analysis.building.house import facade_result
from thermogui.base.language import mark, tr
from thermogui.editing.facades import with_facade
from thermogui.gui.design.controls import front_window
from thermogui.gui.features.declarations import Command, Deletion, Group, add_entry
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editor import Editor
from thermogui.model.project import Project
from thermogui.presentation.drawing.sketch import Sketch
from thermogui.units import quantities as q
from thermogui.units.display import show


def _editor(document: Document) -> Editor:
    from thermogui.gui.features.facades.facade_editor import FacadeEditor

    return FacadeEditor(document)


def _totals(document: Document) -> Editor:
    from thermogui.gui.features.facades.totals import Totals

    return Totals(document, add_facade)


def _headline(project: Project, key: str) -> str:
    """A variant's plan may lack one that the design has."""
    return show(facade_result(project, key).loss if key in project.facades else None, q.POWER)


def _thumbnail(project: Project, key: str, sketch: Sketch) -> None:
    from thermogui.presentation.facades.elevation import draw_thumbnail

    draw_thumbnail(project, key, sketch)


def add_facade(document: Document) -> None:
    add_entry("facades", with_facade, document)


def _deletion(project: Project, key: str) -> Deletion:
    facade = project.facades[key]
    if facade.detached or not facade.is_planned:
        return Deletion(mark('Delete the whole façade "{name}"'))
    return Deletion(mark('Clear the parts and settings of "{name}"'), _clear, not facade.is_implied)


def _clear(document: Document) -> None:
    from thermogui.editing.facades import cleared

    name = document.project.name_of("facades", key := str(document.current[1]))
    project, heir = cleared(document.project, key)
    document.apply(tr("Clear {name}", name=name), project, page=("facades", heir) if heir else ("facades",), select=())
    document.said.emit(tr('"{name}" is bare again; only the plan can remove it. Undo brings the rest back.', name=name))


def _trace(document: Document) -> None:
    """Behind the façade or the storey in view, or else behind a new façade."""
    if document.current[0] not in ("facades", "storeys") or len(document.current) == 1:
        add_facade(document)
    editors = window.findChildren(Editor) if (window := front_window()) else []
    for editor in [each for each in editors if each.isVisible()]:
        editor.trace()


GROUPS = (
    Group(
        "facades",
        mark("Façades"),
        "wall",
        editor=_editor,
        page=_totals,
        page_title=mark("All façades"),
        new=(Command("new-facade", mark("Façade"), add_facade, "add", "wall"),),
        headline=_headline,
        thumbnail=_thumbnail,
        deletion=_deletion,
    ),
)
COMMANDS = (Command("trace", mark("Trace a picture…"), _trace, "file", "image-plus-outline"),)
