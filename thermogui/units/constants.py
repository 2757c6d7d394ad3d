"""The units of the constants and properties that only the working shows."""

from thermogui.units.quantity import Quantity, Shown


def _units(si: str, ip: str, kcal: str = "") -> Quantity:
    return Quantity(si, si, Shown(si, 0), Shown(ip, 0), Shown(kcal, 0) if kcal else None)


DAILY_RAIN = _units("mm/d", "in/d")
FILM_PER_SPEED = _units("W·s/(m³·K)", "Btu/(h·ft²·°F·mph)", "kcal·s/(h·m³·°C)")
CAPACITY_OF_FLOW = _units("W·h/(m³·K)", "Btu/(h·cfm·°F)", "kcal/(m³·°C)")
CAPACITY_OF_VOLUME = _units("W·h/(m³·K)", "Btu/(ft³·°F)", "kcal/(m³·°C)")
CAPACITY_OF_DRAUGHT = _units("J/(m³·K)", "Btu/(h·in²·mph·°F)", "kcal·s/(h·m³·°C)")
VAPOUR_PERMEABILITY = _units("kg/(m·s·Pa)", "perm·ft", "kg/(m·h·Pa)")
GRADIENT = _units("K/m", "°F/in")
ACCELERATION = _units("m/s²", "ft/h²", "m/h²")
EXPANSION = _units("1/K", "1/°F")
VISCOSITY = _units("kg/(m·s)", "lb/(ft·h)", "kg/(m·h)")
