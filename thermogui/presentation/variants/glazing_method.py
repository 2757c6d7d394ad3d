"""What a comparison of glazing rests on, and its working."""

from collections.abc import Iterator

from thermogui.analysis.glazing.findings import EstimatedG
from thermogui.analysis.variants.glazing_season import TYPICAL_CONDUCTANCE, TYPICAL_FLOOR, TYPICAL_GLASS, Setting
from thermogui.analysis.variants.glazing_study import Compared, StudyResult
from thermogui.base.language import tr
from thermogui.model.variants.glazing_study import DIRECTIONS
from thermogui.presentation.glazing.sun import films_text
from thermogui.presentation.glazing.tables import glazing_method
from thermogui.presentation.money import money, price
from thermogui.presentation.notices import finding_text
from thermogui.presentation.tables import Facts, Step, Working
from thermogui.presentation.variants.names import GLAZINGS
from thermogui.presentation.working import put_in, step
from thermogui.units import quantities as q
from thermogui.units.display import editable, plain, show, unit_of

_AVERAGES = EstimatedG(has_two_soft_coatings=False)


def row_name(result: StudyResult, row: Compared) -> str:
    glass, project = row.glass, result.project
    table = "glazings" if glass.own in project.glazings else "windows"
    name = tr(GLAZINGS[glass.kind]) if glass.kind else project.name_of(table, str(glass.own))
    return tr("{glazing} (as designed)", glazing=name) if glass.key == result.designed else name


def direction_name(azimuth: float) -> str:
    name = next((name for bearing, name in DIRECTIONS.items() if bearing == azimuth % 360), None)
    return tr(name) if name else show(azimuth, q.BEARING)


def cost_note(result: StudyResult) -> str:
    heating = result.heating
    sentences = [tr("All is for one {unit} of glass, fitted in a frame that stays.", unit=unit_of(q.AREA))]
    if assumed := [row for row in result.rows if row.cost_is_assumed]:
        costs = (f"{row_name(result, row)} {show(row.cost, money(result.project, 'm²'))}" for row in assumed)
        sentences.append(tr("These costs are assumptions, not quotes: {costs}.", costs=", ".join(costs)))
    if any(row.cost is None for row in result.rows):
        sentences.append(tr("A glazing without a cost has no payback."))
    if heating.price is None:
        return " ".join([*sentences, tr("Give the price per kWh under Heating, to see money and payback.")])
    figures = {"price": show(heating.price, price(result.project)), "efficiency": plain(heating.efficiency)}
    if result.price_is_assumed:
        sentences.append(tr("Fuel is assumed to cost {price}, at an efficiency of {efficiency}.", **figures))
    else:
        sentences.append(tr("Fuel costs {price}, at an efficiency of {efficiency}.", **figures))
    return " ".join(sentences)


def method_facts(result: StudyResult) -> Facts:
    project, usual = result.project, result.rows[0].glass.result
    conditions = project.conditions
    air = tr(
        "Mid-pane, with {inside} and {humidity} inside, and {outside} outside. The edge is colder.",
        inside=show(conditions.inside, q.TEMPERATURE),
        humidity=show(conditions.inside_humidity, q.HUMIDITY),
        outside=show(conditions.outside, q.TEMPERATURE),
    )
    items = [
        ("Ug", tr("{method}, upright, without frame and spacer.", method=glazing_method(usual))),
        (tr("g-value"), f"{films_text(usual)} {finding_text(_AVERAGES)}"),
        (tr("Surface and misting"), air),
    ]
    if result.setting and project.climate:
        net = tr(
            "The loss less the sun that is used, over the months that need heat, by the monthly balance of "
            "ISO 52016-1. The sun counts by 0.9 for its angle and {shading} for shade. Summer is not judged.",
            shading=plain(project.building.shading),
        )
        saving = tr(
            "The fall in the house's heating need, as for a variant. It is not quite the difference of the net "
            "losses, since better glass also leaves more of the other gains unused."
        )
        items += [
            (tr("Climate"), project.climate.name or tr("Own climate")),
            (tr("Net loss"), net),
            (tr("House"), _house_text(result, result.setting)),
            (tr("Saving"), saving),
        ]
    for row in result.rows:
        if notes := [finding_text(note) for note in row.glass.result.notes if note != _AVERAGES]:
            items.append((row_name(result, row), " ".join(notes)))
    return Facts(tr("Method"), items)


def study_working(result: StudyResult) -> list[Working]:
    steps = ((row, list(_steps(result, row))) for row in result.rows)
    return [Working(row_name(result, row), each) for row, each in steps if each]


def _house_text(result: StudyResult, setting: Setting) -> str:
    if not setting.is_own:
        return tr(
            "An assumed one, for want of the project's own: {floor} of floor, {conductance} through walls, roof "
            "and floor, half an air change an hour, and {glass} of glass on each side, of which one is reglazed.",
            floor=show(TYPICAL_FLOOR, q.AREA),
            conductance=show(TYPICAL_CONDUCTANCE, q.CONDUCTANCE),
            glass=show(TYPICAL_GLASS, q.AREA),
        )
    if setting.area:
        text = tr(
            "The project's, with the {area} of glass that face this way reglazed, clear of reveals and overhangs.",
            area=show(setting.area, q.AREA),
        )
    else:
        text = tr("The project's, with {area} of glass added on this side.", area=editable(1, q.AREA))
    by_degree_days = result.project.heating.method != "monthly"
    return f"{text} {tr('Its variants go by degree-days, and so save more.')}" if by_degree_days else text


def _steps(result: StudyResult, row: Compared) -> Iterator[Step]:
    season, unit, appraisal = row.season, row.glass.result, row.appraisal
    if not (season and result.setting):
        return
    terms = unit.u, season.degree_hours, result.setting.factor, unit.g or 0, season.used_sun
    numbers = put_in("{:U} × {:Δθ}{calories: × #} − {} × {} × {:Q/A}", *terms)
    per_area = money(result.project, "m²")
    yield step(tr("Net loss"), "q = Ug·ΣΔT·t − 0.9·Fs·g·Ση·I", numbers, season.net_loss, q.ENERGY_PER_AREA)
    if appraisal and appraisal.cost_saving is not None:
        fuel = appraisal.heat_saving_kwh or 0, result.heating.efficiency, result.heating.price or 0
        numbers = put_in("{:Q/A}{billed: / #} / {} × {}", *fuel)
        yield step(tr("Money saved a year"), "S = ΔQ/η·p", numbers, appraisal.cost_saving, per_area)
        if appraisal.payback_years is not None:
            numbers = put_in("{:1/A} / {:1/A}", max(appraisal.investment or 0, 0), appraisal.cost_saving)
            yield step(tr("Payback, years"), "t = C/S", numbers, appraisal.payback_years, q.NUMBER)
