"""Where work can be done: each construction in each of its roles, each kind of thermal bridge, and the air."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from thermogui.analysis.bridges.details import bridge_value
from thermogui.analysis.building.house import Flow, House
from thermogui.analysis.building.surfaces import OPENINGS, Surface
from thermogui.analysis.constructions import glazing_of
from thermogui.analysis.plans.junctions import junction_psi
from thermogui.analysis.retrofit.slots import Slot, slot_of
from thermogui.analysis.terms import Name, Term
from thermogui.base.errors import Place
from thermogui.base.grouping import grouped
from thermogui.library.measures import Role
from thermogui.model import edit
from thermogui.model.facades.facade import FacadeBridge
from thermogui.model.plans.junctions import Junction
from thermogui.model.project import Project

LEAST_PSI, BROKEN_PSI = 0.1, 0.2
"""The latter is the library's efficient balcony."""
_LIVED_IN = 15
"""In °C: a given temperature from here up is that of a neighbour's home."""
_LEAST_PITCH = 10


@dataclass(frozen=True, eq=False)
class Site:
    name: Name
    roles: frozenset[Role]
    """Several where one field gives a build-up to surfaces that differ. A measure must then suit them all."""
    flows: Sequence[Flow]
    """What leaves the heated space there."""
    extent: float
    """Its whole area, length or count; 1 for the air."""
    construction: str | None = None
    """None also for a bare floor or buried wall."""
    slots: Sequence[Slot] = ()
    is_flipped: bool = False
    """Whether the heated side is the construction's outer one."""
    tilt: float = 90
    """Of glass."""
    broken: float = 0
    """The ψ or χ that a bridge can reach."""

    @property
    def heated_area(self) -> float:
        """The part of it that bounds the heated space."""
        return sum(flow.surface.area or 0 for flow in self.flows)

    @property
    def place(self) -> Place:
        return max(self.flows, key=lambda each: abs(each.loss)).surface.place


def sites_of(house: House) -> list[Site]:
    air = [flow for flow in house.outflows if flow.surface.name is Term.VENTILATION]
    ventilation = [Site(Term.VENTILATION, frozenset({"air"}), air, 1)] if air else []
    return [*_constructions(house), *_bridges(house), *ventilation]


def _constructions(house: House) -> Iterator[Site]:
    project = house.project

    def is_between_heated(surface: Surface) -> bool:
        return bool(surface.beyond.room) and house.is_heated(surface.room) and house.is_heated(surface.beyond.room)

    built = (each for each in house.surfaces if each.area and not is_between_heated(each))
    surfaces = grouped((slot_of(project, each), each) for each in built)
    flows = grouped((slot_of(project, each.surface), each) for each in house.outflows if each.surface.area)

    def likeness(slot: Slot) -> tuple[str | None, frozenset[Role], bool, float, Place]:
        largest = max(flows[slot], key=lambda each: each.surface.area or 0)
        key, roles = largest.surface.construction, frozenset(_role(project, each) for each in flows[slot])
        tilt = round(_tilt(project, largest.surface)) if roles & {"window", "door"} else 90
        return key, roles, largest.room != largest.surface.room, tilt, () if key else slot.place

    for (key, roles, is_flipped, tilt, _), slots in grouped((likeness(slot), slot) for slot in flows).items():
        own = [flow for slot in slots for flow in flows[slot]]
        if any(flow.surface.conductance for flow in own):
            area = sum(each.area or 0 for slot in slots for each in surfaces[slot])
            name = project.name_of("constructions", key) if key else own[0].surface.name
            yield Site(name, roles, own, area, key, slots, is_flipped, tilt)


def _role(project: Project, flow: Flow) -> Role:
    surface, beyond = flow.surface, flow.beyond
    if beyond.kind == "given" and beyond.temperature >= _LIVED_IN:
        return "out-of-reach"
    if surface.category in OPENINGS or (surface.construction and surface.construction not in project.assemblies):
        return "door" if _is_door(project, surface) else "window"
    if surface.category == "wall":
        walls: dict[str, Role] = {"ground": "buried-wall", "room": "wall-to-unheated", "given": "party-wall"}
        return walls.get(beyond.kind, "wall")
    is_overhead = (surface.category == "roof") == (flow.room == surface.room)
    if beyond.kind == "ground":
        if is_overhead or surface.place[0] != "floors":
            return "out-of-reach"
        floor = project.floors[str(surface.place[1])]
        return "floor-over-unheated" if floor.kind == "suspended" or not floor.heated else "slab"
    if not is_overhead:
        return "floor-over-air" if beyond.kind == "outside" else "floor-over-unheated"
    return _roof_role(project, surface) if beyond.kind == "outside" else "loft"


def _roof_role(project: Project, surface: Surface) -> Role:
    assembly, tilt = project.assemblies[str(surface.construction)], _given_tilt(project, surface)
    if tilt is None:
        tilt = assembly.pitch or (_LEAST_PITCH if any(layer.vent_area for layer in assembly.layers) else 0)
    if tilt >= _LEAST_PITCH:
        return "pitched-roof"
    return "flat-roof" if assembly.exposed else "loft"


def _is_door(project: Project, surface: Surface) -> bool:
    """A door that is all glass is renewed as a window is."""
    key = str(surface.construction)
    window = project.windows.get(key)
    if window and window.panel:
        return True
    return surface.category == "door" and not (key in project.glazings or (window and window.glazing))


def _given_tilt(project: Project, surface: Surface) -> float | None:
    owner = edit.get(project, surface.place[:2] if surface.place[0] == "facades" else surface.place)
    return getattr(owner, "tilt", None)


def _tilt(project: Project, surface: Surface) -> float:
    if (tilt := _given_tilt(project, surface)) is not None:
        return tilt
    glazing = glazing_of(project, str(surface.construction))
    return glazing.tilt if glazing else 90


def _bridges(house: House) -> Iterator[Site]:
    project, found = house.project, []
    for flow in house.outflows:
        bridge = edit.get(project, flow.surface.place) if flow.surface.category == "bridge" else None
        if isinstance(bridge, Junction):
            is_point, value = False, junction_psi(project, flow.surface.place[-1], bridge)  # type: ignore[arg-type]
        elif isinstance(bridge, FacadeBridge):
            is_point, value = bridge.is_point, bridge_value(project, bridge)
        else:
            continue
        if value > (0 if is_point else LEAST_PSI):
            broken = value / 2 if is_point else min(max(value / 2, LEAST_PSI), BROKEN_PSI)
            found.append(((flow.surface.name, is_point, broken), (flow, flow.surface.conductance / value)))
    for (name, is_point, broken), alike in grouped(found).items():
        flows, extents = zip(*alike, strict=True)
        role: Role = "point-bridge" if is_point else "linear-bridge"
        yield Site(name, frozenset({role}), flows, sum(extents), broken=broken)
