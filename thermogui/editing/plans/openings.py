"""Windows and doors, put on the plan's walls and roofs and slid along them."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from statistics import mode
from typing import NamedTuple

import shapely

from thermogui.analysis.plans.openings import PlacedPart, from_above, middle_of
from thermogui.analysis.plans.spaces import thickness_of
from thermogui.base.errors import InputError, Place
from thermogui.base.grouping import grouped
from thermogui.base.language import tr
from thermogui.editing.facades import ROOF_LIGHT, USUAL_SIZES, with_tilted, with_type_for, without_items
from thermogui.model import edit
from thermogui.model.facades import arranging
from thermogui.model.facades.arranging import SILL
from thermogui.model.facades.facade import Part
from thermogui.model.facades.face import Face
from thermogui.model.project import Project
from thermogui.model.schema.annotations import Point
from thermogui.model.schema.record import Record
from thermogui.physics import plane
from thermogui.physics.plans.noding import Edge, seen_from
from thermogui.physics.plans.runs import IN_PLANE
from thermogui.presentation.facades.words import kind_name

_NARROWER = {"window": (0.9, 0.6), "door": (0.8,)}
_STEP, _CLEAR, _FARTHEST = 0.05, 0.1, 3


class Fitting(Record):
    """A part lifted off its façade. Its x counts along `line`, and on a wall its y from its storey's floor."""

    part: Part
    line: tuple[Point, Point]
    roof: bool = False


class Site(NamedTuple):
    """Where in the plan a part should go."""

    facade: str
    near: plane.Point
    room: str | None


def with_part_at(
    project: Project,
    sites: Iterable[Site],
    make: Callable[[Project, str], tuple[Project, Part]],
    *,
    any_width: bool = False,
) -> tuple[Project, Place]:
    """Add what `make` gives to the first façade that has room, and return its place too. Raises InputError."""
    for key, point, room in sites:
        if face := project.facades[key].face:
            (with_type, part), (x, y) = make(project, key), face.frame.over(point)
            if all(each.construction != part.construction for each in project.facades[key].parts.values()):
                with_type, tilted = with_tilted(with_type, part.construction, face.tilt)
                part = part.replace(construction=tilted)
            with suppress(InputError):
                part = placed(
                    with_type, key, part, x, y if project.facades[key].roof else None, room, any_width=any_width
                )
                project, label = with_part(with_type, key, part)
                return project, ("facades", key, "parts", label)
    raise InputError(tr("There is no room for that here."))


def new_part(project: Project, facade_key: str, kind: str, construction: str | None = None) -> tuple[Project, Part]:
    """Return one of the size that most of this kind have, and of the latest type unless one is given."""
    project, construction = (project, construction) if construction else with_type_for(project, facade_key, kind)
    width, height = usual_size(project, facade_key, kind)
    name = f"{kind_name(project.facades[facade_key], kind)} 1"
    return project, Part.new(name=name, kind=kind, construction=construction, x=0, y=SILL, width=width, height=height)


def usual_size(project: Project, facade_key: str, kind: str) -> tuple[float, float]:
    own = project.facades[facade_key]
    alike = (each for each in (*project.facades.values(), own) if each.roof == own.roof)
    parts = (part for each in alike for part in each.parts.values() if (part.kind, part.shape) == (kind, "rectangle"))
    sizes = [(part.width, part.height) for part in parts if part.width and part.height]
    return mode(reversed(sizes)) if sizes else ROOF_LIGHT if own.roof else USUAL_SIZES[kind]


def with_part(project: Project, facade_key: str, part: Part) -> tuple[Project, str]:
    """Add it under a free key, and under a name that no other part of the plan has."""
    facade, names = project.facades[facade_key], _names(project)
    stem, name, number = part.name.rstrip("0123456789 "), part.name, 0
    while name and name in names:
        name = f"{stem} {(number := number + 1)}".strip()
    ((key, part),) = arranging.keyed(facade, [part.replace(name=name)]).items()
    return edit.put(project, ("facades", facade_key), arranging.with_parts(facade, {key: part})), key


def placed(
    project: Project, key: str, part: Part, x: float, y: float | None, room: str | None, *, any_width: bool = False
) -> Part:
    """Return the part in the free place before the room that is nearest to this one. Raises InputError.

    It lies around `y`, or else as high over the room's floor as it lies over 0. With `any_width`, it may get narrower.
    """
    narrower = (width for width in _NARROWER.get(part.kind, ()) if any_width and width < (part.width or 0))
    for each in (part, *(part.replace(width=width) for width in narrower)):
        if found := _free_place(project, key, each, x, y, room):
            return found
    raise InputError(tr("There is no room for that here."))


