import pytest

from tests import driving
from tests.variants.test_sizing import REST, WALL
from tests.variants.test_variants import HOUSE
from thermogui.analysis.building import building_result
from thermogui.analysis.glazings import glazing_result
from thermogui.gui.sheet_view import SheetView


def pick_row(window, name):
    view = next(each for each in window.editor.findChildren(SheetView) if each.isVisible())
    row = [cells[0] for cells in view.table.sheet.rows].index(name)
    driving.click(view.viewport(), view.visualRect(view.table.index(row, 0)).center())
    return view.table.sheet.rows[row]


def test_the_old_house_gets_double_glazing_and_loses_it_again(window):
    driving.open_example(window, "old-house")
    original = window.document.project
    before = building_result(original).loss
    driving.go_to(window, "variants")
    driving.click(driving.button(window.editor, "Compare glazing"))
    promised = pick_row(window, "Double glazing")[1]
    driving.click(driving.button(window.editor, "Make it the design"))
    project = window.document.project
    assert glazing_result(project, "double-air").transmission.u == pytest.approx(2.75, abs=0.1)
    assert building_result(project).loss == pytest.approx(promised)
    assert promised < before
    driving.press(window, "Ctrl+Z")
    assert building_result(window.document.project).loss == before
    driving.press(window, "Ctrl+Z")
    assert window.document.project == original


def test_a_new_variant_with_its_fuel_is_saved(window, tmp_path):
    driving.load(window, HOUSE)
    driving.go_to(window, "variants")
    driving.click(driving.button(window.editor, "New variant"))
    driving.choose(driving.field(window, "swaps.single"), "double")
    driving.type_into(driving.field(window, "cost"), "720")
    driving.choose(driving.field(window, "fuel"), "Heating oil (DE)")
    assert pick_row(window, "Variant 3")[2] == pytest.approx(270)
    for tab in ("By part", "Temperatures", "Working"):
        driving.show_tab(window, tab).grab()
    driving.click(driving.button(window.editor, "View on the drawing"))
    assert window.document.shown.facades["f"].parts["w"].construction == "double"
    driving.save_and_reopen(window, tmp_path / "house.thermo")
    project = window.document.project
    assert (project.variants["variant"].cost, project.heating.co2) == (720, 0.31)


def test_a_thickness_is_found_and_applied(window):
    driving.load(window, WALL)
    driving.go_to(window, "assemblies", "wall")
    panel = driving.show_tab(window, "Sizing")
    driving.type_into(panel.value, "5")
    assert "already" in panel.answer.text()
    assert not panel.apply.isEnabled()
    driving.type_into(panel.value, "0,15")
    assert panel.apply.text() == "Apply 221.6 mm", panel.answer.text()
    assert panel.apply.isEnabled()
    driving.click(panel.apply)
    thickness = window.document.project.assemblies["wall"].layers[1].thickness
    assert thickness == pytest.approx(0.035 * (1 / 0.15 - REST), abs=1e-4)
    driving.press(window, "Ctrl+Z")
    assert window.document.project.assemblies["wall"].layers[1].thickness == 0.01
