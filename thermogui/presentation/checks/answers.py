"""What the pages of an assembly, of a material and of the verdicts answer."""

from collections import Counter
from collections.abc import Iterator, Sequence

from thermogui.analysis.assemblies.resistance import AssemblyResult, assembly_result
from thermogui.analysis.building.uses import uses_of
from thermogui.analysis.constructions import assembly_in_place
from thermogui.analysis.notices import GRADES
from thermogui.base.errors import InputError
from thermogui.base.language import labelled, mark, tr
from thermogui.model.project import Project
from thermogui.presentation.answer import Answer, Badge, KeyFigure
from thermogui.presentation.assemblies.materials import permeance_text
from thermogui.presentation.assemblies.tables import thickness_text
from thermogui.presentation.checks.verdicts import verdicts
from thermogui.presentation.notices import notice_text
from thermogui.presentation.tables import Note, Tone
from thermogui.units import quantities as q
from thermogui.units.amount import Amount
from thermogui.units.display import show, show_number, unit_of
from thermogui.units.quantity import system

_COUNTS: dict[Tone, str] = {
    "bad": mark("Failing"),
    "doubt": mark("To look at"),
    "good": mark("Sound"),
    "plain": mark("Not checked"),
}


def assembly_answer(project: Project, key: str, badges: Sequence[Badge]) -> Answer:
    """Return U, R and the thickness, with the first doubts about them."""
    result = assembly_result(project, key)
    figures = [
        KeyFigure(tr("U-value"), Amount(result.u, q.U_VALUE)),
        KeyFigure("R", Amount(result.r_total, q.R_VALUE)),
    ]
    if result.thickness:
        figures.append(KeyFigure(tr("Thickness"), _thickness(result)))
    doubts = "\n".join(notice_text(notice) for notice in result.warnings[:2])
    return Answer(result.name, figures, badges, Note(doubts, "doubt") if doubts else None)


def assembly_badges(project: Project, key: str, *, postponing: bool = False) -> list[Badge]:
    """Return the three verdicts, and then the U wherever the assembly does not face outside air.

    If `postponing`, that on moisture, which is the slow one, says only that it is still to come.
    """
    tabs = tr("Working"), tr("Moisture"), tr("Summer")
    judged = [
        Badge(labelled(title, verdict.headline), verdict.tone, "\n".join(note.text for note in verdict.notes), tab)
        for (title, verdict), tab in zip(verdicts(project, key, postponing=postponing).items(), tabs, strict=True)
    ]
    return [*judged, *_sheltered_uses(project, key)]


def material_answer(project: Project, key: str) -> Answer:
    material = project.materials[key]
    known = (
        (tr("Conductivity λ"), material.conductivity, q.CONDUCTIVITY),
        ("sd", material.sd, q.SD),
        (tr("Density"), material.density, q.DENSITY),
        ("μ", material.mu, q.VAPOUR_FACTOR),
    )
    figures = [KeyFigure(label, Amount(value, quantity)) for label, value, quantity in known if value is not None]
    if material.sd is not None and system.get() == "ip":
        figures.append(KeyFigure(tr("Permeance"), permeance_text(material.sd)))
    badges = [Badge(tr("Guessed, not yet checked"), "doubt")] if material.guessed else []
    return Answer(project.name_of("materials", key), figures, badges)


def verdicts_answer(project: Project) -> Answer | None:
    """Return how many assemblies have each grade as their worst; None without any."""
    if not project.assemblies:
        return None
    counts = Counter(_worst(project, key) for key in project.assemblies)
    sound = tr("{count} of {total}", count=counts["good"], total=len(project.assemblies))
    badges = [
        Badge(labelled(tr(title), str(counts[tone])), tone)
        for tone, title in _COUNTS.items()
        if counts[tone] and tone != "good"
    ]
    return Answer(tr("Verdicts"), [KeyFigure(tr(_COUNTS["good"]), sound)], badges)


def _worst(project: Project, key: str) -> Tone:
    try:
        tones = [verdict.tone for verdict in verdicts(project, key).values() if verdict.tone != "plain"]
    except InputError:
        return "plain"
    return max(tones, key=GRADES.index) if tones else "plain"


def _thickness(result: AssemblyResult) -> Amount | str:
    if any(layer.layer.is_tapered for layer in result.layers):
        return f"{thickness_text(result.layers)} {unit_of(q.THICKNESS)}"
    return Amount(result.thickness, q.THICKNESS)


def _sheltered_uses(project: Project, key: str) -> Iterator[Badge]:
    uses = uses_of(project, key)
    if any(use.beyond in ("heated", "unheated") for use in uses):
        u = show(assembly_in_place(project, key, indoors=True).u, q.U_VALUE)
        detail = tr("Towards a room, a loft or a void, the air on the outer face is still.")
        yield Badge(tr("Against another space: U {u}", u=u), "plain", detail)
    if grounded := sorted(use.ground_u for use in uses if use.ground_u is not None):
        span = "–".join(dict.fromkeys(show_number(u, q.U_VALUE) for u in (grounded[0], grounded[-1])))
        detail = tr("The soil resists too, by the size and the shape of the floor (ISO 13370).")
        yield Badge(tr("With the ground: U {u}", u=f"{span} {unit_of(q.U_VALUE)}"), "plain", detail)
    elif any(use.beyond == "ground" for use in uses):
        yield Badge(tr("Against the ground"), "plain")
