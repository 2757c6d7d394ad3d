"""The monthly balance as an answer, facts and tables."""

from collections.abc import Iterator

from thermogui.analysis.building.monthly import USUAL_HEIGHT, MonthlyBalance
from thermogui.analysis.building.totals import building_result
from thermogui.analysis.plans.spaces import heated_floor_area
from thermogui.base.language import mark, tr
from thermogui.model.project import Project
from thermogui.presentation.answer import Answer, Badge, KeyFigure
from thermogui.presentation.building.year_working import year_working
from thermogui.presentation.climate import MONTHS
from thermogui.presentation.tables import Column, Facts, Sheet
from thermogui.presentation.terms import worded
from thermogui.units import quantities as q
from thermogui.units.amount import Amount
from thermogui.units.display import plain, show

_CAPACITY_BASES = {
    "typed": mark("{value}, as typed"),
    "build-ups": mark("{value}, from the build-ups (ISO 13786); one of unknown mass counts as medium"),
    "least": mark("{value}, that of a very light house, since the build-ups give less"),
    "medium": mark("{value}, that of a medium house, since no build-up has a known mass"),
}


def year_figure(project: Project) -> KeyFigure | None:
    """Return the year's heat by the project's method."""
    result = building_result(project)
    label = tr("Heating need a year") if result.balance else tr("A year, before gains")
    return None if result.heat_kwh is None else KeyFigure(label, Amount(result.heat_kwh, q.ENERGY))


def year_answer(project: Project) -> Answer | None:
    result = building_result(project)
    if not result.outflows or not (figure := year_figure(project)):
        return None
    figures, balance = [figure], result.balance
    if area := balance.floor_area if balance else heated_floor_area(project):
        figures.append(KeyFigure(tr("Per floor area"), Amount((result.heat_kwh or 0) / area, q.ENERGY_PER_AREA)))
    if not balance:
        return Answer(tr("The year"), figures, [Badge(tr("Degree-days"), "plain")])
    figures.append(KeyFigure(tr("Losses"), Amount(float(balance.losses.sum()), q.ENERGY)))
    figures.append(KeyFigure(tr("Gains used"), Amount(float(balance.used_gains.sum()), q.ENERGY)))
    if saved := float(balance.setback_saving.sum()):
        figures.append(KeyFigure(tr("Set-back"), Amount(saved, q.ENERGY)))
    badges = [Badge(tr("Monthly balance"), "plain", tab=tr("Assumptions"))]
    if not heated_floor_area(project):
        text = tr("Floor area estimated") if area else tr("No floor area")
        badges.append(Badge(text, "doubt", _floor_area_text(balance), tr("Assumptions")))
    return Answer(tr("The year"), figures, badges)


def year_summary(balance: MonthlyBalance) -> list[Sheet | Facts]:
    working = year_working(balance)
    steps = Facts(working.title, [(step.title, step.equation) for step in working.steps])
    windows = [window_sheet(balance)] if balance.glass else []
    return [year_facts(balance), month_sheet(balance), *windows, assumptions(balance), steps]


def year_facts(balance: MonthlyBalance) -> Facts:
    parts = [(tr("Losses"), balance.losses), (tr("Sun used"), balance.used_solar)]
    parts += [(tr("Internal gains used"), balance.used_internal)] if balance.internal.any() else []
    parts += [(tr("Saved by the set-back"), balance.setback_saving)] if balance.setback_saving.any() else []
    items: list[tuple[str, str | Amount]] = [(label, Amount(float(each.sum()), q.ENERGY)) for label, each in parts]
    items.append((tr("Heating need a year"), Amount(balance.demand, q.ENERGY)))
    if balance.floor_area:
        items.append((tr("Per floor area"), Amount(balance.demand / balance.floor_area, q.ENERGY_PER_AREA)))
    return Facts(tr("Monthly balance (ISO 52016-1)"), items)


