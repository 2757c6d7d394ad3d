"""The year by degree-days: the heat lost month by month, and apart from it the sun through the windows."""

from thermogui.analysis.building.house import House, house_of
from thermogui.analysis.building.monthly import balance_in_use
from thermogui.analysis.building.sun import glass_of
from thermogui.base.frozen import Frozen
from thermogui.base.grouping import grouped, totals
from thermogui.model.project import Project
from thermogui.physics.climate.degree_days import monthly_degree_days

_KILOHOURS_A_DAY = 24 / 1000
HEATING_LIMIT = 15
"""Sun is counted in the months colder than this, in °C."""


class WindowBalance(Frozen):
    """The windows of one façade. Energies are in kWh, over the heating months unless by month."""

    name: str
    area: float
    monthly_gain: tuple[float, ...] | None
    """None where the façade's direction or a window's g-value is not given."""
    gain: float | None
    loss: float


def yearly_loss(house: House) -> float | None:
    """Return it in kWh, before gains. Typed degree-days count for all rooms; None without them or a climate."""
    if (typed := house.project.heating.degree_days) is not None:
        return sum(yearly_conductances(house).values()) * typed * _KILOHOURS_A_DAY
    return sum(_by_month(house)) if house.project.climate else None


def monthly_losses(project: Project) -> list[float]:
    """Return them in kWh, adding up to the year; empty without a climate."""
    house = house_of(project)
    months = _by_month(house) if project.climate else []
    scale = (yearly_loss(house) or 0) / sum(months) if sum(months) else 1
    return [scale * loss for loss in months]


def yearly_conductances(house: House) -> dict[float, float]:
    """Return those of the heated rooms, with shutters, by the rooms' temperature."""
    conductances: dict[float, float] = {}
    for room, flows in house.flows.items():
        if conductance := sum(flow.conductance * flow.surface.shutter_factor for flow in flows):
            temperature = house.temperature(room)
            conductances[temperature] = conductances.get(temperature, 0) + conductance
    return conductances


def _by_month(house: House) -> list[float]:
    losses = [0.0] * 12
    for temperature, conductance in yearly_conductances(house).items():
        for month, hours in enumerate(_kilo_degree_hours(house.project, temperature)):
            losses[month] += conductance * hours
    return losses


def _kilo_degree_hours(project: Project, inside: float) -> list[float]:
    months = monthly_degree_days(inside, project.climate.outside_temperature) if project.climate else []
    return [degree_days * _KILOHOURS_A_DAY for degree_days in months]


def window_balances(project: Project) -> list[WindowBalance]:
    """Empty unless the climate has radiation and a latitude."""
    climate = project.climate
    if not climate or not climate.has_sun:
        return []
    heated = [month for month, outside in enumerate(climate.outside_temperature) if outside < HEATING_LIMIT]
    house, balances = house_of(project), []
    drawn = (each for each in glass_of(house) if each.owner[0] == "facades" and house.is_heated(each.surface.room))
    for key, glass in grouped((str(each.owner[1]), each) for each in drawn).items():
        facade, windows, monthly = project.facades[key], [each.surface for each in glass], None
        area = sum(each.area or 0 for each in windows)
        if not any(each.aperture is None or each.lacks_direction for each in glass):
            monthly = tuple(
                project.building.shading * sum((each.aperture or 0) * each.sun[month] for each in glass)
                for month in range(12)
            )
        conductances = totals(
            (house.temperature(each.room), each.conductance * each.shutter_factor) for each in windows
        )
        loss = sum(
            conductance * _kilo_degree_hours(project, inside)[month]
            for inside, conductance in conductances.items()
            for month in heated
        )
        gain = sum(monthly[month] for month in heated) if monthly else None
        balances.append(WindowBalance(facade.name or key, area, monthly, gain, loss))
    return balances


def windows_net_loss(project: Project) -> float | None:
    """In kWh over the heating months, less the sun let in; None unless that is known for every window."""
    balance = balance_in_use(project)
    balances = balance.windows if balance else window_balances(project)
    if not balances or any(each.gain is None for each in balances):
        return None
    return sum(each.loss - (each.gain or 0) for each in balances)
