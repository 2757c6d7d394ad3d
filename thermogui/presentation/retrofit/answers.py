"""What the retrofit plan answers: the first measure, or a package."""

from thermogui.analysis.retrofit.advice import advised
from thermogui.analysis.retrofit.costs import is_typed
from thermogui.analysis.retrofit.packages import Packages
from thermogui.analysis.retrofit.ranking import Proposal, Ranking
from thermogui.base.language import tr
from thermogui.presentation.answer import Answer, Badge, KeyFigure
from thermogui.presentation.money import money, price
from thermogui.presentation.retrofit.budget import thrift_remarks, too_large_remarks, waste_badge
from thermogui.presentation.retrofit.notes import loss_note, origins_note, unpriced_note
from thermogui.presentation.retrofit.tables import reached
from thermogui.presentation.retrofit.words import moisture_badge, option_text, risk_left_badge
from thermogui.presentation.tables import Note
from thermogui.presentation.variants.basis import basis_badges, payback_text
from thermogui.units import quantities as q
from thermogui.units.amount import Amount


def measure_answer(ranking: Ranking, proposal: Proposal) -> Answer:
    project, appraisal, title = ranking.design, proposal.appraisal, option_text(proposal.options[0])
    figures = [KeyFigure(tr("Off the design load"), Amount(proposal.saving, q.POWER))]
    if appraisal.heat_saving_kwh is not None:
        heat = KeyFigure(tr("Heat saved"), Amount(appraisal.heat_saving_kwh, q.ENERGY))
        figures = [heat, *figures] if ranking.has_money else [*figures, heat]
    if ranking.has_money and proposal.cost_per_kwh is not None:
        cost = KeyFigure(tr("Cost"), Amount(proposal.cost, money(project)))
        figures = [KeyFigure(tr("Per kWh saved"), Amount(proposal.cost_per_kwh, price(project))), figures[0], cost]
    badges = _badges(ranking, proposal)
    remark = None if proposal.is_safe else Note(badges[0].detail, "bad")
    if proposal.is_safe and proposal.loses_money:
        badges.insert(0, Badge(tr("Does not pay for itself"), "doubt", loss_note(project, [proposal])))
    if not (worthy := advised(ranking)):
        remark = remark or Note(tr("No usual measure saves enough here to be worth its cost."))
    elif proposal is worthy[0]:
        badges.insert(0, Badge(tr("First"), "plain"))
        if ranking.has_money and proposal.cost is not None:
            badges += _unpriced_badges(ranking)
    return Answer(title, [*figures, *_returns(proposal)], badges, remark)


def package_answer(packages: Packages, package: Proposal | None) -> Answer:
    if package is None:
        return Answer(tr("The cheapest packages"), remark=verdict_note(packages))
    title, quantity, figure = reached(packages)
    figures = [
        KeyFigure(tr("Cost"), Amount(package.cost, money(packages.ranking.design))),
        KeyFigure(title, Amount(figure(package), quantity)),
    ]
    if packages.figure == "heat":
        figures.append(KeyFigure(tr("Design load"), Amount(package.trial.loss, q.POWER)))
    name = tr("Package {number}", number=packages.front.index(package)) if package.options else tr("As it is")
    remark = verdict_note(packages) if package is packages.chosen or not packages.chosen else None
    value = waste_badge(packages) if package is packages.chosen else None
    if package is packages.thrifty:
        value = Badge(tr("Better value"), "good")
    badges = [*filter(None, [value, risk_left_badge(package.trial)]), *_badges(packages.ranking, package)]
    badges += _unpriced_badges(packages.ranking)
    return Answer(name, [*figures, *_returns(package)], badges, remark)


def verdict_note(packages: Packages) -> Note:
    wish, chosen = packages.ranking.design.retrofit, packages.chosen
    is_idle = chosen is not None and not chosen.options
    quantity = {"demand": q.ENERGY_PER_AREA, "load": q.POWER, "budget": money(packages.ranking.design)}[wish.aim]
    target = str(Amount(wish.target, quantity))
    match packages.verdict:
        case "met" if wish.aim == "budget" and is_idle:
            text = tr("No measure can be had for {target}.", target=target)
            return Note(" ".join([text, *too_large_remarks(packages)]), "doubt")
        case "met" if wish.aim == "budget":
            text = tr("Of whole measures, this package saves most within {target}.", target=target)
            remarks = [*thrift_remarks(packages), *too_large_remarks(packages)]
            return Note(" ".join([text, *remarks]), "doubt" if remarks else "plain")
        case "met" if is_idle:
            return Note(tr("The house is within {target} as it is.", target=target))
        case "met":
            return Note(tr("This is the cheapest package within {target}.", target=target))
        case "missed":
            text = tr("The measures that have a cost cannot reach {target}. This package comes nearest.", target=target)
            return Note(text, "doubt")
        case "pays-best" if is_idle:
            return Note(tr("No measure that has a cost pays for itself by its savings alone."))
        case "pays-best":
            return Note(tr("This package has the best net present value."))
        case "no-target":
            return Note(tr("Type a target to have a package chosen."))
        case "no-costs":
            return Note(tr("A package takes measures that have a cost. Type these under Costs."), "doubt")
        case "no-year":
            return Note(tr("A target for the year's heat takes a climate or degree-days."), "doubt")
    return Note(tr("A target per floor area takes the heated floor area."), "doubt")


def _returns(proposal: Proposal) -> list[KeyFigure]:
    years = payback_text(proposal.appraisal) if proposal.options else ""
    figures = [KeyFigure(tr("Payback, years"), years)] if years else []
    if co2 := proposal.appraisal.co2_saving:
        figures.append(KeyFigure(tr("CO₂ saved a year"), Amount(co2, q.MASS)))
    return figures


def _unpriced_badges(ranking: Ranking) -> list[Badge]:
    """What is first or cheapest is so only among the measures that have a cost."""
    note = unpriced_note(ranking)
    return [Badge(tr("Only measures with a cost compete"), "doubt", note, tr("Costs"))] if note else []


def _badges(ranking: Ranking, proposal: Proposal) -> list[Badge]:
    badges = list(filter(None, [moisture_badge(proposal.trial)]))
    if proposal.cost is None:
        badges.append(Badge(tr("Needs a cost"), "doubt", tab=tr("Costs")))
    elif proposal.is_indicative:
        is_mixed = any(is_typed(ranking.design, step.measure) for each in proposal.options for step in each.steps)
        text = tr("Partly indicative cost") if is_mixed else tr("Indicative cost")
        badges.append(Badge(text, "plain", origins_note(ranking.design, [proposal]), tr("Costs")))
    if ranking.has_money:
        return badges + basis_badges(ranking.design)
    if ranking.survey.today.running.heat_kwh is not None:
        badges.append(
            Badge(tr("No fuel price"), "doubt", tr("Give the price per kWh under Heating, to see money and payback."))
        )
    return badges
