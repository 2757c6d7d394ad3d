"""The working of ice that grows or melts."""

from functools import partial

from thermogui.analysis.calculators.ice import FreezingOutcome, MeltingOutcome
from thermogui.base.language import labelled, tr
from thermogui.model.calculators.unsteady import Freezing, Melting
from thermogui.presentation.calculators.figures import draw_shrunk
from thermogui.presentation.calculators.scene import Scene
from thermogui.presentation.calculators.worksheet import Plot, Worksheet, at
from thermogui.units import calculators as c
from thermogui.units import quantities as q
from thermogui.units.display import show


def freezing(sheet: Worksheet, given: Freezing, found: FreezingOutcome) -> None:
    sheet.method = tr("Quasi-steady growth on water at its melting point; the heat held in the ice itself is left out.")
    k, film, cold, e = found.conductivity, found.film, found.cold, found.thickness
    sheet.step(tr("The film, as ice"), "s = λ·Rs", ("{:λ} × {:R}", k, film), found.cover, q.THICKNESS)
    template = "√(({0:e} + {1:e})² + 2 × {2:λ} × {3:Δθ} × {4:t} / ({5:ρ} × {6:latent}){inches: × #}) − {1:e}"
    numbers = (given.initial_thickness, found.cover, k, cold, given.time, found.density, given.latent_heat)
    sheet.result("thickness", "e = √((e₀ + s)² + 2λ·ΔT·t/(ρL)) − s", template, *numbers)
    sheet.result("flux", "q = ΔT/(e/λ + Rs)", "{:Δθ} / ({:e} / {:λ} + {:R})", cold, e, k, film)
    sheet.result("surface", "T∞ + q·Rs", "{:θ} + {:q} × {:R}", given.ambient, found.flux, film)
    axes, span = ((tr("Time"), c.DURATION), sheet.axis("thickness")), (0, 1.5 * given.time)
    sheet.plots.append(Plot(tr("Growth"), *axes, span, {"": found.thickness_at}, [(given.time, e)]))
    captions = at(tr("Air"), given.ambient), at(tr("Water"), given.melting_point)
    sheet.scene = Scene("level", [sheet.band(e, given.material, tr("Ice"))], *captions, -found.flux)


def melting(sheet: Worksheet, given: Melting, found: MeltingOutcome) -> None:
    sheet.method = tr("A sphere at its melting point, with the same film as it shrinks.")
    h, rho, d, warmth, latent = found.film, found.density, found.first_diameter, found.warmth, given.latent_heat
    sheet.result("diameter", "D = ∛(6m/(πρ))", "∛(6 × {:m} / (π × {:ρ})){inches: × #}", given.initial_mass, rho)
    taken = ("{:U} × π × {:e}²{square_inches: / #} × {:Δθ}", h, d, warmth)
    sheet.step(tr("Heat taken in"), "Φ = h·πD²·ΔT", taken, found.heat, c.HEAT_FLOW)
    sheet.result("mass_rate", "Φ/L", "{:Φ} / {:latent}", found.heat, latent)
    template = "{:ρ} × {:latent} × {:e}{inches: / #} / (2 × {:U} × {:Δθ})"
    sheet.result("time", "ρLD/(2h·ΔT)", template, rho, latent, d, h, warmth)
    sheet.result("mass", "ρπD³/6", "{:ρ} × π × {:e}³ / 6{cubic_inches: / #}", rho, d)
    left, elapsed = found.diameter_left, given.elapsed or 0
    sheet.result("diameter_left", "d = D·max(1 − t/tm, 0)", "{:e} × max(1 − {:t} / {:t}, 0)", d, elapsed, found.time)
    sheet.result("mass_left", "ρπd³/6", "{:ρ} × π × {:e}³ / 6{cubic_inches: / #}", rho, left)
    sheet.result("melted", "m₀ − m", "{:m} − {:m}", found.mass, found.mass_left)
    axes, span = ((tr("Time"), c.DURATION), (tr("Mass"), q.MASS)), (0, max(found.time, elapsed))
    marks = [(elapsed, found.mass_at(elapsed))] if elapsed else []
    sheet.plots.append(Plot(tr("What is left"), *axes, span, {"": found.mass_at}, marks))
    sheet.scene = Scene(
        "round" if left is None else partial(draw_shrunk, share=left / d),
        [sheet.band(d if left is None else left, given.material, tr("Ice"))],
        at(tr("Ice"), given.melting_point),
        at(tr("Fluid"), given.ambient),
        -found.heat,
        notes=[] if left is None else [labelled(tr("At first"), show(d, q.THICKNESS))],
    )
