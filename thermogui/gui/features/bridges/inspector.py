"""The fields of the selected block, air or probe, or else of the detail."""

from collections.abc import Iterable
from functools import partial

from PySide6.QtWidgets import QVBoxLayout

from thermogui.base.errors import Place
from thermogui.base.language import tr
from thermogui.editing.bridges.changes import Item, put_following
from thermogui.editing.bridges.fields import set_item_field
from thermogui.gui.design.controls import button, column, tooltip
from thermogui.gui.features.bridges.canvas import DetailCanvas
from thermogui.gui.features.bridges.commands import selection_commands
from thermogui.gui.features.bridges.flank_panel import FlankPanel
from thermogui.gui.features.bridges.frame_panel import FramePanel
from thermogui.gui.features.bridges.template_form import TemplateForm, UseButtons
from thermogui.gui.widgets.command_buttons import CommandButtons
from thermogui.gui.widgets.editor import ContextCommand, Editor, Panel
from thermogui.gui.widgets.forms import Form
from thermogui.model.bridges.details import Block, Detail, Environment, Probe


class Inspector(Panel):
    def __init__(self, page: Editor, canvas: DetailCanvas) -> None:
        super().__init__(document := canvas.document)
        self._boxes = boxes = canvas.boxes
        self._unlink = button(tr("Edit the blocks"), "link-variant-off", boxes.unlink, kind="outlined")
        self._unlink.setToolTip(
            tooltip(tr("The template becomes plain blocks, which no longer follow the assemblies."))
        )
        self._flanks = FlankPanel(page, canvas)
        self._whole = column(
            Form(document, lambda: document.current, _detail_fields, tr("Detail")),
            FramePanel(document),
            TemplateForm(document),
            UseButtons(document),
            self._unlink,
            self._flanks,
        )
        vertex = Form(
            document, lambda: boxes.vertex and boxes.vertex[0], ["x", "y", "arc"], tr("Vertex"), setter=put_following
        )
        self._item = column(
            button(tr("The whole detail"), "arrow-left", lambda: document.select(())),
            vertex,
            *(
                Form(document, partial(self._first_of, table), _item_fields, title, setter=set_item_field)
                for table, title in (("blocks", tr("Block")), ("environments", tr("Air")), ("probes", tr("Probe")))
            ),
            Form(document, lambda: next(iter(boxes.selected), None), self._frame_fields),
            Form(document, lambda: document.current if self._asks_for_flow() else None, ["heat_flow"]),
            CommandButtons(document, self._commands),
        )
        self._canvas = canvas
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._whole)
        layout.addWidget(self._item)

    def refresh(self) -> None:
        place, detail = next(iter(self._boxes.selected), None), self._boxes.detail
        self._whole.setVisible(place is None)
        self._item.setVisible(place is not None)
        self._unlink.setVisible(detail.template is not None)
        self._flanks.setVisible(not detail.frame)

    def _first_of(self, table: str) -> Place | None:
        place = next(iter(self._boxes.selected), None)
        return place if place and place[2] == table else None

    def _frame_fields(self, item: Item) -> list[str]:
        return ["infill"] if self._boxes.detail.frame and isinstance(item, Block) else []

    def _asks_for_flow(self) -> bool:
        return not self._boxes.detail.frame and _has_cavity(self._boxes.selected.values())

    def _commands(self) -> list[ContextCommand]:
        delete = ContextCommand(tr("Delete"), "delete-outline", self._boxes.delete_items)
        return [*selection_commands(self._canvas), delete]


def _detail_fields(detail: Detail) -> list[str]:
    if detail.frame:
        return ["name"]
    flow = ["heat_flow", "heat_flow_turn"] if _has_cavity(detail.blocks) else []
    return ["name", *([] if detail.template else ["upright"]), *flow]


def _has_cavity(items: Iterable[object]) -> bool:
    return any(isinstance(each, Block) and each.cavity for each in items)


def _item_fields(item: Item) -> list[str]:
    if isinstance(item, Probe):
        return ["at"]
    corners = ["start", "end"] if item.is_box else []
    if isinstance(item, Environment):
        return [*([] if item.is_box else ["name"]), "key", "side", "temperature", "film", *corners]
    return ["name", "material", "conductivity", *(["cavity"] if item.dimensions == 2 else []), *corners, "glazed"]
