"""What lies at the planes where a model is cut off. Lengths are in m, and resistances in m²·K/W."""

from collections.abc import Iterator
from itertools import groupby, product

import numpy as np

from thermogui.base.frozen import Frozen
from thermogui.physics.conduction.layout import NOTHING, Floats, Indices, Layout, beside

LEAST_SOIL, THINNEST_SOIL_BLOCK = 2, 0.5
"""The depth from which what lies under a floor is soil, and the thickness from which a block of its λ is no slab."""
WIDEST_STEP = 0.1
"""The gap sideways between two ends that still make one straight run."""


class End(Frozen):
    """A run of solids that meets an adiabatic edge of a 2D model."""

    axis: int
    """The one that the edge stands across."""
    at: float
    low: float
    high: float
    levels: tuple[float | None, float | None]
    """Of the air at each side; None where there is none."""


class Cut(Frozen):
    """The end of a plain element, between the warm air and the cold air or the soil."""

    end: End
    inner: float
    outer: float
    plain_until: float
    face_until: float
    stretches: int
    """How often its build-up occurs along the model."""
    resistance: float
    film: float
    soil: float | None

    @property
    def thickness(self) -> float:
        return abs(self.outer - self.inner)

    @property
    def reach(self) -> float:
        """How far the build-up runs unchanged from the cut."""
        return abs(self.plain_until - self.end.at)

    @property
    def is_long(self) -> bool:
        """Whether it reaches the 1 m and three thicknesses that ISO 10211 asks for, or within a tenth of them."""
        return self.reach > 0.9 * max(1, 3 * self.thickness)


def ends(layout: Layout) -> dict[End, Cut | None] | None:
    """Each end of a 2D model, with its cut if it is that of a plain element.

    None if some face within the model, or a part of an end, is adiabatic for no clear reason.
    """
    empty = layout.filling == 0
    within = np.pad(empty[1:-1, 1:-1], 1)
    if (beside(within) & (layout.solid != NOTHING)).any():
        return None
    found: dict[End, Cut | None] = {}
    for axis, turn in product((0, 1), (1, -1)):
        rim, solid, air = (np.moveaxis(cells, axis, 0)[::turn] for cells in (empty, layout.solid, layout.air))
        across = layout.lines[1 - axis].tolist()
        for start, stop in spans(solid[1]):
            if rim[0, start:stop].all():
                low, high = (
                    None if each == NOTHING else layout.body.airs[each].level for each in air[1, [start - 1, stop]]
                )
                end = End(axis, float(layout.lines[axis][::turn][0]), across[start - 1], across[stop - 1], (low, high))
                found[end] = _cut(layout, end, turn, start, stop)
            elif rim[0, start:stop].any():
                return None
    return found


def spans(solid: Indices) -> Iterator[tuple[int, int]]:
    """The first cell of each run of solids, and the cell after it."""
    start = 0
    for is_solid, cells in groupby(solid != NOTHING):
        stop = start + len(list(cells))
        if is_solid:
            yield start, stop
        start = stop


def series(
    layout: Layout, across: int, air: Indices, conductivity: Floats, start: int, stop: int
) -> tuple[float, float] | None:
    """R = Rsi + Σ d/λ + Rse along one line of cells, and Rsi, both in m²·K/W (ISO 6946).

    None unless the line runs between the warmest air and the coldest.
    """
    if NOTHING in (air[start - 1], air[stop]):
        return None
    low, high = layout.body.airs[air[start - 1]], layout.body.airs[air[stop]]
    if {low.level, high.level} != {0, 1}:
        return None
    films = (low.films[1], high.films[2]) if across == layout.solid.ndim - 1 else (low.films[0], high.films[0])
    return sum(films) + _layers(layout, across, conductivity, start, stop), films[low.level == 0]


def _layers(layout: Layout, across: int, conductivity: Floats, start: int, stop: int) -> float:
    return float((np.diff(layout.lines[across][start - 1 : stop]) / conductivity[start:stop]).sum())


def _cut(layout: Layout, end: End, turn: int, start: int, stop: int) -> Cut | None:
    filling, solid, air, conductivity = (
        np.moveaxis(cells, end.axis, 0)[::turn]
        for cells in (layout.filling, layout.solid, layout.air, layout.conductivity)
    )
    along, across, soil = layout.lines[end.axis][::turn].tolist(), layout.lines[1 - end.axis].tolist(), None
    if through := series(layout, 1 - end.axis, air[1], conductivity[1], start, stop):
        resistance, film = through
    elif end.axis == 0 and end.levels == (None, 1):
        # A slab may have the λ of the soil under it.
        soil, blocks = float(conductivity[1, start]), [layout.body.solids[each] for each in solid[1, start:stop]]
        start += _leading(
            [each.conductivity == soil and each.high[1] - each.low[1] >= THINNEST_SOIL_BLOCK for each in blocks]
        )
        if across[start - 1] - end.low < LEAST_SOIL:
            return None
        film = layout.body.airs[air[1, stop]].films[2]
        resistance = film + _layers(layout, 1, conductivity[1], start, stop)
    else:
        return None
    warm_is_low = end.levels[0] == 1
    alike = (filling[1:-1, start - 1 : stop + 1] == filling[1, start - 1 : stop + 1]).all(axis=1)
    warm, face = (start - 1, start) if warm_is_low else (stop, stop - 1)
    exposed = (air[1:-1, warm] != NOTHING) & (solid[1:-1, face] != NOTHING)
    inner, outer = (across[start - 1], across[stop - 1])[:: 1 if warm_is_low else -1]
    stretches = sum(is_alike for is_alike, _ in groupby(alike.tolist()))
    return Cut(end, inner, outer, along[_leading(alike)], along[_leading(exposed)], stretches, resistance, film, soil)


def _leading(truths: object) -> int:
    """How many are true before the first false one."""
    return int(np.cumprod(np.asarray(truths)).sum())
