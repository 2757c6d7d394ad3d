"""A model's set points and the project's inside temperature."""

import pytest
from pytest import approx

from tests import driving
from tests.exchange.building_models.surveys import bungalow, pair
from thermogui.analysis.building.totals import building_result
from thermogui.exchange.building_models.merging import merged
from thermogui.model.glazing.glazings import Glazing
from thermogui.model.project import Project
from thermogui.presentation.results import calculate

PANES = Glazing.new(name="panes", panes=[{"thickness": 0.004}])


def temperatures(project):
    return project.conditions.inside, [room.temperature for room in project.rooms.values()]


def terraced(**fields):
    """It has neighbours on one side, above and below."""
    building = bungalow(**fields)
    for name in ("house 1", "house roof", "house floor"):
        building.change(name, beyond="neighbour")
    return building


def loss_by_hand(inside):
    """Three walls of 2.5 m, and 0.5/h of 200 m³, at −5 °C."""
    return (28 * 2.5 / 3.17 + 0.34 * 0.5 * 200) * (inside + 5)


def test_the_temperature_of_most_floor_area_becomes_the_projects():
    assert temperatures(bungalow(temperature=22).imported().project) == (22, [None])
    imported = pair(temperature=24).imported()
    assert temperatures(imported.project) == (20, [None, 24])
    assert [each.names for each in imported.remarks if "do not follow" in each.text] == [("b",)]
    # The room without a set point stays at 20 °C.
    assert temperatures(pair(temperature=24, floor_area=100).imported().project) == (24, [20, None])


def test_an_open_project_keeps_its_conditions():
    into = Project.new(conditions={"inside": 19})
    project, _ = merged(into, terraced(temperature=22).imported(into).project)
    assert temperatures(project) == (19, [22]) and building_result(project).loss == approx(loss_by_hand(22))


def test_panes_and_surfaces_in_no_room_keep_the_inside_temperature():
    glazed = bungalow(temperature=22)
    glazed.draft.add_construction(PANES)
    assert temperatures(glazed.imported().project) == (21, [22])
    assert temperatures(bungalow(temperature=22).change("house 0", space=None).imported().project) == (20, [22])


@pytest.mark.parametrize("plan", [True, False])
def test_neighbours_follow_the_toolbar_in_one_step(window, plan):
    project, said = terraced(temperature=22).imported(plan=plan).project, []
    assert bool(project.storeys) == plan and building_result(project).loss == approx(loss_by_hand(22))
    window.document.reset(project, page=("building",))
    window.document.said.connect(said.append)
    driving.type_into(window.conditions.inside, "18")
    assert building_result(window.document.project).loss == approx(loss_by_hand(18))
    assert said == ["Neighbours that were as warm as their rooms follow them: 3."]
    window.document.undo()
    assert window.document.project == project


def test_a_room_with_its_own_temperature_keeps_its_neighbours_and_says_so(window):
    project, said = terraced().imported(plan=False).project, []
    project = project.replace(rooms={"house": project.rooms["house"].replace(temperature=20)})
    window.document.reset(project, page=("building",))
    window.document.said.connect(said.append)
    driving.type_into(window.conditions.inside, "18")
    assert calculate(window.document.project)["building"]["loss"] == approx(loss_by_hand(20))
    assert said == ["Rooms that keep their own temperature: 1 of 1."]
