"""Typed text to a number in the quantity's own unit."""

import re
from math import isfinite

from thermogui.base.errors import InputError, quote
from thermogui.base.language import tr
from thermogui.units.convert import from_unit
from thermogui.units.numbers import split_number, tidy
from thermogui.units.quantities import LENGTH, R_VALUE, TEMPERATURE, TEMPERATURE_DIFFERENCE
from thermogui.units.quantity import Quantity

_MAX_LENGTH = 120
_R_PREFIX = re.compile(r"R(SI)? ?[-:]? ?(?=[\d.,])", re.IGNORECASE)
_FEET_THEN_INCHES = re.compile(r"(?:'|ft\.?|feet|foot) ?-? ?(?=[\d.])", re.IGNORECASE)
_DEGREES = re.compile(r"[°º˚]|deg(?:s|rees?|r[eé]s?)?\.?", re.IGNORECASE)
_INCH = ("", '"', "in", "in.", "inch", "inches")


def parse(text: str, quantity: Quantity, *, bare_unit: str | None = None, decimal_mark: str | None = None) -> float:
    """Read "15 mm", "0,035 W/mK", "3 1/2 in", "R-13" or "68 °F".

    A number without a unit is in `bare_unit`, or else in the quantity's own unit. `bare_unit` also
    settles "20°" and `decimal_mark` settles "1,200", which are otherwise refused.
    """
    if len(text) > _MAX_LENGTH:
        raise InputError(tr("{value} is too long for {quantity}.", value=quote(text), quantity=tr(quantity.name)))
    rest = tidy(text)
    if quantity == R_VALUE and (prefix := _R_PREFIX.match(rest)):
        number, unit = split_number(rest[prefix.end() :], decimal_mark)
        if unit:
            raise InputError(tr('{value} names two units. Write "R-13" or "2.3 m²K/W".', value=quote(text)))
        value = number if prefix[1] else from_unit(number, "h·ft²·°F/Btu", quantity)
    else:
        sign = -1 if rest.startswith("-") else 1
        number, unit = split_number(rest[1:].lstrip() if rest.startswith(("+", "-")) else rest, decimal_mark)
        if quantity.unit == LENGTH.unit and (feet := _FEET_THEN_INCHES.match(unit)):
            inches, inch = split_number(unit[feet.end() :], decimal_mark)
            if inch.lower() in _INCH:
                number, unit = 12 * number + inches, "in"
        if quantity.unit in (TEMPERATURE.unit, TEMPERATURE_DIFFERENCE.unit) and _DEGREES.fullmatch(unit):
            if not bare_unit:
                raise InputError(tr("{value} has two readings. Write °C or °F.", value=quote(text)))
            unit = bare_unit
        value = from_unit(sign * number, unit or bare_unit or quantity.unit, quantity)
    if not isfinite(value):
        raise InputError(tr("{value} is too large.", value=quote(text)))
    return value
