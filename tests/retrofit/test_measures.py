"""Where each measure applies, what it saves, and what it costs."""

from math import sqrt
from random import Random

import pytest

import thermogui
from tests.retrofit.houses import FACADE, example, house_of_1965, offers, with_every_cost, with_weather
from thermogui.analysis.building.totals import building_result
from thermogui.analysis.building.uses import uses_of
from thermogui.analysis.plans.spaces import spaces
from thermogui.analysis.retrofit.packages import packages_of
from thermogui.analysis.retrofit.ranking import ranking_of
from thermogui.analysis.terms import Term
from thermogui.analysis.variants.comparison import comparison, variant_result, with_variant
from thermogui.analysis.variants.parts import changed_constructions
from thermogui.editing.retrofit import add_as_variant
from thermogui.editing.variants.adoption import adopt
from thermogui.model import edit
from thermogui.presentation.retrofit.answers import measure_answer, package_answer
from thermogui.presentation.retrofit.tables import ranking_sheet

BRICK = '{ material = "solid-clay-brick-masonry-1800", thickness = 0.1 }'
ROOM = "\n[rooms.flat]\nvolume = 100\nair_changes = 1.2\n"


def walled(*layers):
    return thermogui.loads(FACADE.replace("wall.u = 1.5", f"wall.layers = [{', '.join(layers)}]"))


def built(project, *proposals):
    options = [option for each in proposals for option in each.options]
    return with_variant(*add_as_variant(ranking_of(project), options))


def with_basement(project):
    (key,) = project.floors
    return edit.change(project, ("floors", key), kind="basement", depth=1.5, soil_in_u=None)


def test_a_declared_wall_by_hand():
    found = offers(thermogui.loads(FACADE))["wall", "outside-wall"]
    thickness = found.options[0].steps[0].thickness
    saved = 9 * (1.5 - 1 / (1 / 1.5 + thickness / 0.035 + 0.008 / 0.7))
    cost = 9 * (151.4 + 439 * thickness)
    assert (found.saving, found.cost) == pytest.approx((30 * saved, cost))
    assert found.cost_per_kwh == pytest.approx(cost / (30 * 60 * saved))


@pytest.mark.parametrize("price", [0.06, 0.12, 0.3])
def test_the_economic_thickness_is_next_to_the_exact_optimum(price):
    # The worth of w·U is least, with a cost of c a metre, at d = λ·(√(w/(c·λ)) − R0).
    exact = 0.035 * (sqrt(30 * 60 * price / 0.9 / (439 * 0.035)) - 1 / 1.5)
    found = offers(edit.put(thermogui.loads(FACADE), ("heating", "price"), price))["wall", "outside-wall"]
    measure, thickness = found.options[0].steps[0]
    assert thickness in sorted(measure.thicknesses, key=lambda each: abs(each - exact))[:2]


def test_costs_in_euros_never_serve_another_currency():
    project = thermogui.loads(FACADE.replace("EUR", "GBP"))
    assert {each.cost for each in offers(project).values()} == {None}
    project = edit.put(project, ("retrofit", "costs", "outside-wall"), {"fixed": 100})
    assert offers(project)["wall", "outside-wall"].cost == pytest.approx(900)


def test_without_a_price_the_order_is_by_watts():
    savings = [each.saving for each in offers(edit.remove(thermogui.loads(FACADE), ("heating", "price"))).values()]
    assert savings == sorted(savings, reverse=True)


def test_only_a_cavity_can_be_filled_and_then_with_more_outside():
    assert ("wall", "cavity-fill") not in offers(walled(BRICK, BRICK))
    assert ("wall", "cavity-fill") not in offers(walled(BRICK, "{ air = 0.02 }", BRICK))
    project = walled(BRICK, "{ air = 0.06 }", BRICK)
    assert built(project, offers(project)["wall", "cavity-fill"]).assemblies["wall-cavity-fill"].depth == pytest.approx(
        0.26
    )
    survey = ranking_of(project).survey
    trials = [survey.trial(each) for options in survey.options.values() for each in options]
    assert ("cavity-fill", "outside-wall") in {
        tuple(step.measure.key for step in each.options[0].steps) for each in trials
    }


