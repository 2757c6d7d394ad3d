"""The flanking elements that the user has pointed at or typed."""

from contextlib import suppress
from functools import partial

from PySide6.QtWidgets import QMenu

from thermogui.analysis.bridges.details import DetailResult, detail_result
from thermogui.base.errors import InputError, Place
from thermogui.base.language import tr
from thermogui.editing.bridges.flanks import own_flanks, with_references_shown
from thermogui.gui.design.controls import Label, button, column, fill_with, tooltip
from thermogui.gui.design.menu_button import menu_button
from thermogui.gui.features.bridges.canvas import DetailCanvas
from thermogui.gui.session.document import Document
from thermogui.gui.session.refining import allowing_drafts
from thermogui.gui.widgets.editor import Editor, Panel
from thermogui.gui.widgets.forms import Form
from thermogui.gui.widgets.item_box import ItemBox
from thermogui.model import edit
from thermogui.model.bridges.details import Detail
from thermogui.presentation.drawing.scales import SMALL
from thermogui.units import quantities as q
from thermogui.units.display import show


class FlankPanel(Panel):
    def __init__(self, page: Editor, canvas: DetailCanvas) -> None:
        super().__init__(page.document)
        self._page, self._canvas, self._list, self._boxes = page, canvas, column(), list[ItemBox]()
        edits = menu_button(tr("Flanking elements"), "ruler", self._list_edits, kind="outlined")
        edits.setToolTip(tooltip(tr("They are read from the model's cuts, unless you give your own.")))
        fill_with(self, edits, self._list)

    def refresh(self) -> None:
        count = len(self._canvas.boxes.detail.flanks)
        for index in range(len(self._boxes), count):
            remove = button(tr("Delete"), "close", partial(self._remove, index), text=False)
            title, place = tr("Element {number}", number=index + 1), partial(_place, self.document, index)
            self._boxes.append(ItemBox(self._page, place, title, _FlankFields(self.document, index), remove))
            if layout := self._list.layout():
                layout.addWidget(self._boxes[-1])
        for index, box in enumerate(self._boxes):
            box.setVisible(index < count)

    def _list_edits(self, menu: QMenu) -> None:
        own, is_flat = self._canvas.boxes.detail.flanks, self._canvas.boxes.detail.dimensions == 2
        if is_flat:
            menu.addAction(tr("Point at them in the drawing"), partial(self._canvas.tool_wanted.emit, "flanks"))
        if not own:
            menu.addAction(tr("Give your own"), self._take_over)
            return
        menu.addAction(tr("Add an element"), partial(self._set, [*own, {}]))
        if not is_flat:
            menu.addAction(tr("Add a linear bridge"), partial(self._set, [*own, {"length": 1}]))
        menu.addAction(tr("Read them from the model"), partial(self._set, ()))

    def _take_over(self) -> None:
        result = _result(self.document)
        self._set((own_flanks(result) if result else []) or [{}])

    def _remove(self, index: int) -> None:
        place = _place(self.document, index)
        self.document.attempt(tr("Delete"), lambda project: edit.remove(project, place), select=())

    def _set(self, flanks: object) -> None:
        place = (*self.document.current, "flanks")
        self.document.attempt(tr("Flanking elements"), lambda project: edit.put(project, place, flanks))


class _FlankFields(Panel):
    """Of one that is pointed at, the figures in force stand over fields that may replace them."""

    def __init__(self, document: Document, index: int) -> None:
        super().__init__(document)
        self._index, self._in_force = index, Label(size=SMALL, muted=True)
        self._show = button(tr("Type the reference points"), "ruler", self._show_references)
        self._reset = button(tr("Lengths as proposed"), "restore", self._propose)
        fill_with(self, self._in_force, Form(document, lambda: document.current, self._names), self._show, self._reset)

    def refresh(self) -> None:
        if (flank := edit.get(self.document.project, _place(self.document, self._index))) is None:
            return
        result = _result(self.document) if flank.at else None
        read = result.flanks[self._index] if result and result.coupling and result.flanks[self._index].u else None
        if read:
            lengths = {name: show(getattr(read, name), q.LENGTH) for name in ("inner", "outer")}
            self._in_force.say(
                tr("U {u}, over {inner} inside and {outer} outside.", u=show(read.u, q.U_VALUE), **lengths)
            )
        self._in_force.setVisible(read is not None)
        self._show.setVisible(read is not None and not (flank.inner_to and flank.outer_to))
        self._reset.setVisible(bool(flank.at and flank.given - {"at", "u"}))

    def _names(self, detail: Detail) -> list[str]:
        if self._index >= len(detail.flanks):
            return []
        flank = detail.flanks[self._index]
        idle = {
            "at",
            *(
                face if getattr(flank, f"{face}_to") and face not in flank.given else f"{face}_to"
                for face in ("inner", "outer")
            ),
        }
        return [f"flanks.{self._index}.{name}" for name in flank.fields_in(detail.dimensions) if name not in idle]

    def _show_references(self) -> None:
        if result := _result(self.document):
            place, flank = _place(self.document, self._index), with_references_shown(result, self._index)
            self.document.attempt(tr("Flanking elements"), lambda project: edit.put(project, place, flank))

    def _propose(self) -> None:
        place, cleared = _place(self.document, self._index), dict.fromkeys(("inner", "outer", "inner_to", "outer_to"))
        self.document.attempt(tr("Flanking elements"), lambda project: edit.change(project, place, **cleared))


def _place(document: Document, index: int) -> Place:
    return (*document.current, "flanks", index)


def _result(document: Document) -> DetailResult | None:
    with suppress(InputError), allowing_drafts(document):
        return detail_result(document.project, str(document.current[1]))
    return None
