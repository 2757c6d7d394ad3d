"""How the building is heated, for energy, cost and CO₂."""

from typing import Annotated

from thermogui.model.fields import Measure
from thermogui.model.record import Record
from thermogui.units import quantities as q


class Heating(Record):
    degree_days: Annotated[float | None, Measure(q.DEGREE_DAYS, least=0, most=30_000)] = None
    efficiency: Annotated[float, Measure(q.FACTOR, above=0, most=10)] = 1
    price: Annotated[float | None, Measure(q.NUMBER, least=0)] = None
