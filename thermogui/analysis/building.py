"""The whole building: all that leads outside."""

from dataclasses import dataclass
from typing import Any, Literal

from thermogui.analysis.content import Amount, Facts, Notice, Sheet
from thermogui.analysis.facades import facade_result
from thermogui.base.errors import Place
from thermogui.base.language import tr
from thermogui.model.project import Project
from thermogui.physics.surfaces import heat_flow_at
from thermogui.units import quantities as q

Category = Literal["wall", "roof", "floor", "window", "door", "bridge", "ventilation", "neighbour"]


@dataclass(frozen=True, slots=True)
class Outflow:
    """One way by which heat leaves the building."""

    place: Place
    name: str
    category: Category
    construction: str | None
    area: float | None
    conductance: float
    loss: float


@dataclass(frozen=True)
class BuildingResult:
    outflows: tuple[Outflow, ...]
    loss: float
    conductance: float
    energy_kwh: float | None
    """Conductance times degree-days, before gains."""
    cost: float | None
    warnings: tuple[Notice, ...] = ()

    def as_json(self) -> dict[str, Any]:
        return {
            "loss": self.loss,
            "conductance": self.conductance,
            "energy_kwh": self.energy_kwh,
            "cost": self.cost,
        }


def building_result(project: Project) -> BuildingResult:
    outflows = []
    opaque: dict[str, Category] = {"horizontal": "wall", "up": "roof", "down": "floor"}
    for key in project.facades:
        facade = facade_result(project, key)
        kinds: dict[str, Category] = {
            "window": "window",
            "door": "door",
            "wall": opaque[heat_flow_at(facade.facade.tilt)],
        }
        for part in facade.surfaces:
            outflows.append(
                Outflow(
                    part.place,
                    part.name,
                    kinds[part.kind],
                    part.construction,
                    part.area,
                    part.conductance,
                    part.loss,
                )
            )
        for bridge in facade.bridges.values():
            outflows.append(Outflow(bridge.place, bridge.name, "bridge", None, None, bridge.conductance, bridge.loss))
    conductance, heating = sum(each.conductance for each in outflows), project.heating
    energy = None if heating.degree_days is None else conductance * heating.degree_days * 24 / 1000
    cost = None if energy is None or heating.price is None else energy / heating.efficiency * heating.price
    return BuildingResult(tuple(outflows), sum(each.loss for each in outflows), conductance, energy, cost)


def building_summary(project: Project) -> list[Sheet | Facts]:
    result = building_result(project)
    items = [
        (tr("Heat loss"), Amount(result.loss, q.POWER)),
        (tr("Conductance"), Amount(result.conductance, q.CONDUCTANCE)),
    ]
    return [Facts(tr("Building"), items)] if result.outflows else []
