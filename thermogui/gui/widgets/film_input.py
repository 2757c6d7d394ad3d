"""The field for a surface film: a rule, a library coefficient, or the user's own value."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import Any

from PySide6.QtCore import QLocale, Signal
from PySide6.QtWidgets import QVBoxLayout, QWidget

from thermogui.base.errors import InputError
from thermogui.base.language import tr
from thermogui.gui.widgets.inputs import ChoiceField, TextField, read_typed
from thermogui.gui.widgets.library.loading import Loader
from thermogui.library import catalogue
from thermogui.library.entries import FilmEntry
from thermogui.model.assemblies.films import Film
from thermogui.model.project import Project
from thermogui.model.schema.record import measure_of
from thermogui.units import quantities as q
from thermogui.units.display import editable, show, unit_of


def film_value(film: Film) -> str:
    return show(film.h, q.U_VALUE) if film.h else show(film.resistance, q.R_VALUE)


_film = cache(Film.new)


class _ValueField(TextField):
    """Takes a coefficient or a resistance. A bare number is of the kind that it shows."""

    _shows_resistance = False

    def spell(self, value: Any) -> str:
        self._shows_resistance = not value.h
        return editable(value.h, q.U_VALUE) if value.h else editable(value.resistance or 0, q.R_VALUE)

    def read(self, text: str) -> Film:
        if self._shows_resistance and (measure := measure_of(Film, "resistance")):
            with suppress(InputError):
                return Film.new(resistance=read_typed(text, measure))
        return Film.read(Film.fields_from(text, bare_unit=unit_of(q.U_VALUE), decimal_mark=QLocale().decimalPoint()))


class FilmField(QWidget):
    refused = Signal(str)

    def __init__(self, commit: Callable[[Any], object], *, iso_rules: bool) -> None:
        super().__init__()
        self._iso_rules = iso_rules
        self._library: list[tuple[Film, str]] = []
        self._shown: tuple[Film | None, Project] | None = None
        self.choice, self.value = ChoiceField(commit), _ValueField(commit)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        for field in (self.choice, self.value):
            field.refused.connect(self.refused)
            layout.addWidget(field)
        self.value.setAccessibleName(tr("Coefficient or resistance"))
        self.choice.setAccessibleName(tr("Film"))
        self.setFocusProxy(self.choice)
        Loader(self.choice, self.read_library).request()

    def read_library(self) -> None:
        self._library = [
            (
                entry.record,
                f"{entry.name}, {film_value(entry.record)}" + ("" if entry.combined else tr(" (one part only)")),
            )
            for entry in catalogue.entries(FilmEntry).values()
        ]
        if self._shown:
            self.show_film(*self._shown)

    def show_film(self, film: Film | None, project: Project) -> None:
        self._shown = film, project
        rules = {
            "iso": tr("ISO 6946, by direction"),
            "wind": tr("From the wind speed"),
            "still": tr("Still air, as indoors"),
        }
        rules = (rules if self._iso_rules else {}) | {"none": tr("None (surface temperature)")}
        is_own = film is not None and not film.rule and not film.name
        choices = [(_film(rule=rule), label) for rule, label in rules.items()]
        choices.append((film if film and is_own else _film(h=10), tr("Your own value")))
        if project.calculations:
            from thermogui.presentation.calculators.convection import offered_films

            choices += [(each, f"{each.name}, {film_value(each)}") for each in offered_films(project)]
        choices += self._library
        if film and all(film != each for each, _ in choices):
            choices.append((film, film.name or str(film.rule)))
        self.choice.show_choices(choices, film)
        self.value.setVisible(film is not None and not film.rule)
        if film and not film.rule:
            self.value.show_value(film)
