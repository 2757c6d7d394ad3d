"""What a drag on the canvas does. Each gesture gives the outlines that it would make, then makes them."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from thermogui.base.errors import InputError
from thermogui.base.language import tr
from thermogui.figures.sketch import Point
from thermogui.gui.facades.parts import Parts
from thermogui.model import arranging, edit
from thermogui.model.facades import Facade, Part
from thermogui.physics import plane


class Snapper:
    """Pulls a coordinate to a near edge of the façade or of another part, or else to the grid."""

    def __init__(self, facade: Facade, moving: Iterable[str], grid: float, reach: float) -> None:
        skipped = set(moving)
        points = [
            *facade.points,
            *(point for key, part in facade.parts.items() if key not in skipped for point in part.points),
        ]
        self._edges = [{point[axis] for point in points} for axis in (0, 1)]
        self._grid, self._reach = grid, reach

    def pull(self, axis: int, *values: float) -> float:
        """The shift that snaps one of these coordinates."""
        nearest = min((edge - value for value in values for edge in self._edges[axis]), key=abs)
        if abs(nearest) <= self._reach:
            return nearest
        return round(values[0] / self._grid) * self._grid - values[0] if self._grid else 0

    def point(self, point: Point) -> Point:
        return round(point[0] + self.pull(0, point[0]), 9), round(point[1] + self.pull(1, point[1]), 9)


@dataclass
class Gesture:
    """`propose` gives the façade with the pointer at a point; `outlines` is what to draw meanwhile."""

    propose: Callable[[Point], Callable[[], object]]
    finish: Callable[[], None]
    outlines: list[plane.Outline] = field(default_factory=list)
    problem: str = ""

    def move(self, point: Point) -> None:
        try:
            self.propose(point)()
            self.problem = ""
        except InputError as error:
            self.problem = error.reason


def _box(start: Point, end: Point) -> dict[str, float]:
    (left, right), (bottom, top) = sorted((start[0], end[0])), sorted((start[1], end[1]))
    return {"x": left, "y": bottom, "width": round(right - left, 9), "height": round(top - bottom, 9)}


def _changing(parts: Parts, label: str, make: Callable[[Point], dict[str, Part]]) -> Gesture:
    changed: dict[str, Part] = {}

    def propose(point: Point) -> Callable[[], object]:
        changed.update(make(point))
        gesture.outlines = [part.points for part in changed.values()]
        return lambda: arranging.with_parts(parts.facade, changed)

    gesture = Gesture(propose, lambda: parts.change(label, lambda: changed))
    return gesture


def drawing(parts: Parts, kind: str, start: Point, snap: Snapper) -> Gesture:
    box: dict[str, float] = {}

    def propose(point: Point) -> Callable[[], object]:
        box.update(_box(snap.point(start), snap.point(point)))
        gesture.outlines = [plane.rectangle(**box)]
        return lambda: arranging.with_parts(
            parts.facade, arranging.keyed(parts.facade, [Part.new(kind=kind, construction="", **box)])
        )

    gesture = Gesture(propose, lambda: parts.add(kind, **box))
    return gesture


def moving(parts: Parts, start: Point, snap: Snapper) -> Gesture:
    chosen = parts.selected
    bounds = arranging.extent(chosen.values())

    def make(point: Point) -> dict[str, Part]:
        raw = point[0] - start[0], point[1] - start[1]
        across, up = (
            raw[axis] + snap.pull(axis, bounds[axis] + raw[axis], bounds[axis + 2] + raw[axis]) for axis in (0, 1)
        )
        return {key: arranging.moved(part, across, up) for key, part in chosen.items()}

    return _changing(parts, tr("Move"), make)


def resizing(parts: Parts, sides: tuple[int, ...], snap: Snapper) -> Gesture:
    """`sides` are the indices, in left, bottom, right, top, of the edges that the handle moves."""
    ((key, part),) = parts.selected.items()

    def make(point: Point) -> dict[str, Part]:
        at, old = snap.point(point), plane.bounds(part.points)
        left, bottom, right, top = (at[side % 2] if side in sides else old[side] for side in range(4))
        return {
            key: arranging.fitted_to(part, (min(left, right), min(bottom, top), max(left, right), max(bottom, top)))
        }

    return _changing(parts, tr("Resize"), make)


def banding(parts: Parts, start: Point) -> Gesture:
    def propose(point: Point) -> Callable[[], object]:
        gesture.outlines = [plane.rectangle(**_box(start, point))]
        return tuple

    def finish() -> None:
        left, bottom, right, top = plane.bounds(gesture.outlines[0])
        inside = (
            key
            for key, part in parts.facade.parts.items()
            if all(left <= x <= right and bottom <= y <= top for x, y in part.points)
        )
        parts.document.select(parts.places(inside))

    gesture = Gesture(propose, finish)
    return gesture


def bending(parts: Parts, corner: int, snap: Snapper) -> Gesture:
    """Drags one corner of the façade itself."""
    points = list(parts.facade.points)

    def propose(point: Point) -> Callable[[], object]:
        points[corner] = snap.point(point)
        gesture.outlines = [tuple(points)]
        return lambda: parts.facade.replace(width=None, height=None, outline=points)

    gesture = Gesture(propose, lambda: set_outline(parts, points))
    return gesture


def set_outline(parts: Parts, points: list[Point]) -> None:
    place = parts.document.current
    parts.document.attempt(
        tr("Change outline"), lambda project: edit.change(project, place, width=None, height=None, outline=points)
    )
