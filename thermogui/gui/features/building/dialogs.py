"""Asking for a new house."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, replace
from functools import partial
from typing import Any

from PySide6.QtCore import QLocale, Qt, QTimer
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QGridLayout, QHBoxLayout, QSpinBox, QWidget

from thermogui.analysis.climate import analyse_climate
from thermogui.base.errors import InputError
from thermogui.base.language import tr
from thermogui.editing.houses.form import ATTICS, LEAST_SIDE, LEAST_WING, MOST_WINDOW_SHARE, ROOFS, SHAPES, HouseForm
from thermogui.gui.design.cards import Callout, ResultCard
from thermogui.gui.design.controls import Label, button_box, catching_errors, column, finish_typing, front_window, row
from thermogui.gui.session import files, settings
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.inputs import ChoiceField, QuantityField
from thermogui.gui.widgets.picture_view import PictureView
from thermogui.gui.widgets.rows import LabelledRow, section_heading
from thermogui.library.climates import city_climate, city_names
from thermogui.library.house_types import COUNTRIES, HouseType, cities_of, country_names, house_type
from thermogui.model.climate import AIR_TEMPERATURE, Climate
from thermogui.model.conditions import Conditions
from thermogui.model.project import Project
from thermogui.model.schema.annotations import Measure
from thermogui.presentation.blocks import Diagram
from thermogui.presentation.drawing.scales import GAP, MARGIN, SMALL, TIGHT
from thermogui.presentation.houses import house_type_figures
from thermogui.units import quantities as q

_SIDE = Measure(q.LENGTH, least=LEAST_SIDE, most=500)
_WING = Measure(q.LENGTH, least=LEAST_WING, most=500)
_WINDOW_SHARE = Measure(q.FRACTION, least=0, most=MOST_WINDOW_SHARE)
_YEARS, _USUAL_YEAR, _MOST_STOREYS = (1000, 2100), 1990, 50
_LAST_COUNTRY = "new-house/country"
_SIZE, _QUESTIONS_WIDTH, _LEAST_PICTURE = (1000, 620), 360, 180


class _NewHouse(QDialog):
    """The questions, beside the house that they make and its loss."""

    def __init__(self) -> None:
        super().__init__(front_window())
        self.setWindowTitle(tr("New house"))
        self.house: Project | None = None
        """None while the answers make none."""
        self._unbuildable = ""
        country = _usual_country()
        self._answers: dict[str, Any] = asdict(HouseForm())
        self._answers |= {"country": country, "year": _USUAL_YEAR, "city": COUNTRIES[country].city, "outside": None}
        self._rows: dict[str, QWidget] = {}
        self.problem, self.notes, self.card = Callout(), Callout(), ResultCard()
        self.picture = PictureView(Document())
        self.picture.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._period, self._figures = Label(bold=True), QGridLayout()
        self._ask_choice("country", tr("Country"), country_names())
        year = self._ask_count("year", tr("Year built"), *_YEARS)
        self._city = self._ask_choice("city", tr("Climate"), {})
        self._outside = self._ask_size("outside", tr("Design temperature"), AIR_TEMPERATURE, optional=True)
        place = list(self._rows.values())
        self._ask_form()
        form = list(self._rows.values())[len(place) :]
        self._buttons = button_box(self)
        self._make = self._buttons.button(QDialogButtonBox.StandardButton.Ok)
        self._make.setText(tr("Make the house"))
        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)
        self._lay_out([section_heading(tr("Where and when")), *place, section_heading(tr("Form")), *form])
        self._is_filled = False
        self._show_questions()
        year.setFocus()
        year.selectAll()

    @catching_errors
    def paintEvent(self, event: QPaintEvent) -> None:
        """The questions appear at once, and the house follows."""
        if not self._is_filled:
            QTimer.singleShot(0, self, self._fill_in)

    def accept(self) -> None:
        finish_typing()
        self._fill_in()
        if self.house and not any(field.problem for field in self.findChildren(QuantityField) if field.isVisible()):
            settings.remember(_LAST_COUNTRY, self._answers["country"])
            super().accept()

    def _ask_form(self) -> None:
        self._ask_choice("shape", tr("Shape"), _worded(SHAPES))
        self._ask_size("length", tr("Outer length"), _SIDE)
        self._ask_size("width", tr("Outer width"), _SIDE)
        self._ask_size("wing_width", tr("Width of the wing"), _WING)
        self._ask_size("wing_length", tr("Length of the wing"), _WING)
        self._ask_count("storeys", tr("Full storeys"), 1, _MOST_STOREYS)
        self._ask_choice("roof", tr("Roof"), _worded(ROOFS))
        self._ask_choice("heated_attic", tr("Under the roof"), _worded(ATTICS))
        self._ask_size("window_share", tr("Windows' share of the walls"), _WINDOW_SHARE)

    def _lay_out(self, questions: Sequence[QWidget]) -> None:
        left, figures = column(*questions, self.problem, None, margin=MARGIN), QWidget()
        left.setFixedWidth(_QUESTIONS_WIDTH)
        figures.setLayout(self._figures)
        self._figures.setContentsMargins(0, 0, 0, 0)
        self._figures.setHorizontalSpacing(MARGIN)
        self._figures.setVerticalSpacing(TIGHT // 2)
        advice = Label(
            tr("After TABULA's example house. Each value stays marked as typical until you change or confirm it."),
            size=SMALL,
            muted=True,
        )
        below = column(self._period, row(figures, None), advice, self.notes, self._buttons, margin=MARGIN)
        right = column(self.card, self.picture, below)
        if stack := right.layout():
            stack.setSpacing(0)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(GAP)
        layout.addWidget(left)
        layout.addWidget(right, 1)
        self.resize(*_SIZE)

    def _ask_size(self, name: str, title: str, measure: Measure, *, optional: bool = False) -> QuantityField:
        def take(size: float | None) -> None:
            field.show_value(size)
            self._take(name, size)

        field = QuantityField(measure, take, optional=optional)
        field.refused.connect(lambda reason: self.problem.say(reason or self._unbuildable, "bad"))
        field.show_value(self._answers[name])
        self._add(name, title, field)
        return field

    def _ask_count(self, name: str, title: str, least: int, most: int) -> QSpinBox:
        field = QSpinBox(minimum=least, maximum=most, value=self._answers[name])
        field.valueChanged.connect(partial(self._take, name))
        self._add(name, title, field)
        return field

    def _ask_choice(self, name: str, title: str, choices: Mapping[Any, str]) -> ChoiceField:
        field = ChoiceField(partial(self._take, name))
        field.show_choices(list(choices.items()), self._answers[name])
        self._add(name, title, field)
        return field

    def _add(self, name: str, title: str, field: QWidget) -> None:
        field.setObjectName(name)
        field.setAccessibleName(title)
        self._rows[name] = LabelledRow(title, field)

    def _take(self, name: str, value: Any) -> None:
        if value == self._answers[name]:
            return
        self._answers[name] = value
        if name == "country":
            self._answers["city"] = COUNTRIES[value].city
        if name in ("country", "city"):
            self._answers["outside"] = None
        self._preview()

    def _fill_in(self) -> None:
        if not self._is_filled:
            self._preview()

    def _show_questions(self) -> None:
        for name in ("wing_width", "wing_length"):
            self._rows[name].setVisible(self._answers["shape"] != "rectangle")
        self._rows["heated_attic"].setVisible(self._answers["roof"] != "flat")

    def _preview(self) -> None:
        from thermogui.editing.houses.new_house import new_house
        from thermogui.presentation.building.answers import building_answer
        from thermogui.presentation.plans.solid_pictures import house_drawing

        answers, self._is_filled = self._answers, True
        form = HouseForm(**{name: answers[name] for name in asdict(HouseForm())})
        kind, climate = house_type(answers["country"], answers["year"]), self._climate()
        self._show_questions()
        self._show_place(kind, climate)
        try:
            self.house, self._unbuildable = new_house(form, kind, climate), ""
        except InputError as error:
            self.house, self._unbuildable = None, error.reason
        self.problem.say(self._unbuildable, "bad")
        self._make.setEnabled(self.house is not None)
        if self.house:
            answer = building_answer(self.house)
            self.card.show_answer(answer and replace(answer, title="", figures=answer.figures[:3]))
            self.picture.show_picture(Diagram(tr("The house"), house_drawing(self.house), _LEAST_PICTURE))

    def _climate(self) -> Climate:
        climate, typed = city_climate(self._answers["city"]), self._answers["outside"]
        return (
            climate
            if typed is None
            else climate.replace(design_temperature=typed, design_basis="typed", design_source="")
        )

    def _show_place(self, kind: HouseType, climate: Climate) -> None:
        """The country's own cities come first."""
        own, weather = cities_of(kind.country), analyse_climate(climate, Conditions.new())
        self._city.show_choices(
            sorted(city_names().items(), key=lambda item: item[0] not in own), self._answers["city"]
        )
        self._outside.show_value(weather.design_temperature)
        self._period.say(kind.title)
        while item := self._figures.takeAt(0):
            if old := item.widget():
                old.setParent(None)
        for index, (label, value) in enumerate(house_type_figures(kind)):
            side, line = divmod(index, 4)
            self._figures.addWidget(Label(label, wrap=False, muted=True), line, 2 * side)
            self._figures.addWidget(Label(str(value), wrap=False), line, 2 * side + 1)
        doubts = (
            (
                not own,
                tr("The library has no climate of this country. Take the nearest, or load a weather file later."),
            ),
            (weather.is_estimate, tr("The design temperature is an estimate. Type the national value.")),
        )
        self.notes.say(" ".join((*kind.notes, *(text for applies, text in doubts if applies))), "doubt")
        self.notes.setVisible(bool(self.notes.text()))


def _worded(choices: Mapping[Any, str]) -> dict[Any, str]:
    return {key: tr(label) for key, label in choices.items()}


def _usual_country() -> str:
    """Return the one chosen last, or else the system's."""
    options = settings.recall(_LAST_COUNTRY), QLocale.territoryToCode(QLocale.system().territory())
    return next((code for code in options if code in COUNTRIES), "FR")


def start_house(document: Document) -> None:
    if not files.may_discard(document):
        return
    dialog = _NewHouse()
    if dialog.exec() and dialog.house:
        document.reset(dialog.house, page=("storeys", next(iter(dialog.house.storeys))), saved=False)
    dialog.deleteLater()
