"""Heat transfer through the ground, after ISO 13370. `soil` is its conductivity; lengths are in m."""

from math import exp, inf, log1p, pi, sqrt

import numpy as np

FLOOR_FILMS = 0.17 + 0.04
WALL_FILMS = 0.13 + 0.04


def characteristic_dimension(area: float, perimeter: float) -> float:
    """B = 2A/P; ∞ for a floor without an exposed edge."""
    return 2 * area / perimeter if perimeter else inf


def bare_u(soil: float, dimension: float, thickness: float) -> float:
    """U = 2λ/(πB + dt)·ln(πB/dt + 1)."""
    return 0 if dimension == inf else 2 * soil / (pi * dimension + thickness) * log1p(pi * dimension / thickness)


def slab_u(soil: float, dimension: float, thickness: float) -> float:
    """As `bare_u` while dt < B, and otherwise λ/(0.457B + dt)."""
    return bare_u(soil, dimension, thickness) if thickness < dimension else soil / (0.457 * dimension + thickness)


def edge_psi(soil: float, thickness: float, extra: float, reach: float) -> float:
    """ψ = −(λ/π)·[ln(D/dt + 1) − ln(D/(dt + d′) + 1)]. `reach` is D, or 2D for vertical insulation."""
    return -soil / pi * (log1p(reach / thickness) - log1p(reach / (thickness + extra)))


def basement_wall_u(soil: float, depth: float, floor_thickness: float, wall_thickness: float) -> float:
    """Ubw = 2λ/(πz)·(1 + 0.5·dt/(dt + z))·ln(z/dw + 1), with dw for dt if it is less."""
    thinner = min(floor_thickness, wall_thickness)
    return 2 * soil / (pi * depth) * (1 + 0.5 * thinner / (thinner + depth)) * log1p(depth / wall_thickness)


def penetration_depth(soil: float) -> float:
    """δ of the yearly wave: the standard's 2.2, 3.2 and 4.2 m for clay, sand and rock, and as √λ beyond them."""
    nearest = min(max(soil, 1.5), 3.5)
    return float(np.interp(nearest, (1.5, 2, 3.5), (2.2, 3.2, 4.2))) * sqrt(soil / nearest)


def periodic_psi(soil: float, thickness: float, covered: float = 1, reach: float = 0, faces: float = 1) -> float:
    """Hpe/P = 0.37λ·[e^(−D/δ)·ln(δ/dt + 1) + n·(1 − e^(−D/δ))·ln(δ/d + 1)].

    Over `reach` the equivalent thickness d is `covered`; n is 2 for a basement wall. A plain slab has no reach.
    """
    delta = penetration_depth(soil)
    beyond = exp(-reach / delta)
    return 0.37 * soil * (beyond * log1p(delta / thickness) + faces * (1 - beyond) * log1p(delta / covered))
