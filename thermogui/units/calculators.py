"""The kinds of quantity that only the calculators use."""

from dataclasses import replace

from thermogui.base.language import mark
from thermogui.units import quantities as q
from thermogui.units.quantity import Quantity, Shown

DIFFUSIVITY = Quantity(mark("a diffusivity"), "m²/s", Shown("mm²/s", 3), Shown("ft²/h", 4), Shown("m²/h", 4), digits=3)
POWER_DENSITY = Quantity(
    mark("a power per volume"), "W/m³", Shown("W/m³", 0), Shown("Btu/(h·ft³)", 0), Shown("kcal/(h·m³)", 0), digits=3
)
CURRENT = Quantity(mark("a current"), "A", Shown("A", 1), digits=3, trim=True)
RESISTIVITY = Quantity(mark("an electrical resistivity"), "Ω·m", Shown("μΩ·m", 3), Shown("μΩ·in", 3), digits=3)
LATENT_HEAT = Quantity(mark("a latent heat"), "J/kg", Shown("kJ/kg", 0), Shown("Btu/lb", 0), Shown("kcal/kg", 0))
MASS_RATE = Quantity(mark("a mass per time"), "kg/s", Shown("kg/h", 1), Shown("lb/h", 1), Shown("kg/h", 1), digits=3)
DURATION = Quantity(mark("a time"), "s", Shown("h", 1), Shown("h", 1), Shown("h", 1), digits=3, trim=True)
EFFUSIVITY = Quantity(
    mark("an effusivity"),
    "W·√s/(m²·K)",
    Shown("W·√s/(m²·K)", 0),
    Shown("Btu/(√h·ft²·°F)", 2, size=5.678263 * 60),
    Shown("kcal/(√h·m²·°C)", 1, size=1.163 * 60),
)
GROUP = replace(q.NUMBER, si=Shown("", 0))
"""A dimensionless group, such as Re, which spans many powers of ten."""
HEAT_FLOW = replace(q.POWER, digits=3)
DISTANCE = replace(q.LENGTH, digits=3)
WEIGHED = replace(q.MASS, digits=3)
MINUTES = replace(DURATION, si=Shown("min", 1), ip=None, kcal=None)
FAN_FLOW = replace(q.AIR_FLOW, digits=3)
SECTION = replace(q.SMALL_AREA, digits=3)
OHMS_PER_LENGTH = Quantity(
    mark("an electrical resistance per length"), "Ω/m", Shown("mΩ/m", 2), Shown("mΩ/ft", 2), digits=3
)
AIR_DENSITY = replace(q.DENSITY, digits=3)
