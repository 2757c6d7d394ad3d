"""The kinds of quantity that the program reads and shows."""

from dataclasses import replace

from thermogui.base.language import mark
from thermogui.units.quantity import Quantity, Shown

NUMBER = Quantity(mark("a plain number"), "", Shown("", 2), digits=3, trim=True)
COUNT = Quantity(mark("a whole number"), "", Shown("", 0), digits=0)
FACTOR = Quantity(mark("a plain number"), "", Shown("", 2))
VAPOUR_FACTOR = Quantity(mark("a vapour factor"), "", Shown("", 2), digits=3, trim=True)
FRACTION = Quantity(mark("a fraction"), "", Shown("%", 1), digits=0)
HUMIDITY = Quantity(mark("a humidity"), "%", Shown("%", 0), digits=0)
ANGLE = Quantity(mark("an angle"), "°", Shown("°", 1), digits=0, trim=True)
BEARING = Quantity(mark("a bearing"), "°", Shown("°", 1), digits=0, trim=True)
SLOPE = Quantity(mark("a slope"), "°", Shown("°", 1), digits=0, trim=True)
RATE = Quantity(mark("a fraction"), "", Shown("%", 2), digits=0, trim=True)
YEARS = Quantity(mark("a plain number"), "", Shown("", 1))
LIFETIME = Quantity(mark("a plain number"), "", Shown("", 1), digits=0, trim=True)
MONEY = Quantity(mark("an amount of money"), "", Shown("", 0))
PRICE = Quantity(mark("a price per kWh"), "", Shown("", 2), digits=3, trim=True)

LENGTH = Quantity(mark("a length"), "m", Shown("m", 2), Shown("ft", 2))
THICKNESS = Quantity(mark("a length"), "m", Shown("mm", 1), Shown("in", 2), trim=True)
SD = Quantity(mark("an equivalent air thickness"), "m", Shown("m", 2), Shown("ft", 2), trim=True)
AREA = Quantity(mark("an area"), "m²", Shown("m²", 2), Shown("ft²", 1))
SMALL_AREA = Quantity(mark("an area"), "m²", Shown("mm²", 1), Shown("in²", 3), trim=True)
VENT_AREA = replace(SMALL_AREA, ip=Shown("in²/ft", 3, size=0.0254**2 / 0.3048))
"""For each metre of a wall's length."""
VOLUME = Quantity(mark("a volume"), "m³", Shown("m³", 1), Shown("ft³", 0))
PER_AREA = Quantity(mark("a number per area"), "1/m²", Shown("1/m²", 1), Shown("1/ft²", 2))

TEMPERATURE = Quantity(mark("a temperature"), "°C", Shown("°C", 1), Shown("°F", 1), digits=0)
TEMPERATURE_DIFFERENCE = Quantity(mark("a temperature difference"), "K", Shown("K", 1), Shown("°F", 1))
WATER_TEMPERATURE = Quantity(mark("a temperature"), "°C", Shown("°C", 1), Shown("°F", 0), digits=0, trim=True)
DEGREE_DAYS = Quantity(mark("a number of degree-days"), "K·d", Shown("K·d", 0), Shown("°F·d", 0))

