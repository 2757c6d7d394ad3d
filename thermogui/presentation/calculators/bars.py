"""The working of a heated wire, and of bars that carry heat into ice."""

from dataclasses import replace
from functools import partial
from itertools import accumulate

import numpy as np

from thermogui.analysis.calculators.bars import BarsOutcome, WireOutcome
from thermogui.base.language import tr
from thermogui.model.calculators.bars import Bar, Bars, Wire
from thermogui.physics.calculators.sources import Cooled
from thermogui.presentation.calculators.figures import draw_bars, draw_wire
from thermogui.presentation.calculators.heating import write_heating, write_temperatures
from thermogui.presentation.calculators.scene import Scene
from thermogui.presentation.calculators.worksheet import Worksheet, at
from thermogui.presentation.working import put_in, summed
from thermogui.units import calculators as c
from thermogui.units import quantities as q


def wire(sheet: Worksheet, given: Wire, found: WireOutcome) -> None:
    sheet.method = tr("Steady conduction along the wire, whose side loses nothing. For a side that does, use a fin.")
    profile, area, length = found.profile, found.area, given.length
    p, is_held = profile.density, isinstance(found.far, Cooled)
    _write_section(sheet, tr("Cross-section"), given, area)
    write_heating(sheet, given, found.heating)
    sheet.result("power", "P = p·A·L", "{:p} × {:section}{square_inches: / #} × {:L}", p, area, length)
    write_flux = partial(sheet.step, tr("Flux at the first end"), value=profile.flux, quantity=q.FLUX)
    if isinstance(found.far, Cooled):
        numbers = (
            "{0:p} × {1:L} / 2 + {2:λ}{inches: / #} × ({3:θ} − {4:θ}) / {1:L}",
            p,
            length,
            profile.conductivity,
            found.far.fluid,
            given.end,
        )
        write_flux("q₁ = p·L/2 + λ(T₂ − Ts)/L", numbers)
    else:
        write_flux("q₁ = p·L", ("{:p} × {:L}", p, length))
    sheet.result("loss", "Φ₁ = q₁·A", "{:q} × {:section}{square_inches: / #}", profile.flux, area)
    sheet.result("far_loss", "P − Φ₁", "{:Φ} − {:Φ}", found.power, found.loss)
    is_within = 0 < found.max_position < length
    sheet.result("max_position", *(("x = q₁/p", "{:q} / {:p}", profile.flux, p) if is_within else ("x",)))
    write_temperatures(sheet, found, {"middle": length / 2, "far_end": length}, is_long=True)
    sheet.profile((tr("From the first end"), c.DISTANCE), (0, length), profile.temperature, [found.max_position])
    sheet.scene = Scene(
        partial(draw_wire, far_flow=found.far_loss if is_held else None),
        [sheet.band(length, given.material, tr("Wire"))],
        at(tr("First end"), given.end),
        at(tr("Far end"), profile.temperature(length)),
        found.loss,
        notes=[tr("The side is insulated")],
        stretch=1.8,
    )


def bars(sheet: Worksheet, given: Bars, found: BarsOutcome) -> None:
    sheet.method = tr("Steady conduction along bars with insulated sides, into ice that is at its melting point.")
    _write_resistances(sheet, given, found)
    sheet.result("heat", "Φ = ΔT/R", "({:θ} − {:θ}) / {:1/H}", given.warm_end, given.melting_point, found.resistance)
    faces = found.temperatures
    for stage, indices in enumerate(given.stages):
        numbers = (faces[stage], found.heat, found.stage_resistances[stage])
        sheet.result(f"junction_{stage + 1}", "T − Φ·R", "{:θ} − {:Φ} × {:1/H}", *numbers)
        for index in indices:
            numbers = (faces[stage], faces[stage + 1], found.bars[index].resistance)
            sheet.result(f"heat_{index + 1}", "ΔT/R", "({:θ} − {:θ}) / {:1/H}", *numbers)
    sheet.result("mass_rate", "ṁ = Φ/L", "{:Φ} / {:latent}", found.heat, given.latent_heat)
    sheet.result("time", "m₀/ṁ", "{:m} / {:ṁ}", given.initial_mass, found.mass_rate)
    is_gone = found.mass_left == 0
    sheet.result("melted", *(("m = m₀",) if is_gone else ("m = ṁ·t", "{:ṁ} × {:t}", found.mass_rate, given.elapsed)))
    sheet.result("mass_left", "m₀ − m", "{:m} − {:m}", given.initial_mass, found.melted)
    # Bars side by side may differ in length; the longest gives their place.
    places = list(accumulate((max(given.bars[index].length for index in stage) for stage in given.stages), initial=0.0))
    across = (tr("From the warm end"), c.DISTANCE)
    sheet.profile(across, (0, places[-1]), lambda x: float(np.interp(x, places, faces)), places)
    bands = [sheet.band(bar.length, bar.material, tr("Bar")) for bar in given.bars]
    sheet.scene = Scene(
        partial(draw_bars, stages=given.stages, areas=[bar.area for bar in found.bars]),
        [replace(band, name=f"{index + 1}. {band.name}") for index, band in enumerate(bands)],
        at(tr("Warm end"), given.warm_end),
        at(tr("Ice"), given.melting_point),
        found.heat,
        stretch=1.8,
    )


def _write_resistances(sheet: Worksheet, given: Bars, found: BarsOutcome) -> None:
    for stage, resistance in zip(given.stages, found.stage_resistances, strict=True):
        for index in stage:
            bar, label = found.bars[index], tr("Bar {number}", number=index + 1)
            _write_section(sheet, label, given.bars[index], bar.area)
            numbers = ("{:L} / ({:λ} × {:section}){cubic_inches: × #}", bar.length, bar.conductivity, bar.area)
            sheet.step(label, "R = e/(λA)", numbers, bar.resistance, q.RESISTANCE)
        if len(stage) > 1:
            terms = " + ".join(put_in("1/{:1/H}", found.bars[index].resistance) for index in stage)
            sheet.step(tr("In parallel"), "1/Σ(1/R)", (f"1 / ({terms})",), resistance, q.RESISTANCE)
    sheet.result("resistance", "ΣR", summed(found.stage_resistances, "1/H"))


def _write_section(sheet: Worksheet, label: str, given: Wire | Bar, area: float) -> None:
    if given.diameter:
        sheet.step(label, "A = πD²/4", ("π × {:e}² / 4", given.diameter), area, c.SECTION)
