"""Each element of an IFC model as flat leaves, with the openings in them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import shapely
from shapely.errors import GEOSException
from shapely.geometry.base import BaseGeometry

from thermogui.base.errors import InputError
from thermogui.base.frozen import Frozen
from thermogui.base.language import mark, tr
from thermogui.base.progress import advance
from thermogui.exchange.building_models.draft import Draft
from thermogui.exchange.building_models.ifc.facts import Element, Facts, Void
from thermogui.exchange.building_models.ifc.sheets import (
    JOINT,
    THICKEST,
    Neighbourhood,
    Sheet,
    are_parallel,
    grown,
    joined,
    moved,
    without,
)
from thermogui.exchange.building_models.ifc.solids import (
    Face,
    Solid,
    narrowest_section,
    plane_of_face,
    silhouette,
    two_sides,
    upright_faces,
)
from thermogui.exchange.building_models.omitting import omit, omitting_faults
from thermogui.exchange.building_models.planes import UP, Plane, Points, polygons_of, valid_areas

_RECESSES = mark("Recesses that do not pierce their wall or roof.")
_SMALLEST_HOLE = 0.01
_SMALLEST_WELL = 12
"""From this area in m², an unfilled opening in a floor or roof is a courtyard or an atrium."""
_REACH = 0.15
"""How far a window may stand proud of its wall, in m."""
_DEEPEST_CURTAIN, _HALF_MULLION = 0.6, 0.05
_NARROWEST_RAFT, _NARROWEST_INFILL = 2.5, 0.08


class Cut(Frozen):
    void: Void | None
    """None for a hole that is part of the solid."""
    shape: BaseGeometry

    @property
    def is_filled(self) -> bool:
        return bool(self.void and self.void.kind)


@dataclass(frozen=True, eq=False)
class Leaf(Sheet):
    """Its shape is gross, whether or not the solid has the openings cut out already."""

    element: Element
    cuts: list[Cut] = field(default_factory=list)
    filler: Void | None = None
    """The window or door that it is, where one stands in no wall."""


def read_leaves(draft: Draft, facts: Facts) -> list[Leaf]:
    leaves, members = list[Leaf](), list[tuple[Element, Solid]]()
    for index, element in enumerate(facts.elements):
        advance(0.4 + 0.1 * index / len(facts.elements))
        try:
            if element.kind == "member":
                members.append((element, Solid(element.mesh)))
            else:
                leaves += _pierced(draft, element, _sheets(draft, element, Solid(element.mesh)))
        except (InputError, GEOSException) as error:
            reason = str(error) if isinstance(error, InputError) else tr("It has no shape that can be measured.")
            if element.kind in ("wall", "roof", "slab", "curtain"):
                omit(draft, element.name, reason)
            else:
                draft.remark("skipped", element.name, reason)
    hosts = Neighbourhood(tuple(leaves))
    for element, body in members:
        advance(0.5)
        with draft.skipping_faults(element.name):
            leaves += _infill(element, body, hosts)
    for index, (void, body) in enumerate(_measured(draft, facts.loose)):
        advance(0.5)
        with omitting_faults(draft, void.name):
            own = _whole_side(body, body.faces[0].normal)
            if not _is_placed(draft, void, body, own, hosts):
                element = Element(
                    name=void.name, type=void.type, kind="curtain", source=-1 - index, u=void.u, mesh=None
                )
                leaves.append(Leaf(own.plane, own.shape.convex_hull, own.thickness, element, filler=void))
    return [_mended(leaf) for leaf in leaves]


def _sheets(draft: Draft, element: Element, body: Solid) -> list[Sheet]:
    if element.kind == "footing":
        # A raft is a floor, but a strip or a pad is not.
        flats = (_side_of(body, face) for face in body.faces if face.normal[2] > 0.99)
        return [each for each in flats if not grown(each.shape, -_NARROWEST_RAFT / 2).is_empty]
    if element.kind == "curtain":
        sheets = _curtain_sheets(element, body)
    elif element.kind == "wall" or (element.kind == "covering" and abs(body.faces[0].normal[2]) < 0.3):
        sheets = _wall_sheets(draft, element, body)
    else:
        tops = [face for face in body.faces if face.normal[2] > 0.05]
        # A covering may be a bare surface, which faces either way.
        sheets = [_side_of(body, face) for face in body.sides(tops) or tops or body.faces[:1]]
    if not (sheets := [each for each in sheets if not each.shape.is_empty]):
        raise InputError(tr("It has no shape that can be measured."))
    return sheets


def _wall_sheets(draft: Draft, element: Element, body: Solid) -> list[Sheet]:
    faces = upright_faces(body)
    # A stub may be thicker than it is long, so the direction of its layers comes first.
    across = [face for face in faces if element.stacking and abs(face.normal @ element.stacking) > 0.999]
    whole = _whole_side(body, (across or faces)[0].normal)
    bulk = whole.thickness * whole.shape.area
    if bulk > 1.5 * body.volume + 0.02 * whole.shape.area:
        if sides := two_sides(body):
            return [_side_of(body, face) for face in max(sides, key=lambda side: sum(face.area for face in side))]
        if bulk > 2 * body.volume:
            text = tr("Its shape is irregular, and is measured as seen from its broadest side. Check its area.")
            draft.remark("doubt", element.name, text)
    return [whole]


def _curtain_sheets(element: Element, body: Solid) -> list[Sheet]:
    """One sheet for a flat curtain wall, and one for each plate of any other."""
    panes = [Solid(each) for each in element.panes]
    whole = _whole_side(body, max(panes or [body], key=lambda each: each.areas[0]).normals[0])
    if whole.thickness < _DEEPEST_CURTAIN or not panes:
        closed = polygons_of(grown(grown(whole.shape, _HALF_MULLION), -_HALF_MULLION))
        return [replace(whole, shape=joined([shapely.Polygon(each.exterior) for each in closed]))]
    sheets = (_whole_side(each, each.normals[0]) for each in panes)
    return [replace(each, shape=grown(each.shape, _HALF_MULLION / 2)) for each in sheets]


def _infill(element: Element, body: Solid, hosts: Neighbourhood[Leaf]) -> list[Leaf]:
    """A column or a beam as a piece of wall, where it stands in a wall's plane and no wall covers it."""
    near = hosts.near(np.array([body.points.min(axis=0), body.points.max(axis=0)]), _REACH)
    walls = [each for each in near if each.element.kind in ("wall", "curtain")]
    for wall in sorted(walls, key=lambda each: -each.shape.area):
        depths = wall.plane.depths(body.points)
        if np.ptp(depths) < THICKEST and depths.min() < -0.02 and depths.max() > 0.02 - wall.thickness:
            own = _whole_side(body, wall.plane.normal)
            covers = [moved(each.shape, each.plane, own.plane) for each in walls if are_parallel(wall, each)]
            bare = grown(without(own.shape, joined(covers)), -_NARROWEST_INFILL / 2)
            if not bare.is_empty:
                return [Leaf(own.plane, grown(bare, _NARROWEST_INFILL / 2), own.thickness, element)]
            break
    return []


