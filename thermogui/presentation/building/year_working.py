"""The working of the monthly balance, shown on the month that needs most heat."""

from collections.abc import Iterator

from thermogui.analysis.building.monthly import MonthlyBalance
from thermogui.analysis.building.seasons import KILOHOURS
from thermogui.base.language import tr
from thermogui.physics.building.monthly import MONTHLY
from thermogui.presentation.climate import MONTHS
from thermogui.presentation.tables import Step, Working
from thermogui.presentation.working import put_in, step, summed
from thermogui.units import quantities as q
from thermogui.units.quantity import system


def year_working(balance: MonthlyBalance) -> Working:
    month = int(balance.need.heating.argmax())
    steps = [*_inertia_steps(balance), *_month_steps(balance, month)] if balance.demand else []
    needs = summed(filter(None, balance.need.heating.tolist()), "Q")
    steps.append(step(tr("Heating need a year"), "Σ Q", needs, balance.demand, q.ENERGY))
    return Working(tr("Working, for {month}", month=tr(MONTHS[month])) if balance.demand else tr("Working"), steps)


def _inertia_steps(balance: MonthlyBalance) -> Iterator[Step]:
    hours = balance.time_constant
    if balance.capacity and balance.floor_area:
        formula, template = "τ = c·A/H", "{:κ} × {:A} / {:H}"
        if system.get() == "si":
            formula, template = "τ = c·A/(3600·H)", "{} × {} / (3600 × {})"
        numbers = put_in(template, balance.capacity.per_area, balance.floor_area, balance.conductance)
        yield step(tr("Time constant"), formula, numbers, hours, q.HOURS)
    else:
        yield step(tr("Time constant, assumed"), "τ", "", hours, q.HOURS)
    yield step(tr("Exponent"), "a = 1 + τ/15", put_in("1 + {} / 15", hours), float(MONTHLY.exponent(hours)), q.FACTOR)


def _month_steps(balance: MonthlyBalance, month: int) -> Iterator[Step]:
    project, hours = balance.house.project, balance.time_constant
    lost, solar, internal, share, continuous, need = (
        float(each[month]) for each in (balance.losses, balance.solar, balance.internal, *balance.need)
    )
    ratio, a = (solar + internal) / lost, float(MONTHLY.exponent(hours))
    rows = list(zip(balance.house.outflows, balance.flow_losses[:, month].tolist(), strict=True))
    air = sum(loss for flow, loss in rows if flow.category == "ventilation")
    ground = sum(loss for flow, loss in rows if flow.beyond.kind == "ground")
    yield step(tr("Transmission"), "Qt = Σ H·(θi − θx)·t", "", lost - air - ground, q.ENERGY)
    if ground:
        yield step(tr("Through the ground"), "Qg = Σ [Hg·(θi − θe,a) + Hpe·(θe,a − θe,m−β)]·t", "", ground, q.ENERGY)
    if air:
        yield step(tr("Ventilation"), "Qv = Σ HV·(θi − θe)·t", "", air, q.ENERGY)
    if ground or air:
        formula = "L = Qt" + " + Qg" * bool(ground) + " + Qv" * bool(air)
        yield step(tr("Losses"), formula, summed(filter(None, (lost - air - ground, ground, air)), "Q"), lost, q.ENERGY)
    factor = project.building.shading
    numbers = put_in("0.9 × {} × {:Q}", factor, solar / 0.9 / factor) if solar else ""
    yield step(tr("Sun"), "Qs = 0.9·Fsh·Σ g·Ag·I", numbers, solar, q.ENERGY)
    gains = project.building.internal_gains, balance.floor_area or 0, float(KILOHOURS[month])
    numbers = put_in("{:q} × {:A} × {}{calories: × #}", *gains)
    yield step(tr("Internal gains"), "Qi = q·A·t", numbers if internal else "", internal, q.ENERGY)
    yield step(
        tr("Gains over losses"),
        "γ = (Qs + Qi)/L",
        put_in("({:Q} + {:Q}) / {:Q}", solar, internal, lost),
        ratio,
        q.FACTOR,
    )
    numbers = put_in("(1 − {0}^{1}) / (1 − {0}^{2})", ratio, a, a + 1)
    yield step(tr("Share of the gains used"), "η = (1 − γ^a)/(1 − γ^(a+1))", numbers, share, q.FACTOR)
    numbers = put_in("{:Q} − {} × {:Q}", lost, share, solar + internal)
    yield step(tr("Need"), "Q = L − η·(Qs + Qi)", numbers, continuous, q.ENERGY)
    if need < continuous:
        numbers = put_in(
            "{:Q} × [1 − min(45 × {} / {}; 1) × {}]", continuous, ratio, hours, 1 - project.heating.heated_share
        )
        yield step(tr("With the set-back (ISO 13790)"), "Q·[1 − min(45·γ/τ; 1)·(1 − f)]", numbers, need, q.ENERGY)
