"""The working of a room: its air, its load and its radiator, or its balance."""

from collections.abc import Iterator

from thermogui.analysis.building.air import RoomAir, Zone, air_changes
from thermogui.analysis.building.house import house_of
from thermogui.analysis.building.loads import Load, Radiator
from thermogui.analysis.building.rooms import RoomResult, links_of, room_result
from thermogui.analysis.terms import Term
from thermogui.base.language import tr
from thermogui.model.building.whole import Building
from thermogui.model.project import Project
from thermogui.physics.building import radiators
from thermogui.physics.building.air import AIR_CAPACITY, SHIELDING
from thermogui.presentation.constructions import indoor_steps
from thermogui.presentation.tables import Step, Working
from thermogui.presentation.working import put_in, step, summed
from thermogui.units import quantities as q


def room_working(project: Project, key: str) -> Working:
    result = room_result(project, key)
    indoors = (flow.surface.construction for flow in result.flows if flow.beyond.kind in ("room", "given"))
    steps = [
        each
        for built_of in dict.fromkeys(indoors)
        if built_of in project.assemblies
        for each in indoor_steps(project, str(built_of))
    ]
    steps += _air_steps(project, key)
    if result.load and result.radiator:
        steps += _load_steps(project, key, result, result.load)
        steps += _radiator_steps(project, key, result.load.total, result.radiator)
    else:
        steps += _balance_steps(result)
    return Working(tr("Working"), steps)


def _air_steps(project: Project, key: str) -> Iterator[Step]:
    room, building, airing = project.rooms[key], project.building, house_of(project).airing
    air, needs = airing.rooms[key], airing.rooms[key].needs
    if room.air_flow is None:
        numbers = put_in("{:V} × {}{minutes: / #}", needs.volume, air_changes(room, building))
        yield step(tr("Planned air"), "qp = V·n", numbers, needs.planned, q.AIR_FLOW)
    else:
        yield step(tr("Planned air"), "qp", "", needs.planned, q.AIR_FLOW)
    if room.infiltration is not None:
        numbers = put_in("{:V} × {}{minutes: / #}", needs.volume, room.infiltration)
        yield step(tr("Leaks"), "ql = V·n", numbers, air.leaks or 0, q.AIR_FLOW)
    elif air.leaks is not None:
        yield from _leak_steps(building, airing.zone, key, air)
    if air.drawn:
        yield step(tr("Drawn in by the building's extraction"), "qx", "", air.drawn, q.AIR_FLOW)
    leaks = "ql + qx" if air.drawn else "ql"
    if not needs.has_fan:
        formula, numbers = f"max(qp; {leaks})", put_in("max({:air}; {:air})", needs.planned, air.inflow)
    elif air.least:
        yield step(tr("Least air that the fans leave to the windows"), "qw", "", air.least, q.AIR_FLOW)
        formula = f"[max(qw; {leaks}) + (1 − η)·qs]"
        numbers = put_in("[max({:air}; {:air}) + (1 − {}) × {:air}]", air.least, air.inflow, air.recovery, needs.supply)
    elif needs.supply:
        formula, numbers = (
            f"[{leaks} + (1 − η)·qp]",
            put_in("[{:air} + (1 − {}) × {:air}]", air.inflow, air.recovery, needs.supply),
        )
    else:
        formula, numbers = f"({leaks})", put_in("{:air}", air.inflow)
    capacity = put_in("{:H/air}", AIR_CAPACITY)
    yield step(tr("Air"), f"HV = {capacity}·{formula}", f"{capacity} × {numbers}", air.conductance, q.CONDUCTANCE)


def _leak_steps(building: Building, zone: Zone, key: str, air: RoomAir) -> Iterator[Step]:
    leakage = zone.leakage or 0
    if building.n50 is None and zone.envelope:
        numbers = put_in("{:air/A} × {:A}", leakage / zone.envelope, zone.envelope)
        yield step(tr("The building's leaks at 50 Pa"), "Q50 = q50·ΣA", numbers, leakage, q.AIR_FLOW)
    elif building.is_2017:
        numbers = put_in("{} × {:V}{minutes: / #}", building.n50 or 0, zone.volume)
        yield step(tr("The building's leaks at 50 Pa"), "Q50 = n50·ΣV", numbers, leakage, q.AIR_FLOW)
    if not building.is_2017:
        n50 = leakage / zone.volume if zone.volume else 0
        numbers = put_in("2 × {:V} × {} × {}{minutes: / #}", air.needs.volume, n50, SHIELDING[building.shelter])
        yield step(tr("Leaks (EN 12831:2003)"), "ql = 2·V·n50·e", numbers, air.leaks or 0, q.AIR_FLOW)
        return
    formula = "qz = Q50·fqv/[1 + (8/fqv)·(Δq/Q50)²]"
    yield step(tr("The building's leaks in the wind"), formula, "", zone.inflow.wind, q.AIR_FLOW)
    numbers = put_in("{:air} × min(1; 2 × {:A} / {:A})", zone.inflow.wind, zone.envelopes.get(key, 0), zone.envelope)
    formula = "ql = qz·min(1; 2·A/ΣA)"
    yield step(tr("Leaks (EN 12831-1:2017)"), formula, numbers if zone.envelope else "", air.leaks or 0, q.AIR_FLOW)


