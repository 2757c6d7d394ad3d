"""What the variants do to each construction that they change."""

from collections import defaultdict
from itertools import accumulate
from math import inf

from thermogui.analysis.assemblies.resistance import assembly_result
from thermogui.analysis.constructions import transmission
from thermogui.analysis.glazing.glazings import glazing_result, misting_temperature
from thermogui.analysis.glazing.windows import rated_size
from thermogui.analysis.variants.comparison import VariantResult, built_constructions
from thermogui.base.errors import Place
from thermogui.base.frozen import Frozen
from thermogui.model.project import Project
from thermogui.model.references import constructions_in_use
from thermogui.physics.climate.vapour import dew_point


class Option(Frozen):
    """What one variant has in a construction's place."""

    variant: VariantResult
    construction: str
    """Its key."""
    u: float
    """Of windows, the mean over the sizes at which they are built."""
    surface_temperature: float
    loss: float | None
    depths: tuple[float, ...]
    """From the inner surface, one for each temperature; empty where thicknesses are not known."""
    temperatures: tuple[float, ...]


def changed_constructions(results: list[VariantResult]) -> dict[str, list[Option]]:
    """By the design's construction, the largest loss first. A window stands for its glazing."""
    project, design = results[0].project, results[0].building
    swapped = dict.fromkeys(old for result in results for old in result.swaps)
    built = built_constructions(project)
    framed = {key: window.glazing for key, window in project.windows.items() if key in built}
    direct = {outflow.surface.construction for outflow in design.outflows}
    keys = [key for key in swapped if key in direct or (key in built and key not in framed.values())]
    keys += [key for key, glazing in framed.items() if glazing in swapped and key not in swapped]
    options = {key: [_option(result, key) for result in results] for key in keys}
    return dict(sorted(options.items(), key=lambda item: -abs(item[1][0].loss or 0)))


def main_options(results: list[VariantResult], key: str | None) -> list[Option]:
    """Return those of the construction that most variants change, among the ones that this variant changes."""

    def rank(options: list[Option]) -> tuple[bool, int]:
        changers = [each.variant.key for each in options if each.u != options[0].u]
        return key in changers, len(changers)

    return max(changed_constructions(results).values(), key=rank, default=[])


def is_glass(options: list[Option]) -> bool:
    """Return whether the design's construction is a window or its glazing."""
    project, key = options[0].variant.project, options[0].construction
    if key in project.windows:
        return project.windows[key].glazing is not None
    return key in project.glazings or any(key == used for used, _ in window_parts(project).values())


def misting_below(option: Option) -> float | None:
    """Return the outdoor temperature below which the middle of the inner pane mists; −∞ if it never does.

    None for a window of which only U is known.
    """
    project, key = option.variant.project, option.construction
    core = project.windows[key].glazing if key in project.windows else key
    if core is None:
        return None
    if core in project.glazings:
        limit = misting_temperature(glazing_result(project, core))
        return -inf if limit is None else limit
    inside, humidity = project.conditions.inside, project.conditions.inside_humidity
    share = 1 - transmission(project, core).surface_temperature(1, 0)
    return inside - (inside - dew_point(inside, humidity)) / share if share and humidity else None


def variant_glass(project: Project) -> list[str]:
    """The glazings, and the assemblies without materials, that only variants use. A table row says enough of each."""
    designed = constructions_in_use(project.replace(variants={}))
    return [
        key
        for key in constructions_in_use(project)
        if key not in designed
        and key not in project.windows
        and (key in project.glazings or not any(layer.material for layer in project.assemblies[key].layers))
    ]


def _option(result: VariantResult, old: str) -> Option:
    project, conditions = result.project, result.project.conditions
    spots = {
        (each.surface.place, each.surface.name, each.room)
        for each in result.design.outflows
        if each.surface.construction == old and each.surface.area
    }
    flows = [each for each in result.building.outflows if (each.surface.place, each.surface.name, each.room) in spots]
    areas = defaultdict[str, float](float)
    for each in flows:
        if each.surface.construction:
            areas[each.surface.construction] += each.surface.area or 0
    key = result.swaps.get(old, old)
    # A variant may also set the construction surface by surface, as those of the retrofit plan do.
    key = key if key in areas or not areas else max(areas, key=areas.__getitem__)
    built = [each for each in flows if each.surface.construction == key]
    core = project.windows[key].glazing or key if key in project.windows else key
    passing = transmission(project, key, rated_size(project, key))
    depths, temperatures = _profile(project, core)
    surface = passing.surface_temperature(conditions.inside, conditions.outside)
    if key in project.assemblies and depths:
        surface = temperatures[0]
    u, area = passing.u, sum(each.surface.area or 0 for each in built)
    if key in project.windows and area:
        u = sum(each.surface.conductance for each in built) / area
    return Option(result, key, u, surface, sum(each.loss for each in built) if built else None, depths, temperatures)


def _profile(project: Project, key: str) -> tuple[tuple[float, ...], tuple[float, ...]]:
    conditions = project.conditions
    temperatures = transmission(project, key).paths[0].temperatures(conditions.inside, conditions.outside)
    thicknesses: list[float] = []
    if key in project.assemblies:
        result = assembly_result(project, key)
        thicknesses, temperatures = [layer.thickness for layer in result.layers], result.temperatures
    elif (glazing := project.glazings.get(key)) and glazing.panes:
        thicknesses = [glazing.panes[0].thickness]
        for gap, pane in zip(glazing.gaps, glazing.panes[1:], strict=True):
            thicknesses += [gap.thickness, pane.thickness]
    known = any(thicknesses) and len(temperatures) == len(thicknesses) + 1
    return (tuple(accumulate(thicknesses, initial=0.0)) if known else ()), temperatures


def unknown_glazing(project: Project) -> list[str]:
    """The window types whose declared U hides their glazing, so that no glazing can be swapped in."""
    keys = dict.fromkeys(key for key, _ in window_parts(project).values())
    return [key for key in keys if key in project.windows and project.windows[key].glazing is None]


def window_parts(project: Project) -> dict[Place, tuple[str, float]]:
    """Each drawn window's construction and tilt, by the place that names the construction."""
    return {
        ("facades", key, "parts", name, "construction"): (part.construction, facade.tilt)
        for key, facade in project.facades.items()
        for name, part in facade.parts.items()
        if part.kind == "window"
    }
