"""The pages that compare variants and size a layer."""

from collections.abc import Iterator
from functools import partial
from textwrap import fill
from typing import TYPE_CHECKING

from thermogui.analysis.terms import Name
from thermogui.analysis.variants.comparison import VariantResult, comparison, glazing_methods
from thermogui.analysis.variants.economics import Appraisal
from thermogui.analysis.variants.parts import Option, changed_constructions, unknown_glazing
from thermogui.analysis.variants.sizing import Performance, thickness_curve
from thermogui.base.language import labelled, tr
from thermogui.model.conditions import Conditions
from thermogui.model.project import Project
from thermogui.model.variants.sizing import ThicknessSizing
from thermogui.presentation.blocks import Block, Chart
from thermogui.presentation.building.tables import losses_by_part
from thermogui.presentation.drawing.bars import Bar, bar_diagram
from thermogui.presentation.drawing.style import SERIES
from thermogui.presentation.glazing.tables import METHODS
from thermogui.presentation.money import money
from thermogui.presentation.notices import doubt_notes
from thermogui.presentation.tables import Note, Step, Working
from thermogui.presentation.terms import worded
from thermogui.presentation.variants.basis import (
    assumptions_note,
    free_baseline_notes,
    heating_facts,
    method_note,
    scaled_note,
    scaled_title,
)
from thermogui.presentation.variants.bills import bills_notes, bills_page, bills_sheet
from thermogui.presentation.variants.names import option_name, variant_name
from thermogui.presentation.variants.tables import (
    calculated_sheet,
    glass_legend,
    options_sheet,
    payback_sheets,
    savings_sheet,
    settings_sheets,
)
from thermogui.presentation.working import put_in, step
from thermogui.units import quantities as q
from thermogui.units.display import displayed, show, with_unit

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MARKERS = "osD^vPX*"
_MOST_PROFILES = 4


def variant_section(project: Project) -> list[Block]:
    if not project.variants:
        return [*bills_page(project), heating_facts(project)] if project.bills.is_given else []
    return [
        *doubt_notes(notice for each in comparison(project) for notice in each.warnings),
        *unchanged_windows(project),
        *saving_blocks(project, hints=False),
        *figure_blocks(project),
        *bar_blocks(project),
        *(block for block in profile_blocks(project) if not isinstance(block, Note)),
        *working_blocks(project),
    ]


def unchanged_windows(project: Project) -> list[Note]:
    """Name the windows that a variant's new glazing cannot reach."""
    if not any(old in project.glazings for variant in project.variants.values() for old in variant.swaps):
        return []
    changed = changed_constructions(comparison(project))
    names = (project.name_of("windows", key) for key in unknown_glazing(project) if key not in changed)
    return [Note(tr('"{name}" has a declared U and keeps its glazing.', name=name), "doubt") for name in names]


def saving_blocks(project: Project, *, hints: bool = True) -> list[Block]:
    """What each variant saves against the baseline, whether that pays, and what both rest on."""
    results = comparison(project)
    paybacks, baseline = payback_sheets(results), next(each for each in results if each.is_baseline)
    blocks: list[Block] = [savings_sheet(results), *paybacks]
    if baseline.building.running.heat_kwh is not None:
        blocks += filter(None, [method_note(project), scaled_note(project)])
    if paybacks:
        blocks += [assumptions_note(project), *free_baseline_notes(project)]
    if hints and not paybacks:
        blocks.append(Note(_what_payback_lacks(baseline)))
    return blocks


def figure_blocks(project: Project) -> list[Block]:
    results = comparison(project)
    changed = changed_constructions(results)
    blocks: list[Block] = [calculated_sheet(results), *settings_sheets(project), *map(options_sheet, changed.values())]
    remarks = [*dict.fromkeys(map(glass_legend, changed.values()))]
    if methods := sorted({METHODS[method] for each in results for method in glazing_methods(each.project)}):
        remarks.append(tr("Glazing is calculated after {method}.", method=", ".join(methods)))
    if any(key in project.windows for key in changed):
        remarks.append(tr("A window's U is the mean over its drawn sizes; the surface is the glass."))
    if any(remarks):
        blocks.append(Note(" ".join(filter(None, remarks))))
    if results[0].building.running.heat_kwh is not None:
        blocks.append(heating_facts(project))
        blocks += [bills_sheet(project), *bills_notes(project)] if project.bills.is_given else []
    return blocks


def bar_blocks(project: Project) -> list[Block]:
    results = comparison(project)
    if not results[0].building.outflows:
        return [Note(tr("Draw a façade to see its losses part by part."))]
    bars = [
        Bar(variant_name(each), losses_by_part(each.building.outflows), show(each.building.loss, q.POWER), each.place)
        for each in results
    ]
    return [bar_diagram(tr("Heat loss by part"), bars)]


def profile_blocks(project: Project) -> list[Block]:
    changed = list(changed_constructions(comparison(project)).values())[:_MOST_PROFILES]
    charts: list[Block] = [
        Chart(
            tr("Temperatures: {name}", name=option_name(options[0], options[0])),
            partial(_plot_profiles, options, project.conditions),
            200,
        )
        for options in changed
    ]
    return charts or [Note(tr("No variant replaces a construction yet."))]


def working_blocks(project: Project) -> list[Block]:
    return [Working(variant_name(each), _steps(project, each)) for each in comparison(project) if not each.is_baseline]


def thickness_chart(project: Project, sizing: ThicknessSizing, sized: Performance | None) -> Chart:
    """U and loss against the layer's thickness, with today's and the sized one marked."""
    today = project.assemblies[sizing.assembly].layers[sizing.layer].least_depth
    thickest = min(max(0.3, 1.4 * today, 1.4 * sized.thickness if sized else 0), 10_000)
    plot = partial(_plot_thickness, thickness_curve(project, sizing, thickest), today, sized)
    return Chart(tr("U and loss against thickness"), plot, 240, 150)


