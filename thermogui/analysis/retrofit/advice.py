"""Which of the ranked measures are worth advising."""

from thermogui.analysis.retrofit.dear_heat import most_worth
from thermogui.analysis.retrofit.ranking import Proposal, Ranking
from thermogui.analysis.retrofit.sites import Site
from thermogui.base.grouping import grouped

_LEAST_SHARE = 0.02
"""Of the design loss, and of the year's heat."""
_MOST_LIFETIMES = 2
"""For the payback."""
_GOOD_U = 0.24
"""In W/(m²·K). More insulation on such a part is advised only if its payback is known."""


def advised(ranking: Ranking) -> list[Proposal]:
    """Return at most one for each site, in the ranking's order."""
    safe = [each for each in ranking.proposals if each.is_safe]
    best = {}
    for site, rivals in grouped((each.options[0].site, each) for each in safe).items():
        # A lesser measure is not advised because the better one for the same part is known to be too dear.
        is_open = _is_worth_a_thought(ranking, max(rivals, key=_saved))
        worthy = (each for each in rivals if _pays(each) or (is_open and _is_worth_a_thought(ranking, each)))
        best[site] = next(worthy, None)
    return [each for each in safe if each is best[each.options[0].site]]


def _pays(proposal: Proposal) -> bool:
    return (proposal.appraisal.net_present_value or 0) > 0


def _saved(proposal: Proposal) -> float:
    heat = proposal.appraisal.heat_saving_kwh
    return proposal.saving if heat is None else heat


def _is_worth_a_thought(ranking: Ranking, proposal: Proposal) -> bool:
    if _pays(proposal):
        return True
    if _saves_little(ranking, proposal) or proposal.appraisal.never_pays:
        return False
    if (years := proposal.appraisal.payback_years) is None:
        return not (_is_insulated(proposal.options[0].site) or _cannot_pay(ranking, proposal))
    return years <= _MOST_LIFETIMES * ranking.design.economics.lifetime


def _saves_little(ranking: Ranking, proposal: Proposal) -> bool:
    """Glass that lets in less sun can save watts and next to nothing in the year."""
    today = ranking.survey.today
    before, after = today.running.heat_kwh or 0, proposal.trial.running.heat_kwh or 0
    return proposal.saving < _LEAST_SHARE * today.loss or before - after < _LEAST_SHARE * before


def _cannot_pay(ranking: Ranking, proposal: Proposal) -> bool:
    worth = most_worth(ranking.design, ranking.survey)
    return worth is not None and (proposal.cost or 0) > worth * _saved(proposal)


def _is_insulated(site: Site) -> bool:
    area = site.heated_area
    return bool(area) and sum(flow.surface.conductance for flow in site.flows) / area <= _GOOD_U
