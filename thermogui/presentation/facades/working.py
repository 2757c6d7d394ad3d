"""A façade's parts folded into branches, and its working."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, cached_property, partial
from math import inf

from thermogui.analysis.facades.losses import BridgeResult, FacadeResult, SurfaceResult
from thermogui.analysis.facades.portions import Portion, portions
from thermogui.analysis.plans.soil import Soil, soil_against
from thermogui.base.frozen import Frozen
from thermogui.base.grouping import totals
from thermogui.base.language import tr
from thermogui.model.facades.facade import Facade
from thermogui.model.project import Project
from thermogui.presentation.facades.tables import sides_text, surface_name
from thermogui.presentation.facades.words import several
from thermogui.presentation.tables import Step, Working
from thermogui.presentation.working import put_in, step, summed
from thermogui.units import quantities as q


class Fold(Frozen):
    """Parts of one kind, construction, U and area."""

    name: str
    members: Sequence[SurfaceResult]

    @property
    def first(self) -> SurfaceResult:
        return self.members[0]

    @cached_property
    def area(self) -> float:
        return sum(member.area for member in self.members)


def folds(project: Project, facade: Facade, surfaces: Sequence[SurfaceResult]) -> list[Fold]:
    """Where the bare wall has several build-ups, each is named."""
    groups: dict[tuple[object, ...], list[SurfaceResult]] = {}
    rounded = cache(partial(round, ndigits=9))
    for each in surfaces:
        if each.area:
            alike = each.place[2], each.kind, each.construction, rounded(each.transmission.u), rounded(each.area)
            groups.setdefault(alike, []).append(each)
    has_several = len({alike[2] for alike in groups if alike[0] != "parts"}) > 1

    def name(first: SurfaceResult, count: int) -> str:
        if has_several and first.place[2] != "parts":
            return f"{surface_name(first)} ({project.name_of('constructions', first.construction)})"
        return several(facade, first.kind, surface_name(first), count)

    return [Fold(name(each[0], len(each)), each) for each in groups.values()]


def facade_working(project: Project, result: FacadeResult) -> Working:
    folded = folds(project, result.facade, result.surfaces)
    steps = [*_area_steps(result), *_soil_steps(project, result.facade, folded)]
    conductances = []
    for fold in folded:
        conductances.append(fold.first.u * fold.area)
        steps.append(
            step(fold.name, "H = U·A", put_in("{:U} × {:A}", fold.first.u, fold.area), conductances[-1], q.CONDUCTANCE)
        )
    for bridge in result.bridges.values():
        conductances.append(bridge.conductance)
        steps.append(
            step(
                bridge.name,
                "H = χ·n" if bridge.bridge.is_point else "H = ψ·l",
                _bridge_product(bridge),
                bridge.conductance,
                q.CONDUCTANCE,
            )
        )
    steps.append(step(tr("All in parallel"), "H = ΣH", summed(conductances, "H"), result.conductance, q.CONDUCTANCE))
    if result.resistance:
        steps.append(
            step(tr("Resistance"), "R = 1/H", put_in("1 / {:H}", result.conductance), result.resistance, q.RESISTANCE)
        )
    if len(every := portions(result)) > 1:
        steps += (_portion_step(sides_text(project, result, each), result, each) for each in every)
        steps.append(step(tr("Heat loss"), "Φ = ΣΦ", summed((each.loss for each in every), "Φ"), result.loss, q.POWER))
    else:
        numbers = put_in("{:H} × ({:θ} − {:θ})", result.conductance, result.inside, result.outside)
        formula = f"Φ = H·(θi − {_far(result, every)})"
        steps.append(step(tr("Heat loss"), formula, numbers, result.loss, q.POWER))
    return Working(result.name, steps)


def bare_working(project: Project, results: Sequence[FacadeResult]) -> Working:
    """Return a line for each pair of temperatures of each of these façades, which have no parts."""
    steps: list[Step] = []
    for result in results:
        every, folded = portions(result), folds(project, result.facade, result.surfaces)
        steps += (
            replace(each, title=f"{result.name}. {each.title}") for each in _soil_steps(project, result.facade, folded)
        )
        for each in every:
            sides = sides_text(project, result, each)
            steps.append(_portion_step(f"{result.name}. {sides}" if len(every) > 1 else result.name, result, each))
    return Working(tr("Walls and roofs without parts"), steps)


def _far(result: FacadeResult, every: Sequence[Portion]) -> str:
    return "θg" if every and every[0].is_buried else "θe" if result.facade.faces_outside else "θx"


def _area_steps(result: FacadeResult) -> Iterator[Step]:
    walls = [each.area for each in result.bare_walls if each.area]
    covered = sum(each.area for each in result.surfaces if each.place != result.wall.place)
    title = surface_name(result.wall) if len(walls) < 2 else tr("Without the parts")
    yield step(title, tr("A = Agross − ΣAparts"), put_in("{:A} − {:A}", result.area, covered), sum(walls), q.AREA)
    if len(walls) > 1:
        yield step(tr("Shared out"), "A = ΣA", summed(walls, "A"), sum(walls), q.AREA)


def _portion_step(title: str, result: FacadeResult, portion: Portion) -> Step:
    """Areas of one U are added up first."""
    areas = totals((each.u, each.area) for each in portion.surfaces)
    terms = [*(put_in("{:U} × {:A}", *term) for term in areas.items()), *map(_bridge_product, portion.bridges)]
    conductance = " + ".join(terms)
    numbers = f"({conductance})" if len(terms) > 1 else conductance
    numbers += put_in(" × ({:θ} − {:θ})", portion.inside, portion.outside)
    formula = f"Φ = {'ΣH' if len(terms) > 1 else 'U·A'}·(θi − {_far(result, [portion])})"
    return step(title, formula, numbers, portion.loss, q.POWER)


def _bridge_product(each: BridgeResult) -> str:
    return put_in("{:H} × {}" if each.bridge.is_point else "{:ψ} × {:L}", each.value, each.extent)


def _soil_steps(project: Project, facade: Facade, folded: Sequence[Fold]) -> Iterator[Step]:
    buried = {fold.first.construction: fold for fold in folded if fold.first.is_buried and fold.first.u}
    if buried and (soil := soil_against(project, facade)):
        for fold in buried.values():
            yield from _buried_steps(fold.name, fold.first, soil)


def _buried_steps(title: str, surface: SurfaceResult, soil: Soil) -> Iterator[Step]:
    """A wall follows ISO 13370's basement wall, and the soil on a roof is one more layer."""
    own, depth, conductivity = surface.transmission.paths[0].elements[0].resistance, soil.depth, soil.conductivity
    if soil.level == inf:
        numbers = put_in("1 / ({:R} + {:L}{inches: × #} / {:λ})", own, depth, conductivity)
        yield step(title, "U = 1/(RT + z/λ)", numbers, surface.u, q.U_VALUE)
        return
    thickness = conductivity * own
    thinner = min(thickness, soil.floor_thickness)
    yield step(title, "dw = λ·RT", put_in("{:λ}{inches: / #} × {:R}", conductivity, own), thickness, q.LENGTH)
    floor = "dw" if thinner == thickness else "dt"
    formula = f"U = 2λ/(π·z)·(1 + 0.5·{floor}/({floor} + z))·ln(z/dw + 1)"
    values = conductivity, depth, thinner, thinner, depth, depth, thickness
    template = "2 × {:λ}{inches: / #} / (π × {:L}) × (1 + 0.5 × {:L} / ({:L} + {:L})) × ln({:L} / {:L} + 1)"
    yield step(title, formula, put_in(template, *values), surface.u, q.U_VALUE)
