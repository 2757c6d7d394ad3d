"""The rooms of an IFC model and the surfaces around them, found from its solids."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from math import atan2, degrees

import numpy as np
import shapely

from thermogui.base.language import mark, tr
from thermogui.base.progress import advance
from thermogui.base.text import fold
from thermogui.exchange.building_models.draft import OTHER_OBJECTS, Draft
from thermogui.exchange.building_models.ifc.air import OUTDOORS, SOLID, Air, buildings
from thermogui.exchange.building_models.ifc.constructions import Constructions
from thermogui.exchange.building_models.ifc.facts import Facts
from thermogui.exchange.building_models.ifc.leaves import Leaf, read_leaves
from thermogui.exchange.building_models.ifc.pieces import GROUND, Cutter, Piece
from thermogui.exchange.building_models.ifc.sheets import THICKEST, common, joined, moved, samples
from thermogui.exchange.building_models.ifc.spaces import Bounds, Room, read_spaces, space_of
from thermogui.exchange.building_models.ifc.stacks import Stack, cuts_through, find_stacks
from thermogui.exchange.building_models.ifc.terrain import Terrain
from thermogui.exchange.building_models.omitting import omit, omitting_faults
from thermogui.exchange.building_models.planes import Plane, Points
from thermogui.exchange.building_models.survey import Beyond, Opening, Space, Surface
from thermogui.units import quantities as q
from thermogui.units.display import show

_UNUSED = mark("Elements that lie within one room, outdoors or in the ground.")
_OUTDOOR_SPACES = mark("Spaces that lie outdoors, or within other spaces.")
_PARTY_WALL = re.compile(r"party.?wall|demising|mitoyen|haustrennwand|gebaudetrennwand|woningscheidend")
_LOWEST_WALL = 1.5
"""A free-standing wall that is lower, in m, is a parapet or a garden wall."""
_NO_ROOM = 2**30
"""The label of the inside of walls that enclose nothing."""


def add_envelope(draft: Draft, facts: Facts, file: str) -> None:
    if not facts.has_length_unit:
        draft.remark("guessed", file, tr("It names no unit of length, so metres are assumed."))
    constructions, draft.is_of_solids = Constructions(draft, file), True
    if leaves := read_leaves(draft, facts):
        _Reader(draft, facts, file, constructions, leaves).read()
    constructions.add_unused(facts)
    for kind, count in facts.others.items():
        draft.skip(OTHER_OBJECTS, f"{kind} × {count}")


class _Reader:
    def __init__(self, draft: Draft, facts: Facts, file: str, constructions: Constructions, leaves: list[Leaf]) -> None:
        self.draft, self.facts, self.file, self.constructions, self.leaves = draft, facts, file, constructions, leaves
        self.terrain = Terrain(facts, np.array([each.box for each in leaves]))
        self.outer_types = {each.type for each in facts.elements if each.kind == "wall" and each.external}
        self.rooms: list[Room] = []
        self.levels: dict[int, list[tuple[float, float]]] = {}
        self.cuts = cache(cuts_through)

    def read(self) -> None:
        draft, spaces = self.draft, list(read_spaces(self.draft, self.facts))
        found = list(self._pieces(find_stacks(draft, self.leaves), spaces))
        pieces = [piece for piece, _ in found if piece.rooms]
        pieces += self._free_standing(found, {each.stack.main.element.source for each in pieces})
        keys = self._add_spaces(pieces)
        for piece in pieces:
            if piece.rooms == 1:
                for leaf in piece.stack.leaves:
                    self.constructions.vote(leaf.element, _outward(piece) * piece.stack.plane.normal, piece.shape.area)
        for index, piece in enumerate(pieces):
            advance(0.9 + 0.1 * index / len(pieces))
            with omitting_faults(draft, piece.stack.main.element.name, piece.shape.area):
                draft.surfaces += self._surfaces(piece, keys)
        self._note_the_ground(pieces)
        if self.rooms:
            text = tr(
                "Areas are those of the elements' faces, without the ends of walls and the edges of floors. "
                "Add thermal bridges for them, or import it as a plan (--plan), which has overall dimensions."
            )
            draft.remark("note", self.file, text)
        used = {id(leaf.element) for piece in pieces for leaf in piece.stack.leaves}
        for element in {
            id(each.element): each.element for each in self.leaves if id(each.element) not in used
        }.values():
            draft.skip(_UNUSED, element.name)
        taken = {self.rooms[label] for label in keys if label != _NO_ROOM}
        for space in spaces:
            if space.fact and space not in taken:
                draft.skip(_OUTDOOR_SPACES, space.fact.name)

    def _pieces(self, groups: list[list[Stack]], spaces: list[Room]) -> Iterator[tuple[Piece, Air]]:
        corners = [np.concatenate([each.box for each in group]) for group in groups]
        boxes = [np.array([each.min(axis=0), each.max(axis=0)]) for each in corners] + [each.box for each in spaces]
        numbers, done = buildings(np.array(boxes)) if groups else np.empty(0), 0
        for number in np.unique(numbers[: len(groups)]):
            members = np.flatnonzero(numbers == number)
            own = [groups[index] for index in members if index < len(groups)]
            stacks = [stack for group in own for stack in group]
            within = [spaces[index - len(groups)] for index in members if index >= len(groups)]
            air = Air(stacks, within, self.terrain.level, self.rooms, 0.6 + 0.3 * done / len(groups))
            cutter = Cutter(stacks, air, self.rooms, self.terrain)
            for group in own:
                advance(0.6 + 0.3 * (done := done + 1) / len(groups))
                with omitting_faults(self.draft, group[0].main.element.name, sum(each.shape.area for each in group)):
                    yield from ((piece, air) for piece in cutter.pieces(group))
            self.levels |= cutter.levels

    def _free_standing(self, found: Sequence[tuple[Piece, Air]], used: set[int]) -> list[Piece]:
        """What should be outer walls and roofs, but has no room behind it.

        It counts if there is over twice as much of it as of the walls that do enclose rooms, and is otherwise an
        omission: a screen round a house is a little larger than the house.
        """
        free = [(each, air) for each, air in found if each.front == each.back == OUTDOORS]
        free = [(each, air) for each, air in free if each.stack.main.element.source not in used]
        walls = [(each, air) for each, air in free if self._seems_outer_wall(each, bool(used))]
        enclosing = sum(each.shape.area for each, _ in found if each.rooms == 1 and each.stack.is_upright)
        if 2 * enclosing > sum(each.shape.area for each, _ in walls):
            reason = tr("It is marked as outer, but no enclosed room lies behind it.")
            for piece, _ in walls:
                if piece.stack.is_marked_outer:
                    omit(self.draft, piece.stack.main.element.name, reason, piece.shape.area)
            return []
        centre = np.mean([each.stack.box.mean(axis=0) for each, _ in walls or found] or [np.zeros(3)], axis=0)
        sides = [(each, self._outer_side(each, air, centre)) for each, air in walls]
        eaves = max((each.stack.box[1, 2] for each, _ in walls), default=np.inf)
        for piece, _ in free:
            kind, is_on_top = piece.stack.main.element.kind, piece.stack.box[1, 2] > eaves - THICKEST
            if (kind in ("roof", "curtain") or (kind == "slab" and is_on_top)) and not piece.stack.is_upright:
                sides.append((piece, 1 if piece.stack.plane.normal[2] > 0 else -1))
        for piece, _ in found if walls else ():
            element = piece.stack.main.element
            if piece.front == piece.back == GROUND and element.kind == "slab" and element.source not in used:
                sides.append((piece, -1 if piece.stack.plane.normal[2] > 0 else 1))
        self._omit_buried(found, {each.stack for each, side in sides if side})
        if sides:
            text = tr(
                "Its walls and roofs do not enclose a room. Those that seem to face outdoors are taken whole, "
                "with any overhang. Check them, and which way they face."
            )
            self.draft.remark("doubt", self.file, text)
        return [
            replace(each, back=_NO_ROOM) if side > 0 else replace(each, front=_NO_ROOM) for each, side in sides if side
        ]

    def _omit_buried(self, found: Sequence[tuple[Piece, Air]], counted: set[Stack]) -> None:
        reason = tr("This part of a wall lies in the ground, and the model has no room behind it.")
        for piece, _ in found:
            if piece.stack in counted and piece.stack.is_upright and piece.front == piece.back == GROUND:
                omit(self.draft, piece.stack.main.element.name, reason, piece.shape.area)

    def _seems_outer_wall(self, piece: Piece, has_rooms: bool) -> bool:
        element, (_, bottom, _, top) = piece.stack.main.element, piece.shape.bounds
        if not piece.stack.is_upright or element.kind not in ("wall", "curtain"):
            return False
        if has_rooms and top - bottom < _LOWEST_WALL:
            return False
        is_unmarked_glazing = element.kind == "curtain" and element.external is None
        return piece.stack.is_marked_outer or not self.outer_types or is_unmarked_glazing

    def _outer_side(self, piece: Piece, air: Air, centre: Points) -> int:
        """The side with the freer view, or else that away from the centre; 0 for an unmarked wall without a view."""
        stack = piece.stack
        points = samples(piece.shape, max(0.3, piece.shape.area**0.5 / 4))
        points = points if len(points) else shapely.get_coordinates(piece.shape.representative_point())
        front, back = (
            air.openness(stack.face(side) + points @ stack.axes + side * 2 * air.size * stack.plane.normal)
            for side in (1, -1)
        )
        if not stack.is_marked_outer and max(front, back) < 1.5:
            return 0
        if abs(front - back) > 0.3:
            return 1 if front > back else -1
        away = -float(stack.plane.depths(centre)) - stack.thickness / 2
        if abs(away) < 1e-3:
            away = -float(stack.plane.normal @ (stack.main.element.stacking or (0.1, 1, 0)))
        return 1 if away > 0 else -1

    def _add_spaces(self, pieces: Sequence[Piece]) -> dict[int, str | None]:
        """Adds the rooms that have surfaces, and returns their keys by label."""
        bounds = {label: Bounds([]) for each in pieces for label in (each.front, each.back) if label >= 0}
        for piece in pieces:
            if piece.rooms == 1:
                own, stack = bounds[max(piece.front, piece.back)], piece.stack
                cuts = (each for each in self.cuts(stack) if each.is_filled and piece.shape.covers(each.shape.centroid))
                own.fillers += [f"{each.void.name} {each.void.type}" for each in cuts if each.void]
                own.fillers += [stack.main.element.name] * (stack.main.element.kind == "curtain")
                own.has_pitched_roof |= not stack.is_upright and abs(stack.plane.normal[2]) < 0.99
        keys, named = dict[int, str | None](), Counter[str]()
        for label, own in sorted(bounds.items()):
            if label == _NO_ROOM:
                rest = Space(tr("Rest of the building"), is_guessed=True)
                keys[label] = self.draft.add_space(rest) if keys else None
                continue
            room = self.rooms[label]
            if levels := self.levels.get(label):
                own.volume, own.floor_area = _size(levels, self.terrain.level)
            space = space_of(room, own, self.facts.storeys, self.terrain.level, named)
            keys[label] = self.draft.add_space(replace(space, footprint=joined(room.footprints) or None))
        return keys

    def _surfaces(self, piece: Piece, keys: dict[int, str | None]) -> Iterator[Surface]:
        stack, element = piece.stack, piece.stack.main.element
        side = _outward(piece) if piece.rooms == 1 else self._side_between(piece, keys)
        near, far = (piece.back, piece.front)[::side]
        if far == SOLID:
            reason = tr("It is not clear what lies beyond it.")
            omit(self.draft, element.name, reason, piece.shape.area)
            return
        plane = Plane.facing(_origin(stack, side, far), side * stack.plane.normal, stack.plane.right)
        is_warm = far >= 0 and all(self._is_heated(keys[label]) for label in (near, far))
        openings = [
            replace(each, shape=moved(each.shape, stack.plane, plane))
            for each in self._openings(piece, has_holes=not is_warm and far != GROUND)
        ]
        yield Surface(
            element.name,
            self.constructions.of_stack(stack, side),
            plane,
            moved(piece.shape, stack.plane, plane),
            openings,
            -degrees(atan2(*self.facts.north)),
            keys[near],
            "space" if far >= 0 else "ground" if far == GROUND else self._beyond_outer(piece, openings),
            keys.get(far),
            keeps_sizes=False,
        )

    def _is_heated(self, key: str | None) -> bool:
        return key is None or self.draft.spaces[key].heated

    def _side_between(self, piece: Piece, keys: dict[int, str | None]) -> int:
        """The side that faces away from the heated room. Between like rooms it keeps a type's layers in one order."""
        front, back = (self._is_heated(keys[label]) for label in (piece.front, piece.back))
        if front != back:
            return 1 if back else -1
        stack = piece.stack
        against = -np.array(stack.main.element.stacking or (0, 0, 0)) if stack.is_upright else np.array([0, 0, 1])
        return 1 if stack.plane.normal @ against >= 0 else -1

    def _openings(self, piece: Piece, has_holes: bool) -> Iterator[Opening]:
        shapes, unfilled, main = [], tr("Unfilled opening"), piece.stack.main
        for cut in self.cuts(piece.stack):
            if (cut.is_filled or has_holes) and cut.shape.intersects(piece.shape):
                shape = cut.shape if piece.shape.covers(cut.shape) else common(cut.shape, piece.shape)
                if shape.area < 1e-3:
                    continue
                shapes.append(shape)
                if (void := cut.void) and void.kind:
                    yield Opening(void.name, void.kind, self.constructions.of_type(void.type, void.kind, void.u), shape)
                else:
                    yield Opening(
                        void.name if void else unfilled, "window", self.draft.stand_in(unfilled, "window"), shape
                    )
        if main.element.kind == "curtain" and (glass := piece.shape.difference(joined(shapes))):
            kind = (main.filler and main.filler.kind) or "window"
            yield Opening(
                main.element.name, kind, self.constructions.of_type(main.element.type, kind, main.element.u), glass
            )

    def _beyond_outer(self, piece: Piece, openings: Sequence[Opening]) -> Beyond:
        """What lies beyond a surface where the model ends: the outdoors, unless it is a wall to a neighbour."""
        element = piece.stack.main.element
        is_marked_inner = element.external is False and not piece.stack.is_marked_outer
        if element.kind == "wall" and not any(each.kind == "window" for each in openings):
            is_inner = is_marked_inner and self.outer_types and element.type not in self.outer_types
            if is_inner or _PARTY_WALL.search(fold(f"{element.name} {element.type}")):
                reason = tr(
                    "Its name or its mark makes it an inner or a party wall, but the model has nothing beyond it. "
                    "A heated neighbour is assumed, so it loses no heat."
                )
                omit(self.draft, element.name, reason, piece.shape.area)
                return "neighbour"
        if is_marked_inner and not piece.is_hidden:
            text = tr("It is marked as inner, but nothing lies beyond it, so it counts as facing outdoors.")
            self.draft.remark("guessed", element.name, text)
        return "outside"

    def _note_the_ground(self, pieces: Sequence[Piece]) -> None:
        self.draft.ground_level = self.terrain.level
        if not self.terrain.is_stated and any(GROUND in (each.front, each.back) for each in pieces):
            text = tr(
                "It gives no terrain, so the ground is taken as level with the ground floor, at a height of {height}.",
                height=show(self.terrain.level, q.LENGTH),
            )
            self.draft.remark("guessed", self.file, text)


def _origin(stack: Stack, side: int, far: int) -> Points:
    """A point of the surface's plane. Floors go by their main leaf, to stay at one level under several finishes."""
    if far < 0 and (far != GROUND or stack.is_upright):
        return stack.face(side)
    depths = side * stack.plane.depths(np.array([stack.main.face(1), stack.main.face(-1)]))
    return stack.plane.origin + side * float(depths.mean() if far >= 0 else depths.max()) * stack.plane.normal


def _outward(piece: Piece) -> int:
    return 1 if piece.back >= 0 else -1


def _size(levels: Sequence[tuple[float, float]], ground: float) -> tuple[float, float]:
    """The volume and the floor area between ceilings and floors. Where floors are missing, the lowest is carried on."""
    areas, heights = np.array(levels).T
    ceilings, floors = areas[areas > 0].sum(), -areas[areas < 0].sum()
    if ceilings < 0.8 * floors:
        return 0, 0
    base = heights[areas < 0].min() if floors else ground
    return float(areas @ (heights - base)), float(max(ceilings, floors))
