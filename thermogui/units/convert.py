"""Conversion between a quantity's own unit and any other that fits it."""

from functools import lru_cache
from math import isclose

from thermogui.base.errors import InputError, quote
from thermogui.base.language import tr
from thermogui.units.quantities import COUNT, MONEY, TEMPERATURE
from thermogui.units.quantity import Quantity
from thermogui.units.readings import Reading, readings
from thermogui.units.sizes import ZERO_CELSIUS

ABSOLUTE_ZERO = -ZERO_CELSIUS["kelvin"]
_MAX_UNIT_LENGTH = 80


def from_unit(number: float, unit: str, quantity: Quantity) -> float:
    """`number`, given in `unit`, in the quantity's own unit."""
    scale, zero = _conversion(unit, quantity)
    return number if unit == quantity.unit else without_noise((number - zero) * scale)


def without_noise(number: float) -> float:
    """Return the number to fifteen digits, which keep "102 mm" at 0.102 and "0.1 + 0.2" at 0.3."""
    return float(f"{number:.15g}")


def to_unit(value: float, unit: str, quantity: Quantity) -> float:
    scale, zero = _conversion(unit, quantity)
    return value / scale + zero


@lru_cache(maxsize=1024)
def _conversion(unit: str, quantity: Quantity) -> tuple[float, float]:
    """The size of `unit` in the quantity's own unit, and the number at which the own unit reads zero."""
    if unit == quantity.unit:
        return 1, 0
    for shown in (quantity.ip, quantity.kcal):
        if shown and shown.size and shown.unit == unit:
            return shown.size, 0
    if not quantity.unit and quantity not in (COUNT, MONEY) and unit.lower() in ("%", "percent"):
        return 0.01, 0
    if not (own_readings := readings(quantity.unit)):
        raise InputError(tr("{unit} is no unit for {quantity}.", unit=quote(unit), quantity=tr(quantity.name)))
    own = own_readings[0]
    typed = _fitting_reading(unit, own, quantity)
    if quantity.unit != TEMPERATURE.unit:
        return typed.size / own.size, 0
    return typed.size, ZERO_CELSIUS[typed.factors[0][0].pint_name]


def _fitting_reading(unit: str, own: Reading, quantity: Quantity) -> Reading:
    candidates = readings(unit) if len(unit) <= _MAX_UNIT_LENGTH else ()
    fitting = [
        reading
        for reading in candidates
        if reading.dimension == own.dimension and (quantity.unit != TEMPERATURE.unit or len(reading.factors) == 1)
    ]
    if not fitting:
        usual = dict.fromkeys(shown.unit for shown in (quantity.si, quantity.ip) if shown and shown.unit)
        raise InputError(
            tr("{unit} is no unit for {quantity}.", unit=quote(unit), quantity=tr(quantity.name))
            + " "
            + (tr("Use one such as {units}.", units=", ".join(usual)) if usual else tr("Leave the unit out."))
        )
    best = fitting[0]
    if any(other.unusualness == best.unusualness and not isclose(other.size, best.size) for other in fitting):
        raise InputError(tr("{unit} has two readings. Write it with its proper capitals.", unit=quote(unit)))
    return best
