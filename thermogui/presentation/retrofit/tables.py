"""The ranking, the packages and the costs as tables."""

from collections.abc import Callable, Sequence
from math import isinf

from thermogui.analysis.retrofit.advice import advised
from thermogui.analysis.retrofit.costs import cost_of, is_flat, rate_of
from thermogui.analysis.retrofit.packages import Packages
from thermogui.analysis.retrofit.ranking import Proposal, Ranking
from thermogui.analysis.retrofit.search import figure_of
from thermogui.base.errors import Place
from thermogui.base.language import labelled, tr
from thermogui.library.measures import RetrofitMeasure, measures
from thermogui.model.project import Project
from thermogui.presentation.money import money, price, rate_size
from thermogui.presentation.retrofit.words import moisture_badge, option_text, package_text, work_text
from thermogui.presentation.tables import Cell, Column, Sheet
from thermogui.presentation.terms import worded
from thermogui.presentation.variants.basis import payback_text
from thermogui.units import quantities as q
from thermogui.units.display import show, unit_of
from thermogui.units.money import symbol
from thermogui.units.quantity import Quantity, system

Field = tuple[Column, Callable[[Proposal], Cell]]


def place_of(proposal: Proposal) -> Place:
    """A measure is no part of the project. It is known by its site and its key, whatever its rank and thickness."""
    site, steps = proposal.options[0]
    return "upgrades", "measure", steps[0].measure.key, *site.place, site.construction or ""


def package_place(number: int) -> Place:
    return "upgrades", "package", number


def ranking_sheet(ranking: Ranking) -> Sheet:
    project, today = ranking.design, ranking.survey.today
    fields: list[Field] = [(Column(tr("Measure")), lambda each: option_text(each.options[0]))]
    if not ranking.has_money:
        fields.append((Column(tr("Saving"), q.POWER), lambda each: each.saving))
        fields.append((Column(tr("Of all"), q.FRACTION), lambda each: each.saving / today.loss))
    if today.running.heat_kwh is not None:
        fields.append((Column(tr("Heat saved"), q.ENERGY), lambda each: each.appraisal.heat_saving_kwh))
    if any(each.cost is not None for each in ranking.proposals):
        fields.append((Column(tr("Cost"), money(project)), lambda each: each.cost))
        if ranking.has_money:
            fields += [(Column(tr("Per kWh"), price(project)), lambda each: each.cost_per_kwh), *_worth(project)]
    worthy = advised(ranking)
    fields.append((Column(tr("Remark")), lambda each: _remark(each, is_advised=each in worthy)))
    return _sheet(tr("What first?"), fields, ranking.proposals, list(map(place_of, ranking.proposals)))


def yearly_sheet(ranking: Ranking) -> Sheet:
    """Return the money and CO₂ that each safe measure saves, with the range of its payback."""
    safe = [each for each in ranking.proposals if each.is_safe]
    fields: list[Field] = [
        (Column(tr("Measure")), lambda each: option_text(each.options[0])),
        (Column(tr("Money saved a year"), money(ranking.design)), lambda each: each.appraisal.cost_saving),
        (Column(tr("CO₂ saved a year"), q.MASS), lambda each: each.appraisal.co2_saving),
        (Column(tr("Payback, years")), lambda each: payback_text(each.appraisal) or None),
    ]
    return _sheet(tr("Savings of the measures"), fields, safe, list(map(place_of, safe)))


def reached(packages: Packages) -> tuple[str, Quantity, Callable[[Proposal], float]]:
    """Return the title and the quantity of what the front weighs against cost, and what gives it."""
    if packages.figure == "loss":
        return tr("Design load"), q.POWER, lambda each: each.trial.loss
    area = packages.floor_area
    quantity = q.ENERGY_PER_AREA if area else q.ENERGY
    return tr("Heat a year"), quantity, lambda each: figure_of(each.trial, "heat") / (area or 1)