def _free_place(
    project: Project, facade_key: str, part: Part, x: float, y: float | None, room: str | None
) -> Part | None:
    facade, (left, bottom, right, top) = project.facades[facade_key], part.bounds
    width, height = right - left, top - bottom
    patches = [each for each in facade.face.patches if room in (None, each.room)] if facade.face else []
    taken = [each.bounds for each in facade.parts.values() if each.is_opening == part.is_opening]
    if not patches:
        return None
    aim = shapely.Point(x, facade.bounds[1] + SILL if y is None else y)
    patch = min(patches, key=lambda each: each.shape.distance(aim))
    within = patch.shape.buffer(plane.TOUCHING)
    foot = patch.shape.bounds[1] if facade.roof else project.shell.floor_level(patch.room)
    corner = 0 if facade.roof else thickness_of(project, facade.built_of(patch.room))
    first = max(within.bounds[0] + _CLEAR, facade.bounds[0] + corner)
    last = min(within.bounds[2] - _CLEAR, facade.bounds[2] - corner) - width
    start = min(max(round((x - width / 2) / _STEP) * _STEP, first), last)
    sills = [foot] if part.kind == "door" else [foot + bottom, foot + SILL / 2, foot + _CLEAR]
    if y is not None:
        sills.insert(0, round((y - height / 2) / _STEP) * _STEP)
    for sill in sills:
        for at in _near(start, first, last):
            box = round(at, 4), round(sill, 4), round(at, 4) + width, round(sill, 4) + height
            if not any(_crowd(box, other) for other in taken) and within.covers(shapely.box(*box)):
                return arranging.fitted_to(part, box)
    return None


def with_changed(project: Project, parts: Iterable[tuple[PlacedPart, Part]]) -> Project:
    """Return the project with each part in its new form. Raises InputError if one leaves its wall or meets another."""
    by_facade: dict[str, dict[str, Part]] = {}
    for old, new in parts:
        by_facade.setdefault(old.facade, {})[old.key] = new
    for key, changed in by_facade.items():
        project = edit.put(project, ("facades", key), arranging.with_parts(project.facades[key], changed))
    return project


def without_parts(project: Project, parts: Iterable[PlacedPart]) -> Project:
    """A façade that was kept only for them goes too."""
    for key, places in grouped((each.facade, each.place) for each in parts).items():
        project = without_items(project, key, places)
    return project


def lifted(project: Project, each: PlacedPart) -> Fitting:
    is_roof, line = project.facades[each.facade].roof, (from_above(each.face, (0, 0)), from_above(each.face, (1, 0)))
    part = each.part if is_roof else arranging.moved(each.part, 0, -project.shell.floor_levels[each.storey])
    return Fitting.new(part=part, line=line, roof=is_roof)


def with_fittings(
    project: Project, storey: str, fittings: Sequence[Fitting], shift: plane.Point = (0, 0)
) -> tuple[Project, int]:
    """Return the project with the parts on that storey's walls, and the count of those that found none."""
    lost = len(fittings)
    for fitting in fittings:
        (x0, y0), (x1, y1) = fitting.line
        line = (x0 + shift[0], y0 + shift[1]), (x1 + shift[0], y1 + shift[1])
        for key, part in _homes(project, storey, fitting, line):
            with suppress(InputError):
                project, lost = with_part(project, key, part)[0], lost - 1
                break
    return project, lost


def _homes(project: Project, storey: str, fitting: Fitting, line: Edge) -> Iterator[tuple[str, Part]]:
    for key, facade in project.facades.items():
        if (face := facade.face) and facade.roof == fitting.roof and _runs_along(face, line):
            x, y = face.frame.over(line[0])
            part = arranging.moved(fitting.part, x, y if fitting.roof else project.shell.floor_levels[storey])
            patches = (each for each in face.patches if project.shell.storey_of[each.room] == storey)
            is_in_plane = fitting.roof or abs(seen_from(line, from_above(face, middle_of(part)))[1]) < IN_PLANE
            if is_in_plane and any(shapely.intersects_xy(each.shape, *middle_of(part)) for each in patches):
                yield key, part


def _runs_along(face: Face, line: Edge) -> bool:
    (x0, y0), (x1, y1) = line
    return face.frame.across[0] * (x1 - x0) + face.frame.across[1] * (y1 - y0) > 0.999


def _names(project: Project) -> set[str]:
    return {part.name for each in project.facades.values() if each.is_planned for part in each.parts.values()}


def _near(start: float, first: float, last: float) -> Iterator[float]:
    steps = range(round(_FARTHEST / _STEP))
    places = (start + sign * step * _STEP for step in steps for sign in (1, -1))
    return (at for at in places if first - plane.TOUCHING <= at <= last + plane.TOUCHING)


def _crowd(box: plane.Bounds, other: plane.Bounds) -> bool:
    reach = _CLEAR - plane.TOUCHING
    return box[0] < other[2] + reach and other[0] < box[2] + reach and box[1] < other[3] and other[1] < box[3]
