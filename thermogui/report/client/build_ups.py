"""The walls, roofs, floors and windows that the house is built of."""

from collections.abc import Sequence
from dataclasses import replace

from thermogui.analysis.assemblies.resistance import assembly_result
from thermogui.analysis.building.house import Flow
from thermogui.analysis.building.totals import building_result
from thermogui.analysis.constructions import transmission
from thermogui.analysis.glazing.glazings import glazing_result
from thermogui.base.grouping import grouped
from thermogui.base.language import labelled, tr
from thermogui.model import edit
from thermogui.model.project import Project
from thermogui.model.references import constructions_in_use
from thermogui.presentation.assemblies.tables import layer_sheet
from thermogui.presentation.assemblies.temperatures import profile_diagram
from thermogui.presentation.blocks import Diagram, Heading
from thermogui.presentation.building.surfaces import beyond_name
from thermogui.presentation.checks.answers import assembly_answer
from thermogui.presentation.checks.pages import method_limits
from thermogui.presentation.checks.side_by_side import side_by_side_blocks
from thermogui.presentation.checks.tables import verdict_sheet
from thermogui.presentation.constructions import temperature_diagram
from thermogui.presentation.glazing.answers import glazing_answer, window_answer
from thermogui.presentation.glazing.pages import glazing_section_diagram, window_diagram
from thermogui.presentation.glazing.sun import remarks
from thermogui.presentation.tables import Cell, Column, Note, Sheet
from thermogui.report.layout import Part, Row
from thermogui.units import quantities as q
from thermogui.units.display import show
from thermogui.units.quantity import system

_PICTURE, _MOST_DRAWN = 190, 12
_LAYER_COLUMNS = 5
"""The share and the mass are left to the calculation file."""


def build_up_parts(project: Project) -> list[Part]:
    flows = _flows_by_construction(project)
    parts: list[Part] = (
        [_envelope_sheet(project, flows)] if len(flows) > 1 and (project.rooms or len(project.facades) > 1) else []
    )
    drawn = [key for key in _told(project) if _has_layers(project, key) or not flows]
    for key in drawn[: None if project.report.unused else _MOST_DRAWN]:
        parts += [Heading(project.name_of("constructions", key)), *_card(project, key, flows.get(key, ()))]
    if len(drawn) > _MOST_DRAWN and not project.report.unused:
        parts.append(Note(tr("These {count} lose most. The calculation file draws all.", count=_MOST_DRAWN)))
    for pair in project.side_by_side:
        parts += side_by_side_blocks(project, pair, [key for key in pair if key not in drawn])
    return parts


def verdict_parts(project: Project) -> list[Part]:
    keys = [key for key in _told(project) if key in project.assemblies]
    sheet = verdict_sheet(project, keys)
    kept = [0, *([1] if project.requirements.limits else ()), 2, 3]
    columns, rows = [sheet.columns[at] for at in kept], [[row[at] for at in kept] for row in sheet.rows]
    basis = tr("Water in the layers is judged over a winter or a year; the diagrams are for the design temperatures.")
    return (
        [Sheet("", columns, rows), Note(f"{basis} {method_limits()}")]
        if any(_has_layers(project, key) for key in keys)
        else []
    )


def _flows_by_construction(project: Project) -> dict[str, Sequence[Flow]]:
    """Those that bound the heated space, the largest loss first."""
    flows = (each for each in building_result(project).outflows if each.surface.area)
    found = grouped((each.surface.construction, each) for each in flows if each.surface.construction)
    return dict(sorted(found.items(), key=lambda item: -abs(sum(each.loss for each in item[1]))))


def _told(project: Project) -> list[str]:
    """The assemblies round the heated space, and then its glass. Without a house, every construction."""
    keys = list(_flows_by_construction(project)) or constructions_in_use(project)
    keys += [glazing for key in keys if key in project.windows and (glazing := project.windows[key].glazing)]
    keys += project.table("constructions") if project.report.unused else ()
    return sorted(dict.fromkeys(keys), key=lambda key: key not in project.assemblies)


