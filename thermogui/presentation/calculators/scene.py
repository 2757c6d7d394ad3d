"""The sketch of a calculator: its bands as rings, a dome or slabs, or a figure of its own, with a key beside them."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from math import cos, pi, sin
from typing import Literal

from thermogui.base.errors import Place
from thermogui.base.frozen import Frozen
from thermogui.base.language import tr
from thermogui.library.families import family_of
from thermogui.model.assemblies.materials import Material
from thermogui.physics import plane
from thermogui.presentation.drawing.label_room import LabelRoom
from thermogui.presentation.drawing.scales import BODY, GAP, SMALL
from thermogui.presentation.drawing.sketch import Align, Point, Shape, Sketch
from thermogui.presentation.drawing.style import text_width
from thermogui.presentation.drawing.view import fitted
from thermogui.presentation.drawing.wrapping import wrapped
from thermogui.units import calculators as c
from thermogui.units import quantities as q
from thermogui.units.display import show

_ROOMY, _NARROWEST_KEY = 260, 70
"""In pixels: the height from which the type is larger, and the width that a key needs."""
_THINNEST = 0.04
"""Of the drawing, so that every band stays visible."""

Outline = Literal["round", "dome", "flat", "level", "fin"]
Figure = Callable[["Scene", Sketch, "Frame"], object]


class Band(Frozen):
    name: str
    size: float
    material: Material | None = None
    sized: bool = True
    """False for a body without end, whose size only sets the proportions."""
    is_core: bool = False
    """True for a solid within rings, whose size is its diameter."""
    place: Place | None = None
    """The layer or bar that a click on it selects."""


class Scene(Frozen):
    """Bands from the inside out, around a hollow `core` wide, with what lies before and beyond them."""

    outline: Outline | Figure
    bands: Sequence[Band]
    before: str
    beyond: str
    flow: float
    """Positive from before to beyond."""
    core: float = 0
    notes: Sequence[str] = ()
    """Lines under the key."""
    stretch: float = 1
    """How many times wider than high the figure would be."""


class Frame(Frozen):
    """A rectangle of the sketch. Its edges count clockwise from the left one."""

    left: float
    top: float
    width: float
    height: float

    @property
    def side(self) -> float:
        return min(self.width, self.height)

    @property
    def centre(self) -> Point:
        return self.left + self.width / 2, self.top + self.height / 2

    @property
    def corners(self) -> list[Point]:
        return rectangle(self.left, self.top, self.width, self.height)

    def edge(self, index: int) -> list[Point]:
        return [self.corners[index - 1], self.corners[index]]

    def middle(self, index: int) -> Point:
        (x1, y1), (x2, y2) = self.edge(index)
        return (x1 + x2) / 2, (y1 + y2) / 2

    def caption(self, sketch: Sketch, above: str, below: str, gap: float = 18) -> None:
        write_caption(sketch, self.centre[0], self.top - gap, above)
        write_caption(sketch, self.centre[0], self.top + self.height + gap, below)


def draw_scene(scene: Scene, sketch: Sketch) -> None:
    side = max(min(sketch.height - 76, sketch.width * 0.42, 440), 20)
    width = max(min(side * scene.stretch, sketch.width * 0.52), side)
    key_width = min(sketch.width - width - 60, 240)
    frame = Frame((sketch.width - width - 36 - key_width) / 2, (sketch.height - side) / 2, width, side)
    _figure(scene)(scene, sketch, frame)
    _key(scene, sketch, frame.left + width + 36, key_width)


def draw_miniature(scene: Scene, sketch: Sketch) -> None:
    """Draw the figure alone, without words, reduced to fill the sketch."""
    _figure(scene)(scene, large := Sketch(600, 400, sketch.palette), Frame(100, 100, 120 * scene.stretch, 120))
    shapes = [mark for mark in large.marks if isinstance(mark, Shape)]
    corners = [(x, -y) for shape in shapes for x, y in shape.points]
    view = fitted(plane.bounds(tuple(corners)), sketch.width, sketch.height, (2, 2, 2, 2))
    for shape in shapes:
        points = [view.at(x, -y) for x, y in shape.points]
        sketch.marks.append(replace(shape, points=points, width=max(shape.width * view.scale, 0.7)))


def write_caption(sketch: Sketch, x: float, y: float, text: str, align: Align = "centre") -> None:
    """Write in bold, moved as far as is needed to be whole and clear of other labels."""
    room = LabelRoom(sketch)
    for size in (BODY, SMALL) if sketch.height > _ROOMY else (SMALL,):
        half = text_width(text, size, bold=True) / 2
        centre = max(half + 1, min(x + half * {"left": 1, "centre": 0, "right": -1}[align], sketch.width - half - 1))
        if room.write(text, [(centre, y + shift) for shift in (0, -size, size)], size=size, bold=True):
            return


def _figure(scene: Scene) -> Figure:
    figures: dict[str, Figure] = {"flat": _upright, "level": _level, "fin": _fin}
    return figures.get(scene.outline, draw_rings) if isinstance(scene.outline, str) else scene.outline


def draw_rings(scene: Scene, sketch: Sketch, frame: Frame) -> float:
    """Draw the bands as rings or domes, and return the radius of the hollow within them."""
    top, side = frame.top, frame.side
    x, y = frame.centre[0], top + side * (0.75 if scene.outline == "dome" else 0.5)

    def outline(radius: float) -> list[Point]:
        turn = pi if scene.outline == "dome" else 2 * pi
        return [(x + radius * cos(turn * i / 72), y - radius * sin(turn * i / 72)) for i in range(73)]

    sizes = (band.size / 2 if band.is_core else band.size for band in scene.bands)
    core, *widths = shares([scene.core / 2, *sizes], side / 2)
    radius = side / 2
    for band, width in reversed(list(zip(scene.bands, widths, strict=True))):
        fill(sketch, outline(radius), band)
        radius -= width
    if core:
        sketch.polygon(outline(core), sketch.palette.paper, sketch.palette.ink)
    draw_flow(sketch, scene.flow, (x + side * 0.3, y - side * 0.3), (x + side * 0.56, y - side * 0.56))
    sketch.line([(x, y - 4), (x, top + side + 8)], sketch.palette.muted)
    sketch.circle(x, y - 4, 2, sketch.palette.muted)
    write_caption(sketch, x, top + side + 18, scene.before)
    write_caption(sketch, x, y - side / 2 - 18, scene.beyond)
    return core


def shares(sizes: list[float], room: float) -> list[float]:
    """Return `room` split in the proportions of `sizes`, but with none too thin to see."""
    parts = [size and max(size / sum(sizes), _THINNEST) for size in sizes]
    return [room * part / sum(parts) for part in parts]


def rectangle(x: float, y: float, across: float, down: float) -> list[Point]:
    return [(x, y), (x + across, y), (x + across, y + down), (x, y + down)]


def fill(sketch: Sketch, points: list[Point], band: Band) -> None:
    family = family_of(band.material) if band.material else None
    colour, hatch = (family.colour, family.hatch) if family else (sketch.palette.rule, "none")
    is_chosen = band.place in sketch.selection
    sketch.polygon(
        points, colour, sketch.palette.accent if is_chosen else sketch.palette.ink, 3 if is_chosen else 1, hatch=hatch
    )


def draw_flow(sketch: Sketch, flow: float, start: Point, end: Point) -> None:
    """Draw an arrow from `start` to `end` for a positive flow, the other way for a negative one, and none for 0."""
    if flow:
        sketch.arrow(*((start, end) if flow > 0 else (end, start)), sketch.palette.warm, 2)


def _key(scene: Scene, sketch: Sketch, x: float, width: float) -> None:
    """Draw the bands' names and sizes, and the notes. Bands that find no room are counted instead."""
    if width < _NARROWEST_KEY:
        return
    room, muted = LabelRoom(sketch), sketch.palette.muted
    size = BODY if sketch.height > _ROOMY else SMALL
    step = size + 5
    notes = [line for note in scene.notes for line in wrapped(note, width, size=size)]
    entries = [(band, wrapped(band.name, width - 24, size=size)) for band in scene.bands]
    heights = [step * (len(lines) + band.sized) + GAP for band, lines in entries]
    while entries and sum(heights) + step * (len(notes) + 1) > sketch.height:
        del entries[-1], heights[-1]
    if left_out := len(scene.bands) - len(entries):
        notes.insert(0, tr("and {count} more", count=left_out))

    def write(text: str, left: float, top: float, colour: str | None = None) -> None:
        room.place(lambda trial: trial.text(left, top + step / 2, text, size=size, colour=colour, align="left"))

    y = (sketch.height - sum(heights) - step * len(notes)) / 2
    for (band, lines), height in zip(entries, heights, strict=True):
        fill(sketch, rectangle(x, y + 2, 16, height - GAP - 4), band)
        if band.place:
            sketch.link(x, y, width, height, band.place)
        for index, line in enumerate(lines):
            write(line, x + 24, y + index * step)
        if band.sized:
            text = ("Ø " if band.is_core else "") + show(band.size, q.THICKNESS if band.size < 1 else c.DISTANCE)
            write(text, x + 24, y + len(lines) * step, muted)
        y += height
    for index, note in enumerate(notes):
        write(note, x, y + index * step)


