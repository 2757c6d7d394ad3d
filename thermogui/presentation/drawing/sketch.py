"""A drawing as a list of marks, in pixels with y down. Qt paints it, and `svg` writes it for paper."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from thermogui.base.errors import Place
from thermogui.presentation.drawing.style import LIGHT, SERIES_HATCHES, Palette, elide, text_width, tint

Point = tuple[float, float]
Align = Literal["left", "centre", "right"]


# Marks are never changed, but they are not frozen: that would make each take five times as long to create.
@dataclass(slots=True)
class Shape:
    points: Sequence[Point]
    closed: bool
    fill: str | None
    stroke: str | None
    width: float
    dashed: bool
    hatch: str
    opacity: float

    @property
    def rings(self) -> list[Sequence[Point]]:
        """Apart, if it goes from its first point round each and back: PDF viewers show those ways as hairlines."""
        points, rings = [tuple(point) for point in self.points] if self.closed and not self.stroke else [], []
        first = points[:1]
        while points and points[0] in points[3:]:
            end = points.index(points[0], 3) + 1
            if points[end : end + 1] != first:
                break
            rings.append([(x, y) for x, y in points[:end]])
            points = points[end + 1 :]
        return [*rings] if rings and not points else [self.points]


@dataclass(slots=True)
class Label:
    x: float
    y: float
    text: str
    size: float
    colour: str
    align: Align
    bold: bool
    angle: float

    @property
    def drop(self) -> float:
        """From the middle of the capitals down to the baseline."""
        return 0.36 * self.size


@dataclass(frozen=True, slots=True, eq=False)
class Raster:
    x: float
    y: float
    width: float
    height: float
    pixels: NDArray[np.uint8]
    """Rows from the top, of red, green, blue and opacity."""


@dataclass(frozen=True, slots=True)
class Region:
    x: float
    y: float
    width: float
    height: float
    places: tuple[Place, ...]


@dataclass(frozen=True, slots=True)
class Grip:
    """An upright edge that can be dragged to change a size."""

    x: float
    top: float
    bottom: float
    place: Place
    metres_per_pixel: float


@dataclass
class Sketch:
    width: float
    height: float
    palette: Palette = LIGHT
    selection: tuple[Place, ...] = ()
    marks: list[Shape | Label | Raster] = field(default_factory=list)
    regions: list[Region] = field(default_factory=list)
    grips: list[Grip] = field(default_factory=list)
    readout: Callable[[float, float], str | None] | None = None
    """The text to show under the pointer at (x, y)."""
    keyed: list[str] | None = None
    """On paper, which has no pointer: a text that does not fit is added here, and drawn as its number."""

    @property
    def is_paper(self) -> bool:
        return self.keyed is not None

    def line(
        self, points: Sequence[Point], colour: str | None = None, width: float = 1, *, dashed: bool = False
    ) -> None:
        self.marks.append(Shape(points, False, None, colour or self.palette.ink, width, dashed, "none", 1))

    def polygon(
        self,
        points: Sequence[Point],
        fill: str | None = None,
        stroke: str | None = None,
        width: float = 1,
        *,
        hatch: str = "none",
        opacity: float = 1,
        dashed: bool = False,
    ) -> None:
        """`hatch` is a key of hatches.HATCHES, and `opacity` that of the fill."""
        self.marks.append(Shape(points, True, fill, stroke, width, dashed, hatch, opacity))

    def box(
        self,
        x: float,
        y: float,
        across: float,
        down: float,
        fill: str | None = None,
        stroke: str | None = None,
        width: float = 1,
        *,
        hatch: str = "none",
        opacity: float = 1,
    ) -> None:
        corners = ((x, y), (x + across, y), (x + across, y + down), (x, y + down))
        self.polygon(corners, fill, stroke, width, hatch=hatch, opacity=opacity)

    def circle(
        self,
        x: float,
        y: float,
        radius: float,
        fill: str | None = None,
        stroke: str | None = None,
        width: float = 1,
        *,
        hatch: str = "none",
    ) -> None:
        self.polygon([(x + right, y + down) for right, down in _ring(radius)], fill, stroke, width, hatch=hatch)

    def arrow(self, start: Point, end: Point, colour: str | None = None, width: float = 1.2) -> None:
        tip, run = complex(*end), complex(*end) - complex(*start)
        back = run / (abs(run) or 1) * (4 + 2.5 * width)
        head = (tip, tip - back * (1 + 0.4j), tip - back * (1 - 0.4j))
        self.line((start, ((tip - back).real, (tip - back).imag)), colour, width)
        self.polygon([(corner.real, corner.imag) for corner in head], colour or self.palette.ink)

    def text(
        self,
        x: float,
        y: float,
        text: str,
        *,
        size: float = 11,
        colour: str | None = None,
        align: Align = "centre",
        bold: bool = False,
        angle: float = 0,
        room: float | None = None,
    ) -> None:
        """One line, centred on `y`, turned anticlockwise by `angle`, and cut short to fit `room`."""
        text = text.replace("\n", " ").replace("\t", " ")
        if text := text if room is None else self.fitting(text, room, size, bold):
            self.marks.append(Label(x, y, text, size, colour or self.palette.ink, align, bold, angle))

    def fitting(self, text: str, room: float, size: float, bold: bool) -> str:
        """Return the text if it fits; else its number in the key, or on a screen its beginning."""
        if self.keyed is None or text_width(text, size, bold) <= room:
            return elide(text, room, size, bold)
        self.keyed += [text] * (text not in self.keyed)
        return f"({self.keyed.index(text) + 1})"

    def series_box(self, x: float, y: float, across: float, down: float, colour: str, edge: str | None = None) -> None:
        """A bar or its swatch. On paper, which may be grey, each series has its own hatch, on a paler ground."""
        hatch = SERIES_HATCHES.get(colour, "none") if self.is_paper else "none"
        fill = colour if hatch == "none" else tint(colour, self.palette.paper, 0.65)
        self.box(x, y, across, down, fill, edge, 0.8, hatch=hatch)

    def tip(self, x: float, y: float, text: str) -> None:
        """A read-out beside the pointer."""
        width = min(text_width(text) + 14, self.width - 2)
        x, y = max(0, min(x + 12, self.width - width - 1)), max(0, y - 28)
        self.box(x, y, width, 22, self.palette.paper, self.palette.muted)
        self.text(x + width / 2, y + 11, text, room=width - 8)

    def link(self, x: float, y: float, across: float, down: float, *places: Place) -> bool:
        """Make a click in this box select `places`. Returns whether any of them is selected."""
        self.regions.append(Region(x, y, across, down, places))
        return any(place in self.selection for place in places)

    def places_at(self, x: float, y: float) -> tuple[Place, ...]:
        hits = (
            each for each in reversed(self.regions) if 0 <= x - each.x <= each.width and 0 <= y - each.y <= each.height
        )
        return next((region.places for region in hits), ())


@lru_cache(64)
def _ring(radius: float) -> Sequence[Point]:
    count = int(min(96, 12 + radius))
    turns = (radius * 1j ** (4 * index / count) for index in range(count))
    return [(turn.real, turn.imag) for turn in turns]


def spread(wanted: Sequence[float], sizes: Sequence[float], low: float, high: float) -> list[float]:
    """Centres for labels of these sizes, in order, near the wanted ones, apart, and within low and high."""
    runs: list[tuple[int, float, float]] = []  # count, length, and the sum of the starts that its labels ask for

    def start(run: tuple[int, float, float]) -> float:
        return max(low, min(run[2] / run[0], high - run[1]))

    for centre, size in zip(wanted, sizes, strict=True):
        run = (1, size, centre - size / 2)
        while runs and start(runs[-1]) + runs[-1][1] > start(run):
            count, length, starts = runs.pop()
            run = (count + run[0], length + run[1], starts + run[2] - run[0] * length)
        runs.append(run)
    centres: list[float] = []
    for run in runs:
        edge = start(run)
        for size in sizes[len(centres) : len(centres) + run[0]]:
            centres.append(edge + size / 2)
            edge += size
    return centres
