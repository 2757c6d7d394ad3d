"""The window and the report give one advice, and the ranking tries no more than it must."""

from random import Random

import pytest

import thermogui
from tests.retrofit.houses import FACADE, example, house_of_1965, with_every_cost, with_weather
from thermogui.analysis.retrofit import trials
from thermogui.analysis.retrofit.advice import advised
from thermogui.analysis.retrofit.ranking import proposal_of, ranking_of
from thermogui.analysis.variants.glazing_study import study_result
from thermogui.model import edit
from thermogui.presentation.retrofit.answers import measure_answer
from thermogui.presentation.retrofit.pages import retrofit_section
from thermogui.presentation.retrofit.tables import ranking_sheet
from thermogui.presentation.variants.glazing_study import study_answer
from thermogui.report.client.advice import first_steps, outcome_notes, retrofit_parts
from thermogui.report.front import front_parts

WITH_BASELINE = f"""{FACADE}
[variants.before]
name = "Before"
set."assemblies.wall.u" = 2.5
[report]
reference = "before"
"""


@pytest.mark.parametrize("project", [example("old-house"), example("semi-with-garage"), thermogui.loads(FACADE)])
def test_the_report_lists_what_the_window_marks_as_advised_in_its_order(project):
    ranking = ranking_of(project)
    marked = [row[0] for row in ranking_sheet(ranking).rows if row[-1].startswith(("Advised", "To consider"))]
    assert len(marked) > 1
    assert [row[0] for row in first_steps(project)[0].rows] == marked[:3]
    assert [row[0] for row in retrofit_parts(project)[0].rows] == marked
    assert measure_answer(ranking, advised(ranking)[0]).badges[0].text == "First"


def test_the_client_reads_one_saving_for_a_measure_whatever_the_baseline():
    project = thermogui.loads(WITH_BASELINE)
    remark, sheet, *_ = retrofit_parts(project)
    assert remark.text == "This work starts from the design, not from “Before”."
    assert sheet.rows == retrofit_parts(thermogui.loads(FACADE))[0].rows
    assert [row[1] for row in first_steps(project)[0].rows] == [row[3] for row in sheet.rows]
    assert any("starts from “Before”" in getattr(each, "text", "") for each in retrofit_section(project))


def test_the_first_page_says_what_the_variants_found():
    # 9 m² × ΔU × 60 kKh × 0.12 € / 0.9 is 72 € for each W/(m²·K).
    def said(text, omit=()):
        return " ".join(getattr(each, "text", "") for each in front_parts(thermogui.loads(text), omit=omit)).split()

    better = '[variants.better]\nname = "Better"\nset."assemblies.wall.u" = 0.5\n'
    for text, sentence in {
        WITH_BASELINE: "“As designed” saves 72 € a year.",
        FACADE + better: "Against the design, “Better” saves 72 € a year.",
        WITH_BASELINE + better: "the design saves 72 € a year, and “Better” saves most: 144 € a year.",
        FACADE + better.replace("0.5", "2"): "Nothing that was compared saves anything against the design.",
    }.items():
        assert sentence in " ".join(said(text)).replace("Single glazing (as designed)", "As designed")
    assert "“Better”" not in said(FACADE + better, omit=["variants"])


def test_the_first_page_names_the_glazing_that_the_comparison_finds_best():
    plain = thermogui.loads(FACADE + "[glazing_study]")
    for project in (plain, with_weather(plain)):
        best = study_answer(study_result(project)).title.split(": ")[-1]
        assert f"“{best}”" in outcome_notes(project, ())[0].text


def test_what_saves_watts_but_little_in_the_year_is_not_advised():
    project = edit.remove(example("house-with-garage"), ("heating", "price"))
    ranking = ranking_of(edit.put(project, ("retrofit", "costs", "triple-windows"), {"fixed": 1}))
    windows = next(each for each in ranking.proposals if each.options[0].steps[0].measure.key == "triple-windows")
    assert windows.saving > 0.02 * ranking.survey.today.loss and windows not in advised(ranking)


@pytest.mark.parametrize(
    ("year", "currency", "limit"),
    [("degree_days = 2500, ", "EUR", 9 * 60), ("", "EUR", 9 * 120), ("", "SEK", 90 * 120)],
)
def test_without_a_price_nothing_is_advised_that_dear_heat_would_not_pay(year, currency, limit):
    # 30 years at 0.30 € are 9 € for a yearly kWh. A W/K takes 60 kWh by the degree-days, or 30 K × 4,000 h.
    text = FACADE.replace("degree_days = 2500, ", year).replace(", price = 0.12", "").replace("EUR", currency)
    for share in (0.95, 1.05):
        costs = {"outside-wall": {"fixed": share * limit * (1.5 - 1 / (1 / 1.5 + 0.14 / 0.035))}}
        ranking = ranking_of(thermogui.loads(text).replace(retrofit={"costs": costs}))
        assert any(each.options[0].site.construction == "wall" for each in advised(ranking)) == (share < 1)


def test_a_single_measure_is_not_spoken_of_as_several():
    project = thermogui.loads(FACADE.replace("wall.u = 1.5", "wall.u = 0.15"))
    for sheet, note, *_ in (first_steps(project), retrofit_parts(project)):
        assert len(sheet.rows) == 1 and note.text.startswith("Nothing is advised for the other parts.")
        assert "Each saving" not in note.text


def test_nothing_is_first_where_nothing_is_worth_its_cost():
    ranking = ranking_of(project := example("timber-house"))
    answer = measure_answer(ranking, ranking.proposals[0])
    assert "First" not in [each.text for each in answer.badges]
    assert answer.remark.text == first_steps(project)[-1].text


@pytest.mark.parametrize("seed", range(3))
def test_each_thickness_is_the_best_of_all_that_are_safe(seed):
    house = house_of_1965() if seed else example("semi-with-garage")
    ranking = ranking_of(project := with_every_cost(house, Random(seed)))
    for chosen in ranking.proposals:
        site, (step,) = chosen.options[0]
        sizes = [each for each in ranking.survey.options[site] if [s.measure for s in each.steps] == [step.measure]]
        every = [proposal_of(project, ranking.survey, ranking.survey.trial(each)) for each in sizes]
        assert chosen == max(every, key=lambda each: (each.is_safe, each.appraisal.net_present_value))


def test_most_thicknesses_need_no_trial(monkeypatch):
    tried, trial_of = [], trials.trial_of
    monkeypatch.setattr(trials, "trial_of", lambda *given: tried.append(given) or trial_of(*given))
    project = example("house-with-garage")
    survey = ranking_of(project.replace(conditions=project.conditions.replace(outside=-7.77))).survey
    assert 0 < len(tried) < 0.6 * sum(map(len, survey.options.values()))
