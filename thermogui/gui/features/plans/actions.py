"""The edits of what is selected in the plan."""

from collections.abc import Callable, Iterable
from functools import partial
from math import copysign, dist, hypot

from thermogui.analysis.plans.openings import middle_of
from thermogui.base.errors import InputError
from thermogui.base.language import mark, tr
from thermogui.editing.clippings import clip, with_needs
from thermogui.editing.plans import copies, entries, openings, rooms, walls
from thermogui.editing.plans.openings import Fitting, Site
from thermogui.editing.plans.outlines import outlines_on, shifted
from thermogui.editing.plans.reshaping import MovingWall, with_length
from thermogui.gui.features.plans.selection import Selection
from thermogui.gui.widgets.canvas.edits import Made
from thermogui.gui.widgets.clipboard import Copying, put_entry, show_copy
from thermogui.gui.widgets.editor import EditAction
from thermogui.library.copying import bring_construction
from thermogui.library.entries import ConstructionEntry
from thermogui.model.facades import arranging
from thermogui.model.facades.facade import Part
from thermogui.model.project import Project
from thermogui.physics import plane
from thermogui.physics.plane import Point
from thermogui.physics.plans.noding import Edge, direction_of, distance_to, edges_of, point_at
from thermogui.presentation.plans.cut import CutWall

Make = Callable[[Project], Made]
Size = tuple[float, float]
_LONGEST_LEAP = 0.6
"""In m. A nudge leaps over the places where it would leave a sliver gap."""