def _what_payback_lacks(baseline: VariantResult) -> str:
    year = baseline.building.running
    if year.heat_kwh is None:
        return tr("Choose a climate, or give the degree-days under Heating, to see energy, cost, CO₂ and payback.")
    if year.cost is None:
        return tr("Give the price per kWh under Heating, to see money and payback.")
    return tr("Pick a variant and give its cost, to see its payback and net present value.")


def _steps(project: Project, result: VariantResult) -> list[Step]:
    numbers = put_in("{:Φ} − {:Φ}", result.baseline.loss, result.building.loss)
    return [
        step(tr("Saving"), "ΔΦ = Φ₀ − Φ", numbers, result.saving, q.POWER),
        *_money_steps(project, result.appraisal),
    ]


def _money_steps(project: Project, appraisal: Appraisal) -> Iterator[Step]:
    saved, cost, economics = appraisal.cost_saving, appraisal.investment, project.economics
    if saved is None:
        return
    formula = "Q₀/η₀·p₀ − Q/η·p"
    numbers = " − ".join(
        put_in("{:Q}{billed: / #} / {} × {}", each.heat_kwh or 0, each.heating.efficiency, each.heating.price or 0)
        for each in (appraisal.baseline, appraisal.alternative)
    )
    if appraisal.bills_factor is not None:
        formula, numbers = f"k·({formula})", put_in("{}", appraisal.bills_factor) + f" × ({numbers})"
    yield step(scaled_title(project, tr("Money saved a year")), f"S = {formula}", numbers, saved, money(project))
    if cost is None or appraisal.net_present_value is None:
        return
    if appraisal.payback_years is not None:
        numbers = put_in("{} / {}", max(cost, 0), saved)
        yield step(tr("Payback, years"), "t = C/S", numbers, appraisal.payback_years, q.NUMBER)
    numbers = put_in("Σ ({} / {})ⁿ, 1 ≤ n ≤ {}", 1 + economics.price_rise, 1 + economics.interest, economics.lifetime)
    yield step(tr("Present worth factor"), "F = Σ ((1 + e)/(1 + i))ⁿ", numbers, appraisal.worth_factor, q.NUMBER)
    numbers = put_in("{} × {} − {}", saved, appraisal.worth_factor, cost)
    yield step(tr("Net present value"), "V = S·F − C", numbers, appraisal.net_present_value, money(project))


def _label(name: Name) -> str:
    """A user's text for a chart, where a leading underscore would hide it from the legend."""
    return fill(worded(name), 32).lstrip("_")


def _plot_profiles(options: list[Option], conditions: Conditions, figure: "Figure") -> None:
    axes = figure.add_subplot()
    deepest = max((each.depths[-1] for each in options if each.depths), default=0)
    width = deepest or 1
    for index, each in enumerate(options):
        depths, temperatures = each.depths, each.temperatures
        if index and (depths, temperatures) == (options[0].depths, options[0].temperatures):
            continue  # It would hide the design's line.
        if not depths:
            # Only the two surfaces can be placed.
            depths, temperatures = (0, width), (each.surface_temperature, (*temperatures[-1:], conditions.outside)[0])
        axes.plot(
            [displayed(depth, q.THICKNESS) for depth in (-0.15 * width, *depths, depths[-1] + 0.15 * width)],
            [displayed(value, q.TEMPERATURE) for value in (conditions.inside, *temperatures, conditions.outside)],
            linestyle="-" if each.depths or not deepest else "--",
            color=SERIES[index % len(SERIES)],
            marker=_MARKERS[index % len(_MARKERS)],
            markevery=slice(1, -1),
            markersize=4,
            label=labelled(_label(each.variant.name), show(each.surface_temperature, q.TEMPERATURE)),
        )
    if deepest:
        dashes = "" if all(each.depths for each in options) else "\n" + tr("Dashed where only the surfaces are known")
        axes.set_xlabel(with_unit(tr("From the inner surface"), q.THICKNESS) + dashes)
    else:
        axes.set_xticks([0, displayed(width, q.THICKNESS)], [tr("Inner surface"), tr("Outer surface")])
    axes.set_ylabel(with_unit(tr("Temperature"), q.TEMPERATURE))
    figure.legend(loc="outside right upper", title=tr("Inner surface"), frameon=False)


def _plot_thickness(curve: tuple[Performance, ...], today: float, sized: Performance | None, figure: "Figure") -> None:
    panels = [("u", tr("U"), q.U_VALUE), *([("loss", tr("Loss"), q.POWER)] if curve[0].loss is not None else [])]
    for index, (field, title, quantity) in enumerate(panels):
        axes = figure.add_subplot(1, len(panels), index + 1)
        thicknesses = [displayed(each.thickness, q.THICKNESS) for each in curve]
        axes.plot(thicknesses, [displayed(getattr(each, field), quantity) for each in curve], color=SERIES[0])
        axes.axvline(displayed(today, q.THICKNESS), color=SERIES[6], linestyle="--", label=tr("Today"))
        if sized:
            point = displayed(sized.thickness, q.THICKNESS), displayed(getattr(sized, field), quantity)
            axes.plot(*point, "o", color=SERIES[5], label=tr("Target"))
        axes.set_xlim(left=0)
        axes.set_xlabel(with_unit(tr("Thickness"), q.THICKNESS))
        axes.set_ylabel(with_unit(title, quantity))
        if index == 0:
            axes.legend(loc="upper right", frameon=False)
