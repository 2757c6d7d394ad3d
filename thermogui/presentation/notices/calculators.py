"""Sentences on calculations."""

from thermogui.analysis.calculators.findings import (
    BelowCriticalRadius,
    ColdIce,
    DensestWater,
    DewNotChecked,
    HeldFaces,
    NoFanNeeded,
    OutOfRange,
    Regime,
    SecondAnswer,
    SlenderCylinder,
    StaleFilm,
    Sweating,
    ThickBoxWall,
    ThickFin,
    ThickTankWall,
    WaterChangesPhase,
)
from thermogui.analysis.notices import Finding
from thermogui.base.language import mark, tr
from thermogui.physics.calculators.convection import Correlation
from thermogui.units import quantities as q
from thermogui.units.display import show

_PLAIN: dict[type[Finding], str] = {
    BelowCriticalRadius: mark("The outer radius is below the critical radius: more lagging adds to the loss."),
    DewNotChecked: mark("Condensation is not checked in air this hot or cold."),
    ThickTankWall: mark("The wall is thick for so small a tank, so the loss at the rims is only rough."),
    ThickBoxWall: mark("The shape factor holds only for inner sides longer than a fifth of the wall."),
    ThickFin: mark("The Biot number is above 0.2: fin theory, with one temperature a section, overstates the loss."),
    ColdIce: mark("The ice is so cold that its own heat counts: the true thickness is less."),
    WaterChangesPhase: mark("The water may freeze or boil, which these correlations leave out."),
    SlenderCylinder: mark("The cylinder is too slender to count as a plate: the true coefficient is higher."),
    HeldFaces: mark("infinite: the faces are held"),
}
_OUT_OF_RANGE = {
    "rayleigh": mark("The Rayleigh number is outside the range of the {name} correlation."),
    "reynolds": mark("The Reynolds number is outside the range of the {name} correlation."),
}
_DRIVES = {"natural": mark("natural"), "forced": mark("forced"), "mixed": mark("mixed")}


def correlation_name(correlation: Correlation) -> str:
    return {
        Correlation.CHURCHILL_CHU: "Churchill–Chu",
        Correlation.MCADAMS: "McAdams",
        Correlation.DEVELOPED_LAMINAR: tr("Developed laminar flow"),
        Correlation.GNIELINSKI: "Gnielinski",
        Correlation.CHURCHILL_BERNSTEIN: "Churchill–Bernstein",
        Correlation.FLAT_PLATE: tr("Flat plate"),
    }[correlation]


def sentence(finding: Finding) -> str | None:
    match finding:
        case SecondAnswer(other) if other.measure:
            value = show(float(other.value), other.measure.quantity)
            return tr('"{input}" = {other} meets the target too.', input=other.label, other=value)
        case StaleFilm(owner, film, old, new):
            return tr(
                '{name}: The film "{film}" has {old}, but its calculation now gives {new}. Pick it again.',
                name=owner,
                film=film,
                old=show(old, q.U_VALUE),
                new=show(new, q.U_VALUE),
            )
        case Sweating(dew_point):
            dew = show(dew_point, q.TEMPERATURE)
            return tr("Water condenses on the outer surface, which is below the dew point of {dew}.", dew=dew)
        case NoFanNeeded(temperature):
            settled = show(temperature, q.TEMPERATURE)
            return tr("No fan is needed: the walls alone keep the inside at {temperature}.", temperature=settled)
        case DensestWater():
            return tr(
                "Water is densest near {temperature}, where natural convection is not well predicted.",
                temperature=show(4, q.WATER_TEMPERATURE),
            )
        case OutOfRange(number, correlation):
            return tr(_OUT_OF_RANGE[number], name=correlation_name(correlation))
        case Regime(drive, turbulent):
            return f"{tr(_DRIVES[drive])}, {tr('turbulent') if turbulent else tr('laminar')}"
    return tr(_PLAIN[type(finding)]) if type(finding) in _PLAIN else None
