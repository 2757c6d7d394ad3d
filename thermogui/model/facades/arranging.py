"""Moving, sizing, copying and aligning the parts of a façade. What would not fit raises InputError."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Annotated, Self, TypeVar

import shapely

from thermogui.base.errors import InputError
from thermogui.base.language import tr
from thermogui.model.facades.facade import Facade, Figure, Part, Shape, traced
from thermogui.model.schema.annotations import COORDINATE, SIZE, About, Measure
from thermogui.model.schema.record import Record
from thermogui.model.schema.table import MAX_ENTRIES, Table, free_key
from thermogui.physics import plane
from thermogui.physics.plane import Bounds
from thermogui.units import quantities as q

S = TypeVar("S", bound=Shape)
_DECIMALS = 9
_FREED_CHORDS = 16
"""Few enough for each corner to be dragged."""
SILL, APART = 0.9, 0.5
"""A new window's height over its floor, and the gap between parts that find their own place."""
_FINE, _MOST_STEPS = 0.1, 100
_SPAN = Measure(q.LENGTH, least=0, most=1000)


def extent(shapes: Iterable[Shape]) -> Bounds:
    lefts, bottoms, rights, tops = zip(*(shape.bounds for shape in shapes), strict=True)
    return min(lefts), min(bottoms), max(rights), max(tops)


def reach_of(facade: Facade) -> Bounds:
    """Return its bounds, with any part that the plan has left outside them."""
    boxes = [facade.bounds, *map(facade.bounds_of, facade.parts.values() if facade.is_planned else ())]
    return plane.bounds(tuple(corner for box in boxes for corner in (box[:2], box[2:])))


def fitted_to(shape: S, bounds: Bounds) -> S:
    """The shape stretched to these left, bottom, right and top edges. A band takes only the bottom and the top."""
    left, bottom, right, top = (round(edge, _DECIMALS) for edge in bounds)
    if isinstance(shape, Part) and shape.full_width:
        return shape.replace(y=bottom, height=round(top - bottom, _DECIMALS))
    if shape.outline is None:
        position = {"x": left, "y": bottom} if isinstance(shape, Part) else {}
        return shape.replace(width=round(right - left, _DECIMALS), height=round(top - bottom, _DECIMALS), **position)
    x0, y0, x1, y1 = plane.bounds(shape.outline)
    points = (
        (left + (x - x0) * (right - left) / (x1 - x0), bottom + (y - y0) * (top - bottom) / (y1 - y0))
        for x, y in shape.outline
    )
    return shape.replace(outline=[(round(x, _DECIMALS), round(y, _DECIMALS)) for x, y in points])


def moved(part: Part, across: float, up: float) -> Part:
    left, bottom, right, top = part.bounds
    return fitted_to(part, (left + across, bottom + up, right + across, top + up))


def sized(part: Part, width: float, height: float) -> Part:
    """The part at this size, with its lower left corner where it is."""
    left, bottom, _, _ = part.bounds
    return fitted_to(part, (left, bottom, left + width, bottom + height))


def boxed(part: Part, bounds: Bounds) -> Part:
    """The part as a plain rectangle with these edges."""
    plain = part.replace(outline=None, shape="rectangle", full_width=False, x=0, y=0, width=1, height=1)
    return fitted_to(plain, bounds)


def outlined(part: Part, points: Sequence[tuple[float, float]]) -> Part:
    return part.replace(outline=points, shape="rectangle", full_width=False, x=None, y=None, width=None, height=None)


def as_band(part: Part) -> Part:
    return boxed(part, part.bounds).replace(full_width=True, x=None, width=None)


def in_shape(facade: Facade, part: Part, shape: Figure | None) -> Part:
    """The part in another shape within its box; None frees its corners. One that turns round becomes a circle."""
    left, bottom, right, top = facade.bounds_of(part)
    if shape is None:
        corners = traced(part.shape, left, bottom, right - left, top - bottom, _FREED_CHORDS)
        return outlined(part, facade.outline_of(part) if part.shape == "rectangle" else corners)
    if shape == part.shape and part.outline is None:
        return part
    if shape == "round":
        side = min(right - left, top - bottom)
        left, bottom = (left + right - side) / 2, (bottom + top - side) / 2
        right, top = left + side, bottom + side
    return boxed(part, (left, bottom, right, top)).replace(shape=shape)


def with_parts(facade: Facade, parts: Mapping[str, Part]) -> Facade:
    """The façade with these parts added or replaced. A few among many are checked only against their neighbours."""
    _check_on_wall(facade, parts)
    every = Table({**facade.parts, **parts})
    if not 0 < 4 * len(parts) < len(every) <= MAX_ENTRIES:
        return facade.replace(parts=dict(every))
    left, bottom, right, top = plane.bounds(tuple(at for part in parts.values() for at in _corners(facade, part)))

    def is_near(part: Part) -> bool:
        # Most parts are in another row, which their fields tell sooner than their bounds.
        if part.y is not None and part.height and not bottom - part.height < part.y < top:
            return False
        box = part.bounds
        return box[1] < top and box[3] > bottom and (part.full_width or (box[0] < right and box[2] > left))

    near = {key: part for key, part in every.items() if key in parts or is_near(part)}
    facade.replace(parts=near)
    return facade.model_copy(update={"parts": every})


