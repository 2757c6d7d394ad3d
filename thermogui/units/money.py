"""Amounts of money and prices. A project has one currency, so its sign is read and dropped, and added for show."""

import re
from dataclasses import replace

from thermogui.base.errors import InputError, quote
from thermogui.base.language import tr
from thermogui.units import quantities as q
from thermogui.units.convert import from_unit
from thermogui.units.quantity import Quantity, Shown

CURRENCIES = ("EUR", "GBP", "USD", "CHF", "CAD", "AUD", "NZD", "CZK", "DKK", "NOK", "PLN", "SEK")
"""Those that the window offers. A file may name any."""
_SYMBOLS = {"EUR": "€", "GBP": "£", "USD": "$"}
_CURRENCIES = ("€|euros?|eur", r"(?:us|ca?|au?|nz)?\$|dollars?|usd|cad|aud|nzd", "£|gbp", "chf")
_SIGN = "|".join(_CURRENCIES)
_HUNDREDTH = r"(?:c|cts?|cents?|centimes?)\.? ?(?:€|d'euros?)?|¢|p|pence|rp\.?"
_UNIT = re.compile(
    rf"(?:(?P<hundredth>{_HUNDREDTH})|(?P<thousand>k)? ?(?:{_SIGN})?)(?: ?(?:/|per |par |le ) ?(?P<per>.+))?",
    re.IGNORECASE,
)
_SIGN_FIRST = re.compile(rf"(?<![\d)a-z])(?<![\d)] )({_SIGN}) ?([\d.,']*\d(?: \d{{3}}[\d.,]*)*)(k\b)?", re.IGNORECASE)
_THOUSANDS = re.compile(rf"(?<![\d.,])([1-9]\d{{0,2}})[.,](\d{{3}})(?= ?(?:{_SIGN}))", re.IGNORECASE)
_US_RATES = {"m": ("ft", 0.3048), "m²": ("ft²", 0.3048**2), "(m²·cm)": ("(ft²·in)", 0.3048**2 * 2.54)}
"""What a rate is for in US units, and how many of the metric ones that is."""
_TAX = re.compile(r" ?\b(?:HT|TTC)\b", re.IGNORECASE)


def symbol(currency: str) -> str:
    """Return "€" for "EUR", and the code itself where no sign is clear."""
    return _SYMBOLS.get(currency, currency)


def in_currency(quantity: Quantity, currency: str, per: str = "") -> Quantity:
    """Return MONEY or PRICE with the currency as its unit. Any other quantity stays as it is.

    With `per`, which is "m", "m²" or "(m²·cm)", money is a rate.
    """
    if quantity not in (q.MONEY, q.PRICE):
        return quantity
    unit = "/".join(filter(None, (symbol(currency), "kWh" if quantity == q.PRICE else per))) if currency else ""
    us = Shown(f"{symbol(currency)}/{_US_RATES[per][0]}", 2, size=1 / _US_RATES[per][1]) if per else None
    return replace(quantity, unit=unit, si=replace(quantity.si, unit=unit), ip=us)


def with_known_sign(text: str, currency: str) -> str:
    """Return the text with a sign that can be read for the currency's code. Raises InputError if it names another."""
    if not currency:
        return text
    foreign = (each for each in _CURRENCIES if not re.fullmatch(each, currency, re.IGNORECASE))
    codes = (code for code in CURRENCIES if code != currency)
    if re.search("|".join([*foreign, *codes]), text, re.IGNORECASE):
        reason = tr(
            "{value} is not in {currency}, the project's currency, which you choose under Heating.",
            value=quote(text),
            currency=currency,
        )
        raise InputError(reason)
    is_known = re.fullmatch(_SIGN, currency, re.IGNORECASE)
    return text if is_known else re.sub(currency, "€", text, flags=re.IGNORECASE)


def with_signs_last(text: str, quantity: Quantity) -> str:
    """Return the text with each currency after its number, as a unit stands: "$2,400" gives "2400 $"."""
    if sum(bool(re.search(currency, text, re.IGNORECASE)) for currency in _CURRENCIES) > 1:
        raise InputError(tr("{value} names two currencies. Keep to one.", value=quote(text)))
    text = _SIGN_FIRST.sub(r"\2 \3\1", _TAX.sub("", text))
    # A price per kWh can have three decimals; a cost cannot.
    return _THOUSANDS.sub(r"\1\2", text) if quantity == q.MONEY else text


def money_size(unit: str, quantity: Quantity) -> float | None:
    """Return the size of "k€" or "ct/kWh" in the currency, or the currency per kWh; None for any other unit."""
    found = _UNIT.fullmatch(unit)
    if not found or (found["per"] and quantity != q.PRICE):
        return None
    size = 0.01 if found["hundredth"] else 1000 if found["thousand"] else 1
    return size / from_unit(1, found["per"], q.ENERGY) if found["per"] else size
