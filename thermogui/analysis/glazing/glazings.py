"""The Ug, the g-value and the temperatures of a glazing unit."""

from collections.abc import Iterator
from typing import Any

from thermogui.analysis.assemblies.findings import GuessedU
from thermogui.analysis.cache import cached
from thermogui.analysis.circuit import Element, HeatPath, Transmission, declared
from thermogui.analysis.glazing.chain import chain_of
from thermogui.analysis.glazing.findings import (
    BeyondMethod,
    CoatedOutdoorFace,
    EstimatedG,
    OpenSoftCoating,
    SlopingPane,
    VacuumEdge,
    WideCavity,
)
from thermogui.analysis.glazing.solar import Optics, calculated_g, optics_of
from thermogui.analysis.notices import Finding, Notice, notices
from thermogui.analysis.terms import Term
from thermogui.base.frozen import Frozen
from thermogui.model.conditions import Conditions
from thermogui.model.glazing.glazings import Glazing
from thermogui.model.plausible import THICKEST_PANE, WIDEST_GAP
from thermogui.model.project import Project
from thermogui.physics.assemblies import surfaces
from thermogui.physics.climate.vapour import dew_point
from thermogui.physics.glazing import en673, iso15099

NFRC_WINTER = {"inside": 21, "outside": -18, "wind": 5.5}
_COLDEST = -80.0
_SOFT_COATING = 0.12
"""Only a layer of silver gives an emissivity below this."""
_BEST_HARD_COATING = 0.08
"""With a margin: those sold for open faces have 0.14 or more."""


class GlazingResult(Frozen):
    name: str
    glazing: Glazing
    conditions: Conditions
    transmission: Transmission
    warnings: tuple[Notice, ...]
    optics: Optics | None
    """None for a declared Ug, and where a pane has no solar figures."""
    calculated_g: float | None
    """After EN 410, or the SHGC for ISO 15099. None without `optics`."""

    @property
    def g(self) -> float | None:
        return self.glazing.g if self.g_is_typed else self.calculated_g

    @property
    def g_is_typed(self) -> bool:
        return self.glazing.g is not None

    @property
    def g_is_estimate(self) -> bool:
        """Whether `g` rests on the panes' averages, not on their spectra."""
        return not self.g_is_typed and self.optics is not None and not self.optics.is_spectral

    @property
    def notes(self) -> tuple[Finding, ...]:
        """What a reader should know about a sound result. Each has a sentence, as a warning has."""
        return tuple(_notes(self))

    @property
    def u(self) -> float:
        return self.transmission.u

    @property
    def temperatures(self) -> tuple[float, ...]:
        return self.transmission.paths[0].temperatures(self.conditions.inside, self.conditions.outside)

    def as_json(self) -> dict[str, Any]:
        method = "declared" if self.glazing.u else self.glazing.method
        return {
            "name": self.name,
            "method": method,
            "u": self.u,
            "g": self.g,
            "calculated_g": self.calculated_g,
            **(self.optics.as_json() if self.optics else {}),
            "temperatures": self.temperatures or None,
        }


def glazing_result(project: Project, key: str) -> GlazingResult:
    return _analyse(key, project.glazings[key], project.conditions)


@cached()
def _analyse(key: str, glazing: Glazing, conditions: Conditions) -> GlazingResult:
    name = glazing.name or key
    warnings = notices(("glazings", key), name, _doubts(glazing))
    transmission = _transmission(glazing, conditions, name)
    return GlazingResult(name, glazing, conditions, transmission, warnings, optics_of(glazing), calculated_g(glazing))


