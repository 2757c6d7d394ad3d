"""What the comparison answers."""

from collections.abc import Iterator

from thermogui.analysis.variants.comparison import VariantResult, comparison, variant_result
from thermogui.analysis.variants.glazing import kind_of_design
from thermogui.base.language import labelled, tr
from thermogui.model.project import Project
from thermogui.presentation.answer import Answer, Badge, KeyFigure
from thermogui.presentation.building.thumbnails import draw_loss_strip
from thermogui.presentation.drawing.sketch import Sketch
from thermogui.presentation.money import money
from thermogui.presentation.variants.basis import assumptions_note, basis_badges, payback_text
from thermogui.presentation.variants.names import GLAZINGS, variant_name
from thermogui.presentation.variants.tables import baseline_name
from thermogui.units import quantities as q
from thermogui.units.amount import Amount
from thermogui.units.display import show


def comparison_answer(project: Project, key: str | None) -> Answer | None:
    """Return what this variant saves against the baseline, or without a key the largest saving."""
    if not project.variants:
        return None
    results = comparison(project)
    others = [each for each in results if not each.is_baseline]
    shown = variant_result(project, key) if key else max(others, key=merit)
    name, year = variant_name(shown), shown.building.running
    if not key and len(others) > 1:
        name = labelled(tr("Largest saving") if merit(shown)[1] >= 0 else tr("Least extra"), name)
    badges = [_share_badge(shown, baseline_name(results))]
    if year.heat_kwh is not None:
        badges += basis_badges(project, tr("Savings"))
    if shown.appraisal.net_present_value is not None:
        badges.append(Badge(tr("Assumed rates"), "plain", assumptions_note(project).text, tr("Savings")))
    if kind := kind_of_design(project):
        badges.append(Badge(labelled(tr("The design already has"), tr(GLAZINGS[kind])), "plain"))
    return Answer(name, list(_own_figures(project, shown) if shown.is_baseline else _savings(project, shown)), badges)


def merit(result: VariantResult) -> tuple[int, float]:
    """Money where it is known, or else heat, or else watts."""
    savings = (result.appraisal.cost_saving, result.appraisal.heat_saving_kwh, _gain(result))
    return next((-rank, saving) for rank, saving in enumerate(savings) if saving is not None)


def _own_figures(project: Project, baseline: VariantResult) -> Iterator[KeyFigure]:
    year = baseline.building.running
    yield KeyFigure(tr("Heat loss"), Amount(baseline.building.loss, q.POWER))
    if year.heat_kwh is not None:
        yield KeyFigure(tr("Heat a year"), Amount(year.heat_kwh, q.ENERGY))
    if year.cost is not None:
        yield KeyFigure(tr("Fuel cost"), Amount(year.cost, money(project)))


def _savings(project: Project, result: VariantResult) -> Iterator[KeyFigure]:
    appraisal, gain = result.appraisal, _gain(result)
    if (saved := appraisal.cost_saving) is not None:
        label = tr("Money saved a year") if saved >= 0 else tr("Extra cost a year")
        yield KeyFigure(label, Amount(abs(saved), money(project)))
    if appraisal.net_present_value is not None:
        if payback := payback_text(appraisal):
            yield KeyFigure(tr("Payback, years"), payback)
        yield KeyFigure(tr("Net present value"), Amount(appraisal.net_present_value, money(project)))
    if appraisal.heat_saving_kwh == 0 and (co2 := appraisal.co2_saving):
        yield KeyFigure(tr("CO₂ saved a year"), Amount(co2, q.MASS))
    elif (heat := appraisal.heat_saving_kwh) is not None:
        yield KeyFigure(tr("Heat saved a year") if heat >= 0 else tr("Extra heat a year"), Amount(abs(heat), q.ENERGY))
    if appraisal.net_present_value is None:
        yield KeyFigure(tr("Saving") if gain >= 0 else tr("Extra loss"), Amount(abs(gain), q.POWER))
    if saved is None:
        yield KeyFigure(tr("Heat loss"), Amount(result.building.loss, q.POWER))


def _share_badge(result: VariantResult, baseline: str) -> Badge:
    if result.is_baseline:
        return Badge(tr("Savings are against this variant"), "plain")
    gain, share = _gain(result), show(abs(result.saving_fraction or 0), q.FRACTION)
    if not (gain and result.saving_fraction):
        return Badge(tr("Against {name}", name=baseline), "plain")
    if gain > 0:
        return Badge(tr("{share} less loss than {name}", share=share, name=baseline), "good")
    return Badge(tr("{share} more loss than {name}", share=share, name=baseline), "doubt")


def variant_thumbnail(project: Project, key: str, sketch: Sketch) -> None:
    """The variant's loss by part, under a plain bar of the design's."""
    result, width, height = variant_result(project, key), sketch.width, sketch.height
    before, after = abs(result.design.loss), abs(result.building.loss)
    if longest := max(before, after):
        sketch.box(
            0.06 * width,
            0.2 * height,
            0.88 * width * before / longest,
            0.14 * height,
            sketch.palette.muted,
            opacity=0.5,
        )
        draw_loss_strip(sketch, result.building.outflows, 0.42 * height, 0.38 * height, after / longest)


def _gain(result: VariantResult) -> float:
    """Where it is warmer outside, the better variant is the one that lets less heat in."""
    return result.saving if result.baseline.loss >= 0 else -result.saving
