from math import log

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QAction, QDragEnterEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

import thermogui
from tests import driving

WALL = """format = 1
[materials]
wool = { conductivity = 0.04 }
brick = { conductivity = 0.8 }
[assemblies.wall]
layers = [{ material = "wool", thickness = 0.1 }, { material = "brick", thickness = 0.2 }]
"""


@pytest.fixture
def editor(window):
    driving.load(window, WALL)
    return window.editor


def layers(window):
    return [(layer.material, layer.depth) for layer in window.document.project.assemblies["wall"].layers]


def u_value(window):
    return thermogui.calculate(window.document.project)["assemblies"]["wall"]["u"]


def cell(editor, row, column=1):
    return editor.table.visualRect(editor.table.model().index(row, column)).center()


def test_a_typed_thickness_is_shown_saved_and_undone(window, editor, tmp_path):
    driving.click(editor.table.viewport(), cell(editor, 1, 2))
    QTest.keyClick(editor.table, "2")
    driving.type_into(window.focusWidget(), "20 cm")
    assert str(editor.card.answer.figures[0].value).startswith("0.185 ")  # 1 / (0.13 + 5 + 0.25 + 0.04)
    driving.press(window, "Ctrl+Z")
    assert layers(window)[0] == ("wool", 0.1)
    driving.press(window, "Ctrl+Y")
    driving.save_and_reopen(window, tmp_path / "wall.thermo")
    assert u_value(window) == pytest.approx(1 / 5.42)


def test_dragging_an_edge_is_one_undo_step(window, editor):
    grip = editor.section.sketch.grips[0]
    start = QPoint(round(grip.x), round(grip.top + 20))
    driving.drag(editor.section, start, start + QPoint(20, 0))
    assert layers(window)[0][1] == pytest.approx(0.1 + 20 * grip.metres_per_pixel, abs=0.001)
    driving.press(window, "Ctrl+Z")
    assert not window.document.modified


def test_rows_are_dragged_duplicated_flipped_and_deleted(window, editor):
    driving.drag(editor.table.viewport(), cell(editor, 1), cell(editor, 2))
    assert layers(window) == [("brick", 0.2), ("wool", 0.1)]
    driving.press(window, "Ctrl+D")
    driving.click(driving.button(window, "Flip"))
    assert layers(window) == [("wool", 0.1), ("wool", 0.1), ("brick", 0.2)]
    driving.click(editor.table.viewport(), cell(editor, 3))
    driving.press(window, "Del")
    assert u_value(window) == pytest.approx(1 / 5.17)


def test_a_material_dropped_from_the_library_lands_at_that_joint(window, editor):
    driving.type_into(window.browser.search, "chene", enter=False)
    data = window.browser.list.mimeData([window.browser.list.currentItem()])
    point = cell(editor, 1) + QPoint(0, 8)
    details = (Qt.DropAction.CopyAction, data, driving.LEFT, driving.NO_KEY)
    QApplication.sendEvent(editor.table.viewport(), QDragEnterEvent(QPointF(point), *details))
    QApplication.sendEvent(editor.table.viewport(), QDropEvent(QPointF(point), *details))
    assert [material for material, _ in layers(window)] == ["wool", "oak", "brick"]


def test_studs_and_films_from_the_inspector(window, editor):
    driving.choose(driving.field(window, "films.inside").choice, "None")
    driving.choose(driving.field(window, "films.outside").choice, "Your own")
    assert u_value(window) == pytest.approx(1 / (2.75 + 0.1))
    driving.click(editor.table.viewport(), cell(editor, 1))
    driving.click(driving.field(window, "bridge"), QPoint(8, 8))
    driving.type_into(driving.field(window, "bridge.fraction"), "10")
    upper = 1 / (0.9 / 2.85 + 0.1 / (0.1 / 0.13 + 0.35))
    lower = 0.1 / (0.9 * 0.04 + 0.1 * 0.13) + 0.35
    assert u_value(window) == pytest.approx(2 / (upper + lower))


def test_a_bad_entry_is_marked_and_the_good_value_stays(window, editor):
    driving.click(editor.table.viewport(), cell(editor, 1))
    driving.type_into(field := driving.field(window, "thickness"), "5 kg")
    assert "kg" in field.problem
    assert not window.document.modified
    driving.press(window, "Esc")
    assert field.text() == "100 mm"


def test_the_diagram_reads_out_selects_and_saves(window, editor, tmp_path):
    view = editor.temperatures.widgets[0]
    wool = view.sketch.regions[0]
    # Halfway through the wool: 20 − 25 × (0.13 + 1.25) / 2.92.
    assert view.sketch.readout(wool.x + wool.width / 2, 50).startswith("8.2 °C")
    driving.click(view, QPoint(round(wool.x + 10), round(wool.y + 10)))
    assert [index.row() for index in editor.table.selectionModel().selectedRows()] == [1]
    for name, mark in (("a.svg", b"18.9</text>"), ("a.png", b"PNG")):
        driving.answer_file(tmp_path / name)
        view.actions()[0].trigger()
        assert mark in (tmp_path / name).read_bytes()


