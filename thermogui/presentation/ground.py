"""A ground floor as facts and working."""

from collections.abc import Iterator
from math import isfinite

from thermogui.analysis.building.house import floor_result, house_of
from thermogui.analysis.ground.coefficients import Equivalent, Ground, Void, dimension_of
from thermogui.analysis.ground.floors import FloorResult
from thermogui.base.language import labelled, tr
from thermogui.model.ground import Floor
from thermogui.model.project import Project
from thermogui.physics.assemblies.surfaces import OUTSIDE_RESISTANCE
from thermogui.physics.ground import CELLAR_AIR_CAPACITY, VENT_CAPACITY, fitted_dimension
from thermogui.presentation.answer import Answer, KeyFigure
from thermogui.presentation.blocks import Block
from thermogui.presentation.floor_section import floor_diagram
from thermogui.presentation.notices import doubt_notes
from thermogui.presentation.places import field_label, value_text
from thermogui.presentation.tables import Column, Facts, Sheet, Step, Working
from thermogui.presentation.terms import room_name
from thermogui.presentation.working import put_in, stated, step
from thermogui.units import quantities as q
from thermogui.units.amount import Amount
from thermogui.units.display import show


def floor_answer(project: Project, key: str) -> Answer:
    result = floor_result(project, key)
    return Answer(result.name, [KeyFigure(*item) for item in (*_losses(project, key), *_figures(result))])


def floor_headline(project: Project, key: str) -> str:
    """Return what the heated rooms lose through it, as the building's losses count it."""
    if not any(_are_heated(project, key)):
        return tr("Unheated")
    return show(_heated_loss(project, key), q.POWER)


def floor_blocks(project: Project, key: str) -> list[Block]:
    result = floor_result(project, key)
    return [
        Facts(tr("Ground (ISO 13370)"), [*_inputs(project, key), *_figures(result), *_losses(project, key)]),
        floor_diagram(project, key),
        *doubt_notes(result.warnings),
        *share_sheets(project, key),
        floor_working(project, key, tr("Working")),
    ]


def floor_working(project: Project, key: str, title: str) -> Working:
    return Working(title, list(_steps(floor_result(project, key))))


def _inputs(project: Project, key: str) -> Iterator[tuple[str, str]]:
    floor = project.floors[key]
    # What is measured on the plan has more digits than anybody typed.
    measured = {"area": q.AREA, "perimeter": q.LENGTH} if floor.storey else {}
    for name in ("kind", "assembly", "wall_assembly", "ceiling_assembly", "area", "perimeter", "underfloor_heating"):
        if (value := getattr(floor, name)) is not None:
            place = "floors", key, name
            text = show(value, measured[name]) if name in measured else value_text(project, place, value)
            yield field_label(project, place), text
    if edge := floor.edge:
        sizes = f"{show(edge.thickness, q.THICKNESS)} × {show(edge.extent, q.LENGTH)}"
        yield tr("Edge insulation"), labelled(project.name_of("materials", edge.material), sizes)


def _figures(result: FloorResult) -> list[tuple[str, Amount]]:
    items = [(tr("U, with the soil"), Amount(result.u, q.U_VALUE))]
    if result.equivalent:
        items.append((tr("Equivalent U (EN 12831)"), Amount(result.equivalent.u, q.U_VALUE)))
    if result.u_wall is not None:
        items.append((tr("U of the buried wall"), Amount(result.u_wall, q.U_VALUE)))
    if result.void_temperature is not None:
        items.append((tr("In the void"), Amount(result.void_temperature, q.TEMPERATURE)))
    return [*items, (tr("Conductance"), Amount(result.conductance, q.CONDUCTANCE))]


def _losses(project: Project, key: str) -> list[tuple[str, Amount]]:
    whole = Amount(floor_result(project, key).loss, q.POWER)
    if all(_are_heated(project, key)):
        return [(tr("Loss"), whole)]
    return [
        (tr("Loss of heated rooms"), Amount(_heated_loss(project, key), q.POWER)),
        (tr("With unheated rooms"), whole),
    ]


def _are_heated(project: Project, key: str) -> list[bool]:
    return [room is None or project.rooms[room].heated for room in project.floors[key].fractions]


def _heated_loss(project: Project, key: str) -> float:
    # Only a floor with unheated rooms needs the rest of the house.
    if all(_are_heated(project, key)):
        return floor_result(project, key).loss
    return sum(flow.loss for flow in house_of(project).outflows if flow.surface.place == ("floors", key))


