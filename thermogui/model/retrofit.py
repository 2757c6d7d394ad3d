"""What the user has said of a retrofit: the costs of measures, and the target of a package."""

from typing import Annotated, Literal

from thermogui.base.language import mark
from thermogui.model.schema.annotations import COST, About, Measure, Text
from thermogui.model.schema.record import Record
from thermogui.model.schema.table import Table
from thermogui.units import quantities as q

Aim = Literal["demand", "load", "budget"]


class MeasureCost(Record):
    """In the project's currency. A fixed cost alone is the whole price, for the usual thickness."""

    fixed: Annotated[
        float | None, COST, About("Fixed cost", "For a m², a metre, a piece or the house.", usual=(20, 10000))
    ] = None
    per_cm: Annotated[
        float | None, COST, About("Cost per thickness", "For a m² and a cm of insulation.", usual=(1, 4))
    ] = None


class Retrofit(Record):
    aim: Annotated[
        Aim,
        About(
            "Target",
            "The cheapest package that meets a demand or a load, or the one that saves most within a budget.",
            {"demand": mark("Heat per floor area"), "load": mark("Design load"), "budget": mark("Budget")},
        ),
    ] = "demand"
    demand: Annotated[
        float | None,
        Measure(q.ENERGY_PER_AREA, least=0, most=1e5),
        About("At most", "A year. Empty: the package that pays best.", usual=(30, 150)),
    ] = None
    load: Annotated[
        float | None,
        Measure(q.POWER, least=0),
        About("At most", "The building's design heat loss. Empty: the package that pays best.", usual=(3000, 12000)),
    ] = None
    budget: Annotated[
        float | None,
        COST,
        About("At most", "For all the work. Empty: the package that pays best.", usual=(5000, 80000)),
    ] = None
    costs: Table[MeasureCost] = Table()
    origins: Table[Text] = Table()
    """By each insulated build-up, the one that it was made from. The plan's rooms keep the size which that leaves."""

    @property
    def target(self) -> float | None:
        limit: float | None = getattr(self, self.aim)
        return limit

    @property
    def is_wanted(self) -> bool:
        """Whether the user has worked on a retrofit."""
        return bool(self.costs) or self.target is not None
