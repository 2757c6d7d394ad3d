"""Quantities of the moisture and climate pages."""

from thermogui.base.language import mark
from thermogui.units.quantity import Quantity, Shown

WATER = Quantity(mark("a mass per area"), "kg/m²", Shown("kg/m²", 3), Shown("lb/ft²", 4), digits=0)
TEMPERATURE_FACTOR = Quantity(mark("a plain number"), "", Shown("", 3), digits=0)
