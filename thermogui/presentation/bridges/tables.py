"""A detail's results as facts, tables and working."""

from itertools import chain
from typing import Literal

from thermogui.analysis.bridges.details import DetailResult, detail_result
from thermogui.analysis.bridges.frames import frame_result
from thermogui.analysis.bridges.mould import DetailMould, detail_mould
from thermogui.analysis.notices import Failure
from thermogui.base.language import tr
from thermogui.model.project import Project
from thermogui.presentation.assemblies.studs import damp_film_text
from thermogui.presentation.bridges.frames import frame_facts
from thermogui.presentation.bridges.mould import mould_verdict
from thermogui.presentation.conduction.accuracy import accuracy
from thermogui.presentation.notices import doubt_notes
from thermogui.presentation.tables import Cell, Column, Facts, Note, Sheet, Step, Working
from thermogui.presentation.terms import worded
from thermogui.presentation.working import put_in, step
from thermogui.units import quantities as q
from thermogui.units.amount import Amount, Position
from thermogui.units.details import CHI, FINE_POWER, FINE_TEMPERATURE
from thermogui.units.display import show
from thermogui.units.moisture import TEMPERATURE_FACTOR
from thermogui.units.quantity import Quantity


def _flow_quantity(result: DetailResult) -> Quantity:
    return q.POWER_PER_LENGTH if result.detail.dimensions == 2 else FINE_POWER


def detail_headline(project: Project, key: str) -> str:
    if frame := frame_result(project, key):
        return f"Uf {show(frame.figures.u, q.U_VALUE)}"
    result = detail_result(project, key)
    if (excess := result.excess()) is None:
        return ""
    return f"ψ {show(excess, q.PSI)}" if result.detail.dimensions == 2 else f"χ {show(excess, CHI)}"


def detail_facts(result: DetailResult, mould: DetailMould | None) -> Facts:
    flat = result.detail.dimensions == 2
    amounts = {
        tr("ψ, outer dimensions"): Amount(result.excess("outer") if flat else None, q.PSI),
        tr("ψ, inner dimensions"): Amount(result.excess("inner") if flat else None, q.PSI),
        "χ": Amount(None if flat else result.excess(), CHI),
        "L2D" if flat else "L3D": Amount(result.coupling, q.PSI if flat else CHI),
    }
    items: list[tuple[str, str | Amount]] = [(label, each) for label, each in amounts.items() if each.value is not None]
    if mould:
        items.append(("fRsi", Amount(mould.f_rsi, TEMPERATURE_FACTOR)))
        items.append(
            (tr("Coldest, with Rsi {resistance}", resistance=damp_film_text()), show(mould.temperature, q.TEMPERATURE))
        )
        items.append((tr("It lies at"), str(Position(mould.point))))
    return Facts(result.name, [*items, (tr("Method"), "ISO 10211"), *accuracy(result.field)])


def detail_notes(result: DetailResult, mould: DetailMould | None) -> list[Note]:
    doubts = doubt_notes(
        each for each in (*result.warnings, *(mould.warnings if mould else ())) if not isinstance(each.finding, Failure)
    )
    notes = [*([mould_verdict(mould)] if mould else []), *doubts]
    return [*notes, *([Note(str(result.lacking))] if result.lacking else [])]


def environment_sheet(result: DetailResult) -> Sheet:
    columns = (
        Column(tr("Environment")),
        Column(tr("Air"), q.TEMPERATURE),
        Column(tr("Flow in"), _flow_quantity(result)),
        Column(tr("Coldest face"), FINE_TEMPERATURE),
        Column(tr("Warmest face"), FINE_TEMPERATURE),
    )
    rows: list[list[Cell]] = [
        [
            worded(air.name),
            air.temperature,
            air.flow,
            *(spot[0] if spot else None for spot in (air.coldest, air.warmest)),
        ]
        for air in result.environments.values()
    ]
    return Sheet(tr("Heat flows of {name}", name=result.name), columns, rows)


def probe_sheets(result: DetailResult) -> list[Sheet]:
    axes = [Column(axis, q.THICKNESS) for axis in "xyz"[: result.detail.dimensions]]
    rows: list[list[Cell]] = [[key, *result.detail.probes[key].at, value] for key, value in result.probes.items()]
    columns = (Column(tr("Probe")), *axes, Column(tr("Temperature"), FINE_TEMPERATURE))
    places = [("details", result.key, "probes", key) for key in result.probes]
    return [Sheet(tr("Probes"), columns, rows, places=places)] if rows else []


def material_sheet(result: DetailResult) -> Sheet:
    conductivities = (solid.conductivity for solid in result.field.body.solids)
    rows = dict.fromkeys(zip(map(worded, result.field.names), conductivities, strict=True))
    return Sheet(tr("Materials"), (Column(tr("Material")), Column("λ", q.CONDUCTIVITY)), list(rows))


def detail_working(result: DetailResult, mould: DetailMould | None) -> Working:
    field, steps, flat = result.field, [], result.detail.dimensions == 2
    if (coupling := result.coupling) is not None:
        template = "{:Φ/L} / ({:θ} − {:θ})" if flat else "{:Φ} / ({:θ} − {:θ})"
        numbers = put_in(template, coupling * field.span, field.warm, field.cold) if field.span else ""
        formula = "L2D = Φ/(θi − θe)" if flat else "L3D = Φ/(θi − θe)"
        steps.append(step(tr("Coupling"), formula, numbers, coupling, q.PSI if flat else CHI))
    if flat:
        steps += _excess_steps(result, tr("ψ, outer dimensions"), "ψe = L2D − ΣU·le", "outer", q.PSI)
        steps += _excess_steps(result, tr("ψ, inner dimensions"), "ψi = L2D − ΣU·li", "inner", q.PSI)
    else:
        steps += _excess_steps(result, tr("Point transmittance χ"), "χ = L3D − ΣU·A − Σψ·l", "outer", CHI)
    if mould and mould.f_rsi:
        inside = field.cold + (mould.temperature - field.cold) / mould.f_rsi
        numbers = (
            put_in("({:θ} − {:θ}) / ({:θ} − {:θ})", mould.temperature, field.cold, inside, field.cold)
            if field.span
            else ""
        )
        title = tr("Temperature factor, with Rsi at least {resistance}", resistance=damp_film_text())
        steps.append(step(title, "fRsi = (θsi − θe)/(θi − θe)", numbers, mould.f_rsi, TEMPERATURE_FACTOR))
    return Working(f"{result.name} (ISO 10211)", steps)


def _excess_steps(
    result: DetailResult, title: str, formula: str, dimensions: Literal["inner", "outer"], quantity: Quantity
) -> list[Step]:
    if (excess := result.excess(dimensions)) is None:
        return []
    terms = result.terms(dimensions)
    if result.detail.dimensions == 2:
        templates = ["{:ψ}", *["{:U} × {:L}"] * len(terms)]
    else:
        templates = ["{:H}", *("{:U} × {:A}" if each.area else "{:ψ} × {:L}" for each in result.flanks)]
    numbers = put_in(" − ".join(templates), result.coupling, *chain.from_iterable(terms))
    return [step(title, formula, numbers, excess, quantity)]


def detail_summary(project: Project) -> list[Sheet | Facts]:
    tables: list[Sheet | Facts] = []
    for key in project.details:
        if frame := frame_result(project, key):
            tables += [frame_facts(frame), *probe_sheets(detail_result(project, key))]
            continue
        result = detail_result(project, key)
        tables += [detail_facts(result, detail_mould(project, key)), environment_sheet(result), *probe_sheets(result)]
    return tables
