"""The working of pipes, spheres and tanks, and what boxes share with them."""

from collections.abc import Sequence

from thermogui.analysis.calculators.radial import LAGGING_CONDUCTIVITY, RoundOutcome, TankOutcome
from thermogui.analysis.calculators.shells import ShellOutcome, Wall
from thermogui.base.language import labelled, tr
from thermogui.model.calculators.shells import Pipe, Shell, ShellLayer, Sphere, Tank
from thermogui.physics.calculators.shapes import Ball, Cylinder, Shape
from thermogui.presentation.calculators.scene import Figure, Outline, Scene
from thermogui.presentation.calculators.worksheet import Worksheet, at
from thermogui.presentation.working import summed
from thermogui.units import quantities as q


def pipe(sheet: Worksheet, given: Pipe, found: RoundOutcome) -> None:
    sheet.method = tr("Steady radial conduction through films and layers in series; the same temperatures all along.")
    _round_shell(sheet, given, found, "round")
    sheet.result("loss_per_metre", "Φ/L", "{:Φ} / {:L}", found.loss, given.length)


def sphere(sheet: Worksheet, given: Sphere, found: RoundOutcome) -> None:
    sheet.method = tr("Steady radial conduction through films and layers in series; no heat through a dome's floor.")
    _round_shell(sheet, given, found, "dome" if given.fraction <= 0.5 else "round")


def tank(sheet: Worksheet, given: Tank, found: TankOutcome) -> None:
    sheet.method = tr("The side and the two ends in parallel; flat ends are taken to the middle of the wall.")
    write_series(sheet, given.layers, found.side, labelled(tr("Side"), ""))
    write_series(sheet, given.layers, found.ends, labelled(tr("Ends"), ""))
    side, ends = found.side.resistance, found.ends.resistance
    sheet.result("resistance", "R = 1/(1/R₁ + 1/R₂)", "1 / (1/{:1/H} + 1/{:1/H})", side, ends)
    write_balance(sheet, given, found)
    sheet.result("resistance", "R")
    for key, part in (("loss_side", side), ("loss_ends", ends)):
        sheet.result(key, "ΔT/R", "{:Δθ} / {:1/H}", found.inside - given.outside, part)
    sheet.scene = shell_scene(sheet, given, found, "round", given.inner_diameter)
    plot_lagging(sheet, given.layers, found.side, None)


def write_series(
    sheet: Worksheet, layers: Sequence[ShellLayer], wall: Wall, part: str = "", inner_label: str = "", times: float = 1
) -> None:
    """Write the resistances of a wall that is `times` as long as this one."""
    chain = [resistance / times for resistance in wall.resistances]
    radii, (formula, template, extent) = wall.radii, _layer_formula(wall.shape)

    def film(label: str, resistance: float, index: int) -> None:
        if resistance:
            numbers = ("1 / ({:U} × {:A})", 1 / resistance, times * wall.shape.area(radii[index]))
            sheet.step(part + label, "1/(hA)", numbers, chain[index], q.RESISTANCE)

    film(inner_label or tr("Inside film"), wall.inner_film, 0)
    for index, layer in enumerate(layers):
        numbers = (template, radii[index], radii[index + 1], wall.conductivities[index], times * extent)
        sheet.step(part + sheet.name_of(layer.material), formula, numbers, chain[index + 1], q.RESISTANCE)
    film(tr("Outside film"), wall.outer_film, -1)
    sheet.step(part + tr("In series"), "ΣR", (summed(filter(None, chain), "1/H"),), sum(chain), q.RESISTANCE)


def write_balance(sheet: Worksheet, given: Shell, found: ShellOutcome) -> None:
    if given.power is None:
        sheet.result("loss", "Φ = (Ti − Te)/R", "({:θ} − {:θ}) / {:1/H}", found.inside, given.outside, found.resistance)
        sheet.result("inside", "Ti")
    else:
        sheet.result("inside", "Ti = Te + Φ·R", "{:θ} + {:Φ} × {:1/H}", given.outside, found.loss, found.resistance)
        sheet.result("loss", "Φ")


def write_critical_radius(sheet: Worksheet, wall: Wall) -> None:
    if wall.conductivities and wall.outer_film:
        formula, template = ("2λ/h", "2 × {:λ} / {:U}") if isinstance(wall.shape, Ball) else ("λ/h", "{:λ} / {:U}")
        sheet.result("critical_radius", formula, template, wall.conductivities[-1], 1 / wall.outer_film)


def shell_scene(sheet: Worksheet, given: Shell, found: ShellOutcome, outline: Outline | Figure, core: float) -> Scene:
    bands = [sheet.band(layer.thickness, layer.material) for layer in given.layers]
    return Scene(outline, bands, at(tr("Inside"), found.inside), at(tr("Outside"), given.outside), found.loss, core)


def plot_lagging(sheet: Worksheet, layers: Sequence[ShellLayer], wall: Wall, critical_radius: float | None) -> None:
    """Plot the main result against the outer layer's thickness, to well beyond any critical radius."""
    if layers:
        now = layers[-1].thickness
        reach = 2 * (critical_radius or 0) if wall.conductivities[-1] < LAGGING_CONDUCTIVITY else 0
        span = (now / 50 if wall.outer_film else now / 4, max(3 * now, reach))
        place, main = ("layers", len(layers) - 1, "thickness"), next(iter(sheet.calculated.values))
        sheet.sweep(tr("Against lagging"), place, (tr("Outer layer"), q.THICKNESS), span, main)


def _layer_formula(shape: Shape) -> tuple[str, str, float]:
    """Return the formula, its template for r₁, r₂, λ and the shape's extent, and that extent."""
    if isinstance(shape, Cylinder):
        return "ln(r₂/r₁)/(2πλL)", "ln({1:e} / {0:e}) / (2π × {2:λ}{inches: / #} × {3:L})", shape.length
    if isinstance(shape, Ball):
        return "(1/r₁ − 1/r₂)/(4πλf)", "(1/{:e} − 1/{:e}) / (4π × {:λ} × {}){square_inches: × #}", shape.fraction
    return "e/(λA)", "({1:e} − {0:e}) / ({2:λ} × {3:A})", shape.size


def _round_shell(sheet: Worksheet, given: Pipe | Sphere, found: RoundOutcome, outline: Outline) -> None:
    wall, radii = found.wall, found.wall.radii
    write_series(sheet, given.layers, wall)
    write_balance(sheet, given, found)
    sheet.result("resistance", "R")
    numbers = (found.inside, found.loss, wall.resistance_to(radii[-1]))
    sheet.result("surface", "Ts = Ti − Φ·ΣR", "{:θ} − {:Φ} × {:1/H}", *numbers)
    sheet.result("dew_point", "Td")
    sheet.result("dew_margin", "Ts − Td", "{:θ} − {:θ}", found.surface, found.dew_point)
    write_critical_radius(sheet, wall)
    names = [tr("Outside of {layer}", layer=sheet.name_of(layer.material)) for layer in given.layers]
    # The last face is the outer surface, which is among the outputs.
    sheet.face_names = [tr("Inner surface"), *names][:-1]
    if given.layers:
        sheet.profile((tr("Radius"), q.THICKNESS), (radii[0], radii[-1]), found.temperature, radii)
    plot_lagging(sheet, given.layers, wall, found.critical_radius)
    sheet.scene = shell_scene(sheet, given, found, outline, given.inner_diameter)
