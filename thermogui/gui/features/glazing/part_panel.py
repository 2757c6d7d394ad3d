"""The inspector of the selected pane or cavity."""

from functools import partial
from typing import Any

from PySide6.QtCore import QTimer

from thermogui.analysis.glazing.findings import VacuumEdge
from thermogui.base.errors import InputError, Place
from thermogui.base.language import tr
from thermogui.editing.glazing import (
    coated_side,
    parts_of,
    uncoated,
    with_coating_on,
    with_pane,
    with_product,
    with_vacuum,
)
from thermogui.editing.glazing_fields import set_gap_field, set_pane_field
from thermogui.gui.design.cards import Callout
from thermogui.gui.design.controls import button, column, fill_with, tooltip
from thermogui.gui.design.flow import Flow
from thermogui.gui.design.wrapping import TickBox
from thermogui.gui.features.glazing.parts import GlazingParts
from thermogui.gui.widgets.editor import Panel
from thermogui.gui.widgets.forms import Form
from thermogui.gui.widgets.inputs import ChoiceField, QuantityField
from thermogui.gui.widgets.library.loading import Loader
from thermogui.gui.widgets.rows import LabelledRow, section_heading
from thermogui.library import catalogue
from thermogui.library.entries import PaneEntry
from thermogui.model import edit
from thermogui.model.glazing.glazings import Gap, Pane
from thermogui.model.project import Project
from thermogui.model.schema.annotations import EMISSIVITY, Measure
from thermogui.physics.glazing.en673 import corrected_emissivity, normal_emissivity
from thermogui.presentation.glazing.words import face_number, gap_title, pane_title
from thermogui.presentation.notices import finding_text
from thermogui.units import quantities as q

_SHARE = Measure(q.NUMBER, least=0, most=1)
_FIGURES = ("solar", "light")


