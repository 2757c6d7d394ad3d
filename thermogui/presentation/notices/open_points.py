"""Sentences on what an import left in doubt."""

from thermogui.analysis.building.open_points import StatedUContradicted, Unsettled
from thermogui.analysis.notices import Finding
from thermogui.base.language import mark, tr
from thermogui.model.building.open_points import OpenPoint, PointKind
from thermogui.units import quantities as q
from thermogui.units.display import show

_SENTENCES: dict[PointKind, str] = {
    "no_roof": mark("The imported model has no roof or ceiling over about {area}, at {names}. That loss is missing."),
    "no_floor": mark("The imported model has no floor under about {area}, at {names}. That loss is missing."),
    "no_wall": mark("The imported model lacks about {area} of wall, at {names}. That loss is missing."),
    "omitted": mark("The import left out {names} ({area}), which may change the loss. {reason}"),
    "guessed_heated": mark("The imported model does not say what is heated. Taken as heated: {names} ({area})."),
    "guessed_unheated": mark("The imported model does not say what is heated. Taken as unheated: {names} ({area})."),
    "guessed_edge": mark("The imported model does not place {names} ({area}), so the exposed perimeter is a guess."),
    "no_soil": mark(
        "No ground floor takes in {names} ({area}), so it counts without its soil, as if it faced the outside air."
    ),
    "back_to_back": mark(
        "In the imported model, {names} lie against each other over {area}, but lose heat as outer surfaces. "
        "If they part two rooms, the loss is too high."
    ),
    "seems_unheated": mark(
        "{names} came in as heated, but lies outside the insulation, with {area} of bare walls and roof. "
        "If it is unheated, the loss is far too high."
    ),
}


def point_text(point: OpenPoint) -> str:
    area = show(point.area, q.AREA) if point.area else tr("area unknown")
    return tr(_SENTENCES[point.kind], names=point.name, area=area, reason=point.reason).strip()


def sentence(finding: Finding) -> str | None:
    match finding:
        case Unsettled(point):
            return point_text(point)
        case StatedUContradicted(stated, found):
            return tr(
                "The imported model declares a U of {declared}, but these layers give {found}. One of them is wrong.",
                declared=show(stated, q.U_VALUE),
                found=show(found, q.U_VALUE),
            )
    return None
