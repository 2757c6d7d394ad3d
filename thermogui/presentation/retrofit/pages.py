"""The retrofit plan for the report, and its tables for `calc` and spreadsheets."""

from thermogui.analysis.retrofit.costs import rate_of
from thermogui.analysis.retrofit.packages import packages_of
from thermogui.analysis.retrofit.ranking import ranking_of
from thermogui.base.language import tr
from thermogui.model.project import Project
from thermogui.presentation.blocks import Block
from thermogui.presentation.retrofit.answers import package_answer, verdict_note
from thermogui.presentation.retrofit.front import front_diagram
from thermogui.presentation.retrofit.notes import cost_notes, ranking_notes, search_note
from thermogui.presentation.retrofit.tables import (
    contents_sheet,
    costs_sheet,
    measures_in,
    packages_sheet,
    ranking_sheet,
    yearly_sheet,
)
from thermogui.presentation.tables import Facts, Note, Sheet


def retrofit_section(project: Project) -> list[Block]:
    ranking = ranking_of(project)
    if not ranking.proposals:
        return []
    packages = packages_of(ranking)
    savings = [yearly_sheet(ranking)] if ranking.has_money else []
    blocks: list[Block] = [ranking_sheet(ranking), *savings, Note(" ".join(ranking_notes(ranking)))]
    if not packages.front:
        return blocks
    if (chosen := packages.chosen) and chosen.options:
        answer = package_answer(packages, chosen)
        items = [(each.label, each.value) for each in answer.figures]
        items += [(tr("Remark"), each.text) for each in answer.badges if each.tone in ("doubt", "bad")]
        blocks += [Facts(answer.title, items), verdict_note(packages), contents_sheet(project, chosen)]
    elif packages.verdict != "no-target":
        blocks.append(verdict_note(packages))
    blocks += [front_diagram(packages), packages_sheet(packages), Note(search_note(packages))]
    priced = [each for each in measures_in(ranking) if rate_of(project, each).is_known]
    return [*blocks, costs_sheet(project, priced), *map(Note, cost_notes(ranking))]


def retrofit_summary(project: Project) -> list[Sheet | Facts]:
    blocks = retrofit_section(project)
    notes = [(str(number), each.text) for number, each in enumerate((b for b in blocks if isinstance(b, Note)), 1)]
    tables = [each for each in blocks if isinstance(each, Sheet | Facts)]
    return [*tables, Facts(tr("Notes on the retrofit plan"), notes)] if tables else []
