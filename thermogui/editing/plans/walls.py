"""A build-up of its own for one partition, or for one room's piece of an outer wall."""

from collections.abc import Collection, Iterator, Sequence
from math import dist, isclose

import shapely

from thermogui.analysis.plans.openings import PlacedPart, placed_parts
from thermogui.base.errors import InputError
from thermogui.base.grouping import grouped
from thermogui.base.language import tr
from thermogui.editing.facades import cleared
from thermogui.editing.plans.openings import Fitting, lifted, with_fittings, without_parts
from thermogui.editing.plans.rooms import in_use
from thermogui.editing.plans.settings import settings_in, with_settings_divided
from thermogui.model import edit
from thermogui.model.facades.facade import Facade, Part
from thermogui.model.plans.faces import rounded
from thermogui.model.project import Project
from thermogui.model.schema.table import free_key
from thermogui.physics.plane import TOUCHING
from thermogui.physics.plans.noding import Edge
from thermogui.physics.plans.runs import shared_stretch, unbroken

_ALIKE = ("own_assembly", "beyond_room", "beyond_temperature", "horizon", "reveal")
_ALIKE_IN_FILE = tuple(Facade.model_fields[field].alias or field for field in _ALIKE)


def with_partition_of(project: Project, room: str, other: str, construction: str | None) -> Project:
    """None returns the wall between the two rooms to its storey's build-up."""
    for near, far, own in ((other, room, None), (room, other, construction)):
        kept = [each for each in project.rooms[near].partitions if each.room != far]
        added = [{"room": far, "construction": own}] if own else []
        project = edit.put(project, ("rooms", near, "partitions"), [*kept, *added])
    return project


def stretches_of(facade: Facade, room: str, *, before_it: bool = True) -> list[Edge]:
    """Return the unbroken lines of the façade's wall before this room, or else of all the rest."""
    if facade.along is None or facade.face is None:
        return []
    walls = [wall for wall in facade.face.walls if (wall.room == room) == before_it]
    return [rounded(run.edge) for run in unbroken(facade.along, walls)]


def with_piece(project: Project, key: str, room: str) -> tuple[Project, str]:
    """Return the project with the room's piece of the wall as a façade of its own, and its key. No loss changes."""
    whole, storey = project.facades[key], project.shell.storey_of[room]
    name = tr("{facade}, {room}", facade=whole.name or key, room=project.name_of("rooms", room))
    alike = {field: getattr(whole, field) for field in _ALIKE}
    parts = [each for each in placed_parts(project) if each.facade == key and each.room]
    parts = parts if whole.storey else [each for each in parts if _lies_before(each, room)]
    _refuse_if_set(project, key, {each.key for each in parts})
    bare = without_parts(project, parts)
    facades, keys = dict(bare.facades), list[str]()
    foot = min((min(wall.foot) for wall in whole.face.walls if wall.room == room), default=0) if whole.face else 0
    soil = round(whole.bounds[1] + whole.soil - foot, 6) if whole.soil else 0
    for line in stretches_of(whole, room):
        keys.append(free_key(f"{key}-{room}", facades))
        facades[keys[-1]] = Facade.new(name=name, along=line, storey=storey, soil=soil if soil > 0 else None, **alike)
    if whole.storey:
        facades |= (rest := dict(_rest_of(key, bare.facades[key], room, set(facades))))
        keys += (at for at in rest if at != key)
    changed = bare.replace(facades=facades)
    for at, found in grouped((each.storey, lifted(project, each)) for each in parts).items():
        changed = _with_all(changed, at, found)
    changed = _with_bridges_shared(_with_bands_shared(changed, whole, key, keys), whole, key, keys)
    return with_settings_divided(changed, "facades", key, lambda _, value: dict.fromkeys(keys, value)), keys[0]


def without_piece(project: Project, key: str) -> Project:
    """Return the project with this piece as part of its wall again."""
    piece, (joined, at) = project.facades[key], cleared(project, key)
    shared = _running_along(joined.facades[at]) if at else []
    if key in project.facades_in_variants or any(each not in shared for each in _running_along(piece)):
        raise InputError(tr("This piece has bands, thermal bridges or values in a variant. Delete those first."))
    parts = [lifted(project, each) for each in placed_parts(project) if each.facade == key]
    return _with_all(joined, str(piece.storey), parts)