def month_sheet(balance: MonthlyBalance) -> Sheet:
    gains = balance.solar + balance.internal
    energies = [(tr("Losses"), balance.losses), (tr("Sun"), balance.solar), (tr("Internal"), balance.internal)]
    results = [(tr("Gains used"), balance.used_gains)]
    results += [(tr("Set-back"), balance.setback_saving)] if balance.setback_saving.any() else []
    results.append((tr("Need"), balance.need.heating))
    columns = [Column(tr("Month")), Column(tr("Outside"), q.TEMPERATURE)]
    columns += [*(Column(title, q.ENERGY) for title, _ in energies), Column("η", q.FRACTION)]
    columns += [Column(title, q.ENERGY) for title, _ in results]
    rows = [
        (
            tr(name),
            float(balance.seasons.outside[month]),
            *(float(values[month]) for _, values in energies),
            float(balance.need.utilisation[month]) if gains[month] else None,
            *(float(values[month]) for _, values in results),
        )
        for month, name in enumerate(MONTHS)
    ]
    before, after = ([float(values.sum()) for _, values in each] for each in (energies, results))
    return Sheet(tr("The balance by month"), columns, rows, (tr("Total"), None, *before, None, *after))


def window_sheet(balance: MonthlyBalance) -> Sheet:
    project, windows = balance.house.project, balance.windows
    columns = [Column(tr("Window")), Column(tr("Where")), Column(tr("Area"), q.AREA)]
    columns += [Column(title, q.ENERGY) for title in (tr("Lost"), tr("Sun used"), tr("Net loss"))]
    figures = [(each.area, each.loss, each.gain, each.net_loss) for each in windows]
    rows = [
        (worded(each.name), project.name_of(str(each.place[0]), str(each.place[1])), *own)
        for each, own in zip(windows, figures, strict=True)
    ]
    sums = (None if None in column else sum(column) for column in zip(*figures, strict=True))
    total = (tr("Total"), "", *sums) if len(rows) > 1 else None
    return Sheet(tr("Windows over the heating season"), columns, rows, total, [each.place for each in windows])


def assumptions(balance: MonthlyBalance) -> Facts:
    return Facts(tr("What the year assumes"), list(_assumptions(balance)))


def _assumptions(balance: MonthlyBalance) -> Iterator[tuple[str, str | Amount]]:
    project = balance.house.project
    yield tr("Heated floor area"), _floor_area_text(balance)
    if balance.capacity:
        yield tr("Internal gains"), Amount(project.building.internal_gains, q.FLUX)
        value = show(balance.capacity.per_area, q.HEAT_CAPACITY_PER_AREA)
        yield tr("Heat capacity"), tr(_CAPACITY_BASES[balance.capacity.basis], value=value)
    if not project.rooms:
        yield tr("Ventilation"), tr("not counted, since there are no rooms")
    needs = [each.needs for key, each in balance.house.airing.rooms.items() if project.rooms[key].heated]
    if volume := sum(each.volume for each in needs):
        rate = show(sum(each.planned for each in needs) / volume, q.AIR_CHANGES)
        yield tr("Planned air"), tr("{rate} on average, all year as in the rooms' design loads", rate=rate)
    if project.climate and project.climate.has_sun:
        sun = tr(
            "through glass alone, with a shading factor of {factor}, and behind any horizon, reveal and overhang",
            factor=plain(project.building.shading),
        )
    else:
        sun = tr("not counted, since the climate has none")
    yield tr("Sun"), sun
    hours = project.heating.setback_hours
    yield tr("Set-back a day"), Amount(hours, q.HOURS) if hours else tr("none: every heated room is always kept warm")
    months = int(balance.season.sum())
    yield tr("Heating season"), tr("the months that need heat: {count} of 12", count=months)


def _floor_area_text(balance: MonthlyBalance) -> str:
    if balance.floor_area is None:
        return tr(
            "not given: no internal gains are counted, the sun offsets only the losses that are drawn, "
            "and the time constant is that of a medium house, {hours}",
            hours=show(balance.time_constant, q.HOURS),
        )
    area = show(balance.floor_area, q.AREA)
    if heated_floor_area(balance.house.project):
        return area
    return tr("{area}, estimated from rooms {height} high", area=area, height=show(USUAL_HEIGHT, q.LENGTH))
