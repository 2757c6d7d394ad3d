"""The fields of the façade, of the selected parts, or of a thermal bridge."""

from functools import partial
from typing import Any

from PySide6.QtWidgets import QVBoxLayout

from thermogui.base.errors import InputError, Place
from thermogui.base.language import local_name, tr
from thermogui.editing.facade_fields import set_bridge_field
from thermogui.gui.design.cards import ResultCard
from thermogui.gui.design.controls import button, column
from thermogui.gui.features.facades.commands import adding_commands
from thermogui.gui.features.facades.part_inspector import PartInspector
from thermogui.gui.features.facades.parts import Parts
from thermogui.gui.features.facades.plan_inspector import PlanInspector
from thermogui.gui.widgets.boundary import BoundaryForm
from thermogui.gui.widgets.canvas.tools import Tools
from thermogui.gui.widgets.canvas.underlay_panel import underlay_panel
from thermogui.gui.widgets.deferred import Deferred
from thermogui.gui.widgets.editor import Panel
from thermogui.gui.widgets.forms import Form
from thermogui.gui.widgets.inputs import ChoiceField
from thermogui.library.database import rows
from thermogui.model import edit
from thermogui.model.facades import arranging
from thermogui.model.facades.arranging import Sizes
from thermogui.model.facades.facade import Facade, FacadeBridge
from thermogui.model.project import Project
from thermogui.presentation.answer import Answer
from thermogui.presentation.facades.answers import selection_answer


class Inspector(Panel):
    def __init__(self, parts: Parts, tools: Tools) -> None:
        super().__init__(parts.document)
        self._parts, document = parts, parts.document
        self.card, self._bridges = ResultCard(), ChoiceField(self._select_bridge)
        self._bridges.setAccessibleName(tr("Thermal bridges"))
        sizes = Form(document, tuple, self._size_fields, setter=self._set_size, root=lambda: Sizes.of(parts.facade))
        self._picture = underlay_panel(document, tools, ["shown", "width", "x", "y"])
        self.plan = Deferred(partial(PlanInspector, parts))
        self._adding = [button(each.title, each.icon, each.run) for each in adding_commands(parts)]
        self._whole = column(
            Form(document, lambda: document.current, _naming_fields, tr("Façade")),
            sizes,
            Form(document, lambda: document.current, self._placing_fields),
            BoundaryForm(document, lambda: None if parts.facade.detached else document.current),
            Form(document, lambda: document.current, _soil_field),
            Form(document, self._sunlit, ["horizon", "reveal"], tr("Shade")),
            self.plan,
            self._bridges,
            *self._adding,
            self._picture,
        )
        self._part = Deferred(partial(PartInspector, parts))
        self.junction = ChoiceField(self._pick_junction)
        self.junction.setAccessibleName(tr("Usual junction"))
        self._bridge = column(
            Form(
                document,
                partial(self._selected, "bridges"),
                self._bridge_fields,
                tr("Thermal bridge"),
                setter=set_bridge_field,
            ),
            self.junction,
            button(tr("Delete bridge"), "delete-outline", parts.delete),
        )
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self.card, self._whole, self._part, self._bridge):
            layout.addWidget(widget)

    def follow_drag(self) -> None:
        """Show the figures. The sizes are on the drawing meanwhile, and the card keeps its height."""
        if (answer := self._answer(is_brief=True)) != self.card.answer:
            self.card.show_answer(answer)

    def refresh(self) -> None:
        self.card.show_answer(self._answer())
        part, bridge = self._selected("parts"), self._selected("bridges")
        self._whole.setVisible(not (part or bridge))
        facade = self._parts.facade
        self.plan.setVisible(facade.is_planned)
        for index, each in enumerate(self._adding):
            each.setVisible(not facade.detached and index >= facade.is_roof)
        self._picture.setVisible(facade.underlay is not None)
        self._part.setVisible(bool(part))
        self._bridge.setVisible(bool(bridge and not part))
        listed = [(key, each.name or key) for key, each in facade.bridges.items()]
        self._bridges.show_choices([(None, tr("Thermal bridges: {count}", count=len(listed))), *listed], None)
        self._bridges.setVisible(bool(listed))
        if bridge:
            self.junction.setVisible(not edit.get(self.document.project, bridge).is_point)
            junctions = [(each, f"{local_name(each)} ({each['set']})") for each in rows("thermal_bridges")]
            self.junction.show_choices([(None, tr("Take ψ from a usual junction…")), *junctions], None)

    def _selected(self, table: str) -> Place | None:
        return next((place for place in self.document.selection if place[2:3] == (table,)), None)

    def _answer(self, *, is_brief: bool = False) -> Answer | None:
        try:
            project = self.document.shown
            return selection_answer(project, self._parts.result(), self.document.selection, is_brief=is_brief)
        except InputError:
            return None

    def _bridge_fields(self, bridge: FacadeBridge) -> list[str]:
        source = ["detail"] if self.document.project.details else []
        if bridge.is_point:
            return ["name", *source, *([] if bridge.detail else ["chi"]), "count"]
        return [
            "name",
            *source,
            "dimensions" if bridge.detail else "psi",
            "full_width",
            *([] if bridge.full_width else ["edges"] if bridge.edges else ["edges", "length"]),
            *(["replaces"] if self._parts.facade.is_planned else []),
        ]

    def _placing_fields(self, facade: Facade) -> list[str]:
        return [] if facade.is_planned else ["azimuth", "tilt", *(["room"] if self.document.project.rooms else [])]

    def _sunlit(self) -> Place | None:
        """Shade counts only in a climate."""
        facade = self._parts.facade
        return self.document.current if self.document.project.climate and facade.faces_outside else None

    def _size_fields(self, sizes: Sizes) -> list[str]:
        if self._parts.facade.is_planned:
            return []
        return ["width", "height", *([] if arranging.gable_rise(self._parts.facade) is None else ["rise"])]

    def _set_size(self, project: Project, place: Place, value: float) -> Project:
        facade = self._parts.facade
        return edit.put(project, self.document.current, edit.put(Sizes.of(facade), place, value).given_to(facade))

    def _select_bridge(self, key: str | None) -> None:
        self.document.select([(*self.document.current, "bridges", key)] if key else [])

    def _pick_junction(self, junction: Any) -> None:
        if junction and (place := self._selected("bridges")):
            changed = edit.change(
                self.document.project, place, name=local_name(junction), psi=junction["psi_w_mk"], detail=None
            )
            self.document.apply(tr("Choose junction"), changed)


def _naming_fields(facade: Facade) -> list[str]:
    return ["name"] if facade.detached else ["name", "assembly"]


def _soil_field(facade: Facade) -> list[str]:
    return ["soil"] if facade.is_planned and facade.faces_outside and not facade.detached else []
