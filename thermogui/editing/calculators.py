"""New calculations, which start with figures that work, and changes to their bars."""

from collections.abc import Sequence

from thermogui.analysis.variants.sizing import sizable_layers
from thermogui.base.errors import InputError, Place
from thermogui.base.language import tr
from thermogui.base.locations import resource
from thermogui.editing.names import numbered_name
from thermogui.library.copying import bring_from
from thermogui.library.projects import load
from thermogui.model import edit
from thermogui.model.calculators.bars import Bar, Bars
from thermogui.model.calculators.shells import ShellLayer
from thermogui.model.project import Project
from thermogui.model.variants.sizing import ThicknessSizing
from thermogui.presentation.calculators.kinds import KINDS


def add_calculator(project: Project, kind: str) -> tuple[Project, str]:
    lesson = load(resource("examples", "learn", f"{kind}.thermo"))
    title, taken = tr(KINDS[kind].title), {each.name for each in project.calculations.values()}
    lesson = edit.put(lesson, ("calculations", kind, "name"), numbered_name(title, taken))
    return bring_from(project, lesson, "calculations", kind)


def add_sizing(project: Project) -> tuple[Project, str]:
    assembly = next((key for key in project.assemblies if sizable_layers(project, key)), None)
    if assembly is None:
        raise InputError(tr("Add an assembly with layers first; then one of them can be sized."))
    layer, name = best_insulator(project, assembly), tr("Thickness for a target")
    sizing = ThicknessSizing.new(name=name, kind="thickness", assembly=assembly, layer=layer, target_fraction=0.5)
    return edit.add(project, ("calculations",), "thickness", sizing)


def best_insulator(project: Project, assembly: str) -> int:
    layers = project.assemblies[assembly].layers
    return min(
        sizable_layers(project, assembly),
        key=lambda index: project.materials[layers[index].material or ""].conductivity or 0,
        default=0,
    )


def with_layers(project: Project, place: Place, order: Sequence[int | ShellLayer]) -> Project:
    """Return the project with these layers, each new or the index of a present one. A goal stays with its layer."""
    given = edit.get(project, place)
    kept = [each if isinstance(each, int) else -1 for each in order]
    aimed = given.replace(solve=given.solve and given.solve.following("layers", kept))
    layers = [given.layers[each] if isinstance(each, int) else each for each in order]
    return edit.put(project, place, aimed.with_input("layers", layers))


def insert_bars(project: Project, place: Place, index: int, added: Sequence[Bar]) -> Project:
    given: Bars = edit.get(project, place)
    kept = [*range(index), *[-1] * len(added), *range(index, len(given.bars))]
    return _with_bars(project, place, [*given.bars[:index], *added, *given.bars[index:]], kept)


def add_bar(project: Project, place: Place, material: str | None = None) -> Project:
    """Return the project with a copy of the last bar in series after it, in another material if one is given."""
    given: Bars = edit.get(project, place)
    bar = given.bars[-1].replace(beside=False)
    return edit.put(project, (*place, "bars"), (*given.bars, bar.with_input("material", material) if material else bar))


def remove_bar(project: Project, place: Place, index: int) -> Project:
    """Return the project without that bar. The others stay in their groups, and a goal stays with its bar."""
    given: Bars = edit.get(project, place)
    kept = [old for old in range(len(given.bars)) if old != index]
    bars = [given.bars[old] for old in kept]
    if index < len(bars) and not given.bars[index].beside:
        bars[index] = bars[index].replace(beside=False)
    return _with_bars(project, place, bars, kept)


def _with_bars(project: Project, place: Place, bars: Sequence[Bar], kept: Sequence[int]) -> Project:
    given: Bars = edit.get(project, place)
    goal = given.solve and given.solve.following("bars", kept)
    # Junctions and bars are numbered afresh, so a goal on one of them would aim at another.
    is_numbered = goal and goal.result[-1:].isdigit()
    return edit.change(project, place, bars=bars, solve=None if is_numbered else goal)