def _transmission(glazing: Glazing, conditions: Conditions, name: str = "") -> Transmission:
    if glazing.u:
        films = (
            Element("Rsi", surfaces.INSIDE_RESISTANCE["horizontal"], "film"),
            Element("Rse", surfaces.OUTSIDE_RESISTANCE, "film"),
        )
        return Transmission(glazing.u, (HeatPath(declared(glazing.u, name, *films)),))
    panes, faces, widths, fillings = chain = chain_of(glazing)
    if glazing.method == "en673":
        inside, outside = en673.inside_coefficient(faces[0]), float(en673.OUTSIDE_COEFFICIENT)
        cavities = en673.cavity_coefficients(widths, fillings, chain.cavity_faces, glazing.tilt)
    else:
        weather = conditions.inside, conditions.outside, conditions.wind
        solution = iso15099.solve(*chain, *weather, glazing.tilt, glazing.height)
        inside, outside, cavities = solution.inside, solution.outside, solution.cavities
    elements = [Element("Rsi", 1 / inside, "film"), Element(Term.PANE, panes[0])]
    for pane, gap, (hg, hr) in zip(panes[1:], glazing.gaps, cavities, strict=True):
        parallel = ((Term.PILLARS if gap.vacuum else Term.GAS, float(1 / hg)), (Term.RADIATION, float(1 / hr)))
        elements += [Element(Term.CAVITY, float(1 / (hg + hr)), "air", parallel=parallel), Element(Term.PANE, pane)]
    path = HeatPath((*elements, Element("Rse", 1 / outside, "film")))
    return Transmission(1 / path.resistance, (path,))


def _doubts(glazing: Glazing) -> Iterator[Finding]:
    if glazing.guessed:
        yield GuessedU()
    sizes = [(pane.thickness, 0.05, THICKEST_PANE) for pane in glazing.panes]
    sizes += [(gap.thickness, 0.3, WIDEST_GAP) for gap in glazing.gaps]
    for size, usual, plausible in sizes:
        if usual < size <= plausible:
            yield BeyondMethod(size)
    if glazing.method == "en673" and glazing.panes and glazing.panes[-1].emissivities[1] < 0.5:
        yield CoatedOutdoorFace()
    in_the_open = [True, *(gap.thickness > en673.WIDEST_CAVITY for gap in glazing.gaps), glazing.method != "en673"]
    for index, pane in enumerate(glazing.panes):
        for side, emissivity in enumerate(pane.emissivities):
            if in_the_open[index + side] and emissivity < _BEST_HARD_COATING:
                yield OpenSoftCoating(2 * (len(glazing.panes) - index) - side, emissivity)


def _notes(result: GlazingResult) -> Iterator[Finding]:
    glazing = result.glazing
    widest = max((gap.thickness for gap in glazing.gaps), default=0)
    if glazing.method == "en673" and widest > en673.WIDEST_CAVITY:
        yield WideCavity(widest, en673.WIDEST_CAVITY)
    if any(gap.vacuum for gap in glazing.gaps):
        yield VacuumEdge()
    if glazing.method == "en673" and len(glazing.panes) == 1 and surfaces.heat_flow_at(glazing.tilt) == "up":
        gain = surfaces.INSIDE_RESISTANCE["horizontal"] - surfaces.INSIDE_RESISTANCE["up"]
        yield SlopingPane(1 / (1 / result.u - gain))
    if result.g_is_estimate:
        yield EstimatedG(sum(min(pane.emissivities) < _SOFT_COATING for pane in glazing.panes) > 1)


@cached(32)
def misting_temperature(result: GlazingResult) -> float | None:
    """The outdoor temperature below which the middle of the inner pane mists; None if it never does."""
    conditions = result.conditions
    if not conditions.inside_humidity or not result.temperatures:
        return None
    dew, cold, warm = dew_point(conditions.inside, conditions.inside_humidity), _COLDEST, conditions.inside

    def mists(outside: float) -> bool:
        transmission = _transmission(result.glazing, conditions.replace(outside=outside))
        return transmission.surface_temperature(conditions.inside, outside) <= dew

    if not mists(cold):
        return None
    for _ in range(14):
        middle = (cold + warm) / 2
        cold, warm = (middle, warm) if mists(middle) else (cold, middle)
    return cold


def u_by_width(result: GlazingResult) -> list[tuple[float, float]]:
    """U with every cavity that holds gas at the same width, from 4 to 30 mm."""
    glazing, widths = result.glazing, [half / 2000 for half in range(8, 61)]
    units = (
        glazing.replace(gaps=[gap if gap.vacuum else gap.replace(thickness=width) for gap in glazing.gaps])
        for width in widths
    )
    return [(width, _transmission(unit, result.conditions).u) for width, unit in zip(widths, units, strict=True)]
