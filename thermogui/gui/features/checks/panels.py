"""What the layer editor shows of the checks: the limit of heat loss, and the moisture and summer tabs."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from thermogui.analysis.assemblies.summer import summer_result
from thermogui.analysis.checks.moisture import moisture_result
from thermogui.base.errors import InputError, Place
from thermogui.base.language import tr
from thermogui.gui.design.controls import Label, column, tooltip
from thermogui.gui.design.scrolling import scrolling
from thermogui.gui.features.checks.fill_in import FillIn
from thermogui.gui.features.checks.rule_field import RuleField
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.block_view import BlockView
from thermogui.gui.widgets.editor import Panel
from thermogui.gui.widgets.forms import Form
from thermogui.gui.widgets.inputs import ChoiceField
from thermogui.model import edit
from thermogui.model.assemblies.checks import ELEMENTS, Element
from thermogui.model.project import Project
from thermogui.presentation.assemblies.summer import summer_facts, summer_working, wave_chart
from thermogui.presentation.blocks import Block
from thermogui.presentation.checks.pages import method_limits, moisture_charts
from thermogui.presentation.checks.verdicts import Verdict, moisture_verdict, summer_verdict
from thermogui.presentation.drawing.scales import GAP, TIGHT
from thermogui.presentation.moisture.tables import balance_sheet, moisture_working
from thermogui.presentation.tables import Note

_MOST_NOTES, _WIDEST_WORDS = 8, 440


class _AssemblyPanel(Panel):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.key = ""

    def show_assembly(self, key: str) -> None:
        if key != self.key:
            self.key = key
            self._follow()

    def refresh(self) -> None:
        if self.key in self.document.project.assemblies:
            self._show()

    def _show(self) -> None:
        raise NotImplementedError


class LimitFields(Panel):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.rule, self.element = RuleField(document), ChoiceField(self._choose_element)
        self.element.setObjectName("element")
        self.element.setAccessibleName(tr("Element"))
        self.element.setToolTip(tooltip(tr("Which line of the rule applies to this assembly.")))
        own_limit = Form(document, lambda: (*document.current, "checks"), ["u_max"])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, GAP, 0, GAP)
        layout.setSpacing(TIGHT)
        for widget in (Label(tr("Limit of heat loss"), bold=True), self.rule, self.element, own_limit):
            layout.addWidget(widget)

    def refresh(self) -> None:
        project = self.document.project
        chosen = edit.get(project, (*self.document.current, "checks", "element"))
        covered = {line.element for line in project.requirements.limits}
        elements = [element for element in ELEMENTS if element in covered or element == chosen]
        choices = [(None, tr("Element by heat flow")), *((element, tr(ELEMENTS[element])) for element in elements)]
        self.rule.refresh()
        self.element.show_choices(choices, chosen)
        self.element.setVisible(bool(elements))

    def _choose_element(self, element: Element | None) -> None:
        place = (*self.document.current, "checks", "element")
        self.document.apply(tr("Change the limit"), edit.put(self.document.project, place, element))


class _CheckPanel(_AssemblyPanel):
    """The verdict in words with what it lacks, beside one of several views."""

    def __init__(self, document: Document, judge: Callable[[Project, str], Verdict], *options: QWidget) -> None:
        super().__init__(document)
        self._judge = judge
        self._views: dict[str, list[Block]] = {}
        self._chosen = 0
        self.notes = [Label() for _ in range(_MOST_NOTES)]
        for label in self.notes:
            label.setForegroundRole(QPalette.ColorRole.WindowText)
        self.fill_in = FillIn(document)
        self.choice = ChoiceField(self._choose)
        self.choice.setAccessibleName(tr("View"))
        self.view = BlockView(document, lambda: self._views.get(self.choice.currentText(), []))
        words = scrolling()
        words.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        words.setMaximumWidth(_WIDEST_WORDS)
        words.setWidget(lines := column(self.notes[0], self.fill_in, *self.notes[1:], *options, None, margin=GAP))
        if spaced := lines.layout():
            spaced.setSpacing(GAP)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(words, 9)
        layout.addWidget(column(self.choice, self.view, margin=TIGHT), 11)

    def _content(self, project: Project) -> tuple[dict[str, list[Block]], list[tuple[str, str]]]:
        """The views by name, and the properties that are lacking."""
        raise NotImplementedError

    def _show(self) -> None:
        project = self.document.judging(self.key)
        try:
            notes = self._judge(project, self.key).notes
            self._views, lacking = self._content(project)
        except InputError as error:
            notes, self._views, lacking = (Note(error.reason, "doubt"),), {}, []
        if rest := notes[_MOST_NOTES:]:
            last = notes[_MOST_NOTES - 1]
            notes = (*notes[: _MOST_NOTES - 1], Note(" ".join(each.text for each in (last, *rest)), last.tone))
        for index, label in enumerate(self.notes):
            label.setVisible(index < len(notes))
            if index < len(notes):
                label.say(notes[index].text, notes[index].tone)
        self.fill_in.offer(self.key, lacking)
        self.choice.show_choices(list(enumerate(self._views)), self._chosen if self._chosen < len(self._views) else 0)
        self.choice.setVisible(bool(self._views))
        self.view.refresh()

    def _choose(self, index: int) -> None:
        self._chosen = index
        self.refresh()


class MoisturePanel(_CheckPanel):
    def __init__(self, document: Document) -> None:
        self._roof = Form(document, self._open_roof, ["checks.dark_roof"])
        self._hint = Label(tr("Choose a climate to follow the water month by month."))
        super().__init__(document, moisture_verdict, self._roof, self._hint)

    def _open_roof(self) -> Place | None:
        assembly = self.document.project.assemblies.get(self.key)
        is_open = assembly and assembly.layers and assembly.heat_flow == "up" and assembly.exposed
        return ("assemblies", self.key) if is_open else None

    def _content(self, project: Project) -> tuple[dict[str, list[Block]], list[tuple[str, str]]]:
        result = moisture_result(project, self.key)
        views: dict[str, list[Block]] = {name: [chart] for name, chart in moisture_charts(result).items()}
        if result.year and not result.year.zones and views:
            # A dry year's chart is empty, so the Glaser diagrams go before it.
            first = next(iter(views))
            views[first] = views.pop(first)
        if result.year:
            views[tr("Monthly balance")] = [balance_sheet(result, result.year)]
        views[tr("Working")] = [moisture_working(result), Note(method_limits())]
        self._roof.refresh()
        self._hint.setVisible(bool(result.path) and not result.year)
        return views, [(key, "mu") for key in result.lacking]


class SummerPanel(_CheckPanel):
    def __init__(self, document: Document) -> None:
        super().__init__(document, summer_verdict)

    def _content(self, project: Project) -> tuple[dict[str, list[Block]], list[tuple[str, str]]]:
        result = summer_result(project, self.key)
        if not (answer := result.response):
            return {}, list(result.lacking)
        return {
            tr("Daily wave"): [wave_chart(answer)],
            tr("Admittances and heat capacities"): [summer_facts(answer)],
            tr("Working"): [summer_working(result, answer)],
        }, []
