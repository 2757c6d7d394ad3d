"""What each glazing costs, and against which it must pay back."""

from dataclasses import replace
from functools import partial

from thermogui.analysis.variants.glazing_study import StudyResult, study_of, study_result
from thermogui.base.errors import InputError
from thermogui.base.language import labelled, tr
from thermogui.editing.variants.glazing import with_study
from thermogui.gui.design.controls import Label, column, fill_with, tooltip
from thermogui.gui.design.wrapping import TickBox
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editor import Panel
from thermogui.gui.widgets.inputs import ChoiceField
from thermogui.gui.widgets.money_input import MoneyField
from thermogui.gui.widgets.rows import LabelledRow, Rows, section_heading
from thermogui.model.schema.annotations import COST
from thermogui.presentation.drawing.scales import SMALL
from thermogui.presentation.money import money, rate_size
from thermogui.presentation.variants.glazing_method import row_name
from thermogui.units import quantities as q
from thermogui.units.display import show, unit_of

_COSTS = ("glazing_study", "costs")


class CostsPanel(Panel):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._names: list[tuple[str, str]] = []
        self._fields: dict[str, MoneyField] = {}
        self._against, self._rows = ChoiceField(self._set_reference), Rows()
        self._against.setObjectName("against")
        self._against.setAccessibleName(tr("Savings against"))
        self._replaces = TickBox(tr("That glass is already there"))
        hint = tr(
            "Then the whole cost of another must be paid back. Otherwise only the difference, as in a new building."
        )
        self._replaces.setToolTip(tooltip(hint))
        self._replaces.clicked.connect(self._set_replaces)
        self._assumed = Label(tr("Grey figures are assumptions. Type your quotes over them."), size=SMALL, muted=True)
        self._heading = section_heading("")
        self._body = column(
            section_heading(tr("Savings against")),
            self._against,
            self._replaces,
            self._heading,
            self._rows,
            self._assumed,
        )
        fill_with(self, self._body)

    def refresh(self) -> None:
        try:
            self._show(study_result(self.document.project))
        except InputError:
            self._body.hide()
        else:
            self._body.show()

    def _show(self, result: StudyResult) -> None:
        names = [(row.glass.key, row_name(result, row)) for row in result.rows]
        self._against.show_choices(names, result.reference.glass.key)
        self._replaces.setChecked(result.study.replaces)
        title, size = tr("Cost of a {unit} of glass, fitted", unit=unit_of(q.AREA)), rate_size(_COSTS)
        if names != self._names or title != self._heading.text():
            self._heading.setText(title)
            self._names, self._fields = names, {key: self._field(key, name) for key, name in names}
            self._rows.show_rows(*(LabelledRow(name, self._fields[key]) for key, name in names))
        for row in result.rows:
            field, typed = self._fields[row.glass.key], result.study.costs.get(row.glass.key)
            field.show_value(typed and typed * size)
            if row.cost_is_assumed:
                assumed = show(row.cost and row.cost * size, replace(money(result.project), digits=3, trim=True))
                field.setPlaceholderText(assumed)
        self._assumed.setVisible(any(row.cost_is_assumed for row in result.rows))

    def _field(self, key: str, name: str) -> MoneyField:
        field = MoneyField(self.document, COST, partial(self._set_cost, key), optional=True)
        field.setObjectName(f"costs.{key}")
        field.setAccessibleName(labelled(self._heading.text(), name))
        low, high = (show(cost * rate_size(_COSTS), q.MONEY) for cost in (100, 400))
        hint = tr(
            "A quote for one {unit} of this glass, fitted: some {low} to {high} in euros.",
            unit=unit_of(q.AREA),
            low=low,
            high=high,
        )
        field.setToolTip(tooltip(hint))
        field.refused.connect(self.document.said)
        return field

    def _set_cost(self, key: str, cost: float | None) -> None:
        costs = {**study_of(self.document.project).costs, key: cost and cost / rate_size(_COSTS)}
        changed = with_study(
            self.document.project, costs={key: each for key, each in costs.items() if each is not None}
        )
        self.document.apply(tr("Change {field}", field=tr("Cost")), changed)

    def _set_reference(self, key: str) -> None:
        self.document.apply(tr("Change the reference"), with_study(self.document.project, against=key))

    def _set_replaces(self, replaces: bool) -> None:
        self.document.apply(tr("Change the reference"), with_study(self.document.project, replaces=replaces))
