"""One wall, window, glazing or junction on one page."""

from dataclasses import replace

from thermogui.analysis.assemblies.resistance import assembly_result
from thermogui.base.errors import InputError, Place, quote, suggestion
from thermogui.base.language import labelled, tr
from thermogui.model.project import Project
from thermogui.presentation.answer import Answer
from thermogui.presentation.assemblies.section import section_diagram
from thermogui.presentation.assemblies.tables import assembly_facts, layer_sheet
from thermogui.presentation.blocks import Diagram, Heading
from thermogui.presentation.bridges.answers import detail_answer
from thermogui.presentation.bridges.pages import detail_blocks
from thermogui.presentation.checks.answers import assembly_answer, assembly_badges
from thermogui.presentation.checks.verdicts import verdicts
from thermogui.presentation.constructions import construction_blocks, printed_temperatures
from thermogui.presentation.glazing.answers import glazing_answer, window_answer
from thermogui.presentation.glazing.pages import glazing_section_diagram
from thermogui.presentation.notices import doubt_notes
from thermogui.presentation.tables import Facts, Sheet, Working
from thermogui.report.closing import conditions_note
from thermogui.report.layout import Part, Row
from thermogui.report.titles import SHEET_TABLES


def sheet_place(project: Project, name: str) -> Place:
    """Return the entry that a key, a name or "table.key" stands for. Raises InputError unless there is just one."""
    places = [(table, key) for table in SHEET_TABLES for key in project.table(table)]
    for spelled in (".".join, lambda place: place[1], lambda place: project.name_of(*place)):
        if len(found := [place for place in places if spelled(place) == name]) == 1:
            return found[0]
        if found:
            choices = ", ".join(map(".".join, found))
            raise InputError(tr("{name} stands for several. Use one of: {choices}.", name=quote(name), choices=choices))
    reason = tr("The project has no wall, window, glazing or junction {name}.", name=quote(name))
    raise InputError(reason + suggestion(name, [key for _, key in places]))


def sheet_parts(project: Project, table: str, key: str) -> list[Part]:
    make = {"assemblies": _assembly, "details": _detail, "windows": _window, "glazings": _glazing}[table]
    answer, parts = make(project, key)
    parts = [_without(each, answer) if isinstance(each, Facts) else each for each in parts]
    return [answer, *(part for part in parts if not isinstance(part, Working | Heading)), conditions_note(project)]


def _without(facts: Facts, answer: Answer) -> Facts:
    """Less what the key figures have said."""
    told = {(each.label, str(each.value)) for each in answer.figures}
    return replace(facts, items=[(label, value) for label, value in facts.items if (label, str(value)) not in told])


def _detail(project: Project, key: str) -> tuple[Answer, list[Part]]:
    blocks = detail_blocks(project, key)
    pictures = [each for each in blocks if isinstance(each, Diagram)]
    sheets = [each for each in blocks if isinstance(each, Sheet)]
    parts: list[Part] = [*pictures, *(each for each in blocks if not isinstance(each, Diagram | Sheet))]
    half = max(len(sheets) // 2, 1)
    return detail_answer(project, key), [*parts, *([Row(sheets[:half], sheets[half:])] if sheets[half:] else sheets)]


def _window(project: Project, key: str) -> tuple[Answer, list[Part]]:
    window, blocks = project.windows[key], construction_blocks(project, key)
    parts: list[Part] = [*blocks]
    if window.glazing and not window.second and project.glazings[window.glazing].panes:
        section = glazing_section_diagram(project, window.glazing)
        parts.append(replace(section, title=project.name_of("glazings", window.glazing), height=240))
    answer = window_answer(project, key)
    # A drawn frame may mist long before the middle of the glass does.
    of_frame = detail_answer(project, window.section).badges if window.section else ()
    badges = [replace(each, text=labelled(tr("Frame"), each.text)) for each in of_frame]
    return replace(answer, badges=[*answer.badges, *badges]), parts


def _glazing(project: Project, key: str) -> tuple[Answer, list[Part]]:
    # The section has the temperatures too, so the network is left to the calculation file.
    network = tr("Network of {name}", name=project.name_of("glazings", key))
    blocks = construction_blocks(project, key)
    return glazing_answer(project, key), [each for each in blocks if getattr(each, "title", "") != network]


def _assembly(project: Project, key: str) -> tuple[Answer, list[Part]]:
    result = assembly_result(project, key)
    badges = [each for each in assembly_badges(project, key) if each.tone != "plain"]
    parts: list[Part] = []
    if result.layers:
        parts += [
            replace(section_diagram(result), title="", height=170 if result.is_bridged else 150),
            replace(layer_sheet(result), title=""),
        ]
        parts.append(replace(printed_temperatures(project, key), title=tr("Temperatures"), height=200))
    judged = [
        note for verdict in verdicts(project, key).values() if verdict.tone != "plain" for note in verdict.notes[:1]
    ]
    parts += [assembly_facts(result), *dict.fromkeys([*doubt_notes(result.warnings), *judged])]
    return assembly_answer(project, key, badges), parts
