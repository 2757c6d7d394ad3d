"""An assembly against its own limit, or that of the project's rule."""

from thermogui.analysis.assemblies.resistance import AssemblyResult, counted_layers
from thermogui.analysis.building.surfaces import Category
from thermogui.analysis.building.uses import Use, uses_of
from thermogui.analysis.constructions import assembly_in_place
from thermogui.analysis.notices import Grade
from thermogui.base.frozen import Frozen
from thermogui.model.assemblies.checks import Element
from thermogui.model.checks import Limit
from thermogui.model.project import Project

_OUTER: dict[Category, tuple[Element, ...]] = {
    "wall": ("wall", "wall-framed"),
    "roof": ("roof", "roof-pitched", "roof-flat", "ceiling-under-attic"),
    "floor": ("floor", "floor-over-outside-air", "floor-to-unheated", "floor-to-unheated-or-ground"),
    "door": ("door",),
}
_TO_UNHEATED: dict[Category, tuple[Element, ...]] = {
    "wall": ("wall-to-unheated", "wall-to-unheated-or-ground", "element-to-unheated-or-ground"),
    "roof": ("ceiling-under-attic", "element-to-unheated-or-ground"),
    "floor": ("floor-to-unheated", "floor-to-unheated-or-ground", "element-to-unheated-or-ground"),
}
_TO_GROUND: dict[Category, tuple[Element, ...]] = {
    "wall": ("wall-to-unheated-or-ground", "element-to-unheated-or-ground"),
    "floor": ("floor-to-unheated-or-ground", "element-to-unheated-or-ground"),
}


class HeatCheck(Frozen):
    limit: Limit
    value: float | None
    """The U or the R that the limit asks about; None where a declared U hides it."""
    is_own: bool = False
    is_strictest_of_several: bool = False

    @property
    def severity(self) -> float:
        """1 at the limit, and more beyond it."""
        if self.value is None:
            return 0
        return self.value / self.limit.u_max if self.limit.u_max else (self.limit.r_min or 0) / max(self.value, 1e-9)

    @property
    def grade(self) -> Grade:
        if self.value is None:
            return "plain"
        return "good" if self.severity <= 1 + 1e-9 else "bad"


def heat_check(project: Project, key: str) -> HeatCheck | None:
    """Return the check of the use that comes nearest to its limit, or None where no limit applies."""
    checks, uses = project.assemblies[key].checks, uses_of(project, key)
    if not (checks.u_max or checks.element):
        uses = [use for use in uses if is_envelope(project, use)]
    kinds = dict.fromkeys((use.category, use.beyond) for use in uses)
    found = (_check(project, key, category, beyond) for category, beyond in kinds)
    return max(filter(None, found), key=lambda check: check.severity, default=None)


def is_envelope(project: Project, use: Use) -> bool:
    return use.is_lived_in(project.conditions) and use.beyond != "heated"


def _check(project: Project, key: str, category: Category, beyond: str) -> HeatCheck | None:
    result = assembly_in_place(project, key, indoors=beyond in ("heated", "unheated"))
    checks = result.assembly.checks
    if checks.u_max:
        return HeatCheck(Limit.new(element="wall", u_max=checks.u_max), result.u, is_own=True)
    # A rule without a line for sheltered elements asks the same of them as of outer ones.
    sheltered = {"unheated": _TO_UNHEATED, "ground": _TO_GROUND}.get(beyond, {})
    for wanted in [(checks.element,)] if checks.element else (sheltered.get(category, ()), _OUTER.get(category, ())):
        if limits := [limit for limit in project.requirements.limits if limit.element in wanted]:
            limit = max(limits, key=lambda limit: limit.r_min or 1 / (limit.u_max or 1))
            return HeatCheck(limit, _asked(result, limit), is_strictest_of_several=len(limits) > 1)
    return None


def _asked(result: AssemblyResult, limit: Limit) -> float | None:
    if limit.u_max:
        return result.u
    if limit.insulation_only:
        return _insulation(result) if result.layers else None
    return (result.r_layers or 0) if result.u else None


def _insulation(result: AssemblyResult) -> float:
    """A declared R counts where it stands between studs, and a taper as the even layer with the same U."""
    return sum(
        whole if layer.layer.is_tapered else layer.stage.resistance
        for layer, whole in zip(counted_layers(result), result.layer_resistances, strict=False)
        if (layer.material and layer.material.family.startswith("insulation"))
        or (layer.layer.resistance and layer.bridges)
    )
