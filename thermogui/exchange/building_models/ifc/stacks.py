"""Leaves that lie one behind another, gathered into stacks that heat crosses in series."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from thermogui.base.language import mark
from thermogui.base.progress import advance
from thermogui.exchange.building_models.draft import Draft
from thermogui.exchange.building_models.ifc.leaves import Cut, Leaf
from thermogui.exchange.building_models.ifc.sheets import (
    JOINT,
    THICKEST,
    Neighbourhood,
    Sheet,
    are_parallel,
    cells,
    common,
    grown,
    joined,
    lines_along,
    moved,
    nearest,
    without,
)
from thermogui.exchange.building_models.omitting import omitting_faults
from thermogui.exchange.building_models.planes import Plane, Points

_WIDEST_CAVITY = 0.5
"""Leaves that are further apart, in m, have a room between them."""
_SMALLEST_OVERLAP, _LEDGE = 0.02, 0.05
_DEEPEST_PLENUM = 2.0
_SUSPENDED = mark("Suspended ceilings. The room is taken up to the floor or roof above them.")


@dataclass(frozen=True, eq=False)
class Stack(Sheet):
    leaves: tuple[Leaf, ...]
    """From the front to the back."""
    gaps: tuple[float, ...]
    """The cavity behind each leaf but the last."""

    @property
    def main(self) -> Leaf:
        """The leaf that gives it its name: the thickest that is no covering, column or beam."""
        return max(
            self.leaves, key=lambda leaf: (leaf.element.kind not in ("covering", "ceiling", "member"), leaf.thickness)
        )

    @property
    def is_marked_outer(self) -> bool:
        """The inner leaf of an outer wall is often marked as inner, and may be the thickest."""
        return any(leaf.element.external for leaf in self.leaves)


def find_stacks(draft: Draft, leaves: Sequence[Leaf]) -> list[list[Stack]]:
    """The stacks, in groups that share the axes of one plane."""
    around, groups, seen = Neighbourhood(leaves), [], set[Leaf]()
    for first in sorted(leaves, key=lambda leaf: -leaf.shape.area):
        if first not in seen:
            advance(0.5 + 0.1 * len(seen) / len(leaves))
            seen.add(first)
            members = [first]
            for leaf in members:
                near = (each for each in around.near(leaf.box, _WIDEST_CAVITY) if each not in seen)
                behind = [each for each in near if are_parallel(first, each) and _overlap(leaf, each, _WIDEST_CAVITY)]
                seen.update(behind)
                members += behind
            with omitting_faults(draft, first.element.name, first.shape.area):
                stacks = _overlaid(members)
                groups.append([each for each in _widened(stacks, around) if not _is_suspended(draft, each, around)])
    position = {leaf: index for index, leaf in enumerate(leaves)}
    return sorted(filter(None, groups), key=lambda group: min(position[each.main] for each in group))


def _overlap(leaf: Sheet, other: Sheet, reach: float) -> bool:
    shared = leaf.shape.intersection(moved(other.shape, other.plane, leaf.plane))
    if shared.area < _SMALLEST_OVERLAP:
        return False
    front, back = _depths(other, leaf.plane, shapely.get_coordinates(shared.centroid)[0])
    return back < reach and front > -leaf.thickness - reach


def _depths(leaf: Sheet, plane: Plane, point: Points) -> tuple[float, float]:
    """How far the leaf's two faces lie in front of a point of the plane, the foremost first."""
    facing = float(leaf.plane.normal @ plane.normal)
    own = -float(leaf.plane.depths(plane.in_space(point))) / facing
    return (own, own - leaf.thickness) if facing > 0 else (own + leaf.thickness, own)


def _overlaid(members: Sequence[Leaf]) -> list[Stack]:
    first = members[0]
    plane = first.plane
    if len(members) == 1:
        return [Stack(plane, first.shape, first.thickness, (first,), ())]
    shapes = [moved(leaf.shape, leaf.plane, plane) for leaf in members]
    tree, found = shapely.STRtree(shapes), defaultdict[tuple[Leaf, ...], list[BaseGeometry]](list)
    for cell in cells(joined(shapes), [each.boundary for each in shapes]):
        middle = cell.representative_point()
        here = [members[index] for index in sorted(tree.query(middle, predicate="within"))]
        for run in _runs(here, plane, shapely.get_coordinates(middle)[0]):
            found[run].append(cell)
    stacks = []
    for run, parts in found.items():
        if not (shape := joined([*parts, parts[0]])).is_empty:
            depths = [_depths(leaf, plane, shapely.get_coordinates(shape.centroid)[0]) for leaf in run]
            gaps = tuple(max(0, before[1] - after[0]) for before, after in pairwise(depths))
            front = replace(plane, origin=plane.origin + depths[0][0] * plane.normal)
            stacks.append(Stack(front, shape, max(0, depths[0][0] - depths[-1][1]), run, gaps))
    return stacks


