"""Façades summed by the side that they face, where an imported model has too many to show one by one."""

from collections.abc import Sequence

from thermogui.analysis.building.house import Flow
from thermogui.analysis.facades.losses import FacadeResult
from thermogui.base.grouping import grouped
from thermogui.base.language import mark, tr
from thermogui.model.facades.facade import Facade
from thermogui.model.project import Project
from thermogui.physics.assemblies.surfaces import heat_flow_at
from thermogui.presentation.blocks import Diagram
from thermogui.presentation.building.tables import losses_by_part
from thermogui.presentation.drawing.bars import Bar, bar_diagram
from thermogui.presentation.tables import Cell, Column, Sheet
from thermogui.units import quantities as q
from thermogui.units.display import show

MOST_LISTED = 24
_SIDES = (mark("North"), mark("East"), mark("South"), mark("West"), mark("Walls"), mark("Roofs"), mark("Floors"))


def sides_diagram(project: Project, outflows: Sequence[Flow]) -> Diagram:
    """Return a bar for each side, of what leaves the heated space through its façades."""
    own = (each for each in outflows if each.surface.place[0] == "facades" and each.category != "bridge")
    sides = grouped((_side(project.facades[str(each.surface.place[1])]), each) for each in own)
    bars = [
        Bar(tr(_SIDES[side]), losses_by_part(flows), show(sum(each.loss for each in flows), q.POWER), ())
        for side, flows in sorted(sides.items())
    ]
    return bar_diagram(tr("What the heated rooms lose through the façades, by side"), bars)


def sides_sheet(results: Sequence[FacadeResult]) -> Sheet:
    def row(name: str, own: Sequence[FacadeResult]) -> list[Cell]:
        area, conductance = sum(each.area for each in own), sum(each.conductance for each in own)
        return [name, len(own), area, conductance / area, conductance, sum(each.loss for each in own)]

    columns = (
        Column(tr("Side")),
        Column(tr("Façades"), q.COUNT),
        Column(tr("Area"), q.AREA),
        Column(tr("Mean U"), q.U_VALUE),
        Column(tr("Conductance"), q.CONDUCTANCE),
        Column(tr("Loss"), q.POWER),
    )
    sides = grouped((_side(each.facade), each) for each in results)
    rows = [row(tr(_SIDES[side]), sides[side]) for side in sorted(sides)]
    return Sheet(tr("Walls and roofs"), columns, rows, row(tr("Total"), results))


def _side(facade: Facade) -> int:
    """Its index in `_SIDES`: the nearest point of the compass, for a wall that has a direction."""
    if (flow := heat_flow_at(facade.tilt)) != "horizontal":
        return 5 if flow == "up" else 6
    return 4 if facade.azimuth is None else round(facade.azimuth / 90) % 4
