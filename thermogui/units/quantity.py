"""What a kind of quantity is: its unit in files, and how it is shown in each system."""

from dataclasses import dataclass
from typing import Literal

from thermogui.base.setting import Setting

System = Literal["si", "ip", "kcal"]
system: Setting[System] = Setting("si")


@dataclass(frozen=True)
class Shown:
    unit: str
    decimals: int
    size: float | None = None
    """In the quantity's own unit. Only for a unit that cannot be worked out from its symbols, such as €/ft²."""


@dataclass(frozen=True)
class Quantity:
    name: str
    """With its article, for messages: "a length"."""
    unit: str
    """The unit of a bare number in files, results and code."""
    si: Shown
    ip: Shown | None = None
    kcal: Shown | None = None
    digits: int = 2
    """Small values get more decimals until they have this many significant digits."""
    trim: bool = False
    """Whether zeros at the end are dropped."""

    def __hash__(self) -> int:
        # Every number that is shown looks its quantity up in a cache.
        return hash(self.name)

    @property
    def shown(self) -> Shown:
        chosen: Shown | None = getattr(self, system.get())
        return chosen or self.si
