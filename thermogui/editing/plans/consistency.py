"""Every change of storeys or rooms ends here, and gains the build-ups and ground floors that it needs."""

from collections.abc import Mapping
from typing import Any

from thermogui.analysis.plans.inner import own_partition
from thermogui.base.errors import InputError, Place
from thermogui.base.language import tr
from thermogui.editing.plans import build_ups
from thermogui.editing.plans.build_ups import Deck
from thermogui.editing.rooms import set_room_field
from thermogui.editing.sample_facade import without_sample_facade
from thermogui.model import edit
from thermogui.model.building.rooms import Room
from thermogui.model.ground import Floor
from thermogui.model.plans.derived import ground_under
from thermogui.model.plans.layout import layout
from thermogui.model.plans.storeys import Partition, Storey
from thermogui.model.project import Project
from thermogui.model.schema.table import Table, free_key
from thermogui.physics.plans.shell import Shell

BASEMENT = "basement"
"""A storey whose key starts so lies in the soil, also while it has no rooms to stand on a floor."""
_ABOVE_GROUND = 0.3


def rebuilt(
    before: Project,
    *,
    storeys: Mapping[str, Storey] | None = None,
    rooms: Mapping[str, Room] | None = None,
    **tables: Any,
) -> Project:
    """Return the project with these tables. Façades have yet to follow. Raises InputError."""
    plan = _Plan(
        before if before.has_plan else without_sample_facade(before),
        dict(before.storeys if storeys is None else storeys),
        dict(before.rooms) if rooms is None else _by_storey(before.rooms, rooms),
    )
    return plan.finished(tables)


def _by_storey(before: Mapping[str, Room], rooms: Mapping[str, Room]) -> dict[str, Room]:
    """Return the rooms with each new one after the last of its storey, as lists and schedules will show them."""
    keys = [key for key in rooms if key in before]
    for key in (key for key in rooms if key not in before):
        beside = (at for at, other in enumerate(keys, 1) if rooms[other].storey == rooms[key].storey)
        keys.insert(max(beside, default=len(keys)), key)
    return {key: rooms[key] for key in keys}


def set_plan_field(project: Project, place: Place, value: object) -> Project:
    """As `edit.put`, for a field of a storey or of a room."""
    if place[0] == "rooms":
        changed = set_room_field(project, place, value)
        return rebuilt(project, rooms=changed.rooms) if project.rooms[str(place[1])].storey else changed
    key = str(place[1])
    try:
        storey = edit.put(project.storeys[key], place[2:], value)
    except InputError as error:
        raise error.under("storeys", key) from None
    if place[2] == "pitch" and storey.roof == (build_ups.FLAT_ROOF if storey.pitch else build_ups.PITCHED_ROOF):
        # The usual roof of one kind gives way to that of the other.
        storey = storey.replace(roof=None) if bool(storey.pitch) != bool(project.storeys[key].pitch) else storey
    return rebuilt(project, storeys={**project.storeys, key: storey})


def bare_storeys(shell: Shell, rooms: Mapping[str, Room], floors: Mapping[str, Floor]) -> set[str]:
    """Return those with a piece of floor under which nothing is said to lie."""
    return {
        shell.storey_of[deck.room]
        for deck in shell.decks
        if not (deck.below or (room := rooms[deck.room]).over_air or room.temperature_below is not None)
        and not ground_under(deck, rooms, floors)
    }


