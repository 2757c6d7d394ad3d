"""The fields of the selected façade, partition, or windows and doors."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

from thermogui.analysis.building.house import facade_result
from thermogui.analysis.plans.inner import own_partition
from thermogui.analysis.plans.openings import PlacedPart
from thermogui.base.errors import InputError, Place
from thermogui.base.language import mark, tr
from thermogui.editing.facade_fields import with_construction
from thermogui.editing.plans.openings import with_changed
from thermogui.editing.plans.walls import with_partition_of
from thermogui.gui.design.cards import ResultCard
from thermogui.gui.design.controls import button, fill_with, row
from thermogui.gui.features.plans.actions import Actions
from thermogui.gui.features.plans.commands import open_selected, selection_commands, wall_commands
from thermogui.gui.widgets.boundary import BoundaryForm
from thermogui.gui.widgets.command_buttons import CommandButtons
from thermogui.gui.widgets.editor import Panel
from thermogui.gui.widgets.forms import Form
from thermogui.gui.widgets.picture_view import PictureView
from thermogui.gui.widgets.reference_input import ReferenceField
from thermogui.gui.widgets.rows import LabelledRow
from thermogui.model import edit
from thermogui.model.facades import arranging
from thermogui.model.facades.facade import Facade, Part
from thermogui.model.project import Project
from thermogui.presentation.answer import Answer
from thermogui.presentation.blocks import Diagram
from thermogui.presentation.facades.answers import selection_answer
from thermogui.presentation.facades.elevation import draw_thumbnail
from thermogui.presentation.plans.pages import partition_answer, wall_answer

_PREVIEW = 96


class FacadePanel(Panel):
    def __init__(self, actions: Actions) -> None:
        super().__init__(document := actions.document)
        self._selection, self.card, self.picture = actions.selection, ResultCard(), PictureView(document)
        self.picture.setFixedHeight(_PREVIEW)
        opening = partial(open_selected, self._selection)
        fill_with(
            self,
            self.card,
            self.picture,
            row(button(tr("Open the façade"), "open-in-new", opening, kind="primary"), None),
            Form(document, self._place, ["name", "assembly"]),
            BoundaryForm(document, self._place),
            Form(document, self._place, _soil_field),
            CommandButtons(document, lambda: wall_commands(actions) if self._selection.facade else []),
        )

    def refresh(self) -> None:
        if key := self._selection.facade:
            _show(self.card, lambda: wall_answer(self.document.shown, key))
            project = self.document.project
            title = tr("Elevation of {name}", name=project.name_of("facades", key))
            self.picture.show_picture(Diagram(title, partial(draw_thumbnail, project, key), _PREVIEW, _PREVIEW))

    def _place(self) -> Place | None:
        return ("facades", key) if (key := self._selection.facade) else None


class PartitionPanel(Panel):
    def __init__(self, actions: Actions) -> None:
        super().__init__(document := actions.document)
        self._selection, self.card = actions.selection, ResultCard()
        self.field = ReferenceField(document, "constructions", self._build, optional=True, none=mark("(as the storey)"))
        self.field.setObjectName("partition")
        self.field.setAccessibleName(tr("Partition"))
        self.field.refused.connect(document.said)
        buttons = CommandButtons(document, partial(selection_commands, actions))
        fill_with(self, self.card, LabelledRow(tr("Partition"), self.field), buttons)

    def refresh(self) -> None:
        if pair := self._selection.partition:
            _show(self.card, lambda: partition_answer(self.document.shown, *pair))
            self.field.show_key(own_partition(self.document.project.rooms, *pair))

    def _build(self, key: str | None, project: Project | None = None) -> None:
        if pair := self._selection.partition:
            changed = with_partition_of(project or self.document.project, *pair, key)
            self.document.apply(tr("Change {field}", field=tr("Partition")), changed)


class OpeningPanel(Panel):
    """A sill counts from its own storey's floor here, and from the lowest floor in the façade."""

    def __init__(self, actions: Actions) -> None:
        super().__init__(document := actions.document)
        self._selection, self.card = actions.selection, ResultCard()
        form = Form(document, self._any, self._fields, setter=self._set_on_all, root=self._first)
        fill_with(self, self.card, form, CommandButtons(document, partial(selection_commands, actions)))

    def refresh(self) -> None:
        if parts := self._selection.parts:
            document, key = self.document, parts[0].facade
            _show(
                self.card,
                lambda: selection_answer(document.shown, facade_result(document.shown, key), document.selection),
            )

    def _any(self) -> Place | None:
        return () if self._selection.parts else None

    def _first(self) -> Part:
        parts = self._selection.parts
        return arranging.moved(parts[0].part, 0, -self._level(parts[0])) if parts else Part.model_construct()

    def _level(self, each: PlacedPart) -> float:
        project = self.document.project
        return 0 if project.facades[each.facade].roof else project.shell.floor_levels[each.storey]

    def _fields(self, part: Part) -> list[str]:
        parts = self._selection.parts
        sizes = [] if any(each.part.outline for each in parts) else ["width", "height", "y"]
        return (
            ["name", "construction", *sizes, *(["x"] if sizes else [])] if len(parts) == 1 else ["construction", *sizes]
        )

    def _set_on_all(self, project: Project, place: Place, value: Any) -> Project:
        def changed(each: PlacedPart) -> Part:
            typed = edit.put(each.part, place, value)
            return arranging.moved(typed, 0, self._level(each)) if place == ("y",) else typed

        if place == ("construction",):
            return with_construction(project, (each.place for each in self._selection.parts), value)
        return with_changed(project, [(each, changed(each)) for each in self._selection.parts])


def _soil_field(facade: Facade) -> list[str]:
    return ["soil"] if facade.faces_outside else []


def _show(card: ResultCard, answer: Callable[[], Answer | None]) -> None:
    """The page's own answer shows an error."""
    shown = None
    with suppress(InputError):
        shown = answer()
    card.show_answer(shown)