def test_a_party_wall_is_left_alone_though_it_has_the_same_build_up():
    party = '[facades.party]\nassembly = "wall"\nwidth = 5\nheight = 3\nbeyond_temperature = {}\n'
    project = thermogui.loads(FACADE + party.format(16))
    outside = offers(project)["wall", "outside-wall"]
    assert outside.options[0].site.extent == pytest.approx(9)
    assert built(project, outside).facades["party"].assembly == "wall"
    cold = ranking_of(thermogui.loads(FACADE + party.format(5))).proposals
    assert [each.options[0].steps[0].measure.key for each in cold if each.options[0].site.extent == 15] == [
        "inside-wall"
    ]


def test_an_unused_window_gets_no_measure():
    project = edit.put(thermogui.loads(FACADE), ("windows", "roof-light"), {"u": 5})
    assert "roof-light" not in {key for key, _ in offers(project)}


def test_a_wet_measure_is_unsafe_and_in_no_package():
    # A tight sheet on the cold side of open boards: whatever gets past the barrier stays.
    project = with_weather(walled('{ material = "softwood-timber-500", thickness = 0.03 }'))
    project = edit.put(project, ("assemblies", "wall", "heat_flow"), "up")
    project = edit.put(project, ("facades", "f", "tilt"), 30)
    sheet = {"resistance": 0, "sd": 1e5}
    project = edit.put(project, ("assemblies", "wall", "layers"), [*project.assemblies["wall"].layers, sheet])
    project = edit.put(project, ("conditions", "inside_humidity"), 85)
    found, ranking = offers(project)["wall", "rafters"], ranking_of(project)
    assert not found.is_safe
    assert ranking_sheet(ranking).rows[-1][-1].startswith("Unsafe: It does not dry out")
    assert all(option.site.construction != "wall" for each in packages_of(ranking).front for option in each.options)


def test_new_panes_lose_sun():
    project = with_weather(thermogui.loads(FACADE))
    after = built(project, offers(project)["single", "panes"])
    # The usual g-values of a low-e double and of a single pane.
    ratio = building_result(after).balance.solar / building_result(project).balance.solar
    assert ratio == pytest.approx(0.63 / 0.85, rel=0.03)


def test_glass_of_unknown_g_wins_no_sun_by_being_renewed():
    project = with_weather(thermogui.loads(FACADE.replace(", g = 0.85", "")))
    assert not building_result(built(project, offers(project)["single", "panes"])).balance.solar.any()


def test_bridges_and_air_by_hand():
    bridges = "bridges.balcony = { psi = 1.0, length = 4 }\nbridges.corner = { psi = 0.05, length = 3 }"
    found = offers(thermogui.loads(FACADE + bridges + ROOM))
    assert found["balcony", "bridges"].saving == pytest.approx(0.8 * 4 * 30)
    assert ("corner", "bridges") not in found
    assert found[Term.VENTILATION, "draught-proofing"].saving == pytest.approx(0.34 * 100 * 0.7 * 30)
    assert found[Term.VENTILATION, "heat-recovery"].saving == pytest.approx(0.34 * 100 * 0.5 * 0.6 * 30)


def test_a_bare_basement_gets_its_wall_and_its_floor_or_its_ceiling():
    basement = FACADE + '[floors.b]\nkind = "basement"\narea = 60\nperimeter = 32\ndepth = 2\n'
    assert {"basement-wall", "floor"} <= {key for _, key in offers(thermogui.loads(basement))}
    cellar = {key for _, key in offers(thermogui.loads(basement + "heated = false"))}
    assert "cellar-ceiling" in cellar
    assert not cellar & {"basement-wall", "floor"}


def test_typed_areas_take_the_measure_of_what_lies_beyond():
    areas = """
    surfaces.top = { construction = "deck", area = 20, tilt = 0, beyond_temperature = -5 }
    surfaces.flat = { construction = "deck", area = 7, tilt = 0 }
    [assemblies.deck]
    u = 2
    heat_flow = "up"
    """
    found = offers(thermogui.loads(FACADE + ROOM + areas))
    assert {key: each.options[0].site.extent for (name, key), each in found.items() if name == "deck"} == {
        "loft": 20,
        "flat-roof": 7,
    }


