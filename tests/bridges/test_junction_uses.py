"""A template's ψ counts once, along the length that the plan or the façade tells."""

from math import sqrt

import pytest
from pytest import approx

import thermogui
from tests.plans.plans import box, plan, room, window
from thermogui.analysis.bridges.details import detail_result, with_fixed_psi
from thermogui.analysis.bridges.plain_layers import build_up
from thermogui.analysis.building.totals import building_result
from thermogui.analysis.constructions import transmission
from thermogui.analysis.plans.junctions import junction_lengths, junction_psi
from thermogui.analysis.retrofit.options import options_at, works_of
from thermogui.analysis.retrofit.sites import sites_of
from thermogui.editing.bridges.templates import starting_template
from thermogui.editing.bridges.uses import plan_lengths, used_in_plan, used_on_facade
from thermogui.library.copying import bring_construction
from thermogui.model import edit
from thermogui.model.bridges.templates import JUNCTION_OF

HOUSE = box(0, 0, 10, 8)
GABLED = {"ground": {}, "upper": {"height": 0, "pitch": 45, "ridge": "x"}}
DOOR = {"kind": "door", "construction": "window", "x": 7, "y": 0, "width": 0.9, "height": 2}
SOUTH = {"along": [(0, 0), (10, 0)], "parts": {"w": window(1), "french": window(4, 0, 1.5, 2), "door": DOOR}}


def with_detail(project, kind):
    project, template = starting_template(project, kind)
    return edit.put(project, ("details", kind), {"template": template})


def lengths(project):
    return {kind: sum(rooms.values()) for kind, rooms in junction_lengths(project).items()}


def test_the_edges_of_openings_leave_out_thresholds():
    found = lengths(plan({"a": room(HOUSE)}, facades={"south": SOUTH}))
    assert (found["sill"], found["jamb"], found["head"]) == approx((1, 2 * (1.2 + 2 + 2), 1 + 1.5 + 0.9))


def test_a_hipped_roof_has_a_ridge_of_its_length_less_its_width_whatever_its_rooms():
    rooms = {"a": room(box(0, 0, 10, 3)), "b": room(box(0, 3, 5, 8)), "c": room(box(5, 3, 10, 8))}
    assert lengths(plan(rooms, {"ground": {"pitch": 30}}))["ridge"] == approx(2, abs=0.002)


def test_gables_and_parapets_are_taken_out_of_the_eaves():
    rooms = {"a": room(HOUSE), "loft": room(HOUSE, "upper", heated=False), "porch": room(box(0, -2, 3, 0))}
    project = with_detail(with_detail(plan(rooms, GABLED), "gable"), "parapet")
    before = lengths(project)["eaves"]
    assert (plan_lengths(project, "gable"), plan_lengths(project, "parapet")) == ({"gable": 16}, {"parapet": 7})
    after = lengths(used_in_plan(used_in_plan(project, "gable", "gable"), "parapet", "parapet"))
    assert after["eaves"] + after["gable"] + after["parapet"] == approx(before)


def test_a_balcony_takes_its_length_from_the_floors_edge():
    project = plan({"a": room(HOUSE), "b": room(HOUSE, "upper")}, {"ground": {}, "upper": {}}, facades={"s": SOUTH})
    bare, project = building_result(project).loss, with_detail(with_detail(project, "floor"), "balcony")
    project, _ = used_on_facade(used_in_plan(project, "floor", "floor_edge"), "balcony", "s")
    floor, balcony = (detail_result(project, key).excess() for key in ("floor", "balcony"))
    assert building_result(project).loss - bare == approx(30 * (26 * floor + 10 * balcony))
    fixed = with_fixed_psi(project)
    assert building_result(fixed).loss == approx(building_result(project).loss)
    assert fixed.building.junctions.floor_edge.psi == floor and not plan_lengths(project, "balcony")


