"""A cure does what typing its value into the field does."""

from tests.plans.plans import box, plan, room
from thermogui.analysis.building.totals import building_result
from thermogui.analysis.notices import Cure
from thermogui.analysis.results import all_warnings
from thermogui.analysis.slips import slips
from thermogui.editing.climate import set_climate_field, starting_climate, with_climate, with_month
from thermogui.editing.cures import cured
from thermogui.editing.plans.consistency import set_plan_field
from thermogui.gui.widgets.cures import button_face
from thermogui.model.project import Project


def test_a_room_made_unheated_gets_its_ceiling():
    stacked = {"a": room(box(0, 0, 4, 5)), "b": room(box(0, 0, 4, 5), "upper", temperature=5)}
    project, place = plan(stacked, {"ground": {}, "upper": {}}), ("rooms", "b", "heated")
    assert cured(project, Cure(place, False)) == set_plan_field(project, place, False)


def test_a_mistyped_design_temperature_stays_a_typed_one():
    place = ("climate", "design_temperature")
    project = set_climate_field(with_climate(Project.new(), starting_climate()), place, 68)
    cure = next(notice.cure for notice in slips(project) if notice.place == place)
    assert cured(project, cure) == set_climate_field(project, place, cure.value)


def test_an_estimated_design_temperature_follows_a_cured_month():
    project = with_month(with_climate(Project.new(), starting_climate()), "outside_temperature", 0, 50)
    mended = cured(project, Cure(("climate", "outside_temperature", 0), 0))
    assert mended == with_month(project, "outside_temperature", 0, 0)


def test_a_room_heated_as_its_type_keeps_its_temperature():
    project = plan({"a": room(box(0, 0, 4, 5), heated=True, temperature=22)})
    assert set_plan_field(project, ("rooms", "a", "heated"), None).rooms["a"].temperature == 22


def test_a_cure_is_said_to_apply_only_if_it_changes_figures():
    project = Project.new(
        assemblies={"wall": {"layers": [{"resistance": 2}], "stated_u": 2}},
        rooms={
            "living": {"volume": 50, "surfaces": {"s": {"construction": "wall", "area": 9, "beyond_room": "shed"}}},
            "shed": {"volume": 50, "heated": False, "temperature": 12},
        },
        open_points={"hole": {"kind": "omitted", "name": "Bay", "area": 3}},
    )
    cures = [cure for each in all_warnings(project) for cure in (each.cure, each.other_cure) if cure]
    assert {button_face(cure)[0] for cure in cures} == {"Apply", "Accept as it is", "Clear the unused value"}
    for cure in cures:
        is_same = building_result(cured(project, cure)).loss == building_result(project).loss
        assert is_same == (button_face(cure)[0] != "Apply"), cure
