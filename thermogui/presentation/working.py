"""Lines of working in the chosen units, whose printed arithmetic gives their printed result.

In a template, "{:λ}" takes a number of that kind, and "{}" a plain one. "{inches: / #}" writes its text, with the
conversion factor in place of #, in the systems that need this factor, and nothing in the others.
"""

from collections.abc import Iterable

from thermogui.presentation.tables import Step
from thermogui.units import calculators as c
from thermogui.units import constants
from thermogui.units import quantities as q
from thermogui.units.convert import to_unit
from thermogui.units.display import plain
from thermogui.units.moisture import WATER
from thermogui.units.quantity import Quantity, system

_KINDS = {
    "": q.NUMBER,
    "L": q.LENGTH,
    "e": q.THICKNESS,
    "sd": q.SD,
    "A": q.AREA,
    "section": q.SMALL_AREA,
    "1/A": q.PER_AREA,
    "V": q.VOLUME,
    "θ": q.TEMPERATURE,
    "Δθ": q.TEMPERATURE_DIFFERENCE,
    # From kelvins to degrees Rankine, as a difference goes.
    "T": q.TEMPERATURE_DIFFERENCE,
    "λ": q.CONDUCTIVITY,
    "U": q.U_VALUE,
    "R": q.R_VALUE,
    "ψ": q.PSI,
    "H": q.CONDUCTANCE,
    "1/H": q.RESISTANCE,
    "Φ": q.POWER,
    "Φ/L": q.POWER_PER_LENGTH,
    "q": q.FLUX,
    "p": c.POWER_DENSITY,
    "Q": q.ENERGY,
    "Q/A": q.ENERGY_PER_AREA,
    "m": q.MASS,
    "ṁ": c.MASS_RATE,
    "ρ": q.DENSITY,
    "c": q.SPECIFIC_HEAT,
    "κ": q.HEAT_CAPACITY_PER_AREA,
    "latent": c.LATENT_HEAT,
    "a": c.DIFFUSIVITY,
    "b": c.EFFUSIVITY,
    "t": c.DURATION,
    "v": q.SPEED,
    "air": q.AIR_FLOW,
    "air/A": q.AIR_PERMEABILITY,
    "vents": q.VENT_AREA,
    "pressure": q.PRESSURE,
    "water": WATER,
    "fx": q.DRAINAGE,
    "resistivity": c.RESISTIVITY,
    "ohms/L": c.OHMS_PER_LENGTH,
    "rain": constants.DAILY_RAIN,
    "U/v": constants.FILM_PER_SPEED,
    "H/air": constants.CAPACITY_OF_FLOW,
    "ρc": constants.CAPACITY_OF_VOLUME,
    "draught": constants.CAPACITY_OF_DRAUGHT,
    "δ": constants.VAPOUR_PERMEABILITY,
    "gradient": constants.GRADIENT,
    "g": constants.ACCELERATION,
    "β": constants.EXPANSION,
    "μ": constants.VISCOSITY,
}


class _Number(float):
    def __format__(self, kind: str) -> str:
        number = _in_working_unit(float(self), _KINDS[kind])
        return f"({plain(number)})" if number < 0 else plain(number)


class _Factor:
    """Its text in each system that needs it."""

    def __init__(self, **texts: str) -> None:
        self._texts = {name: text.replace(" ", "\u00a0") for name, text in texts.items()}

    def __format__(self, around: str) -> str:
        text = self._texts.get(system.get())
        return (around or "#").replace("#", text) if text else ""


_FACTORS = {
    "inches": _Factor(ip="12 in/ft"),
    "square_inches": _Factor(ip="144 in²/ft²"),
    "cubic_inches": _Factor(ip="1728 in³/ft³"),
    "minutes": _Factor(ip="60 min/h"),
    "seconds": _Factor(si="3600"),
    "day": _Factor(si="86400", ip="24 h", kcal="24 h"),
    "speed": _Factor(ip="5280 ft/mi", kcal="3600 s/h"),
    "grains": _Factor(ip="7000 gr/lb"),
    "milliohms": _Factor(ip="1000 mΩ/Ω"),
    "microohms": _Factor(ip="1\u202f000\u202f000 μΩ/Ω"),
    "electric": _Factor(ip="3.412 Btu/Wh", kcal="0.8598 kcal/Wh"),
    "billed": _Factor(ip="3.412 kBtu/kWh"),
    "calories": _Factor(kcal="1.163 Wh/kcal"),
    "σ": _Factor(si="σ", ip="1.712e−09", kcal="4.876e−08"),
    # Within an empirical formula that was fitted in SI.
    "si_length": _Factor(ip="0.3048"),
    "si_u": _Factor(ip="5.678", kcal="1.163"),
}


def step(title: str, formula: str, numbers: str, value: float, quantity: Quantity) -> Step:
    return Step(title, formula, numbers, stated(value, quantity))


def stated(value: float, quantity: Quantity) -> str:
    """The number with its unit, as the working has them."""
    return f"{plain(_in_working_unit(value, quantity))} {_working_unit(quantity)}".strip()


def put_in(template: str, *numbers: float | None) -> str:
    """Fill the template with numbers that are in their own units. A negative one gets brackets."""
    return template.format(*(None if number is None else _Number(number) for number in numbers), **_FACTORS)


def summed(numbers: Iterable[float], kind: str = "") -> str:
    return " + ".join(format(_Number(number), kind) for number in numbers)


def _working_unit(quantity: Quantity) -> str:
    """The display unit, unless that is SI's: there the own units, without mm and kJ, need no factors."""
    shown = quantity.shown
    return quantity.unit if shown is quantity.si else shown.unit


def _in_working_unit(value: float, quantity: Quantity) -> float:
    return to_unit(value, _working_unit(quantity), quantity)
