"""What the monthly balance lacks, and how that bends its result."""

from collections.abc import Iterator

from thermogui.analysis.building.findings import (
    DegreeDaysNotInUse,
    NoDirection,
    NoGValue,
    NoSunInClimate,
    YearNeedsClimate,
)
from thermogui.analysis.building.monthly import MonthlyBalance, balance_of
from thermogui.analysis.glazing.solar import g_of
from thermogui.analysis.notices import Cure, Notice, Tidying
from thermogui.base.errors import Place
from thermogui.base.grouping import totals
from thermogui.model.project import Project


def balance_doubts(project: Project) -> Iterator[Notice]:
    if project.heating.method != "monthly":
        return
    balance, has_degree_days = balance_of(project), project.heating.degree_days is not None
    if has_degree_days and balance:
        yield Notice(("year",), DegreeDaysNotInUse(), cure=Tidying(("heating", "degree_days"), None))
    elif has_degree_days:
        yield Notice(("climate",), YearNeedsClimate(), cure=Cure(("heating", "method"), "degree-days"))
    if balance and balance.glass and project.climate:
        if project.climate.has_sun:
            yield from _glass_doubts(project, balance)
        else:
            yield Notice(("climate",), NoSunInClimate(any(project.climate.radiation or ())))


def _glass_doubts(project: Project, balance: MonthlyBalance) -> Iterator[Notice]:
    unknown = (each.surface for each in balance.glass if each.aperture is None)
    for key, area in totals((_with_g(project, str(each.construction)), each.area or 0) for each in unknown).items():
        table = project.construction_table(key)
        yield Notice((table, key), NoGValue(area), (project.name_of(table, key),))
    unturned = (each for each in balance.glass if each.lacks_direction)
    for place, area in totals((each.owner, each.surface.area or 0) for each in unturned).items():
        yield Notice((*place, "azimuth"), NoDirection(area), _names(project, place))


def _with_g(project: Project, key: str) -> str:
    """Return the construction that should have the g-value."""
    window = project.windows.get(key)
    if window and window.second and g_of(project.glazings[window.second.glazing]) is None:
        return window.second.glazing
    return (window and window.glazing) or key


def _names(project: Project, place: Place) -> tuple[str, ...]:
    table, key, *area = map(str, place)
    name = project.name_of(table, key)
    return (name, project.rooms[key].surfaces[area[-1]].name or area[-1]) if area else (name,)
