"""The working of a solid with a heat source."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from thermogui.analysis.calculators.source import SheathedOutcome, SlabOutcome, SolidOutcome, TubeOutcome
from thermogui.base.language import labelled, tr
from thermogui.model.calculators.steady import Source
from thermogui.physics.calculators.sources import Cooled, Fed
from thermogui.presentation.calculators.figures import draw_tube
from thermogui.presentation.calculators.heating import write_heating, write_temperatures
from thermogui.presentation.calculators.scene import Band, Scene
from thermogui.presentation.calculators.shells import plot_lagging, write_critical_radius, write_series
from thermogui.presentation.calculators.worksheet import Worksheet, at
from thermogui.units import calculators as c
from thermogui.units import quantities as q
from thermogui.units.display import displayed, editable


def source(sheet: Worksheet, given: Source, found: SlabOutcome | SolidOutcome | TubeOutcome) -> None:
    sheet.method = tr("Steady conduction in one dimension, with an even source and constant properties.")
    write_heating(sheet, given, found.heating)
    if isinstance(found, SlabOutcome):
        _slab(sheet, given, found)
    elif isinstance(found, TubeOutcome):
        _tube(sheet, given, found)
    else:
        _solid(sheet, given, found)


def _slab(sheet: Worksheet, given: Source, found: SlabOutcome) -> None:
    profile, first, far, flux = found.profile, found.first, found.far, found.flux
    e, k, p = profile.thickness, profile.conductivity, profile.density
    if isinstance(far, Fed):
        sheet.result("flux", "q₁ = p·e + q", "{:p} × {:e}{inches: / #} + {:q}", p, e, far.flux)
    else:
        formula = "q₁ = (T₂ − T₁ + p·e·(e/2λ + Rs₂))/(Rs₁ + e/λ + Rs₂)"
        template = (
            "({0:θ} − {1:θ} + {2:p} × {3:e}{inches: / #} × ({3:e} / (2 × {4:λ}) + {5:R}))"
            " / ({6:R} + {3:e} / {4:λ} + {5:R})"
        )
        sheet.result("flux", formula, template, far.fluid, first.fluid, p, e, k, far.film, first.film)
    sheet.result("far_loss", "p·e − q₁", "{:p} × {:e}{inches: / #} − {:q}", p, e, flux)
    sheet.result("surface", "Ts = T₁ + q₁·Rs₁", "{:θ} + {:q} × {:R}", first.fluid, flux, first.film)
    sheet.result("max_position", "x")
    write_temperatures(sheet, found, {"far_surface": e})
    sheet.profile((tr("From the first face"), q.THICKNESS), (0, e), profile.temperature, [found.max_position])
    captions = at(tr("First face"), found.surface), at(tr("Far face"), found.far_surface)
    sheet.scene = Scene("level", [sheet.band(e, given.material)], *captions, -flux)


def _solid(sheet: Worksheet, given: Source, found: SolidOutcome) -> None:
    core, outer, flux = found.core, found.outer, found.flux
    n, radius, p = core.dimensions, core.radius, core.density
    if given.layers:
        _write_sheath(sheet, given, found)
        volume = "π × {:e}²{square_inches: / #}" if n == 2 else "4/3 × π × {:e}³{cubic_inches: / #}"
        quantity = q.POWER_PER_LENGTH if n == 2 else c.HEAT_FLOW
        sheet.step(tr("Heat made"), "Φ = p·V", ("{:p} × " + volume, p, radius), found.heat, quantity)
        numbers = (outer.fluid, found.heat * _piece(given), found.sheath.resistance / _piece(given))
        sheet.result("core_surface", "Tc = T∞ + Φ·ΣR", "{:θ} + {:Φ} × {:1/H}", *numbers)
        _write_beyond_core(sheet, given, found, outer)
    else:
        sheet.result("flux", f"q = p·R/{n}", "{:p} × {:e}{inches: / #} / {}", p, radius, n)
        sheet.result("surface", "Ts = T∞ + q·Rs", "{:θ} + {:q} × {:R}", outer.fluid, flux, outer.film)
    formula = f"{'Tc' if given.layers else 'Ts'} + p·R²/({2 * n}λ)"
    template = "{:θ} + {:p} × {:e}²{inches: / #} / ({} × {:λ})"
    sheet.result("centre", formula, template, core.surface, p, radius, 2 * n, core.conductivity)
    sheet.result("max_temperature", "Tmax")
    sheet.result("loss_per_metre", "q·πD", "{:q} × π × {:e}{inches: / #}", flux, 2 * found.sheath.radii[-1])
    sheet.result("loss", "q·πD²", "{:q} × π × {:e}²{square_inches: / #}", flux, 2 * found.sheath.radii[-1])
    _plot_radially(sheet, given, found, 0, found.sheath.radii if given.layers else ())
    band = replace(sheet.band(2 * radius, given.material), is_core=bool(given.layers))
    captions = at(tr("Centre"), found.centre), at(tr("Surface"), found.surface)
    sheet.scene = Scene("round", [band, *_sheath_bands(sheet, given)], *captions, flux)


def _tube(sheet: Worksheet, given: Source, found: TubeOutcome) -> None:
    core, inner, outer = found.core, found.inner, found.outer
    a, b, k, p = core.bore, core.radius, core.conductivity, core.density
    if given.layers:
        _write_sheath(sheet, given, found)
    _write_bore_flux(sheet, given, found)
    sheet.result("inner_loss_per_metre", "Φ₁ = −2π·r₁·q₁", "−2π × {:e}{inches: / #} × {:q}", a, core.bore_flux)
    if isinstance(outer, Fed):
        sheet.result("loss_per_metre", "Φ = −2π·r₂·q₂", "−2π × {:e}{inches: / #} × {:q}", b, outer.flux)
    else:
        numbers = (p, b, a, found.inner_loss_per_metre)
        template = "{:p} × π × ({:e}² − {:e}²){square_inches: / #} − {:Φ/L}"
        sheet.result("loss_per_metre", "Φ = pπ(r₂² − r₁²) − Φ₁", template, *numbers)
    fall, skin = (core.source_fall, core.bore_flux, core.resistance), "core_surface" if given.layers else "surface"
    if isinstance(inner, Cooled):
        sheet.result("inner_surface", "Ti = T₁ − q₁·Rs₁", "{:θ} − {:q} × {:R}", inner.fluid, core.bore_flux, inner.film)
        sheet.result(skin, "Tc = Ti − θ − q₁·r", "{:θ} − {:Δθ} − {:q} × {:R}", core.bore_surface, *fall)
    elif isinstance(outer, Cooled):
        around = found.sheath.resistance_per_area
        sheet.result(skin, "Tc = T₂ + (q₁·r₁/r₂ + g)·Rs₂", "{:θ} + {:q} × {:R}", outer.fluid, core.flux, around)
        sheet.result("inner_surface", "Ti = Tc + θ + q₁·r", "{:θ} + {:Δθ} + {:q} × {:R}", core.surface, *fall)
    if given.layers and isinstance(outer, Cooled):
        _write_beyond_core(sheet, given, found, outer)
    else:
        _write_flux(sheet, given, found, b)
    if a < found.max_radius < b:
        template = "√({0:e}² − 2 × {1:q} × {0:e} / {2:p}{inches: × #})"
        sheet.result("max_radius", "x = √(r₁² − 2·q₁·r₁/p)", template, a, core.bore_flux, p)
        formula = "Ti − ((q₁·r₁ − p·r₁²/2)·ln(x/r₁) + p(x² − r₁²)/4)/λ"
        template = (
            "{0:θ} − (({1:q} × {2:e} − {3:p} × {2:e}² / 2{inches: / #}) × ln({4:e} / {2:e})"
            " + {3:p} × ({4:e}² − {2:e}²) / 4{inches: / #}) / {5:λ}"
        )
        sheet.result("max_temperature", formula, template, core.bore_surface, core.bore_flux, a, p, found.max_radius, k)
    else:
        sheet.result("max_radius", "x")
        sheet.result("max_temperature", "T(x)")
    sheet.result("min_temperature", "Tmin")
    _plot_radially(sheet, given, found, a, [found.max_radius])
    shut = [face == Fed(0) for face in (inner, outer)]
    names = tr("Bore"), tr("Surface")
    sheet.scene = Scene(
        partial(draw_tube, into_bore=found.inner_loss_per_metre, bore_shut=shut[0], outside_shut=shut[1]),
        [sheet.band(b - a, given.material), *_sheath_bands(sheet, given)],
        at(names[0], found.inner_surface),
        at(names[1], found.surface),
        0 if shut[1] else found.flux,
        2 * a,
        [labelled(name, tr("insulated")) for name, is_shut in zip(names, shut, strict=True) if is_shut],
    )


def _write_bore_flux(sheet: Worksheet, given: Source, found: TubeOutcome) -> None:
    core, inner, outer, around = found.core, found.inner, found.outer, found.sheath.resistance_per_area
    a, b, k, p = core.bore, core.radius, core.conductivity, core.density
    made = ("{0:p} × ({1:e}² − {2:e}²) / (2 × {1:e}){inches: / #}", p, b, a)
    sheet.step(tr("Source per outer area"), "g = p(r₂² − r₁²)/(2r₂)", made, core.source_flux, q.FLUX)
    fall = ("{0:p} × ({1:e}² − {2:e}² − 2 × {2:e}² × ln({1:e} / {2:e})) / (4 × {3:λ}){inches: / #}", p, b, a, k)
    formula = "θ = p(r₂² − r₁² − 2r₁²·ln(r₂/r₁))/(4λ)"
    sheet.step(tr("Rise from the source"), formula, fall, core.source_fall, q.TEMPERATURE_DIFFERENCE)
    wall = ("{0:e} × ln({1:e} / {0:e}) / {2:λ}", a, b, k)
    sheet.step(tr("Wall, per area of the bore"), "r = r₁·ln(r₂/r₁)/λ", wall, core.resistance, q.R_VALUE)
    if given.layers:
        sheath = ("2π × {:e}{inches: / #} × {:1/H}", b, found.sheath.resistance / _piece(given))
        sheet.step(tr("Sheath, per area of the core"), "Rs₂ = 2π·r₂·ΣR", sheath, around, q.R_VALUE)
    write = partial(sheet.step, tr("Flux out of the bore"), value=core.bore_flux, quantity=q.FLUX)
    if isinstance(inner, Fed):
        write("q₁", ())
    elif isinstance(outer, Fed):
        write("q₁ = −(q₂ + g)·r₂/r₁", ("−({:q} + {:q}) × {:e} / {:e}", outer.flux, core.source_flux, b, a))
    else:
        template = "({0:θ} − {1:θ} − {2:Δθ} − {3:q} × {4:R}) / ({5:R} + {6:R} + {4:R} × {7:e} / {8:e})"
        numbers = (inner.fluid, outer.fluid, core.source_fall, core.source_flux, around, inner.film, core.resistance)
        write("q₁ = (T₁ − T₂ − θ − g·Rs₂)/(Rs₁ + r + Rs₂·r₁/r₂)", (template, *numbers, a, b))


def _write_sheath(sheet: Worksheet, given: Source, found: SheathedOutcome) -> None:
    if given.shape != "sphere":
        sheet.method += " " + tr("The resistances are those of {length}.", length=editable(_piece(given), q.LENGTH))
    write_series(sheet, given.layers, found.sheath, inner_label=tr("Contact resistance"), times=_piece(given))


def _piece(given: Source) -> float:
    """A rod or a tube is calculated for a metre and written out for one display unit of length; a sphere is whole."""
    return 1 if given.shape == "sphere" else 1 / displayed(1, q.LENGTH)


def _write_flux(sheet: Worksheet, given: Source, found: SheathedOutcome, radius: float) -> None:
    piece = _piece(given)
    sheet.result("flux", "q = Φ/A", "{:Φ} / {:A}", found.heat * piece, found.sheath.shape.area(radius) * piece)


def _write_beyond_core(sheet: Worksheet, given: Source, found: SheathedOutcome, outer: Cooled) -> None:
    sheath = found.sheath
    numbers = (found.core.surface, found.heat * _piece(given), sheath.resistances[0] / _piece(given))
    sheet.result("sheath_inside", "Tc − Φ·Rc", "{:θ} − {:Φ} × {:1/H}", *numbers)
    _write_flux(sheet, given, found, sheath.radii[-1])
    sheet.result("surface", "Ts = T∞ + q·Rs", "{:θ} + {:q} × {:R}", outer.fluid, found.flux, outer.film)
    write_critical_radius(sheet, sheath)


def _plot_radially(
    sheet: Worksheet, given: Source, found: SheathedOutcome, start: float, marked: Sequence[float]
) -> None:
    sheet.profile((tr("Radius"), q.THICKNESS), (start, found.sheath.radii[-1]), found.temperature, marked)
    plot_lagging(sheet, given.layers, found.sheath, found.critical_radius)


def _sheath_bands(sheet: Worksheet, given: Source) -> list[Band]:
    return [sheet.band(layer.thickness, layer.material) for layer in given.layers]
