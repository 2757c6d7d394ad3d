"""What a measure costs: as the user has typed it, or else as the library indicates in the same currency."""

from collections.abc import Iterable
from typing import NamedTuple

from thermogui.analysis.retrofit.options import Option
from thermogui.library.measures import CostSource, RetrofitMeasure
from thermogui.model.project import Project
from thermogui.model.retrofit import MeasureCost


class Rate(NamedTuple):
    fixed: float | None
    per_cm: float | None
    """0 for a flat price."""
    source: CostSource | None
    """Set if either figure is indicative."""

    @property
    def is_known(self) -> bool:
        return self.fixed is not None and self.per_cm is not None


def rate_of(project: Project, measure: RetrofitMeasure) -> Rate:
    """One typed figure is enough. A fixed cost is a quote, to which nothing indicative is added."""
    typed, shipped = project.retrofit.costs.get(measure.key) or MeasureCost.new(), measure.cost
    per_cm = typed.per_cm if measure.layers else None
    if typed.fixed is not None:
        return Rate(typed.fixed, per_cm or 0, None)
    if shipped and shipped.source.currency == project.economics.currency:
        return Rate(shipped.fixed, (shipped.per_cm or 0) if per_cm is None else per_cm, shipped.source)
    return Rate(0, per_cm, None) if per_cm else Rate(None, per_cm, None)


def is_typed(project: Project, measure: RetrofitMeasure) -> bool:
    """Return whether any of its price is the user's."""
    typed = project.retrofit.costs.get(measure.key)
    return typed is not None and (typed.fixed is not None or bool(measure.layers and typed.per_cm is not None))


def is_flat(project: Project, measure: RetrofitMeasure) -> bool:
    """Return whether its price is the same for any thickness. It then buys the usual one, not the greatest."""
    rate = rate_of(project, measure)
    return bool(measure.thicknesses) and rate.is_known and not rate.per_cm


def cost_of(project: Project, options: Iterable[Option]) -> float | None:
    """Return None if that of any measure is not known."""
    total = 0.0
    for option in options:
        for measure, thickness in option.steps:
            fixed, per_cm, _ = rate_of(project, measure)
            if fixed is None or per_cm is None:
                return None
            total += option.extent * (fixed + per_cm * 100 * (thickness or 0))
    return total
