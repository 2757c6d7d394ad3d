"""The usual kinds of glazing and the project's own, side by side for one m² of upright glass."""

from collections import defaultdict
from collections.abc import Iterator
from math import inf
from typing import Any

from thermogui.analysis.building.house import house_of
from thermogui.analysis.building.running import Running
from thermogui.analysis.cache import cached
from thermogui.analysis.constructions import glazing_of
from thermogui.analysis.glazing.curves import lone_result
from thermogui.analysis.glazing.double_windows import with_stacked_glass
from thermogui.analysis.glazing.glazings import GlazingResult, misting_temperature
from thermogui.analysis.notices import Notice
from thermogui.analysis.variants.comparison import glazing_methods
from thermogui.analysis.variants.economics import Appraisal, appraise
from thermogui.analysis.variants.glazing import KINDS, GlazingKind, usual_glazing
from thermogui.analysis.variants.glazing_season import GlassSeason, Setting
from thermogui.base.frozen import Frozen
from thermogui.model.baseline import baseline_key
from thermogui.model.building.heating import Heating
from thermogui.model.glazing.glazings import Glazing
from thermogui.model.project import Project
from thermogui.model.schema.table import free_key
from thermogui.model.variants.glazing_study import GlazingStudy

ASSUMED_COSTS: dict[str, float] = {
    "glazing-single": 80,
    "glazing-secondary": 200,
    "glazing-double": 130,
    "glazing-low-e": 150,
    "glazing-triple": 220,
    "glazing-vacuum": 400,
}
"""In euros for a m² of glass, fitted in a sound frame. Round assumptions, from no source."""
ASSUMED_PRICE = 0.12
"""In euros for a kWh of fuel."""


class Candidate(Frozen):
    key: str
    kind: GlazingKind | None
    own: str | None
    """The key of the project's glazing, or double window, that it is."""
    result: GlazingResult

    @property
    def light(self) -> float | None:
        return self.result.optics.light_transmittance if self.result.optics else None

    @property
    def surface_temperature(self) -> float:
        conditions = self.result.conditions
        return self.result.transmission.surface_temperature(conditions.inside, conditions.outside)

    @property
    def loss(self) -> float:
        """In W/m², at the design temperatures."""
        return self.result.u * (self.result.conditions.inside - self.result.conditions.outside)

    @property
    def mists_below(self) -> float:
        """The outside temperature; −∞ if it never mists."""
        return -inf if (limit := misting_temperature(self.result)) is None else limit


class Compared(Frozen):
    """All for one m² of glass."""

    glass: Candidate
    season: GlassSeason | None
    """None without a climate with sun, or without a g-value."""
    cost: float | None
    cost_is_assumed: bool
    appraisal: Appraisal | None
    """Against the reference, which has none itself."""

    def as_json(self) -> dict[str, Any]:
        glass, season = self.glass, self.season
        return {
            "u": glass.result.u,
            "g": glass.result.g,
            "light_transmittance": glass.light,
            "surface_temperature": glass.surface_temperature,
            "mists_below": glass.mists_below,
            "loss_kwh": season and season.loss,
            "gain_kwh": season and season.gain,
            "net_loss_kwh": season and season.net_loss,
            "cost": self.cost,
            "cost_is_assumed": self.cost_is_assumed,
        } | (self.appraisal.as_json() if self.appraisal else {})


class StudyResult(Frozen):
    project: Project
    study: GlazingStudy
    rows: tuple[Compared, ...]
    reference: Compared
    designed: str | None
    """The key of the row of which the design has most."""
    setting: Setting | None
    heating: Heating
    """The project's, with the assumed price if it has none."""
    warnings: tuple[Notice, ...] = ()

    @property
    def price_is_assumed(self) -> bool:
        return self.heating.price != self.project.heating.price

    def as_json(self) -> dict[str, Any]:
        return {
            "azimuth": self.study.azimuth,
            "against": self.reference.glass.key,
            "house": self.setting and ("own" if self.setting.is_own else "typical"),
            "price": self.heating.price,
            "price_is_assumed": self.price_is_assumed,
            "glazings": {row.glass.key: row.as_json() for row in self.rows},
        }