class Actions(Copying[Fitting]):
    """Windows and doors are copied as its own kind. Rooms are copied as entries, which any page can paste."""

    def __init__(self, selection: Selection) -> None:
        super().__init__(selection.document)
        self.selection = selection

    def apply(self, label: str, make: Make) -> None:
        """Make one undo step under this marked label. Raises InputError, and then changes nothing."""
        made = make(self.document.project)
        self.document.apply(tr(label), made.project, select=made.select)

    def attempt(self, label: str, make: Make) -> bool:
        """As `apply`, but a refusal goes to the status bar, and gives False."""
        try:
            self.apply(label, make)
        except InputError as error:
            self.document.said.emit(error.reason)
            return False
        return True

    def can(self, action: EditAction) -> bool:
        if action == "select_all":
            return bool(self.selection.cut.rooms)
        is_removable = action == "delete" and self.selection.partition is not None
        return super().can(action) or is_removable or (action != "paste" and bool(self.selection.rooms))

    def chosen(self) -> list[Fitting]:
        return [openings.lifted(self.document.project, each) for each in self.selection.parts]

    def select_all(self) -> None:
        self.document.select(("rooms", key) for key in self.selection.cut.rooms)

    def copy(self) -> None:
        if self.selection.rooms:
            put_entry(clip(self.document.project, [self._excerpt()], ("rooms", self.selection.rooms[0])))
        else:
            super().copy()

    def cut(self) -> None:
        if keys := self.selection.rooms:
            self.copy()
            self.attempt(mark("Cut"), lambda project: Made(copies.without_whole_rooms(project, keys), ()))
        else:
            super().cut()

    def duplicate(self) -> None:
        if not self.selection.rooms:
            super().duplicate()
            return
        pasted = entries.with_rooms(
            self.document.project, self.document.project, self._excerpt(), self.selection.storey
        )
        show_copy(self.document, tr("Duplicate"), pasted)

    def delete(self) -> None:
        """A deleted partition leaves one room."""
        keys, parts = self.selection.rooms, self.selection.parts
        if self.selection.partition:
            self.merge()
        elif keys:
            self.attempt(mark("Delete"), lambda project: Made(rooms.without_rooms(project, keys), ()))
        else:
            self.attempt(mark("Delete"), lambda project: Made(openings.without_parts(project, parts), ()))

    def insert_from(self, source: Project, items: list[Fitting]) -> None:
        def make(project: Project) -> Made:
            places = []
            for item in items:
                project, fitting = with_needs(project, source, item)
                sites = self.sites(
                    None if fitting.roof else point_at(fitting.line, middle_of(fitting.part)[0]), roof=fitting.roof
                )
                project, place = openings.with_part_at(project, sites, partial(_as_it_is, fitting.part))
                places.append(place)
            return Made(project, places)

        self.attempt(mark("Paste"), make)

    def merge(self) -> None:
        def make(project: Project) -> Made:
            if len({project.rooms[key].storey for key in keys}) > 1:
                raise InputError(tr("Only rooms of one storey can be merged."))
            project, key = rooms.merged(project, keys)
            return Made(project, [("rooms", key)])

        if len(keys := self.selection.partition or self.selection.rooms) > 1:
            self.attempt(mark("Merge rooms"), make)

    def halved(self, project: Project, at: float | None = None) -> Made:
        """Split the selected room across its longest wall, in the middle or this far from its left or lower end."""
        if not (keys := self.selection.rooms):
            raise InputError(tr("Select a room first."))
        storey = project.shell.storey_of[keys[0]]
        longest = max(edges_of(outlines_on(project, storey)[keys[0]]), key=lambda edge: round(dist(*edge), 3))
        (dx, dy), length = direction_of(longest), dist(*longest)
        run = length / 2 if at is None else at if dx + 0.9 * dy > 0 else length - at
        if not 0 < run < length:
            raise InputError(tr("Draw the line across a room."))
        project, added = rooms.split(project, storey, (point_at(longest, run), point_at(longest, run, 0.2)))
        return Made(project, [("rooms", added[0])])

    def set_length(self, span: Edge, length: float) -> None:
        """Raises InputError."""
        storey = self.selection.storey
        changed = with_length(outlines_on(self.document.project, storey), span, length)
        self.apply(mark("Change a length"), lambda project: Made(rooms.reshaped(project, storey, changed)))

    def resize(self, sizes: list[float]) -> None:
        """Give the selected parts this width and height, or the selected room this width and length."""
        if len(sizes) != 2:
            raise InputError(tr("Type the width and the height, such as 1.2 x 1.4."))
        if parts := self.selection.parts:
            changes = [(each, arranging.sized(each.part, *sizes)) for each in parts]
            self.apply(mark("Resize"), lambda project: Made(openings.with_changed(project, changes)))
        else:
            self.apply(mark("Resize"), lambda project: Made(rooms.sized(project, self.selection.rooms[0], *sizes)))

    def nudge(self, across: float, up: float) -> None:
        selection, refusal = self.selection, None
        leaps = max(round(_LONGEST_LEAP / hypot(across, up)), 1) if selection.rooms else 1
        for steps in range(1, leaps + 1):
            try:
                self._nudge((across * steps, up * steps))
                return
            except InputError as error:
                refusal = refusal or error.reason
        self.document.said.emit(refusal)

    def add_opening(
        self, kind: str, sites: Iterable[Site], size: Size | None = None, entry: ConstructionEntry | None = None
    ) -> None:
        """Put a window or a door at the first of the sites that has room. `entry` is its type in the library."""

        def make(project: Project) -> Made:
            def part_for(project: Project, facade: str) -> tuple[Project, Part]:
                project, construction = bring_construction(project, entry) if entry else (project, None)
                project, part = openings.new_part(project, facade, kind, construction)
                return project, arranging.sized(part, *size) if size else part

            project, place = openings.with_part_at(project, sites, part_for, any_width=size is None)
            return Made(project, [place])

        self.attempt(mark("Add a window") if kind == "window" else mark("Add a door"), make)

    def sites(self, near: Point | None = None, *, roof: bool | None = None) -> list[Site]:
        """Return where an opening may go: on the selected façade, or else on the walls of the selected room first."""
        selection, facades = self.selection, self.document.project.facades
        cut, chosen = selection.cut, selection.facade or next((each.facade for each in selection.parts), None)
        if facades[chosen].roof if chosen and roof is None else roof:
            keys = [chosen] if chosen in cut.roofs else list(cut.roofs)
            return [Site(key, near or _middle(cut.roofs[key][0]), None) for key in keys]
        if selection.wall and selection.facade:
            return [Site(selection.facade, selection.near, selection.wall.wall.room)]

        def rank(each: CutWall) -> tuple[bool, bool, float]:
            distance = distance_to(each.wall.edge, near) if near and not selection.rooms else -each.wall.length
            return each.wall.room not in selection.rooms, each.facade != chosen, distance

        ranked = sorted((each for each in cut.outer_walls if each.kind != "party"), key=rank)
        return [Site(str(each.facade), near or _middle(each.wall.edge), each.wall.room) for each in ranked]

    def separate(self) -> None:
        """Make the clicked room's piece of the wall a façade of its own."""

        def make(project: Project) -> Made:
            project, key = walls.with_piece(project, str(wall and wall.facade), wall.wall.room if wall else "")
            return Made(project, [("facades", key)])

        if (wall := self.selection.wall) and wall.facade:
            self.attempt(mark("Separate a piece of wall"), make)

    def rejoin(self) -> None:
        if key := self.selection.facade:
            self.attempt(mark("Join it to its wall again"), lambda project: Made(walls.without_piece(project, key), ()))

    def _excerpt(self) -> copies.Excerpt:
        project, keys = self.document.project, self.selection.rooms
        return copies.excerpt(project, project.shell.storey_of[keys[0]], keys)

    def _nudge(self, shift: Point) -> None:
        selection, project, middle = self.selection, self.document.project, None
        if keys := selection.rooms:
            outlines = outlines_on(project, storey := project.shell.storey_of[keys[0]])
            project = rooms.reshaped(project, storey, {key: shifted(outlines[key], shift) for key in keys})
        elif wall := selection.wall:
            dx, dy = direction_of(wall.wall.edge)
            offset = _step(shift, (-dy, dx))
            moved = MovingWall(outlines_on(project, selection.storey), wall.wall.edge).moved(offset)
            project = rooms.reshaped(project, selection.storey, moved)
            middle = point_at(wall.wall.edge, wall.wall.length / 2, offset) if wall.facade else None
        else:
            changes = []
            for each in selection.parts:
                across, up = (_step(shift, axis[:2]) for axis in (each.face.frame.across, each.face.frame.up))
                changes.append((each, arranging.moved(each.part, across, up)))
            project = openings.with_changed(project, changes)
        self.document.apply(tr("Move"), project, gesture=("nudge", self.document.selection))
        if middle:
            selection.follow_wall(middle)


def _step(shift: Point, axis: Point) -> float:
    """Return the whole step along the axis, if the arrow points along it at all."""
    along = shift[0] * axis[0] + shift[1] * axis[1]
    return copysign(hypot(*shift), along) if abs(along) > 0.3 * hypot(*shift) * hypot(*axis) else 0


def _as_it_is(part: Part, project: Project, facade: str) -> tuple[Project, Part]:
    return project, part


def _middle(points: plane.Outline) -> Point:
    return sum(x for x, _ in points) / len(points), sum(y for _, y in points) / len(points)
