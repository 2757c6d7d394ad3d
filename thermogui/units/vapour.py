"""The trade's ways to state how a material resists vapour."""

import re
from math import inf

from thermogui.units.numbers import tidy
from thermogui.units.sizes import SIZES

AIR_PERMEABILITY = 2e-10
"""δ₀ of still air, in kg/(m·s·Pa), as ISO 13788 rounds it. It ties sd and μ to the other vapour units."""

_FIGURE = r"\d{1,3}(?: \d{3})+|[\d.,]*\d|∞|inf"
_PAIR = re.compile(rf"(?:(?:[μµ]|mu) ?[=:]? ?)?({_FIGURE}) ?(?:/|-|…|\.\.\.?|to|à) ?({_FIGURE})", re.IGNORECASE)


def perms(sd: float) -> float:
    """Return the permeance, in US perms, of a layer with this equivalent air thickness in m."""
    return AIR_PERMEABILITY / sd / SIZES["grain / hour / foot ** 2 / inHg"][0] if sd else inf


def split_pair(text: str) -> tuple[str, str] | None:
    """Return the two figures of a μ such as "50/100" or "5 à 10"; None if the text is no pair."""
    found = _PAIR.fullmatch(tidy(text)) if len(text) < 100 else None
    return (found[1], found[2]) if found else None
