"""The house with some options built, calculated whole and checked for moisture."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from thermogui.analysis.building.house import house_of
from thermogui.analysis.building.running import Running
from thermogui.analysis.building.totals import building_result
from thermogui.analysis.cache import cached
from thermogui.analysis.checks.failures import MoistureFails, moisture_failures
from thermogui.analysis.checks.moisture import MoistureCheck, Outcome, moisture_check
from thermogui.analysis.retrofit.estimates import terms_of
from thermogui.analysis.retrofit.options import Option, options_at, works_of
from thermogui.analysis.retrofit.sites import sites_of
from thermogui.base.errors import InputError
from thermogui.model.project import Project
from thermogui.model.retrofit import Retrofit
from thermogui.physics.building.monthly import Array


@dataclass(frozen=True, eq=False)
class Trial:
    options: tuple[Option, ...]
    loss: float
    """The size of the design loss, in W."""
    running: Running
    terms: Array
    """What an estimate adds up."""
    done: Project
    made: tuple[str, ...]
    """The keys of its new build-ups."""

    @cached_property
    def _verdicts(self) -> tuple[tuple[Outcome, ...], tuple[MoistureFails, ...]]:
        """They wait until they are asked for, since a ranking needs them of few thicknesses."""
        checks = [moisture_check(self.done, key) for key in self.made]
        return tuple(map(_outcome, checks)), tuple(failure for each in checks for failure in moisture_failures(each))

    @cached_property
    def failures_left(self) -> dict[str, list[MoistureFails]]:
        """By the key of each build-up that the work leaves alone, and that fails once it is done."""
        built = dict.fromkeys(each.construction for each in house_of(self.done).surfaces if each.area)
        left = (key for key in built if key and key in self.done.assemblies and key not in self.made)
        return {key: found for key in left if (found := list(moisture_failures(moisture_check(self.done, key))))}

    @property
    def moisture(self) -> tuple[Outcome, ...]:
        return self._verdicts[0]

    @property
    def failures(self) -> tuple[MoistureFails, ...]:
        return self._verdicts[1]


class Survey:
    """A house, and what can be done at each of its sites."""

    def __init__(self, project: Project) -> None:
        self.project, self.today = project, trial_of(project, ())
        sites = sites_of(building_result(project).house) if self.today.loss else []
        self.options = {site: options for site in sites if (options := options_at(project, site))}
        self._trials: dict[Option, Trial | None] = {}

    def trial(self, option: Option) -> Trial | None:
        """Return the option alone, calculated when it is first asked for; None if the methods refuse it."""
        if option in self._trials:
            return self._trials[option]
        try:
            trial = trial_of(self.project, [option])
        except InputError:
            # One layer too many, for instance. It cannot be offered, and must not hide the rest.
            trial = None
        return self._trials.setdefault(option, trial)


def trial_of(project: Project, options: Sequence[Option]) -> Trial:
    works = works_of(project, options)
    done = works.done()
    building = building_result(done)
    made = tuple(key for key in works.made if key in done.assemblies)
    return Trial(tuple(options), abs(building.loss), building.running, terms_of(building), done, made)


def survey_of(project: Project) -> Survey:
    """Return the same one while only the title, costs, the target or the economics change."""
    blank, origins = Project.model_construct(), Retrofit.new(origins=project.retrofit.origins)
    unused = {
        name: getattr(blank, name) for name in ("name", "description", "economics", "bills", "report", "glazing_study")
    }
    return _survey(project.model_copy(update={"retrofit": origins, **unused}))


@cached(2)
def _survey(project: Project) -> Survey:
    return Survey(project)


def _outcome(check: MoistureCheck) -> Outcome:
    """A sound surface says nothing of layers that could not be checked."""
    is_unchecked = not check.within and check.outcome.grade != "bad"
    return Outcome.NOT_CHECKED if is_unchecked else check.outcome
