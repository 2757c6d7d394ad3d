"""The best package among all combinations: each is estimated, and those that may win are calculated whole."""

from bisect import insort
from collections.abc import Callable, Sequence
from math import prod
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from thermogui.analysis.building.totals import building_result
from thermogui.analysis.retrofit.estimates import Estimator, Picks
from thermogui.analysis.retrofit.trials import Survey, Trial, trial_of
from thermogui.base import progress
from thermogui.physics.building.monthly import Array

Figure = Literal["heat", "loss"]
Score = Callable[[Array, Array], Array]
"""From costs and figures; the least wins, and ∞ is refused. A smaller figure must never score worse."""
SURVEY_SHARE = 0.4
"""Of the progress: what trying each option alone takes, before the search."""
MOST_COMBINATIONS = 400_000
"""Beyond this, partial packages far from the front are dropped on the way."""
_AT_ONCE, _FRONT_POINTS, _MOST_TRIALS = 10_000, 10, 150
_SAFETY = 3
"""An estimate is trusted to within this many times the largest error that has been seen."""


def figure_of(trial: Trial, figure: Figure) -> float:
    return trial.loss if figure == "loss" else trial.running.heat_kwh or 0


class Search:
    def __init__(self, survey: Survey, sites: Sequence[Sequence[tuple[Trial, float]]], figure: Figure) -> None:
        """`sites` has, for each, its options with their costs."""
        self._survey, self._sites, self._figure = survey, sites, figure
        self._estimator = Estimator(building_result(survey.project), [[t.terms for t, _ in each] for each in sites])
        self.combinations = prod(len(each) + 1 for each in sites)
        self._picks, self._costs = self._combine()
        self._figures = self._estimate(self._picks)
        self._trials: dict[int, Trial] = {}
        self._error = 1e-9 * figure_of(survey.today, figure)
        self._is_settled = True

    @property
    def is_exhaustive(self) -> bool:
        return self._is_settled and len(self._picks) == self.combinations

    def front(self) -> list[Trial]:
        """Return some packages along the front, the cheapest first. They also show how good the estimates are."""
        front = _front(self._costs, self._figures)
        front = front[_corners(self._costs[front], self._figures[front], _FRONT_POINTS + 1)]
        return [trial for trial in map(self._trial, front.tolist()) if not trial.failures]

    def best(self, score: Score) -> Trial | None:
        """Return None if every package is refused."""
        while True:
            self._is_settled &= len(self._trials) < _MOST_TRIALS
            hopes = self._figures - (_SAFETY * self._error if self._is_settled else 0)
            hopes[list(self._trials)] = [figure_of(each, self._figure) for each in self._trials.values()]
            scores = score(self._costs, hopes.clip(0))
            scores[[at for at, each in self._trials.items() if each.failures]] = np.inf
            if np.isinf(least := scores.min()):
                return None
            tied = np.flatnonzero(scores == least)
            at = int(tied[np.lexsort((hopes[tied], self._costs[tied]))[0]])
            if at in self._trials:
                return self._trials[at]
            if len(self._trials) > 2 * _MOST_TRIALS:
                return None
            self._trial(at)

    def _trial(self, at: int) -> Trial:
        if at not in self._trials:
            progress.advance(0.7 + 0.3 * len(self._trials) / (len(self._trials) + _FRONT_POINTS))
            chosen = [site[pick - 1][0] for site, pick in zip(self._sites, self._picks[at], strict=True) if pick]
            options = [option for each in chosen for option in each.options]
            trial = chosen[0] if len(chosen) == 1 else trial_of(self._survey.project, options)
            self._error = max(self._error, abs(figure_of(trial, self._figure) - self._figures[at]))
            self._trials[at] = trial
        return self._trials[at]

    def _combine(self) -> tuple[Picks, Array]:
        picks, costs = np.zeros((1, 0), np.int16), np.zeros(1)
        for site in self._sites:
            prices = np.array([0, *(cost for _, cost in site)])
            if len(picks) > (room := MOST_COMBINATIONS // len(prices)):
                kept = _nearest_to_front(costs, self._estimate(picks), room // 8)
                picks, costs = picks[kept], costs[kept]
            own = np.tile(np.arange(len(prices), dtype=np.int16), len(picks))
            picks = np.column_stack([picks.repeat(len(prices), axis=0), own])
            costs = costs.repeat(len(prices)) + prices[own]
        return picks, costs

    def _estimate(self, picks: Picks) -> Array:
        estimate, parts = self._estimator.loss if self._figure == "loss" else self._estimator.heat, []
        for start in range(0, len(picks), _AT_ONCE):
            is_last = picks.shape[1] == len(self._sites)
            progress.advance(SURVEY_SHARE + is_last * 0.3 * start / len(picks))
            parts.append(estimate(picks[start : start + _AT_ONCE]))
        return np.concatenate(parts)


def _front(costs: Array, figures: Array) -> NDArray[np.intp]:
    """Return the packages that no other beats in both, the cheapest first."""
    order = np.lexsort((figures, costs))
    least = np.minimum.accumulate(figures[order])
    return np.asarray(order[np.concatenate([[True], least[1:] < least[:-1]])])


def _corners(costs: Array, figures: Array, count: int) -> list[int]:
    """Return where to stop along a front: at its two cheapest points, its end, and those that would be missed most.

    A point is missed by what it gains over the last stop, times the share of the next stop's cost that it spares.
    """
    stops = sorted({0, min(1, len(costs) - 1), len(costs) - 1})
    while len(stops) < min(count, len(costs)):
        others = np.setdiff1d(np.arange(len(costs)), stops)
        after = np.searchsorted(stops, others)
        last, following = np.take(stops, after - 1), np.take(stops, after)
        missed = (figures[last] - figures[others]) * (1 - costs[others] / costs[following])
        insort(stops, int(others[missed.argmax()]))
    return stops


def _nearest_to_front(costs: Array, figures: Array, count: int) -> NDArray[np.intp]:
    order = np.lexsort((figures, costs))
    behind = figures[order] - np.minimum.accumulate(figures[order])
    return order[np.argsort(behind, kind="stable")[:count]]
