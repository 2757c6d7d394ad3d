"""What holds for the whole building."""

from typing import Annotated

from thermogui.model.fields import AREA, About, Measure
from thermogui.model.record import Record
from thermogui.units import quantities as q


class Building(Record):
    floor_area: Annotated[float | None, AREA, About("Heated floor area", "Of all storeys, for the load per area.")] = (
        None
    )
    shading: Annotated[
        float,
        Measure(q.FACTOR, least=0, most=1),
        About("Sun let through", "What shade, dirt and slanting light leave of the windows' sun; usually 0.5 to 0.8."),
    ] = 0.7
