"""Sentences on the climate."""

from thermogui.analysis.climate import (
    DesignTemperatureContradicted,
    DesignTemperatureNotInUse,
    EstimatedDesignTemperature,
)
from thermogui.analysis.notices import Finding
from thermogui.base.language import mark, tr
from thermogui.units import quantities as q
from thermogui.units.display import editable, show

_DESIGN_BASES = {
    "published": mark("the published 99.6 % value"),
    "typed": mark("typed in this project"),
    "national": mark("the French base temperature of the département, at sea level and at second hand"),
    "mild": mark("the 99 % value, as a rule {difference} milder than the 99.6 % value"),
    "winter_low": mark("an estimate: the median of the winters' lowest temperatures"),
    "hourly": mark("an estimate: the 99.6 % value of one year's hours"),
    None: mark("a rough estimate from the coldest month"),
}


def basis_text(basis: str | None) -> str:
    """Return where a design temperature comes from."""
    return tr(_DESIGN_BASES[basis], difference=editable(3, q.TEMPERATURE_DIFFERENCE))


def lack_text(lacks_only_latitude: bool) -> str:
    if lacks_only_latitude:
        return tr("The climate has no latitude. Type it, or load an EPW weather file of the place.")
    return tr("The climate has no figures for the sun. Load an EPW weather file of the place, or type them by month.")


def sentence(finding: Finding) -> str | None:
    match finding:
        case EstimatedDesignTemperature(temperature, basis):
            return tr(
                "The design temperature of {value} is {basis}. Check it against the national value.",
                value=show(temperature, q.TEMPERATURE),
                basis=basis_text(basis),
            )
        case DesignTemperatureContradicted(temperature, coldest_hour, hourly):
            return tr(
                "The weather file's header gives a design temperature of {value}, but its coldest hour has {coldest}, "
                "and its hours give {hourly}. One of them is wrong: type the national value, or take that one.",
                value=show(temperature, q.TEMPERATURE),
                coldest=show(coldest_hour, q.TEMPERATURE),
                hourly=show(hourly, q.TEMPERATURE),
            )
        case DesignTemperatureNotInUse(temperature, in_use, inside):
            return tr(
                "The climate's design temperature is {climate}, but losses are calculated at {in_use}: "
                "for a difference of {used} instead of {wanted}.",
                climate=show(temperature, q.TEMPERATURE),
                in_use=show(in_use, q.TEMPERATURE),
                used=show(inside - in_use, q.TEMPERATURE_DIFFERENCE),
                wanted=show(inside - temperature, q.TEMPERATURE_DIFFERENCE),
            )
    return None
