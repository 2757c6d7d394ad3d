""" "What first?": the constructions, ranked by the watts that a typical upgrade would save."""

from dataclasses import dataclass

from thermogui.analysis.assemblies import assembly_result
from thermogui.analysis.building import Outflow, building_result
from thermogui.analysis.content import Column, Sheet
from thermogui.analysis.details import with_fixed_psi
from thermogui.analysis.memory import remembered
from thermogui.analysis.variants import with_swaps
from thermogui.base.language import tr
from thermogui.model import edit
from thermogui.model.assemblies import Assembly
from thermogui.model.layers import Layer
from thermogui.model.project import Project
from thermogui.physics.surfaces import INSIDE_RESISTANCE, OUTSIDE_RESISTANCE
from thermogui.units import quantities as q
from thermogui.units.display import show

_CONDUCTIVITY = 0.035
_INSULATION = {"wall": 0.14, "roof": 0.2, "floor": 0.1}
_GLAZING_U, _WINDOW_U = 1.1, 1.3


@dataclass(frozen=True)
class Upgrade:
    name: str
    work: str
    area: float
    loss: float
    saving: float
    saving_fraction: float
    """Of the whole building's loss."""


@remembered(4)
def upgrades(project: Project) -> tuple[Upgrade, ...]:
    """Each alone, the best first. What is already as good as its upgrade is left out."""
    project = with_fixed_psi(project)
    design = building_result(project)
    groups: dict[str, list[Outflow]] = {}
    for outflow in design.outflows:
        if outflow.construction and outflow.area:
            groups.setdefault(outflow.construction, []).append(outflow)
    trials = [
        (project.name_of("constructions", key), flows, *_upgraded(project, key, flows)) for key, flows in groups.items()
    ]
    for key, floor in project.floors.items():
        place = ("floors", key)
        flows = [each for each in design.outflows if each.place[:2] == place and each.area and not each.construction]
        if flows:
            field = "assembly" if floor.heated else "ceiling_assembly"
            work, layer = _insulation("floor")
            trial, new = edit.add(project, ("assemblies",), "upgrade", Assembly.new(layers=[layer], heat_flow="down"))
            trials.append((project.name_of("floors", key), flows, work, edit.put(trial, (*place, field), new)))
    found = []
    for name, flows, work, trial in trials:
        saving = abs(design.loss) - abs(building_result(trial).loss)
        if saving > 1e-9:
            area, loss = sum(each.area or 0 for each in flows), sum(each.loss for each in flows)
            found.append(Upgrade(name, work, area, loss, saving, saving / abs(design.loss)))
    return tuple(sorted(found, key=lambda upgrade: -upgrade.saving))


def upgrades_sheet(ranked: tuple[Upgrade, ...]) -> Sheet:
    columns = [
        Column(tr("Construction")),
        Column(tr("Typical upgrade")),
        Column(tr("Area"), q.AREA),
        Column(tr("Loss"), q.POWER),
        Column(tr("Saving"), q.POWER),
        Column(tr("Of all"), q.FRACTION),
    ]
    rows = [(each.name, each.work, each.area, each.loss, each.saving, each.saving_fraction) for each in ranked]
    return Sheet(tr("What first?"), columns, rows)


def upgrade_assumptions() -> str:
    return tr(
        "Each upgrade is taken alone. Insulation has λ = {conductivity} and no bridges; check its moisture "
        "before you build it.",
        conductivity=show(_CONDUCTIVITY, q.CONDUCTIVITY),
    )


def _insulation(category: str) -> tuple[str, Layer]:
    thickness = _INSULATION.get(category, _INSULATION["floor"])
    work = tr("Add {thickness} of insulation", thickness=show(thickness, q.THICKNESS))
    return work, Layer.new(resistance=thickness / _CONDUCTIVITY)


def _upgraded(project: Project, key: str, flows: list[Outflow]) -> tuple[str, Project]:
    category = max(flows, key=lambda each: each.area or 0).category
    assembly = project.assemblies.get(key)
    if assembly and category not in ("window", "door"):
        work, layer = _insulation(category)
        if assembly.u:
            better = assembly.replace(u=1 / (1 / assembly.u + (layer.resistance or 0)))
        else:
            # On the warm side, where no ventilated cavity cuts it off.
            better = assembly.replace(layers=(layer, *assembly.layers))
        return work, edit.put(project, ("assemblies", key), better)
    if category == "door":
        u, work = _WINDOW_U, tr("New door, U {u}", u=show(_WINDOW_U, q.U_VALUE))
    elif key in project.windows:
        u, work = _WINDOW_U, tr("New window, U {u}", u=show(_WINDOW_U, q.U_VALUE))
    else:
        u, work = _GLAZING_U, tr("Low-e glazing, U {u}", u=show(_GLAZING_U, q.U_VALUE))
    if assembly:
        # The usual U includes the usual films; this assembly keeps its own.
        own = assembly_result(project, key)
        usual = INSIDE_RESISTANCE[assembly.heat_flow] + OUTSIDE_RESISTANCE
        u = 1 / (1 / u - usual + own.r_inside + own.r_outside)
    trial, new = edit.add(project, ("assemblies",), "upgrade", Assembly.new(u=u))
    return work, with_swaps(trial, {key: new})
