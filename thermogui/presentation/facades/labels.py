"""Finds each part of an elevation a place for its label: within it, beside it on a leader, or as a key."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import product
from math import floor
from typing import Literal, NamedTuple

import shapely

from thermogui.physics import plane
from thermogui.physics.plane import Bounds
from thermogui.presentation.drawing.scales import SMALL
from thermogui.presentation.drawing.sketch import Point
from thermogui.presentation.drawing.style import text_width
from thermogui.presentation.drawing.wrapping import LEADING, longest_word, wrapped

_CELL, _WIDEST, _SMALLEST = 48, 150, 8
_MOST_KEPT = 100
_MOST_LEADERS = 12
"""With more labels than this outside their parts, keys are easier to read."""
_SPOTS = (0.5, 0.3, 0.7, 0.12, 0.88, 0.4, 0.6, 0.2, 0.8)


class Caption(NamedTuple):
    """Lengths are in pixels, with y down."""

    key: str | None
    """None for the wall, and for a room."""
    name: str
    figure: str
    box: Bounds
    alike: object
    """Equal for parts that can share a key."""
    outline: plane.Outline = ()
    """Of the wall or a zone, whose label keeps clear of what lies on it."""
    is_room: bool = False


class Tag(NamedTuple):
    caption: Caption
    lines: Sequence[str]
    box: Bounds
    leader: tuple[Point, Point] | None = None
    ground: Literal["none", "sheer", "solid"] = "sheer"


@dataclass
class Labelling:
    tags: list[Tag] = field(default_factory=list)
    keys: dict[str, list[Caption]] = field(default_factory=dict)
    """What each letter stands for."""
    unplaced: list[Caption] = field(default_factory=list)


class _Boxes:
    def __init__(self) -> None:
        self._cells: dict[tuple[int, int], list[Bounds]] = {}

    def add(self, box: Bounds) -> None:
        for cell in _cells(box):
            self._cells.setdefault(cell, []).append(box)

    def meet(self, box: Bounds) -> bool:
        return any(_common(box, other) for cell in _cells(box) for other in self._cells.get(cell, ()))


def labelling(captions: Sequence[Caption], area: Bounds) -> Labelling:
    """Return labels within `area` that cover neither each other nor another opening. Parts out of view have none."""
    # A report asks again for each scale that it weighs, and after every change.
    return (_kept_labelling if len(captions) <= _MOST_KEPT else _labelling)(tuple(captions), area)


def _labelling(captions: Sequence[Caption], area: Bounds) -> Labelling:
    seen = [each._replace(box=box) for each in captions if (box := _common(each.box, area))]
    labels, openings, zones, found = _Boxes(), _Boxes(), _Boxes(), Labelling()

    def place(tags: Iterator[Tag], *obstacles: _Boxes) -> bool:
        for tag in tags:
            if _common(tag.box, area) != tag.box:
                continue
            boxes = [tag.box, *([_span(*tag.leader)] if tag.leader else [])]
            if not any(each.meet(box) for box in boxes for each in (labels, *obstacles)):
                for box in boxes:
                    labels.add(box)
                found.tags.append(tag)
                return True
        return False

    walls = [each.outline for each in captions if each.key is None and not each.is_room]

    def beside(caption: Caption, lines: Sequence[str]) -> bool:
        """On the wall if there is room, and else across its edge."""
        tags = list(_beside(caption, lines))
        on_wall = (tag for tag in tags if any(_lies_on(wall, tag.box) for wall in walls))
        return place(on_wall, openings) or place((tag._replace(ground="solid") for tag in tags), openings)

    for each in seen:
        if not each.outline:
            openings.add(each.box)
        elif each.key is not None:
            zones.add(each.box)
    parts = [each for each in seen if each.key is not None]
    left = [each for each in parts if not (place(_on_wall(each), openings) if each.outline else place(_within(each)))]
    if len(left) <= _MOST_LEADERS:
        left = [each for each in left if not beside(each, _lines(each, _WIDEST))]
    groups: dict[object, list[Caption]] = {}
    for each in left:
        groups.setdefault(each.alike, []).append(each)
    for number, group in enumerate(groups.values()):
        found.keys[letter := _letter(number)] = group
        large = [each for each in group if max(_size(each.box)) >= _SMALLEST]
        for each in large or group[:1]:
            if each.outline and place(_on_wall(each._replace(name=letter, figure="")), openings):
                continue
            if not place(iter([Tag(each, [letter], _around(*_middle(each.box), [letter]), ground="none")])):
                beside(each, [letter])
    # A room's name has less choice of place than the wall's.
    for wall in sorted((each for each in seen if each.key is None), key=lambda each: not each.is_room):
        tags, obstacles = (_in_room(wall), [openings]) if wall.is_room else (_on_wall(wall), [openings, zones])
        if not wall.is_room and len(parts) <= _MOST_LEADERS and place(_on_wall(wall), _claimed(parts), zones):
            continue
        if len(parts) > 1000 or not place(tags, *obstacles):
            found.unplaced.append(wall)
    return found


def _claimed(parts: Sequence[Caption]) -> _Boxes:
    """Return the room around the openings, where a label would read as theirs."""
    boxes = _Boxes()
    for left, top, right, bottom in (each.box for each in parts if not each.outline):
        boxes.add((left - 4, top - 1.5 * LEADING, right + 4, bottom + LEADING / 2))
    return boxes


_kept_labelling = lru_cache(64)(_labelling)


def _within(caption: Caption) -> Iterator[Tag]:
    across, down = _size(caption.box)
    if down >= LEADING and longest_word(caption.name) <= floor(across - 6):
        (x, y), lines = _middle(caption.box), _lines(caption, floor(across - 6))
        # A door's middle has its rail and its handle.
        for box in (_around(x, y - 0.22 * down * (down > 1.7 * across), lines), _around(x, y, lines)):
            if _common(box, caption.box) == box:
                yield Tag(caption, lines, box)


def _on_wall(caption: Caption) -> Iterator[Tag]:
    (left, top, _, _), (across, down) = caption.box, _size(caption.box)
    in_one = [" · ".join(filter(None, (caption.name, caption.figure)))]
    for lines in dict.fromkeys((tuple(in_one), tuple(_lines(caption, _WIDEST)))):
        _, _, wide, high = _around(0, 0, lines)
        for y, x in product((0.22, 0.1, *_SPOTS) if caption.key is None else _SPOTS, _SPOTS):
            box = left + x * across - wide, top + y * down - high, left + x * across + wide, top + y * down + high
            if _common(box, caption.box) == box and _lies_on(caption.outline, box):
                yield Tag(caption, lines, box)
    # The label of a narrow band stands on its lower edge, and rises above it.
    for x in _SPOTS if down <= LEADING else ():
        box = _around(left + x * across, top + down - LEADING / 2 - 0.5, in_one)
        if box[0] >= left and box[2] <= left + across:
            yield Tag(caption, in_one, box)


def _in_room(caption: Caption) -> Iterator[Tag]:
    """Just over the floor, where few openings are, or else as near to it as there is room."""
    (left, _, _, bottom), (across, down) = caption.box, _size(caption.box)
    if longest_word(caption.name) <= across - 6:
        lines = wrapped(caption.name, floor(across - 6))
        high = LEADING * len(lines) + 6
        for up, x in product((0, 1, 0.5, 0.25, 0.75), _SPOTS if down >= high else ()):
            box = _around(left + x * across, bottom - high / 2 - up * (down - high), lines)
            if _common(box, caption.box) == box and _lies_on(caption.outline, box):
                yield Tag(caption, lines, box, ground="none")


def _lies_on(outline: plane.Outline, box: Bounds) -> bool:
    around, shape = _shape_of(outline)
    if _common(box, around) != box:
        return False
    return shape is None or bool(shapely.intersects_xy(shape, box[::2] * 2, (box[1], box[1], box[3], box[3])).all())


@lru_cache(64)
def _shape_of(outline: plane.Outline) -> tuple[Bounds, plane.Region | None]:
    """Return its bounds, and its polygon unless it fills them. A label may try a hundred places."""
    around, shape = plane.bounds(outline), shapely.Polygon(outline)
    across, down = _size(around)
    shapely.prepare(shape)
    return around, None if across * down - shape.area < 1 else shape


def _beside(caption: Caption, lines: Sequence[str]) -> Iterator[Tag]:
    (x, y), (across, down) = _middle(caption.box), _size(caption.box)
    wide, high = _size(_around(0, 0, lines))
    for gap, (right, below) in product((5, 20, 36), ((0, -1), (0, 1), (1, 0), (-1, 0), (1, -1), (-1, -1))):
        start = x + right * across / 2, y + below * down / 2
        end = start[0] + right * gap, start[1] + below * gap
        yield Tag(caption, lines, _around(end[0] + right * wide / 2, end[1] + below * high / 2, lines), (start, end))


def _lines(caption: Caption, room: float) -> list[str]:
    return [*wrapped(caption.name, room), *filter(None, [caption.figure])]


def _letter(number: int) -> str:
    return (_letter(number // 26 - 1) if number >= 26 else "") + chr(ord("A") + number % 26)


def _span(start: Point, end: Point) -> Bounds:
    """Return the box of a leader, short of the part that it starts on."""
    x, y = (start[axis] + (0.1 if end[axis] > start[axis] else -0.1) for axis in (0, 1))
    return min(x, end[0]), min(y, end[1]), max(x, end[0]), max(y, end[1])


def _around(x: float, y: float, lines: Sequence[str]) -> Bounds:
    across, down = max(text_width(line, SMALL) for line in lines) / 2 + 2, LEADING * len(lines) / 2
    return x - across, y - down, x + across, y + down


def _common(one: Bounds, other: Bounds) -> Bounds | None:
    box = max(one[0], other[0]), max(one[1], other[1]), min(one[2], other[2]), min(one[3], other[3])
    return box if box[0] < box[2] and box[1] < box[3] else None


def _middle(box: Bounds) -> Point:
    return (box[0] + box[2]) / 2, (box[1] + box[3]) / 2


def _size(box: Bounds) -> Point:
    return box[2] - box[0], box[3] - box[1]


def _cells(box: Bounds) -> Iterator[tuple[int, int]]:
    left, top, right, bottom = (floor(edge / _CELL) for edge in box)
    return product(range(left, right + 1), range(top, bottom + 1))
