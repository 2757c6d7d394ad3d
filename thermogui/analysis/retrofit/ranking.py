"""Each measure alone, in its economic thickness, the best first."""

from collections.abc import Iterator, Sequence
from math import inf

from thermogui.analysis.building.running import Running
from thermogui.analysis.cache import cached
from thermogui.analysis.retrofit.costs import cost_of, is_flat, rate_of
from thermogui.analysis.retrofit.options import Option, usual_first
from thermogui.analysis.retrofit.trials import Survey, Trial, survey_of
from thermogui.analysis.variants.comparison import with_variant
from thermogui.analysis.variants.economics import Appraisal, appraise
from thermogui.base import progress
from thermogui.base.frozen import Frozen
from thermogui.base.grouping import grouped
from thermogui.model.baseline import baseline_key
from thermogui.model.project import Project
from thermogui.physics.variants import present_worth_factor

_LEAST_SAVING = 0.01
"""Of what is lost at the site. What is about as good already is not offered."""


class Proposal(Frozen):
    """A measure or a package, against the house as it is."""

    trial: Trial
    saving: float
    """Of the design loss, in W."""
    appraisal: Appraisal
    cost_per_kwh: float | None
    """The cost, spread over the lifetime with interest, for each kWh of heat that is saved."""
    is_indicative: bool
    """Whether some of its cost is the library's."""

    @property
    def options(self) -> tuple[Option, ...]:
        return self.trial.options

    @property
    def cost(self) -> float | None:
        return self.appraisal.investment

    @property
    def is_safe(self) -> bool:
        return not self.trial.failures

    @property
    def loses_money(self) -> bool:
        """Whether it is known not to pay for itself within the lifetime."""
        return (self.appraisal.net_present_value or 0) < 0


class Ranking(Frozen):
    design: Project
    base: str | None
    """The variant that the work starts from."""
    survey: Survey
    proposals: tuple[Proposal, ...]

    @property
    def has_money(self) -> bool:
        """Without it, the order is by watts."""
        return self.survey.today.running.cost is not None


@cached(4)
def ranking_of(design: Project, base: str | None = None) -> Ranking:
    """Start from the variant `base`, or else from the one that savings are stated against."""
    base = base if base in design.variants else baseline_key(design)
    survey = survey_of(with_variant(design, base) if base else design)
    has_money, found = survey.today.running.cost is not None, []
    alone = (each for options in survey.options.values() for each in options if len(each.steps) == 1)
    measures = grouped(((each.site, each.steps[0].measure.key), each) for each in alone)
    for count, ((site, _), sizes) in enumerate(measures.items()):
        progress.advance(count / len(measures))
        least = _LEAST_SAVING * abs(sum(flow.loss for flow in site.flows))
        if (chosen := _economic(design, survey, sizes)) and chosen.saving > least:
            found.append(chosen)

    def rank(each: Proposal) -> tuple[bool, float, float]:
        if not has_money:
            return not each.is_safe, 0, -each.saving
        price = inf if each.cost_per_kwh is None else each.cost_per_kwh
        return not each.is_safe, price, -(each.appraisal.heat_saving_kwh or 0)

    return Ranking(design, base, survey, tuple(sorted(found, key=rank)))


def proposal_of(design: Project, survey: Survey, trial: Trial) -> Proposal:
    cost, economics = cost_of(design, trial.options), design.economics
    appraisal = appraise(design, survey.today.running, trial.running, cost)
    heat = (appraisal.heat_saving_kwh or 0) * present_worth_factor(economics.interest, 0, economics.lifetime)
    per_kwh = cost / heat if cost is not None and heat > 0 else None
    is_indicative = any(rate_of(design, step.measure).source for each in trial.options for step in each.steps)
    return Proposal(trial, survey.today.loss - trial.loss, appraisal, per_kwh, is_indicative)


def worth_of_a_kwh(design: Project, today: Running) -> float | None:
    """Return today's worth of a kWh of heat that is saved in each year."""
    return appraise(design, Running(1, today.heating), Running(0, today.heating), 0).net_present_value


def _economic(design: Project, survey: Survey, sizes: Sequence[Option]) -> Proposal | None:
    """Return the safe thickness of the best net present value; without one or at a flat price, the most usual.

    If none is safe, it is the best of all; None if none can be calculated.
    """
    has_value = survey.today.running.cost is not None and cost_of(design, sizes[:1]) is not None
    unsafe = None
    order = _by_value if has_value and not is_flat(design, sizes[0].steps[0].measure) else _by_usual
    for each in order(design, survey, sizes):
        if each.is_safe:
            return each
        unsafe = unsafe or each
    return unsafe


def _by_usual(design: Project, survey: Survey, sizes: Sequence[Option]) -> Iterator[Proposal]:
    return (proposal_of(design, survey, trial) for trial in map(survey.trial, usual_first(sizes)) if trial)


def _by_value(design: Project, survey: Survey, sizes: Sequence[Option]) -> Iterator[Proposal]:
    """Yield them by falling net present value. None saves more than a thicker one, so most need no trial."""
    waiting, tried = list(sizes), dict[Option, Proposal]()

    def highest_value(option: Option) -> float:
        if option in tried:
            return tried[option].appraisal.net_present_value or 0
        if not (thicker := [each for each in tried if _thickness(each) > _thickness(option)]):
            return inf
        bound = tried[min(thicker, key=_thickness)].trial.running
        return appraise(design, survey.today.running, bound, cost_of(design, [option])).net_present_value or 0

    while waiting:
        option = max(waiting, key=highest_value) if tried else max(waiting, key=_thickness)
        if option in tried:
            waiting.remove(option)
            yield tried[option]
        elif trial := survey.trial(option):
            tried[option] = proposal_of(design, survey, trial)
        else:
            waiting.remove(option)


def _thickness(option: Option) -> float:
    return option.steps[0].thickness or 0
