"""The bar that fixes a result and solves for an input."""

from contextlib import suppress

from PySide6.QtWidgets import QVBoxLayout

from thermogui.analysis.calculators.goal import goal_measure
from thermogui.analysis.calculators.saved import calculator_result
from thermogui.base.errors import InputError
from thermogui.base.language import tr
from thermogui.gui.design.controls import Label, button, row, tooltip
from thermogui.gui.features.calculators.inputs import current
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editor import Panel
from thermogui.gui.widgets.inputs import ChoiceField, QuantityField
from thermogui.gui.widgets.refusal import Refusal
from thermogui.model import edit
from thermogui.model.calculators.base import Calculator, Goal
from thermogui.model.calculators.inputs import inputs_of
from thermogui.model.project import Project
from thermogui.presentation.calculators.tables import labelled_values
from thermogui.presentation.drawing.scales import GAP
from thermogui.units import quantities as q
from thermogui.units.amount import Amount


class GoalBar(Panel):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._input, self._result = ChoiceField(self._choose_input), ChoiceField(self._choose_result)
        self._value = QuantityField(goal_measure(q.NUMBER), lambda value: self._change(value=value))
        self._value.setMaximumWidth(130)
        self._problem = Refusal(document)
        for name, label, field in (
            ("input", tr("Input to solve for"), self._input),
            ("result", tr("Result to fix"), self._result),
            ("value", tr("Value of the result"), self._value),
        ):
            field.setObjectName(f"solve.{name}")
            field.setAccessibleName(label)
            self._problem.watch(field)
        self._keep = button(tr("Keep"), "check", lambda: document.attempt(tr("Keep the answer"), self._with_answer))
        self._keep.setToolTip(tooltip(tr("Put the answer in its field, and stop solving.")))
        self._aim = row(Label(tr("so that"), wrap=False), self._result, Label("="), self._value, self._keep)
        self._input.setMaximumWidth(220)
        self._bar = row(Label(tr("Solve for"), bold=True, wrap=False), self._input, self._aim, None, margin=GAP)
        self._result.setMinimumContentsLength(16)
        self._input.setMinimumContentsLength(16)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._bar)
        layout.addWidget(self._problem)

    def refresh(self) -> None:
        given = current(self.document)
        self._bar.setVisible(isinstance(given, Calculator))
        if not isinstance(given, Calculator):
            return
        goal = given.solve
        inputs = [(each.path, each.label) for each in inputs_of(given, self.document.project.materials) if each.measure]
        self._input.show_choices([(None, tr("(nothing)")), *inputs], goal and goal.input)
        self._aim.setVisible(goal is not None)
        if goal:
            values: dict[str, tuple[str, Amount]] = {}
            wanted = None
            with suppress(InputError):
                values = self._values()
                if goal.result in values:
                    self._value.measure = goal_measure(values[goal.result][1].quantity)
                    wanted = self._value.measure.read(goal.value)
            self._result.show_choices([(key, label) for key, (label, _) in values.items()], goal.result)
            self._value.show_value(wanted)
            self._value.setEnabled(goal.result in values)

    def _values(self) -> dict[str, tuple[str, Amount]]:
        """The results with the inputs as they were typed."""
        plain = current(self.document).replace(solve=None)
        return labelled_values(calculator_result(self.document.project, str(self.document.current[1]), plain))

    def _choose_input(self, path: str | None) -> None:
        if path is None:
            self._set(None)
        elif current(self.document).solve:
            self._change(input=path)
        else:
            key, (_, amount) = next(iter(self._values().items()))
            self._set(Goal.new(input=path, result=key, value=amount.value))

    def _choose_result(self, key: str) -> None:
        self._change(result=key, value=self._values()[key][1].value)

    def _change(self, **fields: object) -> None:
        self._set(current(self.document).solve.replace(**fields))

    def _set(self, goal: Goal | None) -> None:
        self.document.apply(
            tr("Solve for an input"), edit.put(self.document.project, (*self.document.current, "solve"), goal)
        )

    def _with_answer(self, project: Project) -> Project:
        solved = calculator_result(project, str(self.document.current[1]), current(self.document)).given
        return edit.put(project, self.document.current, solved.replace(solve=None))
