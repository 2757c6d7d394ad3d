"""The façade editor: tools over the canvas, and the linked results under it."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from thermogui.analysis.facades.losses import FacadeResult
from thermogui.base.errors import InputError
from thermogui.base.language import mark, tr
from thermogui.editing.facade_fields import with_construction
from thermogui.gui.design.controls import button, column, row, tell
from thermogui.gui.features.facades.canvas import FacadeCanvas
from thermogui.gui.features.facades.commands import facade_commands, part_commands
from thermogui.gui.features.facades.inspector import Inspector
from thermogui.gui.features.facades.parts import Parts
from thermogui.gui.features.facades.results import Losses, Network, Results
from thermogui.gui.features.facades.shape_buttons import ShapeButtons
from thermogui.gui.session.document import Document
from thermogui.gui.session.refining import allowing_drafts
from thermogui.gui.widgets.canvas import tracing
from thermogui.gui.widgets.canvas.tools import Tools, toggle
from thermogui.gui.widgets.editor import ContextCommand, EditAction, Editor
from thermogui.gui.widgets.picture_view import ask_to_save
from thermogui.library.copying import bring_construction
from thermogui.library.entries import ConstructionEntry, Entry
from thermogui.model import edit
from thermogui.model.facades.arranging import gable_rise
from thermogui.model.facades.facade import Facade
from thermogui.model.project import Project
from thermogui.presentation.answer import Answer
from thermogui.presentation.blocks import Block
from thermogui.presentation.drawing.scales import TIGHT
from thermogui.presentation.facades.answers import facade_answer
from thermogui.presentation.facades.pages import elevation_diagram, share_diagram, temperature_diagrams, working_blocks
from thermogui.presentation.facades.words import KINDS, kind_name
from thermogui.presentation.tables import Note

_DRAW_HINT = mark("Click or drag on the wall, or press Enter. Type a size, such as 1.2 x 1.4, at any time.")
_TOOLS = {
    "select": (
        mark("Select"),
        "cursor-default-outline",
        mark("Shift adds; arrows nudge; a double click opens the construction."),
    ),
    "window": (mark("Window"), "window-closed-variant", _DRAW_HINT),
    "door": (mark("Door"), "door", _DRAW_HINT),
    "wall": (mark("Zone"), "texture-box", _DRAW_HINT),
    "outline": (
        mark("Outline"),
        "vector-polyline-edit",
        mark("Click each corner of the façade, then the first again."),
    ),
    "scale": (
        mark("Scale by two points"),
        "ruler",
        mark("Click two points of the picture whose distance you know, best the two lower corners of the façade."),
    ),
    "picture": (mark("Move"), "cursor-move", mark("Drag the picture.")),
}


class FacadeEditor(Editor):
    library = ConstructionEntry

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.parts = Parts(document)
        self.canvas = FacadeCanvas(self.parts)
        self.tools, self._heat = Tools(self.canvas, _TOOLS), toggle(tr("Heat"), "fire", self._set_heat)
        self.inspector = self._inspector = Inspector(self.parts, self.tools)
        self.shapes = ShapeButtons(self.canvas.draw_in)
        self._gable = toggle(tr("Gable"), "home-roof", self._toggle_gable)
        self._views = [
            (tr("Losses"), Losses(document, self.parts.result)),
            (tr("Shares"), Results(document, lambda: [share_diagram(document.shown, self.parts.result())])),
            (tr("Network"), Network(document, self.parts.result)),
            (tr("Temperatures"), Results(document, partial(self._of_selected, temperature_diagrams))),
            (tr("Working"), Results(document, partial(self._of_selected, working_blocks))),
        ]
        self.canvas.dropped.connect(self.receive)
        self.canvas.tool_changed.connect(self._show_tool)
        self.parts.preview.moved.connect(self._follow_drag)
        self._bar = self._toolbar()
        self.arrange(column(self._bar, self.canvas), self._views, share=0.64)
        self.setFocusProxy(self.canvas)

    def refresh(self) -> None:
        facade = self.parts.facade
        if self.canvas.tool not in (offered := _tools_for(facade)):
            self.canvas.tool_finished.emit()
        for key in (*KINDS, "outline"):
            self.tools.buttons[key].setVisible(key in offered)
        self._gable.setVisible(not facade.is_planned)
        self._bar.setVisible(not facade.detached)
        self.tabs.setVisible(not facade.detached)
        if (title := kind_name(facade, "window")) != (tool := self.tools.buttons["window"]).accessibleName():
            tool.setText(title)
            tool.setAccessibleName(title)
        self.canvas.refresh()
        self._show_tool()

    def answer(self) -> Answer:
        return facade_answer(self.parts.result())

    def can(self, action: EditAction) -> bool:
        return self.parts.can(action)

    def context_commands(self) -> list[ContextCommand]:
        chosen = list(self.parts.selected)
        snap = ContextCommand(tr("Snap"), "magnet", self.tools.snap.click, checked=self.canvas.snapping)
        opening = partial(self.canvas.open_construction, chosen[0] if chosen else None)
        open_type = ContextCommand(tr("Open its construction"), "open-in-new", opening, len(chosen) < 2)
        if chosen:
            return [*part_commands(self.parts), open_type, snap]
        if self.parts.bridges:
            return []
        return [
            *facade_commands(self.parts),
            open_type,
            snap,
            ContextCommand(tr("Fit"), "fit-to-screen-outline", self.canvas.fit),
            ContextCommand(tr("Save as PNG or SVG…"), "image-outline", self._save_picture),
        ]

    def receive(self, entry: Entry[Any]) -> None:
        if not isinstance(entry, ConstructionEntry):
            return

        def make(project: Project) -> Project:
            project, key = bring_construction(project, entry)
            return with_construction(project, self.parts.places(self.parts.selected) or [self.place], key)

        self.document.attempt(tr("Use {name}", name=entry.name), make)

    def perform(self, action: EditAction) -> None:
        getattr(self.parts, action)()

    def trace(self) -> None:
        try:
            if tracing.put_behind(self.document, self.parts.facade.bounds):
                self._heat.setChecked(False)
                self._set_heat()
                self.canvas.fit()
                self.tools.use("scale")
        except InputError as error:
            tell(tr("Trace a picture"), error.reason)

    def _toolbar(self) -> QWidget:
        """The shapes of the next part take the place of the tools for the façade itself."""
        buttons = self.tools.buttons
        for each in (buttons["select"], buttons["outline"]):
            each.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonIconOnly)
        trace = button(tr("Trace a picture…"), "image-plus-outline", self.trace, text=False)
        self._facade_tools = row(self._gable, buttons["outline"], trace)
        drawing = (buttons[key] for key in ("select", *KINDS))
        view = self._heat, self.tools.snap, self.tools.fit
        return row(*drawing, self._facade_tools, self.shapes, None, *view, margin=TIGHT)

    def _show_tool(self) -> None:
        drawing = self.canvas.draws_parts
        (self._facade_tools if drawing else self.shapes).hide()
        (self.shapes if drawing else self._facade_tools).show()
        self.shapes.show_shapes([self.canvas.shape])
        # A tool also ends when the project gives way to one without this façade.
        if self.isVisible() and isinstance(facade := edit.get(self.document.project, self.place), Facade):
            self._gable.setEnabled((rise := gable_rise(facade)) is not None)
            self._gable.setChecked(bool(rise))

    def _toggle_gable(self) -> None:
        self.parts.toggle_gable()
        self._show_tool()

    def _follow_drag(self) -> None:
        with allowing_drafts(self.document), suppress(InputError):
            part_answer = self._inspector.card.answer
            self._inspector.follow_drag()
            result = self.parts.result()
            # Most moves change no figure.
            if (answer := self.answer()) != self.card.answer or self._inspector.card.answer != part_answer:
                self.card.show_answer(answer)
                for _, view in self._views:
                    if view.isVisible():
                        view.follow_drag(result)
                self.document.dragged.emit()

    def _save_picture(self) -> None:
        ask_to_save(elevation_diagram(self.document.shown, self.parts.result(), heat=self.canvas.heat), 900, 560)

    def _set_heat(self) -> None:
        self.canvas.heat = self._heat.isChecked()
        self.canvas.refresh()

    def _of_selected(self, make: Callable[[Project, FacadeResult, str | None], Sequence[Block]]) -> Sequence[Block]:
        result = self.parts.result()
        blocks = make(
            self.document.shown, result, next((key for key in self.parts.selected if key in result.parts), None)
        )
        return blocks or [Note(tr("None of it is on the wall, so no heat passes."))]


def _tools_for(facade: Facade) -> set[str]:
    if facade.detached:
        return {"select"}
    return set(_TOOLS) - ({"outline"} if facade.is_planned else set()) - ({"door"} if facade.is_roof else set())
