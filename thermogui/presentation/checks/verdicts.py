"""Heat loss, moisture and summer: each in a few words, and then in plain sentences."""

from thermogui.analysis.assemblies.findings import NoLayers
from thermogui.analysis.assemblies.summer import summer_result
from thermogui.analysis.building.uses import uses_of
from thermogui.analysis.checks.heat import HeatCheck, heat_check, is_envelope
from thermogui.analysis.checks.moisture import moisture_check
from thermogui.analysis.checks.summer import meets_the_sun, summer_grade
from thermogui.base.frozen import Frozen
from thermogui.base.language import labelled, mark, tr
from thermogui.model.assemblies.checks import ELEMENTS
from thermogui.model.project import Project
from thermogui.presentation.assemblies.bridges import bridges_word
from thermogui.presentation.checks.moisture import OUTCOMES, moisture_notes
from thermogui.presentation.moisture.paths import path_remarks
from thermogui.presentation.notices import finding_text
from thermogui.presentation.notices.checks import limit_sentence
from thermogui.presentation.tables import Note, Tone
from thermogui.units import quantities as q
from thermogui.units.display import show

SIGNS: dict[Tone, str] = {"good": "✓", "doubt": "!", "bad": "✗", "plain": "–"}


class Verdict(Frozen):
    tone: Tone
    """Plain where nothing could be judged."""
    headline: str
    notes: tuple[Note, ...]

    @property
    def text(self) -> str:
        return " ".join(note.text for note in self.notes)


def _finding(tone: Tone, headline: str, *sentences: str) -> Verdict:
    return Verdict(tone, headline, (Note(" ".join(filter(None, sentences)), tone),))


def heat_verdict(project: Project, key: str) -> Verdict:
    rule = project.requirements
    if not (check := heat_check(project, key)):
        if not any(is_envelope(project, use) for use in uses_of(project, key)):
            return _finding("plain", tr("No limit applies"), tr("It does not enclose the heated space."))
        headline = tr("No limit for this element") if rule.limits else tr("No limit chosen")
        return _finding("plain", headline, tr("Choose a rule that covers this element, or type your own U limit."))
    if check.is_own:
        return _finding(check.grade, *_against_limit(check), tr("Your own limit."))
    basis = (
        labelled(rule.name, tr(ELEMENTS[check.limit.element])) + ".",
        tr("This is the strictest line that could apply.") if check.is_strictest_of_several else "",
        check.limit.standing and f"{check.limit.standing}.",
    )
    return _finding(check.grade, *_against_limit(check), *basis)


def _against_limit(check: HeatCheck) -> tuple[str, str]:
    """The headline and the sentence."""
    limit, meets = check.limit, check.grade == "good"
    if check.value is None:
        return tr("Not checked"), finding_text(NoLayers())
    if limit.u_max:
        bound = show(limit.u_max, q.U_VALUE)
        return tr("U within {limit}" if meets else "U over {limit}", limit=bound), limit_sentence(check)
    bound = show(limit.r_min, q.R_VALUE)
    return tr("R reaches {limit}" if meets else "R under {limit}", limit=bound), limit_sentence(check)


def moisture_verdict(project: Project, key: str) -> Verdict:
    check = moisture_check(project, key)
    headline = tr(OUTCOMES[check.outcome], bridges=bridges_word(check.result.thermal))
    return Verdict(check.outcome.grade, headline, tuple(moisture_notes(check)))


def summer_verdict(project: Project, key: str) -> Verdict:
    result = summer_result(project, key)
    if not meets_the_sun(project, key):
        return _finding(
            "plain", tr("Does not apply"), tr("Summer is judged for the outer walls and roofs of heated rooms.")
        )
    if not (answer := result.response):
        return _finding("plain", tr("Not checked"), finding_text(result.skipped or NoLayers()))
    lag = show(round(answer.time_lag_h, 1), q.HOURS)
    if (tone := summer_grade(result)) == "plain":
        return _finding(tone, tr("Not checked"), tr("Much of it is a declared R, whose mass is not known."))
    headlines = {"good": mark("Good, {lag} lag"), "doubt": mark("Fair, {lag} lag"), "bad": mark("Poor, {lag} lag")}
    sentence = tr(
        "The day's heat arrives inside {lag} later, damped to {share}.",
        lag=lag,
        share=show(answer.decrement, q.FRACTION),
    )
    advice = "" if tone == "good" else tr("A heavy layer or denser insulation helps.")
    basis = tr("By a rule of thumb, good is 10 h or more and 30 % or less. Shading and night airing matter more.")
    notes = Note(f"{sentence} {advice}".strip(), tone), Note(" ".join((basis, *path_remarks(result.thermal))))
    return Verdict(tone, tr(headlines[tone], lag=lag), notes)


def verdicts(project: Project, key: str, *, postponing: bool = False) -> dict[str, Verdict]:
    """Return all three, by their titles. `postponing` leaves moisture unjudged."""
    return {
        tr("Heat loss"): heat_verdict(project, key),
        tr("Moisture"): Verdict("plain", tr("Checking…"), ()) if postponing else moisture_verdict(project, key),
        tr("Summer"): summer_verdict(project, key),
    }
