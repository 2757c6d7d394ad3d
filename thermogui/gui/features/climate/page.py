"""Choosing, loading or typing the project's climate."""

from functools import partial
from itertools import zip_longest
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QSizePolicy

from thermogui.analysis.climate import ClimateResult, climate_result
from thermogui.base.errors import InputError
from thermogui.base.language import mark, tr
from thermogui.editing.climate import is_adopted, set_climate_field, starting_climate, with_climate, with_design_value
from thermogui.gui.design.cards import Callout, EmptyState
from thermogui.gui.design.controls import Label, button, column, row, tooltip
from thermogui.gui.features.climate.months import MonthGrid
from thermogui.gui.session.document import Document
from thermogui.gui.session.files import usual_folder
from thermogui.gui.widgets.block_view import BlockView
from thermogui.gui.widgets.derived_form import DerivedForm
from thermogui.gui.widgets.doubts import Doubts
from thermogui.gui.widgets.editor import Editor
from thermogui.gui.widgets.inputs import ChoiceField
from thermogui.gui.widgets.library_rows import when_read
from thermogui.library.climates import DesignValue, city_climate, city_names, design_values
from thermogui.library.epw import read_epw
from thermogui.model.climate import Climate
from thermogui.presentation.answer import Answer
from thermogui.presentation.climate import climate_answer, climate_chart, design_text, sun_text
from thermogui.presentation.drawing.scales import GAP, SMALL
from thermogui.presentation.notices.climate import basis_text
from thermogui.units import quantities as q
from thermogui.units.display import show

_MOST_DESIGN_VALUES = 3
_SHORT_BASES = {
    "national": mark("Use {value}, the French base"),
    "published": mark("Use {value}, the 99.6 % value"),
    "winter_low": mark("Use {value}, the winters' low"),
    "mild": mark("Use {value}, the 99 % value"),
}


def _choice_text(value: DesignValue) -> str:
    return tr(_SHORT_BASES[value.design_basis], value=show(value.design_temperature, q.TEMPERATURE))


class ClimatePage(Editor):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._cities: list[tuple[str, str]] = []
        self._others: list[DesignValue] = []
        self.city = ChoiceField(lambda key: self._take(city_climate(key)) if key else self.refresh())
        self.city.setObjectName("city")
        self.city.setAccessibleName(tr("City"))
        self._remove = button(tr("Remove"), "delete-outline", self._drop)
        self._adopt = button(tr("Use the climate's values"), "check", lambda: self._take(document.project.climate))
        self.problem, self._in_use = Callout(), Callout()
        self._lack, self._sun_source = Callout(), Label(size=SMALL, muted=True)
        self._offers = [
            button(tr("Design temperature"), "thermometer", partial(self._choose_design, index))
            for index in range(_MOST_DESIGN_VALUES)
        ]
        self.months = MonthGrid(document)
        self._load_again = button(tr("Load EPW…"), "folder-open-outline", self._load)
        self._floors = Label(
            tr("With a climate, what passes through soil counts as in the coldest month, so the load may fall."),
            size=SMALL,
            muted=True,
        )
        self.inspector = column(
            DerivedForm(
                document,
                lambda: ("climate",),
                ["name", "design_temperature", "latitude", "humidity_class", "source"],
                tr("Climate"),
                self._derived,
                setter=set_climate_field,
            ),
            self._in_use,
            self._adopt,
            *self._offers,
            self._sun_source,
            self._floors,
            None,
        )
        self._empty = EmptyState(
            "weather-partly-cloudy",
            tr("No climate yet"),
            tr(
                "Choose a city, load a weather file or type twelve months. A climate sets the design temperature "
                "and the degree-days, and lets the moisture check follow the year."
            ),
            (tr("Choose a city"), "map-marker-outline", self.city.showPopup),
            (tr("Load EPW…"), "folder-open-outline", self._load),
            (tr("Type twelve months"), "table-edit", lambda: self._take(starting_climate())),
        )
        self._chart = BlockView(document, lambda: [climate_chart(each) for each in self._results()])
        for filling in (self._chart, self._empty):
            filling.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.city.setMinimumContentsLength(22)
        choices = column(row(self.city, self._load_again, self._remove, None), self.problem, self._lack, margin=GAP)
        doubts = Doubts(document, lambda: [notice for each in self._results() for notice in each.warnings])
        self.arrange(column(choices, doubts, self._empty, self._chart, self.months))
        when_read("climates", self, self._list_cities)

    def answer(self) -> Answer | None:
        return next(map(climate_answer, self._results()), None)

    def refresh(self) -> None:
        project = self.document.project
        climate = project.climate
        self._show_city()
        self.problem.hide()
        self._empty.setVisible(climate is None)
        self._floors.setVisible(bool(project.floors))
        for widget in (self._load_again, self._remove, self._chart, self.months):
            widget.setVisible(climate is not None)
        self._adopt.setVisible(not is_adopted(project))
        typed = project.heating.degree_days
        in_use = tr(
            "Outside in this project: {outside}\nIts degree-days: {days}",
            outside=show(project.conditions.outside, q.TEMPERATURE),
            days=tr("the climate's") if climate and typed is None else show(typed, q.DEGREE_DAYS),
        )
        for result in self._results():
            in_use = tr("Design temperature: {design}", design=design_text(result)) + "\n" + in_use
        self._in_use.say(in_use, "plain" if is_adopted(project) else "doubt")
        sun, has_sun = (sun_text(climate), climate.has_sun) if climate else ("", True)
        self._lack.say("" if has_sun else sun, "doubt")
        self._lack.setVisible(not has_sun)
        self._sun_source.say(tr("Sun: {source}", source=sun) if has_sun and sun else "")

    def _results(self) -> list[ClimateResult]:
        return list(filter(None, [climate_result(self.document.project)]))

    def _derived(self) -> dict[str, float | None]:
        return {"design_temperature": next((each.design_temperature for each in self._results()), None)}

    def _list_cities(self) -> None:
        self._cities = list(city_names().items())
        self._show_city()

    def _show_city(self) -> None:
        climate = self.document.project.climate
        chosen = next((key for key, name in self._cities if climate and name == climate.name), None)
        self.city.show_choices([(None, tr("Choose a city")), *self._cities], chosen)
        values = design_values(chosen) if chosen else []
        self._others = [each for each in values if climate and each.design_temperature != climate.design_temperature]
        for offer, value in zip_longest(self._offers, self._others):
            offer.setVisible(value is not None)
            if value:
                offer.setText(_choice_text(value))
                offer.setAccessibleName(offer.text())
                offer.setToolTip(tooltip(basis_text(value.design_basis)))

    def _choose_design(self, index: int) -> None:
        self.document.apply(tr("Change temperature"), with_design_value(self.document.project, self._others[index]))

    def _take(self, climate: Climate | None) -> None:
        if climate:
            self.document.attempt(tr("Set the climate"), lambda project: with_climate(project, climate))

    def _drop(self) -> None:
        self.document.apply(tr("Remove the climate"), self.document.project.replace(climate=None))

    def _load(self) -> None:
        kinds = tr("Weather files") + " (*.epw *.epw.gz);;" + tr("All files") + " (*)"
        name, _ = QFileDialog.getOpenFileName(self, tr("Load a weather file"), str(usual_folder(self.document)), kinds)
        if name:
            try:
                self._take(read_epw(Path(name)))
            except InputError as error:
                self.problem.say(str(error), "bad")
                self.problem.show()
