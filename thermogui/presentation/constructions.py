"""The pages of any construction: an assembly, a glazing or a window."""

from dataclasses import replace

from thermogui.analysis.assemblies.resistance import assembly_result
from thermogui.analysis.building.uses import uses_of
from thermogui.analysis.constructions import assembly_in_place, transmission
from thermogui.analysis.glazing.double_windows import with_stacked_glass
from thermogui.analysis.moisture.condensation import dew_point_profile
from thermogui.base.language import tr
from thermogui.model.project import Project
from thermogui.physics.plane import Outline
from thermogui.presentation.assemblies.section import section_diagram
from thermogui.presentation.assemblies.studs import stud_blocks
from thermogui.presentation.assemblies.tables import assembly_facts, assembly_working, layer_sheet
from thermogui.presentation.assemblies.temperatures import profile_diagram
from thermogui.presentation.blocks import Block, Diagram
from thermogui.presentation.glazing.pages import glazing_blocks, glazing_temperature_diagram
from thermogui.presentation.glazing.tables import glazing_working, window_working
from thermogui.presentation.notices import doubt_notes
from thermogui.presentation.tables import Step, Working
from thermogui.presentation.working import put_in, step
from thermogui.units import quantities as q

_MOST_LAYERS_IN_HALF = 4


def temperature_diagram(project: Project, key: str, *, by_resistance: bool = False, indoors: bool = False) -> Diagram:
    if key not in project.assemblies:
        return glazing_temperature_diagram(with_stacked_glass(project, key), key, indoors=indoors)
    dew_points = [] if indoors else dew_point_profile(project, key)
    return profile_diagram(assembly_in_place(project, key, indoors=indoors), dew_points, by_resistance=by_resistance)


def printed_temperatures(project: Project, key: str) -> Diagram:
    """The dew point is left out where no heated room has this assembly against outside air: no water forms so."""
    is_exposed = any(use.is_heated and use.beyond == "outside" for use in uses_of(project, key))
    return temperature_diagram(project, key) if is_exposed else profile_diagram(assembly_result(project, key))


def construction_blocks(project: Project, key: str) -> list[Block]:
    if key not in project.assemblies:
        return glazing_blocks(project, key)
    result = assembly_result(project, key)
    blocks: list[Block] = [assembly_facts(result), *doubt_notes(result.warnings)]
    if result.layers:
        half = len(result.layers) <= _MOST_LAYERS_IN_HALF
        blocks += [layer_sheet(result), replace(section_diagram(result), half=half, height=190 if half else 170)]
        blocks.append(replace(printed_temperatures(project, key), half=half, height=190 if half else 220))
    # Crossing studs take seconds, so their field is printed only where the U rests on it or should.
    if result.is_numerical or result.needs_numerical or (result.is_bridged and not result.has_crossing_studs):
        blocks += stud_blocks(result)
    return [*blocks, assembly_working(result)]


def construction_working(
    project: Project, key: str, outline: Outline | None = None, *, indoors: bool = False
) -> Working:
    if key in project.assemblies:
        return assembly_working(assembly_in_place(project, key, indoors=indoors))
    working = glazing_working(project, key) if key in project.glazings else window_working(project, key, outline)
    return replace(working, steps=[*working.steps, *(indoor_steps(project, key, outline) if indoors else ())])


def indoor_steps(project: Project, key: str, outline: Outline | None = None) -> list[Step]:
    """Return the step to the U between rooms, unless that is the U against outside air."""
    outer, inner = (transmission(project, key, outline, indoors=indoors) for indoors in (False, True))
    if inner.u == outer.u:
        return []
    title = tr("{name}, with the inner film on both faces", name=project.name_of(project.construction_table(key), key))
    if len(inner.paths) > 1 or len(inner.paths[0].elements) < 3:
        return [step(title, "U", "", inner.u, q.U_VALUE)]
    first, *core, last = (element.resistance for element in inner.paths[0].elements)
    return [
        step(
            title,
            "U = 1/(Rsi + R + Rsi)",
            put_in("1 / ({:R} + {:R} + {:R})", first, sum(core), last),
            inner.u,
            q.U_VALUE,
        )
    ]
