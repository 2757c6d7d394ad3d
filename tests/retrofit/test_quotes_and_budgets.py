"""What a typed price buys, and what a package owns up to."""

import pytest

import thermogui
from tests.retrofit.houses import FACADE, house_of_1965, offers
from thermogui.analysis.retrofit.packages import packages_of
from thermogui.analysis.retrofit.ranking import ranking_of
from thermogui.library.measures import measures
from thermogui.model import edit
from thermogui.presentation.retrofit.answers import package_answer
from thermogui.presentation.retrofit.pages import retrofit_section
from thermogui.presentation.retrofit.tables import costs_sheet
from thermogui.report.client.advice import first_steps, retrofit_parts


def quoted(key, cost):
    return thermogui.loads(FACADE).replace(retrofit={"costs": {key: cost}, "aim": "budget", "budget": 1e5})


def within(budget, project=None):
    return packages_of(ranking_of(edit.change(project or house_of_1965(), ("retrofit",), aim="budget", budget=budget)))


def texts(packages):
    return [each.text for each in package_answer(packages, packages.chosen).badges]


@pytest.mark.parametrize("cost", [{"fixed": 80}, {"fixed": 80, "per_cm": 0}])
@pytest.mark.parametrize(("key", "usual"), [("inside-wall", 0.08), ("outside-wall", 0.14)])
def test_one_price_is_the_whole_cost_of_the_usual_thickness(key, usual, cost):
    project = quoted(key, cost)
    offer = offers(project)["wall", key]
    assert (offer.cost, offer.options[0].steps[0].thickness, offer.is_indicative) == (9 * 80, usual, False)
    options = (option for each in packages_of(ranking_of(project)).front for option in each.options)
    assert {step.thickness for each in options for step in each.steps if step.measure.key == key} == {usual}
    assert costs_sheet(project, [measures()[key]]).rows[0][-1].split() == ["Typed,", "for", f"{usual * 1000:.0f}", "mm"]


@pytest.mark.parametrize(("key", "fixed"), [("inside-wall", 0), ("outside-wall", 151.4)])
def test_a_cost_per_cm_is_enough_too(key, fixed):
    offer = offers(quoted(key, {"per_cm": 10}))["wall", key]
    assert offer.cost == pytest.approx(9 * (fixed + 1000 * offer.options[0].steps[0].thickness))


def test_a_package_names_the_wall_that_it_leaves_mouldy():
    packages = within(20_000)
    assert {"New work: no moisture risk", "A moisture risk remains: Solid brick wall"} <= set(texts(packages))
    assert "A moisture risk remains" in str(
        [getattr(each, "items", "") for each in retrofit_section(packages.ranking.design)]
    )
    assert not any("remains" in each for each in texts(within(60_000)))


@pytest.mark.parametrize("has_price", [True, False])
def test_the_last_of_a_budget_is_shown_to_buy_little(has_price):
    house = house_of_1965()
    packages = within(20_000, house if has_price else edit.remove(house, ("heating", "price")))
    chosen, thrifty, project = packages.chosen, packages.thrifty, packages.ranking.design
    has_door = [any("door" in each.site.roles for each in package.options) for package in (chosen, thrifty)]
    assert has_door == [True, False]
    assert f"Thelast{chosen.cost - thrifty.cost:.0f}€saveonly" in "".join(texts(packages)[0].split())
    assert texts(packages)[0] in first_steps(project)[-1].text
    totals = [each.total[-1] for each in retrofit_parts(project) if getattr(each, "total", None)]
    assert totals == [thrifty.cost, chosen.cost]


@pytest.mark.parametrize(("budget", "left_out"), [(100, "loft"), (20_000, "outside-wall"), (200_000, None)])
def test_an_advised_measure_that_the_budget_cannot_buy_whole_is_named(budget, left_out):
    packages = within(budget)
    assert (packages.too_large and packages.too_large.options[0].steps[0].measure.key) == left_out
    assert ("doing part of it" in package_answer(packages, packages.chosen).remark.text) == bool(left_out)


def test_part_of_a_measure_that_does_not_pay_is_not_suggested():
    # At 2 cents a kWh, 20,000 € or more for the walls cannot come back in 30 years.
    packages = within(5_000, edit.put(house_of_1965(), ("heating", "price"), 0.02))
    cheap = within(5_000, edit.put(house_of_1965(), ("heating", "price"), 0.04))
    assert not any(each.too_large and each.too_large.loses_money for each in (packages, cheap))