class _Plan:
    """`project` gains build-ups, and has the old plan until the end."""

    def __init__(self, project: Project, storeys: dict[str, Storey], rooms: dict[str, Room]) -> None:
        self.before = self.project = project
        self.storeys, self.rooms = storeys, rooms
        self._laid_out = project.storeys if project.storeys == storeys else Table(storeys), Table(rooms)
        self.shell = layout(*self._laid_out)

    def finished(self, tables: dict[str, Any]) -> Project:
        floors = self._floors(dict(tables.get("floors", self.before.floors)))
        self._forget_the_gone(floors)
        self._fill_walls_and_roofs()
        self._insulate_partitions()
        self._fill_floors(floors)
        # The very tables that were laid out find their shell again without being compared.
        pairs = zip(self._laid_out, (self.storeys, self.rooms), strict=True)
        storeys, rooms = (known if known == table else table for known, table in pairs)
        return self.project.replace(**tables | {"storeys": storeys, "rooms": rooms, "floors": floors})

    def _floors(self, floors: dict[str, Floor]) -> dict[str, Floor]:
        """A floor that has lost its rooms goes, or passes to the storey that now stands on the ground."""
        before, buried = self.before, {each.storey for each in floors.values() if each.buries_storey}
        self._forget_the_gone(floors)
        used = {ground_under(deck, self.rooms, floors) for deck in self.shell.decks}
        idle = [floors.pop(key) for key, floor in list(floors.items()) if floor.storey and key not in used]
        bare = bare_storeys(self.shell, self.rooms, floors)
        was_bare = bare_storeys(before.shell, before.rooms, before.floors) if bare and before.storeys else set()
        is_lowered = bool(before.storeys) and next(iter(before.storeys)) not in self.storeys
        for key, storey in self.storeys.items():
            if key in bare and (key not in was_bare or is_lowered):
                self.project, floor = new_floor(self.project, key, storey, idle.pop(0) if idle else None)
                floors[free_key(key, floors)] = floor
            if key not in buried and not key.startswith(BASEMENT):
                break
        return floors

    def _forget_the_gone(self, floors: Mapping[str, Floor]) -> None:
        touching = {(wall.room, wall.beyond) for wall in self.shell.walls}
        for key, room in self.rooms.items():
            partitions = tuple(each for each in room.partitions if touching & {(key, each.room), (each.room, key)})
            if partitions != room.partitions or (room.ground and room.ground not in floors):
                ground = room.ground if room.ground in floors else None
                self.rooms[key] = room.replace(partitions=partitions, ground=ground)

    def _fill_walls_and_roofs(self) -> None:
        shell = self.shell
        walled = {shell.storey_of[wall.room] for wall in shell.walls if not wall.beyond}
        pairs = {(wall.room, wall.beyond) for wall in shell.walls if wall.beyond}
        divided = {shell.storey_of[max(each, key=shell.floor_level)] for pair in pairs for each in (pair, pair[::-1])}
        roofed = {cover.slope.storey for cover in shell.covers}
        for key, storey in self.storeys.items():
            fields = {}
            if key in walled and not storey.wall:
                self.project, fields["wall"] = build_ups.with_wall(self.project)
            if key in divided and not storey.partition:
                self.project, fields["partition"] = build_ups.with_partition(self.project)
            if key in roofed and not storey.roof:
                self.project, fields["roof"] = build_ups.with_roof(self.project, pitched=bool(storey.pitch))
            self.storeys[key] = storey.replace(**fields) if fields else storey

    def _insulate_partitions(self) -> None:
        """The library's plain partition gives way to its insulated one while the room beyond is unheated."""
        before = self.before
        were = _cold_partitions(before.shell, before.rooms) if before.storeys else []
        cold = _cold_partitions(self.shell, self.rooms)
        for warm, other in were:
            if (warm, other) not in cold and warm in self.rooms:
                ours = Partition.new(room=other, construction=build_ups.COLD_PARTITION)
                kept = [each for each in self.rooms[warm].partitions if each != ours]
                self.rooms[warm] = self.rooms[warm].replace(partitions=kept)
        # The house of a period has that period's walls.
        for warm, other in () if self.project.typical.house else cold:
            room, usual = self.rooms[warm], self.storeys[self.shell.storey_of[warm]].partition
            is_plain = usual == build_ups.PARTITION and not own_partition(self.rooms, warm, other)
            if is_plain and (warm, other) not in were:
                self.project, construction = build_ups.with_cold_partition(self.project)
                own = Partition.new(room=other, construction=construction)
                self.rooms[warm] = room.replace(partitions=(*room.partitions, own))

    def _fill_floors(self, floors: Mapping[str, Floor]) -> None:
        """A build-up is replaced only when its floor's task changes, as when a room becomes a loft."""
        before = self.before
        were = _decks(before.shell, before.rooms, before.floors) if before.storeys else {}
        decks = _decks(self.shell, self.rooms, floors)
        for key in (were.keys() - decks.keys()) & self.shell.shapes.keys():
            self.rooms[key] = self.rooms[key].replace(floor=None)
        for key, deck in decks.items():
            room, at = self.rooms[key], self.shell.storey_of[key]
            usual = self.storeys[at].floor
            if not (present := room.floor or usual):
                self.project, construction = build_ups.with_floor(self.project, deck)
                self.storeys[at] = self.storeys[at].replace(floor=construction)
            elif deck != were.get(key) and not build_ups.suits(self.project, present, deck):
                own = None
                if not (usual and build_ups.suits(self.project, usual, deck)):
                    self.project, own = build_ups.with_floor(self.project, deck)
                self.rooms[key] = room.replace(floor=own)


def _cold_partitions(shell: Shell, rooms: Mapping[str, Room]) -> list[tuple[str, str]]:
    """Return each heated room with each unheated one that it touches."""
    pairs = ((wall.room, wall.beyond) for wall in shell.walls if wall.beyond)
    both_ways = dict.fromkeys(each for pair in pairs for each in (pair, pair[::-1]))
    return [(near, far) for near, far in both_ways if rooms[near].heated and not rooms[far].heated]


def _decks(shell: Shell, rooms: Mapping[str, Room], floors: Mapping[str, Floor]) -> dict[str, Deck]:
    """Return the task of each room's floor that is not on the ground."""
    found: dict[str, Deck] = {}
    for deck in shell.decks:
        if not ground_under(deck, rooms, floors):
            warm, warm_below = rooms[deck.room].heated, bool(deck.below and rooms[deck.below].heated)
            if warm != warm_below:
                found[deck.room] = "exposed" if warm else "ceiling"
            found.setdefault(deck.room, "inner")
    return found


def new_floor(project: Project, key: str, storey: Storey, heir: Floor | None = None) -> tuple[Project, Floor]:
    """It has the build-up, the soil and the other values of the `heir`, but not its typed sizes."""
    if heir is None:
        project, assembly = build_ups.with_floor(project, "exposed")
        heir = Floor.new(storey=key, assembly=assembly)
    floor = heir.replace(storey=key, typed_area=None, typed_perimeter=None, footprint=None)
    if key.startswith(BASEMENT):
        depth = round(max(storey.height - _ABOVE_GROUND, _ABOVE_GROUND), 3)
        return project, floor.as_kind("basement").replace(name=tr("Basement floor"), depth=depth, heated=True)
    return project, (floor.as_kind("slab") if floor.buries_storey else floor).replace(name=tr("Ground slab"))
