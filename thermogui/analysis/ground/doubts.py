"""Where a ground floor is described in a way that ISO 13370 would get wrong."""

from collections.abc import Iterator
from math import sqrt

from thermogui.analysis.ground.coefficients import Ground
from thermogui.analysis.ground.findings import (
    CeilingIgnored,
    PerimeterTooLong,
    PerimeterTooShort,
    ScreedIgnored,
    SoilMayCountTwice,
    WrongDirection,
)
from thermogui.analysis.notices import Cure, Notice, Tidying
from thermogui.model.project import Project

_NARROWEST = 1.0
"""In m: no floor is a narrower strip."""
_LEAST_EDGE = 0.5
"""Of the side of a square of the same area. A house in a terrace has about 1.5."""


def floor_doubts(project: Project, key: str, coefficients: Ground) -> Iterator[Notice]:
    floor, place = project.floors[key], ("floors", key)
    subject = (floor.name or key,)
    if floor.kind == "basement" and floor.heated and floor.ceiling_assembly:
        yield Notice(place, CeilingIgnored(subject[0]), cure=Tidying((*place, "ceiling_assembly"), None))
    if floor.underfloor_heating is not None and all(
        room and not project.rooms[room].heated for room in floor.fractions
    ):
        yield Notice(place, ScreedIgnored(), subject, Cure((*place, "underfloor_heating"), None))
    if floor.perimeter > 2 * (floor.area / _NARROWEST + _NARROWEST):
        yield Notice(place, PerimeterTooLong(floor.area, floor.perimeter), subject)
    elif floor.perimeter < _LEAST_EDGE * sqrt(floor.area):
        yield Notice(place, PerimeterTooShort(floor.area, floor.perimeter), subject)
    parts = [(floor.deck, "down", coefficients.u)]
    if coefficients.wall and floor.heated:
        parts.append((floor.wall_assembly, "horizontal", coefficients.wall.u))
    for used, direction, u in parts:
        if used is None:
            continue
        assembly = project.assemblies[used]
        if assembly.u is not None and floor.soil_in_u is None:
            finding = SoilMayCountTwice(assembly.name or used, assembly.u, u)
            yield Notice(place, finding, subject, Cure((*place, "soil_in_u"), True))
        # Its films are not used here, so only air layers depend on the direction.
        if assembly.heat_flow != direction and any(layer.air for layer in assembly.layers):
            cure = Cure(("assemblies", used, "heat_flow"), direction)
            yield Notice(place, WrongDirection(assembly.name or used), subject, cure)
