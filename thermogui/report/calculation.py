"""The sections of the calculation file, which has all that a checker needs."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from thermogui.analysis.variants.parts import variant_glass
from thermogui.model.project import Project
from thermogui.presentation.blocks import Block, Chart
from thermogui.presentation.bridges.pages import detail_section
from thermogui.presentation.building.pages import building_section, room_section
from thermogui.presentation.calculators.pages import calculation_section
from thermogui.presentation.checks.pages import moisture_section
from thermogui.presentation.networks.pages import network_section
from thermogui.presentation.plans.pages import plan_tables
from thermogui.presentation.plans.solid_pictures import house_diagrams
from thermogui.presentation.retrofit.pages import retrofit_section
from thermogui.presentation.variants.glazing_study import study_section
from thermogui.presentation.variants.pages import variant_section
from thermogui.report.closing import closing_blocks
from thermogui.report.constructions import construction_section
from thermogui.report.drawings import plan_parts
from thermogui.report.facades import facade_section
from thermogui.report.inputs import input_parts
from thermogui.report.layout import Part
from thermogui.report.selection import printed_constructions


def _plan(project: Project) -> list[Part]:
    return [*plan_parts(project, every=True), *plan_tables(project)]


def _building(project: Project) -> list[Block]:
    views = [*house_diagrams(project), *house_diagrams(project, from_behind=True)]
    return [*(replace(each, height=200) for each in views), *building_section(project)]


def _checks(project: Project) -> list[Block]:
    """Without what only stands in for glass in a variant. Its charts have room enough at a lower height."""
    glass = variant_glass(project)
    keys = [key for key in printed_constructions(project) if key in project.assemblies and key not in glass]
    return [
        replace(block, height=190) if isinstance(block, Chart) else block for block in moisture_section(project, keys)
    ]


SECTIONS: dict[str, Callable[[Project], Sequence[Part]]] = {
    "facades": facade_section,
    "plan": _plan,
    "constructions": construction_section,
    "checks": _checks,
    "details": detail_section,
    "building": _building,
    "schedule": room_section,
    "variants": variant_section,
    "glazing": study_section,
    "upgrades": retrofit_section,
    "networks": network_section,
    "calculations": calculation_section,
    "assumptions": closing_blocks,
    "inputs": input_parts,
}
"""Each is empty where the project has nothing for it."""