def packages_sheet(packages: Packages) -> Sheet:
    project, (title, quantity, figure) = packages.ranking.design, reached(packages)
    numbers = {each.trial: str(number) for number, each in enumerate(packages.front)}
    fields: list[Field] = [
        (Column(tr("No.")), lambda each: numbers[each.trial]),
        (Column(tr("Package")), lambda each: package_text(each.options)),
        (Column(tr("Cost"), money(project)), lambda each: each.cost),
        (Column(title, quantity), figure),
        *(_worth(project) if packages.ranking.has_money else []),
    ]
    places = [package_place(number) for number in range(len(packages.front))]
    return _sheet(tr("The cheapest packages"), fields, packages.front, places)


def contents_sheet(project: Project, package: Proposal) -> Sheet:
    columns = [
        Column(tr("Where")),
        Column(tr("Measure")),
        Column(tr("Area"), q.AREA),
        Column(tr("Cost"), money(project)),
    ]
    rows = [
        (
            worded(each.site.name),
            work_text(each),
            each.extent if each.site.slots else None,
            cost_of(project, [each]),
        )
        for each in package.options
    ]
    return Sheet(tr("What the package holds"), columns, rows, (tr("Total"), "", "", package.cost))


def measures_in(ranking: Ranking) -> list[RetrofitMeasure]:
    """Return those that can be built somewhere in the house."""
    keys = {step.measure.key for options in ranking.survey.options.values() for each in options for step in each.steps}
    return [measure for key, measure in measures().items() if key in keys]


def costs_sheet(project: Project, listed: Sequence[RetrofitMeasure]) -> Sheet:
    sign = symbol(project.economics.currency)
    bases = {"area": unit_of(q.AREA), "length": unit_of(q.LENGTH), "piece": tr("piece"), "house": tr("house")}
    titles = tr("Fixed cost"), tr("Cost per inch") if system.get() == "ip" else tr("Cost per cm")
    columns = [
        Column(tr("Measure")),
        Column(tr("For each")),
        *(Column(f"{title} ({sign})" if sign else title, q.FACTOR) for title in titles),
        Column(tr("Source")),
    ]
    rows: list[Sequence[Cell]] = []
    for measure in listed:
        rate = rate_of(project, measure)
        origin = tr("Typed") if rate.is_known else tr("Type the cost")
        if is_flat(project, measure) and measure.usual:
            origin = tr("Typed, for {thickness}", thickness=show(measure.usual, q.THICKNESS))
        if rate.source:
            facts = filter(None, (rate.source.short, rate.source.year, rate.source.currency))
            origin = labelled(tr("Indicative"), ", ".join(map(str, facts)))
        fixed, per_thickness = (
            cost and cost * rate_size(("retrofit", "costs", measure.key, field))
            for field, cost in (("fixed", rate.fixed), ("per_cm", rate.per_cm or None))
        )
        rows.append((str(measure.name), bases[measure.per], fixed, per_thickness if measure.layers else "", origin))
    return Sheet(tr("Costs of the measures"), columns, rows, places=[("upgrades", "cost", each.key) for each in listed])


def _worth(project: Project) -> list[Field]:
    return [
        (Column(tr("Payback, years"), q.YEARS), lambda each: each.appraisal.payback_years if each.options else None),
        (Column(tr("Its range")), _payback_range),
        (Column(tr("NPV"), money(project)), lambda each: each.appraisal.net_present_value),
    ]


def _payback_range(proposal: Proposal) -> str | None:
    if not (proposal.options and (span := proposal.appraisal.payback_range)):
        return None
    return "–".join("∞" if isinf(years) else f"{years:.0f}" for years in span)


def _remark(proposal: Proposal, *, is_advised: bool) -> str:
    badge = moisture_badge(proposal.trial)
    if badge and badge.tone == "bad":
        return labelled(badge.text, badge.detail)
    verdict = tr("To consider, but does not pay for itself") if proposal.loses_money else tr("Advised")
    remarks = [verdict] if is_advised else []
    remarks += [badge.text] if badge and badge.tone != "good" else []
    if proposal.cost is None or proposal.is_indicative:
        remarks.append(tr("Needs a cost") if proposal.cost is None else tr("Indicative cost"))
    return tr("; ").join(remarks)


def _sheet(title: str, fields: Sequence[Field], proposals: Sequence[Proposal], places: Sequence[Place]) -> Sheet:
    rows = [[cell(each) for _, cell in fields] for each in proposals]
    return Sheet(title, [column for column, _ in fields], rows, places=places)