def _load_steps(project: Project, key: str, result: RoomResult, load: Load) -> Iterator[Step]:
    airs = [flow for flow in result.flows if flow.category == "ventilation"]
    numbers = " + ".join(put_in("{:H} × {:Δθ}", flow.surface.conductance, flow.difference) for flow in airs)
    terms = {Term.RECOVERED_AIR: " + {:H/air}·η·qp·(θi − θexh)", Term.TRANSFER_AIR: " + {:H/air}·qt·(θi − θt)"}
    formula = "ΦV = HV·(θi − θe)" + "".join(
        put_in(text, AIR_CAPACITY) for term, text in terms.items() if any(flow.surface.name is term for flow in airs)
    )
    yield step(tr("Ventilation"), formula, numbers, load.ventilation, q.POWER)
    yield step(tr("Transmission"), "ΦT = Σ H·Δθ", "", load.transmission, q.POWER)
    formula, parts = "Φ = ΦT + ΦV", [load.transmission, load.ventilation]
    if load.reheating:
        rate, area = project.reheating(key), load.floor_area or 0
        saved = rate * area - load.reheating
        numbers = put_in("{:q} × {:A} − {:Φ}" if saved else "{:q} × {:A}", rate, area, saved)
        yield step(tr("Reheating"), "ΦRH = φ·A" + (" − Φfan" if saved else ""), numbers, load.reheating, q.POWER)
        formula, parts = f"{formula} + ΦRH", [*parts, load.reheating]
    yield step(tr("Load"), formula, summed(parts, "Φ"), load.total, q.POWER)


def _radiator_steps(project: Project, key: str, load: float, radiator: Radiator) -> Iterator[Step]:
    water, inside = project.heating.water, project.inside_temperature(key)
    if not (water and radiator.factor and radiator.rating and radiator.water_flow):
        return
    if radiators.is_logarithmic(water, inside):
        formula, rated = "f = [(θf − θr)/ln((θf − θi)/(θr − θi))/{:Δθ}]ⁿ", radiators.RATED_LOG_EXCESS
        template = "[({0:θ} − {1:θ}) / ln(({0:θ} − {2:θ}) / ({1:θ} − {2:θ})) / {4:Δθ}]^{3}"
    else:
        formula, rated = "f = [((θf + θr)/2 − θi)/{:Δθ}]ⁿ", radiators.RATED_EXCESS
        template = "[(({0:θ} + {1:θ}) / 2 − {2:θ}) / {4:Δθ}]^{3}"
    numbers = put_in(template, *water, inside, project.heating.radiator_exponent, rated)
    yield step(tr("Output over rating (EN 442)"), put_in(formula, rated), numbers, radiator.factor, q.FACTOR)
    yield step(tr("Rating needed"), "Φ/f", put_in("{:Φ} / {}", load, radiator.factor), radiator.rating, q.POWER)
    numbers = put_in("{:Φ} / ({:c} × {:Δθ})", load, radiators.WATER_CAPACITY, water.spread)
    yield step(tr("Water flow"), "Φ/[c·(θf − θr)]", numbers, radiator.water_flow, q.WATER_FLOW)


def _balance_steps(result: RoomResult) -> Iterator[Step]:
    if result.temperature is None:
        return
    links = links_of(result)
    weighted = " + ".join(put_in("{:H} × {:θ}", each.conductance, each.beyond.temperature) for each in links)
    numbers = f"({weighted}) / {put_in('{:H}', sum(each.conductance for each in links))}"
    yield step(tr("Balance"), "θu = Σ H·θ / Σ H", numbers, result.temperature, q.TEMPERATURE)