def test_a_detail_counts_once_however_often_it_is_used():
    project = with_detail(plan({"a": room(HOUSE)}, facades={"s": SOUTH}), "corner")
    once = used_in_plan(project, "corner", "outer_corner")
    on_facade = used_on_facade(used_on_facade(project, "corner", "s")[0], "corner", "s")[0]
    assert len(on_facade.facades["s"].bridges) == 1
    for other in (used_in_plan(on_facade, "corner", "outer_corner"), used_on_facade(once, "corner", "s")[0]):
        assert building_result(other).loss == approx(building_result(once).loss)


@pytest.mark.parametrize("kind, length", [("verge", 6 * sqrt(2)), ("jamb", 2.4), ("corner", 3), ("plinth", 6)])
def test_a_lone_facade_tells_the_length(kind, length):
    gable = {"assembly": "wall", "outline": [(0, 0), (6, 0), (6, 3), (3, 6), (0, 3)], "parts": {"w": window(1)}}
    project = thermogui.Project.new(assemblies={"wall": {"u": 1}}, windows={"window": {"u": 1}}, facades={"f": gable})
    project, key = used_on_facade(with_detail(project, kind), kind, "f")
    assert project.facades["f"].extent_of(project.facades["f"].bridges[key]) == approx(length, abs=1e-3)


def test_a_facades_bridge_follows_its_windows():
    project = with_detail(plan({"a": room(HOUSE)}, facades={"s": SOUTH}), "jamb")
    project, key = used_on_facade(project, "jamb", "s")
    facade = edit.remove(project, ("facades", "s", "parts", "french")).facades["s"]
    assert facade.extent_of(facade.bridges[key]) == approx(2 * (1.2 + 2))


def built_of(wall, *junctions):
    project = plan({"a": room(HOUSE)})
    for field, ready in (("wall", wall), ("roof", "warm-flat-roof")):
        project, key = bring_construction(project, ready)
        project = edit.put(project, ("storeys", next(iter(project.storeys)), field), key)
    for kind in junctions:
        project = used_in_plan(with_detail(project, kind), kind, JUNCTION_OF[kind])
    return project


def test_the_plans_wall_and_the_plinth_add_up_to_the_sections_flow():
    project = built_of("solid-brick-wall", "plinth")
    section = detail_result(project, "plinth")
    floor, wall = section.found
    psi = junction_psi(project, "plinth", project.building.junctions.plinth)
    # The floor's top is at y = 0, as is the foot of the plan's walls.
    assert psi + wall.outer.u * wall.outer.start[1] + floor.outer.u * floor.outer.length == approx(section.coupling)


@pytest.mark.parametrize("is_typed", [False, True])
def test_insulating_a_wall_takes_away_the_credit_of_its_corners(is_typed):
    project = built_of("solid-brick-wall", "corner")
    project = with_fixed_psi(project) if is_typed else project
    (site,) = (each for each in sites_of(building_result(project).house) if each.roles == {"wall"})
    option = [each for each in options_at(project, site) if each.steps[0].measure.key == "outside-wall"][-1]
    works = works_of(project, [option])
    before, after = (
        junction_psi(each, "outer_corner", each.building.junctions.outer_corner) for each in (project, works.done())
    )
    # No corner can give back more than its two outer faces lose.
    u, thickness = transmission(works.stocked, *works.made).u, build_up(project, site.construction).thickness
    assert before < -2 * u * thickness < after


def test_a_window_that_the_plan_lacks_is_named():
    project = built_of("solid-brick-wall", "sill")
    assert any("which the plan does not use" in each for each in thermogui.calculate(project)["warnings"])


def test_a_facades_parapet_is_taken_off_the_eaves_that_it_counts_as():
    own = {"along": [(0, 0), (10, 0)], "bridges": {"top": {"psi": 0.6, "full_width": True, "replaces": "parapet"}}}
    junctions = {"junctions": {"eaves": {"psi": 0.1}}}
    project = plan({"a": room(box(0, 0, 10, 5))}, facades={"south": own}, building=junctions)
    assert junction_lengths(project)["eaves"] == approx({"a": 30 - 10})
