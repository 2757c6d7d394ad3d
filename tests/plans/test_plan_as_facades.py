"""What the façade's editor and the plan's both do, they do alike."""

import pytest

from tests import driving
from tests.facades.houses import mixed_house
from tests.plans.drawing_plans import Hand
from thermogui.analysis.constructions import glazing_of
from thermogui.editing.plans import openings
from thermogui.library import built_in
from thermogui.library.copying import bring_construction
from thermogui.model import edit


def light_and_upright_type():
    project, upright = bring_construction(mixed_house(), "pvc-triple")
    roof = project.facades["south-roof"]
    site = openings.Site("south-roof", roof.face.frame.in_space(3, 1.5)[:2], None)
    project, light = openings.with_part_at(project, [site], lambda at, key: openings.new_part(at, key, "window"))
    return project, light, upright


@pytest.mark.parametrize("page", [("storeys", "upper"), ("facades", "south-roof")])
@pytest.mark.parametrize("from_library", [False, True])
def test_a_roof_lights_new_type_is_calculated_for_the_roofs_tilt(window, page, from_library):
    project, light, upright = light_and_upright_type()
    window.document.reset(project, page=page)
    window.document.select([light])
    driving.settle()
    if from_library:
        window.editor.receive(built_in.constructions()["pvc-triple"])
    else:
        driving.choose(driving.field(window, "construction"), project.windows[upright].name)
    project = window.document.project
    glazing = glazing_of(project, edit.get(project, light).construction)
    assert (len(glazing.panes), glazing.tilt) == (3, round(project.facades["south-roof"].tilt))


@pytest.mark.parametrize("command", ["draw-plan", "new-facade"])
def test_an_outline_that_is_refused_stays_to_be_mended(window, command):
    window.commands[command].trigger()
    driving.settle()
    hand = Hand(window)
    hand.button("Polygon" if command == "draw-plan" else "Outline")
    before = hand.project
    for corner in ((1, 0.5), (5, 0.5), (1, 2.5), (4, 2), (1, 0.5)):
        hand.click(*corner)
    assert hand.project == before and len(hand.canvas.draft.corners) == 4


def test_a_roof_that_only_the_variant_has_does_not_open(window):
    project = edit.put(mixed_house(), ("variants", "flat"), {"set": {"storeys.upper.pitch": 0}})
    window.document.reset(project, page=("building",))
    window.document.view_variant("flat")
    (roof,) = (("facades", key) for key in window.document.shown.facades if key not in project.facades)
    table, solid = driving.show_tab(window, "All surfaces").view, window.editor._house.canvas
    for view in (table, solid):
        view.setFocus()
        window.document.select([next(each for each in table.table.sheet.places if each[:2] == roof)])
        driving.press(window, "Return")
        assert window.document.current == ("building",)
