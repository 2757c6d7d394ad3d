"""Façades follow the plan, and parts keep their place."""

import random

import pytest
from pytest import approx

import thermogui
from tests.plans.plans import STOREY, box, plan, room, window
from thermogui.analysis.building.house import facade_result, house_of
from thermogui.analysis.plans.findings import PartWithoutWall
from thermogui.analysis.variants.comparison import with_variant
from thermogui.base.language import language
from thermogui.library.projects import complete
from thermogui.model import edit
from thermogui.model.plans.following import followed


def two_rooms(**south):
    parts = {"left": window(1), "right": window(7)}
    rooms = {"a": room(box(0, 0, 6, 4)), "b": room(box(6, 0, 10, 4))}
    return plan(rooms, facades={"front": {"along": [(0, 0), (10, 0)], "parts": parts} | south})


def redrawn(project, **outlines):
    """None deletes a room."""
    rooms = {key: each for key, each in project.rooms.items() if key not in outlines}
    rooms |= {key: room(outline) for key, outline in outlines.items() if outline}
    return applied(project, project.replace(rooms=rooms))


def applied(before, after):
    after = complete(followed(before, after))
    assert thermogui.loads(thermogui.dumps(after)) == after
    assert followed(before, after) == after
    return after


def places(project):
    """The lower left corner of each part, in space."""
    return {
        label: tuple(round(each, 4) for each in facade.face.frame.in_space(*part.origin))
        for facade in project.facades.values()
        for label, part in facade.parts.items()
    }


def strays(project):
    warnings = (each for key in project.facades for each in facade_result(project, key).warnings)
    return {each.place[-1]: each.finding for each in warnings if isinstance(each.finding, PartWithoutWall)}


def test_a_facade_goes_with_its_wall():
    after = redrawn(two_rooms(), a=box(0, -2, 6, 4), b=box(6, -2, 10, 4))
    assert after.facades["front"].along == ((0, -2), (10, -2))
    assert places(after) == {"left": (1, -2, 0.9), "right": (7, -2, 0.9)}


def test_a_longer_wall_leaves_its_windows_where_they_are():
    after = redrawn(two_rooms(), a=box(-3, 0, 6, 4), c=box(10, 0, 12, 4))
    assert after.facades["front"].along == ((-3, 0), (12, 0))
    assert places(after) == places(two_rooms())


def test_a_wall_that_splits_takes_each_window_with_its_room_and_joins_again():
    split = redrawn(two_rooms(), b=box(6, -1, 10, 4))
    assert places(split) == {"left": (1, 0, 0.9), "right": (7, -1, 0.9)}
    joined = redrawn(split, b=box(6, 0, 10, 4))
    assert list(joined.to_data()["facades"]) == ["front"]
    assert places(joined) == places(two_rooms())


def test_a_moved_house_takes_its_windows_along():
    after = redrawn(two_rooms(), a=box(3, 1, 9, 5), b=box(9, 1, 13, 5))
    assert places(after) == {"left": (4, 1, 0.9), "right": (10, 1, 0.9)}


def test_a_turned_wall_keeps_the_distance_from_the_corner_that_stayed():
    after = redrawn(two_rooms(), b=[(6, 0), (10, -3), (10, 4), (6, 4)])
    assert places(after)["right"] == (6.8, -0.6, 0.9)


def test_splitting_a_room_beside_its_wall_moves_no_window():
    after = redrawn(two_rooms(), a=box(0, 2, 6, 4), c=box(0, 0, 6, 2))
    assert places(after) == places(two_rooms())
    assert [each.room for each in house_of(after).surfaces if each.category == "window"] == ["c", "b"]


def test_a_window_behind_an_extension_is_flagged_and_counts_again_when_that_goes():
    built = redrawn(two_rooms(), c=box(0, -3, 3, 0))
    assert strays(built) == {"left": PartWithoutWall(approx(1.2), True)}
    back = redrawn(built, c=None)
    assert (strays(back), places(back)) == ({}, places(two_rooms()))


def test_half_a_window_on_the_wall_counts_by_half():
    after = redrawn(two_rooms(), b=box(6, 0, 7.5, 4))
    assert strays(after) == {"right": PartWithoutWall(approx(0.6), False)}
    assert facade_result(after, "front").loss == approx(30 * (1.4 * 1.8 + 0.3 * (7.5 * 2.8 - 1.8)))


def test_parts_outlive_the_whole_plan_and_return_with_it():
    gone = redrawn(two_rooms(), a=None, b=None)
    assert gone.facades["front"].detached
    assert set(strays(gone)) == {"left", "right"}
    assert thermogui.calculate(gone)["building"]["loss"] == 0
    assert set(strays(applied(gone, gone.replace(storeys={})))) == {"left", "right"}
    back = redrawn(gone, c=box(0, 0, 10, 5))
    assert (strays(back), places(back)) == ({}, places(two_rooms()))


def test_a_party_wall_stays_one_when_it_splits_and_does_not_spread():
    after = redrawn(two_rooms(beyond_temperature=18), b=box(6, 1, 10, 4), c=box(-4, 0, 0, 4))
    shared = sorted(each.along for each in after.facades.values() if each.beyond_temperature == 18)
    assert shared == [((0, 0), (6, 0)), ((6, 1), (10, 1))]


