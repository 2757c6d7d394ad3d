"""When the plan changes, façades follow their walls and parts keep their place. No part is ever dropped."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain

import shapely

from thermogui.base.language import LANGUAGES, language, tr
from thermogui.model.facades.facade import Facade, Part
from thermogui.model.facades.face import Face, Vector
from thermogui.model.plans.derived import site_of, usual_name
from thermogui.model.plans.faces import Site, faces_at
from thermogui.model.plans.motion import Motion
from thermogui.model.plans.successors import successors
from thermogui.model.project import Project
from thermogui.model.schema.table import Table, free_key
from thermogui.physics import plane
from thermogui.physics.plans.noding import direction_of
from thermogui.physics.plans.runs import IN_PLANE


def followed(before: Project, after: Project) -> Project:
    """Return `after` with the façades that the edit did not touch on their walls. Raises InputError if parts meet."""
    if not (before.storeys or after.storeys):
        return after
    if before.building.rotation != after.building.rotation:
        after = _renamed(before, after)
    said = {key: each for key, each in after.facades.items() if each.is_planned and not each.is_implied}
    movers = {key: old for key, each in said.items() if (old := before.facades.get(key)) and _is_untouched(old, each)}
    has_new_sites = any(key not in before.facades or site_of(before.facades[key]) != site_of(said[key]) for key in said)
    if not movers or (before.shell is after.shell and not has_new_sites):
        return after
    motion = Motion(before.shell, after.shell)
    if _envelope(before) == _envelope(after) and all(motion.shift(room) == (0, 0) for room in before.shell.shapes):
        return after
    fixed = tuple(
        site_of(each) for key, each in said.items() if key not in movers and not (each.detached or _is_piece(each))
    )
    found = faces_at(after.shell, after.storeys, after.building.rotation, fixed)
    free = [(each.site, each.face) for each in found if each.face and each.claim is None]
    sites = successors(movers, list(before.facades.values()), free, motion)
    facades = {key: each for key, each in after.facades.items() if not each.is_implied and key not in movers}
    moved: dict[str, Facade] = {}
    for key in movers:
        moved |= _at_sites(key, said[key], sites.get(key, ()), {*after.facades, *moved})
    placed = after.replace(facades=facades | moved)
    # A line may run on along other storeys, where one storey's piece of it has no wall left.
    if bare := [key for key in moved if (face := placed.facades[key].face) and not face.patches]:
        placed = after.replace(facades=facades | {key: each for key, each in moved.items() if key not in bare})
    return _with_parts(placed, movers, said, motion)


def _envelope(project: Project) -> list[object]:
    """Return what stays the same when only partitions move."""
    return [(key, site_of(each), each.outline, each.face.frame) for key, each in project.facades.items() if each.face]


def _is_untouched(old: Facade, new: Facade) -> bool:
    return site_of(old) == site_of(new) and old.parts == new.parts and not old.is_implied


def _is_piece(facade: Facade) -> bool:
    """One storey's piece of a wall leaves the line to the façade that runs through all."""
    return bool(facade.storey and not facade.roof)


def _at_sites(key: str, facade: Facade, sites: Sequence[Site], taken: set[str]) -> Iterator[tuple[str, Facade]]:
    """Yield it without its parts. A wall that has split keeps its build-up, and what lies beyond, on each piece."""
    bare = facade.model_copy(update={"parts": Table()}).to_data()
    for number, site in enumerate(sites[:1] if facade.is_plain else sites, 1):
        if number > 1:
            taken.add(key := free_key(key, taken))
            bare |= {"name": f"{facade.name or key} ({number})", "bridges": {}, "underlay": None}
        yield key, Facade.read(bare | site._asdict())


