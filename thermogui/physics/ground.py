"""Heat transfer through the ground, after ISO 13370.

The formulas are steady, and hold for uniform soil without flowing groundwater.

`soil` is its conductivity λ in W/(m·K), `dimension` is B, and a `thickness` is an equivalent thickness
dt = w + λ·(Rsi + Rf + Rse). Lengths are in m.
"""

from math import exp, inf, log1p, pi, sqrt

import numpy as np

from thermogui.physics.assemblies.surfaces import INSIDE_RESISTANCE, OUTSIDE_RESISTANCE

FLOOR_FILMS = INSIDE_RESISTANCE["down"] + OUTSIDE_RESISTANCE
WALL_FILMS = INSIDE_RESISTANCE["horizontal"] + OUTSIDE_RESISTANCE
CELLAR_AIR_CAPACITY = 0.33
"""ρ·c of air in Wh/(m³·K), as ISO 13370 rounds it."""
VENT_CAPACITY = 1450
"""ISO 13370's constant for the wind through the vents of a void, in J/(m³·K)."""
SWING_FACTOR, HIGH_WATER_FACTOR = 1.45, 1.15
"""fg1 and Gw of EN 12831."""


def characteristic_dimension(area: float, perimeter: float) -> float:
    """Return B = 2A/P in m; ∞ for a floor without an exposed edge."""
    return 2 * area / perimeter if perimeter else inf


def bare_u(soil: float, dimension: float, thickness: float) -> float:
    """Return U = 2λ/(πB + dt)·ln(πB/dt + 1) in W/(m²·K), for bare ground or a slab with dt < B."""
    return 0 if dimension == inf else 2 * soil / (pi * dimension + thickness) * log1p(pi * dimension / thickness)


def slab_u(soil: float, dimension: float, thickness: float) -> float:
    """Return U in W/(m²·K): `bare_u` while dt < B, and otherwise λ/(0.457B + dt)."""
    return bare_u(soil, dimension, thickness) if thickness < dimension else soil / (0.457 * dimension + thickness)


def equivalent_u(dimension: float, u: float) -> float:
    """Return Uequiv of EN 12831 in W/(m²·K), for a slab at ground level whose own U is `u`. B counts from 2 to 50 m.

    Uequiv = 0.9671/[−7.455 + (10.76 + B)^0.5532 + 9.773^0.6027 + (0.0265 + U)^−0.9296] − 0.0203, as ISSO 53 has it.
    """
    terms = -7.455 + (10.76 + fitted_dimension(dimension)) ** 0.5532 + 9.773**0.6027 + (0.0265 + u) ** -0.9296
    return max(float(0.9671 / terms - 0.0203), 0)


def fitted_dimension(dimension: float) -> float:
    """Return B within the range of `equivalent_u`, in m."""
    return min(max(dimension, 2), 50)


def edge_psi(soil: float, thickness: float, extra: float, reach: float) -> float:
    """Return ψ = −(λ/π)·[ln(D/dt + 1) − ln(D/(dt + d′) + 1)] in W/(m·K), for a strip much narrower than the floor.

    `reach` is D, or 2D for vertical insulation, and `extra` is d′ = λ·Rn − dn.
    """
    return -soil / pi * (log1p(reach / thickness) - log1p(reach / (thickness + extra)))


def basement_wall_u(soil: float, depth: float, floor_thickness: float, wall_thickness: float) -> float:
    """Return Ubw = 2λ/(πz)·(1 + 0.5·dt/(dt + z))·ln(z/dw + 1) in W/(m²·K), for z > 0, with dw for dt if it is less."""
    thinner = min(floor_thickness, wall_thickness)
    return 2 * soil / (pi * depth) * (1 + 0.5 * thinner / (thinner + depth)) * log1p(depth / wall_thickness)


def penetration_depth(soil: float) -> float:
    """Return δ of the yearly wave in m: the standard's 2.2, 3.2 and 4.2 for clay, sand and rock, and as √λ beyond."""
    nearest = min(max(soil, 1.5), 3.5)
    return float(np.interp(nearest, (1.5, 2, 3.5), (2.2, 3.2, 4.2))) * sqrt(soil / nearest)


def periodic_psi(soil: float, thickness: float, covered: float = 1, reach: float = 0, faces: float = 1) -> float:
    """Return Hpe/P = 0.37λ·[e^(−D/δ)·ln(δ/dt + 1) + n·(1 − e^(−D/δ))·ln(δ/d + 1)] in W/(m·K).

    Over `reach` the equivalent thickness d is `covered`; n is 2 for a basement wall. A plain slab has no reach.
    """
    delta = penetration_depth(soil)
    beyond = exp(-reach / delta)
    return 0.37 * soil * (beyond * log1p(delta / thickness) + faces * (1 - beyond) * log1p(delta / covered))


def void_air_u(dimension: float, height: float, wall_u: float, vents: float, wind: float, shielding: float) -> float:
    """Return Ux = (2h·Uw + 1450·ε·v·fw)/B in W/(m²·K): the loss of a naturally vented void through plinth and vents.

    `vents` is ε in m² per metre of perimeter, and `wind` is v at 10 m, in m/s.
    """
    return (2 * height * wall_u + VENT_CAPACITY * vents * wind * shielding) / dimension
