"""Sentences on ground floors."""

from thermogui.analysis.ground.findings import (
    CeilingIgnored,
    PerimeterTooLong,
    PerimeterTooShort,
    ScreedIgnored,
    SoilMayCountTwice,
    WrongDirection,
)
from thermogui.analysis.notices import Finding
from thermogui.base.language import tr
from thermogui.units import quantities as q
from thermogui.units.display import show


def sentence(finding: Finding) -> str | None:
    match finding:
        case CeilingIgnored(name):
            return tr("{name}: the floor above counts only if it is unheated.", name=name)
        case ScreedIgnored():
            return tr("Its underfloor heating is not counted, since no heated room stands on it.")
        case PerimeterTooLong(area, perimeter):
            return tr(
                "With a perimeter of {perimeter}, {area} would be a strip {width} wide. Check both.",
                perimeter=show(perimeter, q.LENGTH),
                area=show(area, q.AREA),
                width=show(2 * area / perimeter, q.LENGTH),
            )
        case PerimeterTooShort(area, perimeter):
            return tr(
                "A perimeter of {perimeter} is too short for {area}, so the loss is too low. Enter a slab once, whole, "
                "and give each room its share of it.",
                perimeter=show(perimeter, q.LENGTH),
                area=show(area, q.AREA),
            )
        case SoilMayCountTwice(assembly, declared, with_soil):
            return tr(
                'Adding the soil turns the declared U of "{name}" from {declared} into {result}. '
                "A U from a table or a certificate has the soil in it already: say which this is.",
                name=assembly,
                declared=show(declared, q.U_VALUE),
                result=show(with_soil, q.U_VALUE),
            )
        case WrongDirection(assembly):
            return tr(
                'The air layer of "{name}" is calculated for another direction of heat flow than it has here.',
                name=assembly,
            )
    return None