def _upright(scene: Scene, sketch: Sketch, frame: Frame) -> None:
    left, top, side = frame.left, frame.top, frame.side
    across = side * (0.3 if len(scene.bands) == 1 else 1)
    x = left + (side - across) / 2
    for band, width in zip(scene.bands, shares([band.size for band in scene.bands], across), strict=True):
        fill(sketch, rectangle(x, top, width, side), band)
        x += width
    draw_flow(sketch, scene.flow, (left + side * 0.25, top + side / 2), (left + side * 0.85, top + side / 2))
    write_caption(sketch, left, top - 14, scene.before, "left")
    write_caption(sketch, left + side, top + side + 14, scene.beyond, "right")


def _level(scene: Scene, sketch: Sketch, frame: Frame) -> None:
    x, top, side = frame.centre[0], frame.top, frame.side
    fill(sketch, rectangle(frame.left, top + side * 0.3, side, side * 0.4), scene.bands[0])
    draw_flow(sketch, scene.flow, (x, top + side * 0.1), (x, top + side * 0.5))
    write_caption(sketch, x, top + side * 0.1 - 12, scene.before)
    write_caption(sketch, x, top + side * 0.7 + 16, scene.beyond)


def _fin(scene: Scene, sketch: Sketch, frame: Frame) -> None:
    left, top, side = frame.left, frame.top, frame.side
    wall, middle = side * 0.12, top + side / 2
    sketch.box(left, top, wall, side, sketch.palette.rule, sketch.palette.ink)
    fill(sketch, rectangle(left + wall, middle - wall / 2, side - wall, wall), scene.bands[0])
    for share, reach in ((0.3, 0.34), (0.55, 0.25), (0.8, 0.18)):
        x = left + side * share
        draw_flow(sketch, scene.flow, (x, middle - wall / 2), (x, middle - side * reach))
    write_caption(sketch, left, top - 14, scene.before, "left")
    write_caption(sketch, left + side, middle + wall / 2 + 14, scene.beyond, "right")
