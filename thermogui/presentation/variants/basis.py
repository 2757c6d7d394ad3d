"""What savings and paybacks rest on, in words. Every page that shows them says this too."""

from collections.abc import Iterator
from math import inf

from thermogui.analysis.building.totals import building_result
from thermogui.analysis.climate import climate_result
from thermogui.analysis.variants.economics import Appraisal, bills_factor
from thermogui.base.language import tr
from thermogui.model.baseline import baseline_key
from thermogui.model.project import Project
from thermogui.presentation.answer import Badge
from thermogui.presentation.money import price
from thermogui.presentation.tables import Facts, Note
from thermogui.units import quantities as q
from thermogui.units.amount import Amount
from thermogui.units.display import show

Item = tuple[str, str | Amount]


def method_note(project: Project) -> Note:
    if balance := building_result(project).balance:
        if not (project.climate and project.climate.has_sun):
            return Note(tr("Savings, cost and CO₂ rest on the monthly balance, but this climate has no sun."), "doubt")
        if not balance.internal.any():
            return Note(tr("Savings, cost and CO₂ rest on the monthly balance, with the sun but no internal gains."))
        return Note(tr("Savings, cost and CO₂ rest on the monthly balance, which counts the sun and the people."))
    text = tr(
        "Savings, cost and CO₂ rest on degree-days, which leave out the sun and the people and overstate savings."
    )
    return Note(text, "doubt")


def scaled_note(project: Project) -> Note | None:
    if (factor := bills_factor(project)) is None:
        return None
    text = tr(
        "Yearly savings, and with them payback and net present value, are scaled to the bills: × {factor}.",
        factor=show(factor, q.FACTOR),
    )
    return Note(text)


def scaled_title(project: Project, title: str) -> str:
    """Return the title of a table or a figure, with the word that its savings are scaled, if they are."""
    if (factor := bills_factor(project)) is None:
        return title
    return tr("{title}, scaled to the bills (× {factor})", title=title, factor=show(factor, q.FACTOR))


def assumptions_note(project: Project) -> Note:
    economics = project.economics
    text = tr(
        "Assumed: payback is simple, and its range takes the energy price ± {price} and the cost of the work ± {cost}. "
        "Net present value counts {years} years, at {interest} interest, with energy {rise} dearer each year.",
        price=show(economics.price_spread, q.RATE),
        cost=show(economics.cost_spread, q.RATE),
        years=show(economics.lifetime, q.LIFETIME),
        interest=show(economics.interest, q.RATE),
        rise=show(economics.price_rise, q.RATE),
    )
    return Note(text)


def payback_text(appraisal: Appraisal) -> str:
    """Return the years with their range, as in "12.5 (8.0 to 20.0)"; empty if there is nothing to pay back."""
    if appraisal.payback_range is None:
        return tr("never") if appraisal.never_pays else ""
    (best, worst), years = appraisal.payback_range, show(appraisal.payback_years, q.YEARS)
    if best == worst:
        return years
    latest = tr("never") if worst == inf else show(worst, q.YEARS)
    return tr("{years} ({best} to {worst})", years=years, best=show(best, q.YEARS), worst=latest)


def basis_badges(project: Project, tab: str = "") -> list[Badge]:
    """Return the method and the scaling, for an answer that has yearly figures."""
    note = method_note(project)
    name = tr("Monthly balance") if building_result(project).balance else tr("Degree-days overstate savings")
    badges = [Badge(name, note.tone, note.text, tab)]
    if scaled := scaled_note(project):
        text = tr("Savings scaled to the bills, × {factor}", factor=show(bills_factor(project), q.FACTOR))
        badges.append(Badge(text, "plain", scaled.text, tab))
    return badges


def heating_facts(project: Project) -> Facts:
    return Facts(tr("Heating"), [item for item in _heating_items(project) if _is_given(item[1])])


def assumption_facts(project: Project) -> Facts:
    figures = (
        (tr("Interest"), "interest", q.RATE),
        (tr("Price rise"), "price_rise", q.RATE),
        (tr("Lifetime, years"), "lifetime", q.LIFETIME),
        (tr("Energy price, ±"), "price_spread", q.RATE),
        (tr("Cost of work, ±"), "cost_spread", q.RATE),
    )
    items: list[Item] = [(label, Amount(getattr(project.economics, name), kind)) for label, name, kind in figures]
    items += [(tr("Cost of work"), note.text) for note in free_baseline_notes(project)]
    return Facts(tr("Assumptions"), items)


def free_baseline_notes(project: Project) -> list[Note]:
    if not (key := baseline_key(project)) or project.variants[key].cost is not None:
        return []
    text = tr(
        '"{name}" has no cost, and counts as costing nothing. So does whatever the design has that is better.',
        name=project.name_of("variants", key),
    )
    return [Note(text, "doubt")]


def _heating_items(project: Project) -> Iterator[Item]:
    heating = project.heating
    if building_result(project).demand_kwh is None:
        yield tr("The year"), tr("by degree-days, which overstate savings")
        days, climate = heating.degree_days, climate_result(project)
        yield tr("Degree-days"), Amount(climate.degree_days if climate and days is None else days, q.DEGREE_DAYS)
    else:
        yield tr("The year"), tr("by the monthly balance")
    if (factor := bills_factor(project)) is not None:
        yield tr("Yearly savings, scaled to the bills by"), Amount(factor, q.FACTOR)
    measure = tr("Seasonal COP") if heating.is_heat_pump else tr("Efficiency")
    yield tr("System"), tr("Heat pump") if heating.is_heat_pump else tr("Boiler or heater")
    yield measure, Amount(heating.efficiency, q.FACTOR)
    yield tr("Fuel"), heating.fuel
    yield tr("Price per kWh"), Amount(heating.price, price(project))
    yield tr("CO₂ factor"), Amount(heating.co2, q.EMISSION)


def _is_given(value: str | Amount) -> bool:
    return value.value is not None if isinstance(value, Amount) else bool(value)
