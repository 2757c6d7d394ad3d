"""The working of solids after a sudden change."""

from functools import partial

from thermogui.analysis.calculators.unsteady import ContactOutcome, DeepOutcome, DiffusingOutcome, TransientOutcome
from thermogui.base.language import tr
from thermogui.model.calculators.unsteady import Contact, SemiInfinite, SlabTransient
from thermogui.physics.calculators.unsteady import reach
from thermogui.presentation.calculators.scene import Scene
from thermogui.presentation.calculators.worksheet import Plot, Worksheet, at, temperature_axis
from thermogui.units import calculators as c
from thermogui.units import quantities as q
from thermogui.units.display import show

_CONTACT_TIMES = (60, 10, 1)


def semi_infinite(sheet: Worksheet, given: SemiInfinite, found: DeepOutcome) -> None:
    sheet.method = tr("The error-function solution. Latent heat is left out, so frost in wet soil goes less deep.")
    first, surface, time = given.initial, given.surface, given.time
    _write_diffusivity(sheet, found)
    sheet.result("reach", "s = 2√(at)", "2 × √({:a} × {:t})", found.diffusivity, time)
    sheet.result("depth", "x = s·erf⁻¹((T − Ts)/(T₀ − Ts))", "{:L} × erf⁻¹({})", found.reach, found.left)
    template = "{0:θ} + ({1:θ} − {0:θ}) × erf({2:L} / {3:L})"
    sheet.result("temperature", "Ts + (T₀ − Ts)·erf(x/s)", template, surface, first, given.at_depth, found.reach)
    sheet.result("reach", "s")
    marks = [(x, found.temperature_at(time, x)) for x in (found.depth, given.at_depth) if x is not None]
    curves = {show(when, c.DURATION): partial(found.temperature_at, when) for when in (time, time / 3, time / 10)}
    span = (0, max([2 * found.reach, *(x for x, _ in marks)]))
    sheet.plots.append(Plot(tr("Profile in time"), (tr("Depth"), c.DISTANCE), temperature_axis(), span, curves, marks))
    band = sheet.band(found.reach, given.material, sized=False)
    sheet.scene = Scene("level", [band], at(tr("Surface"), surface), at(tr("Deep down"), first), surface - first)


def contact(sheet: Worksheet, given: Contact, found: ContactOutcome) -> None:
    sheet.method = tr("Two deep solids in perfect contact. The temperature holds until the change reaches a far side.")
    for key, body in zip(given.materials, found.bodies, strict=True):
        label = tr("Effusivity of {name}", name=sheet.name_of(key))
        numbers = ("√({:λ}{inches: / #} × {:ρ} × {:c})", body.conductivity, body.density, body.specific_heat)
        sheet.step(label, "b = √(λρc)", numbers, body.effusivity, c.EFFUSIVITY)
    (b1, b2), (t1, t2) = (body.effusivity for body in found.bodies), given.temperatures
    template = "({0:b} × {1:θ} + {2:b} × {3:θ}) / ({0:b} + {2:b})"
    sheet.result("temperature", "(b₁T₁ + b₂T₂)/(b₁ + b₂)", template, b1, t1, b2, t2)
    left, right = (2 * reach(body.diffusivity, _CONTACT_TIMES[0]) for body in found.bodies)
    curves = {show(time, q.TIME): partial(found.temperature_at, time) for time in _CONTACT_TIMES}
    axes = (tr("From the contact"), q.THICKNESS), temperature_axis()
    sheet.plots.append(Plot(tr("Profile in time"), *axes, (-left, right), curves, [(0, found.temperature)]))
    bands = [sheet.band(1, key, sized=False) for key in given.materials]
    sheet.scene = Scene("flat", bands, show(t1, q.TEMPERATURE), show(t2, q.TEMPERATURE), t1 - t2)


def slab_transient(sheet: Worksheet, given: SlabTransient, found: TransientOutcome) -> None:
    sheet.method = tr("The whole Fourier series θ = Σ Cₙ·exp(−ζₙ²·Fo)·cos(ζₙx/L), with L half the thickness.")
    a, half, time, final = found.diffusivity, found.half, found.elapsed, found.faces.fluid
    _write_diffusivity(sheet, found)
    if found.faces.film:
        sheet.result("biot", "Bi = hL/λ", "{:U} × {:e} / {:λ}", 1 / found.faces.film, half, found.conductivity)
    sheet.step(tr("First root of ζ·tan ζ = Bi"), "ζ₁", (), found.first_root, q.NUMBER)
    if found.left is None:
        sheet.result("fourier", "Fo = at/L²", "{:a} × {:t} / {:e}²{square_inches: × #}", a, time, half)
    else:
        numbers = ("({0:θ} − {1:θ}) / ({2:θ} − {1:θ})", given.target, final, given.initial)
        sheet.step(tr("Left in the middle"), "θ = (T − T∞)/(T₀ − T∞)", numbers, found.left, q.NUMBER)
        sheet.result("fourier", "Fo(θ)")
        sheet.result("time", "t = Fo·L²/a", "{} × {:e}²{square_inches: / #} / {:a}", found.fourier, half, a)
    for key, share in zip(("centre", "mean", "surface"), found.shares, strict=True):
        sheet.result(key, "T∞ + θ·(T₀ − T∞)", "{:θ} + {} × {:Δθ}", final, share, found.change)
    temperature, up = found.temperature_at, temperature_axis()
    history = {tr("Middle"): partial(temperature, x=half), tr("Both faces"): partial(temperature, x=0)}
    profiles = {show(when, c.DURATION): partial(temperature, when) for when in (time, time / 3, time / 10)}
    sheet.plots += [
        Plot(tr("In time"), (tr("Time"), c.DURATION), up, (0, 1.5 * time), history, [(time, found.centre)]),
        Plot(tr("Profile"), (tr("From a face"), q.THICKNESS), up, (0, given.thickness), profiles),
    ]
    band, around = sheet.band(2 * half, given.material, at(tr("At first"), given.initial)), show(final, q.TEMPERATURE)
    sheet.scene = Scene("flat", [band], around, around, 0)


def _write_diffusivity(sheet: Worksheet, found: DiffusingOutcome) -> None:
    if solid := found.substance:
        numbers = ("{:λ}{inches: / #} / ({:ρ} × {:c})", solid.conductivity, solid.density, solid.specific_heat)
        sheet.step(tr("Diffusivity"), "a = λ/(ρc)", numbers, found.diffusivity, c.DIFFUSIVITY)
