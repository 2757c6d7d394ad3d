"""The edits of the current façade's parts and bridges."""

from collections.abc import Callable, Iterable, Mapping

from thermogui.analysis.building.house import facade_result
from thermogui.analysis.facades.losses import FacadeResult
from thermogui.base.errors import InputError, Place
from thermogui.base.language import tr
from thermogui.editing.clippings import with_needs
from thermogui.editing.facades import with_door_type, with_items, with_type_for, without_items
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.canvas.preview import Preview
from thermogui.gui.widgets.clipboard import Copying
from thermogui.gui.widgets.editor import EditAction
from thermogui.model import edit
from thermogui.model.facades import arranging
from thermogui.model.facades.arranging import APART, SILL, Row
from thermogui.model.facades.facade import Facade, FacadeBridge, Figure, Part
from thermogui.model.project import Project
from thermogui.physics.plane import Point
from thermogui.presentation.facades.words import kind_name

_PLINTH = 0.4


class Parts(Copying[Part | FacadeBridge]):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.preview = Preview(document)
        self.row = Row.new()
        """How parts are repeated."""

    @property
    def key(self) -> str:
        return str(self.document.current[1])

    @property
    def facade(self) -> Facade:
        return self.document.project.facades[self.key]

    def result(self) -> FacadeResult:
        """Return it as the variant in view has it. Raises InputError."""
        if self.key not in (project := self.document.shown).facades:
            raise InputError(tr("The plan of this variant has no such wall or roof."))
        return facade_result(project, self.key)

    @property
    def selected(self) -> dict[str, Part]:
        keys = self._selected_in("parts")
        parts = self.facade.parts if keys else {}
        return {key: parts[key] for key in keys}

    @property
    def bridges(self) -> dict[str, FacadeBridge]:
        """Those that are selected."""
        return {key: self.facade.bridges[key] for key in self._selected_in("bridges")}

    def places(self, keys: Iterable[str], table: str = "parts") -> list[Place]:
        return [(*self.document.current, table, key) for key in keys]

    def put(
        self, label: str, parts: Mapping[str, Part], project: Project | None = None, gesture: object = None
    ) -> None:
        """Add or replace parts, and select them. Raises InputError, and then changes nothing."""
        facade = arranging.with_parts(self.facade, parts)
        changed = edit.put(project or self.document.project, self.document.current, facade)
        self.document.apply(label, changed, select=self.places(parts), gesture=gesture and (gesture, *parts))

    def change(
        self, label: str, make: Callable[[], Mapping[str, Part]], project: Project | None = None, gesture: object = None
    ) -> bool:
        """As `put`, but a refusal goes to the status bar, and gives False."""
        try:
            self.put(label, make(), project, gesture)
        except InputError as error:
            self.document.said.emit(error.reason)
            return False
        return True

    def change_each(self, label: str, make: Callable[[Part], Part], gesture: object = None) -> None:
        if chosen := self.selected:
            self.change(label, lambda: {key: make(part) for key, part in chosen.items()}, gesture=gesture)

    def adding(self, kind: str) -> str:
        return tr("Add {name}", name=kind_name(self.facade, kind))

    def floor_at(self, point: Point) -> float | None:
        """Return the level of the floor behind this point of a plan's wall; None on a roof or a lone façade."""
        face = self.facade.face
        room = face.room_at(point) if face and not self.facade.roof else None
        return self.document.project.shell.floor_level(room) if room else None

    def new_part(self, kind: str, shape: Figure = "rectangle") -> tuple[Project, Part]:
        """Return the project with the type that a new part takes, and such a part at the origin."""
        project, construction = with_type_for(self.document.project, self.key, kind)
        name = f"{kind_name(self.facade, kind)} 1"
        return project, Part.new(
            name=name, kind=kind, construction=construction, shape=shape, x=0, y=0, width=1, height=1
        )

    def add(self, kind: str, shape: Figure, place: Callable[[Part], Part]) -> bool:
        project, part = self.new_part(kind, shape)
        return self.change(self.adding(kind), lambda: arranging.keyed(self.facade, [place(part)]), project)

    def add_where_free(self, kind: str, shape: Figure, size: tuple[float, float], pointer: Point | None) -> None:
        """For the keyboard: a part in the first free place, on the storey under the pointer or else the lowest."""
        (left, bottom, _, _), (width, height) = self.facade.bounds, size
        floor = self.floor_at(pointer or (left, bottom))
        box = {"x": left + APART, "y": (bottom if floor is None else floor) + SILL * (kind == "window")}
        self.add(
            kind,
            shape,
            lambda part: arranging.where_free(self.facade, [part.replace(width=width, height=height, **box)])[0],
        )

    def add_plinth(self) -> None:
        foot, name = self.facade.bounds[1], tr("Plinth")
        self.add("wall", "rectangle", lambda part: arranging.as_band(part.replace(name=name, y=foot, height=_PLINTH)))

    def add_linear_bridge(self) -> None:
        self._add_bridge(tr("Add a linear bridge"), name=tr("Junction"), psi=0.1, full_width=True)

    def add_bridge_along(self) -> None:
        """Along the selected part: one that follows the façade's width for a band, and else of the part's width."""
        for key, part in list(self.selected.items())[:1]:
            left, _, right, _ = part.bounds
            length = {"full_width": True} if part.full_width else {"length": round(right - left, 9)}
            name = tr("Along {name}", name=part.name or key)
            self._add_bridge(tr("Add a linear bridge"), name=name, psi=0.1, **length)

    def add_point_bridges(self) -> None:
        self._add_bridge(tr("Add point bridges"), name=tr("Brackets"), chi=0.04, count=10)

    def reshape(self, shape: Figure | None) -> None:
        self.change_each(tr("Change shape"), lambda part: arranging.in_shape(self.facade, part, shape))

    def with_band(self, part: Part, is_band: bool) -> Part:
        return arranging.as_band(part) if is_band else arranging.boxed(part, self.facade.bounds_of(part))

    def glaze(self, glazed: bool) -> None:
        project, doors = self.document.project, {}
        for key, part in self.selected.items():
            project, construction = with_door_type(project, part.construction, glazed=glazed)
            doors[key] = part.replace(construction=construction)
        self.change(tr("Change {field}", field=tr("Type")), lambda: doors, project)

    def toggle_gable(self) -> None:
        """Give a rectangle a gable of about 35°, or take it off."""
        sizes = arranging.Sizes.of(self.facade)
        gabled = sizes.replace(rise=0 if sizes.rise else round(0.35 * sizes.width, 1) or sizes.width)
        self.document.attempt(
            tr("Change outline"), lambda project: edit.put(project, self.document.current, gabled.given_to(self.facade))
        )

    def nudge(self, across: float, up: float) -> None:
        self.change_each(tr("Move"), lambda part: arranging.moved(part, across, up), "nudge")

    def align(self, edge: int) -> None:
        if chosen := self.selected:
            self.change(tr("Align"), lambda: arranging.aligned(chosen, edge))

    def distribute(self, axis: int, *, over_facade: bool = False) -> None:
        within = self.facade.bounds if over_facade else None
        self.change(tr("Distribute"), lambda: arranging.distributed(self.selected, axis, within))

    def repeat(self) -> None:
        if chosen := [part for part in self.selected.values() if not part.full_width]:
            count, gap = round(self.row.copies), self.row.gap
            self.change(
                tr("Repeat in a row"), lambda: arranging.keyed(self.facade, arranging.in_a_row(chosen, count, gap))
            )

    def can(self, action: EditAction) -> bool:
        if self.facade.detached and action in ("paste", "duplicate"):
            return False
        return bool(self.facade.parts) if action == "select_all" else super().can(action)

    def chosen(self) -> list[Part | FacadeBridge]:
        return [*self.selected.values(), *self.bridges.values()]

    def delete(self) -> None:
        self.document.attempt(tr("Delete"), lambda project: without_items(project, self.key, self.document.selection))

    def hand_over(self, key: str) -> None:
        """Move all parts and bridges to another façade, and go there. Raises InputError."""
        facade = self.facade
        project, places = with_items(self.document.project, key, [*facade.parts.values(), *facade.bridges.values()])
        project = without_items(project, self.key, self.places(facade.parts) + self.places(facade.bridges, "bridges"))
        self.document.apply(tr("Move"), project, page=("facades", key), select=places)

    def select_all(self) -> None:
        self.document.select(self.places(self.facade.parts))

    def insert_from(self, source: Project, items: list[Part | FacadeBridge]) -> None:
        project, copies = self.document.project, []
        try:
            for item in items:
                project, copy = (
                    (project, item) if source is self.document.project else with_needs(project, source, item)
                )
                copies.append(copy)
            project, chosen = with_items(project, self.key, copies)
            self.document.apply(tr("Paste"), project, select=chosen)
        except InputError as error:
            self.document.said.emit(error.reason)

    def _selected_in(self, table: str) -> list[str]:
        here = (*self.document.current, table)
        return [str(place[3]) for place in self.document.selection if place[:3] == here]

    def _add_bridge(self, label: str, **fields: object) -> None:
        place = (*self.document.current, "bridges")
        project, key = edit.add(self.document.project, place, "bridge", fields)
        self.document.apply(label, project, select=[(*place, key)])
