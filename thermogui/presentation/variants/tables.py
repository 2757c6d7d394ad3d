"""Variants side by side, as tables."""

from collections.abc import Iterator
from math import inf

from thermogui.analysis.assemblies.layers import layer_name
from thermogui.analysis.building.totals import building_result
from thermogui.analysis.building.year import windows_net_loss
from thermogui.analysis.constructions import transmission
from thermogui.analysis.glazing.windows import solar_aperture
from thermogui.analysis.variants.comparison import VariantResult, comparison, with_variant
from thermogui.analysis.variants.economics import Appraisal
from thermogui.analysis.variants.parts import Option, changed_constructions, is_glass, misting_below, variant_glass
from thermogui.base.errors import InputError
from thermogui.base.language import labelled, tr
from thermogui.model import edit
from thermogui.model.glazing.notation import to_notation
from thermogui.model.project import Project
from thermogui.model.variants.settings import place_of
from thermogui.presentation.money import money
from thermogui.presentation.places import field_label, owner_text, value_text
from thermogui.presentation.tables import Cell, Column, Facts, Sheet
from thermogui.presentation.terms import worded
from thermogui.presentation.variants.basis import assumption_facts, heating_facts, scaled_title
from thermogui.presentation.variants.bills import bills_sheet
from thermogui.presentation.variants.columns import Figures, known_sheet
from thermogui.presentation.variants.names import option_name, variant_name
from thermogui.units import quantities as q
from thermogui.units.display import UNDEFINED, show
from thermogui.units.quantity import Quantity


def side_by_side(results: list[VariantResult], options: list[Option]) -> Sheet:
    """Return the figures that decide, with those of one construction's `options` if there are any."""
    glass = _glass_figures(options)
    columns: Figures = [
        (Column(tr("U"), q.U_VALUE), [each.u for each in options]),
        (Column(tr("Surface"), q.TEMPERATURE), [each.surface_temperature for each in options]),
        *glass,
        (Column(tr("Its loss"), q.POWER), [each.loss for each in options]),
        (Column(tr("Total"), q.POWER), [each.building.loss for each in results]),
        (Column(tr("Saving"), q.POWER), [None if each.is_baseline else each.saving for each in results]),
        (Column(tr("A year"), q.ENERGY), [] if glass else [each.building.running.heat_kwh for each in results]),
        (Column(tr("Payback, years"), q.YEARS), [payback_cell(each.appraisal) for each in results]),
    ]
    return _known_columns(results, tr("Side by side"), columns)


def options_legend(options: list[Option]) -> str:
    """Return what the first columns of `side_by_side` are about."""
    if not options:
        return ""
    name = option_name(options[0], options[0])
    legend = tr('U, the inner surface and its loss are those of "{name}", and of what replaces it.', name=name)
    return f"{legend} {glass_legend(options)}".strip()


def glass_legend(options: list[Option]) -> str:
    if not is_glass(options):
        return ""
    design = options[0].variant.project
    humidity = show(design.conditions.inside_humidity, q.HUMIDITY)
    sentences = []
    if any(misting_below(each) is not None for each in options):
        sentences.append(tr("The pane mists below that temperature outside, at {humidity} inside.", humidity=humidity))
    if all(windows_net_loss(each.variant.project) is None for each in options):
        sentences.append(tr("The net loss needs a climate with sun, and g-values."))
    else:
        sentences.append(tr("Net loss is that of all windows less their sun, over the heating season."))
    return " ".join(sentences)


def payback_cell(appraisal: Appraisal) -> Cell:
    return tr("never") if appraisal.never_pays else appraisal.payback_years


def baseline_name(results: list[VariantResult]) -> str:
    baseline = next(each for each in results if each.is_baseline)
    return variant_name(baseline) if baseline.key else tr("the design")


def savings_sheet(results: list[VariantResult]) -> Sheet:
    """What each of the others saves against the baseline."""
    design, others = results[0].project, [each for each in results if not each.is_baseline]
    columns: Figures = [
        (Column(tr("Saving"), q.POWER), [each.saving for each in others]),
        (Column(tr("Saving"), q.FRACTION), [each.saving_fraction for each in others]),
        (Column(tr("Heat saved a year"), q.ENERGY), [each.appraisal.heat_saving_kwh for each in others]),
        (Column(tr("Money saved a year"), money(design)), [each.appraisal.cost_saving for each in others]),
        (Column(tr("CO₂ saved a year"), q.MASS), [each.appraisal.co2_saving for each in others]),
    ]
    name = baseline_name(results)
    title = tr("Savings against the design") if results[0].is_baseline else tr("Savings against {name}", name=name)
    return _known_columns(others, scaled_title(design, title), columns)


def payback_sheets(results: list[VariantResult]) -> list[Sheet]:
    """Return one for those that have a cost and a price, or none."""
    design = results[0].project
    if not (costed := [each for each in results if each.appraisal.net_present_value is not None]):
        return []
    appraisals, sum_of_money = [each.appraisal for each in costed], money(design)
    columns = payback_figures(appraisals, sum_of_money, is_whole_cost=results[0].is_baseline)
    name = baseline_name(results)
    title = tr("Payback against the design") if results[0].is_baseline else tr("Payback against {name}", name=name)
    return [_known_columns(costed, scaled_title(design, title), columns)]


