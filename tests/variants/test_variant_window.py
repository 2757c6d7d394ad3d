import pytest

from tests import driving
from tests.building.boxes import box_house
from tests.variants.test_sizing import REST, WALL
from tests.variants.test_variants import HOUSE
from thermogui.analysis.building.totals import building_result
from thermogui.analysis.glazing.glazings import glazing_result
from thermogui.analysis.variants.comparison import comparison
from thermogui.analysis.variants.parts import changed_constructions
from thermogui.gui.widgets.sheet_view import SheetView
from thermogui.library.projects import loads
from thermogui.model import edit
from thermogui.presentation.glazing.window_names import with_true_names
from thermogui.presentation.variants.names import option_name
from thermogui.presentation.variants.tables import calculated_sheet


def pick_row(window, name):
    view = next(each for each in window.editor.findChildren(SheetView) if each.isVisible())
    row = [cells[0] for cells in view.table.sheet.rows].index(name)
    driving.click(view.viewport(), view.visualRect(view.table.index(row, 0)).center())
    return dict(zip((column.title for column in view.table.sheet.columns), view.table.sheet.rows[row], strict=True))


def test_the_old_house_gets_double_glazing_and_loses_it_again(window):
    driving.open_example(window, "old-house")
    original = window.document.project
    before = building_result(original).loss
    driving.go_to(window, "variants")
    driving.click(driving.button(window.editor, "Compare glazing"))
    promised = pick_row(window, "Double glazing")["Total"]
    driving.click(driving.button(window, "Make it the design"))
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
    assert pick_row(window, "Variant 3")["Saving"] == pytest.approx(270)
    for tab in ("Savings", "Temperatures", "All figures", "Working", "Side by side"):
        driving.show_tab(window, tab).grab()
    driving.click(driving.button(window, "View on the drawing"))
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


def test_savings_against_any_variant(window, tmp_path):
    driving.load(window, HOUSE)
    driving.go_to(window, "variants")
    driving.choose(driving.field(window, "reference"), "double")
    driving.save_and_reopen(window, tmp_path / "house.thermo")
    driving.go_to(window, "variants")
    driving.show_tab(window, "Savings")
    sheets = {view.table.sheet.title: view.table.sheet for view in window.editor.findChildren(SheetView)}
    design, best = sheets["Savings against double"].rows
    assert design[1] == pytest.approx(-270)
    # 3 m² from U 2.8 to 1.1, over 30 K and 2500 K·d, beside 4.5 W/K of wall.
    assert best[1:] == pytest.approx((153, 5.1 / 12.9, 306, 306 / 0.9 * 0.12, 306 / 0.9 * 0.24))


def test_a_reglazed_window_is_named_after_its_new_glass(window):
    window.document.reset(box_house(glazed=True), page=("variants",))
    driving.click(driving.button(window.editor, "Compare glazing"))
    options = changed_constructions(comparison(window.document.project))["pvc-double"]
    assert [option_name(each, options[0]) for each in options[:2]] == ["PVC, low-e double", "PVC, Single 4"]
    for variant, name in (("Single glazing", "PVC, Single 4"), ("Double glazing", "PVC, Double 4-16-4")):
        pick_row(window, variant)
        driving.click(driving.button(window, "Make it the design"))
        assert window.document.project.windows["pvc-double"].name == name
    driving.go_to(window, "glazings", "double-air")
    driving.type_into(window.editor.notation, "4-12-4-12-4")
    assert window.document.project.windows["pvc-double"].name == "PVC, Glazing 4-12-4-12-4"


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Kitchen", "Kitchen"),
        ("Bois, simple vitrage", "Bois, best"),
        ("Old single-glazed sash", "Old single-glazed sash, reglazed with best"),
    ],
)
def test_only_names_that_tell_of_the_glass_change(name, expected):
    before = loads(HOUSE).replace(windows={"w": {"name": name, "glazing": "double", "frame": {"u": 2, "width": 0.1}}})
    after = edit.put(before, ("windows", "w", "glazing"), "best")
    assert with_true_names(before, after).windows["w"].name == expected


def test_the_windows_net_loss_by_hand():
    # A level window gets the climate's own radiation. January to June are at 0 °C, and the rest need no heating.
    climate = {"outside_temperature": [0] * 6 + [20] * 6, "outside_humidity": [80] * 12, "latitude": 45}
    project = loads(HOUSE).replace(
        climate=climate | {"radiation": [40] * 12},
        glazings={"single": {"u": 5.8, "g": 0.85}, "double": {"u": 2.8, "g": 0.75}, "best": {"u": 1.1}},
    )
    year = calculated_sheet(comparison(edit.put(project, ("facades", "f", "tilt"), 0)))
    at = [column.title for column in year.columns].index("Windows, net")
    expected = [3 * (u * 20 * 181 * 0.024 - 0.7 * g * 6 * 40) for u, g in ((5.8, 0.85), (2.8, 0.75))]
    assert [row[at] for row in year.rows] == [*map(pytest.approx, expected), None]


def test_sizing_stays_with_its_layer_when_the_wall_is_flipped(window):
    driving.load(
        window,
        """format = 1
materials = { plaster.conductivity = 0.5, wool.conductivity = 0.04 }
assemblies.wall.layers = [{ material = "plaster", thickness = 0.015 }, { material = "wool", thickness = 0.1 }]
""",
    )
    driving.go_to(window, "assemblies", "wall")
    sizing = driving.show_tab(window, "Sizing")
    driving.click(driving.button(window.editor, "Flip"))
    assert (sizing.layer.currentIndex(), sizing.layer.currentText()) == (0, "wool")
