"""What a measure is paid for, whose price it has, and whether it pays."""

import pytest

import thermogui
from tests.retrofit.houses import FACADE, example, house_of_1965, offers, with_weather
from thermogui.analysis.building.house import house_of
from thermogui.analysis.building.totals import building_result
from thermogui.analysis.retrofit.ranking import ranking_of
from thermogui.analysis.variants.comparison import with_variant
from thermogui.editing.retrofit import add_as_variant
from thermogui.model import edit
from thermogui.presentation.retrofit.answers import measure_answer
from thermogui.presentation.retrofit.notes import cost_notes
from thermogui.presentation.retrofit.tables import contents_sheet, ranking_sheet
from thermogui.presentation.variants.basis import method_note
from thermogui.report.client.advice import first_steps, retrofit_parts


def priced(project, **costs):
    return project.replace(retrofit={"costs": {key.replace("_", "-"): cost for key, cost in costs.items()}})


def offer(project, measure):
    return max((each for (_, key), each in offers(project).items() if key == measure), key=lambda each: each.saving)


def wall_areas(project):
    """Return the outer walls' area by build-up, and by whether the room behind is heated."""
    house, areas = house_of(project), {}
    for each in house.surfaces:
        if each.category == "wall" and each.beyond.kind == "outside":
            key = each.construction, house.is_heated(each.room)
            areas[key] = areas.get(key, 0) + each.area
    return areas


def test_the_gables_of_a_cold_loft_are_neither_lined_nor_billed_but_insulated_from_outside():
    project = priced(house_of_1965("BE"), inside_wall={"fixed": 85}, outside_wall={"fixed": 100})
    before = wall_areas(project)
    (wall,) = {key for key, _ in before}
    heated, gables = before[wall, True], before[wall, False]
    inside = offer(project, "inside-wall")
    assert inside.cost == pytest.approx(85 * heated)
    assert contents_sheet(project, inside).rows[0][2] == pytest.approx(heated)
    built = with_variant(*add_as_variant(ranking_of(project), inside.options))
    assert wall_areas(built) == pytest.approx({(inside.trial.made[0], True): heated, (wall, False): gables})
    assert building_result(built).loss == pytest.approx(inside.trial.loss)
    assert offer(project, "outside-wall").cost == pytest.approx(100 * (heated + gables))
    indoors, outside, *_ = cost_notes(ranking_of(project))
    assert "outer dimensions" in indoors and "cold loft" in outside
    assert indoors in retrofit_parts(project)[-1].text


def test_lining_the_outer_walls_leaves_a_party_wall_alone():
    project = edit.put(house_of_1965("BE"), ("facades", "east", "beyond_temperature"), 18)
    done = offer(project, "inside-wall").trial.done
    assert done.facades["east"].assembly == project.facades["east"].assembly != done.facades["west"].assembly


def test_a_floor_or_a_ceiling_is_billed_only_for_the_heated_rooms():
    project = priced(example("house-with-garage"), loft={"fixed": 10}, floor={"fixed": 10})
    cold = edit.put(project, ("rooms", "bathroom", "heated"), False)
    above = [each for each in house_of(project).surfaces if {each.room, each.beyond.room} == {"bathroom", "loft"}]
    assert offer(project, "loft").cost - offer(cold, "loft").cost == pytest.approx(10 * above[0].area)
    cold = edit.put(project, ("rooms", "utility", "heated"), False)
    below = [each for each in house_of(project).surfaces if each.room == "utility" and each.beyond.kind == "ground"]
    assert offer(project, "floor").cost - offer(cold, "floor").cost == pytest.approx(10 * below[0].area)


@pytest.mark.parametrize("years", [25, 35])
def test_what_does_not_pay_within_its_life_says_so(years):
    # A W/K is worth 60 kKh × 0.12 € / 0.9, or 8 € a year; the life is 30 years, without interest.
    cost = {"fixed": years * 8 * (1.5 - 1 / (1 / 1.5 + 0.14 / 0.035))}
    ranking = ranking_of(project := priced(thermogui.loads(FACADE), outside_wall=cost))
    wall, loses = offer(project, "outside-wall"), years > 30
    remark = ranking_sheet(ranking).rows[ranking.proposals.index(wall)][-1]
    assert remark.startswith("To consider, but does not pay for itself" if loses else "Advised")
    assert ("Does not pay for itself" in [each.text for each in measure_answer(ranking, wall).badges]) == loses
    for note in (first_steps(project)[1], retrofit_parts(project)[1]):
        assert ("Does not pay for itself within 30 years: wall" in note.text) == loses


def test_the_client_is_told_which_costs_are_typed():
    def said(**costs):
        return retrofit_parts(priced(thermogui.loads(FACADE), **costs))[-1].text

    assert "typed" not in said().lower()
    assert "Costs as typed: Outside insulation" in said(outside_wall={"fixed": 90})
    assert "with quotes: New windows" in said(outside_wall={"fixed": 90})
    assert "with an indicative fixed cost: Outside insulation" in said(outside_wall={"per_cm": 1})
    assert "ndicative" not in said(outside_wall={"fixed": 90}, double_windows={"fixed": 90})


def test_people_are_said_to_count_only_where_they_do():
    house = house_of_1965()
    assert "the people" in method_note(house).text
    for project in (with_weather(thermogui.loads(FACADE)), edit.put(house, ("building", "internal_gains"), 0)):
        assert "no internal gains" in method_note(project).text


def test_the_report_says_what_lining_a_wall_leaves_unchecked():
    def told(project):
        return " ".join(getattr(part, "text", "") for part in retrofit_parts(project))

    house = house_of_1965("BE")
    assert "worsens its junctions" in told(priced(house, inside_wall={"fixed": 20}))
    assert "worsens its junctions" not in told(example("house-with-garage"))
