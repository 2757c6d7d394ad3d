"""A section solved on one mesh of linear triangles, and where that mesh errs most."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from thermogui.physics.conduction.balance import Balance, Contacts, Equations, balanced
from thermogui.physics.conduction.body import UPRIGHT, Body, Corner
from thermogui.physics.conduction.layout import NOTHING, Floats, Indices
from thermogui.physics.conduction.linear import factored
from thermogui.physics.conduction.mesh import Mesh

_ERROR_SHARE, _LEAST_SPLIT = 0.9, 0.3
"""The sides that hold this share of the error are split, and no fewer than this share of all."""


@dataclass(frozen=True, eq=False)
class MeshField(Balance):
    mesh: Mesh

    @property
    def body(self) -> Body:
        return self.mesh.body

    @property
    def cells(self) -> int:
        return self.mesh.cells

    def solid_at(self, point: Corner) -> int | None:
        return self.mesh.solid_at(point)

    def level_at(self, point: Corner) -> float:
        if self.solid_at(point) is None:
            return np.nan
        triangle, weights = self.mesh.locate(point)
        return float(self.levels[self.mesh.triangles[triangle]] @ weights)

    @cached_property
    def stream_gradients(self) -> Floats:
        """In each triangle, q = −λ·∇T turned anticlockwise. Times a line, it is the heat that crosses to its right."""
        mesh = self.mesh
        turned = np.einsum("tk,tkd->td", self.levels[mesh.triangles], mesh.sides)
        return np.asarray(turned * (mesh.conductivity / (2 * mesh.areas))[:, None])


def solve_on_mesh(mesh: Mesh) -> MeshField:
    """Galerkin's solution, with each film's conductance lumped at its nodes. Raises Unsolvable."""
    matrix = _conductances(mesh)

    def solve(diagonal: Floats, load: Floats, free: Any) -> Floats:
        whole = matrix.copy()
        whole.setdiag(diagonal)
        return factored(whole if free.all() else whole[free][:, free], "MMD_AT_PLUS_A")(load[free])

    equations = Equations(matrix.diagonal(), matrix.dot, solve, lambda node: tuple(mesh.points[node].tolist()))
    return MeshField(*balanced(equations, _contacts(mesh), mesh.body.airs), mesh)


def worst_sides(field: MeshField) -> Indices:
    """The sides to split: where the heat that leaves one triangle differs most from what enters the next.

    Those around the probes and the extremes of watched surfaces come too, though little heat may pass there.
    """
    mesh = field.mesh
    lengths = np.hypot(*mesh.sides.reshape(-1, 2).T)
    leaving = np.append(np.einsum("td,tkd->tk", field.stream_gradients, mesh.sides), 0)
    # Along a foil, a triangle conducts by its thickness.
    stiffness = np.append(mesh.conductivity.repeat(3) * np.minimum(2 * mesh.areas.repeat(3) / lengths**2, 1), 0)
    lost, stiffness = leaving[:-1] + leaving[mesh.across], stiffness[:-1] + stiffness[mesh.across]
    aired, touch = mesh.borders[mesh.airs != NOTHING], _contacts(mesh)
    film = lengths[aired] / np.maximum(touch.film[::2], 1e-12)
    drop = np.array([air.level for air in mesh.body.airs])[touch.air[::2]] - field.levels[mesh.ends[aired]].mean(axis=1)
    lost[aired] = np.where(touch.film[::2] > 0, lost[aired] + film * drop, 0)
    stiffness[aired] += film / 4
    errors = (lost**2 / np.maximum(stiffness, mesh.conductivity.min())).reshape(-1, 3).sum(axis=1)
    order = np.argsort(-errors)
    enough = max(np.searchsorted(errors[order].cumsum(), _ERROR_SHARE * errors.sum()), _LEAST_SPLIT * mesh.cells)
    chosen = np.zeros(mesh.cells, bool)
    chosen[order[: int(enough) + 1]] = True
    return _long_sides(mesh, chosen | _at_watched_points(field, mesh))


def watched_sides(field: MeshField, mesh: Mesh) -> Indices:
    """The sides of a finer mesh to split around the field's probes and the extremes of its watched surfaces."""
    return _long_sides(mesh, _at_watched_points(field, mesh))


def _long_sides(mesh: Mesh, triangles: NDArray[np.bool_]) -> Indices:
    """Splitting a triangle's short sides would only make it thinner."""
    lengths = np.hypot(*mesh.sides.T).T
    return np.flatnonzero(triangles[:, None] & (lengths > 0.5 * lengths.max(axis=1, keepdims=True)))


def _at_watched_points(field: MeshField, mesh: Mesh) -> NDArray[np.bool_]:
    watched = [each for each, air in zip(field.exchanges, mesh.body.airs, strict=True) if each and air.watched]
    points = {*mesh.body.probes, *(spot.point for each in watched for spot in (each.coldest, each.warmest))}
    near = np.zeros(len(mesh.points), bool)
    near[[np.hypot(*(mesh.points - point).T).argmin() for point in points]] = True
    return np.asarray(near[mesh.triangles].any(axis=1))


def _conductances(mesh: Mesh) -> Any:
    """K = Σ λ·(sᵢ·sⱼ)/(4·A) over the triangles, where s is the side opposite each corner; in W/(m·K)."""
    from scipy.sparse import csr_matrix

    local = mesh.sides @ mesh.sides.transpose(0, 2, 1) * (mesh.conductivity / (4 * mesh.areas))[:, None, None]
    nodes = mesh.triangles.repeat(3, axis=1).ravel(), np.tile(mesh.triangles, 3).ravel()
    return csr_matrix((local.ravel(), nodes), (len(mesh.points),) * 2)


def _contacts(mesh: Mesh) -> Contacts:
    sides, air = mesh.borders[mesh.airs != NOTHING], mesh.airs[mesh.airs != NOTHING]
    along = mesh.sides.reshape(-1, 2)[sides]
    lengths = np.hypot(*along.T)
    # The solid lies on the left, so a side that runs to the right is over the air.
    facing = np.where(np.abs(along[:, 0]) <= UPRIGHT * lengths, 0, np.where(along[:, 0] > 0, 1, 2))
    glazed = np.array([each.glazed for each in mesh.body.solids])[mesh.solid[sides // 3]]
    film = np.array([each.films for each in mesh.body.airs])[air, facing]
    film = np.where(glazed, film, np.maximum(film, np.array([each.least_film for each in mesh.body.airs])[air]))
    return Contacts(mesh.ends[sides].ravel(), *(each.repeat(2) for each in (air, lengths / 2, film, glazed)))
