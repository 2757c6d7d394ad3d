"""The names of measures and packages, and their verdicts on moisture."""

from collections.abc import Sequence

from thermogui.analysis.checks.moisture import Outcome
from thermogui.analysis.retrofit.options import Option, Step
from thermogui.analysis.retrofit.trials import Trial
from thermogui.base.language import labelled, tr
from thermogui.model.project import Project
from thermogui.presentation.answer import Badge
from thermogui.presentation.checks.moisture import OUTCOMES
from thermogui.presentation.money import money
from thermogui.presentation.notices.checks import sentence
from thermogui.presentation.terms import worded
from thermogui.units import quantities as q
from thermogui.units.details import CHI
from thermogui.units.display import show

_MOST_NAMED = 2


def steps_text(steps: Sequence[Step]) -> str:
    return " + ".join(
        f"{measure.name}, {show(size, q.THICKNESS)}" if size else str(measure.name) for measure, size in steps
    )


def work_text(option: Option) -> str:
    site, text = option.site, steps_text(option.steps)
    if not site.broken:
        return text
    return (
        f"{text}, χ {show(site.broken, CHI)}"
        if "point-bridge" in site.roles
        else f"{text}, ψ {show(site.broken, q.PSI)}"
    )


def option_text(option: Option) -> str:
    return labelled(worded(option.site.name), work_text(option))


def package_text(options: Sequence[Option]) -> str:
    """A measure is named with its site only where it is at several."""
    keys = [each.steps[0].measure.key for each in options]
    texts = (
        option_text(each) if keys.count(key) > 1 else work_text(each) for each, key in zip(options, keys, strict=True)
    )
    return tr("; ").join(texts) or tr("As it is")


def package_name(project: Project, count: int, cost: float | None) -> str:
    return tr("Package of {count} measures, {cost}", count=count, cost=show(cost, money(project)))


def moisture_badge(trial: Trial) -> Badge | None:
    """Return the verdict on the new build-ups alone; None where there are none."""
    if trial.failures:
        return Badge(tr("Unsafe"), "bad", " ".join(sentence(each) or "" for each in trial.failures))
    if doubt := next((each for each in trial.moisture if each.grade == "doubt"), None):
        text = tr("Mould possible at the studs") if doubt is Outcome.MOULD_AT_STUDS else tr(OUTCOMES[doubt])
        return Badge(text, "doubt", tr("Make it a variant, and see the moisture of its build-up."))
    if Outcome.NOT_CHECKED in trial.moisture:
        return Badge(tr("Moisture not checked"), "doubt", tr("That takes layers, each with its vapour factor μ."))
    return Badge(tr("New work: no moisture risk"), "good") if trial.moisture else None


def risk_left_badge(trial: Trial) -> Badge | None:
    """Return None unless a build-up that the work leaves alone fails."""
    left = [(trial.done.name_of("assemblies", key), failures) for key, failures in trial.failures_left.items()]
    if not left:
        return None
    if len(left) > _MOST_NAMED:
        text = tr("A moisture risk remains in {count} build-ups", count=len(left))
    else:
        text = labelled(tr("A moisture risk remains"), tr("; ").join(name for name, _ in left))
    reasons = (labelled(name, sentence(each) or "") for name, failures in left for each in failures)
    return Badge(text, "bad", " ".join(reasons))