def is_on_wall(facade: Facade, part: Part) -> bool:
    """Return whether the plan has wall under all of it. A band need only cross the wall."""
    if facade.face is None:
        return True
    wall, shape = _with_margin(facade.face.region), shapely.Polygon(facade.outline_of(part))
    if not part.full_width:
        return bool(wall.covers(shape))
    (_, foot, _, head), (_, bottom, _, top) = facade.bounds, part.bounds
    return foot - plane.TOUCHING <= bottom and top <= head + plane.TOUCHING and bool(wall.intersects(shape))


def has_wall_at(facade: Facade, point: plane.Point) -> bool:
    if facade.face is None:
        return plane.contains(facade.points, *point)
    return bool(shapely.intersects_xy(_with_margin(facade.face.region), *point))


def corners_of(facade: Facade) -> plane.Outline:
    """Return those of its outline; in a plan, those of the wall before each room."""
    if facade.face is None:
        return facade.points
    return tuple(_rounded(*at) for patch in facade.face.patches for ring in plane.rings(patch.shape) for at in ring)


@lru_cache(16)
def _with_margin(region: plane.Region) -> plane.Region:
    shapely.prepare(wider := region.buffer(plane.TOUCHING, join_style="mitre"))
    return wider


def _check_on_wall(facade: Facade, parts: Mapping[str, Part]) -> None:
    """One that the plan has left without a wall may go anywhere on its way back."""
    for key, part in parts.items():
        if not is_on_wall(facade, part) and (key not in facade.parts or is_on_wall(facade, facade.parts[key])):
            reason = tr('"{name}" sticks out of the façade. Move it or make it smaller.', name=part.name or key)
            raise InputError(reason, ("parts", key))


def where_free(facade: Facade, parts: Sequence[Part]) -> list[Part]:
    """Return the parts where they are, or shifted to the nearest place that they fit. Raises InputError."""
    for shift in dict.fromkeys(_shifts(facade, parts)):
        with suppress(InputError):
            tried = [moved(part, *shift) for part in parts]
            with_parts(facade, keyed(facade, tried))
            return tried
    raise InputError(tr("There is no room for that on this façade."))


def _shifts(facade: Facade, parts: Sequence[Part]) -> Iterator[plane.Point]:
    """Yield those within the façade's bounds: in line with the parts first, then at the usual height over each foot."""
    left, bottom, right, top = extent(parts)
    first, foot, last, head = facade.bounds
    wide, high, slack = right - left + APART, top - bottom + APART, plane.TOUCHING
    sill = SILL if all(part.kind == "window" for part in parts) else 0
    feet = sorted({patch.shape.bounds[1] for patch in facade.face.patches}) if facade.face else [foot]
    usual = [level + sill - bottom for level in feet]
    start = 0 if first - slack <= left and right <= last + slack else first + APART - left
    in_rows = [step * wide for step in (*range(25), *range(-1, -25, -1))]
    squeezed = [sign * step * _FINE for step in range(_MOST_STEPS + 1) for sign in (1, -1)]
    ups = [0, *usual] if facade.face else [0, high, -high, *usual]
    for acrosses, levels in ((in_rows, ups), (squeezed, [*ups, foot + _FINE - bottom, foot - bottom])):
        for up in levels:
            if foot - slack <= bottom + up and top + up <= head + slack:
                tried = (start + across for across in acrosses)
                yield from (
                    (each, up) for each in tried if first - slack <= left + each <= last - (right - left) + slack
                )


def as_lone(facade: Facade) -> Facade:
    """Return a wall or roof of the plan as a façade of its own, with its lower left corner at the origin."""
    if not (face := facade.face):
        return facade
    left, bottom, right, top = reach_of(facade)
    lone: dict[str, object] = {
        "name": facade.name,
        "assembly": facade.assembly,
        "azimuth": facade.azimuth,
        "tilt": facade.tilt,
        "horizon": facade.horizon,
        "reveal": facade.reveal,
        "room": face.rooms[0] if len(face.rooms) == 1 else None,
        "beyond_room": facade.beyond_room,
        "beyond_temperature": facade.beyond_temperature,
        "bridges": facade.bridges,
        "parts": {key: moved(part, -left, -bottom) for key, part in facade.parts.items()},
    }
    if picture := facade.underlay:
        lone["underlay"] = picture.replace(x=picture.x - left, y=picture.y - bottom)
    if plane.area(facade.points) < (right - left) * (top - bottom) - plane.TOUCHING:
        with suppress(InputError):
            return Facade.new(outline=[_rounded(x - left, y - bottom) for x, y in facade.points], **lone)
    # A rectangle also takes in the parts that have lost their wall.
    width, height = _rounded(right - left, top - bottom)
    return Facade.new(width=width, height=height, **lone)


