"""The edits of the current detail's blocks, environments and probes."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import partial, reduce
from math import dist
from typing import Any

from thermogui.base.errors import InputError, Place
from thermogui.base.language import tr
from thermogui.editing.bridges import changes, outlines
from thermogui.editing.bridges.changes import Item
from thermogui.editing.bridges.fields import NO_FILLING
from thermogui.editing.bridges.outlines import Motion, Reshape, Ring, Side
from thermogui.editing.bridges.painting import own_brush, painted
from thermogui.editing.clippings import with_needs
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.canvas.edits import Made
from thermogui.gui.widgets.clipboard import Copying
from thermogui.gui.widgets.editor import EditAction
from thermogui.library.copying import bring_material
from thermogui.library.entries import MaterialEntry
from thermogui.model import edit
from thermogui.model.bridges.details import Block, Detail, Environment, Flank, Probe
from thermogui.model.project import Project
from thermogui.physics import plane
from thermogui.physics.plane import Outline, Point
from thermogui.presentation.bridges.names import named_detail

Corner = Sequence[float]
Edit = Callable[[Project], Made]
OWN_AIR = "own"
_USUAL_MATERIAL = "reinforced-concrete-1pct-steel"
_FIRST_BEND = 90
"""In degrees."""


class Boxes(Copying[Item | Flank]):
    def __init__(self, document: Document, highlighted: Callable[[], object]) -> None:
        super().__init__(document)
        self._highlighted = highlighted
        self.ink: tuple[str, str] | None = None
        """A field of new blocks, and its value; None for the material that is marked in the library."""
        self.brush: Environment | str | None = ""
        """The condition to paint, or OWN_AIR for a new one. None erases."""

    @property
    def key(self) -> str:
        return str(self.document.current[1])

    @property
    def detail(self) -> Detail:
        return self.document.project.details[self.key]

    @property
    def whole(self) -> Detail:
        """With the template's boxes, unless those cannot be drawn."""
        try:
            return named_detail(self.document.shown, self.key)
        except InputError:
            return self.detail

    def items(self) -> Iterator[tuple[Place, Item]]:
        """The detail's own, from the bottom of the drawing to its top."""
        here, detail = self.document.current, self.detail
        yield from (((*here, "environments", index), box) for index, box in enumerate(detail.environments))
        yield from (((*here, "blocks", index), box) for index, box in enumerate(detail.blocks))
        yield from (((*here, "probes", key), probe) for key, probe in detail.probes.items())

    @property
    def selected(self) -> dict[Place, Item]:
        chosen = {place[:4] for place in self.document.selection}
        return {place: item for place, item in self.items() if place in chosen}

    @property
    def only(self) -> tuple[Place, Block | Environment] | None:
        """The selected shape of a 2D detail, if nothing else is selected."""
        chosen = list(self.selected.items())
        if len(chosen) == 1 and isinstance(shape := chosen[0][1], Block | Environment) and shape.dimensions == 2:
            return chosen[0][0], shape
        return None

    @property
    def vertices(self) -> list[tuple[Place, Side]]:
        """The selected ones of the only selected shape, each with the edge from it."""
        chosen = {place[4:] for place in self.document.selection if len(place) > 5}
        if not (chosen and (only := self.only)):
            return []
        return [((*only[0], *place), side) for place, side in outlines.vertices_of(only[1]) if place in chosen]

    @property
    def vertex(self) -> tuple[Place, Side] | None:
        return next(iter(self.vertices), None)

    @property
    def selected_flanks(self) -> dict[Place, Flank]:
        places = (((*self.document.current, "flanks", index), each) for index, each in enumerate(self.detail.flanks))
        return {place: flank for place, flank in places if place in self.document.selection}

    def select_vertex(self, place: Place) -> None:
        self.document.select([place[:4], place])

    def apply(self, label: str, make: Edit, gesture: Hashable = None) -> None:
        """Raises InputError, and then changes nothing."""
        made = make(self.document.project)
        self.document.apply(label, made.project, select=made.select, gesture=gesture)

    def attempt(self, label: str, make: Edit, gesture: Hashable = None) -> bool:
        try:
            self.apply(label, make, gesture)
        except InputError as error:
            self.document.said.emit(error.reason)
            return False
        return True

    def with_added(self, items: Iterable[Item | Flank], project: Project) -> Made:
        return Made(*changes.with_changes(project, self.key, {}, items))

    def with_shape(self, kind: str, rings: Sequence[Ring], project: Project) -> Made:
        """Add a "block", which is a box if it can be, a "polygon", or a box of "air"."""
        project, shape = self._new_box(project, kind, (0, 0), (1, 1))
        return self.with_added([outlines.with_rings(shape, rings, keeps_box=kind != "polygon")], project)

    def add_probe(self, at: Corner) -> None:
        self.attempt(tr("Add to the detail"), lambda project: self.with_added([Probe.new(at=list(at))], project))

    def add_standard(self, kind: str) -> None:
        """For the keyboard and for 3D: of a usual size, to be set in the table."""
        blocks, rest = self.whole.blocks, self.detail.dimensions - 1
        start: Corner = (0,) * (rest + 1)
        end: Corner = (0.2, *[0.1 if blocks else 1] * rest)
        if kind == "probe":
            self.add_probe((blocks[-1].low if blocks[-1].is_box else blocks[-1].lines[0][0]) if blocks else start)
            return
        if kind == "air":
            inner = not any(each.stated_side == "inside" for each in self.whole.environments)
            start, end = (-0.3 if inner else 0, *[0] * rest), (0 if inner else 0.6, *[1] * rest)

        def make(project: Project) -> Made:
            project, box = self._new_box(project, kind, start, end)
            return self.with_added([box], project)

        self.attempt(tr("Add to the detail"), make)

    def refill(self, place: Place) -> None:
        def make(project: Project) -> Made:
            project, ink = self._with_ink(project)
            return Made(edit.change(project, place, **(NO_FILLING | ink)), [place])

        self.attempt(tr("Change {field}", field=tr("Material")), make)

    def paint(self, stroke: Outline) -> None:
        whole, before, here = self.whole, self.detail.environments, (*self.document.current, "environments")
        is_new = isinstance(self.brush, str)
        brush = self.brush = own_brush(whole) if isinstance(self.brush, str) else self.brush

        def make(project: Project) -> Made:
            airs = painted(whole.blocks, before, stroke, brush)
            if airs == before and not brush:
                raise InputError(tr("Nothing is painted here. The air of a box or of a template cannot be erased."))
            return Made(edit.put(project, here, airs), [(*here, len(airs) - 1)] if is_new else ())

        if self.attempt(tr("Paint a boundary") if brush else tr("Erase a boundary"), make) and is_new:
            self.document.said.emit(tr("Give the new air its name, temperature and film on the right."))

    def nudge(self, shift: Corner) -> None:
        if self.selected:
            self.attempt(tr("Move"), partial(self._with_shift, shift), ("nudge", *self.document.selection))

    def move_by(self, shift: Corner) -> None:
        """Raises InputError."""
        self.apply(tr("Move"), partial(self._with_shift, shift))

    def turn(self, angle: float) -> None:
        """Raises InputError."""
        self.apply(tr("Rotate"), partial(self._with_motion, Motion.about(self._pivot(), angle)))
        if angle % 90 and any(isinstance(each, Block) and each.cavity for each in self.selected.values()):
            self.document.said.emit(tr("Cavities conduct by their depth along x or y. Check how the heat flows."))

    def mirror(self, then_turn: float) -> None:
        """Top to bottom; with half a turn after that, left to right."""
        self.attempt(tr("Mirror"), partial(self._with_motion, Motion.about(self._pivot(), then_turn, mirrors=True)))

    def cut_out(self) -> None:
        cutters = [place for place in self.selected if place[2] == "blocks"]
        self.attempt(tr("Cut out"), lambda project: Made(*changes.with_cut(project, self.key, cutters)))

    def make_polygons(self) -> None:
        made = {at: [changes.as_polygon(each)] for at, each in self.selected.items() if isinstance(each, Block)}
        self.attempt(tr("Turn into a polygon"), lambda project: Made(*changes.with_changes(project, self.key, made)))

    def add_vertex(self, side: Side, near: Point) -> None:
        change, at = outlines.splitting(side, near)
        self.attempt(tr("Add a vertex"), partial(self._with_reshape, [change], at))

    def remove_vertices(self, points: Iterable[Point]) -> None:
        self.attempt(tr("Remove the vertex"), partial(self._with_reshape, list(map(outlines.dropping, points)), None))

    def bend(self, side: Side) -> None:
        """Make an arc straight, or a straight edge bulge."""
        change = outlines.bending(side, 0 if side.sweep else _FIRST_BEND)
        self.attempt(tr("Bend an edge"), partial(self._with_reshape, [change], side.start))

    def use_material(self, entry: MaterialEntry) -> bool:
        """On the selected blocks. Returns whether there are any."""

        def make(project: Project) -> Project:
            project, key = bring_material(project, entry)
            for place in places:
                project = edit.change(project, place, **(NO_FILLING | {"material": key}))
            return project

        if places := [place for place, item in self.selected.items() if isinstance(item, Block)]:
            self.document.attempt(tr("Use {name}", name=entry.name), make)
        return bool(places)

    def restack(self, on_top: bool) -> None:
        """The first selected box covers all others of its kind, or lies under them."""
        if place := next((place for place in self.selected if place[2] != "probes"), None):
            boxes: list[Any] = list(edit.get(self.document.project, place[:3]))
            index = len(boxes) - 1 if on_top else 0
            boxes.insert(index, boxes.pop(int(place[3])))
            self.document.attempt(
                tr("Change the order"),
                lambda project: edit.put(project, place[:3], boxes),
                select=[(*place[:3], index)],
            )

    def unlink(self) -> None:
        here = self.document.current
        self.document.attempt(
            tr("Edit the blocks"), lambda project: edit.put(project, here, named_detail(project, self.key)), select=()
        )

    def chosen(self) -> list[Item | Flank]:
        return [*self.selected.values(), *self.selected_flanks.values()]

    def can(self, action: EditAction) -> bool:
        return any(self.items()) if action == "select_all" else super().can(action)

    def delete(self) -> None:
        if vertices := self.vertices:
            self.remove_vertices(side.start for _, side in vertices)
        else:
            self.delete_items()

    def cut(self) -> None:
        self.copy()
        self.delete_items()

    def delete_items(self) -> None:
        gone: dict[Place, list[Item]] = {place: [] for place in (*self.selected, *self.selected_flanks)}
        self.attempt(tr("Delete"), lambda project: Made(*changes.with_changes(project, self.key, gone)))

    def select_all(self) -> None:
        self.document.select(place for place, _ in self.items())

    def insert_from(self, source: Project, items: list[Item | Flank]) -> None:
        heights = [block.high[1] - block.low[1] for block in self.whole.blocks]
        aside = 0, 0.005 if 0 < max(heights, default=0) < 0.2 else 0.05

        def make(project: Project) -> Made:
            copies = list[Item | Flank]()
            for item in items:
                project, copy = with_needs(project, source, item)
                copies.append(copy if isinstance(copy, Flank) else changes.shifted(copy, aside))
            # Without flanks of its own, a detail reads them from its cuts; a pasted one would replace them all.
            if not self.detail.flanks and any(isinstance(copy, Flank) for copy in copies):
                self.document.said.emit(tr("The pasted flanking elements replace those read from the model."))
            return self.with_added(copies, project)

        self.attempt(tr("Add to the detail"), make)

    def _with_ink(self, project: Project) -> tuple[Project, dict[str, str]]:
        if self.ink and (self.ink[0] == "cavity" or self.ink[1] in project.materials):
            return project, dict([self.ink])
        entry = self._highlighted()
        project, key = bring_material(project, entry if isinstance(entry, MaterialEntry) else _USUAL_MATERIAL)
        return project, {"material": key}

    def _new_box(self, project: Project, kind: str, start: Corner, end: Corner) -> tuple[Project, Block | Environment]:
        if kind == "air":
            has_inside = any(each.stated_side == "inside" for each in self._environments(project))
            return project, Environment.new(key="outside" if has_inside else "inside", start=start, end=end)
        project, ink = self._with_ink(project)
        return project, Block.new(start=start, end=end, **ink)

    def _environments(self, project: Project) -> tuple[Environment, ...]:
        try:
            return named_detail(project, self.key).environments
        except InputError:
            return project.details[self.key].environments

    def _pivot(self) -> Point:
        if vertex := self.vertex:
            return vertex[1].start
        spans = ((each.at,) if isinstance(each, Probe) else (each.low, each.high) for each in self.selected.values())
        return plane.middle(plane.bounds(tuple((at[0], at[1]) for span in spans for at in span)))

    def _with_motion(self, motion: Motion, project: Project) -> Made:
        return Made(*changes.with_motion(project, self.key, self.selected, motion))

    def _with_shift(self, shift: Corner, project: Project) -> Made:
        if vertices := self.vertices:
            moves = [(side.start, (side.start[0] + shift[0], side.start[1] + shift[1])) for _, side in vertices]
            return Made(changes.with_reshape(project, self.key, vertices[0][0][:4], outlines.moving(*moves)))
        moved = {place: [changes.shifted(item, shift)] for place, item in self.selected.items()}
        return Made(*changes.with_changes(project, self.key, moved))

    def _with_reshape(self, steps: Sequence[Reshape], then_at: Point | None, project: Project) -> Made:
        """Change the only selected shape, and then select its vertex at this point."""
        place = next(iter(self.selected))
        project = changes.with_reshape(project, self.key, place, lambda ring: reduce(_applied, steps, ring))
        vertices = outlines.vertices_of(edit.get(project, place))
        found = [(*place, *at) for at, side in vertices if then_at and dist(side.start, then_at) < plane.TOUCHING]
        return Made(project, [place, *found[:1]])


def _applied(ring: Ring, change: Reshape) -> Ring:
    return change(ring) if ring else ring
