"""The working of a fin."""

from thermogui.analysis.calculators.fin import FinOutcome
from thermogui.base.language import tr
from thermogui.model.calculators.steady import Fin
from thermogui.presentation.calculators.heating import write_heating
from thermogui.presentation.calculators.scene import Scene
from thermogui.presentation.calculators.worksheet import Worksheet, at
from thermogui.units import calculators as c
from thermogui.units import quantities as q


def fin(sheet: Worksheet, given: Fin, found: FinOutcome) -> None:
    sheet.method = tr("Fin theory, one temperature across the section: T = T∞ + θs + a·exp(−x/δ) + b·exp(−(L − x)/δ).")
    k, h, area, perimeter, profile = found.conductivity, found.film, found.area, found.perimeter, found.profile
    write_heating(sheet, given, found.heating)
    template = "√({:λ} × {:section} / ({:U} × {:e})){inches: / #}"
    sheet.result("decay_length", "δ = √(λA/(hP))", template, k, area, h, perimeter)
    if profile.source_excess:
        numbers = ("{:p} × {:section} / ({:U} × {:e}){inches: / #}", found.heating.density, area, h, perimeter)
        sheet.step(tr("Rise from the source"), "θs = pA/(hP)", numbers, profile.source_excess, q.TEMPERATURE_DIFFERENCE)
    sheet.step(tr("From the two ends"), "a", (), profile.a, q.TEMPERATURE_DIFFERENCE)
    sheet.step("", "b", (), profile.b, q.TEMPERATURE_DIFFERENCE)
    for key, x in (("loss", 0), ("tip_loss", given.length)):
        sheet.result(key, "−λA·dT/dx", "{:λ} × {:section}{square_inches: / #} × {:gradient}", k, area, profile.fall(x))
    sheet.result("tip", "T(L)")
    sheet.result("middle", "T(L/2)")
    sheet.result("max_temperature", "Tmax")
    sheet.result("efficiency", tr("(Φ/ΔT)/(h·Afin)"), "{:H} / ({:U} × {:A})", found.conductance, h, found.wetted_area)
    template = "{:H} / ({:U} × {:section}{square_inches: / #})"
    sheet.result("effectiveness", "(Φ/ΔT)/(h·A)", template, found.conductance, h, area)
    sheet.result("biot", "h·A/(P·λ)", "{:U} × {:section} / ({:e} × {:λ})", h, area, perimeter, k)
    sheet.profile((tr("From the base"), c.DISTANCE), (0, given.length), found.temperature)
    captions = at(tr("Base"), given.base), at(tr("Tip"), found.tip)
    sheet.scene = Scene("fin", [sheet.band(given.length, given.material)], *captions, found.side_loss)