def _whole_side(body: Solid, normal: Points) -> Sheet:
    depths = (body.points - body.centre) @ normal
    plane = Plane.facing(body.centre + depths.max() * normal, normal, UP)
    # A closed body shows all its outline from one side, which halves the triangles to join.
    seen = body.triangles[body.normals @ normal > 1e-6] if body.volume > 1e-6 else body.triangles
    return Sheet(plane, silhouette(seen, plane), float(np.ptp(depths)))


def _side_of(body: Solid, face: Face) -> Sheet:
    plane, depth = plane_of_face(face), body.thickness_behind(face)
    return Sheet(plane, silhouette(face.triangles, plane), depth if np.isfinite(depth) else 0)


def _measured(draft: Draft, voids: Sequence[Void]) -> Iterator[tuple[Void, Solid]]:
    for void in voids:
        try:
            yield void, Solid(void.mesh)
        except InputError as error:
            if void.kind:
                omit(draft, void.name, str(error))


def _pierced(draft: Draft, element: Element, sheets: Sequence[Sheet]) -> list[Leaf]:
    leaves = [Leaf(each.plane, each.shape, each.thickness, element) for each in sheets]
    for void, hole in _measured(draft, element.openings):
        cuts = [(leaf, cut) for leaf in leaves if (cut := _cut(draft, leaf, void, hole, _REACH))]
        for leaf, cut in cuts:
            depths = leaf.plane.depths(hole.points)
            pierces = depths.max() > -0.02 and depths.min() < 0.02 - leaf.thickness
            if void.kind and void.is_hole and not pierces and not element.is_part:
                text = tr("Its opening does not go through {host}, but it is counted.", host=element.name)
                draft.remark("doubt", void.name, text)
            if void.kind or pierces:
                leaf.cuts.append(Cut(void, cut))
            else:
                draft.skip(_RECESSES, void.name)
        if void.kind and not cuts and not element.is_part:
            reason = tr("Its opening misses {host}, the element that it belongs to.", host=element.name)
            omit(draft, void.name, reason, hole.faces[0].area)
    return leaves