def _rounded(x: float, y: float) -> plane.Point:
    return round(x, _DECIMALS), round(y, _DECIMALS)


def _corners(facade: Facade, part: Part) -> plane.Outline:
    left, bottom, right, top = facade.bounds_of(part)
    return (left, bottom), (right, top)


def keyed(facade: Facade, parts: Iterable[Part]) -> dict[str, Part]:
    """New parts under free keys, numbered where their name is taken."""
    new: dict[str, Part] = {}
    keys, names = set(facade.parts), {part.name for part in facade.parts.values()}
    for part in parts:
        stem, name, number = part.name.rstrip("0123456789 "), part.name, 0
        while name and name in names:
            number += 1
            name = f"{stem} {number}".strip()
        key = free_key(part.kind, keys)
        new[key] = part.replace(name=name)
        keys.add(key)
        names.add(name)
    return new


def aligned(parts: Mapping[str, Part], edge: int) -> dict[str, Part]:
    """`edge` is the index of the side in a Bounds."""
    free = {key: part for key, part in parts.items() if edge % 2 or not part.full_width}
    target = extent(free.values())[edge] if free else 0
    shifts = {key: target - part.bounds[edge] for key, part in free.items()}
    return {**parts} | {key: _shifted(parts[key], edge % 2, shift) for key, shift in shifts.items()}


def distributed(parts: Mapping[str, Part], axis: int, within: Bounds | None = None) -> dict[str, Part]:
    """The parts with equal gaps along x (axis 0) or y (axis 1): between the outer two, or else `within` these edges."""
    keys = sorted((key for key in parts if axis or not parts[key].full_width), key=lambda key: parts[key].bounds[axis])
    if len(keys) < (1 if within else 2):
        return {**parts}
    sizes = [parts[key].bounds[axis + 2] - parts[key].bounds[axis] for key in keys]
    low, high = (within or extent(parts[key] for key in keys))[axis::2]
    gap = (high - low - sum(sizes)) / (len(keys) + (1 if within else -1))
    edge, spread = low + (gap if within else 0), {**parts}
    for key, size in zip(keys, sizes, strict=True):
        spread[key] = _shifted(parts[key], axis, edge - parts[key].bounds[axis])
        edge += size + gap
    return spread


def _shifted(part: Part, axis: int, shift: float) -> Part:
    return moved(part, 0, shift) if axis else moved(part, shift, 0)


def in_a_row(parts: Sequence[Part], count: int, gap: float) -> list[Part]:
    left, _, right, _ = extent(parts)
    return [moved(part, turn * (right - left + gap), 0) for turn in range(1, count + 1) for part in parts]


def gable_rise(facade: Facade) -> float | None:
    """0 for a rectangle, the rise of a centred gable, and None for any other outline or one from the plan."""
    if facade.is_planned:
        return None
    if facade.outline is None:
        return 0
    if len(facade.outline) != 5:
        return None
    (width, eaves), ridge = facade.outline[2], facade.outline[3][1]
    return ridge - eaves if ridge > eaves and facade.outline == _gable(width, eaves, ridge) else None


def reshaped(facade: Facade, width: float, eaves: float, rise: float) -> Facade:
    if rise == 0:
        return facade.replace(width=width, height=eaves, outline=None)
    return facade.replace(width=None, height=None, outline=_gable(width, eaves, round(eaves + rise, _DECIMALS)))


class Sizes(Record):
    """A façade's outline as people give it."""

    width: Annotated[float, SIZE, About("Width", "Outer size: 3 to 20 m for a façade, 0.6 to 3 m for an opening.")]
    height: Annotated[float, SIZE, About("Height", "Outer size, along the slope for a roof; a storey is about 2.7 m.")]
    rise: Annotated[float, _SPAN, About("Gable rise", "From the eaves to the ridge; 0 for none, often 2 to 5 m.")]

    @classmethod
    def of(cls, facade: Facade) -> Self:
        (left, bottom, right, top), rise = facade.bounds, gable_rise(facade) or 0
        return cls.model_construct(width=right - left, height=round(top - bottom - rise, _DECIMALS), rise=rise)

    def given_to(self, facade: Facade) -> Facade:
        if facade.is_planned:
            raise InputError(tr("Its size comes from the plan. Change it there."))
        if gable_rise(facade) is not None:
            return reshaped(facade, self.width, self.height, self.rise)
        left, bottom, _, _ = facade.bounds
        return fitted_to(facade, (left, bottom, left + self.width, bottom + self.height))


class Sill(Record):
    over_floor: Annotated[
        float, COORDINATE, About("Over its floor", "From the floor of its own storey; about 0.9 m for a window.")
    ]


class Row(Record):
    copies: Annotated[float, Measure(q.COUNT, least=1, most=500), About("Copies", "How many to add; 1 to 500.")] = 1
    gap: Annotated[float, _SPAN, About("Gap between", "From one part to the next; often 0.5 to 2 m.")] = 1


def _gable(width: float, eaves: float, ridge: float) -> plane.Outline:
    return (0, 0), (width, 0), (width, eaves), (width / 2, ridge), (0, eaves)