def study_of(project: Project) -> GlazingStudy:
    return project.glazing_study or GlazingStudy.new()


@cached(4)
def study_result(project: Project) -> StudyResult:
    """Return it also for a project that has asked for none, facing south."""
    study, in_euros = study_of(project), project.economics.currency == "EUR"
    glasses, setting = list(_candidates(project)), setting_for(project, study.azimuth)
    heating = (
        project.heating.replace(price=ASSUMED_PRICE) if project.heating.price is None and in_euros else project.heating
    )
    costs = {**(ASSUMED_COSTS if in_euros else {}), **study.costs}
    seasons = {each.key: season_of(each, setting) for each in glasses}
    designed = _most_built(project, glasses)
    wishes = (study.against, baseline_key(project) if baseline_key(project) in KINDS else None, designed)
    against = next((key for key in wishes if key and key in seasons), "glazing-single")

    def compared(glass: Candidate) -> Compared:
        before, after, cost = seasons[against], seasons[glass.key], costs.get(glass.key)
        spared, appraisal = 0 if study.replaces else costs.get(against), None
        if before and after and glass.key != against:
            investment = None if cost is None or spared is None else cost - spared
            appraisal = appraise(project, Running(before.need, heating), Running(after.need, heating), investment)
        return Compared(glass, after, cost, cost is not None and glass.key not in study.costs, appraisal)

    rows = {each.key: compared(each) for each in glasses}
    return StudyResult(project, study, tuple(rows.values()), rows[against], designed, setting, heating)


def setting_for(project: Project, azimuth: float) -> Setting | None:
    return Setting(project, azimuth) if project.climate and project.climate.has_sun else None


def season_of(glass: Candidate, setting: Setting | None) -> GlassSeason | None:
    return setting.season(glass.result.u, glass.result.g) if setting and glass.result.g is not None else None


def _candidates(project: Project) -> Iterator[Candidate]:
    """Yield the usual kinds, and then those of the project's glazings that differ from them and from each other."""
    method = _method(project)
    own: dict[Glazing, str] = {}
    for key in (*project.glazings, *(key for key, window in project.windows.items() if window.second)):
        if glazing := _all_glass(project, key):
            own.setdefault(_bare(glazing, method), key)
    for kind in KINDS:
        glazing = _bare(usual_glazing(kind), method)
        yield Candidate(kind, kind, own.pop(glazing, None), lone_result(glazing, project.conditions))
    taken = {*KINDS, *project.glazings, *project.windows}
    for glazing, key in own.items():
        yield Candidate(
            free_key(key, taken) if key in KINDS else key, None, key, lone_result(glazing, project.conditions)
        )


def _all_glass(project: Project, key: str) -> Glazing | None:
    """A double window counts with the panes of both."""
    return glazing_of(with_stacked_glass(project, key), key)


def _method(project: Project) -> str:
    methods = glazing_methods(project) or {each.method for each in project.glazings.values() if each.panes}
    return methods.pop() if len(methods) == 1 else "en673"


def _bare(glazing: Glazing, method: str) -> Glazing:
    """Return it upright, by the common method, and without names."""
    panes = [pane.replace(name="") for pane in glazing.panes]
    return glazing.replace(name="", panes=panes, method=method, tilt=90, height=1, guessed=False)


def _most_built(project: Project, glasses: list[Candidate]) -> str | None:
    areas: dict[Glazing, float] = defaultdict(float)
    for surface in house_of(project).surfaces:
        if surface.construction and (glazing := _all_glass(project, surface.construction)):
            areas[glazing] += surface.area or 0
    if not areas:
        return None
    most = _bare(max(areas, key=areas.__getitem__), _method(project))
    return next(each.key for each in glasses if each.result.glazing == most)
