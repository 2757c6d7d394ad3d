"""What a plan is built of until the user says otherwise: the project's own build-ups, or else the library's."""

from collections.abc import Iterable
from typing import Literal

from thermogui.editing.facades import latest_wall, with_assumed
from thermogui.model.project import Project

Deck = Literal["inner", "exposed", "ceiling"]
"""A floor lies between rooms that are alike, under a heated room and over the cold, or the other way round."""
FLAT_ROOF, PITCHED_ROOF, BARE_ROOF = "warm-flat-roof", "pitched-roof", "cold-loft-roof"
PARTITION, COLD_PARTITION = "stud-partition", "insulated-partition"
_WALL = "brick-outside-eps"
_FLOORS = {"inner": "concrete-upper-floor", "exposed": "insulated-concrete-floor", "ceiling": "wool-ceiling"}


def with_wall(project: Project) -> tuple[Project, str]:
    partitions = {storey.partition for storey in project.storeys.values()} | {PARTITION, COLD_PARTITION}
    own = [*(storey.wall for storey in project.storeys.values()), *({latest_wall(project)} - partitions)]
    return _first(project, own, _WALL)


def with_partition(project: Project) -> tuple[Project, str]:
    return _first(project, (storey.partition for storey in project.storeys.values()), PARTITION)


def with_cold_partition(project: Project) -> tuple[Project, str]:
    return _first(project, (), COLD_PARTITION)


def with_roof(project: Project, *, pitched: bool) -> tuple[Project, str]:
    storeys = [storey for storey in project.storeys.values() if storey.roof]
    alike = (storey.roof for storey in storeys if bool(storey.pitch) == pitched and storey.roof != BARE_ROOF)
    used = {each for storey in project.storeys.values() for each in (storey.roof, storey.floor)}
    spare = (key for key in _facing(project, "up") if key not in (*used, FLAT_ROOF, PITCHED_ROOF, *_FLOORS.values()))
    return _first(project, (*alike, *spare), PITCHED_ROOF if pitched else FLAT_ROOF)


def with_floor(project: Project, deck: Deck) -> tuple[Project, str]:
    """An exposed one serves on the ground too."""
    if deck == "exposed":
        between = {storey.floor for storey in project.storeys.values()} | {_FLOORS["inner"]}
        own = [floor.assembly for floor in project.floors.values()]
        own += (key for key in _facing(project, "down") if key not in between)
        # A U with the soil in it is too low for any other floor.
        own = [key for key in own if not any(each.soil_in_u and each.deck == key for each in project.floors.values())]
    elif deck == "inner":
        own = [storey.floor for storey in list(project.storeys.values())[1:] if storey.floor != _FLOORS["exposed"]]
    else:
        own = [*(each.floor for each in project.storeys.values()), *(each.floor for each in project.rooms.values())]
    return _first(project, (key for key in own if key and suits(project, key, deck)), _FLOORS[deck])


def suits(project: Project, construction: str, deck: Deck) -> bool:
    """Return whether its heat flows the way that this floor's does."""
    assembly = project.assemblies.get(construction)
    return assembly is None or (assembly.heat_flow == "up") == (deck == "ceiling")


def _facing(project: Project, heat_flow: str) -> list[str]:
    return [key for key, each in project.assemblies.items() if each.heat_flow == heat_flow and (each.layers or each.u)]


def _first(project: Project, own: Iterable[str | None], ready: str) -> tuple[Project, str]:
    if key := next(filter(None, own), None):
        return project, key
    return (project, ready) if ready in project.assemblies else with_assumed(project, ready)
