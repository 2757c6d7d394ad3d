"""A project's results as tables, for `calc` and for spreadsheets."""

from thermogui.analysis.assemblies import assembly_result
from thermogui.analysis.assembly_content import assembly_facts, layer_sheet
from thermogui.analysis.building import building_summary
from thermogui.analysis.calculations import calculation_summary
from thermogui.analysis.content import Facts, Sheet
from thermogui.analysis.detail_content import detail_summary
from thermogui.analysis.facade_content import loss_sheet
from thermogui.analysis.facades import facade_result
from thermogui.analysis.glazings import glazing_summary
from thermogui.analysis.moisture import moisture_summary
from thermogui.analysis.networks import network_summary
from thermogui.analysis.variants import variant_summary
from thermogui.analysis.windows import window_summary
from thermogui.model.project import Project


def summary(project: Project) -> list[Sheet | Facts]:
    tables = building_summary(project)
    tables += [loss_sheet(project, facade_result(project, key)) for key in project.facades]
    for key in project.assemblies:
        result = assembly_result(project, key)
        tables += [layer_sheet(result), assembly_facts(result)]
    for topic in (
        glazing_summary,
        window_summary,
        moisture_summary,
        detail_summary,
        variant_summary,
        network_summary,
        calculation_summary,
    ):
        tables += topic(project)
    return tables
