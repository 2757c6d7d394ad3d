"""What a comparison found, in one sentence."""

from thermogui.analysis.variants.comparison import VariantResult, comparison
from thermogui.analysis.variants.economics import Appraisal
from thermogui.analysis.variants.glazing_study import study_result
from thermogui.base.language import tr
from thermogui.model.project import Project
from thermogui.presentation.money import money
from thermogui.presentation.variants.answers import merit
from thermogui.presentation.variants.basis import scaled_title
from thermogui.presentation.variants.glazing_method import direction_name, row_name
from thermogui.presentation.variants.names import variant_name
from thermogui.presentation.variants.tables import baseline_name
from thermogui.units import quantities as q
from thermogui.units.display import show


def saving_text(project: Project, appraisal: Appraisal, watts: float) -> str:
    """Return money where it is known, or else heat, or else watts."""
    if appraisal.cost_saving is not None:
        return tr("{amount} a year", amount=show(appraisal.cost_saving, money(project)))
    if appraisal.heat_saving_kwh is not None:
        return tr("{amount} a year", amount=show(appraisal.heat_saving_kwh, q.ENERGY))
    return show(watts, q.POWER)


def variants_outcome(project: Project) -> str:
    """Return nothing without variants."""
    if not project.variants:
        return ""
    results = comparison(project)
    design, others = results[0], [each for each in results if not each.is_baseline]
    best, against = max(others, key=merit), baseline_name(results)
    if merit(best)[1] <= 0:
        return tr("Nothing that was compared saves anything against {baseline}.", baseline=against)
    words = {"baseline": against, "name": variant_name(best), "saving": _saved(project, best)}
    if len(others) == 1:
        return tr("Against {baseline}, “{name}” saves {saving}.", **words)
    if best is design or design.is_baseline or merit(design)[1] <= 0:
        return tr("Against {baseline}, “{name}” saves most: {saving}.", **words)
    own = _saved(project, design)
    return tr("Against {baseline}, the design saves {own}, and “{name}” saves most: {saving}.", own=own, **words)


def glazing_outcome(project: Project) -> str:
    """Return nothing without a comparison of glazings."""
    if project.glazing_study is None:
        return ""
    result = study_result(project)
    savings = [(row.appraisal.heat_saving_kwh or 0, row) for row in result.rows if row.appraisal]
    if not savings:
        best = min(result.rows, key=lambda row: row.glass.result.u)
        u = show(best.glass.result.u, q.U_VALUE)
        return tr("Of the glazings compared, “{name}” has the lowest Ug: {u}.", name=row_name(result, best), u=u)
    saved, best = max(savings, key=lambda each: each[0])
    words = {"direction": direction_name(result.study.azimuth).lower(), "baseline": row_name(result, result.reference)}
    if saved <= 0:
        return tr("Facing {direction}, no glazing saves heat against “{baseline}”.", **words)
    return tr(
        "Facing {direction}, “{name}” saves most against “{baseline}”: {saving}.",
        name=row_name(result, best),
        saving=scaled_title(project, tr("{amount} a year", amount=show(saved, q.ENERGY_PER_AREA))),
        **words,
    )


def _saved(project: Project, result: VariantResult) -> str:
    return scaled_title(project, saving_text(project, result.appraisal, abs(result.saving)))
