"""What to do first, and the retrofit plan in short.

All starts from the design, whatever savings are stated against, so that a measure has one saving in the report.
"""

from collections.abc import Collection, Sequence

from thermogui.analysis.retrofit.advice import advised
from thermogui.analysis.retrofit.packages import Packages, packages_of
from thermogui.analysis.retrofit.ranking import Proposal, Ranking, ranking_of
from thermogui.base.language import tr
from thermogui.model import edit
from thermogui.model.baseline import BASELINE, baseline_key
from thermogui.model.project import Project
from thermogui.presentation.blocks import Heading
from thermogui.presentation.money import money
from thermogui.presentation.retrofit.answers import package_answer, verdict_note
from thermogui.presentation.retrofit.budget import too_large_remarks, waste_badge
from thermogui.presentation.retrofit.notes import area_notes, lining_notes, loss_note, origins_note
from thermogui.presentation.retrofit.tables import contents_sheet
from thermogui.presentation.retrofit.words import option_text
from thermogui.presentation.tables import Cell, Column, Note, Sheet
from thermogui.presentation.variants.basis import assumptions_note
from thermogui.presentation.variants.outcome import glazing_outcome, variants_outcome
from thermogui.presentation.variants.tables import payback_cell
from thermogui.report.layout import Caption, Part
from thermogui.units import quantities as q
from thermogui.units.amount import Amount

_FIRST, _MOST = 3, 8


def first_steps(project: Project) -> list[Part]:
    ranking = _ranking(project)
    best = advised(ranking)[:_FIRST]
    remarks = _order_remarks(ranking, best)
    if not best:
        return [Caption(tr("What to do first")), Note(" ".join(remarks))] if ranking.proposals else []
    titles = [_money(ranking, best) or _heat(ranking, best) or _watts(best), *filter(None, [_payback(best)])]
    if packages := _packages(ranking):
        remarks += _package_remarks(packages)
    return [_sheet(tr("What to do first"), best, titles), Note(" ".join(remarks))]


def awaited_note() -> Note:
    """It stands for the advice in a preview that does not wait for it."""
    return Note(tr("This is being calculated…"), "doubt")


def outcome_notes(project: Project, omit: Collection[str]) -> list[Note]:
    """Return what the comparisons found, of those that the client report prints."""
    outcomes = {"variants": variants_outcome, "glazing": glazing_outcome} if project.report.document == "client" else {}
    texts = [text for key, find in outcomes.items() if key not in omit and (text := find(project))]
    return [Note(" ".join(texts))] if texts else []


def retrofit_parts(project: Project) -> list[Part]:
    ranking = _ranking(project)
    best = advised(ranking)[:_MOST]
    parts, costed = _measures(ranking, best) if best else [], list(best)
    if (packages := _packages(ranking)) and packages.front:
        titles = [tr("The better value"), tr("The package that saves most") if packages.thrifty else tr("The package")]
        for title, package in zip(titles, (packages.thrifty, packages.chosen), strict=True):
            if package and package.options:
                parts += [Heading(title), package_answer(packages, package), contents_sheet(project, package)]
                costed.append(package)
        parts.append(verdict_note(packages))
    parts += (Note(text, "doubt") for text in lining_notes(costed))
    if origins := origins_note(project, costed):
        parts.append(Note(" ".join([origins, *area_notes(costed)])))
    if parts and (key := baseline_key(project)):
        name = project.name_of("variants", key)
        parts.insert(0, Note(tr("This work starts from the design, not from “{name}”.", name=name)))
    return parts


def _ranking(project: Project) -> Ranking:
    return ranking_of(edit.put(project, BASELINE, ""))


def _packages(ranking: Ranking) -> Packages | None:
    """The client is told of a package only where there is a target."""
    return None if ranking.design.retrofit.target is None else packages_of(ranking)


def _package_remarks(packages: Packages) -> list[str]:
    chosen, thrifty, currency = packages.chosen, packages.thrifty, money(packages.ranking.design)
    remarks = []
    if chosen and chosen.options:
        remarks.append(tr("The retrofit plan has a package for {cost}.", cost=Amount(chosen.cost, currency)))
    if waste := waste_badge(packages):
        remarks.append(f"{waste.text}.")
    if thrifty and thrifty.options:
        remarks.append(tr("The one for {cost} is better value.", cost=Amount(thrifty.cost, currency)))
    return remarks + too_large_remarks(packages)


def _measures(ranking: Ranking, best: Sequence[Proposal]) -> list[Part]:
    project = ranking.design
    costs: _Figures = Column(tr("Cost"), money(project)), [each.cost for each in best]
    is_priced = any(each.cost is not None for each in best)
    figures = _watts(best), _heat(ranking, best), _money(ranking, best), costs if is_priced else None, _payback(best)
    remarks = _order_remarks(ranking, best)
    if len(best) > 1:
        remarks.append(tr("Each saving is that of the measure alone."))
    if is_priced and ranking.has_money:
        remarks.append(assumptions_note(project).text)
    return [_sheet("", best, [each for each in figures if each]), Note(" ".join(remarks))]


_Figures = tuple[Column, Sequence[Cell]]


def _order_remarks(ranking: Ranking, best: Sequence[Proposal]) -> list[str]:
    if not best:
        remarks = [tr("No usual measure saves enough here to be worth its cost.")]
    elif len(best) == 1:
        remarks = [tr("Nothing is advised for the other parts.")]
    elif ranking.has_money and any(each.cost is not None for each in best):
        remarks = [tr("The lowest cost per kWh saved comes first.")]
    else:
        remarks = [tr("Of the measures worth considering, these save most.")]
    if losing := loss_note(ranking.design, best):
        remarks.append(losing)
    if ranking.has_money and any(each.cost is None for each in best):
        remarks.append(tr("A payback is stated only where the cost of the work is known."))
    return remarks


def _sheet(title: str, best: Sequence[Proposal], figures: Sequence[_Figures]) -> Sheet:
    rows = zip((option_text(each.options[0]) for each in best), *(cells for _, cells in figures), strict=True)
    return Sheet(title, [Column(tr("Measure")), *(column for column, _ in figures)], list(rows))


def _watts(best: Sequence[Proposal]) -> _Figures:
    return Column(tr("Saving"), q.POWER), [each.saving for each in best]


def _heat(ranking: Ranking, best: Sequence[Proposal]) -> _Figures | None:
    if ranking.survey.today.running.heat_kwh is None:
        return None
    return Column(tr("Heat saved a year"), q.ENERGY), [each.appraisal.heat_saving_kwh for each in best]


def _money(ranking: Ranking, best: Sequence[Proposal]) -> _Figures | None:
    column = Column(tr("Money saved a year"), money(ranking.design))
    return (column, [each.appraisal.cost_saving for each in best]) if ranking.has_money else None


def _payback(best: Sequence[Proposal]) -> _Figures | None:
    cells = [payback_cell(each.appraisal) for each in best]
    return (Column(tr("Payback, years"), q.YEARS), cells) if any(each is not None for each in cells) else None
