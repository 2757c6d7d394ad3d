"""A material's page: how it is drawn, and the layers that are made of it."""

from collections.abc import Iterator
from functools import partial

from thermogui.analysis.assemblies.layers import analyse_layer
from thermogui.base.language import tr
from thermogui.library.families import family_of
from thermogui.model.assemblies.materials import Material
from thermogui.model.project import Project
from thermogui.presentation.assemblies.bridges import kind_word
from thermogui.presentation.blocks import Block, Diagram
from thermogui.presentation.drawing.scales import BODY, MARGIN
from thermogui.presentation.drawing.sketch import Sketch
from thermogui.presentation.tables import Cell, Column, Note, Sheet
from thermogui.units import quantities as q
from thermogui.units.display import plain, show
from thermogui.units.quantity import system
from thermogui.units.vapour import perms

_SAMPLE_WIDTH, _SAMPLE_HEIGHT = 168, 100


def material_blocks(project: Project, key: str) -> list[Block]:
    material = project.materials[key]
    sample = Diagram(tr("In section"), partial(_draw, material), _SAMPLE_HEIGHT, _SAMPLE_HEIGHT)
    columns = Column(tr("Assembly")), Column(tr("As")), Column(tr("Thickness"), q.THICKNESS), Column("R", q.R_VALUE)
    rows = list(_uses(project, key))
    uses = Sheet(tr("Where it is used"), columns, rows) if rows else Note(tr("No layer is made of it."))
    source = [Note(tr("Source: {source}.", source=tr(material.source)))] if material.source else []
    return [sample, uses, *source]


def sd_text(sd: float | None) -> str:
    """Return "sd 2 m". A US designer knows a membrane by its permeance, which then stands beside it."""
    text = f"sd {show(sd, q.SD)}"
    return f"{text} ({permeance_text(sd)})" if sd is not None and system.get() == "ip" else text


def permeance_text(sd: float) -> str:
    return f"{plain(perms(sd), 2)} perm"


def _uses(project: Project, key: str) -> Iterator[list[Cell]]:
    for owner, assembly in project.assemblies.items():
        name = project.name_of("assemblies", owner)
        for number, layer in enumerate(assembly.layers, 1):
            result = analyse_layer(layer, assembly, project.materials, 0.5)
            thickness = result.thickness or None
            if layer.material == key:
                yield [name, tr("layer {number}", number=number), thickness, result.stage.resistance]
            for each in result.bridges:
                if each.bridge.material == key:
                    yield [name, kind_word(each.kind), thickness, each.resistance]


def _draw(material: Material, sketch: Sketch) -> None:
    family, left = family_of(material), _SAMPLE_WIDTH + 2 * MARGIN
    sketch.box(1, 1, _SAMPLE_WIDTH, _SAMPLE_HEIGHT - 2, family.colour, sketch.palette.muted, 0.6, hatch=family.hatch)
    sketch.text(left, 14, family.name, size=BODY, align="left", bold=True)
    if material.conductivity:
        text = tr(
            "{thickness} of it has an R of {resistance}.",
            thickness=show(family.thickness, q.THICKNESS),
            resistance=show(family.thickness / material.conductivity, q.R_VALUE),
        )
        sketch.text(left, 36, text, size=BODY, align="left")
