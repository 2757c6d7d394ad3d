"""An edit that only divides, moves or copies something changes no loss, in the design or in a variant."""

import pytest
from pytest import approx

from tests.plans.plans import box, plan, room, window
from thermogui.analysis.building.house import floor_result
from thermogui.analysis.building.totals import building_result
from thermogui.analysis.results import review
from thermogui.analysis.variants.comparison import with_variant
from thermogui.base.errors import InputError
from thermogui.editing.clippings import read_clipping
from thermogui.editing.ground import set_floor_field
from thermogui.editing.plans import entries, rooms, walls
from thermogui.editing.variants.settings import with_setting
from thermogui.model import edit
from thermogui.model.plans.following import followed
from thermogui.model.project import Project

PAIR = {"a": room(box(0, 0, 4, 5)), "b": room(box(4, 0, 10, 5))}
SOUTH = {"along": [(0, 0), (10, 0)]}
PLINTH = {"kind": "wall", "construction": "partition", "full_width": True, "y": 0, "height": 0.5}


def loss(project, variant=None):
    return building_result(with_variant(project, variant) if variant else project).loss


def copied(project, place):
    return read_clipping(entries.clipped(project, place).to_bytes())


@pytest.mark.parametrize("is_piece", [False, True])
@pytest.mark.parametrize(
    "said",
    [
        {"parts": {"plinth": PLINTH}},
        {"bridges": {"foot": {"psi": 0.5, "full_width": True}}},
        {"bridges": {"sills": {"psi": 0.5, "edges": "sill"}}, "parts": {"a": window(1), "b": window(6)}},
        {"bridges": {"corner": {"psi": 0.5, "edges": "outer_corner"}}},
    ],
)
def test_a_rooms_piece_of_wall_takes_its_share_of_bands_and_bridges(said, is_piece):
    three = {"a": room(box(0, 0, 4, 5)), "b": room(box(4, 0, 8, 5)), "c": room(box(8, 0, 10, 5))}
    project = plan(three, facades={"south": SOUTH | said | ({"storey": "ground"} if is_piece else {})})
    parted, key = walls.with_piece(project, "south", "b")
    assert loss(parted := followed(project, parted)) == approx(loss(project))
    if not is_piece:
        assert loss(followed(parted, walls.without_piece(parted, key))) == approx(loss(project))


def test_a_band_goes_with_the_only_room_that_it_lies_before():
    stacked = {"a": room(box(0, 0, 10, 5)), "b": room(box(0, 0, 10, 5), "upper")}
    project = plan(stacked, {"ground": {}, "upper": {}}, facades={"south": SOUTH | {"parts": {"plinth": PLINTH}}})
    for key in stacked:
        parted, _ = walls.with_piece(project, "south", key)
        assert loss(parted := followed(project, parted)) == approx(loss(project))
        assert len(review(parted).warnings) == len(review(project).warnings)


def test_a_variant_that_insulates_a_wall_insulates_its_pieces():
    variants = {"v": {"set": {"facades.south.assembly": "thick"}}}
    project = plan(PAIR, facades={"south": SOUTH}, assemblies={"thick": {"u": 0.1}}, variants=variants)
    assert loss(walls.with_piece(project, "south", "a")[0], "v") == approx(loss(project, "v"))


def test_a_window_that_a_variant_names_is_not_taken_from_its_wall():
    variants = {"v": {"name": "Wider", "set": {"facades.south.parts.w.width": 2}}}
    project = plan(PAIR, facades={"south": SOUTH | {"parts": {"w": window(1)}}}, variants=variants)
    with pytest.raises(InputError, match="Wider"):
        walls.with_piece(project, "south", "a")
    assert loss(walls.with_piece(project, "south", "b")[0], "v") == approx(loss(project, "v"))


def test_a_variant_holds_for_both_halves_of_a_split_room():
    settings = {"rooms.a.heat_recovery": 0.8, "rooms.a.air_flow": "100 m³/h", "rooms.a.temperature": 18}
    project = plan({"a": room(box(0, 0, 10, 5))}, variants={"v": {"set": settings}})
    halved, _ = rooms.split(project, "ground", ((4, 0), (4, 5)))
    assert loss(halved, "v") == approx(loss(project, "v"))


@pytest.mark.parametrize("is_alone", [True, False])
def test_a_room_that_is_cut_and_pasted_keeps_its_floor(is_alone):
    floors = {"crawl": {"storey": "ground", "kind": "suspended", "assembly": "floor"}}
    if is_alone:
        project = plan({"a": room(box(0, 0, 4, 5))}, floors=floors)
    else:
        apart = {"b": room(box(6, 0, 10, 5)), "a": room(box(0, 0, 4, 5), ground="crawl")}
        project = plan(apart, floors={"slab": {"storey": "ground"}} | floors)
    clipping, cut = copied(project, ("rooms", "a")), entries.without_entry(project, ("rooms", "a"), is_copied=True)
    assert loss(entries.pasted(cut, clipping, ("storeys", "ground")).project) == approx(loss(project))


def test_a_room_brings_the_shade_of_its_walls():
    project = plan({"a": room(box(0, 0, 10, 5))}, facades={"south": SOUTH | {"horizon": 30, "reveal": 0.2}})
    pasted = entries.pasted(Project.new(), copied(project, ("rooms", "a")), ()).project
    assert [(each.horizon, each.reveal) for each in pasted.facades.values() if each.azimuth == 180] == [(30, 0.2)]


def test_a_copy_of_a_plans_wall_keeps_its_shade():
    project = plan(PAIR, facades={"south": SOUTH | {"horizon": 30, "reveal": 0.2}})
    copy = entries.duplicated(project, ("facades", "south"))
    lone = edit.get(copy.project, copy.page)
    assert (lone.horizon, lone.reveal) == (30, 0.2)


def test_a_basement_out_of_the_plan_keeps_the_build_up_of_its_walls():
    project = plan(PAIR, floors={"cellar": {"storey": "ground", "kind": "basement", "depth": 2}})
    typed = {"kind": "basement", "depth": 2, "area": 50, "perimeter": 30, "wall_assembly": "wall"}
    expected = floor_result(plan(PAIR, floors={"cellar": typed}), "cellar").u_wall
    copy = entries.duplicated(project, ("floors", "cellar"))
    assert floor_result(copy.project, copy.page[1]).u_wall == approx(expected)
    left = set_floor_field(project, ("floors", "cellar", "storey"), None)
    assert floor_result(left, "cellar").u_wall == approx(expected)


@pytest.mark.parametrize("others", [{}, {"thick": {"u": 0.25}}])
def test_a_pasted_variant_brings_the_build_ups_that_it_sets(others):
    variants = {"v": {"set": {"facades.south.assembly": "thick"}}}
    source = plan(PAIR, facades={"south": SOUTH}, assemblies={"thick": {"u": 0.1}}, variants=variants)
    target = plan(PAIR, facades={"south": SOUTH}, assemblies=others)
    pasted = entries.pasted(target, copied(source, ("variants", "v")), ())
    assert loss(pasted.project, pasted.page[1]) == approx(loss(source, "v"))


def test_air_changes_take_the_place_of_a_variants_own_flow():
    project = plan(PAIR, variants={"v": {"set": {"rooms.a.air_flow": 100}}})
    typed = with_setting(project, "v", ("rooms", "a", "typed_air_changes"), 1)
    assert loss(typed, "v") == approx(loss(edit.put(project, ("rooms", "a", "air_changes"), 1)))