def _runs(leaves: Sequence[Leaf], plane: Plane, point: Points) -> Iterator[tuple[Leaf, ...]]:
    """The leaves at one point from the front to the back, parted where a room lies between."""
    if any(leaf.element.kind == "curtain" for leaf in leaves):
        # Glazing that is set into a wall takes the place of what was cut out for it.
        place = plane.in_space(point)
        leaves = [leaf for leaf in leaves if not _is_open_at(leaf, place)]
    depths, kept = {leaf: _depths(leaf, plane, point) for leaf in leaves}, list[Leaf]()
    for leaf in sorted(leaves, key=lambda each: (each.element.kind != "curtain", -round(each.thickness, 3))):
        front, back = depths[leaf]
        shared = (min(front, depths[each][0]) - max(back, depths[each][1]) for each in kept)
        if all(depth <= max(leaf.thickness / 2, 1e-4) and depth != leaf.thickness for depth in shared):
            kept.append(leaf)
    run: list[Leaf] = []
    for leaf in sorted(kept, key=lambda each: -sum(depths[each])):
        if run and depths[run[-1]][1] - depths[leaf][0] > _WIDEST_CAVITY:
            yield tuple(run)
            run = []
        run.append(leaf)
    if run:
        yield tuple(run)


def _is_open_at(leaf: Leaf, place: Points) -> bool:
    point = shapely.Point(leaf.plane.projected(place))
    return any(not cut.is_filled and cut.shape.covers(point) for cut in leaf.cuts)


def _widened(stacks: list[Stack], around: Neighbourhood[Leaf]) -> list[Stack]:
    """The stacks, each carried on through the corners and floors at which only some of its leaves stop."""
    shapes = {stack: [stack.shape] for stack in stacks}
    tree = shapely.STRtree([each.shape for each in stacks])
    for stack in sorted(stacks, key=lambda each: len(each.leaves)) if stacks[1:] else ():
        near = (stacks[index] for index in sorted(tree.query(stack.shape, predicate="dwithin", distance=THICKEST)))
        if not (fuller := [each for each in near if {*stack.leaves} < {*each.leaves}]):
            continue
        contacts = [each for side in (1, -1) for each in around.contacts(stack, side, JOINT)]
        covered = grown(joined([grown(each.strip, JOINT / 2) for each in contacts]), -JOINT / 2)
        shape = joined(shapes[stack])
        bare = grown(grown(without(shape, covered), -_LEDGE), _LEDGE)
        pieces, rest = cells(without(shape, bare), lines_along(contacts)), [common(shape, bare)]
        for piece, index in zip(pieces, nearest(pieces, [each.shape for each in fuller], THICKEST), strict=True):
            (shapes[fuller[index]] if index >= 0 else rest).append(piece)
        shapes[stack] = rest
    return [replace(stack, shape=shape) for stack, parts in shapes.items() if not (shape := joined(parts)).is_empty]


def _is_suspended(draft: Draft, stack: Stack, around: Neighbourhood[Leaf]) -> bool:
    if any(leaf.element.kind != "ceiling" for leaf in stack.leaves):
        return False
    reach = np.array([stack.box[0], stack.box[1] + (0, 0, _DEEPEST_PLENUM)])
    for leaf in around.near(reach, 0):
        is_above = leaf.element.kind in ("slab", "roof") and leaf.box[0, 2] > stack.box[1, 2]
        if is_above and are_parallel(stack, leaf) and _overlap(stack, leaf, _DEEPEST_PLENUM):
            draft.skip(_SUSPENDED, stack.main.element.name)
            return True
    return False


def cuts_through(stack: Stack) -> list[Cut]:
    """The stack's openings in its own plane: the windows and doors of any leaf, and the holes through all."""
    by_leaf = [[Cut(cut.void, moved(cut.shape, leaf.plane, stack.plane)) for cut in leaf.cuts] for leaf in stack.leaves]
    filled: list[Cut] = []
    for cut in sorted((cut for cuts in by_leaf for cut in cuts if cut.is_filled), key=lambda cut: cut.shape.area):
        # The parts of one wall all have its openings.
        if not any(each.shape.intersection(cut.shape).area > each.shape.area / 2 for each in filled):
            filled.append(cut)
    holes = [cut for cut in by_leaf[0] if not cut.is_filled]
    for cuts in by_leaf[1:]:
        through = joined([cut.shape for cut in cuts if not cut.is_filled])
        holes = [Cut(hole.void, shape) for hole in holes if (shape := common(hole.shape, through))]
    return filled + [hole for hole in holes if not any(hole.shape.covers(each.shape.centroid) for each in filled)]