CONDUCTIVITY = Quantity(
    mark("a conductivity"),
    "W/(m·K)",
    Shown("W/(m·K)", 3),
    Shown("Btu·in/(h·ft²·°F)", 3),
    Shown("kcal/(h·m·°C)", 3),
    trim=True,
)
U_VALUE = Quantity(
    mark("a U-value or film coefficient"),
    "W/(m²·K)",
    Shown("W/(m²·K)", 2),
    Shown("Btu/(h·ft²·°F)", 2),
    Shown("kcal/(h·m²·°C)", 2),
    digits=3,
)
R_VALUE = Quantity(
    mark("a thermal resistance"),
    "m²·K/W",
    Shown("m²·K/W", 3),
    Shown("h·ft²·°F/Btu", 2),
    Shown("h·m²·°C/kcal", 3),
)
PSI = Quantity(
    mark("a linear transmittance"),
    "W/(m·K)",
    Shown("W/(m·K)", 3),
    Shown("Btu/(h·ft·°F)", 3),
    Shown("kcal/(h·m·°C)", 3),
    digits=0,
)
CONDUCTANCE = Quantity(
    mark("a conductance"), "W/K", Shown("W/K", 1), Shown("Btu/(h·°F)", 1), Shown("kcal/(h·°C)", 1), digits=3
)
RESISTANCE = Quantity(
    mark("a resistance"), "K/W", Shown("K/W", 1), Shown("h·°F/Btu", 1), Shown("h·°C/kcal", 1), digits=3
)
POWER = Quantity(mark("a heat flow"), "W", Shown("W", 0), Shown("Btu/h", 0), Shown("kcal/h", 0))
FLUX = Quantity(mark("a heat flux"), "W/m²", Shown("W/m²", 1), Shown("Btu/(h·ft²)", 1), Shown("kcal/(h·m²)", 1))
POWER_PER_LENGTH = Quantity(
    mark("a heat flow per length"), "W/m", Shown("W/m", 1), Shown("Btu/(h·ft)", 1), Shown("kcal/(h·m)", 1), 3
)
ENERGY = Quantity(mark("an energy"), "kWh", Shown("kWh", 0), Shown("kBtu", 0))
ENERGY_PER_AREA = Quantity(mark("an energy per area"), "kWh/m²", Shown("kWh/m²", 0), Shown("kBtu/ft²", 1))

EMISSION = Quantity(mark("a mass per energy"), "kg/kWh", Shown("kg/kWh", 2), Shown("lb/kWh", 2), digits=3, trim=True)

MASS = Quantity(mark("a mass"), "kg", Shown("kg", 0), Shown("lb", 0))
MASS_PER_AREA = Quantity(mark("a mass per area"), "kg/m²", Shown("kg/m²", 0), Shown("lb/ft²", 1))
DENSITY = Quantity(mark("a density"), "kg/m³", Shown("kg/m³", 0), Shown("lb/ft³", 1))
SPECIFIC_HEAT = Quantity(
    mark("a specific heat"),
    "J/(kg·K)",
    Shown("J/(kg·K)", 0),
    Shown("Btu/(lb·°F)", 2),
    Shown("kcal/(kg·°C)", 2),
)
HEAT_CAPACITY = Quantity(
    mark("a heat capacity"), "J/K", Shown("kJ/K", 0), Shown("Btu/°F", 0), Shown("kcal/°C", 0), digits=3
)
HEAT_CAPACITY_PER_AREA = Quantity(
    mark("a heat capacity per area"),
    "J/(m²·K)",
    Shown("kJ/(m²·K)", 0),
    Shown("Btu/(ft²·°F)", 1),
    Shown("kcal/(m²·°C)", 1),
)

PRESSURE = Quantity(mark("a pressure"), "Pa", Shown("Pa", 0), Shown("inHg", 3))
LOW_PRESSURE = Quantity(mark("a pressure"), "Pa", Shown("Pa", 2), Shown("mTorr", 2), trim=True)
SPEED = Quantity(mark("a speed"), "m/s", Shown("m/s", 1), Shown("mph", 1))
TIME = Quantity(mark("a time"), "s", Shown("s", 0), digits=3, trim=True)
HOURS = Quantity(mark("a time"), "h", Shown("h", 1))
AIR_CHANGES = Quantity(mark("an air change rate"), "1/h", Shown("/h", 2))
AIR_TIGHTNESS = Quantity(mark("an air change rate at 50 Pa"), "1/h", Shown("/h", 2))
AIR_FLOW = Quantity(mark("an air flow"), "m³/h", Shown("m³/h", 0), Shown("cfm", 0))
AIR_PERMEABILITY = Quantity(mark("an air flow per area"), "m³/(h·m²)", Shown("m³/(h·m²)", 1), Shown("cfm/ft²", 2))
WATER_FLOW = Quantity(mark("a mass per time"), "kg/s", Shown("kg/h", 0), Shown("lb/h", 0), Shown("kg/h", 0))
RAINFALL = Quantity(mark("a rate of rainfall"), "m/s", Shown("mm/d", 1), Shown("in/d", 2))
DRAINAGE = Quantity(
    mark("a drainage factor"),
    "W·d/(m²·K·mm)",
    Shown("W·d/(m²·K·mm)", 2),
    Shown("Btu·d/(h·ft²·°F·in)", 2),
    Shown("kcal·d/(h·m²·°C·mm)", 2),
    digits=3,
    trim=True,
)
