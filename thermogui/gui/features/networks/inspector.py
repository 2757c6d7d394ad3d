"""The forms of the selected node or link, and of the network itself."""

from functools import partial
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtGui import QKeyEvent

from thermogui.base.errors import Place
from thermogui.base.language import mark, tr
from thermogui.editing.network_fields import set_network_field, with_link_kind, with_node_kind
from thermogui.gui.design.controls import fill_with
from thermogui.gui.features.networks.canvas import ENTER
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editor import Panel
from thermogui.gui.widgets.forms import Form
from thermogui.gui.widgets.inputs import ChoiceField, TextField, read_typed
from thermogui.gui.widgets.refusal import Refusal
from thermogui.gui.widgets.rows import LabelledRow, section_heading
from thermogui.model import edit
from thermogui.model.networks import LINK_KEYS, TIME, Link, LinkKind, Node
from thermogui.units.display import editable

_KINDS: dict[LinkKind, str] = {
    "resistance": mark("Resistance"),
    "slab": mark("Slab"),
    "cylinder": mark("Cylinder"),
    "sphere": mark("Sphere"),
    "film": mark("Film"),
    "radiation": mark("Radiation"),
    "construction": mark("Construction"),
}
_NODE_KINDS = {"free": mark("Free node"), "fixed": mark("Fixed temperature"), "heater": mark("Heater or cooler")}
_MAIN_FIELDS = ("resistance", "temperature", "power", "thickness", "area")


class _TimesField(TextField):
    def spell(self, value: Any) -> str:
        self.setPlaceholderText("30 min; 2 h; 1 d")
        return "; ".join(editable(time, TIME.quantity) for time in value)

    def read(self, text: str) -> list[float]:
        return [read_typed(part, TIME) for part in text.split(";") if part.strip()]


def _names(record: Node | Link) -> list[str]:
    if isinstance(record, Link):
        first, *rest = LINK_KEYS[record.kind]
        return ["name", first, *(["conductivity"] if first == "material" else []), *rest]
    if record.temperature is not None:
        return ["name", "temperature"]
    return ["name", "power", "capacity", *(["initial"] if record.capacity else []), "target"]


class NetworkInspector(Panel):
    value_taken = Signal()
    """Enter has ended what `ask_for_value` began."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._form, self._asked = Form(document, self._selected, _names, setter=set_network_field), object()
        self._kind = ChoiceField(self._change_kind)
        self._ends = [ChoiceField(partial(self._change_end, index)) for index in (0, 1)]
        self._times = _TimesField(self._change_times)
        self._problem, self._rows = Refusal(document), list[LabelledRow]()
        rows = zip(("kind", "from", "to", "times"), (tr("Kind"), tr("From"), tr("To"), tr("Times")), strict=True)
        fields: list[ChoiceField | TextField] = [self._kind, *self._ends, self._times]
        for (name, label), field in zip(rows, fields, strict=True):
            field.setObjectName(name)
            field.setAccessibleName(label)
            self._problem.watch(field)
            self._rows.append(LabelledRow(label, field))
        self._heading = section_heading("")
        whole = Form(document, lambda: None if self._selected() else document.current, ["name"])
        fill_with(self, self._heading, whole, *self._rows, self._form, self._problem)

    def refresh(self) -> None:
        place, project = self._selected(), self.document.project
        if (network := project.networks.get(str(self.document.current[-1]))) is None:
            return
        record = edit.get(project, place) if place else None
        is_link = isinstance(record, Link)
        self._heading.say(tr("Link") if is_link else tr("Node") if place else tr("Network"))
        for row, is_shown in zip(self._rows, (place is not None, is_link, is_link, place is None), strict=True):
            row.setVisible(is_shown)
        self._times.show_value(network.times)
        if isinstance(record, Node):
            kind = "fixed" if record.temperature is not None else "heater" if record.power else "free"
            self._kind.show_choices([(each, tr(label)) for each, label in _NODE_KINDS.items()], kind)
        elif isinstance(record, Link):
            self._kind.show_choices([(kind, tr(label)) for kind, label in _KINDS.items()], record.kind)
            for field, end in zip(self._ends, record.between, strict=True):
                field.show_choices([(key, network.node_name(key)) for key in network.nodes], end)

    def ask_for_value(self) -> None:
        """Put the focus on the main figure of the selection, so that typing replaces it."""
        if name := next((name for name in _MAIN_FIELDS if name in self._form.fields), None):
            field = self._asked = self._form.fields[name]
            field.setFocus()
            field.selectAll()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        field = self.window().focusWidget()
        if event.key() in ENTER and field is self._asked and isinstance(field, TextField) and not field.problem:
            self._asked = None
            self.value_taken.emit()
        else:
            super().keyPressEvent(event)

    def _selected(self) -> Place | None:
        return next((place for place in self.document.selection[-1:] if place[:1] == ("networks",) and place[3:]), None)

    def _change_times(self, times: list[float]) -> None:
        self.document.apply(tr("Change times"), edit.change(self.document.project, self.document.current, times=times))

    def _change_end(self, index: int, node: str) -> None:
        if place := self._selected():
            self.document.apply(tr("Change link"), edit.put(self.document.project, (*place, "between", index), node))

    def _change_kind(self, kind: Any) -> None:
        if (place := self._selected()) and place[2] == "nodes":
            self.document.apply(tr("Change node"), with_node_kind(self.document.project, place, kind))
        elif place:
            self.document.apply(tr("Change link"), with_link_kind(self.document.project, place, kind))