def _has_layers(project: Project, key: str) -> bool:
    if key in project.assemblies:
        return bool(project.assemblies[key].layers)
    return key in project.glazings and bool(project.glazings[key].panes)


def _envelope_sheet(project: Project, flows: dict[str, Sequence[Flow]]) -> Sheet:
    rows: list[list[Cell]] = []
    areas = {key: sum(each.surface.area or 0 for each in own) for key, own in flows.items()}
    for key, own in flows.items():
        u = sum(each.surface.conductance for each in own) / areas[key]
        name = project.name_of("constructions", key)
        if key in project.assemblies and not _has_layers(project, key):
            name = tr("{name}, by its declared U", name=name)
        if all(each.beyond.kind == "ground" for each in own):
            name = tr("{name}, against the soil", name=name)
        rows.append([name, areas[key], u, sum(each.loss for each in own)])
    columns = (
        Column(tr("Construction")),
        Column(tr("Area"), q.AREA),
        Column(tr("U as built in"), q.U_VALUE),
        Column(tr("Loss"), q.POWER),
    )
    total = tr("Total"), sum(areas.values()), "", sum(each.loss for own in flows.values() for each in own)
    return Sheet(tr("Round the heated space"), columns, rows, total)


def _card(project: Project, key: str, flows: Sequence[Flow]) -> list[Part]:
    if key in project.windows:
        return [Row([window_answer(project, key)], [replace(window_diagram(project, key), title="", height=_PICTURE)])]
    if not _has_layers(project, key):
        return [assembly_answer(project, key, ()) if key in project.assemblies else glazing_answer(project, key)]
    if key in project.glazings:
        # The section is tall, so it comes last and under a title of its own, where a page may break before it.
        result = glazing_result(project, key)
        title = tr("Temperatures through {name}", name=result.name)
        section = replace(glazing_section_diagram(project, key), title=title, height=240)
        return [glazing_answer(project, key), *remarks(result), section]
    diagram, *notes = _temperatures(project, key, flows)
    picture = replace(diagram, title="", height=_PICTURE, least_height=_PICTURE)
    sheet = layer_sheet(assembly_result(project, key), brief=True)
    # US practice goes by R, and its unit of λ would leave the names no room.
    left_out = q.CONDUCTIVITY if system.get() == "ip" else None
    kept = [
        at for at, each in enumerate(sheet.columns[:_LAYER_COLUMNS]) if not left_out or each.quantity is not left_out
    ]
    *rows, total = ([row[at] for at in kept] for row in (*sheet.rows, sheet.total or ("",) * _LAYER_COLUMNS))
    columns = [Column("d", q.THICKNESS) if each.quantity is q.THICKNESS else each for each in sheet.columns]
    layers = Sheet("", [columns[at] for at in kept], rows, total)
    return [Row([assembly_answer(project, key, ()), layers], [picture, *notes])]


def _temperatures(project: Project, key: str, flows: Sequence[Flow]) -> tuple[Diagram] | tuple[Diagram, Note]:
    """Against outside air, unless it is built against something else only; then where most of it is."""
    if not flows or any(each.beyond.kind == "outside" for each in flows):
        return (temperature_diagram(project, key),)
    flow = max(flows, key=lambda each: each.surface.area or 0)
    inside, beyond = flow.beyond.temperature + flow.difference, flow.beyond
    if beyond.kind != "ground":
        placed = edit.change(project, ("conditions",), inside=inside, outside=beyond.temperature)
        texts = [labelled(tr("Beyond it"), beyond_name(project, beyond))]
        indoors = transmission(project, key, indoors=True)
        if indoors.u != transmission(project, key).u:
            texts.append(tr("With the inner film on both faces, U is {u}.", u=show(indoors.u, q.U_VALUE)))
        return temperature_diagram(placed, key, indoors=True), Note(". ".join(texts))
    drop = flow.difference * flow.surface.conductance / (flow.surface.area or 1) * assembly_result(project, key).r_total
    placed = edit.change(project, ("conditions",), inside=inside, outside=inside - drop)
    return profile_diagram(assembly_result(placed, key), []), Note(
        tr("Beyond it lies the soil, at its mean temperature there.")
    )
