"""The fields of the façade, of the selected parts, or of a linear bridge."""

from functools import partial
from typing import Any

from PySide6.QtWidgets import QFormLayout, QVBoxLayout, QWidget

from thermogui.analysis.details import linked_psi
from thermogui.base.errors import InputError, Place
from thermogui.base.language import local_name, mark, tr
from thermogui.gui.canvas.tools import Tools
from thermogui.gui.editor import Panel
from thermogui.gui.facades import tracing
from thermogui.gui.facades.parts import Parts
from thermogui.gui.fields import ChoiceField, QuantityField
from thermogui.gui.forms import Form
from thermogui.gui.widgets import Label, button, column, row
from thermogui.library.database import rows
from thermogui.model import arranging, edit
from thermogui.model.facades import LinearBridge, Part
from thermogui.model.fields import SIZE, Measure
from thermogui.model.project import Project
from thermogui.units import quantities as q

PICTURE_TOOLS = ("scale", "picture")
_SPAN = Measure(q.LENGTH, least=0, most=1000)
_ALIGN = (
    (0, mark("Align left"), "left"),
    (2, mark("Align right"), "right"),
    (3, mark("Align tops"), "top"),
    (1, mark("Align sills"), "bottom"),
)


class Inspector(Panel):
    def __init__(self, parts: Parts, tools: Tools) -> None:
        super().__init__(parts.document)
        self._parts, document = parts, parts.document
        self._repeat = {"copies": 1.0, "gap": 1.0}
        self.fields: dict[str, QuantityField] = {}
        sizes = self._numbers(
            self._set_size, width=(tr("Width"), SIZE), height=(tr("Height"), SIZE), rise=(tr("Gable rise"), _SPAN)
        )
        self._picture = column(
            Form(document, lambda: (*document.current, "underlay"), ["shown", "width", "x", "y"], tr("Picture behind")),
            row(*(tools.buttons[key] for key in PICTURE_TOOLS), None),
            row(
                button(tr("Turn"), "rotate-right", partial(tracing.turn, document)),
                button(tr("Remove"), "delete-outline", partial(tracing.remove, document)),
                None,
            ),
        )
        self._whole = column(
            Form(document, lambda: document.current, ["name", "assembly"], tr("Façade")),
            sizes,
            Form(
                document,
                lambda: document.current,
                lambda _: ["azimuth", "tilt", *(["room"] if document.project.rooms else [])],
            ),
            button(tr("Add a linear bridge"), "plus", self._add_bridge),
            self._picture,
        )
        aligning = [
            button(
                tr(title),
                f"format-{'vertical' if edge % 2 else 'horizontal'}-align-{side}",
                partial(parts.align, edge),
                text=False,
            )
            for edge, title, side in _ALIGN
        ]
        self._part = column(
            Form(document, partial(self._selected, "parts"), self._part_fields, tr("Part"), setter=self._set_on_all),
            self._numbers(
                self._set_repeat,
                copies=(tr("Copies"), Measure(q.COUNT, least=1, most=500)),
                gap=(tr("Gap between"), _SPAN),
            ),
            row(
                button(
                    tr("Repeat in a row"),
                    "view-column-outline",
                    lambda: parts.repeat(round(self._repeat["copies"]), self._repeat["gap"]),
                ),
                *aligning,
            ),
        )
        self.junction = ChoiceField(self._pick_junction)
        self.junction.setAccessibleName(tr("Usual junction"))
        self._bridge = column(
            Form(
                document,
                partial(self._selected, "bridges"),
                self._bridge_fields,
                tr("Linear bridge"),
                setter=_set_bridge_field,
            ),
            self.junction,
            button(tr("Delete bridge"), "delete-outline", parts.delete),
        )
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self._whole, self._part, self._bridge):
            layout.addWidget(widget)

    def refresh(self) -> None:
        part, bridge = self._selected("parts"), self._selected("bridges")
        self._whole.setVisible(not (part or bridge))
        self._picture.setVisible(self._parts.facade.underlay is not None)
        self._part.setVisible(bool(part))
        self._bridge.setVisible(bool(bridge and not part))
        for name, value in (self._sizes() | self._repeat).items():
            self.fields[name].show_value(value)
        self.fields["rise"].setEnabled(arranging.gable_rise(self._parts.facade) is not None)
        if bridge:
            junctions = [(each, f"{local_name(each)} ({each['set']})") for each in rows("thermal_bridges")]
            self.junction.show_choices([(None, tr("Take ψ from a usual junction…")), *junctions], None)

    def _numbers(self, commit: Any, **fields: tuple[str, Measure]) -> QWidget:
        holder = QWidget()
        layout = QFormLayout(holder)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setVerticalSpacing(4)
        for name, (title, measure) in fields.items():
            field = self.fields[name] = QuantityField(measure, partial(commit, name))
            field.setObjectName(name)
            field.setAccessibleName(title)
            field.refused.connect(self.document.said)
            caption = Label(title)
            caption.setFixedWidth(self.fontMetrics().horizontalAdvance("x") * 15)
            layout.addRow(caption, field)
        return holder

    def _selected(self, table: str) -> Place | None:
        return next((place for place in self.document.selection if place[2:3] == (table,)), None)

    def _part_fields(self, part: Part) -> list[str]:
        size = [] if part.outline else ["width", "height", "y"]
        if len(self._parts.selected) > 1:
            return ["kind", "construction", *size]
        return ["name", "kind", "construction", *size, *(["x"] if size else [])]

    def _bridge_fields(self, bridge: LinearBridge) -> list[str]:
        source = ["detail"] if self.document.project.details else []
        return ["name", *source, "dimensions" if bridge.detail else "psi", "length"]

    def _set_on_all(self, project: Project, place: Place, value: Any) -> Project:
        changed = {key: part.replace(**{str(place[-1]): value}) for key, part in self._parts.selected.items()}
        return edit.put(project, place[:2], arranging.with_parts(self._parts.facade, changed))

    def _sizes(self) -> dict[str, float]:
        left, bottom, right, top = arranging.extent([self._parts.facade])
        rise = arranging.gable_rise(self._parts.facade) or 0
        return {"width": right - left, "height": round(top - bottom - rise, 9), "rise": rise}

    def _set_size(self, name: str, value: float) -> None:
        facade, sizes = self._parts.facade, self._sizes() | {name: value}
        if arranging.gable_rise(facade) is None:
            left, bottom, _, _ = arranging.extent([facade])
            facade = arranging.fitted_to(facade, (left, bottom, left + sizes["width"], bottom + sizes["height"]))
        else:
            facade = arranging.reshaped(facade, *sizes.values())
        self.document.apply(tr("Change outline"), edit.put(self.document.project, self.document.current, facade))

    def _set_repeat(self, name: str, value: float) -> None:
        self._repeat[name] = value
        self.refresh()

    def _add_bridge(self) -> None:
        place, fields = (
            (*self.document.current, "bridges"),
            {"name": tr("Junction"), "psi": 0.1, "length": self._sizes()["width"]},
        )
        project, key = edit.add(self.document.project, place, "bridge", fields)
        self.document.apply(tr("Add a linear bridge"), project, select=[(*place, key)])

    def _pick_junction(self, junction: Any) -> None:
        if junction and (place := self._selected("bridges")):
            changed = edit.change(
                self.document.project, place, name=local_name(junction), psi=junction["psi_w_mk"], detail=None
            )
            self.document.apply(tr("Choose junction"), changed)


def _set_bridge_field(project: Project, place: Place, value: Any) -> Project:
    if place[-1] != "detail":
        return edit.put(project, place, value)
    try:
        psi = None if value else round(linked_psi(project, edit.get(project, place[:-1])), 4)
    except InputError:
        psi = 0
    return edit.change(project, place[:-1], detail=value, psi=psi)
