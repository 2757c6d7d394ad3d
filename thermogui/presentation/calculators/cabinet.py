"""The working of a cabinet with a fan."""

from functools import partial

from thermogui.analysis.calculators.box import outer_sides
from thermogui.analysis.calculators.cabinet import CabinetOutcome
from thermogui.base.language import tr
from thermogui.model.calculators.cabinet import Cabinet
from thermogui.physics.constants import HOUR
from thermogui.presentation.calculators.box import face_notes, write_area, write_walls
from thermogui.presentation.calculators.figures import draw_cabinet
from thermogui.presentation.calculators.scene import Band, Scene
from thermogui.presentation.calculators.worksheet import Plot, Worksheet, at
from thermogui.presentation.working import put_in
from thermogui.units import calculators as c
from thermogui.units import quantities as q
from thermogui.units.amount import Amount


def cabinet(sheet: Worksheet, given: Cabinet, found: CabinetOutcome) -> None:
    sheet.method = tr("Steady heat balance. The air is well mixed, and leaves at the inside temperature.")
    _write_conductance(sheet, given, found)
    _write_balance(sheet, given, found)
    if flow := found.air_flow or (found.conductance * HOUR / (found.density * found.specific_heat)):
        axes, span = (sheet.axis("air_flow"), sheet.axis("inside")), (found.air_flow / 3, 3 * flow)
        marks = [(found.air_flow, found.inside)]
        sheet.plots.append(Plot(tr("Against the air flow"), *axes, span, {"": found.inside_at}, marks))
    sizes = (given.width or 1, given.height or 1)
    bands = [sheet.band(layer.thickness, layer.material) for layer in given.layers]
    notes = [
        f"{label} {Amount(value, kind)}"
        for label, value, kind in (
            (tr("Heat given off"), given.power, c.HEAT_FLOW),
            (tr("Air flow"), found.air_flow, c.FAN_FLOW),
        )
    ]
    sheet.scene = Scene(
        partial(draw_cabinet, sizes=sizes, faces=given.faces, is_blowing=found.air_flow > 0),
        bands
        or [Band(tr("Cabinet walls") if given.has_walls else tr("Walls, neglected"), min(sizes) / 100, sized=False)],
        at(tr("Inside"), found.inside),
        at(tr("Outside"), given.outside),
        found.wall_loss or 0,
        notes=notes + face_notes(given.faces),
        stretch=sizes[0] / sizes[1],
    )


def _write_conductance(sheet: Worksheet, given: Cabinet, found: CabinetOutcome) -> None:
    write = partial(sheet.step, tr("Cabinet walls"), value=found.conductance, quantity=q.CONDUCTANCE)
    if found.walls:
        write_walls(sheet, given, found.walls)
        write("H = 1/R", ("1 / {:1/H}", found.walls.resistance))
    elif found.area:
        write_area(sheet, tr("Outer area"), outer_sides(given), given.faces, found.area)
        write("H = U·A", ("{:U} × {:A}", given.wall_u, found.area))
    else:
        write("H", ())


def _write_balance(sheet: Worksheet, given: Cabinet, found: CabinetOutcome) -> None:
    rho, heat, walls, mass_flow = found.density, found.specific_heat, found.conductance, found.mass_flow
    rise = found.inside - given.outside
    sheet.step(tr("Air density"), "ρ", (), rho, c.AIR_DENSITY)
    sheet.step(tr("Its specific heat"), "c", (), heat, q.SPECIFIC_HEAT)
    if given.air_flow is None and mass_flow:
        template = "({0:Φ} − {1:H} × {2:Δθ}) / ({3:c} × {2:Δθ})"
        sheet.result("mass_flow", "ṁ = (P − H·ΔT)/(c·ΔT)", template, given.power, walls, rise, heat)
        sheet.result(
            "air_flow", put_in("V = {seconds:#·}ṁ/ρ"), "{seconds:# × }{:ṁ} / {:ρ}{minutes: / #}", mass_flow, rho
        )
    else:
        template = "{:ρ} × {:air}{seconds: / #}{minutes: × #}"
        sheet.result("mass_flow", put_in("ṁ = ρ·V{seconds:/#}"), template, rho, found.air_flow)
        numbers = (given.outside, given.power, walls, mass_flow, heat)
        sheet.result("inside", "Ti = Te + P/(H + ṁ·c)", "{:θ} + {:Φ} / ({:H} + {:ṁ} × {:c})", *numbers)
    sheet.result("air_loss", "ṁ·c·ΔT", "{:ṁ} × {:c} × {:Δθ}", mass_flow, heat, rise)
    sheet.result("wall_loss", "H·ΔT", "{:H} × {:Δθ}", walls, rise)
    sheet.result("without_fan", "Te + P/H", "{:θ} + {:Φ} / {:H}", given.outside, given.power, walls)
    template = "4 × {:ṁ} / ({:ρ} × π × {:e}²{square_inches: / #}){speed: / #}"
    sheet.result("speed", "4ṁ/(ρπD²)", template, mass_flow, rho, given.duct_diameter)
