"""Centre-of-glass coefficients and the solar heat gain coefficient, after ISO 15099.

The private functions take temperatures in kelvin, lengths in m and tilts in degrees, where 90° is upright.
"""

from collections.abc import Mapping, Sequence
from functools import cache
from itertools import accumulate
from math import cos, exp, radians, sin, sqrt
from operator import mul, sub

from thermogui.base.frozen import Frozen
from thermogui.physics.constants import ATMOSPHERE, GAS_CONSTANT, ZERO_CELSIUS
from thermogui.physics.glazing.en673 import Filling
from thermogui.physics.glazing.optics import Passage
from thermogui.physics.glazing.vacuum import Evacuated

_ROUNDED_STEFAN_BOLTZMANN, _ROUNDED_GRAVITY = 5.6697e-8, 9.807
"""σ and g as this method rounds them."""
# Molar mass in kg/kmol, then a and b of a + b·T for conductivity, viscosity and specific heat, in SI.
_GASES = {
    "air": (28.97, 2.8733e-3, 7.76e-5, 3.7233e-6, 4.94e-8, 1002.737, 1.2324e-2),
    "argon": (39.948, 2.2848e-3, 5.1486e-5, 3.3786e-6, 6.4514e-8, 521.929, 0),
    "krypton": (83.8, 9.443e-4, 2.826e-5, 2.213e-6, 7.777e-8, 248.09, 0),
    "xenon": (131.3, 4.538e-4, 1.723e-5, 1.069e-6, 7.414e-8, 158.34, 0),
}
_AIR = {"air": 1.0}
_UNDAMPED_ROUNDS, _MOST_ROUNDS, _SETTLED = 8, 100, 1e-4
_SETTLED_FOR_GAIN = 0.05
"""In K. Beyond it the SHGC moves by less than 0.0001."""
NFRC_SUMMER, NFRC_SUN = (24, 32, 2.75), 783
"""Inside and outside in °C and the wind in m/s, then the sun in W/m²."""


class Solution(Frozen):
    inside: float
    """The film's coefficient in W/(m²·K), like `outside`."""
    outside: float
    cavities: list[tuple[float, float]]
    """hg and hr of each."""
    loss: float
    """From the room into the glass, in W/m²."""


def solve(
    panes: Sequence[float],
    emissivities: Sequence[float],
    widths: Sequence[float],
    fillings: Sequence[Filling],
    inside: float,
    outside: float,
    wind: float,
    tilt: float = 90,
    height: float = 1,
    absorbed: Sequence[float] = (),
    settled: float = _SETTLED,
) -> Solution:
    """The coefficients of both films and of each cavity, in W/(m²·K), at which the heat balances (ISO 15099).

    A cavity has hg = Nu·λ/s and hr = σ(T1² + T2²)(T1 + T2)/(1/ε1 + 1/ε2 − 1). The room's film is Nu·λ/H and the
    outer one 4 + 4v, each with its radiation to black surroundings at the air's temperature.

    All lists run from the room. `panes` are resistances in m²·K/W, `emissivities` are hemispherical and two to a
    pane, and `absorbed` is the sun in each pane in W/m², half of it at each face. `widths` and `height` are in m,
    `inside` and `outside` in °C, `wind` in m/s, and `tilt` from 0° for a skylight to 180°.

    For panes that are opaque to far infrared; `_cavity_nusselt` gives the correlations' range. They jump at some
    Rayleigh numbers, so there may be no exact solution: the rounds are capped, or end when no face moves by
    `settled` K.
    """
    room, air = inside + ZERO_CELSIUS, outside + ZERO_CELSIUS
    tilt = tilt if room >= air else 180 - tilt
    series = [0.13, *(resistance for pane in panes for resistance in (pane, 0.3))]
    series[-1] = 0.04
    gained = [0, *accumulate(sun / 2 for sun in absorbed for _ in range(2))] if absorbed else [0.0] * len(series)
    faces = _faces(series, gained, room, air)
    for turn in range(_MOST_ROUNDS):
        hi = _room_convection(faces[0], room, tilt, height) + emissivities[0] * _radiation(faces[0], room)
        he = 4 + 4 * wind + emissivities[-1] * _radiation(faces[-1], air)
        series[0], series[-1], cavities = 1 / hi, 1 / he, []
        for index, width in enumerate(widths):
            warm, cold = faces[2 * index + 1], faces[2 * index + 2]
            if isinstance(filling := fillings[index], Evacuated):
                hg = filling.conductance((warm + cold) / 2)
            else:
                rayleigh, conductivity = _rayleigh(filling, (warm + cold) / 2, warm - cold, width)
                hg = _cavity_nusselt(rayleigh, height / width, tilt) * conductivity / width
            hr = _radiation(warm, cold) / (1 / emissivities[2 * index + 1] + 1 / emissivities[2 * index + 2] - 1)
            cavities.append((hg, hr))
            series[2 * index + 2] = 1 / (hg + hr)
        new = _faces(series, gained, room, air)
        if max(map(abs, map(sub, new, faces))) < settled:
            break
        # Whole steps settle fastest, but can swing for ever near the onset of convection.
        faces = new if turn < _UNDAMPED_ROUNDS else [(a + b) / 2 for a, b in zip(new, faces, strict=True)]
    return Solution(hi, he, cavities, hi * (room - new[0]))


