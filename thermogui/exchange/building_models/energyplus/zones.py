"""EnergyPlus's zones and spaces as rooms: which are heated and how warm, their sizes and their leaks."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from thermogui.base.errors import InputError
from thermogui.base.language import tr
from thermogui.exchange.building_models.draft import Draft
from thermogui.exchange.building_models.energyplus.objects import NOTHING, OTHER_SIDE, Item, named
from thermogui.exchange.building_models.energyplus.schedules import Schedules
from thermogui.exchange.building_models.heating import LEAST_SET_POINT, sounds_unheated
from thermogui.exchange.building_models.omitting import omitting_faults
from thermogui.exchange.building_models.shells import Shell, faces_by_space
from thermogui.exchange.building_models.survey import Space, Surface

# Each kind of set point that heats, with its number in a thermostat's schedule of control types.
_SET_POINTS = {
    "thermostatsetpoint:singleheating": (1, "setpoint_temperature_schedule_name"),
    "thermostatsetpoint:singleheatingorcooling": (3, "setpoint_temperature_schedule_name"),
    "thermostatsetpoint:dualsetpoint": (4, "heating_setpoint_temperature_schedule_name"),
}
_PLACES = (
    "zone_or_zonelist_or_space_or_spacelist_name",
    "zone_or_zonelist_name",
    "zone_or_space_name",
    "zone_name",
)
_METHOD = "design_flow_rate_calculation_method"
_WIND = 4.47
"""In m/s: the 10 mph at which DOE-2's coefficient of 0.224 gives the design flow."""


