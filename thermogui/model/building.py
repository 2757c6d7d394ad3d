"""What holds for the whole building."""

from typing import Annotated

from thermogui.model.fields import AREA, About, Measure
from thermogui.model.record import Record
from thermogui.units import quantities as q


class Building(Record):
    floor_area: Annotated[float | None, AREA, About("Heated floor area", "Of all storeys, for the load per area.")] = (
        None
    )
    solar_factor: Annotated[
        float,
        Measure(q.FACTOR, least=0, most=1),
        About(
            "Solar factor", "The part of the sun on all windows that gets in: g × glass share × shading; 0.2 to 0.5."
        ),
    ] = 0.35
