"""New façades, the types that new parts take, glass in doors, and parts that change façades."""

import re
from collections.abc import Sequence
from contextlib import suppress
from math import dist, inf

import shapely

from thermogui.analysis.constructions import direction_doubt, glazing_of, transmission
from thermogui.analysis.glazing.windows import is_door
from thermogui.base.errors import InputError, Place
from thermogui.base.language import tr
from thermogui.editing.sample_facade import without_sample_facade
from thermogui.library.copying import bring_construction
from thermogui.model import edit
from thermogui.model.confirming import assumed
from thermogui.model.facades import arranging
from thermogui.model.facades.facade import Facade, FacadeBridge, Figure, Part
from thermogui.model.facades.face import Face, Vector
from thermogui.model.glazing.windows import Window
from thermogui.model.project import Project
from thermogui.model.references import namespace, references
from thermogui.model.schema.record import Named
from thermogui.model.schema.table import free_key
from thermogui.physics.plans.runs import IN_PLANE
from thermogui.units import quantities as q
from thermogui.units.display import show

_STARTING = {"window": "pvc-double", "door": "insulated-door", "wall": "concrete-block-wall"}
_GLAZED_DOOR = "half-glazed-door"
# A bare plinth under an insulated wall would add a third to its loss before anyone had chosen it.
_INSULATED_ZONE, _INSULATED_U = "concrete-outside-wool", 0.5
USUAL_SIZES = {"window": (1.2, 1.2), "door": (1, 2.1), "wall": (1, 0.5)}
_USUAL_SHAPED = {"arch": (1, 1.5), "round": (0.8, 0.8), "triangle": (1.6, 0.8)}
ROOF_LIGHT = (0.8, 1.2)


def with_facade(project: Project) -> tuple[Project, str]:
    """Return the project with a new façade, and its key. An untouched sample façade gives way."""
    project = without_sample_facade(project)
    project, wall = (
        (project, own) if (own := latest_wall(project)) else bring_construction(project, "brick-outside-eps")
    )
    names = {facade.name for facade in project.facades.values()}
    number = 1 + sum(not facade.is_planned for facade in project.facades.values())
    while (name := tr("Façade {number}", number=number)) in names:
        number += 1
    return edit.add(project, ("facades",), "facade", {"name": name, "assembly": wall, "width": 10, "height": 3})


def with_type_for(project: Project, facade: str, kind: str) -> tuple[Project, str]:
    """Return the construction for a new part: the one this kind last had, the project's own, or the library's.

    Walls and roofs each keep to their own, and glass is calculated for the façade's tilt.
    """
    host = project.facades[facade]
    alike = [each for each in (*project.facades.values(), host) if each.is_roof == host.is_roof]
    used = [part.construction for each in alike for part in each.parts.values() if part.kind == kind]
    if not used and kind != "wall":
        own = (key for key in project.windows if is_door(project, key) == (kind == "door"))
        # A window's glazing must be known for it to be compared, and its panes for it to be tilted.
        used = [key for key in own if kind == "door" or _can_glaze(project, key, host)]
    if used:
        return with_tilted(project, used[-1], host.tilt)
    if kind == "wall" and host.is_roof:
        return project, host.assembly
    is_insulated = kind == "wall" and _u_of_wall(project, facade) < _INSULATED_U
    bring = with_assumed if host.is_planned else bring_construction
    return with_tilted(*bring(project, _INSULATED_ZONE if is_insulated else _STARTING[kind]), host.tilt)


def with_assumed(project: Project, ready: str) -> tuple[Project, str]:
    """Return the project with a construction of the library that nobody chose, marked as typical, and its key."""
    changed, key = bring_construction(project, ready)
    is_new = key not in project.table("constructions")
    return assumed(changed, (changed.construction_table(key), key)) if is_new else changed, key


def usual_size(project: Project, facade: str, kind: str, shape: Figure = "rectangle") -> tuple[float, float]:
    """Return the size that this kind and shape last had on a wall, or on a roof, or else a common one."""
    host = project.facades[facade]
    for each in (host, *reversed(project.facades.values())):
        for part in reversed(each.parts.values()) if each.is_roof == host.is_roof else ():
            if (part.kind, part.shape) == (kind, shape) and part.width and part.height:
                return part.width, part.height
    if kind != "window":
        return USUAL_SIZES[kind]
    return _USUAL_SHAPED.get(shape, ROOF_LIGHT if host.is_roof else USUAL_SIZES[kind])


def _can_glaze(project: Project, window: str, facade: Facade) -> bool:
    glazing = glazing_of(project, window)
    return bool(glazing and (glazing.panes or not direction_doubt(project, window, facade.tilt, inwards=False)))


def with_tilted(project: Project, key: str, tilt: float) -> tuple[Project, str]:
    """Return this construction, or its like at this tilt if it has panes that are calculated for another."""
    glazing = glazing_of(project, key)
    if not (glazing and glazing.panes and direction_doubt(project, key, tilt, inwards=False)):
        return project, key
    window, tilt = project.windows.get(key), round(tilt)
    project, glass = _with_like(project, "glazings", str(window.glazing) if window else key, tilt, tilt=tilt)
    return _with_like(project, "windows", key, tilt, glazing=glass) if window else (project, glass)


def _with_like(project: Project, table: str, key: str, angle: float, **changes: object) -> tuple[Project, str]:
    """Return the entry with these changes: one that the project has under any name, or a new one named by the angle."""
    like: Named = project.table(table)[key].replace(**changes)
    for other, each in project.table(table).items():
        if each == like.model_copy(update={"name": each.name}):
            return project, other
    stem = re.sub(r", [\d.,]+\s?°$", "", project.name_of(table, key))
    return edit.add(project, (table,), f"{key}-{angle}", like.replace(name=f"{stem}, {show(angle, q.ANGLE)}"))