def _cut(draft: Draft, leaf: Leaf, void: Void, hole: Solid, reach: float) -> BaseGeometry | None:
    depths = leaf.plane.depths(hole.points)
    if depths.min() <= reach and depths.max() >= -leaf.thickness - reach:
        with draft.skipping_faults(void.name):
            section = narrowest_section(hole, leaf.plane, leaf.thickness) if void.is_hole else None
            outline = section or shapely.MultiPoint(leaf.plane.projected(hole.points)).convex_hull
            return valid_areas(outline.intersection(leaf.shape.convex_hull))
    return None


def _is_placed(draft: Draft, void: Void, body: Solid, own: Sheet, hosts: Neighbourhood[Leaf]) -> bool:
    """Puts a window or door that names no opening into the nearest leaf around it, if there is one."""

    def distance(leaf: Leaf) -> float:
        return abs(float(leaf.plane.depths(body.centre)) + leaf.thickness / 2) - leaf.thickness / 2

    for leaf in sorted(hosts.near(own.box, JOINT), key=distance):
        centre = shapely.Point(leaf.plane.projected(body.centre))
        if (
            distance(leaf) < JOINT
            and (are_parallel(leaf, own) or not leaf.is_upright)
            and leaf.shape.convex_hull.covers(centre)
        ):
            cut = _cut(draft, leaf, void, body, JOINT)
            if cut and cut.area > own.shape.area / 2:
                leaf.cuts.append(Cut(void, cut))
                return True
    return False


def _mended(leaf: Leaf) -> Leaf:
    """The leaf with its openings and holes filled in, but without the voids that only trim its outline."""
    trims = [each for each in leaf.cuts if not each.is_filled and _trims(leaf, each.shape)]
    cuts = [each for each in leaf.cuts if each not in trims]
    gross = valid_areas(shapely.union_all([leaf.shape, *(each.shape for each in cuts)])) if cuts else leaf.shape
    holes = [shapely.Polygon(ring) for piece in polygons_of(gross) for ring in piece.interiors]
    holes = [each for each in holes if leaf.is_upright or each.area < _SMALLEST_WELL]
    # A window a little smaller than its hole leaves a joint, which counts as wall.
    cuts += [
        Cut(None, gap)
        for gap in holes
        if gap.area > _SMALLEST_HOLE and not any(gap.covers(each.shape.centroid) for each in cuts)
    ]
    gross = joined([gross, *holes])
    trimmed = without(gross, joined([each.shape for each in trims])) if trims else gross
    return replace(leaf, shape=gross if trimmed.is_empty else trimmed, cuts=cuts)


def _trims(leaf: Leaf, void: BaseGeometry) -> bool:
    """Whether an unfilled opening shapes the leaf: Revit exports an edited profile so. A doorway does not."""
    if not leaf.is_upright:
        return void.area >= _SMALLEST_WELL or not grown(leaf.shape, -0.005).covers(void)
    _, bottom, _, top = void.bounds
    above = shapely.transform(void.representative_point(), lambda point: np.array([[point[0, 0], top + 0.01]]))
    return bottom > leaf.shape.bounds[1] + JOINT and not leaf.shape.convex_hull.covers(above)