def test_insulation_takes_nothing_from_the_rooms_of_a_plan():
    project = house_of_1965()
    outside = next(each for (_, key), each in offers(project).items() if key == "outside-wall")
    assert spaces(built(project, outside)) == spaces(project)


HOUSES = {
    "old": lambda: example("old-house"),
    "garage": lambda: example("house-with-garage"),
    "bungalow": lambda: example("l-shaped-bungalow"),
    "1965": lambda: house_of_1965("GB", heated_attic=True),
    "basement": lambda: with_basement(house_of_1965()),
}


@pytest.mark.parametrize("name", HOUSES)
def test_a_variant_has_the_figures_of_its_row_and_changes_nothing_else(name):
    project = HOUSES[name]()
    ranking, before = ranking_of(project), building_result(project).house
    assert name != "basement" or "basement-wall" in {key for _, key in offers(project)}
    for each in ranking.proposals:
        changed, key = add_as_variant(ranking, each.options)
        after, site = variant_result(changed, key).building, each.options[0].site
        assert (after.loss, after.heat_kwh) == pytest.approx((each.trial.loss, each.trial.running.heat_kwh))
        assert changed.variants[key].cost == each.cost
        assert building_result(changed).loss == pytest.approx(building_result(project).loss)
        for new in changed.assemblies.keys() - project.assemblies.keys():
            assert uses_of(changed, new) == uses_of(with_variant(changed, key), new)
        if site.slots:
            renewed = [
                flow.surface
                for flow in after.outflows
                if flow.surface.construction
                in changed.table("constructions").keys() - project.table("constructions").keys()
            ]
            assert sum(each.area for each in renewed) == pytest.approx(sum(flow.surface.area for flow in site.flows))
            assert len(after.outflows) == len(before.outflows)


def test_the_work_starts_from_the_variant_that_savings_are_stated_against():
    project = thermogui.loads(
        FACADE + '[variants.base]\ncost = 500\nset = { "assemblies.wall.u" = 1 }\n[report]\nreference = "base"'
    )
    found = offers(project)["wall", "outside-wall"]
    changed, key = add_as_variant(ranking_of(project), found.options)
    losses = [variant_result(changed, each).building.loss for each in ("base", key)]
    assert losses[0] - losses[1] == pytest.approx(found.saving)
    assert changed.variants[key].cost == pytest.approx(500 + found.cost)


def test_a_second_click_leads_to_the_same_variant():
    project = thermogui.loads(FACADE)
    once = add_as_variant(ranking_of(project), offers(project)["wall", "outside-wall"].options)
    assert add_as_variant(ranking_of(once[0]), offers(once[0])["wall", "outside-wall"].options) == once


def test_compare_shows_the_new_windows_of_a_measure_beside_swapped_ones():
    project = thermogui.loads(FACADE + "[glazings.double]\nu = 2.8\n[variants.double]\nreplace.single = 'double'")
    project, key = add_as_variant(ranking_of(project), offers(project)["single", "triple-windows"].options)
    *_, option = changed_constructions(comparison(project))["single"]
    # 3 m² at 30 K, and nothing else changes.
    assert option.loss == pytest.approx(5.8 * 90 - variant_result(project, key).saving)
    assert option.u == pytest.approx(option.loss / 90) and option.surface_temperature > 17
    assert not changed_constructions(comparison(adopt(project, key)))


def test_the_first_and_the_cheapest_say_when_measures_without_a_cost_are_left_out():
    def doubts(project):
        packages = packages_of(ranking := ranking_of(project))
        answers = measure_answer(ranking, ranking.proposals[0]), package_answer(packages, packages.chosen)
        return [any("want of a cost" in badge.detail for badge in each.badges) for each in answers]

    project = thermogui.loads(FACADE)
    assert doubts(project) == [True, True]
    assert doubts(with_every_cost(project, Random(1))) == [False, False]
