"""The design heat load of a room, after EN 12831."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from thermogui.analysis.building.findings import (
    NoFloorArea,
    NoVolume,
    PartitionListedTwice,
    RoomGainsHeat,
    TemperatureIgnored,
    TouchesNoRoom,
)
from thermogui.analysis.building.house import Flow, house_of
from thermogui.analysis.building.loads import LEAST_LOAD, Load, Radiator, load_of, radiator_of
from thermogui.analysis.building.surfaces import Beyond, tilt_of
from thermogui.analysis.constructions import direction_doubt
from thermogui.analysis.notices import Cure, Notice, Tidying
from thermogui.analysis.plans.spaces import room_floor_area, room_volume
from thermogui.base.frozen import Frozen
from thermogui.base.grouping import grouped
from thermogui.model.project import Project


class RoomResult(Frozen):
    name: str
    heated: bool
    temperature: float | None
    """None for an unheated room that nothing ties to a known temperature."""
    b: float | None
    flows: Sequence[Flow]
    floor_area: float | None
    volume: float | None
    load: Load | None
    """None for an unheated room, as is its radiator."""
    radiator: Radiator | None
    warnings: tuple[Notice, ...] = ()

    @property
    def loss(self) -> float:
        """Without reheating."""
        return self.transmission + self.ventilation if self.heated else 0

    @property
    def ventilation(self) -> float:
        return sum(flow.loss for flow in self.flows if flow.category == "ventilation")

    @property
    def transmission(self) -> float:
        return sum(flow.loss for flow in self.flows if flow.category != "ventilation")

    def as_json(self) -> dict[str, Any]:
        names = ("name", "heated", "temperature", "b", "transmission", "ventilation", "loss", "floor_area", "volume")
        sized = self.load.as_json() | self.radiator.as_json() if self.load and self.radiator else {}
        return {name: getattr(self, name) for name in names} | sized


def room_result(project: Project, key: str) -> RoomResult:
    house, room = house_of(project), project.rooms[key]
    balance = house.unheated.get(key)
    temperature = house.temperature(key) if room.heated or balance else None
    load = load_of(house, key) if room.heated else None
    result = RoomResult(
        room.name or key,
        room.heated,
        temperature,
        balance.b if balance else None,
        house.flows[key],
        room_floor_area(project, key),
        room_volume(project, key),
        load,
        radiator_of(house, key, load.total) if load else None,
    )
    return replace(result, warnings=(*_doubts(project, key, result), *_area_doubts(project, key, result)))


def _doubts(project: Project, key: str, result: RoomResult) -> Iterator[Notice]:
    room, place, conditions = project.rooms[key], ("rooms", key), project.conditions
    typed = [flow for flow in result.flows if flow.surface.place[2:3] not in (("partitions",), ("outline",))]
    listed = {flow.beyond.room for flow in typed if flow.surface.room == key}
    for other in sorted({flow.surface.room for flow in typed if flow.surface.room in listed} - {None}, key=str):
        if other and key < other:
            yield Notice(place, PartitionListedTwice(result.name, project.name_of("rooms", other)))
    if room.volume is None and room.air_flow is None and room.outline is None:
        yield Notice(place, NoVolume(result.name))
    if room.heated and project.reheating(key) and result.floor_area is None:
        yield Notice((*place, "floor_area"), NoFloorArea(), (result.name,))
    # A landing at the project's temperature may well gain from a bathroom. It just gets no radiator.
    is_landing = room.outline and project.inside_temperature(key) >= conditions.inside
    if result.loss < -LEAST_LOAD and conditions.outside < conditions.inside and not is_landing:
        finding = RoomGainsHeat(project.inside_temperature(key), -result.loss)
        yield Notice(place, finding, (result.name,), Cure((*place, "heated"), False))
    if room.heated:
        return
    if not any(flow.beyond.kind in ("room", "given") for flow in result.flows) or result.temperature is None:
        yield Notice(place, TouchesNoRoom(), (result.name,))
    elif room.temperature is not None:
        finding_ignored = TemperatureIgnored(room.temperature, result.temperature)
        yield Notice(place, finding_ignored, (result.name,), Tidying((*place, "temperature"), None))


def _area_doubts(project: Project, key: str, result: RoomResult) -> Iterator[Notice]:
    for label, area in project.rooms[key].surfaces.items():
        inwards = area.faces_outside and result.heated and project.conditions.outside > project.inside_temperature(key)
        if finding := direction_doubt(project, area.construction, tilt_of(project, area), inwards=inwards):
            yield Notice(("rooms", key, "surfaces", label), finding, (result.name, area.name or label))


class RoomLink(Frozen):
    """All of a room's surfaces to one place, in parallel."""

    beyond: Beyond
    conductance: float
    loss: float


def links_of(result: RoomResult) -> list[RoomLink]:
    """Return the room's links in the network, the warmest first."""
    groups = grouped((flow.beyond, flow) for flow in result.flows)
    links = (
        RoomLink(beyond, sum(each.surface.conductance for each in flows), sum(each.loss for each in flows))
        for beyond, flows in groups.items()
    )
    return sorted((link for link in links if link.conductance), key=lambda link: -link.beyond.temperature)
