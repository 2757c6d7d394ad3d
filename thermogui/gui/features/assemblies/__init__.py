"""Assemblies with their layer editor, and the materials that the project holds."""

from functools import partial

from thermogui.analysis.assemblies.resistance import assembly_result
from thermogui.base.language import mark, tr
from thermogui.editing.assemblies import with_empty_assembly
from thermogui.gui.features.declarations import Command, Group, add_entry
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editor import Editor
from thermogui.gui.widgets.library.browser import pick
from thermogui.library.copying import bring_construction
from thermogui.library.entries import ConstructionEntry
from thermogui.model import edit
from thermogui.model.project import Project
from thermogui.physics.assemblies.surfaces import HeatFlow
from thermogui.presentation.assemblies.materials import sd_text
from thermogui.presentation.drawing.sketch import Sketch
from thermogui.units import quantities as q
from thermogui.units.display import show


def _assembly_editor(document: Document) -> Editor:
    from thermogui.gui.features.assemblies.layer_editor import LayerEditor

    return LayerEditor(document)


def _material_editor(document: Document) -> Editor:
    from thermogui.gui.features.assemblies.material_editor import MaterialEditor

    return MaterialEditor(document)


def _add_empty(heat_flow: HeatFlow, document: Document) -> None:
    add_entry("assemblies", partial(with_empty_assembly, heat_flow=heat_flow), document)


def _add_material(document: Document) -> None:
    name = tr("New material")
    fields = {"name": name, "conductivity": 0.04}
    add_entry("materials", lambda project: edit.add(project, ("materials",), name, fields), document)


def _add_ready(document: Document) -> None:
    if entry := pick(ConstructionEntry):
        add_entry(entry.table, partial(bring_construction, entry=entry), document)


def _draw_assembly(project: Project, key: str, sketch: Sketch) -> None:
    from thermogui.presentation.assemblies.section import draw_thumbnail

    draw_thumbnail(assembly_result(project, key), sketch)


def _draw_material(project: Project, key: str, sketch: Sketch) -> None:
    from thermogui.presentation.assemblies.section import draw_sample

    draw_sample(project.materials[key], sketch)


def _key_figure(project: Project, key: str) -> str:
    material = project.materials[key]
    if material.conductivity:
        return f"λ {show(material.conductivity, q.CONDUCTIVITY)}"
    return "" if material.sd is None else sd_text(material.sd)


GROUPS = (
    Group(
        "assemblies",
        mark("Assemblies"),
        "layers-outline",
        editor=_assembly_editor,
        new=(
            Command("new-assembly", mark("Wall build-up"), partial(_add_empty, "horizontal"), "add", "layers-plus"),
            Command("new-roof-assembly", mark("Roof build-up"), partial(_add_empty, "up"), "add", "home-roof"),
            Command(
                "new-floor-assembly", mark("Floor build-up"), partial(_add_empty, "down"), "add", "land-rows-horizontal"
            ),
            Command("ready-assembly", mark("Ready build-up…"), _add_ready, "add", "bookshelf"),
        ),
        headline=lambda project, key: "U " + show(assembly_result(project, key).u, q.U_VALUE),
        thumbnail=_draw_assembly,
        hint=mark("An assembly is a wall, roof, floor or door, built of layers from inside to outside."),
    ),
    Group(
        "materials",
        mark("Materials"),
        "texture-box",
        editor=_material_editor,
        new=(Command("new-material", mark("Material"), _add_material, "add", "texture-box"),),
        headline=_key_figure,
        thumbnail=_draw_material,
        hint=mark(
            "The project keeps its own copy of each material that it uses. Changing one here leaves the library alone."
        ),
    ),
)
COMMANDS: tuple[Command, ...] = ()
