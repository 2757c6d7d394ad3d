"""The commands on a glazing's panes and cavities."""

from thermogui.base.errors import InputError, Place
from thermogui.base.language import tr
from thermogui.editing.glazing import (
    Part,
    clear_pane,
    coated_side,
    flipped,
    parts_of,
    with_coating_on,
    with_pane,
    with_parts,
    with_secondary,
    without_parts,
)
from thermogui.gui.widgets.clipboard import Copying
from thermogui.gui.widgets.editor import EditAction
from thermogui.model import edit
from thermogui.model.glazing.glazings import MAX_PANES, Glazing
from thermogui.model.project import Project
from thermogui.presentation.glazing.window_names import with_true_names


class GlazingParts(Copying[Part]):
    @property
    def glazing(self) -> Glazing:
        return self.document.project.glazings[str(self.document.current[1])]

    @property
    def positions(self) -> list[int]:
        selected = {place[:4] for place in self.document.selection}
        return [at for at in range(len(parts_of(self.glazing))) if self.place_of(at) in selected]

    @property
    def current(self) -> int:
        """The position of the part that the inspector shows: the first selected, or else the innermost pane."""
        return min(self.positions, default=0)

    def chosen(self) -> list[Part]:
        return [parts_of(self.glazing)[at] for at in self.positions]

    def can(self, action: EditAction) -> bool:
        if action == "select_all":
            return bool(self.glazing.panes)
        return super().can(action)

    def select_all(self) -> None:
        self.document.select(map(self.place_of, range(len(parts_of(self.glazing)))))

    def insert_from(self, source: Project, items: list[Part]) -> None:
        try:
            self.apply(tr("Add a pane"), *with_parts(self.glazing, max(self.positions, default=2 * MAX_PANES), items))
        except InputError:
            self.document.said.emit(tr("A glazing has at most {count} panes.", count=MAX_PANES))

    def delete(self) -> None:
        if not self.positions:
            return
        if rest := without_parts(self.glazing, self.positions):
            self.apply(tr("Delete"), rest, [])
        else:
            self.document.said.emit(tr("A glazing needs at least one pane."))

    def add_pane(self) -> None:
        self.insert_from(self.document.project, [clear_pane()])

    def add_secondary(self) -> None:
        if len(self.glazing.panes) < MAX_PANES:
            self.apply(tr("Add secondary glazing"), with_secondary(self.glazing), [0])
        else:
            self.document.said.emit(tr("A glazing has at most {count} panes.", count=MAX_PANES))

    def flip(self) -> None:
        self.apply(tr("Flip"), flipped(self.glazing), [])

    def turn(self) -> None:
        glazing, positions = self.glazing, self.positions or [0]
        for index in (at // 2 for at in positions if at % 2 == 0 and glazing.panes):
            glazing = with_pane(glazing, index, glazing.panes[index].turned())
        self.apply(tr("Turn the pane round"), glazing, positions)

    def coat(self, index: int, side: int) -> None:
        """Move a coating to this face: the pane's own, the selected pane's or the nearest. Without any, add one."""
        coated, selected = self._coated(), [at // 2 for at in self.positions if at % 2 == 0]
        source = min(coated, key=lambda each: (each != index, each not in selected, abs(each - index)), default=None)
        label = tr("Add a coating") if source is None else tr("Move the coating")
        self.apply(label, with_coating_on(self.glazing, index, side, source), [2 * index])

    def shift_coating(self, step: int) -> None:
        """Move the coating nearest to the selection by one face, outwards if `step` is 1."""
        if coated := self._coated():
            index = min(coated, key=lambda each: abs(2 * each - self.current))
            target, side = divmod(2 * index + coated[index] + step, 2)
            if 0 <= target < len(self.glazing.panes) and (target == index or target not in coated):
                self.apply(tr("Move the coating"), with_coating_on(self.glazing, target, side, index), [2 * target])

    def select_next(self, step: int) -> None:
        at = self.current + step if self.positions else 0
        if 0 <= at < len(parts_of(self.glazing)):
            self.document.select([self.place_of(at)])

    def place_of(self, position: int) -> Place:
        return (*self.document.current, "gaps" if position % 2 else "panes", position // 2)

    def apply(self, label: str, glazing: Glazing, selected: list[int] | None = None) -> None:
        project, had_g = self.document.project, self.glazing.g is not None
        changed = with_true_names(project, edit.put(project, self.document.current, glazing))
        places = None if selected is None else list(map(self.place_of, selected))
        if self.document.attempt(label, lambda _: changed, select=places) and had_g and glazing.g is None:
            self.say_g_is_cleared()

    def say_g_is_cleared(self) -> None:
        self.document.said.emit(tr("The typed g-value was for other glass, and has been cleared."))

    def _coated(self) -> dict[int, int]:
        """Return the coated side of each pane that has one."""
        sides = enumerate(map(coated_side, self.glazing.panes))
        return {index: side for index, side in sides if side is not None}