def share_sheets(project: Project, key: str) -> list[Sheet]:
    floor = project.floors[key]
    if len(floor.fractions) < 2 and not floor.shares:
        return []
    flows = house_of(project).flows
    rows = [
        (
            room_name(project, room),
            part * floor.area,
            sum(each.loss for each in flows[room] if each.surface.place == ("floors", key)),
        )
        for room, part in floor.fractions.items()
    ]
    return [
        Sheet(tr("Shared by area"), (Column(tr("Room")), Column(tr("Area"), q.AREA), Column(tr("Loss"), q.POWER)), rows)
    ]


def _steps(result: FloorResult) -> Iterator[Step]:
    floor, contact = result.floor, result.ground.contact
    numbers = put_in("2 × {:A} / {:L}", floor.area, floor.perimeter)
    yield step(tr("Characteristic size"), "B = 2A/P", numbers, dimension_of(floor), q.LENGTH)
    numbers = put_in(
        "{:e}{inches: / #} + {:λ}{inches: / #} × ({:R} + {:R} + {:R})",
        floor.wall_thickness,
        floor.soil_conductivity,
        contact.r_inside,
        contact.resistance,
        OUTSIDE_RESISTANCE,
    )
    yield step(tr("Equivalent thickness"), "dt = w + λ·(Rsi + Rf + Rse)", numbers, contact.thickness, q.LENGTH)
    yield from _soil_steps(floor, result.ground)
    if void := result.ground.void:
        yield from _void_steps(floor, void)
    if result.ground.is_declared:
        yield step(tr("Declared with its soil, in place of that"), "U", "", result.u, q.U_VALUE)
    if result.equivalent:
        yield from _equivalent_steps(result, result.equivalent)
        return
    formula, numbers = "H = A·U", put_in("{:A} × {:U}", floor.area, result.u)
    if (wall := result.ground.wall) and floor.heated:
        formula += " + z·P·Ubw"
        numbers += put_in(" + {:L} × {:L} × {:U}", floor.depth, floor.perimeter, wall.u)
    yield step(tr("Conductance"), formula, numbers, result.conductance, q.CONDUCTANCE)
    yield from _loss_steps(result)


def _equivalent_steps(result: FloorResult, equivalent: Equivalent) -> Iterator[Step]:
    template = "Ueq = {:U}/[(10.76 + {si_length:#·}B)^0.5532 + (0.0265 + {si_u:#·}Uf)^−0.9296 − 3.504] − {:U}"
    formula = put_in(template, 0.9671, 0.0203)
    if (size := fitted_dimension(dimension_of(result.floor))) != dimension_of(result.floor):
        formula += f", B = {stated(size, q.LENGTH)}"
    yield step(
        tr("Equivalent U (EN 12831)"), "Ueq" if result.ground.is_declared else formula, "", equivalent.u, q.U_VALUE
    )
    numbers = put_in("{} × {:A} × {:U}", equivalent.factor, result.floor.area, equivalent.u)
    yield step(tr("Conductance"), "H = fg1·Gw·A·Ueq", numbers, result.conductance, q.CONDUCTANCE)
    yield from _product_steps(result, tr("Loss"), tr("Φ = H·(θi − θe,mean)"))


def _loss_steps(result: FloorResult) -> Iterator[Step]:
    title, formula = tr("Loss, on the safe side"), "Φ = H·(θi − θe)"
    if season := result.season:
        numbers = put_in("{:θ} + {} × {:Δθ}", season.mean, result.ground.damping, season.swing)
        yield step(
            tr("Outside, as the soil damps it"),
            tr("θg = θe,mean + (Hpe/H)·θe,swing"),
            numbers,
            result.soil,
            q.TEMPERATURE,
        )
        title, formula = tr("Loss"), "Φ = H·(θi − θg)"
    if result.season and (void := result.ground.void):
        template = "({0:U} × {1:θ} + {2:U} × {3:θ}) / ({0:U} + {2:U})"
        numbers = put_in(template, void.u_soil, result.soil, void.u_air, result.outside)
        yield step(
            tr("With the air, which does not lag"),
            "θx = (Ug·θg + Ux·θe)/(Ug + Ux)",
            numbers,
            result.beyond,
            q.TEMPERATURE,
        )
        formula = "Φ = H·(θi − θx)"
    yield from _product_steps(result, title, formula)


