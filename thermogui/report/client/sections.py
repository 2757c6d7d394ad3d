"""The sections of the client report."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from thermogui.analysis.building.totals import building_result
from thermogui.analysis.variants.comparison import comparison
from thermogui.analysis.variants.glazing_study import study_result
from thermogui.analysis.variants.parts import changed_constructions
from thermogui.model.project import Project
from thermogui.presentation.blocks import Heading
from thermogui.presentation.bridges.answers import detail_answer
from thermogui.presentation.bridges.pages import detail_diagrams
from thermogui.presentation.bridges.templates import published_notes
from thermogui.presentation.building.pages import months_diagram
from thermogui.presentation.building.schedule import schedule_blocks
from thermogui.presentation.building.year import year_answer
from thermogui.presentation.tables import Note, Working
from thermogui.presentation.variants.bills import bills_notes, bills_sheet
from thermogui.presentation.variants.glazing_bars import balance_diagram
from thermogui.presentation.variants.glazing_study import payback_blocks, study_sheet
from thermogui.presentation.variants.pages import bar_blocks, saving_blocks, unchanged_windows
from thermogui.presentation.variants.tables import glass_legend, options_sheet
from thermogui.report.client.advice import retrofit_parts
from thermogui.report.client.build_ups import build_up_parts, verdict_parts
from thermogui.report.closing import short_closing
from thermogui.report.drawings import facade_parts, plan_parts
from thermogui.report.layout import Part


def _details(project: Project) -> list[Part]:
    parts: list[Part] = []
    for key in project.details:
        parts += [
            Heading(project.name_of("details", key)),
            detail_answer(project, key),
            *detail_diagrams(project, key, 220),
            *published_notes(project, key),
        ]
    return parts


def _year(project: Project) -> list[Part]:
    if not building_result(project).outflows or not (months := months_diagram(project)):
        return []
    parts: list[Part] = [replace(answer, badges=()) for answer in [year_answer(project)] if answer] + [
        replace(months, height=180)
    ]
    return [*parts, bills_sheet(project), *bills_notes(project)] if project.bills.is_given else parts


def _comparison(project: Project) -> list[Part]:
    if not project.variants:
        return []
    results = comparison(project)
    changed = list(changed_constructions(results).values())
    parts: list[Part] = [*unchanged_windows(project), *(bar_blocks(project) if results[0].building.outflows else ())]
    parts += [*map(options_sheet, changed), *map(Note, filter(None, dict.fromkeys(map(glass_legend, changed))))]
    return [*parts, *saving_blocks(project, hints=False)]


def _glazing(project: Project) -> list[Part]:
    if project.glazing_study is None:
        return []
    result = study_result(project)
    parts: list[Part] = [study_sheet(result), replace(balance_diagram(result), height=230)]
    return [*parts, *payback_blocks(result)] if result.setting else parts


def _networks(project: Project) -> list[Part]:
    if not project.networks:
        return []
    from thermogui.presentation.networks.pages import network_section

    return [part for part in network_section(project) if not isinstance(part, Working)]


def _calculations(project: Project) -> list[Part]:
    if not project.calculations:
        return []
    # Few projects have them or networks, and their modules are many.
    from thermogui.presentation.calculators.pages import calculation_section

    return [part for part in calculation_section(project) if not isinstance(part, Working)]


SECTIONS: dict[str, Callable[[Project], Sequence[Part]]] = {
    "facades": facade_parts,
    "plan": plan_parts,
    "constructions": build_up_parts,
    "checks": verdict_parts,
    "details": _details,
    "building": _year,
    "schedule": schedule_blocks,
    "variants": _comparison,
    "glazing": _glazing,
    "upgrades": retrofit_parts,
    "networks": _networks,
    "calculations": _calculations,
    "assumptions": short_closing,
}
"""Each is empty where the project has nothing for it."""
