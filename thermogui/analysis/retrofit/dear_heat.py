"""The most that a saving could be worth, for a project that has no fuel price or no year. Round assumptions."""

from thermogui.analysis.retrofit.trials import Survey
from thermogui.model.project import Project

_DEAR_HEAT = {
    **dict.fromkeys(("EUR", "GBP", "USD", "CHF"), 0.3),
    **dict.fromkeys(("CAD", "AUD", "NZD"), 0.5),
    **dict.fromkeys(("DKK", "NOK", "SEK"), 3),
    "PLN": 1.3,
    "CZK": 7.5,
}
"""For a kWh, about as from an electric heater."""
_KWH_PER_WATT = 4
"""A year's heat for a watt of design loss, in a long winter."""


def most_worth(design: Project, survey: Survey) -> float | None:
    """Return it over the lifetime, for a kWh a year or, without a year, for a watt; None in an unknown currency."""
    if (price := _DEAR_HEAT.get(design.economics.currency)) is None:
        return None
    return price * design.economics.lifetime * (_KWH_PER_WATT if survey.today.running.heat_kwh is None else 1)
