"""The working that solids with a heat source share."""

from thermogui.analysis.calculators.heating import Heated, Heating
from thermogui.analysis.calculators.source import StraightOutcome
from thermogui.presentation.calculators.worksheet import Worksheet


def write_heating(sheet: Worksheet, given: Heated, heating: Heating) -> None:
    if given.power_per_length is not None:
        template = "{:Φ/L} / {:section}{square_inches: × #}"
        sheet.result("power_density", "p = Φ′/A", template, given.power_per_length, heating.section)
    elif given.resistance_per_length:
        numbers = (given.resistance_per_length, given.current, heating.section)
        template = "{:ohms/L}{milliohms: / #} × {}² / {:section}{square_inches: × #}{electric: × #}"
        sheet.result("power_density", "p = R′·I²/A", template, *numbers)
    else:
        numbers = (given.resistivity or 0, given.current, heating.section)
        template = "{:resistivity}{microohms: / #} × ({} / {:section})²{cubic_inches: × #}{electric: × #}"
        sheet.result("power_density", "p = ρe·(I/A)²", template, *numbers)


def write_temperatures(
    sheet: Worksheet, found: StraightOutcome, places: dict[str, float], *, is_long: bool = False
) -> None:
    """Write the temperature at each output's place along the axis, and then the extremes. A long axis is in feet."""
    template = "{0:θ} + ({1:q} × {2:e} − {3:p} × {2:e}² / 2{inches: / #}) / {4:λ}"
    if is_long:
        template = "{0:θ} + ({1:q} × {2:L} − {3:p} × {2:L}² / 2) / {4:λ}{inches: × #}"
    profile, (coldest, warmest) = found.profile, found.profile.extremes
    for key, x in (places | {"max_temperature": warmest, "min_temperature": coldest}).items():
        numbers = (profile.surface, profile.flux, x, profile.density, profile.conductivity)
        sheet.result(key, "Ts + (q₁·x − p·x²/2)/λ", template, *numbers)
