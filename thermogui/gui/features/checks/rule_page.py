"""The project's rule, and every assembly's verdicts."""

from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QVBoxLayout, QWidget

from thermogui.base.errors import InputError
from thermogui.base.language import tr
from thermogui.gui.design.cards import EmptyState, ResultCard
from thermogui.gui.design.controls import Label, column, row
from thermogui.gui.design.scrolling import scrolling
from thermogui.gui.features.checks.rule_field import RuleField
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.block_view import BlockView
from thermogui.gui.widgets.editor import Editor
from thermogui.presentation.answer import Answer
from thermogui.presentation.blocks import Block
from thermogui.presentation.checks.answers import assembly_answer, assembly_badges, verdicts_answer
from thermogui.presentation.checks.pages import method_limits
from thermogui.presentation.checks.tables import rule_sheet, verdict_sheet
from thermogui.presentation.drawing.scales import MARGIN
from thermogui.presentation.tables import Note

_WIDEST = 1000


class RulePage(Editor):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.rule = RuleField(document)
        self.cards: list[ResultCard] = []
        holder = QWidget()
        holder.setMaximumWidth(_WIDEST)
        self._lines = QVBoxLayout(holder)
        self._lines.setContentsMargins(0, 0, 0, 0)
        self._lines.setSpacing(0)
        self._lines.addStretch(1)
        self._list = scrolling(holder)
        self._list.setAccessibleName(tr("Verdicts"))
        self._empty = EmptyState(
            "clipboard-check-outline",
            tr("Nothing to judge yet"),
            tr("Add an assembly to see its verdicts here."),
            (tr("Wall build-up"), "layers-plus", lambda: self.command_wanted.emit("new-assembly")),
        )
        choice = row(Label(tr("Rule"), wrap=False), self.rule, margin=MARGIN)
        choice.setMaximumWidth(_WIDEST)
        table = BlockView(document, lambda: [verdict_sheet(document.shown)])
        tabs = [(tr("Rule"), BlockView(document, self._rule_blocks, listed=True)), (tr("Table"), table)]
        self.arrange(column(choice, self._empty, self._list), tabs, share=0.74)

    def refresh(self) -> None:
        keys = list(self.document.shown.assemblies)
        self.rule.refresh()
        self._empty.setVisible(not keys)
        self._list.setVisible(bool(keys))
        for index in range(len(self.cards), len(keys)):
            self.cards.append(ResultCard())
            self.cards[index].tab_wanted.connect(partial(self._open, index))
            self._lines.insertWidget(index, self.cards[index])
        for index, card in enumerate(self.cards):
            card.show_answer(self._answer_of(keys[index]) if index < len(keys) else None)

    def answer(self) -> Answer | None:
        return verdicts_answer(self.document.shown)

    def _answer_of(self, key: str) -> Answer:
        project = self.document.shown
        try:
            answer = assembly_answer(project, key, assembly_badges(project, key))
        except InputError as error:
            return Answer(project.name_of("assemblies", key), remark=Note(error.reason, "doubt"))
        return replace(answer, title=f"{answer.title} · U {answer.figures[0].value}", figures=())

    def _open(self, index: int, _tab: str) -> None:
        self.document.show(("assemblies", list(self.document.shown.assemblies)[index]))

    def _rule_blocks(self) -> list[Block]:
        if not (rule := self.document.shown.requirements).limits:
            return [Note(tr("Choose a rule above to judge the heat loss.")), Note(method_limits())]
        source = tr("Source: {source}.", source=tr(rule.source) or tr("your own"))
        return [rule_sheet(rule), Note(source), Note(method_limits())]