def with_wall_like(project: Project, model: Facade, storey: str, line: Edge) -> Project:
    """Return the project with the storey's outer wall on this line built and bounded as the model is."""
    for key, facade in project.facades.items():
        walls = facade.face.walls if facade.face and not facade.storey else ()
        if any(project.shell.storey_of[wall.room] == storey and shared_stretch(line, wall.edge) for wall in walls):
            if all(getattr(facade, field) == getattr(model, field) for field in _ALIKE):
                return project
            piece = model.replace(along=rounded(line), storey=storey)
            return edit.add(project, ("facades",), f"{key}-{storey}", piece)[0]
    return project


def bare_wall(facade: Facade, line: Edge) -> Facade:
    """Return one on this line with nothing but the façade's name, its build-up and what lies beyond it."""
    return Facade.new(name=facade.name, along=line, **{field: getattr(facade, field) for field in _ALIKE})


def has_its_own(facade: Facade) -> bool:
    """Return whether `bare_wall` would keep more of it than its name."""
    return any(getattr(facade, field) != Facade.model_fields[field].default for field in _ALIKE)


def _refuse_if_set(project: Project, key: str, moving: Collection[str]) -> None:
    """Raise InputError if a variant sets something of this façade that would not hold for its pieces."""
    staying = {label for label, part in project.facades[key].parts.items() if not (part.full_width or label in moving)}
    for variant, (field, *deeper), _ in settings_in(project, "facades", key):
        if not (field in _ALIKE_IN_FILE or (field == "parts" and staying.intersection(deeper[:1]))):
            raise in_use(project.name_of("facades", key), project.name_of("variants", variant))


def _running_along(facade: Facade) -> list[object]:
    """Return its bands and its bridges."""
    return [*(part for part in facade.parts.values() if part.full_width), *facade.bridges.values()]


def _with_bands_shared(project: Project, whole: Facade, key: str, pieces: Sequence[str]) -> Project:
    """Return the project with each band of the whole wall on the pieces that it crosses, and on no other."""
    for label, band in whole.parts.items():
        crossed = [at for at in (key, *pieces) if band.full_width and _crosses(band, project.facades[at])]
        for at in (at for at in crossed if at != key):
            project = edit.add(project, ("facades", at, "parts"), label, band)[0]
        if crossed and key not in crossed:
            project = edit.remove(project, ("facades", key, "parts", label))
    return project


def _crosses(band: Part, facade: Facade) -> bool:
    (left, _, right, _), (_, bottom, _, top) = facade.bounds, band.bounds
    return bool(facade.face and facade.face.region.intersection(shapely.box(left, bottom, right, top)).area > TOUCHING)


def _with_bridges_shared(project: Project, whole: Facade, key: str, pieces: Sequence[str]) -> Project:
    """A bridge that follows the wall runs on along its pieces. Where that would change its length, that is typed."""
    for label, bridge in whole.bridges.items():
        length, parts = whole.extent_of(bridge), {at: project.facades[at].extent_of(bridge) for at in (key, *pieces)}
        if isclose(parts[key], length, abs_tol=TOUCHING):
            continue
        if isclose(sum(parts.values()), length, abs_tol=TOUCHING):
            for at in (at for at in pieces if parts[at]):
                project = edit.put(project, ("facades", at, "bridges", label), bridge)
        else:
            place = ("facades", key, "bridges", label)
            project = edit.change(project, place, length=round(length, 6), full_width=False, edges=None)
    return project


def _lies_before(each: PlacedPart, room: str) -> bool:
    shape = shapely.Polygon(each.part.points)
    return any(patch.room == room and patch.shape.intersection(shape).area > TOUCHING for patch in each.face.patches)


def _rest_of(key: str, piece: Facade, room: str, taken: set[str]) -> Iterator[tuple[str, Facade]]:
    """Yield what is left of a storey's piece: two pieces cannot lie over each other."""
    lines = sorted(stretches_of(piece, room, before_it=False), key=lambda line: -dist(*line))
    for number, line in enumerate(lines):
        own = {"name": f"{piece.name or key} ({number + 1})", "bridges": {}, "parts": {}} if number else {}
        taken.add(at := free_key(key, taken) if number else key)
        yield at, Facade.read(piece.to_data() | {"along": line} | own)


def _with_all(project: Project, storey: str, fittings: list[Fitting]) -> Project:
    project, lost = with_fittings(project, storey, fittings)
    if lost:
        raise InputError(tr("A window or a door lies across the end of this piece. Move it first."))
    return project