class PartPanel(Panel):
    def __init__(self, parts: GlazingParts) -> None:
        super().__init__(document := parts.document)
        self._parts = parts
        self._products: dict[str, PaneEntry] = {}
        self.part = self._choice(tr("Pane or cavity"), "part", lambda at: document.select([parts.place_of(at)]))
        self._product = self._choice(tr("From the library"), "product", self._take_product)
        self._coating = self._choice(tr("Coating"), "coating", self._set_coating)
        self.normals = [QuantityField(EMISSIVITY, partial(self._set_normal, face)) for face in (0, 1)]
        for field, title in zip(
            self.normals, (tr("Normal ε of the room face"), tr("Normal ε of the outer face")), strict=True
        ):
            field.setAccessibleName(title)
            field.setToolTip(tooltip(title + tr(", as on the data sheet: 0.89 uncoated, 0.01 to 0.2 for low-e.")))
            field.refused.connect(document.said)
        self._figures = {(name, at): self._figure_field(name, at) for name in _FIGURES for at in range(3)}
        self._vacuum = TickBox(tr("Vacuum"))
        self._vacuum.clicked.connect(self._set_vacuum)
        self._edge = Callout(finding_text(VacuumEdge()))
        self._of_pane = column(
            self._product,
            LabelledRow(tr("Coating"), self._coating),
            Flow(
                button(tr("Turn round"), "flip-horizontal", parts.turn),
                button(tr("Remove"), "delete-outline", self._remove),
            ),
            Form(document, partial(self._place, Pane), _pane_fields, setter=self._set_pane_field),
            LabelledRow(tr("Normal ε (data sheet)"), *self.normals),
            LabelledRow(
                tr("Sun: τ, ρ of the room face, ρ of the outer face"), *(self._figures["solar", at] for at in range(3))
            ),
            LabelledRow(
                tr("Light: τ, ρ of the room face, ρ of the outer face"),
                *(self._figures["light", at] for at in range(3)),
            ),
        )
        self._of_gap = column(
            self._vacuum, Form(document, partial(self._place, Gap), _gap_fields, setter=set_gap_field), self._edge
        )
        self._body = column(section_heading(tr("Pane or cavity")), self.part, self._of_pane, self._of_gap)
        fill_with(self, self._body)
        Loader(self._product, self._list_products).request()
        document.library_changed.connect(self._list_products)

    @property
    def _index(self) -> int:
        return self._parts.current // 2

    def refresh(self) -> None:
        glazing = self._parts.glazing
        self._body.setVisible(bool(glazing.panes))
        if not glazing.panes:
            return
        parts = parts_of(glazing)
        titles = [(at, (gap_title if at % 2 else pane_title)(glazing, at // 2)) for at in reversed(range(len(parts)))]
        self.part.show_choices(titles, self._parts.current)
        part = parts[self._parts.current]
        self._of_pane.setVisible(isinstance(part, Pane))
        self._of_gap.setVisible(isinstance(part, Gap))
        if isinstance(part, Pane):
            self._show_pane(part)
        else:
            self._vacuum.setChecked(part.vacuum is not None)
            self._edge.setVisible(part.vacuum is not None)

    def _show_pane(self, pane: Pane) -> None:
        products = [(key, entry.name) for key, entry in self._products.items()]
        own = next((key for key, name in products if name == pane.name), None)
        self._product.show_choices(
            [*([] if own else [(None, pane.name or tr("Take a pane from the library…"))]), *products], own
        )
        faces = [
            (side, tr("On face {face}", face=face_number(self._parts.glazing, self._index, side))) for side in (1, 0)
        ]
        plain = tr("On both faces") if coated_side(pane) is None and max(pane.emissivities) < 0.8 else tr("None")
        self._coating.show_choices([(None, plain), *faces], coated_side(pane))
        for field, emissivity in zip(self.normals, pane.emissivities, strict=True):
            field.show_value(normal_emissivity(emissivity))
        for (name, at), field in self._figures.items():
            figures = getattr(pane, f"{name}_figures")
            field.show_value(figures and round(figures[at], 3))

    def _choice(self, title: str, name: str, commit: Any) -> ChoiceField:
        field = ChoiceField(commit)
        field.setObjectName(name)
        field.setAccessibleName(title)
        return field

    def _figure_field(self, name: str, at: int) -> QuantityField:
        field = QuantityField(_SHARE, partial(self._set_figure, name, at), optional=True)
        what = (tr("Transmittance"), tr("Reflectance of the room face"), tr("Reflectance of the outer face"))[at]
        field.setObjectName(f"{name}.{at}")
        field.setAccessibleName(f"{tr('Sun') if name == 'solar' else tr('Light')}, {what}")
        field.setToolTip(tooltip(tr("{figure}, of this pane alone: from 0 to 1.", figure=field.accessibleName())))
        field.refused.connect(self.document.said)
        return field

    def _place(self, kind: type) -> Place | None:
        place = self._parts.place_of(self._parts.current)
        return place if isinstance(edit.get(self.document.project, place), kind) else None

    def _set_pane_field(self, project: Project, place: Place, value: Any) -> Project:
        changed = set_pane_field(project, place, value)
        if edit.get(changed, (*place[:2], "g")) != self._parts.glazing.g:
            # After the form has made the edit, which empties the status bar.
            QTimer.singleShot(0, self, self._parts.say_g_is_cleared)
        return changed

    def _list_products(self) -> None:
        self._products = catalogue.entries(PaneEntry)
        if self.isVisible():
            self.refresh()

    def _take_product(self, key: str | None) -> None:
        if key:
            self._parts.apply(
                tr("Change pane"), with_product(self._parts.glazing, self._index, self._products[key].record)
            )

    def _set_coating(self, side: int | None) -> None:
        glazing, index = self._parts.glazing, self._index
        own = None if coated_side(glazing.panes[index]) is None else index
        if side is not None:
            self._parts.apply(tr("Change coating"), with_coating_on(glazing, index, side, own))
        elif own is not None:
            self._parts.apply(tr("Change coating"), with_pane(glazing, index, uncoated(glazing.panes[index])))

    def _set_normal(self, face: int, normal: float) -> None:
        if place := self._place(Pane):
            changed = set_pane_field(
                self.document.project, (*place, "emissivities", face), corrected_emissivity(normal)
            )
            self.document.apply(tr("Change coating"), changed)

    def _set_figure(self, name: str, at: int, value: float | None) -> None:
        if not (place := self._place(Pane)):
            return
        figures = getattr(edit.get(self.document.project, place), f"{name}_figures")
        if value is None:
            typed = None
        elif figures:
            typed = (*figures[:at], value, *figures[at + 1 :])
        elif at:
            raise InputError(tr("Give the transmittance first."))
        else:
            # Until they are typed too, the faces reflect as plain glass does.
            typed = (value, *[round(min(0.08, 1 - value), 9)] * 2)
        self.document.apply(tr("Change pane"), set_pane_field(self.document.project, (*place, name), typed))

    def _set_vacuum(self, is_evacuated: bool) -> None:
        self._parts.apply(tr("Vacuum"), with_vacuum(self._parts.glazing, self._index, is_evacuated))

    def _remove(self) -> None:
        self.document.select([self._parts.place_of(self._parts.current)])
        self._parts.delete()


def _pane_fields(pane: Pane) -> list[str]:
    return ["thickness", *(["plies"] if pane.plies else []), "conductivity", "emissivities"]


def _gap_fields(gap: Gap) -> list[str]:
    pillars = ["vacuum.pillar_diameter", "vacuum.pitch", "vacuum.conductivity", "vacuum.pressure"]
    return ["thickness", *(pillars if gap.vacuum else ["gas.argon", "gas.krypton", "gas.xenon"])]