def with_items(project: Project, key: str, items: Sequence[Part | FacadeBridge]) -> tuple[Project, list[Place]]:
    """Return the project with these parts where the façade has room, and these bridges, and their places."""
    facade, copies, bridges = project.facades[key], list[Part](), dict[str, FacadeBridge]()
    if facade.detached:
        raise InputError(tr("This façade has lost its wall. Choose another."))
    present = {part.construction for part in facade.parts.values()}
    for item in items:
        if isinstance(item, FacadeBridge):
            bridges[free_key("bridge", facade.bridges | bridges)] = item
        elif item.construction in present:
            copies.append(item)
        else:
            project, construction = with_tilted(project, item.construction, facade.tilt)
            copies.append(item.replace(construction=construction))
    parts = arranging.keyed(facade, _all_where_free(facade, copies))
    changed = arranging.with_parts(facade, parts).replace(bridges=facade.bridges | bridges)
    places: list[Place] = [("facades", key, "parts", name) for name in parts]
    places += [("facades", key, "bridges", name) for name in bridges]
    return edit.put(project, ("facades", key), changed), places


def _all_where_free(facade: Facade, parts: Sequence[Part]) -> list[Part]:
    """Together if there is room for that, and else one by one."""
    if len(parts) > 1:
        with suppress(InputError):
            return arranging.where_free(facade, parts)
    placed: list[Part] = []
    for part in parts:
        placed += arranging.where_free(facade, [part])
        facade = arranging.with_parts(facade, arranging.keyed(facade, placed[-1:]))
    return placed


def without_items(project: Project, key: str, places: Sequence[Place]) -> Project:
    """Return the project without these parts and bridges. A façade that was kept only for them goes with the last."""
    facade, gone = project.facades[key], {place[2:] for place in places}
    kept = {
        table: {name: entry for name, entry in getattr(facade, table).items() if (table, name) not in gone}
        for table in ("parts", "bridges")
    }
    if facade.detached and not any(kept.values()) and key not in project.facades_in_variants:
        return edit.remove(project, ("facades", key))
    return edit.change(project, ("facades", key), **kept)


def cleared(project: Project, key: str) -> tuple[Project, str | None]:
    """Return the project without all that was said of a wall or roof of the plan, and the key that it then has."""
    face, after = project.facades[key].face, edit.remove(project, ("facades", key))
    if not (face and face.patches):
        return after, None
    point = face.frame.in_space(*face.patches[0].shape.representative_point().coords[0])
    return after, next(
        (at for at, each in after.facades.items() if each.face and _passes(each.face, face, point)), None
    )


def _passes(face: Face, like: Face, point: Vector) -> bool:
    """Return whether it runs through this point, and faces the same way as `like`."""
    on_it = face.frame.on_face(point)
    is_level = dist(face.frame.in_space(*on_it), point) + dist(face.frame.outwards, like.frame.outwards) < IN_PLANE
    return is_level and bool(shapely.intersects_xy(face.region, *on_it))


def _u_of_wall(project: Project, facade: str) -> float:
    try:
        return transmission(project, project.facades[facade].assembly).u
    except InputError:
        return inf


def is_glazed(project: Project, construction: str) -> bool:
    window = project.windows.get(construction)
    return construction in project.glazings or bool(window and window.glazing)


def with_door_type(project: Project, key: str, *, glazed: bool) -> tuple[Project, str]:
    """Return a door type with the frame and panel of this one, with or without glass; else one of the library's."""
    if is_glazed(project, key) == glazed:
        return project, key
    door = project.windows.get(key)
    if not (door and door.panel):
        return bring_construction(project, _GLAZED_DOOR if glazed else _STARTING["door"])
    for other, each in project.windows.items():
        is_alike = (each.frame, each.section) == (door.frame, door.section)
        if is_alike and each.panel and (each.panel.u, bool(each.glazing)) == (door.panel.u, glazed):
            return project, other
    name = door.name or key
    if not glazed:
        solid = door.replace(name=tr("{name}, without glass", name=name), glazing=None, panel={"u": door.panel.u})
        return edit.add(project, ("windows",), f"{key}-solid", solid)
    model, source = bring_construction(project, _GLAZED_DOOR)
    return edit.add(
        model.replace(windows=project.windows), ("windows",), f"{key}-glazed", _like(door, name, model.windows[source])
    )


def _like(door: Window, name: str, glazed: Window) -> Window:
    """Return the door with the glass of `glazed`, over a panel of that one's height."""
    panel = door.panel.replace(share=glazed.panel.share) if door.panel and glazed.panel else None
    name = tr("{name}, glazed", name=name)
    psi = door.spacer_psi if door.section else glazed.spacer_psi
    return door.replace(name=name, glazing=glazed.glazing, spacer_psi=psi, panel=panel)


def latest_wall(project: Project) -> str | None:
    """Return the wall built last if nothing uses it yet, or else that of the last upright façade."""
    walls = [
        key for key, each in project.assemblies.items() if each.heat_flow == "horizontal" and (each.layers or each.u)
    ]
    used = {
        found.key
        for found in references(project)
        if namespace(found.target) == "constructions" and found.place[0] != "details"
    }
    if walls and walls[-1] not in used:
        return walls[-1]
    upright = [facade for facade in project.facades.values() if facade.tilt == 90 and not facade.detached]
    if outer := [facade for facade in upright if facade.faces_outside] or upright:
        return outer[-1].assembly
    parts = {part.construction for facade in project.facades.values() for part in facade.parts.values()}
    return next((key for key in reversed(walls) if key not in parts), None)
