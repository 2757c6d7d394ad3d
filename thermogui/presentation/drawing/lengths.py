"""A dimension line at any angle."""

from math import dist
from typing import NamedTuple

from thermogui.physics.plans.noding import Edge, direction_of, point_at
from thermogui.presentation.drawing.label_room import LabelRoom, Rectangle, label_boxes
from thermogui.presentation.drawing.scales import SMALL
from thermogui.presentation.drawing.sketch import Sketch
from thermogui.presentation.drawing.style import text_width
from thermogui.presentation.drawing.view import View
from thermogui.units import quantities as q
from thermogui.units.display import show_number
from thermogui.units.quantity import Quantity


class Dimension(NamedTuple):
    span: Edge
    """In a plan, its room lies to the left."""
    box: Rectangle
    """Of its figure."""


def draw_length(
    labels: LabelRoom,
    view: View,
    span: Edge,
    aside: float,
    colour: str | None = None,
    quantity: Quantity = q.LENGTH,
    *,
    needs_figure: bool = False,
) -> Dimension | None:
    """Draw a dimension line this many pixels to the left of the span.

    Return None if its figure finds no room. With `needs_figure`, nothing is drawn then.
    """
    sketch, length, off = labels.sketch, dist(*span), aside / view.scale
    text, colour, (dx, dy) = show_number(length, quantity), colour or sketch.palette.muted, direction_of(span)
    if length * view.scale < SMALL:
        return None
    start, end = view.outline((point_at(span, 0, off), point_at(span, length, off)))
    centres = view.outline(tuple(point_at(span, share * length, off) for share in (0.5, 0.35, 0.65)))
    is_long, angle = text_width(text, SMALL) + 6 <= length * view.scale, 90 * (abs(dx) < 0.2)
    is_written = is_long and labels.write(text, centres, colour, angle=angle, ground=sketch.palette.paper)
    if needs_figure and not is_written:
        return None
    boxes, (right, down) = label_boxes(Sketch(0, 0, marks=sketch.marks[-1:])), (2.6 * (dx - dy), -2.6 * (dx + dy))
    for x, y in (start, end):
        sketch.line(((x - right, y - down), (x + right, y + down)), colour, 1.2)
    if not is_written:
        labels.line(start, end, colour, 0.8)
        return None
    left, top, right, bottom = boxes[0]
    # The line breaks off at the figure.
    x, y = (left + right) / 2, (top + bottom) / 2
    gap = 2 + min((right - left) / 2 / max(abs(dx), 0.01), (bottom - top) / 2 / max(abs(dy), 0.01))
    labels.line(start, (x - gap * dx, y + gap * dy), colour, 0.8)
    labels.line((x + gap * dx, y - gap * dy), end, colour, 0.8)
    return Dimension(span, boxes[0])
