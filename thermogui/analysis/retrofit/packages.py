"""The cheapest package for the project's target, and the front of cost against demand."""

from collections.abc import Iterator
from itertools import islice
from typing import Literal

import numpy as np

from thermogui.analysis.cache import cached
from thermogui.analysis.plans.spaces import heated_floor_area
from thermogui.analysis.retrofit.advice import advised
from thermogui.analysis.retrofit.costs import cost_of, is_flat
from thermogui.analysis.retrofit.dear_heat import most_worth
from thermogui.analysis.retrofit.options import Option, usual_first
from thermogui.analysis.retrofit.ranking import Proposal, Ranking, proposal_of, worth_of_a_kwh
from thermogui.analysis.retrofit.search import SURVEY_SHARE, Figure, Search, figure_of
from thermogui.analysis.retrofit.trials import Trial
from thermogui.base import progress
from thermogui.base.frozen import Frozen
from thermogui.base.grouping import grouped
from thermogui.physics.building.monthly import Array

Verdict = Literal["met", "missed", "pays-best", "no-target", "no-costs", "no-year", "no-floor-area"]


class Packages(Frozen):
    ranking: Ranking
    figure: Figure
    """What the front weighs against the cost."""
    floor_area: float | None
    front: tuple[Proposal, ...]
    """The cheapest first, with the chosen one."""
    chosen: Proposal | None
    """Where the target is missed, the one that comes nearest. It has no options if nothing need be done."""
    verdict: Verdict
    combinations: int
    is_exhaustive: bool
    thrifty: Proposal | None = None
    """The one within the budget that has the best net present value, if it is cheaper than the chosen one.

    Without a fuel price, it leaves out what could not pay even with dear heat.
    """

    @property
    def too_large(self) -> Proposal | None:
        """The first advised measure that the budget leaves out, that may pay, and could be built on a part."""
        if self.ranking.design.retrofit.aim != "budget" or self.verdict != "met" or self.chosen is None:
            return None
        treated = {each.site for each in self.chosen.options}
        for each in advised(self.ranking):
            site = each.options[0].site
            if each.cost and not each.loses_money and site not in treated and site.slots and "door" not in site.roles:
                return each
        return None


@cached(2)
def packages_of(ranking: Ranking) -> Packages:
    design, survey = ranking.design, ranking.survey
    has_year, area = survey.today.running.heat_kwh is not None, heated_floor_area(survey.project)
    figure: Figure = "heat" if has_year and design.retrofit.aim != "load" else "loss"
    if not (sites := _priced_options(ranking)):
        return Packages(ranking, figure, area, (), None, "no-costs", 0, is_exhaustive=True)
    search = Search(survey, sites, figure)
    trials = search.front()
    best, verdict = _best(ranking, search, figure, area)
    paying = _pays_best_within_budget(ranking, search)
    every = {each: proposal_of(design, survey, each) for each in (*trials, *filter(None, [best, paying]))}
    chosen, thrifty = (every[each] if each else None for each in (best, None if paying is best else paying))
    front, least = [], np.inf
    for each in sorted(every.values(), key=lambda each: (each.cost, figure_of(each.trial, figure))):
        if (reached := figure_of(each.trial, figure)) < least or each is chosen or each is thrifty:
            front.append(each)
            least = reached
    return Packages(
        ranking, figure, area, tuple(front), chosen, verdict, search.combinations, search.is_exhaustive, thrifty
    )


def _pays_best_within_budget(ranking: Ranking, search: Search) -> Trial | None:
    design, survey = ranking.design, ranking.survey
    worth = worth_of_a_kwh(design, survey.today.running) if ranking.has_money else most_worth(design, survey)
    if design.retrofit.aim != "budget" or (budget := design.retrofit.budget) is None or worth is None:
        return None
    return search.best(lambda costs, figures: np.where(costs <= budget, costs + worth * figures, np.inf))


def _for_sale(ranking: Ranking) -> Iterator[Option]:
    """Yield each option; of a measure with a flat price, only the safe thickness that is nearest to the usual."""
    survey = ranking.survey
    for options in survey.options.values():
        for sizes in grouped((tuple(step.measure.key for step in each.steps), each) for each in options).values():
            if is_flat(ranking.design, sizes[0].steps[-1].measure):
                safe = (each for each in usual_first(sizes) if (trial := survey.trial(each)) and not trial.failures)
                yield from islice(safe, 1)
            else:
                yield from sizes


def _priced_options(ranking: Ranking) -> list[list[tuple[Trial, float]]]:
    """Return by site those that are safe, save something and have a cost."""
    survey, today = ranking.survey, ranking.survey.today

    def is_of_use(trial: Trial) -> bool:
        saves = any(figure_of(trial, each) < figure_of(today, each) * (1 - 1e-9) for each in ("heat", "loss"))
        return saves and not trial.failures

    priced = [(each, cost) for each in _for_sale(ranking) if (cost := cost_of(ranking.design, [each])) is not None]
    useful = []
    for count, (option, cost) in enumerate(priced):
        progress.advance(SURVEY_SHARE * count / len(priced))
        if (trial := survey.trial(option)) and is_of_use(trial):
            useful.append((option.site, (trial, cost)))
    return list(grouped(useful).values())


def _best(ranking: Ranking, search: Search, figure: Figure, area: float | None) -> tuple[Trial | None, Verdict]:
    wish, today = ranking.design.retrofit, ranking.survey.today.running
    if (limit := wish.target) is None:
        if figure == "loss" and today.cost is not None:
            # What pays is a matter of the year's heat, whatever the front shows.
            search = Search(ranking.survey, _priced_options(ranking), "heat")
            search.front()
        if (worth := worth_of_a_kwh(ranking.design, today)) is None:
            return None, "no-target"
        return search.best(lambda costs, heat: costs + worth * heat), "pays-best"
    if wish.aim == "budget":
        return search.best(lambda costs, figures: np.where(costs <= limit, figures, np.inf)), "met"
    if wish.aim == "demand" and (figure != "heat" or not area):
        return None, "no-year" if figure != "heat" else "no-floor-area"
    most = limit * (area or 0) if wish.aim == "demand" else limit

    def cost_if_met(costs: Array, figures: Array) -> Array:
        return np.where(figures <= most, costs, np.inf)

    if best := search.best(cost_if_met):
        return best, "met"
    return search.best(lambda costs, figures: figures), "missed"