def solar_heat_gain(
    sun: Passage,
    panes: Sequence[float],
    emissivities: Sequence[float],
    widths: Sequence[float],
    fillings: Sequence[Filling],
    height: float = 1,
) -> float:
    """SHGC = τe + (q without sun − q with it)/I of an upright unit (ISO 15099), where q is the loss from the room.

    At NFRC's summer conditions: 24 °C inside, 32 °C outside, 2.75 m/s and I = 783 W/m². The rest is as in `solve`.
    """
    unit = panes, emissivities, widths, fillings, *NFRC_SUMMER, 90, height
    absorbed = [NFRC_SUN * share for share in sun.absorptances]
    shaded, sunlit = solve(*unit, (), _SETTLED_FOR_GAIN), solve(*unit, absorbed, _SETTLED_FOR_GAIN)
    return float(sun.transmittance + (shaded.loss - sunlit.loss) / NFRC_SUN)


def _faces(series: list[float], gained: list[float], room: float, air: float) -> list[float]:
    """The temperature between each two resistances. Each carries the room's loss and the sun `gained` so far."""
    loss = (room - air - sum(map(mul, series, gained))) / sum(series)
    reached = room
    return [
        reached := reached - resistance * (loss + sun) for resistance, sun in zip(series[:-1], gained, strict=False)
    ]


def _radiation(one: float, other: float) -> float:
    """σ(T1² + T2²)(T1 + T2) in W/(m²·K), between black surfaces."""
    return _ROUNDED_STEFAN_BOLTZMANN * (one * one + other * other) * (one + other)


@cache
def _mixing_terms(mass: float, other: float) -> tuple[float, float, float]:
    """What depends only on two gases' molar masses: √(Mj/Mi), √(8 + 8·Mi/Mj) and ψij/φij."""
    psi_by_phi = 1 + 2.41 * (mass - other) * (mass - 0.142 * other) / (mass + other) ** 2
    return sqrt(other / mass), sqrt(8 + 8 * mass / other), psi_by_phi


def _rayleigh(gas: Mapping[str, float], temperature: float, difference: float, length: float) -> tuple[float, float]:
    """Ra = ρ²·L³·g·cp·|ΔT|/(T·μ·λ), and the gas's λ in W/(m·K).

    The gas is ideal, at one atmosphere.
    """
    molar, conductivity, viscosity, heat = _air(temperature) if gas == _AIR else _mixture(gas, temperature)
    density = ATMOSPHERE * molar / (GAS_CONSTANT * temperature)
    buoyancy = density * density * length**3 * _ROUNDED_GRAVITY * heat * abs(difference)
    return buoyancy / (temperature * viscosity * conductivity), conductivity


def _air(temperature: float) -> tuple[float, float, float, float]:
    """What `_mixture` gives for air alone, but sooner."""
    mass, k0, k1, v0, v1, c0, c1 = _GASES["air"]
    return mass, k0 + k1 * temperature, v0 + v1 * temperature, c0 + c1 * temperature


