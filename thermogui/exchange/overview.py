"""An import's constructions and façades as tables."""

from thermogui.analysis.assemblies import assembly_result
from thermogui.analysis.constructions import transmission
from thermogui.analysis.content import Column, Sheet
from thermogui.analysis.facades import facade_result
from thermogui.base.language import tr
from thermogui.model.glazing_notation import to_notation
from thermogui.model.project import Project
from thermogui.units import quantities as q


def construction_sheet(project: Project) -> Sheet:
    columns = (Column(tr("Construction")), Column("U", q.U_VALUE), Column(tr("Layers, from the inside")))
    keys = list(project.table("constructions"))
    rows = [
        (project.name_of("constructions", key), transmission(project, key).u, _layers(project, key)) for key in keys
    ]
    return Sheet(tr("Constructions"), columns, rows, places=[(project.construction_table(key), key) for key in keys])


def facade_sheet(project: Project) -> Sheet:
    columns = (
        Column(tr("Façade")),
        Column(tr("Construction")),
        Column(tr("Faces"), q.ANGLE),
        Column(tr("Tilt"), q.ANGLE),
        Column(tr("Gross area"), q.AREA),
        Column(tr("Openings"), q.AREA),
    )
    results = [facade_result(project, key) for key in project.facades]
    names = project.table("constructions")
    rows = [
        (
            each.name,
            names[each.facade.assembly].name,
            each.facade.azimuth,
            each.facade.tilt,
            each.area,
            each.area - each.wall.area,
        )
        for each in results
    ]
    total = (tr("Total"), "", "", "", sum(row[4] for row in rows), sum(row[5] for row in rows))
    return Sheet(tr("Façades"), columns, rows, total, [("facades", key) for key in project.facades])


def _layers(project: Project, key: str) -> str:
    if key in project.assemblies:
        return " | ".join(layer.name for layer in assembly_result(project, key).layers) or tr("Declared value")
    return to_notation(project.glazings[key].flipped()) if project.glazings[key].panes else tr("Declared value")
