"""The façades in the calculation file."""

from dataclasses import replace

from thermogui.analysis.building.house import facade_result
from thermogui.base.language import tr
from thermogui.model.project import Project
from thermogui.presentation.blocks import Heading
from thermogui.presentation.facades.pages import network_diagrams
from thermogui.presentation.facades.tables import boundary_notes, facades_sheet, loss_sheet, needs_a_page, unheated_note
from thermogui.presentation.facades.working import bare_working, facade_working
from thermogui.presentation.tables import Note
from thermogui.report.drawings import elevation_figures
from thermogui.report.layout import Part

_BRANCHES_A_FIGURE = 3
"""Short figures can fill what is left of a page."""
_FEW, _TALLEST, _TALLEST_OF_MANY = 4, 300, 270


def facade_section(project: Project) -> list[Part]:
    """A plan's bare walls and roofs get a row each, and all others an elevation, a table, a network and working."""
    parts: list[Part] = []
    results = [facade_result(project, key) for key in project.facades]
    is_many = project.has_plan or len(results) > _FEW
    drawn: set[object] | None = set() if is_many else None
    if is_many:
        parts += filter(None, (facades_sheet(project, results), unheated_note(project, results)))
        parts.append(Note(tr("Each path of heat is drawn once, in the first network that has it.")))
    if bare := [each for each in results if each.area and not needs_a_page(each)]:
        parts.append(bare_working(project, bare))
    for result in filter(needs_a_page, results):
        parts.append(Heading(result.name))
        # The first page has the plain elevation of a façade that stands alone.
        views = [False] if is_many or not result.parts else [True] if len(results) == 1 else [False, True]
        tallest = (_TALLEST_OF_MANY if is_many or len(views) > 1 else _TALLEST) if result.parts else 130
        for heat in views:
            parts += elevation_figures(project, [result], heat=heat, tallest=tallest)
        parts += [*boundary_notes(project, result), loss_sheet(project, result)]
        parts += network_diagrams(project, result, _BRANCHES_A_FIGURE, drawn=drawn)
        parts.append(replace(facade_working(project, result), title=tr("Working")))
    return parts