def _mixture(gas: Mapping[str, float], temperature: float) -> tuple[float, float, float, float]:
    """The molar mass, conductivity, viscosity and specific heat, by kinetic theory as in ISO 15099."""
    parts = [
        (share, mass, k0 + k1 * temperature, v0 + v1 * temperature, c0 + c1 * temperature)
        for name, share in gas.items()
        for mass, k0, k1, v0, v1, c0, c1 in (_GASES[name],)
        if share
    ]
    molar = heat = viscosity = conductivity = 0.0
    for share, mass, own_conductivity, own_viscosity, own_heat in parts:
        phi_sum = psi_sum = share
        for other_share, other_mass, _, other_viscosity, _ in parts:
            if other_mass != mass:
                root, divisor, psi_by_phi = _mixing_terms(mass, other_mass)
                phi = (1 + sqrt(own_viscosity / other_viscosity * root)) ** 2 / divisor
                phi_sum += other_share * phi
                psi_sum += other_share * phi * psi_by_phi
        monatomic = 3.75 * GAS_CONSTANT * own_viscosity / mass
        molar += share * mass
        heat += share * mass * own_heat
        viscosity += share * own_viscosity / phi_sum
        conductivity += share * (monatomic / psi_sum + (own_conductivity - monatomic) / phi_sum)
    return molar, conductivity, viscosity, heat / molar


def _cavity_nusselt(rayleigh: float, aspect: float, tilt: float) -> float:
    """Nu of a cavity whose height is `aspect` times its width, by ISO 15099's correlation for its tilt.

    There is one below 60°, one at 60° and one at 90°, with a straight line between the last two. Beyond 90°, Nu = 1
    + (Nu90 − 1)·sin θ. They are meant for Ra < 10⁵ and an aspect above 20 below 60°, and otherwise for Ra < 2·10⁷
    and an aspect of 5 to 100. As in LBNL's programs, these limits are not enforced.
    """
    if tilt < 60:
        drive = rayleigh * cos(radians(tilt))
        if drive <= 1708:
            return 1
        cells = 1.44 * (1 - 1708 / drive) * (1 - 1708 * sin(radians(1.8 * tilt)) ** 1.6 / drive)
        return float(1 + cells + max(0, (drive / 5830) ** (1 / 3) - 1))
    if rayleigh <= 1e4:
        tall = 1 + 1.7596678e-10 * rayleigh**2.2984755
    else:
        tall = 0.028154 * rayleigh**0.4134 if rayleigh <= 5e4 else 0.0673838 * rayleigh ** (1 / 3)
    upright = float(max(tall, 0.242 * (rayleigh / aspect) ** 0.272))
    if tilt >= 90:
        return 1 + (upright - 1) * sin(radians(tilt))
    damping = 0.5 / (1 + min(rayleigh / 3160, 1e9) ** 20.6) ** 0.1
    at_60 = max(
        (1 + (0.0936 * rayleigh**0.314 / (1 + damping)) ** 7) ** (1 / 7), (0.104 + 0.175 / aspect) * rayleigh**0.283
    )
    return float(at_60 + (upright - at_60) * (tilt - 60) / 30)


def _room_convection(surface: float, room: float, tilt: float, height: float) -> float:
    """hc = Nu·λ/H in W/(m²·K), for free convection at the room's face, at tilts of 0° to 180° (ISO 15099).

    On an upright pane Nu = 0.56·Ra^(1/4) while the flow is laminar. The air's properties are taken a quarter of the
    way from the room's temperature to the surface's.
    """
    rayleigh, conductivity = _rayleigh(_AIR, room + (surface - room) / 4, surface - room, height)
    slope = sin(radians(tilt))
    if tilt < 15:
        nusselt = 0.13 * rayleigh ** (1 / 3)
    elif tilt <= 90 and rayleigh > (critical := 2.5e5 * (exp(0.72 * tilt) / slope) ** 0.2):
        nusselt = 0.13 * (rayleigh ** (1 / 3) - critical ** (1 / 3)) + 0.56 * (critical * slope) ** 0.25
    else:
        nusselt = 0.56 * (rayleigh * slope) ** 0.25 if tilt <= 179 else 0.58 * rayleigh**0.2
    return float(nusselt * conductivity / height)
