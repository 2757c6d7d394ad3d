"""What is to be solved: solids, the air around them, and the points of interest."""

from dataclasses import dataclass

from thermogui.base.frozen import Frozen

Corner = tuple[float, ...]
Line = tuple[tuple[float, float], ...]

MAX_CELLS = {2: 1_000_000, 3: 2_000_000}
"""By the number of dimensions; either takes about 1.5 GB."""
RESOLUTION = 6
"""Coordinates are rounded to this many decimals of a metre, so that edges meant to meet do."""
UPRIGHT = 0.5 + 1e-6
"""The sine of 30°. A face that leans no more takes a wall's film, since ISO 6946 counts its heat flow as horizontal."""


@dataclass(frozen=True, slots=True)
class Solid:
    low: Corner
    high: Corner
    conductivity: float
    glazed: bool = False
    rings: tuple[Line, ...] = ()
    """Of a polygon within the box: its outline, and then its holes."""

    @property
    def outlines(self) -> tuple[Line, ...]:
        """Its rings, or the box of a 2D solid as one."""
        (left, bottom), (right, top) = self.low, self.high
        return self.rings or (((left, bottom), (right, bottom), (right, top), (left, top)),)


@dataclass(frozen=True, slots=True)
class Air:
    """It fills its box wherever no solid is. A film resistance of 0 fixes the surface's temperature."""

    low: Corner
    high: Corner
    level: float
    """Its temperature, from 0 for the coldest air to 1 for the warmest."""
    films: tuple[float, float, float]
    """On upright faces, on faces over the air, and on faces under it. The last axis points up."""
    least_film: float = 0
    """It raises the films on all solids but the glazed ones."""
    watched: bool = True
    """Whether refining goes on until its surface temperatures settle."""
    path: Line = ()
    """In place of the box: the stretch of the solids' edge that it meets."""


class Body(Frozen):
    """Later solids cover earlier ones, and so do later airs. Faces that meet neither are adiabatic."""

    solids: tuple[Solid, ...]
    airs: tuple[Air, ...]
    probes: tuple[Corner, ...] = ()

    @property
    def dimensions(self) -> int:
        return len(self.solids[0].low)

    @property
    def is_rectangular(self) -> bool:
        return not any(each.rings for each in self.solids) and not any(each.path for each in self.airs)


class TooLarge(Exception):
    def __init__(self, cells: int) -> None:
        self.cells = cells


class Unsolvable(Exception):
    """The equations are too ill-conditioned to balance, or the shapes too thin to mesh."""
