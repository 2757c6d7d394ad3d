from math import log, pi

import pytest
from pytest import approx

from tests import driving
from thermogui.analysis.calculators.saved import calculation_result
from thermogui.presentation.blocks import Chart, Diagram
from thermogui.presentation.calculators.kinds import KINDS
from thermogui.presentation.calculators.pages import calculation_section
from thermogui.presentation.tables import Facts, Working

PIPE = """format = 1
materials.wool.conductivity = 0.04
[calculations.p]
kind = "pipe"
inner_diameter = 0.02
layers = [{ material = "wool", thickness = 0.03 }]
films = "none"
inside = 60
outside = 10
"""


def saved(window):
    return window.document.project.calculations[window.document.current[1]]


def add(window, title):
    driving.go_to(window, "calculations")
    driving.click(driving.button(window.editor, title))


@pytest.mark.parametrize("kind", KINDS)
def test_each_calculator_is_added_shown_and_reported(window, kind):
    add(window, KINDS[kind].title)
    assert kind.startswith(saved(window).kind)
    assert isinstance(window.editor.results.blocks[-1], Facts)
    window.grab()
    assert {Diagram, Facts, Chart, Working} <= set(map(type, calculation_section(window.document.project)))
    driving.press(window, "Ctrl+Z")
    assert not window.document.project.calculations


def test_solve_keep_save_and_reopen(window, tmp_path):
    driving.load(window, PIPE)
    driving.choose(driving.field(window, "solve.input"), "1. wool")
    driving.type_into(driving.field(window, "solve.value"), f"{2 * pi * 0.04 * 50 / log(6):.7f} W")
    assert driving.field(window, "layers.0.thickness").text() == "50 mm"
    before = window.document.project
    driving.save_and_reopen(window, tmp_path / "pipe.thermo")
    assert window.document.project == before
    driving.click(driving.button(window, "Keep"))
    assert (saved(window).solve, saved(window).layers[0].thickness) == (None, approx(0.05))


def test_power_displaces_the_inside_temperature(window):
    driving.load(window, PIPE)
    driving.type_into(driving.field(window, "power"), "0,01 kW")
    assert driving.field(window, "inside").text() == ""
    inside = calculation_result(window.document.project, "p").as_json()["inside"]
    assert inside == approx(10 + 10 * log(4) / (2 * pi * 0.04))


def test_the_goal_follows_its_layer(window):
    driving.load(window, PIPE)
    driving.choose(driving.field(window, "solve.input"), "1. wool")
    driving.click(driving.button(window, "Add layer"))
    driving.click(driving.button(driving.field(window, "layers.1"), "Move inwards"))
    assert (saved(window).layers[1].material, saved(window).solve.input) == ("wool", "layers.1.thickness")
    driving.click(driving.button(driving.field(window, "layers.1"), "Remove layer"))
    assert saved(window).solve is None


def test_a_source_keeps_its_size_when_its_shape_changes(window):
    driving.open_example(window, "source")
    driving.choose(driving.field(window, "shape"), "Slab")
    assert saved(window).thickness == 0.001
    assert "Strip width" in window.editor.results.blocks[0].text


def test_thickness_for_a_target(window):
    wall = 'assemblies.w = { films = "none", layers = [{ material = "wool", thickness = 0.1 }] }'
    driving.load(window, f"format = 1\nmaterials.wool.conductivity = 0.04\n{wall}")
    add(window, "Thickness for a target")
    driving.type_into(driving.field(window, "target_u"), "0.1")
    assert dict(window.editor.results.blocks[0].items)["Thickness needed"].value == approx(0.4)


def results(window):
    return calculation_result(window.document.project, window.document.current[1]).as_json()


def bar(window, index):
    return driving.field(window, f"bars.{index}")


def test_bars_are_added_laid_side_by_side_and_removed(window, tmp_path):
    driving.open_example(window, "bars")
    copper, brass = (length / (k * pi * 0.01**2) for length, k in ((0.3, 380), (0.2, 120)))
    driving.click(driving.button(window, "Add bar"))
    driving.field(bar(window, 2), "beside").setFocus()
    driving.press(window, "Space")
    assert results(window)["heat"] == approx(100 / (copper + brass / 2))
    driving.type_into(driving.field(bar(window, 2), "area"), f"{200 * pi} mm²")
    assert results(window)["heat"] == approx(100 / (copper + brass / 3))
    driving.choose(driving.field(window, "solve.input"), "Bar 3: Length")
    assert not driving.field(bar(window, 2), "length").isEnabled()
    before = window.document.project
    driving.click(driving.button(bar(window, 1), "Remove bar"))
    assert (saved(window).stages, saved(window).solve.input) == ([[0], [1]], "bars.1.length")
    driving.press(window, "Ctrl+Z")
    driving.save_and_reopen(window, tmp_path / "bars.thermo")
    assert window.document.project == before


def test_a_rod_becomes_a_tube_and_is_cooled_within(window):
    driving.open_example(window, "source")
    driving.choose(driving.field(window, "shape"), "Hollow cylinder")
    made = 2.2e-7 * 10**2 / (pi * (0.001**2 - 0.0005**2) / 4)
    assert results(window)["loss_per_metre"] == approx(made)
    driving.type_into(driving.field(window, "inner_surface"), "20")
    driving.type_into(driving.field(window, "outer_flux"), "0")
    assert results(window)["inner_loss_per_metre"] == approx(made)


def test_a_cable_loses_its_contact_with_its_sheath(window):
    driving.open_example(window, "source-cable")
    driving.type_into(driving.field(window, "contact"), "0.01")
    assert "sheath_inside" in results(window)
    driving.click(driving.button(window, "Remove layer"))
    assert (saved(window).layers, saved(window).contact) == ((), None)


def test_a_face_of_a_box_is_taken_away(window):
    driving.open_example(window, "box")
    whole = results(window)["loss_outer"]
    driving.choose(driving.field(window, "faces.bottom"), "No wall")
    assert results(window)["loss_outer"] == approx(whole * (36 - 6) / 36)


def test_an_air_flow_displaces_the_temperature_of_a_cabinet(window):
    driving.open_example(window, "cabinet")
    driving.type_into(driving.field(window, "air_flow"), "0")
    assert results(window)["inside"] == approx(25 + 900 / (5.5 * (1.2 * 1.8 + 2 * 0.5 * 1.8 + 1.2 * 0.5)))


def test_one_item_of_a_pair_is_changed_and_the_other_stays(window):
    driving.load(
        window,
        'format = 2\n[calculations.touch]\nkind = "contact"\nmaterials = ["a", "b"]\ntemperatures = [33, 10]\n'
        + "".join(f"[materials.{key}]\nconductivity = 1\ndensity = 1000\nspecific_heat = 1000\n" for key in "ab"),
    )
    driving.type_into(driving.field(window, "temperatures.1"), "15")
    driving.choose(driving.field(window, "materials.0"), "b")
    touch = window.document.project.calculations["touch"]
    assert (touch.temperatures, touch.materials) == ((33, 15), ("b", "b"))
