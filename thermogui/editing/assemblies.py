"""New assemblies, and the names that they have until they are given one."""

import re

from thermogui.base.language import mark, tr
from thermogui.editing.names import numbered_name
from thermogui.model import edit
from thermogui.model.project import Project
from thermogui.model.side_by_side import paired
from thermogui.physics.assemblies.surfaces import HeatFlow

_NAMES: dict[HeatFlow, str] = {"horizontal": mark("New wall"), "up": mark("New roof"), "down": mark("New floor")}


def with_empty_assembly(project: Project, heat_flow: HeatFlow) -> tuple[Project, str]:
    name = _free_name(project, tr(_NAMES[heat_flow]))
    return edit.add(project, ("assemblies",), name, {"name": name, "heat_flow": heat_flow})


def with_heat_flow(project: Project, key: str, heat_flow: HeatFlow) -> Project:
    """A "New wall" that is turned into a roof becomes a "New roof". Any other name stays."""
    assembly = project.assemblies[key]
    is_unnamed = re.fullmatch(rf"{re.escape(tr(_NAMES[assembly.heat_flow]))}( \d+)?", assembly.name)
    is_renamed = is_unnamed and heat_flow != assembly.heat_flow
    name = _free_name(project, tr(_NAMES[heat_flow])) if is_renamed else assembly.name
    return edit.change(project, ("assemblies", key), name=name, heat_flow=heat_flow)


def with_trial_copy(project: Project, key: str) -> tuple[Project, str]:
    """Return the project with a copy that stands beside the assembly, and the copy's key."""
    name = _free_name(project, tr("{name} (trial)", name=project.name_of("assemblies", key)))
    project, copy = edit.add(project, ("assemblies",), key, project.assemblies[key].replace(name=name))
    return paired(project, key, copy), copy


def with_stated_u(project: Project, key: str) -> Project:
    """The U that a model declared takes the place of the layers, which stay as an unused assembly."""
    assembly = project.assemblies[key]
    name = _free_name(project, tr("{name} (layers)", name=project.name_of("assemblies", key)))
    project, _ = edit.add(project, ("assemblies",), f"{key}-layers", assembly.replace(name=name, stated_u=None))
    for floor, record in project.floors.items():
        if key in (record.assembly, record.wall_assembly) and record.soil_in_u is None:
            project = edit.change(project, ("floors", floor), soil_in_u=False)
    return edit.change(project, ("assemblies", key), layers=(), u=assembly.stated_u, stated_u=None, numerical=False)


def _free_name(project: Project, wish: str) -> str:
    return numbered_name(wish, {assembly.name for assembly in project.assemblies.values()})
