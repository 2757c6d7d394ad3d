"""What becomes of a slab when a basement goes under it."""

import thermogui
from tests.report.reading import example
from thermogui.editing.plans.storeys import with_basement
from thermogui.model import edit


def test_underfloor_heating_that_ends_up_in_the_cellar_is_pointed_out():
    project = example("l-shaped-bungalow")
    project = edit.put(project, ("floors", next(iter(project.floors)), "underfloor_heating"), 30)
    before, after = (" ".join(thermogui.calculate(each)["warnings"]) for each in (project, with_basement(project)[0]))
    assert "underfloor heating is not counted" in after and "underfloor" not in before


def test_a_u_that_has_the_soil_in_it_does_not_become_the_cellars_ceiling():
    project = example("l-shaped-bungalow")
    (key, slab), storey = next(iter(project.floors.items())), next(iter(project.storeys))
    assert with_basement(project)[0].storeys[storey].floor == slab.assembly
    project = edit.put(project, ("assemblies", "certified"), {"u": 0.5, "heat_flow": "down"})
    project = edit.change(project, ("floors", key), assembly="certified", soil_in_u=True)
    deeper, _ = with_basement(project)
    assert deeper.storeys[storey].floor not in (None, "certified")
    assert thermogui.calculate(deeper)["building"]["loss"] > 0
