"""A film taken from a convection calculation is a copy; say when the calculation has moved on."""

from collections.abc import Iterator
from contextlib import suppress
from math import isclose

from thermogui.analysis.notices import Cure, Notice
from thermogui.base.errors import InputError, Place
from thermogui.base.frozen import Frozen
from thermogui.model.assemblies.films import Film
from thermogui.model.calculators.convection import Convection, names_without_radiation
from thermogui.model.project import Project
from thermogui.model.schema.record import Record


class CalculatedFilm(Frozen):
    name: str
    """Of its calculation."""
    h: float
    has_radiation: bool


def convection_films(project: Project) -> list[CalculatedFilm]:
    """Return a film from each convection calculation that solves."""
    films = []
    for key, given in project.calculations.items():
        if isinstance(given, Convection):
            # Every form with a film asks, and few projects have a calculation to load the calculators for.
            from thermogui.analysis.calculators.saved import calculator_result

            with suppress(InputError):
                result = calculator_result(project, key, given)
                combined = result.values.get("combined")
                films.append(CalculatedFilm(result.name, combined or result.values["film"], combined is not None))
    return films


def stale_films(project: Project) -> Iterator[Notice]:
    current = {
        name: film.h
        for film in convection_films(project)
        for name in ({film.name} if film.has_radiation else names_without_radiation(film.name))
    }
    if not current:
        return
    from thermogui.analysis.calculators.findings import StaleFilm

    for table in ("assemblies", "details", "networks", "calculations"):
        for key, entry in project.table(table).items():
            for place, film in _films_in(entry, (table, key)):
                if film.h and (now := current.get(film.name)) and not isclose(film.h, now, rel_tol=1e-6):
                    finding = StaleFilm(entry.name or key, film.name, film.h, now)
                    yield Notice((table, key), finding, cure=Cure((*place, "h"), now))


def _films_in(value: object, place: Place) -> Iterator[tuple[Place, Film]]:
    if isinstance(value, Film):
        yield place, value
    elif isinstance(value, Record | dict):
        for step, inner in (value if isinstance(value, dict) else value.__dict__).items():
            yield from _films_in(inner, (*place, step))
    elif isinstance(value, tuple):
        for index, inner in enumerate(value):
            yield from _films_in(inner, (*place, index))
