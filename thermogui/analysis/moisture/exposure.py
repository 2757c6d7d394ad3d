"""The air on both sides of an assembly, where it is used."""

from dataclasses import replace
from functools import partial
from typing import Literal

from thermogui.analysis.building.uses import Use
from thermogui.analysis.climate import Air, analyse_climate, design_air, months_of
from thermogui.analysis.moisture.period_method import WINTER
from thermogui.base.frozen import Frozen
from thermogui.model.climate import Climate
from thermogui.model.conditions import Conditions
from thermogui.physics.climate import vapour

SKY_COOLING = 2
"""In K, for a roof under the sky (ISO 13788)."""
_SOIL_TEMPERATURE = 10
"""In °C, without a climate."""
_DAMP_ROOM = 80
"""In %: the most that a heated room next door is taken to hold."""


class Exposure(Frozen):
    beyond: Literal["outside", "ground", "room"]
    surface: Air
    """At the design conditions, for mould. On the ground, heat passes through the soil to the outside air."""
    surface_months: tuple[Air, ...]
    design: Air
    """For vapour, as are the next two."""
    months: tuple[Air, ...]
    winter: Air
    """That of DIN 4108-3."""


def exposure_of(use: Use, conditions: Conditions, climate: Climate | None, *, under_sky: bool) -> Exposure:
    design, months = design_air(conditions), months_of(climate, conditions)
    if use.beyond == "outside":
        cooled = tuple(replace(air, outside=air.outside - SKY_COOLING) for air in months) if under_sky else months
        return Exposure("outside", design, months, design, cooled, WINTER)
    if use.beyond == "ground":
        soil = analyse_climate(climate, conditions).mean_temperature if climate else _SOIL_TEMPERATURE
        year = tuple(_on_soil(air, soil) for air in months)
        return Exposure("ground", design, months, _on_soil(design, soil), year, _on_soil(WINTER, soil))
    conditions = conditions.replace(inside=use.inside)
    design, months = design_air(conditions), months_of(climate, conditions)
    beside = partial(_beside_room, use, conditions.outside)
    year = tuple(map(beside, months))
    return Exposure("room", beside(design), year, beside(design), year, beside(WINTER))


def _on_soil(air: Air, soil: float) -> Air:
    return replace(air, outside=soil, outside_pressure=vapour.saturation_pressure(soil))


def _beside_room(use: Use, design_outside: float, air: Air) -> Air:
    """An unheated space follows the weather by its factor b, in vapour as in heat. Any other keeps its temperature."""
    if use.beyond == "unheated" and design_outside <= use.far < use.inside:
        b = (use.inside - use.far) / (use.inside - design_outside)
        far = air.inside + b * (air.outside - air.inside)
        pressure = min(
            air.inside_pressure + b * (air.outside_pressure - air.inside_pressure), vapour.saturation_pressure(far)
        )
    else:
        far = max(use.far, min(air.outside, air.inside)) if use.beyond == "heated" else use.far
        pressure = min(air.inside_pressure, vapour.vapour_pressure(far, _DAMP_ROOM))
    return replace(air, outside=far, outside_pressure=pressure)