class Zones:
    """Adds a room for each zone, or for each space of a heated zone whose surfaces all name theirs."""

    def __init__(self, draft: Draft, schedules: Schedules, items: Sequence[Item], surfaces: Sequence[Item]) -> None:
        self._draft, self._schedules, self._items = draft, schedules, items
        self.zones, self._spaces = named(draft, items, re.compile("Zone")), named(draft, items, re.compile("Space"))
        self._lists = named(draft, items, re.compile("ZoneList|SpaceList"))
        self._set_points = {(item.kind.lower(), item.key): item for item in items if "Thermostat" in item.kind}
        self._by_zone: dict[str, list[str]] = {}
        self._by_space: dict[str, str] = {}
        self._sizes: dict[str, list[Item]] = {}
        self._inner_floors: defaultdict[str | None, float] = defaultdict(float)
        self._add_rooms(surfaces)

    def room_of(self, surface: Item) -> str | None:
        return self._by_space.get(surface.word("space_name")) or self.room_named(surface.word("zone_name"))

    def room_named(self, name: str, *, is_space: bool = False) -> str | None:
        if is_space:
            return self._by_space.get(name) or self.room_named(self._spaces.get(name, NOTHING).word("zone_name"))
        return next(iter(self._by_zone.get(name, ())), None)

    def count_partition(self, surface: Surface) -> None:
        """A floor within a room is no part of its shell, but adds to its floor area."""
        if surface.plane.tilt > 120:
            self._inner_floors[surface.space] += surface.shape.area

    def measure(self, surfaces: Sequence[Surface]) -> None:
        """Gives the rooms their floor areas, volumes and leaks."""
        around = {key: [surfaces[index] for index in indices] for key, indices in faces_by_space(surfaces).items()}
        for key, sources in self._sizes.items():
            shell = Shell(key, around.get(key, []))
            area, volume, height = (_stated(sources, field) for field in ("floor_area", "volume", "ceiling_height"))
            area = area or shell.floor_area + self._inner_floors[key]
            volume = volume or area * height or shell.volume or shell.floor_area * shell.height
            self._draft.spaces[key] = replace(self._draft.spaces[key], floor_area=area or None, volume=volume or None)
        for item in self._items:
            if item.kind.startswith(("ZoneInfiltration", "AirflowNetwork:MultiZone:Zone")):
                for rooms in self._rooms_served_by(item):
                    with omitting_faults(self._draft, self._draft.spaces[rooms[0]].name):
                        self._add_leaks(item, rooms, around)

    def _add_rooms(self, surfaces: Sequence[Item]) -> None:
        spaces_in: defaultdict[str, dict[str, None]] = defaultdict(dict)
        zones = dict(self.zones)
        for item in surfaces:
            if name := item.word("zone_name"):
                spaces_in[name][item.word("space_name")] = None
                zones.setdefault(name, Item("Zone", item.text("zone_name"), {}, item.file))
        copies, beyond = self._copies(zones), {item.word(OTHER_SIDE) for item in surfaces}
        for name, room in self._heating(zones).items():
            room = replace(room, copies=copies[name])
            parts = spaces_in[name]
            if room.heated and len(parts) > 1 and parts.keys() <= self._spaces.keys():
                for part in parts:
                    key = self._by_space[part] = self._draft.add_space(replace(room, name=self._spaces[part].name))
                    self._by_zone.setdefault(name, []).append(key)
                    self._sizes[key] = [self._spaces[part]]
            elif parts or name in beyond:
                key = self._draft.add_space(room)
                self._by_zone[name] = [key]
                self._sizes[key] = [zones[name], *(self._spaces.get(part, NOTHING) for part in parts if len(parts) < 2)]

    def _copies(self, zones: Mapping[str, Item]) -> dict[str, int]:
        copies = dict.fromkeys(zones, 1)
        for name, zone in zones.items():
            with omitting_faults(self._draft, zone.name):
                copies[name] = zone.multiplier("multiplier")
        for group in named(self._draft, self._items, re.compile("ZoneGroup")).values():
            with omitting_faults(self._draft, group.name):
                for name in copies.keys() & self._members(group.word("zone_list_name")):
                    copies[name] *= group.multiplier("zone_list_multiplier")
        return copies

    def _members(self, name: str) -> list[str]:
        """The zones or spaces of the list with this name, or else the name itself."""
        if name in self.zones or name not in self._lists:
            return [name]
        group = self._lists[name]
        return [row.word("zone_name", "space_name") for row in (*group.rows("zones"), *group.rows("spaces"))]

    def _heating(self, zones: Mapping[str, Item]) -> dict[str, Space]:
        controls: dict[str, Item] = {}
        for item in self._items:
            if item.kind.startswith("ZoneControl:Thermostat") or item.word("template_thermostat_name"):
                for name in self._members(item.word(*_PLACES)):
                    controls.setdefault(name, item)
        equipped = self._zones_with("HVACTemplate:Zone", "ZoneHVAC:EquipmentConnections")
        supplied, returned = self._zones_with("AirLoopHVAC:SupplyPlenum"), self._zones_with("AirLoopHVAC:ReturnPlenum")
        rooms = {}
        for name, zone in zones.items():
            if name in controls:
                rooms[name] = self._controlled(zone, controls[name])
            elif controls:
                rooms[name] = Space(zone.name, heated=name in supplied, is_guessed=name in supplied)
            else:
                is_lived_in = zone.word("part_of_total_floor_area") != "no" and not sounds_unheated(zone.name)
                rooms[name] = Space(zone.name, heated=name in equipped if equipped else is_lived_in, is_guessed=True)
        self._draft.remark_on_many(
            "doubt",
            tr("These plenums have no thermostat, so they are unheated. The warmth of their return air is left out."),
            (room.name for name, room in rooms.items() if name in returned and not room.heated),
        )
        return rooms

    def _zones_with(self, *kinds: str) -> set[str]:
        return {item.word("zone_name") for item in self._items if item.kind.startswith(kinds)}

    def _controlled(self, zone: Item, thermostat: Item) -> Space:
        """The room at its thermostat's highest heating set point, since the lower ones are set-backs."""
        try:
            highest = max(self._set_points_of(thermostat), default=None)
        except InputError as error:
            text = tr("{cause} The room is heated to the project's temperature.", cause=error)
            self._draft.remark("guessed", zone.name, text)
            return Space(zone.name)
        if highest is None or highest < LEAST_SET_POINT:
            return Space(zone.name, heated=False)
        return Space(zone.name, temperature=round(highest, 2))

    def _set_points_of(self, thermostat: Item) -> Iterator[float]:
        values = self._schedules.values
        if thermostat.kind.startswith("HVACTemplate"):
            template = self._set_point("hvactemplate:thermostat", thermostat, "template_thermostat_name")
            if template.text("heating_setpoint_schedule_name"):
                yield from values(template, "heating_setpoint_schedule_name")
            elif template.text("constant_heating_setpoint"):
                yield template.number("constant_heating_setpoint")
        elif thermostat.kind.endswith("StagedDualSetpoint"):
            yield from values(thermostat, "heating_temperature_setpoint_schedule_name")
        elif thermostat.kind.endswith("ThermalComfort"):
            raise InputError(tr("Its thermostat follows comfort, and names no temperature."))
        else:
            try:
                in_use = values(thermostat, "control_type_schedule_name")
            except InputError:
                in_use = {control for control, _ in _SET_POINTS.values()}
            for index in range(1, 5):
                kind = thermostat.word(f"control_{index}_object_type")
                control, field = _SET_POINTS.get(kind, (-1, ""))
                if control in in_use:
                    yield from values(self._set_point(kind, thermostat, f"control_{index}_name"), field)

    def _set_point(self, kind: str, owner: Item, field: str) -> Item:
        if found := self._set_points.get((kind, owner.word(field))):
            return found
        raise InputError(tr("Its set point {name} is missing.", name=owner.text(field)))

    def _rooms_served_by(self, item: Item) -> list[tuple[str, ...]]:
        """For each zone or space that the object names, the rooms that share its air."""
        served = [
            tuple(self._by_zone.get(name) or filter(None, [self.room_named(name, is_space=True)]))
            for name in self._members(item.word(*_PLACES))
        ]
        # Where several spaces make one room, their flows add up, but a rate is the whole room's already.
        return list(filter(None, served if item.word(_METHOD) in ("", "flow/zone") else dict.fromkeys(served)))

    def _add_leaks(self, item: Item, keys: Sequence[str], around: Mapping[str, Sequence[Surface]]) -> None:
        if item.kind != "ZoneInfiltration:DesignFlowRate" or item.number("temperature_term_coefficient", 0):
            raise InputError(tr("The model's air leaks follow the weather, and are not imported. Enter them by room."))
        factor = (
            item.number("constant_term_coefficient", 1)
            + item.number("velocity_term_coefficient", 0) * _WIND
            + item.number("velocity_squared_term_coefficient", 0) * _WIND**2
        )
        if item.text("schedule_name"):
            factor *= max(self._schedules.values(item, "schedule_name"))
        rooms = {key: self._draft.spaces[key] for key in keys}
        whole = sum(room.volume or 0 for room in rooms.values())
        for key, room in rooms.items():
            if not room.volume:
                raise InputError(tr("A flow of leaks needs the room's volume. Give that first."))
            rate = factor * _air_changes(item, room, room.volume / whole, around.get(key, ()))
            self._draft.spaces[key] = replace(room, infiltration=(room.infiltration or 0) + max(rate, 0))


def _air_changes(item: Item, room: Space, share: float, faces: Sequence[Surface]) -> float:
    """Per hour at the design flow, for a room that has this share of the zone's volume."""
    method = item.word(_METHOD)
    if method.startswith("airchanges"):
        return item.number("air_changes_per_hour", 0)
    if method == "flow/area":
        flow = item.number(item.filled("flow_rate_per_floor_area", "flow_per_zone_floor_area"), 0)
        flow *= room.floor_area or 0
    elif method.startswith("flow/exterior"):
        outer = (face for face in faces if face.beyond == "outside")
        area = sum(face.shape.area for face in outer if "wall" not in method or 60 <= face.plane.tilt <= 120)
        flow = area * item.number(
            item.filled("flow_rate_per_exterior_surface_area", "flow_per_exterior_surface_area"), 0
        )
    else:
        flow = share * item.number("design_flow_rate", 0)
    return 3600 * flow / (room.volume or 1)


def _stated(sources: Sequence[Item], field: str) -> float:
    """The first figure given, or 0 where EnergyPlus would work it out."""
    figures = (item.number(field, 0) for item in sources if re.fullmatch(r"\+?[\d.]+([de][-+]?\d+)?", item.word(field)))
    return next(filter(None, figures), 0)
