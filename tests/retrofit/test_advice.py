"""The window and the report give one advice, and the ranking tries no more than it must."""

from random import Random

import pytest

import thermogui
from tests.retrofit.houses import FACADE, example, house_of_1965, with_every_cost
from thermogui.analysis.retrofit import trials
from thermogui.analysis.retrofit.advice import advised
from thermogui.analysis.retrofit.ranking import proposal_of, ranking_of
from thermogui.presentation.retrofit.answers import measure_answer
from thermogui.presentation.retrofit.tables import ranking_sheet
from thermogui.report.client.advice import first_steps, retrofit_parts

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
    marked = [row[0] for row in ranking_sheet(ranking).rows if row[-1].startswith("Advised")]
    assert len(marked) > 1
    assert [row[0] for row in first_steps(project)[0].rows] == marked[:3]
    assert [row[0] for row in retrofit_parts(project)[0].rows] == marked
    assert measure_answer(ranking, advised(ranking)[0]).badges[0].text == "First"


def test_the_plan_names_the_baseline_that_it_starts_from():
    assert "starts from “Before”" in retrofit_parts(thermogui.loads(WITH_BASELINE))[-1].text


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