def test_a_new_facade_on_a_piece_of_wall_takes_the_parts_there():
    before = two_rooms()
    after = applied(before, edit.put(before, ("facades", "piece"), {"along": [(6, 0), (10, 0)], "storey": "ground"}))
    assert (list(after.facades["front"].parts), list(after.facades["piece"].parts)) == (["left"], ["right"])
    assert places(after) == places(before)
    assert facade_result(after, "front").area == approx(6 * 2.8)


def two_storeys():
    rooms = {"a": room(box(0, 0, 10, 8)), "b": room(box(0, 0, 10, 8), "upper")}
    facades = {
        "front": {"along": [(0, 0), (10, 0)], "parts": {"low": window(1), "high": window(1, 3.7)}},
        "top": {"along": [(0, 0), (10, 0)], "storey": "upper", "roof": True, "parts": {"light": window(4, 1)}},
    }
    return plan(rooms, {"ground": {}, "upper": {"pitch": 45, "ridge": "x"}}, facades=facades)


def test_windows_rise_with_their_storey():
    before = two_storeys()
    after = applied(before, before.replace(storeys={"cellar": STOREY | {"height": 2}, **before.storeys}))
    assert (places(after)["low"], places(after)["high"]) == ((1, 0, 2.9), (1, 0, 5.7))
    varied = before.replace(variants={"tall": {"set": {"storeys.ground.height": 3.3}}})
    assert places(with_variant(varied, "tall"))["high"] == (1, 0, 4.2)


@pytest.mark.parametrize("roof", [{"pitch": 25}, {"ridge": None}, {"ridge": "y"}, {"pitch": 0}])
def test_a_roof_light_stays_over_its_spot_under_any_roof(roof):
    def middle(project):
        facade = next(each for each in project.facades.values() if "light" in each.parts)
        x, y = facade.parts["light"].origin
        return facade.face.frame.in_space(x + 0.5, y + 0.6)[:2]

    before = two_storeys()
    assert middle(applied(before, edit.change(before, ("storeys", "upper"), **roof))) == approx(
        middle(before), abs=1e-5
    )


@pytest.mark.parametrize(("name", "shown_in", "turned"), [("South", "fr", "West"), ("Sud 2", "en", "Ouest 2")])
def test_a_direction_follows_the_building_in_the_language_in_which_it_was_named(name, shown_in, turned):
    with language.using(shown_in):
        before = two_rooms(name=name)
        assert applied(before, edit.put(before, ("building", "rotation"), 90)).facades["front"].name == turned


def test_turning_the_building_renames_only_what_the_user_has_not_named():
    before = two_rooms(name="South")
    before = edit.put(before, ("facades", "north", "name"), "Garden")
    after = applied(before, edit.put(before, ("building", "rotation"), 90))
    assert (after.facades["front"].name, after.facades["front"].azimuth) == ("West", 270)
    assert (after.facades["north"].name, after.facades["north"].azimuth) == ("Garden", 90)


@pytest.mark.parametrize("seed", range(8))
def test_no_run_of_edits_loses_a_part_or_a_square_metre(seed):
    rng, project = random.Random(seed), two_rooms(assembly="partition")
    for _ in range(12):
        index = rng.randrange(3)
        left, right = ((0, 6), (6, 10), (10, 13))[index]
        outline = box(left + rng.choice((0, 0, 1)), rng.randint(-2, 1), right, rng.randint(3, 5))
        project = redrawn(project, **{"abc"[index]: outline if rng.random() < 0.8 else None})
        assert sum(len(each.parts) for each in project.facades.values()) == 2
        exposed = sum(wall.area for wall in project.shell.walls if wall.beyond is None)
        walls = (key for key, each in project.facades.items() if not each.roof)
        assert sum(facade_result(project, key).area for key in walls) == approx(exposed)


@pytest.mark.parametrize("moved", ["a", "b"])
@pytest.mark.parametrize("to", [-1, 1])
def test_a_wall_moved_on_one_storey_takes_its_windows_and_its_neighbour(moved, to):
    storeys = {"a": "ground", "b": "first"}
    before = plan(
        {key: room(box(0, 0, 6, 4), storey) for key, storey in storeys.items()},
        {"ground": {}, "first": {}},
        facades={
            "front": {"along": [(0, 0), (6, 0)], "parts": {"a": window(1), "b": window(1, 3.7)}},
            "party": {"along": [(6, 4), (0, 4)], "beyond_temperature": 15},
        },
    )
    rooms = {**before.rooms, moved: room(box(0, to, 6, 4.5), storeys[moved])}
    after = applied(before, before.replace(rooms=rooms))
    assert places(after) == {key: (1, to * (key == moved), z) for key, z in (("a", 0.9), ("b", 3.7))}
    shared = [facade_result(after, key).area for key, each in after.facades.items() if each.beyond_temperature == 15]
    assert sum(shared) == approx(2 * 6 * 2.8) and not strays(after)
