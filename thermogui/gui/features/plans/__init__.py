"""The plan: storeys, and the rooms drawn on them."""

from thermogui.base.language import mark
from thermogui.gui.features.declarations import Command, Group, add_entry
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editor import Editor
from thermogui.model.project import Project
from thermogui.presentation.drawing.sketch import Sketch


def _editor(document: Document) -> Editor:
    from thermogui.gui.features.plans.editor import PlanEditor

    return PlanEditor(document)


def _headline(project: Project, key: str) -> str:
    from thermogui.presentation.plans.pages import storey_headline

    return storey_headline(project, key)


def _thumbnail(project: Project, key: str, sketch: Sketch) -> None:
    from thermogui.presentation.plans.floor_plan import FloorPlan

    FloorPlan(project, key).draw_small(sketch)


def draw_plan(document: Document) -> None:
    """Open the plan, which begins with a storey if it has none."""
    if key := next(iter(document.project.storeys), None):
        document.show(("storeys", key))
    else:
        add_storey(document)


def add_storey(document: Document) -> None:
    """Over the one in view, or else on top."""
    from thermogui.editing.plans.storeys import with_storey

    in_view = str(document.current[1]) if document.current[0] == "storeys" and len(document.current) == 2 else None
    add_entry("storeys", lambda project: with_storey(project, in_view), document)


def add_basement(document: Document) -> None:
    from thermogui.editing.plans.storeys import with_basement

    add_entry("storeys", with_basement, document)


def add_loft(document: Document) -> None:
    from thermogui.editing.plans.storeys import with_loft

    add_entry("storeys", with_loft, document)


def can_take_basement(document: Document) -> bool:
    project = document.project
    return project.has_plan and next(iter(project.storeys)) in project.shell.storey_of.values()


def can_take_loft(document: Document) -> bool:
    project, top = document.project, next(reversed(document.project.storeys), "")
    return project.has_plan and top in project.shell.storey_of.values() and project.storeys[top].height > 0


GROUPS = (
    Group(
        "storeys",
        mark("Plan"),
        "floor-plan",
        editor=_editor,
        new=(Command("new-storey", mark("Storey"), add_storey, "add", "layers-plus"),),
        headline=_headline,
        thumbnail=_thumbnail,
        hint=mark("Draw the rooms of each storey. Their walls, floors, roofs and loads follow from the plan."),
    ),
)
COMMANDS = (
    Command("draw-plan", mark("Draw a plan"), draw_plan, None, "floor-plan"),
    Command("new-basement", mark("Basement"), add_basement, "add", "home-floor-b", enabled=can_take_basement),
    Command("new-loft", mark("Loft"), add_loft, "add", "home-roof", enabled=can_take_loft),
)
