"""The search against brute force, through the variants that the product itself makes and calculates."""

import json
from itertools import product
from random import Random

import pytest

import thermogui
from tests.retrofit.houses import FACADE, house_of_1965, with_every_cost, with_weather
from thermogui.analysis.building.totals import building_result
from thermogui.analysis.retrofit import search
from thermogui.analysis.retrofit.costs import cost_of
from thermogui.analysis.retrofit.packages import packages_of
from thermogui.analysis.retrofit.ranking import ranking_of
from thermogui.analysis.variants.comparison import with_variant
from thermogui.base import progress
from thermogui.cli import main
from thermogui.editing.retrofit import add_as_variant
from thermogui.model import edit
from thermogui.report.spreadsheets import report_csv

SMALL = """
format = 2
conditions = {{ inside = 20, outside = -8 }}
building = {{ floor_area = 40, n50 = {n50} }}
assemblies.wall.u = {wall}
assemblies.deck = {{ u = {deck}, heat_flow = "up" }}
assemblies.tiles = {{ u = {tiles}, heat_flow = "up" }}
glazings.old = {{ u = {glass}, g = 0.8 }}
[rooms.home]
volume = 100
surfaces.top = {{ construction = "deck", area = 40, beyond_room = "loft" }}
surfaces.knee = {{ construction = "wall", area = 15, beyond_room = "loft" }}
[rooms.loft]
heated = false
volume = 40
surfaces.roof = {{ construction = "tiles", area = 50, tilt = 35 }}
[facades.south]
assembly = "wall"
width = 15
height = 3
azimuth = 180
room = "home"
parts.w = {{ kind = "window", construction = "old", x = 1, y = 0.5, width = {width}, height = 2 }}
"""
# Both measures against the loft always have a cost, since they interact most; so few others keep brute force quick.
PRICED = [("draught-proofing", "heat-recovery"), ("panes", "triple-windows"), ("cavity-fill", "panes", "heat-recovery")]


def aiming(project, aim, limit):
    return packages_of(ranking_of(edit.change(project, ("retrofit",), aim=aim, **{aim: limit})))


def brute_force(project):
    """Return the cost, the heat and the load of every package."""
    ranking, found = ranking_of(project), []
    sites = [
        [(), *((each,) for each in options if cost_of(project, [each]))] for options in ranking.survey.options.values()
    ]
    for picks in product(*sites):
        options = [option for each in picks for option in each]
        building = building_result(with_variant(*add_as_variant(ranking, options)))
        found.append((cost_of(project, options), building.heat_kwh, building.loss))
    return found


@pytest.mark.parametrize("seed", range(3))
def test_the_search_equals_brute_force(seed):
    random = Random(seed)
    ranges = {"n50": (5, 14), "wall": (1, 2.5), "deck": (1, 3), "tiles": (0.5, 3), "glass": (2.8, 5.8), "width": (2, 8)}
    project = with_weather(
        thermogui.loads(SMALL.format(**{key: random.uniform(*span) for key, span in ranges.items()}))
    )
    costs = with_every_cost(project, random).retrofit.costs
    project = project.replace(retrofit={"costs": {key: costs[key] for key in ("loft", "unheated-side", *PRICED[seed])}})
    every = brute_force(project)
    assert len(every) > 100
    for cost, heat, load in random.sample(every, 12):
        heat, load = heat * 1.0001, load * 1.0001
        assert aiming(project, "demand", heat / 40).chosen.cost == pytest.approx(
            min(c for c, h, _ in every if h <= heat)
        )
        assert aiming(project, "load", load).chosen.cost == pytest.approx(min(c for c, _, w in every if w <= load))
        within = aiming(project, "budget", cost + 0.01).chosen.trial.running.heat_kwh
        assert within == pytest.approx(min(h for c, h, _ in every if c <= cost + 0.01))
    best = packages_of(ranking_of(project)).chosen
    worth = best.appraisal.worth_factor * 0.12 / project.heating.efficiency
    assert best.appraisal.net_present_value == pytest.approx(max(worth * (every[0][1] - h) - c for c, h, _ in every))
    missed = aiming(project, "demand", 1)
    assert (missed.verdict, missed.chosen.trial.running.heat_kwh) == (
        "missed",
        pytest.approx(min(h for _, h, _ in every)),
    )


def test_each_package_of_a_plan_is_its_variant_also_after_saving(tmp_path):
    packages = aiming(with_every_cost(house_of_1965("GB"), Random(1)), "demand", 80)
    assert (packages.verdict, packages.is_exhaustive) == ("met", True)
    for each in packages.front[1::3]:
        project, key = add_as_variant(packages.ranking, each.options)
        thermogui.save(project, tmp_path / "house.thermo")
        building = building_result(with_variant(thermogui.load(tmp_path / "house.thermo"), key))
        assert (building.loss, building.heat_kwh) == pytest.approx((each.trial.loss, each.trial.running.heat_kwh))


def test_too_many_combinations_are_thinned_and_say_so(monkeypatch):
    project = with_every_cost(house_of_1965("GB"), Random(1))
    whole = aiming(project, "demand", 80)
    monkeypatch.setattr(search, "MOST_COMBINATIONS", 10_000)
    thinned = aiming(project.replace(name="Not the one in the cache"), "demand", 80)
    assert (thinned.is_exhaustive, thinned.chosen.cost) == (False, pytest.approx(whole.chosen.cost, rel=0.02))


def test_the_search_can_be_cancelled():
    def cancel(fraction):
        raise progress.Cancelled

    ranking = ranking_of(thermogui.loads(FACADE))
    with pytest.raises(progress.Cancelled), progress.listener.using(cancel):
        packages_of(ranking)


def test_calc_and_the_spreadsheet_have_the_plan(tmp_path, capsys):
    (path := tmp_path / "wall.thermo").write_text(FACADE, encoding="utf-8")
    assert main(["calc", str(path), "--retrofit"]) == 0
    assert "Outside insulation" in capsys.readouterr().out
    path.write_text(FACADE + '[retrofit]\naim = "budget"\nbudget = 1800', encoding="utf-8")
    assert main(["calc", str(path), "--json"]) == 0
    package = json.loads(capsys.readouterr().out)["retrofit"]["package"]
    assert package["investment"] <= 1800
    assert package["payback_worst_years"] == pytest.approx(
        1.2 * package["investment"] / (0.75 * package["cost_saving"])
    )
    assert b"Savings of the measures" in report_csv(thermogui.load(path))
    assert b"Indicative: IWU, 2023, EUR" in report_csv(thermogui.load(path))
