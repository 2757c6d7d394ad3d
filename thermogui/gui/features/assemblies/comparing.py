"""Two build-ups side by side: which two, the menu that picks them, and their tab."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QMenu

from thermogui.base.language import tr
from thermogui.editing.assemblies import with_trial_copy
from thermogui.gui.design.controls import menu_text
from thermogui.gui.design.theme import icon
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.block_view import BlockView
from thermogui.model.side_by_side import pair_of, paired, unpaired
from thermogui.presentation.blocks import Block
from thermogui.presentation.checks.side_by_side import side_by_side_diagram


class Comparison(BlockView):
    chosen = Signal()
    """A comparison has begun."""

    def __init__(self, document: Document) -> None:
        super().__init__(document, self._blocks)
        document.changed.connect(self._follow_click)

    @property
    def other(self) -> str | None:
        """The assembly that stands beside the one that is open."""
        pair = self._pair
        return pair[self._key == pair[0]] if pair else None

    @property
    def _key(self) -> str:
        return str(self.document.current[-1])

    @property
    def _pair(self) -> tuple[str, str] | None:
        return pair_of(self.document.project, self._key)

    def fill(self, menu: QMenu) -> None:
        project, other = self.document.project, self.other
        menu.addAction(icon("content-duplicate"), tr("With a copy, to try changes on"), self.with_copy)
        menu.addSeparator()
        for key in project.assemblies:
            if key != self._key:
                action = menu.addAction(menu_text(project.name_of("assemblies", key)), partial(self._begin, key))
                action.setCheckable(True)
                action.setChecked(key == other)
        if other:
            menu.addSeparator()
            menu.addAction(icon("swap-horizontal"), tr("Edit the other one"), self.edit_other)
            menu.addAction(icon("close"), tr("Stop comparing"), self._end)

    def with_copy(self) -> None:
        project, copy = with_trial_copy(self.document.project, self._key)
        label = tr("Add {name}", name=project.name_of("assemblies", copy))
        self.document.attempt(label, lambda _: project, page=("assemblies", copy))
        self.chosen.emit()

    def edit_other(self) -> None:
        if other := self.other:
            self.document.show(("assemblies", other))

    def _begin(self, key: str) -> None:
        self.document.attempt(tr("Compare"), lambda project: paired(project, self._key, key))
        self.chosen.emit()

    def _end(self) -> None:
        self.document.attempt(tr("Stop comparing"), lambda project: unpaired(project, self._key))

    def _follow_click(self) -> None:
        """A click on a layer of the other one opens that one."""
        selection, other = self.document.selection, ("assemblies", self.other)
        if self.isVisible() and selection and selection[0][:2] == other:
            self.document.show(selection[0][:2], selection)

    def _blocks(self) -> list[Block]:
        return [side_by_side_diagram(self.document.project, self._pair, self._key)] if self._pair else []
