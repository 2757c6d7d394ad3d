"""What an import would do, shown before it is done."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import (
    QPlainTextEdit,
    QProgressBar,
    QVBoxLayout,
    QWidget,
)

from thermogui.base.errors import InputError, shorten
from thermogui.base.language import tr
from thermogui.exchange.sheets.grid import Grid
from thermogui.exchange.sheets.headers import HEADER_WITHIN
from thermogui.exchange.sheets.layout import Layout, guess_layout, read_grids
from thermogui.exchange.sheets.merging import Plan, plan_import
from thermogui.gui.design.cards import Callout
from thermogui.gui.design.controls import Label, column, row
from thermogui.gui.design.wrapping import TickBox
from thermogui.gui.features.exchange.dialog import PreviewDialog
from thermogui.gui.features.exchange.sheets.columns import Columns
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.inputs import ChoiceField
from thermogui.gui.widgets.sheet_view import SheetView
from thermogui.presentation.drawing.scales import GAP, MARGIN

_REMARKS_WIDTH = 360
_NOTHING = Plan((), (), ())


class Preview(PreviewDialog):
    def __init__(self, document: Document, path: Path, parent: QWidget | None) -> None:
        super().__init__(tr("Import materials from {file}", file=path.name), parent)
        self.resize(1100, 640)
        self._document, self._plan = document, _NOTHING
        self._grids: list[Grid] = []
        self.worksheet = ChoiceField(lambda index: self._start_over(guess_layout(self._grids[index])))
        self.header = ChoiceField(lambda number: self._start_over(guess_layout(self._layout.grid, number)))
        self.decimal_mark = ChoiceField(lambda mark: self._correct(replace(self._layout, decimal_mark=mark)))
        self.columns, self.table, self.verdict = Columns(), SheetView(document), Callout()
        self.columns.corrected.connect(self._correct)
        self.columns.refused.connect(self._say)
        self.notes = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.notes.setAccessibleName(tr("What is wrong, skipped or guessed"))
        self.leave_out = TickBox(tr("Leave out the bad rows"))
        self.leave_out.toggled.connect(self._enable_import)
        self.progress = QProgressBar()
        self.progress.setAccessibleName(tr("Progress"))
        self._lay_out()
        self._show_plan(_NOTHING)
        self._run(partial(read_grids, path), self._show_file)

    def accept(self) -> None:
        try:
            self._document.change_library(tr("Import materials"), self._plan.change)
        except InputError as error:
            self._say(error.reason)
        else:
            self._document.said.emit(self._plan.summary)
            super().accept()

    def _lay_out(self) -> None:
        titles = {self.worksheet: tr("Worksheet"), self.header: tr("Header"), self.decimal_mark: tr("Decimal mark")}
        for choice, title in titles.items():
            choice.setAccessibleName(title)
        self._choices = [column(Label(title, wrap=False, muted=True), choice) for choice, title in titles.items()]
        remarks = column(Label(self.notes.accessibleName(), bold=True), self.notes)
        remarks.setFixedWidth(_REMARKS_WIDTH)
        self._content = QWidget()
        self._content.hide()
        stack = QVBoxLayout(self._content)
        stack.setContentsMargins(0, 0, 0, 0)
        stack.addWidget(row(*self._choices))
        stack.addWidget(row(self.columns, remarks), 1)
        stack.addWidget(self.table, 1)
        whole = QVBoxLayout(self)
        whole.setContentsMargins(MARGIN, MARGIN, MARGIN, MARGIN)
        whole.setSpacing(GAP)
        whole.addWidget(self._content, 1)
        whole.addWidget(self.verdict)
        whole.addWidget(row(self.leave_out, self.progress, None, self.buttons))

    def _run(self, work: Callable[[], Any], then: Callable[[Any], None]) -> None:
        self._start(work, self.progress, then, self._fail)
        self.progress.show()

    def _fail(self, reason: str) -> None:
        self._show_plan(_NOTHING)
        self._say(reason)
        if not self._grids:
            self.resize(560, 120)

    def _show_file(self, grids: list[Grid]) -> None:
        self._grids = grids
        self.worksheet.show_choices([(index, grid.title) for index, grid in enumerate(grids)], 0)
        self._choices[0].setVisible(len(grids) > 1)
        self._content.show()
        self._start_over(guess_layout(grids[0]))
        self.header.setFocus()

    def _start_over(self, layout: Layout) -> None:
        rows = [
            (each.number, tr("Row {row}: {text}", row=each.number, text=shorten(str(each), 200)))
            for each in layout.grid.rows[:HEADER_WITHIN]
        ]
        self.header.show_choices([(0, tr("No header")), *rows], layout.header.number)
        self.columns.build(layout)
        self._correct(layout)

    def _correct(self, layout: Layout) -> None:
        self._layout = layout
        marks = [("", tr("As the sheet shows")), (".", tr("Point: 1,200.5")), (",", tr("Comma: 1.200,5"))]
        self.decimal_mark.show_choices(marks, layout.decimal_mark)
        self.columns.show_layout(layout)
        self._run(partial(plan_import, layout, self._grids), self._show_plan)

    def _show_plan(self, plan: Plan) -> None:
        self._plan = plan
        self.progress.hide()
        self.table.show_sheet(plan.table)
        self.notes.setPlainText(
            "\n".join([*(f"✗ {text}" for text in plan.bad_rows), *(f"• {text}" for text in plan.notes)])
        )
        self.leave_out.setVisible(bool(plan.bad_rows))
        self._say("")

    def _say(self, problem: str) -> None:
        summary = "" if self._plan is _NOTHING else self._plan.summary
        self.verdict.say(problem or summary, "bad" if problem or self._plan.bad_rows else "plain")
        self._enable_import()

    def _enable_import(self) -> None:
        sound = not any(unit.problem for unit in self.columns.units)
        agreed = not self._plan.bad_rows or self.leave_out.isChecked()
        self.take.setEnabled(sound and agreed and not self.busy and bool(self._plan.change.added))
