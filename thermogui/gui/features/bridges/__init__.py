"""Thermal bridges: details from templates or drawn by hand."""

from functools import partial
from typing import Any

from thermogui.base.language import mark, tr
from thermogui.editing.bridges.templates import starting_template
from thermogui.gui.design.controls import button
from thermogui.gui.features.declarations import Command, Group, add_entry
from thermogui.gui.features.gallery import Gallery, Kind
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editor import Editor
from thermogui.model import edit
from thermogui.model.bridges.templates import TEMPLATE_TITLES
from thermogui.model.bridges.templates import Kind as TemplateKind
from thermogui.model.project import Project
from thermogui.presentation.bridges.tables import detail_headline
from thermogui.presentation.drawing.sketch import Sketch

_TEMPLATES: dict[str, tuple[str, str, TemplateKind, dict[str, Any]]] = {
    "corner": (TEMPLATE_TITLES["corner"], "rounded-corner", "corner", {}),
    "inner-corner": (TEMPLATE_TITLES["inner_corner"], "rounded-corner", "inner_corner", {}),
    "floor": (TEMPLATE_TITLES["floor"], "floor-plan", "floor", {}),
    "balcony": (TEMPLATE_TITLES["balcony"], "balcony", "balcony", {}),
    "balcony-break": (mark("Balcony with a break"), "balcony", "balcony", {"break_thickness": 0.08}),
    "plinth": (TEMPLATE_TITLES["plinth"], "home-floor-0", "plinth", {}),
    "eaves": (TEMPLATE_TITLES["eaves"], "home-roof", "eaves", {}),
    "loft": (TEMPLATE_TITLES["loft"], "home-roof", "loft", {}),
    "gable": (TEMPLATE_TITLES["gable"], "home-roof", "gable", {}),
    "verge": (TEMPLATE_TITLES["verge"], "home-roof", "verge", {}),
    "ridge": (TEMPLATE_TITLES["ridge"], "home-roof", "ridge", {}),
    "parapet": (TEMPLATE_TITLES["parapet"], "home-roof", "parapet", {}),
    "sill": (TEMPLATE_TITLES["sill"], "window-closed-variant", "sill", {}),
    "jamb": (TEMPLATE_TITLES["jamb"], "window-closed-variant", "jamb", {}),
    "head": (TEMPLATE_TITLES["head"], "window-closed-variant", "head", {}),
    "reveal": (TEMPLATE_TITLES["reveal"], "window-closed-variant", "reveal", {}),
    "fixing": (TEMPLATE_TITLES["fixing"], "screw-lag", "fixing", {}),
    "wall": (mark("Plain wall, to draw on"), "wall", "wall", {}),
}
_FRAMES = {"wood": mark("Wood frame"), "pvc": mark("PVC frame"), "aluminium": mark("Aluminium frame with a break")}
_FRAME_ICON = "vector-polygon"
_EMPTY = {
    "new-detail": (mark("Empty detail"), "vector-rectangle", 2),
    "new-detail-3d": (mark("Empty detail, in 3D"), "cube-outline", 3),
}


def _editor(document: Document) -> Editor:
    from thermogui.gui.features.bridges.editor import DetailEditor

    return DetailEditor(document)


def _with_template(key: str, project: Project, at_hand: str | None = None) -> tuple[Project, str]:
    title, _, kind, sizes = _TEMPLATES[key]
    project, template = starting_template(project, kind, at_hand)
    name = tr("Detail") if kind == "wall" else tr(title)
    return edit.add(project, ("details",), key, {"name": name, "template": template.replace(**sizes)})


def _add_template(key: str, document: Document) -> None:
    at_hand = str(document.current[-1]) if document.current[0] == "assemblies" else None
    add_entry("details", partial(_with_template, key, at_hand=at_hand), document)


def _with_frame(kind: Any, project: Project) -> tuple[Project, str]:
    from thermogui.editing.bridges.frames import with_generic_frame

    return with_generic_frame(project, kind, tr(_FRAMES[kind]))


def _with_empty(dimensions: int, project: Project) -> tuple[Project, str]:
    """A 3D detail starts with its two airs, which tell it from a 2D one."""
    airs = [
        {"key": key, "from": (start, 0, 0), "to": (start + 0.6, 1, 1)}
        for key, start in (("outside", 0), ("inside", -0.6))
    ]
    fields = {"name": tr("Detail"), "environments": airs if dimensions == 3 else []}
    return edit.add(project, ("details",), "detail", fields)


def _thumbnail(project: Project, key: str, sketch: Sketch) -> None:
    from thermogui.presentation.bridges.pages import detail_thumbnail

    detail_thumbnail(project, key, sketch)


def _gallery(document: Document) -> Editor:
    kinds = [Kind(tr(title), icon, partial(_with_template, key)) for key, (title, icon, _, _) in _TEMPLATES.items()]
    kinds += [Kind(tr(title), _FRAME_ICON, partial(_with_frame, kind)) for kind, title in _FRAMES.items()]
    kinds += [Kind(tr(title), icon, partial(_with_empty, axes)) for title, icon, axes in _EMPTY.values()]
    # The import belongs to a later topic, so it is reached through the window's command.
    take = button(tr("Import a section from DXF…"), _FRAME_ICON, kind="outlined")
    gallery = Gallery(document, GROUPS[0], kinds, take)
    take.clicked.connect(lambda: gallery.command_wanted.emit("import-dxf"))
    return gallery


GROUPS: tuple[Group, ...] = (
    Group(
        "details",
        mark("Thermal bridges"),
        "vector-intersection",
        editor=_editor,
        page=_gallery,
        page_title=mark("New detail…"),
        thumbnail=_thumbnail,
        new=(
            *(
                Command(f"new-detail-{key}", title, partial(_add_template, key), "add", icon)
                for key, (title, icon, _, _) in _TEMPLATES.items()
            ),
            *(
                Command(
                    f"new-frame-{kind}",
                    title,
                    partial(add_entry, "details", partial(_with_frame, kind)),
                    "add",
                    _FRAME_ICON,
                )
                for kind, title in _FRAMES.items()
            ),
            *(
                Command(key, title, partial(add_entry, "details", partial(_with_empty, axes)), "add", icon)
                for key, (title, icon, axes) in _EMPTY.items()
            ),
        ),
        headline=detail_headline,
        hint=mark(
            "A detail is solved in 2D or 3D for its ψ or χ and its coldest point. "
            "A template is built from the project's assemblies, and follows them."
        ),
    ),
)
COMMANDS: tuple[Command, ...] = ()
