"""What was said of a deleted entry never passes to the next that gets its key."""

import pytest

from tests import driving
from thermogui import dumps
from thermogui.model import edit
from thermogui.model.project import Project


def replaced(window, project, place, entry):
    driving.load(window, dumps(project))
    window.document.apply("Delete", edit.remove(window.document.project, place))
    window.document.apply("Add", edit.put(window.document.project, place, entry))
    return window.document.project


def test_a_new_glazing_takes_neither_the_price_nor_the_part_of_a_deleted_one(window):
    study = {"against": "own", "costs": {"own": 400, "other": 300, "glazing-triple": 250}}
    project = Project.new(glazings={"own": {"u": 0.6}, "other": {"u": 1}}, glazing_study=study)
    after = replaced(window, project, ("glazings", "own"), {"u": 2.8}).glazing_study
    assert (after.against, after.costs) == ("", {"other": 300, "glazing-triple": 250})


@pytest.mark.parametrize("key", ["wall", "insulated"])
def test_a_new_build_up_takes_no_part_in_an_earlier_retrofit(window, key):
    walls = {name: {"u": 1} for name in ("wall", "insulated", "roof", "thick-roof")}
    project = Project.new(assemblies=walls, retrofit={"origins": {"insulated": "wall", "thick-roof": "roof"}})
    after = replaced(window, project, ("assemblies", key), {"u": 2})
    assert after.as_drawn["insulated"] is after.assemblies["insulated"]
    assert after.retrofit.origins == {"thick-roof": "roof"}
