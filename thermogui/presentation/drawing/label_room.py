"""Admits a label only where it is whole and covers no other, nor a dimension line. The first to ask comes first."""

from collections.abc import Callable, Iterable
from functools import partial

from thermogui.presentation.drawing.scales import SMALL
from thermogui.presentation.drawing.sketch import Label, Point, Sketch
from thermogui.presentation.drawing.style import text_width

Rectangle = tuple[float, float, float, float]
"""Left, top, right and bottom, in pixels."""
_PADDING = 2


class LabelRoom:
    """It starts with the labels that the sketch already has."""

    def __init__(self, sketch: Sketch) -> None:
        self.sketch = sketch
        self._taken = label_boxes(sketch)
        self._lines: list[Rectangle] = []

    def take(self, box: Rectangle) -> None:
        """Keep labels off this part."""
        self._taken.append(box)

    def place(self, *ways: Callable[[Sketch], object]) -> bool:
        """Draw the first of `ways` whose labels all have room, and return whether any has."""
        sketch = self.sketch
        for draw in ways:
            keyed = None if sketch.keyed is None else list(sketch.keyed)
            draw(trial := Sketch(sketch.width, sketch.height, sketch.palette, keyed=keyed))
            boxes = label_boxes(trial)
            if all(self._is_free(box, boxes[:index]) for index, box in enumerate(boxes)):
                sketch.marks += trial.marks
                if sketch.keyed is not None:
                    sketch.keyed[:] = trial.keyed or ()
                self._taken += boxes
                return True
        return False

    def write(
        self,
        text: str,
        centres: Iterable[Point],
        colour: str | None = None,
        *,
        size: float = SMALL,
        bold: bool = False,
        angle: float = 0,
        ground: str | None = None,
    ) -> bool:
        """Write at the first of `centres` that has room, on a patch of the colour `ground` if one is given."""

        def draw(x: float, y: float, sketch: Sketch) -> None:
            if ground:
                across, down = (text_width(text, size, bold) + 2 * _PADDING, size + _PADDING)[:: -1 if angle else 1]
                sketch.box(x - across / 2, y - down / 2, across, down, ground, opacity=0.85)
            sketch.text(x, y, text, size=size, colour=colour, bold=bold, angle=angle)

        return any(self.place(partial(draw, *centre)) for centre in centres)

    def line(self, start: Point, end: Point, colour: str, width: float, *, dashed: bool = False) -> None:
        """Draw a line. A level or upright one breaks off at the labels, and keeps later ones away."""
        (left, right), (top, bottom) = sorted((start[0], end[0])), sorted((start[1], end[1]))
        if min(right - left, bottom - top) > 1:
            self.sketch.line((start, end), colour, width, dashed=dashed)
            return
        self._lines.append(box := (left - 0.5, top - 0.5, right + 0.5, bottom + 0.5))
        axis = int(bottom - top > right - left)
        at, last = (left, top)[axis], (right, bottom)[axis]
        gaps = sorted((each[axis] - _PADDING, each[axis + 2] + _PADDING) for each in self._taken if overlap(box, each))
        for low, high in (*gaps, (last, last)):
            if low > at:
                ends = [(left, each) if axis else (each, top) for each in (at, low)]
                self.sketch.line(ends, colour, width, dashed=dashed)
            at = max(at, high)

    def is_clear(self, box: Rectangle) -> bool:
        """Whether no label and no dimension line lies in it."""
        return self._is_free(box, [])

    def _is_free(self, box: Rectangle, others: list[Rectangle]) -> bool:
        left, top, right, bottom = box
        is_within = left >= 0 and top >= 0 and right <= self.sketch.width and bottom <= self.sketch.height
        padded = (left - _PADDING, top, right + _PADDING, bottom)
        level = [other for other in (*self._taken, *self._lines, *others) if other[1] < bottom and top < other[3]]
        return is_within and not any(overlap(padded, other) for other in level)


def label_boxes(sketch: Sketch) -> list[Rectangle]:
    """Return the room that each label takes. Labels are level or upright."""
    return [_box(mark) for mark in sketch.marks if isinstance(mark, Label)]


def overlap(first: Rectangle, second: Rectangle) -> bool:
    return first[0] < second[2] and second[0] < first[2] and first[1] < second[3] and second[1] < first[3]


def _box(label: Label) -> Rectangle:
    length, half = text_width(label.text, label.size, label.bold), 0.55 * label.size
    back = length * {"left": 0, "centre": 0.5, "right": 1}[label.align]
    if label.angle:
        return label.x - half, label.y + back - length, label.x + half, label.y + back
    return label.x - back, label.y - half, label.x - back + length, label.y + half
