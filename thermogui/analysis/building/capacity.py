"""The heat that the building stores from day to night, which decides how much of its gains it can use."""

from typing import Literal, NamedTuple

from thermogui.analysis.assemblies.summer import summer_result
from thermogui.analysis.building.house import House
from thermogui.analysis.building.surfaces import OPAQUE
from thermogui.analysis.cache import cached_by_entry
from thermogui.model.project import Project

VERY_LIGHT, MEDIUM = 80_000, 165_000
"""Classes of ISO 13790, in J/K per m² of floor."""
MEDIUM_FACE = MEDIUM / 2.5
"""Per m² of a surface: the medium class has 2.5 m² of mass to each m² of floor."""


class Capacity(NamedTuple):
    per_area: float
    """In J/K per m² of floor."""
    basis: Literal["typed", "build-ups", "least", "medium"]


def capacity_of(house: House, floor_area: float) -> Capacity:
    """Return the typed one, or else Σ κ·A over the faces to heated rooms, with κ of ISO 13786.

    A build-up of unknown mass counts as medium, and so does the whole house if none is known.
    """
    project = house.project
    if (typed := project.building.heat_capacity) is not None:
        return Capacity(typed, "typed")
    constructions, total, is_known = project.constructions_alone(), 0.0, False
    heated = {room: house.is_heated(room) for room in house.flows}
    faces = {None: None} | {key: _faces(key, constructions) for key in _in_use(house)}
    for surface in house.surfaces:
        if surface.area and surface.category in OPAQUE.values() and surface.construction in faces:
            inner, outer = (known := faces[surface.construction]) or (MEDIUM_FACE, MEDIUM_FACE)
            near, far = (
                heated[surface.room],
                bool(surface.beyond.room) and heated[surface.beyond.room],
            )
            total += surface.area * (near * inner + far * outer)
            is_known |= known is not None and (near or far)
    if not is_known:
        return Capacity(MEDIUM, "medium")
    return (
        Capacity(total / floor_area, "build-ups") if total > VERY_LIGHT * floor_area else Capacity(VERY_LIGHT, "least")
    )


def _in_use(house: House) -> set[str]:
    return house.project.assemblies.keys() & {each.construction for each in house.surfaces}


@cached_by_entry(2)
def _faces(key: str, project: Project) -> tuple[float, float] | None:
    """Return κ of the inner and the outer face, in J/(m²·K)."""
    response = summer_result(project, key).response
    return (response.capacity_inside, response.capacity_outside) if response else None