def test_a_changed_figure_is_no_longer_credited_to_the_library(window, editor):
    driving.type_into(window.browser.search, "oak")
    driving.type_into(driving.field(window, "conductivity"), "0,2")
    assert window.document.project.materials["oak"].source.startswith("Changed by the user")


def test_a_button_works_from_the_keyboard(window, editor):
    driving.button(window, "Flip").setFocus()
    driving.press(window, "Space")
    assert layers(window) == [("brick", 0.2), ("wool", 0.1)]


def test_a_taper_is_typed_dragged_undone_and_saved(window, editor, tmp_path):
    driving.click(editor.table.viewport(), cell(editor, 1))
    driving.type_into(driving.field(window, "tapers_to"), "200")
    assert u_value(window) == pytest.approx(log(1 + 2.5 / 2.92) / 2.5)
    assert editor.table.model().index(1, 2).data() == "100–200"
    driving.type_into(driving.field(window, "fall_length"), "1 m")
    assert "slope of 10" in editor.card.answer.remark.text
    grip = [grip for grip in editor.section.sketch.grips if grip.place[-1] == "tapers_to"][-1]
    start = QPoint(round(grip.x), round((grip.top + grip.bottom) / 2))
    driving.drag(editor.section, start, start - QPoint(20, 0))
    wool = window.document.project.assemblies["wall"].layers[0]
    assert (wool.thickness, wool.tapers_to) == pytest.approx((0.1, 0.2 - 20 * grip.metres_per_pixel), abs=0.001)
    driving.press(window, "Ctrl+Z")
    driving.save_and_reopen(window, tmp_path / "wall.thermo")
    assert u_value(window) == pytest.approx(log(1 + 2.5 / 2.92) / 2.5)


def test_a_second_bridge_starts_as_a_void_and_goes_with_the_first(window, editor, tmp_path):
    def wool():
        return window.document.project.assemblies["wall"].layers[0]

    driving.click(editor.table.viewport(), cell(editor, 1))
    driving.click(driving.field(window, "bridge"), QPoint(8, 8))
    driving.click(driving.field(window, "second_bridge"), QPoint(8, 8))
    assert wool().second_bridge.air
    driving.type_into(share := driving.field(window, "second_bridge.fraction"), "95")
    assert "100 %" in share.problem
    driving.type_into(share, "5")
    driving.choose(driving.field(window, "second_bridge.material"), "brick")
    assert (wool().second_bridge.material, wool().second_bridge.fraction) == ("brick", 0.05)
    driving.choose(driving.field(window, "second_bridge.material"), "Air")
    driving.click(driving.field(window, "bridge"), QPoint(8, 8))
    assert not wool().bridges
    driving.press(window, "Ctrl+Z")
    driving.save_and_reopen(window, tmp_path / "wall.thermo")
    assert [bridge.air for bridge in wool().bridges] == [False, True]


def test_every_field_along_a_fall_gets_refined(window, qtbot):
    studs = 'tapers_to = 0.2, bridge = { material = "brick", fraction = 0.1 } }'
    driving.load(window, WALL.replace("thickness = 0.1 }", f"thickness = 0.1, {studs}") + "numerical = true")
    driving.show_tab(window, "2D")
    driving.refined(window, qtbot)
    assert str(window.editor.card.answer.figures[0].value).startswith(f"{u_value(window):.3f} ")


def test_a_declared_r_takes_studs(window):
    driving.load(window, 'format = 2\n[assemblies.wall]\nlayers = [{ resistance = "R-13" }]')
    driving.click(window.editor.table.viewport(), cell(window.editor, 1))
    driving.click(driving.field(window, "bridge"), QPoint(8, 8))
    driving.type_into(driving.field(window, "thickness"), "3.5 in")
    batt, stud = 13 * 0.1761102, 0.0889 / 0.13
    upper, lower = 1 / (0.925 / (batt + 0.17) + 0.075 / (stud + 0.17)), 0.17 + 1 / (0.925 / batt + 0.075 / stud)
    assert u_value(window) == pytest.approx(2 / (upper + lower))


def test_one_emissivity_of_an_air_layer_is_typed(window):
    driving.load(
        window, "format = 2\nassemblies.wall.layers = [{ resistance = 1 }, { air = 0.025 }, { resistance = 1 }]"
    )
    window.document.show(("assemblies", "wall"), [("assemblies", "wall", "layers", 1)])
    QApplication.processEvents()
    driving.type_into(driving.field(window, "emissivities.0"), "0.2")
    assert window.document.project.assemblies["wall"].layers[1].emissivities == (0.2, 0.9)


def test_a_bare_number_for_a_film_is_in_the_unit_that_its_field_shows(window):
    driving.load(window, 'format = 2\n[assemblies.wall]\nlayers = [{ resistance = 1 }]\nfilms.inside = "0.13 m²K/W"')
    window.findChild(QAction, "units-ip").trigger()
    field = driving.field(window, "films.inside").value
    driving.type_into(field, "0.68")
    assert window.document.project.assemblies["wall"].films.inside.resistance == pytest.approx(0.68 * 0.1761102)
    driving.type_into(field, "8 W/m2K")
    driving.type_into(field, "2")
    assert window.document.project.assemblies["wall"].films.inside.h == pytest.approx(2 / 0.1761102)