def _product_steps(result: FloorResult, title: str, formula: str) -> Iterator[Step]:
    numbers = put_in("{:H} × ({:θ} − {:θ})", result.conductance, result.inside, result.beyond)
    if result.heated_screed:
        yield step(tr("Underfloor heating"), "Φh = A·U·(θh − θi)", "", result.heated_screed, q.POWER)
        formula, numbers = f"{formula} + Φh", numbers + put_in(" + {:Φ}", result.heated_screed)
    yield step(title, formula, numbers, result.loss, q.POWER)


def _soil_steps(floor: Floor, ground: Ground) -> Iterator[Step]:
    contact, dimension = ground.contact, dimension_of(floor)
    if floor.kind == "suspended":
        yield step(tr("Ground"), _per_foot("Ug = 2λ/(πB + dt)·ln(πB/dt + 1)"), "", contact.u, q.U_VALUE)
        return
    is_thin = contact.thickness + (floor.depth or 0) / 2 < dimension
    formula = "U = 2λ/(πB + {0})·ln(πB/({0}) + 1)" if is_thin else "U = λ/(0.457B + {0})"
    formula = formula.format("dt + z/2" if floor.depth else "dt").replace("(dt)", "dt")
    template = (
        "2 × {0:λ} / (π × {1:L} + {2:L}) × ln(π × {1:L} / {2:L} + 1)" if is_thin else "{0:λ} / (0.457 × {1:L} + {2:L})"
    )
    numbers = put_in(
        template + "{inches: / #}", floor.soil_conductivity, dimension, contact.thickness + (floor.depth or 0) / 2
    )
    yield step(tr("Floor with its soil"), formula, numbers if isfinite(dimension) else "", contact.u, q.U_VALUE)
    if edge := ground.edge:
        sizes = edge.reach, contact.thickness, edge.reach, contact.thickness + edge.extra_thickness
        template = "−({:λ}/π){inches: / #} × [ln({:L}/{:L} + 1) − ln({:L}/{:L} + 1)]"
        numbers = put_in(template, floor.soil_conductivity, *sizes)
        yield step(tr("Edge insulation"), "ψ", numbers, edge.psi, q.PSI)
        numbers = put_in("{:U} + 2 × {:ψ} / {:L}", contact.u, edge.psi, dimension)
        yield step(tr("With the edge"), "U = U0 + 2ψ/B", numbers, ground.u, q.U_VALUE)
    if wall := ground.wall:
        formula = _per_foot("dw = λ·(Rsi + Rw + Rse)")
        yield step(tr("Wall's equivalent thickness"), formula, "", wall.thickness, q.LENGTH)
        formula = _per_foot("Ubw = 2λ/(πz)·(1 + 0.5·d/(d + z))·ln(z/dw + 1)") + ", d = min(dt, dw)"
        yield step(tr("Buried wall"), formula, "", wall.u, q.U_VALUE)


def _per_foot(formula: str) -> str:
    """A formula in λ that has no numbers after it must show the factor itself."""
    return formula + put_in("{inches: / #}")


def _void_steps(floor: Floor, void: Void) -> Iterator[Step]:
    if floor.kind == "suspended":
        inputs = (
            floor.height,
            floor.wall_u,
            VENT_CAPACITY,
            floor.vent_area,
            floor.wind,
            floor.shielding,
            dimension_of(floor),
        )
        numbers = put_in("(2 × {:L} × {:U} + {:draught} × {:vents} × {:v} × {}) / {:L}", *inputs)
        formula = put_in("Ux = (2h·Uw + {:draught}·ε·v·fw)/B", VENT_CAPACITY)
        yield step(tr("Plinth and vents"), formula, numbers, void.u_air, q.U_VALUE)
    else:
        formula = put_in("h·P·Uw + {:ρc}·n·V", CELLAR_AIR_CAPACITY)
        yield step(tr("Plinth and air"), formula, "", void.u_air * floor.area, q.CONDUCTANCE)
    numbers = put_in("1 / (1/{:U} + 1/{:U})", void.u_deck, void.u_soil + void.u_air)
    yield step(tr("Floor and void in series"), tr("U = 1/(1/Uf + 1/Uvoid)"), numbers, void.u, q.U_VALUE)