def _with_parts(project: Project, movers: Mapping[str, Facade], said: Mapping[str, Facade], motion: Motion) -> Project:
    faces = {key: each for key, each in project.facades.items() if each.face and each.face.patches}
    heirs = {key for key in movers if key in faces and not faces[key].is_implied}
    parts = {key: dict(each.parts) for key, each in faces.items()}
    lost: dict[str, dict[str, Part]] = {key: {} for key in movers if key not in heirs}
    for key, old in movers.items():
        if key in heirs and faces[key].face == old.face:
            parts[key] |= old.parts
            continue
        for label, part in old.parts.items():
            middle = plane.middle(old.bounds_of(part))
            point, across = _moved(old, middle, motion)
            likely_first = () if part.full_width else chain([key] if key in faces else [], faces)
            homes = (at for at in likely_first if _holds(faces[at], old, point, across))
            if (home := next(homes, key if key in heirs else None)) is None:
                lost[key][label] = part
            elif face := faces[home].face:
                x, y = _place_on(face, point, old.roof)
                taken = parts[home] if home == key else {*parts[home], *(movers[home].parts if home in movers else ())}
                parts[home][free_key(label, taken)] = _shifted(part, x - middle[0], y - middle[1])
    facades = {
        key: _given(each, parts[key], movers.get(key)) if parts.get(key, each.parts) != each.parts else each
        for key, each in project.facades.items()
    }
    for key in heirs:
        facades[key] = _with_picture_in_place(movers[key], facades[key])
    for key, left in lost.items():
        if left or said[key].bridges or key in project.facades_in_variants:
            storey = said[key].storey if said[key].storey in project.storeys else None
            site = {"storey": storey} if storey else {"storey": None, "roof": False, "along": said[key].along or _ANY}
            kept = Facade.read(said[key].to_data() | site | {"parts": left, "detached": True})
            facades[free_key(key, facades) if key in facades and not facades[key].is_implied else key] = kept
    return project.replace(facades=facades)


def _given(facade: Facade, parts: Mapping[str, Part], old: Facade | None) -> Facade:
    """Parts that fitted together as they stand need no second check."""
    if old and old.parts == parts and not any(part.full_width for part in parts.values()):
        return facade.model_copy(update={"parts": old.parts})
    return facade.replace(parts=parts)


_ANY = ((0, 0), (1, 0))


def _moved(old: Facade, middle: plane.Point, motion: Motion) -> tuple[Vector, plane.Point | None]:
    """Return where this point of the façade now is, and which way a wall runs there."""
    face = old.face
    x, y, z = face.frame.in_space(*middle) if face else (0, 0, 0)
    if not (room := face.room_at(middle) if face else None):
        return (x, y, z), old.along and direction_of(old.along)
    if old.roof or old.along is None:
        return (x + motion.shift(room)[0], y + motion.shift(room)[1], z), None
    move = motion.move(room, old.along, (x, y))
    return (*move.of((x, y)), z + motion.rise(room)), direction_of(move.new)


def _holds(facade: Facade, old: Facade, point: Vector, across: plane.Point | None) -> bool:
    if (face := facade.face) is None or facade.roof != old.roof or (old.roof and facade.storey != old.storey):
        return False
    x, y = _place_on(face, point, old.roof)
    if across and not old.roof:
        (ax, ay, _), (px, py, _) = face.frame.across, face.frame.in_space(x, y)
        if ax * across[0] + ay * across[1] < 0.999 or abs(px - point[0]) + abs(py - point[1]) > 2 * IN_PLANE:
            return False
    return bool(shapely.intersects_xy(face.region, x, y))


def _place_on(face: Face, point: Vector, is_roof: bool) -> plane.Point:
    """Return the point's x and y on the face. On a roof it keeps its place as seen from above."""
    return face.frame.over(point[:2]) if is_roof else face.frame.on_face(point)


def _shifted(part: Part, dx: float, dy: float) -> Part:
    if max(0 if part.full_width else abs(dx), abs(dy)) < plane.TOUCHING:
        return part
    if part.outline:
        return part.replace(outline=[(round(x + dx, 6), round(y + dy, 6)) for x, y in part.outline])
    x, y = part.origin
    return part.replace(x=None if part.full_width else round(x + dx, 6), y=round(y + dy, 6))


def _with_picture_in_place(old: Facade, new: Facade) -> Facade:
    if not (new.underlay and old.face and new.face):
        return new
    x, _ = new.face.frame.on_face(old.face.frame.in_space(new.underlay.x, 0))
    return new.replace(underlay=new.underlay.replace(x=round(x, 6)))


def _renamed(before: Project, after: Project) -> Project:
    """Return `after` with "South" called "East" once it faces east, unless the user has named it."""
    facades = dict(after.facades)
    for key, facade in after.facades.items():
        if facade.face and not facade.is_implied and (old := before.facades.get(key)) and old.face:
            # A file keeps a name in the language in which it was given.
            for code in LANGUAGES:
                with language.using(code):
                    was, now = (tr(usual_name(face, roof=facade.roof)) for face in (old.face, facade.face))
                if found := re.fullmatch(rf"{re.escape(was)}( \d+)?", facade.name):
                    facades[key] = facade.replace(name=now + (found[1] or ""))
    return after.replace(facades=facades)
