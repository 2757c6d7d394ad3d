"""The tab of the layer editor that finds the thickness for a target, and applies it."""

from PySide6.QtWidgets import QFormLayout, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from thermogui.analysis.variants.sizing import SizingResult, sizable_layers, solve_thickness, with_thickness
from thermogui.base.errors import InputError
from thermogui.base.language import tr
from thermogui.gui.design.controls import Label, tooltip
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.block_view import BlockView
from thermogui.gui.widgets.editor import Panel
from thermogui.gui.widgets.inputs import ChoiceField, QuantityField
from thermogui.model.schema.annotations import TEMPERATURE, About, Measure
from thermogui.model.schema.record import annotation
from thermogui.model.variants.sizing import TARGETS, ThicknessSizing
from thermogui.presentation.blocks import Block
from thermogui.presentation.drawing.scales import GAP, TIGHT
from thermogui.presentation.notices import notice_text
from thermogui.presentation.tables import Note
from thermogui.presentation.variants.pages import thickness_chart
from thermogui.units import quantities as q
from thermogui.units.display import show

_USUAL_TARGETS = (0.2, 100.0, 0.5, 19.0)


class SizingPanel(Panel):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._assembly = ""
        self._layer: int | None = None
        self._offered: dict[int, str] = {}
        self._followed: object = None
        self._target = TARGETS[0]
        self._values = dict(zip(TARGETS, _USUAL_TARGETS, strict=True))
        self._sizing: ThicknessSizing | None = None
        self.result: SizingResult | None = None
        self.layer = ChoiceField(self._choose_layer)
        self.target = ChoiceField(self._choose_target)
        self.value = QuantityField(TEMPERATURE, self._set_value)
        self.answer = Label()
        self.apply = QPushButton(tr("Apply"))
        self.chart = BlockView(document, self._chart)
        self.value.refused.connect(self._refuse)
        self.apply.clicked.connect(self._apply)
        controls = QWidget()
        controls.setFixedWidth(260)
        form = QFormLayout(controls)
        form.setContentsMargins(GAP, GAP, 0, 0)
        form.setVerticalSpacing(TIGHT)
        for label, field in ((tr("Layer"), self.layer), (tr("Target"), self.target), (tr("Value"), self.value)):
            field.setAccessibleName(label)
            form.addRow(label, field)
        form.addRow(self.apply)
        results = QWidget()
        lines = QVBoxLayout(results)
        lines.setContentsMargins(GAP, GAP, GAP, 0)
        lines.addWidget(self.answer)
        lines.addWidget(self.chart, 1)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(controls)
        layout.addWidget(results, 1)

    def show_assembly(self, key: str) -> None:
        if key != self._assembly:
            self._assembly, self._layer = key, None
            self._follow()

    def refresh(self) -> None:
        project, key = self.document.project, self._assembly
        layers = sizable_layers(project, key) if key in project.assemblies else {}
        self._pick_layer(layers)
        about = {name: annotation(ThicknessSizing, name, About) or About(name) for name in TARGETS}
        self.layer.show_choices(list(layers.items()), self._layer)
        self.target.show_choices([(name, tr(each.label)) for name, each in about.items()], self._target)
        self.value.measure = annotation(ThicknessSizing, self._target, Measure) or TEMPERATURE
        self.value.setToolTip(tooltip(about[self._target].hint(self.value.measure.quantity)))
        self.value.show_value(self._values[self._target])
        self._solve()
        self.chart.refresh()

    def _pick_layer(self, layers: dict[int, str]) -> None:
        """A newly selected layer; to begin with, the insulation that resists most."""
        project, stack = self.document.project, ("assemblies", self._assembly, "layers")
        selected = next((place[3] for place in self.document.selection if place[:3] == stack and place[3:]), None)
        if self._layer is not None and (name := self._offered.get(self._layer)) != layers.get(self._layer):
            # The layers have moved, and the choice goes with its own.
            self._layer = next((index for index, each in layers.items() if each == name), None)
        self._offered = layers
        if selected != self._followed and selected in layers:
            self._layer = int(selected)
        self._followed = selected
        if self._layer not in layers:

            def merit(index: int) -> tuple[bool, float]:
                layer = project.assemblies[self._assembly].layers[index]
                material = project.materials[layer.material or ""]
                return material.family.startswith("insulation"), (layer.thickness or 0) / (material.conductivity or 1)

            self._layer = max(layers, key=merit, default=None)

    def _solve(self) -> None:
        self.result = self._sizing = None
        if self._layer is not None:
            goal = {self._target: self._values[self._target]}
            self._sizing = ThicknessSizing.new(kind="thickness", assembly=self._assembly, layer=self._layer, **goal)
        try:
            self.result = solve_thickness(self.document.project, self._sizing) if self._sizing else None
        except InputError as error:
            self.answer.say(error.reason, "doubt")
        else:
            self._say_result()
        if self.value.problem:
            self.answer.say(self.value.problem, "bad")
        self.apply.setEnabled(self.result is not None and not self.value.problem)
        thickness = self.result and show(self.result.rounded_thickness, q.THICKNESS)
        self.apply.setText(tr("Apply {thickness}", thickness=thickness) if thickness else tr("Apply"))

    def _say_result(self) -> None:
        if self.result is None:
            self.answer.say("")
        elif self.result.warnings:
            self.answer.say(notice_text(self.result.warnings[0]), "doubt")
        else:
            sized = self.result.sized
            text = tr(
                "U {u}, inner surface {temperature}",
                u=show(sized.u, q.U_VALUE),
                temperature=show(sized.surface_temperature, q.TEMPERATURE),
            )
            self.answer.say(text if sized.loss is None else f"{text}, {show(sized.loss, q.POWER)}")

    def _chart(self) -> list[Block]:
        project, sizing = self.document.project, self._sizing
        # The chart may hear of a change before this panel does.
        if (
            sizing
            and sizing.assembly in project.assemblies
            and sizing.layer in sizable_layers(project, sizing.assembly)
        ):
            return [thickness_chart(project, sizing, self.result.sized if self.result else None)]
        return [Note(tr("Add a layer of solid material, and its thickness can be sized here."))]

    def _choose_layer(self, index: int) -> None:
        self._layer = index
        self.refresh()

    def _choose_target(self, target: str) -> None:
        self._target = target
        self.refresh()

    def _set_value(self, value: float) -> None:
        self._values[self._target] = value
        self.refresh()

    def _refuse(self, _reason: str) -> None:
        self._solve()

    def _apply(self) -> None:
        if result := self.result:
            layer, thickness = result.sizing.layer, result.rounded_thickness
            self.document.attempt(
                tr("Size layer"), lambda project: with_thickness(project, self._assembly, layer, thickness)
            )
