"""The pages on the climate and on each assembly's heat loss, moisture and summer checks."""

from collections.abc import Sequence

from thermogui.analysis.assemblies.summer import summer_result
from thermogui.analysis.checks.moisture import moisture_result
from thermogui.analysis.checks.summer import meets_the_sun
from thermogui.analysis.climate import climate_result
from thermogui.analysis.moisture.condensation import MoistureResult
from thermogui.base.language import tr
from thermogui.model.project import Project
from thermogui.presentation.assemblies.summer import summer_facts, summer_working, wave_chart
from thermogui.presentation.blocks import Block, Chart, Heading
from thermogui.presentation.checks.tables import verdict_sheet
from thermogui.presentation.checks.verdicts import heat_verdict, moisture_verdict, summer_verdict
from thermogui.presentation.climate import MONTHS, climate_chart, climate_facts, climate_sheet
from thermogui.presentation.moisture import charts
from thermogui.presentation.moisture.tables import balance_sheet, moisture_working
from thermogui.presentation.tables import Note
from thermogui.presentation.terms import quoted_list


def moisture_section(project: Project, keys: Sequence[str]) -> list[Block]:
    """Return the climate, and the checks of these assemblies."""
    blocks: list[Block] = []
    if climate := climate_result(project):
        blocks += [Heading(tr("Climate")), climate_facts(climate), climate_chart(climate)]
        blocks.append(climate_sheet(climate))
    if keys:
        blocks += [Heading(tr("Checks")), verdict_sheet(project, keys), Note(method_limits())]
    if unheated := [key for key in keys if not moisture_result(project, key).use.is_heated]:
        names = quoted_list(project.name_of("assemblies", key) for key in unheated)
        blocks.append(Note(tr("Not checked, since no heated room is built of them: {names}.", names=names)))
    for key in (each for each in keys if each not in unheated):
        blocks += [Heading(project.name_of("assemblies", key)), *_assembly_blocks(project, key)]
    return blocks


def method_limits() -> str:
    return tr(
        "The moisture checks count diffusion only: no air leaks, rain, sun or capillary transport. "
        "They are pessimistic for capillary-active insulation."
    )


def moisture_charts(result: MoistureResult) -> dict[str, Chart]:
    """By short names, the most telling first."""
    if not (result.path and result.period):
        return {}
    found = {}
    if year := result.year:
        found[tr("Water through the year")] = charts.year_chart(result.path, year)
        month = year.wettest if year.zones else min(range(12), key=lambda month: result.months[month].outside)
        title = tr("Glaser diagram: {month}", month=tr(MONTHS[month]))
        found[title] = charts.glaser_chart(title, result.path, result.months[month], year.months[month].water)
    if result.exposure.beyond == "ground":
        return found
    title = tr("Glaser diagram: DIN 4108-3 winter")
    return found | {title: charts.glaser_chart(title, result.period.path, result.period.air)}


def _assembly_blocks(project: Project, key: str) -> list[Block]:
    moisture, summer, heat = moisture_result(project, key), summer_result(project, key), heat_verdict(project, key)
    blocks: list[Block] = [*(heat.notes if heat.tone != "plain" else ()), *moisture_verdict(project, key).notes]
    is_wet = moisture.year and moisture.year.zones
    # A dry year has nothing to plot but its Glaser diagram.
    blocks += list(moisture_charts(moisture).values())[-3 if is_wet else -1 :]
    if moisture.year and is_wet:
        blocks.append(balance_sheet(moisture, moisture.year))
    blocks.append(moisture_working(moisture))
    if moisture.thermal.layers and meets_the_sun(project, key):
        blocks += summer_verdict(project, key).notes
    if (answer := summer.response) and meets_the_sun(project, key):
        blocks += [summer_facts(answer), wave_chart(answer), summer_working(summer, answer)]
    return blocks