def payback_figures(appraisals: list[Appraisal], sum_of_money: Quantity, *, is_whole_cost: bool) -> Figures:
    spans = [each.payback_range or (None, None) for each in appraisals]
    cost = tr("Cost of work") if is_whole_cost else tr("Extra cost")
    return [
        (Column(cost, sum_of_money), [each.investment for each in appraisals]),
        (Column(tr("Payback, years"), q.YEARS), [payback_cell(each) for each in appraisals]),
        (Column(tr("At best"), q.YEARS), [best for best, _ in spans]),
        (Column(tr("At worst"), q.YEARS), [tr("never") if worst == inf else worst for _, worst in spans]),
        (Column(tr("Net present value"), sum_of_money), [each.net_present_value for each in appraisals]),
    ]


def calculated_sheet(results: list[VariantResult]) -> Sheet:
    """Each variant's own loss and year, which are never scaled to the bills."""
    years, sum_of_money = [each.building.running for each in results], money(results[0].project)
    columns: Figures = [
        (Column(tr("Heat loss"), q.POWER), [each.building.loss for each in results]),
        (Column(tr("Heat a year"), q.ENERGY), [each.heat_kwh for each in years]),
        (Column(tr("Windows, net"), q.ENERGY), [windows_net_loss(each.project) for each in results]),
        (Column(tr("Fuel cost"), sum_of_money), [each.cost for each in years]),
        (Column(tr("CO₂"), q.MASS), [each.co2 for each in years]),
        (Column(tr("Cost of work"), sum_of_money), [each.cost_of_work for each in results]),
    ]
    return _known_columns(results, tr("Variants as calculated"), columns)


def variant_summary(project: Project) -> list[Sheet | Facts]:
    tables: list[Sheet | Facts] = []
    if project.variants:
        results = comparison(project)
        paybacks = payback_sheets(results)
        tables += [savings_sheet(results), *paybacks, calculated_sheet(results), *settings_sheets(project)]
        tables += [options_sheet(each) for each in changed_constructions(results).values() if is_glass(each)]
        tables += [assumption_facts(project)] if paybacks else []
    if (project.variants or project.bills.is_given) and building_result(project).running.heat_kwh is not None:
        tables += [heating_facts(project), *([bills_sheet(project)] if project.bills.is_given else [])]
    return tables


def options_sheet(options: list[Option]) -> Sheet:
    columns: Figures = [
        (Column(tr("Construction")), [option_name(each, options[0]) for each in options]),
        (Column(tr("U"), q.U_VALUE), [each.u for each in options]),
        (Column(tr("Inner surface"), q.TEMPERATURE), [each.surface_temperature for each in options]),
        *_glass_figures(options),
        (Column(tr("Heat loss"), q.POWER), [each.loss for each in options]),
    ]
    return _known_columns([each.variant for each in options], option_name(options[0], options[0]), columns)


def _glass_figures(options: list[Option]) -> Figures:
    if not (options and is_glass(options)):
        return []
    limits = map(misting_below, options)
    return [
        (Column(tr("Mists below"), q.TEMPERATURE), [tr("never") if each == -inf else each for each in limits]),
        (Column(tr("Net loss"), q.ENERGY), [windows_net_loss(each.variant.project) for each in options]),
    ]


def _known_columns(results: list[VariantResult], title: str, columns: Figures) -> Sheet:
    return known_sheet(
        title, Column(tr("Variant")), [*map(variant_name, results)], columns, [each.place for each in results]
    )


def variant_glass_sheet(project: Project) -> Sheet:
    def build_up(key: str) -> str:
        if glazing := project.glazings.get(key):
            return to_notation(glazing) if glazing.panes else tr("Declared value")
        layers = reversed(project.assemblies[key].layers)
        return ", ".join(worded(layer_name(layer, project.materials)) for layer in layers) or tr("Declared value")

    columns = [
        Column(tr("Construction")),
        Column(tr("Build-up, from outside")),
        Column("U", q.U_VALUE),
        Column("g", q.FACTOR),
    ]
    rows = [
        (
            project.name_of("constructions", key),
            build_up(key),
            transmission(project, key).u,
            solar_aperture(project, key, None),
        )
        for key in variant_glass(project)
    ]
    return Sheet("", columns, rows)


def setting_rows(project: Project, key: str) -> Iterator[tuple[str, str, str, str]]:
    """Yield the path, the field's name, the design's value and the variant's, for each value that it sets."""
    changed = with_variant(project, key)
    for path, given in project.variants[key].settings.items():
        try:
            place = place_of(project, path)
        except InputError:
            yield path, path, UNDEFINED, str(given)
            continue
        name = labelled(owner_text(changed, place[:-1]), field_label(changed, place)) if len(place) > 1 else path
        before, after = (value_text(each, place, edit.get(each, place)) for each in (project, changed))
        yield path, name, before, after


def settings_sheets(project: Project) -> list[Sheet]:
    rows = [
        (variant.name or key, *row[1:])
        for key, variant in project.variants.items()
        for row in setting_rows(project, key)
    ]
    columns = [Column(title) for title in (tr("Variant"), tr("Value"), tr("As designed"), tr("Set to"))]
    return [Sheet(tr("Values that the variants set"), columns, rows)] if rows else []
