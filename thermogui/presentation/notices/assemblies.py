"""Sentences on assemblies."""

from thermogui.analysis.assemblies.findings import (
    AirLayerTooThick,
    BoundsTooWide,
    FastenersBetweenSheets,
    GuessedMaterials,
    GuessedU,
    InsulationBeyondVent,
    LacksMassData,
    MetalBridgesInsulation,
    NoLayers,
    TaperTooSteep,
    ThickMembrane,
)
from thermogui.analysis.notices import Finding
from thermogui.base.language import tr
from thermogui.physics.assemblies.air_layers import MAX_THICKNESS
from thermogui.presentation.terms import quoted_list, worded
from thermogui.units import quantities as q
from thermogui.units.display import fixed, show


def sentence(finding: Finding) -> str | None:
    match finding:
        case BoundsTooWide(ratio):
            return tr(
                "The upper bound of R is {ratio} times the lower. ISO 6946 holds only up to 1.5, "
                "so this U needs a 2D calculation.",
                ratio=fixed(ratio, 2),
            )
        case MetalBridgesInsulation():
            return tr("Metal bridges the insulation, which ISO 6946 does not cover: this U needs a 2D calculation.")
        case TaperTooSteep(slope):
            return tr(
                "The taper has a slope of {slope}. ISO 6946 holds only up to 5 %, so this U needs a 2D calculation.",
                slope=show(slope, q.FRACTION),
            )
        case GuessedU():
            return tr('Its U is a guess. Enter the real one, or untick "Guessed" once it is checked.')
        case GuessedMaterials(names):
            return tr(
                'Its U rests on guesses for {materials}. Enter each λ, or untick "Guessed" once it is checked.',
                materials="; ".join(worded(name) for name in names),
            )
        case AirLayerTooThick(thickness):
            return tr(
                "ISO 6946 covers air layers up to a thickness of {limit}; this one has {thickness}.",
                limit=show(MAX_THICKNESS, q.THICKNESS),
                thickness=show(thickness, q.THICKNESS),
            )
        case ThickMembrane(thickness):
            return tr(
                "The material has no conductivity, so its thickness of {thickness} resists no heat.",
                thickness=show(thickness, q.THICKNESS),
            )
        case FastenersBetweenSheets():
            return tr("The correction for fasteners does not hold between two metal sheets; give their χ.")
        case InsulationBeyondVent():
            return tr("The insulation outside this well ventilated layer does not count.")
        case NoLayers():
            return tr("A declared U has no layers to check.")
        case LacksMassData(density, specific_heat):
            return " ".join(
                tr("{property} is missing for {materials}.", property=label, materials=quoted_list(names))
                for label, names in ((tr("Density"), density), (tr("Specific heat"), specific_heat))
                if names
            )
    return None
