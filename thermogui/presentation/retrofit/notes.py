"""What the retrofit plan assumes."""

from collections.abc import Sequence

from thermogui.analysis.building.house import leak_rate
from thermogui.analysis.retrofit.air import FRESH_AIR, RECOVERY, SEALED_N50, UNIT_RECOVERY
from thermogui.analysis.retrofit.costs import is_flat, is_typed, rate_of
from thermogui.analysis.retrofit.options import hides_its_sun
from thermogui.analysis.retrofit.packages import Packages
from thermogui.analysis.retrofit.ranking import Proposal, Ranking
from thermogui.base.grouping import grouped
from thermogui.base.language import labelled, tr
from thermogui.library.measures import RetrofitMeasure
from thermogui.model.project import Project
from thermogui.presentation.retrofit.tables import measures_in
from thermogui.presentation.retrofit.words import option_text
from thermogui.presentation.variants.basis import assumptions_note, method_note, scaled_note
from thermogui.units import quantities as q
from thermogui.units.display import show


def ranking_notes(ranking: Ranking) -> list[str]:
    design, house, economics = ranking.design, ranking.survey.project, ranking.design.economics
    texts = (
        [tr("The work starts from “{name}”.", name=design.name_of("variants", ranking.base))] if ranking.base else []
    )
    if ranking.has_money:
        text = tr(
            "Each measure is taken alone, in the thickness of the best net present value (NPV), or in a usual one "
            "while it has no cost per thickness. Its cost per kWh of heat saved is spread over {years} years at "
            "{interest}.",
            years=show(economics.lifetime, q.LIFETIME),
            interest=show(economics.interest, q.RATE),
        )
    else:
        text = tr(
            "Each measure is taken alone, in a usual thickness, and ranked by the load that it saves. To rank by cost "
            "per kWh saved, give a climate and a fuel price."
        )
    texts.append(text)
    if ranking.has_money:
        notes = method_note(house), scaled_note(design), assumptions_note(design)
        texts += [note.text for note in notes if note]
    if house.climate and any(hides_its_sun(house, site) for site in ranking.survey.options):
        texts.append(tr("Where today's glass has no g-value, no sun is counted before or after, and none is lost."))
    texts.append(tr("Thermal bridges keep today's ψ unless they are treated, and rooms keep their size."))
    return texts + _air_notes(ranking)


def cost_notes(ranking: Ranking) -> list[str]:
    listed = measures_in(ranking)
    used = dict.fromkeys(source for each in listed if (source := rate_of(ranking.design, each).source))
    texts = [
        tr(
            "Indicative costs, in {currency} of {year}, not brought up to date: {title}; {note}.",
            currency=each.currency,
            year=str(each.year or tr("an unstated year")),
            title=str(each.title),
            note=str(each.note),
        )
        for each in used
    ]
    if any(is_flat(ranking.design, each) for each in listed):
        text = tr(
            "A fixed cost alone is the whole price, and buys the usual thickness, or the nearest that is safe. Add a "
            "cost per thickness to have the best one found."
        )
        texts.insert(0, text)
    for currency in {each.cost.source.currency for each in listed if each.cost} - {ranking.design.economics.currency}:
        text = tr(
            "The indicative costs are in {currency}, which is not this project's currency, so none is used.",
            currency=currency,
        )
        texts.append(text)
    return [*area_notes(ranking.proposals), *lining_notes(ranking.proposals), *texts]


def area_notes(proposals: Sequence[Proposal]) -> list[str]:
    """Return what is paid for, of the work on build-ups that has a cost."""
    priced = (option for each in proposals if each.cost is not None for option in each.options)
    options, texts = [each for each in priced if each.steps[-1].measure.layers], []
    if any(each.is_indoors for each in options):
        text = tr(
            "Work indoors is costed only along heated rooms. Areas are as drawn: by outer dimensions, as in a plan, "
            "its cost errs on the high side."
        )
        texts.append(text)
    if any(each.extent > 1.001 * each.site.heated_area for each in options):
        texts.append(tr("Work from outside covers each face whole, also before a cold loft or a garage."))
    return texts


def lining_notes(proposals: Sequence[Proposal]) -> list[str]:
    text = tr(
        "Insulating a wall inside usually worsens its junctions, above all with concrete floors. "
        "That is not in the saving, and they are not checked for mould: calculate them before building."
    )
    steps = (step for each in proposals for option in each.options for step in option.steps)
    return [text] if any(step.measure.key == "inside-wall" for step in steps) else []


def origins_note(project: Project, proposals: Sequence[Proposal]) -> str:
    """Return which of their costs are the user's, and which the library's."""

    def origin(measure: RetrofitMeasure) -> str:
        if not rate_of(project, measure).source:
            return tr("Costs as typed")
        if is_typed(project, measure):
            return tr("Typed per thickness, with an indicative fixed cost")
        return tr("Indicative costs, not brought up to date, to be replaced with quotes")

    priced = (option for each in proposals if each.cost is not None for option in each.options)
    used = {step.measure.key: step.measure for option in priced for step in option.steps}
    names = grouped((origin(each), str(each.name)) for each in used.values())
    return " ".join(f"{labelled(title, tr('; ').join(listed))}." for title, listed in names.items())


def loss_note(project: Project, proposals: Sequence[Proposal]) -> str:
    """Return nothing unless one of these measures is known not to pay."""
    if not (names := [option_text(each.options[0]) for each in proposals if each.loses_money]):
        return ""
    years = show(project.economics.lifetime, q.LIFETIME)
    return tr("Does not pay for itself within {years} years: {measures}.", years=years, measures=tr("; ").join(names))


def search_note(packages: Packages) -> str:
    count = show(packages.combinations, q.COUNT)
    if packages.is_exhaustive:
        text = tr("Of {count} combinations, each package shown is calculated whole.", count=count)
    else:
        text = tr("{count} combinations are too many to try all, so a slightly better package may exist.", count=count)
    return f"{text} {unpriced_note(packages.ranking)}".strip()


def unpriced_note(ranking: Ranking) -> str:
    """Return nothing if each safe measure has a cost."""
    missing = dict.fromkeys(
        str(each.options[0].steps[0].measure.name) for each in ranking.proposals if each.cost is None and each.is_safe
    )
    return tr("Left out for want of a cost: {measures}.", measures=tr("; ").join(missing)) if missing else ""


def _air_notes(ranking: Ranking) -> list[str]:
    house = ranking.survey.project
    if not house.rooms:
        return [tr("Ventilation is not counted, since there are no rooms.")]
    if not any("air" in site.roles for site in ranking.survey.options):
        return []
    known = tr(
        "Draught-proofing reaches an n50 of {rate}; without a fan it saves only while the leaks exceed the planned "
        "air. Heat recovery wins back {share} of that air's heat, and none of the leaks'.",
        rate=show(SEALED_N50, q.AIR_CHANGES),
        share=show(UNIT_RECOVERY, q.FRACTION),
    )
    unknown = tr(
        "Where no leaks are given, rooms keep at least {rate} of fresh air, and {share} of its heat can be recovered.",
        rate=show(FRESH_AIR, q.AIR_CHANGES),
        share=show(RECOVERY, q.FRACTION),
    )
    texts = (unknown if leak_rate(house, key) is None else known for key, room in house.rooms.items() if room.heated)
    return [*dict.fromkeys(texts), tr("The fans' power is not counted.")]
