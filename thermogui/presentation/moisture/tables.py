"""The moisture checks as tables and working."""

from collections.abc import Iterator
from itertools import pairwise

from thermogui.analysis.checks.moisture import moisture_result
from thermogui.analysis.climate import Air
from thermogui.analysis.moisture.condensation import MoistureResult
from thermogui.analysis.moisture.period_method import SECONDS, SUMMER_AIR, PeriodResult
from thermogui.analysis.moisture.vapour_path import VapourPath
from thermogui.base.language import tr
from thermogui.model.project import Project
from thermogui.physics.assemblies.surfaces import DAMP_RSI
from thermogui.physics.climate import vapour
from thermogui.physics.moisture import glaser
from thermogui.presentation.climate import MONTHS
from thermogui.presentation.moisture.paths import zone_text
from thermogui.presentation.tables import Column, Facts, Sheet, Step, Working
from thermogui.presentation.terms import worded
from thermogui.presentation.working import put_in, stated, step
from thermogui.units import quantities as q
from thermogui.units.moisture import TEMPERATURE_FACTOR, WATER
from thermogui.units.vapour import AIR_PERMEABILITY


def balance_sheet(result: MoistureResult, year: glaser.Year) -> Sheet:
    columns = (
        Column(tr("Month")),
        Column(tr("Inside vapour"), q.PRESSURE),
        Column(tr("Outside vapour"), q.PRESSURE),
        Column(tr("Gained"), WATER),
        Column(tr("Held at the end"), WATER),
    )
    held, rows = year.accumulated, []
    for month in (*range(year.start, 12), *range(year.start)):
        air, before = result.months[month], 0 if month == year.start else held[month - 1]
        rows.append((tr(MONTHS[month]), air.inside_pressure, air.outside_pressure, held[month] - before, held[month]))
    return Sheet(tr("Monthly balance (ISO 13788)"), columns, rows)


def moisture_working(result: MoistureResult) -> Working:
    steps = list(_surface_steps(result))
    if result.period:
        steps += _sd_steps(result.period.path)
        steps += _period_steps(result.period) if result.exposure.beyond != "ground" else ()
    return Working(tr("Moisture: working"), steps)


def _surface_steps(result: MoistureResult) -> Iterator[Step]:
    air, thermal = result.air, result.thermal
    numbers = put_in(
        "{} × {:pressure}", thermal.conditions.inside_humidity / 100, vapour.saturation_pressure(air.inside)
    )
    yield step(tr("Vapour inside"), "pi = φ·psat(θi)", numbers, air.inside_pressure, q.PRESSURE)
    if result.dew_point is not None:
        yield step(tr("Dew point"), "θsat(pi)", "", result.dew_point, q.TEMPERATURE)
    if result.f_rsi_required is not None:
        yield from _required_steps(air, result.f_rsi_required, "")
    if critical := result.critical_month:
        factor, month = critical
        air, when = result.exposure.surface_months[month], tr("in {month}", month=tr(MONTHS[month]))
        yield step(f"{tr('Vapour inside')}, {when}", "pi", "", air.inside_pressure, q.PRESSURE)
        yield from _required_steps(air, factor, f", {when}")
    if result.f_rsi is not None:
        numbers = put_in("1 − {:R} / {:R}", DAMP_RSI, DAMP_RSI / max(1 - result.f_rsi, 1e-9))
        yield step(tr("Surface factor"), "fRsi = 1 − Rsi/R", numbers, result.f_rsi, TEMPERATURE_FACTOR)


def _required_steps(air: Air, factor: float, when: str) -> Iterator[Step]:
    mould = vapour.mould_temperature(air.inside_pressure)
    yield step(tr("Mould below") + when, "θsi,min = θsat(pi/0.8)", "", mould, q.TEMPERATURE)
    formula = "fRsi,min = (θsi,min − θe)/(θi − θe)"
    numbers = put_in("({:θ} − {:θ}) / ({:θ} − {:θ})", mould, air.outside, air.inside, air.outside)
    if factor in (0, 1):
        formula, numbers = "θsi,min ≥ θi → fRsi,min" if factor else "θsi,min ≤ θe → fRsi,min", ""
    yield step(tr("Required factor") + when, formula, numbers, factor, TEMPERATURE_FACTOR)


def _sd_steps(path: VapourPath) -> Iterator[Step]:
    for layer, sd in zip(path.layers, path.sds, strict=True):
        mu = layer.material.mu if layer.material and layer.material.sd is None and layer.layer.sd is None else None
        formula, numbers = ("sd = μ·d", put_in("{} × {:e}{inches: / #}", mu, layer.thickness)) if mu else ("sd", "")
        yield step(worded(layer.name), formula, numbers, sd, q.SD)


def _period_steps(period: PeriodResult) -> Iterator[Step]:
    path = period.path
    ceiling, depths = path.ceiling(period.air), path.depths
    stretches = list(pairwise(glaser.corners(depths, ceiling)))
    for zone in period.zones:
        inner = next(pair for pair in stretches if pair[1] == zone.planes[0])
        outer = next(pair for pair in stretches if pair[0] == zone.planes[-1])
        terms = [term for a, b in (inner, outer) for term in (ceiling[a], ceiling[b], depths[b] - depths[a])]
        flow = "({:pressure} − {:pressure}) / {:sd}"
        numbers = put_in("{:δ}{grains: / #} × {:t} × " + f"[{flow} − {flow}]", AIR_PERMEABILITY, SECONDS, *terms)
        title = tr("DIN winter, {place}", place=zone_text(path, zone.planes))
        yield step(title, tr("Mc = δ0·t·[Δp/Δsd in − Δp/Δsd out]"), numbers, zone.water, WATER)
    if period.zones and period.summer_pressure:
        pressures = f"pc = {stated(period.summer_pressure, q.PRESSURE)}, pi = pe = {stated(SUMMER_AIR, q.PRESSURE)}"
        title = tr("Left after the DIN summer ({pressures})", pressures=pressures)
        numbers = put_in("{:water} − {:water}", period.condensate, period.condensate - period.left)
        yield step(title, "Mc − Mev", numbers, period.left, WATER)


def moisture_summary(project: Project) -> list[Sheet | Facts]:
    results = [moisture_result(project, key) for key in project.assemblies]
    columns = (
        Column(tr("Assembly")),
        Column(tr("Beyond")),
        Column("fRsi", TEMPERATURE_FACTOR),
        Column(tr("Required"), TEMPERATURE_FACTOR),
        Column(tr("DIN winter"), WATER),
        Column(tr("Yearly peak"), WATER),
        Column(tr("Left after a year"), WATER),
    )
    rows = [
        (
            result.thermal.name,
            {"outside": tr("Outside"), "ground": tr("Ground"), "room": tr("Room")}[result.exposure.beyond],
            result.f_rsi,
            result.f_rsi_required,
            result.period.condensate if result.period else None,
            max(result.year.accumulated) if result.year else None,
            result.year.left if result.year else None,
        )
        for result in results
    ]
    return [Sheet(tr("Moisture"), columns, rows)] if rows else []
