"""What an import left in doubt, as warnings that one click settles."""

from collections.abc import Iterator
from contextlib import suppress
from math import isclose

from thermogui.analysis.assemblies.resistance import AssemblyResult, assembly_result
from thermogui.analysis.notices import Cure, Finding, Notice, Tidying
from thermogui.base.errors import InputError
from thermogui.model.building.open_points import OpenPoint
from thermogui.model.project import Project

_AGREEMENT = 0.05


class Unsettled(Finding):
    point: OpenPoint


class StatedUContradicted(Finding):
    stated: float
    found: float


def open_point_notices(project: Project) -> Iterator[Notice]:
    for key, point in project.open_points.items():
        yield Notice(("building",), Unsettled(point), cure=Tidying(("open_points", key), None))


def stated_u_notices(project: Project) -> Iterator[Notice]:
    """They are about the design's input: a variant's layers are meant to differ."""
    for key, assembly in project.assemblies.items():
        if assembly.stated_u and assembly.layers:
            # Its own result reports a fault.
            with suppress(InputError):
                if not agrees(result := assembly_result(project, key), assembly.stated_u):
                    place, finding = ("assemblies", key), StatedUContradicted(assembly.stated_u, result.u)
                    cures = Tidying((*place, "stated_u"), None), Cure((*place, "stated_u"), assembly.stated_u)
                    yield Notice(place, finding, (result.name,), *cures)


def agrees(result: AssemblyResult, stated: float, tolerance: float = _AGREEMENT) -> bool:
    """Programs declare U with the outer film, with two inner ones or without any, and each agrees with the layers."""
    resistances = (result.r_total, result.r_total - result.r_outside + result.r_inside, result.r_layers or 0)
    return any(isclose(stated * each, 1, rel_tol=tolerance) for each in resistances)
