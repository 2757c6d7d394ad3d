import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

import thermogui
from tests import driving

FACADE = """format = 1
[assemblies]
wall = { u = 0.5 }
glass = { u = 2 }
[facades.f]
assembly = "wall"
width = 10
height = 3
parts.a = { kind = "window", construction = "glass", x = 1, y = 1, width = 1, height = 1 }
parts.b = { kind = "window", construction = "glass", x = 7, y = 0.5, width = 1, height = 1 }
"""


def drag(window, start, end):
    canvas = window.editor.canvas
    driving.drag(canvas.viewport(), canvas.pixel(*start), canvas.pixel(*end))


def click(window, *point, modifier=driving.NO_KEY):
    driving.click(window.editor.canvas.viewport(), window.editor.canvas.pixel(*point), modifier)


def boxes(window):
    facade = next(iter(window.document.project.facades.values()))
    return [(part.x, part.y, part.width, part.height) for part in facade.parts.values()]


def use_from_library(window, words):
    driving.press(window, "Ctrl+F")
    driving.type_into(window.browser.search, words)


def test_a_new_user_draws_a_gable_builds_its_wall_and_reopens_it(window, tmp_path):
    driving.click(driving.button(window, "A façade"))
    for name, text in (("width", "8"), ("rise", "300 cm")):
        driving.type_into(driving.field(window, name), text)
    driving.click(driving.button(window, "Window"))
    for x, y in ((1, 1), (6, 1), (2.5, 3), (4.5, 3)):
        drag(window, (x, y), (x + 1, y + 1))
    driving.click(driving.button(window, "Select"))
    driving.press(window, "Ctrl+A")
    use_from_library(window, "plain single pane")
    driving.click(driving.button(window, "Door"))
    drag(window, (3.5, 0), (4.5, 2))
    use_from_library(window, "solid oak door")

    window.commands["new-assembly"].trigger()
    driving.settle()
    for words, thickness in (("solid clay brick masonry 1800", "24 cm"), ("eps 0.035", "140")):
        use_from_library(window, words)
        driving.type_into(driving.field(window, "thickness"), thickness)
    driving.go_to(window, "facades", "facade")
    driving.choose(driving.field(window, "assembly"), "New wall")
    driving.save_and_reopen(window, tmp_path / "gable.thermo")

    # A gable of 8 × 3 + 8 × 3 / 2 = 36 m², less 4 m² of glass and a door of 2 m², at 25 K.
    by_hand = 25 * (30 / (0.17 + 0.24 / 0.81 + 0.14 / 0.035) + 4 / (0.17 + 0.004) + 2 / (0.17 + 0.045 / 0.18))
    assert thermogui.calculate(thermogui.load(tmp_path / "gable.thermo"))["building"]["loss"] == pytest.approx(by_hand)
    assert window.status.total.text().startswith(f"Total {by_hand:.0f} W")


def test_a_move_takes_only_where_the_part_fits(window):
    driving.load(window, FACADE)
    for blocked in ((7.3, 1.2), (9.9, 1.5)):
        drag(window, (1.5, 1.5), blocked)
        assert not window.document.modified
    drag(window, (1.5, 1.5), (4.5, 1.8))
    assert boxes(window)[0] == (4, 1.3, 1, 1)
    driving.press(window, "Ctrl+Z")
    assert not window.document.modified


def test_resize_nudge_align_repeat_paste_and_delete(window):
    driving.load(window, FACADE)
    click(window, 1.5, 1.5)
    drag(window, (2, 2), (2.5, 2.4))
    driving.press(window, "Left")
    assert boxes(window)[0] == (0.9, 1, 1.5, 1.4)
    driving.click(driving.button(window, "Repeat in a row"))
    assert boxes(window)[2] == (3.4, 1, 1.5, 1.4)
    click(window, 7.5, 1, modifier=Qt.KeyboardModifier.ShiftModifier)
    driving.click(driving.button(window, "Align sills"))
    assert [box[1] for box in boxes(window)] == [1, 0.5, 0.5]
    driving.press(window, "Del")
    click(window, 1.5, 1.5)
    driving.press(window, "Ctrl+C")
    driving.press(window, "Ctrl+V")
    assert boxes(window) == [(0.9, 1, 1.5, 1.4), (2.9, 1, 1.5, 1.4)]


def test_a_free_outline_a_zone_and_a_linear_bridge(window):
    driving.load(window, FACADE)
    driving.click(driving.button(window, "Outline"))
    for corner in ((0, 0), (10, 0), (10, 2), (0, 3), (0, 0)):
        click(window, *corner)
    driving.click(driving.button(window, "Add a linear bridge"))
    driving.type_into(driving.field(window, "psi"), "0,2")
    assert window.status.total.text().endswith("17.5 W/K")  # 23 × 0.5 + 2 × 2 + 10 × 0.2
    driving.click(driving.button(window, "Zone"))
    drag(window, (6, 0), (9, 1))
    zone = thermogui.calculate(window.document.project)["facades"]["f"]["parts"]["wall"]
    assert zone["area"] == pytest.approx(3 - 0.5)


def test_selection_links_the_drawing_the_table_and_the_folded_network(window):
    driving.load(window, FACADE)
    click(window, 7.5, 1)
    table = driving.show_tab(window, "Losses").widgets[0]
    assert [index.data() for index in table.selectionModel().selectedRows()] == ["b"]
    network = driving.show_tab(window, "Network").widgets[0]
    assert '2 windows like "a"' in [getattr(mark, "text", "") for mark in network.sketch.marks]
    branch = network.sketch.regions[1]
    driving.click(network, QPoint(200, round(branch.y + 5)))
    assert list(window.editor.parts.selected) == ["a", "b"]


def test_a_construction_dropped_on_a_part_fills_that_part(window):
    driving.load(window, FACADE)
    driving.type_into(window.browser.search, "plain single pane", enter=False)
    canvas, data = window.editor.canvas, window.browser.list.mimeData([window.browser.list.currentItem()])
    details = (QPointF(canvas.pixel(7.5, 1)), Qt.DropAction.CopyAction, data, driving.LEFT, driving.NO_KEY)
    for event in (QDragEnterEvent(*details), QDropEvent(*details)):
        QApplication.sendEvent(canvas.viewport(), event)
    parts = window.document.project.facades["f"].parts
    assert [part.construction for part in parts.values()] == ["glass", "plain-single-pane"]


def test_the_losses_show_the_old_figures_again_after_a_drag_is_cancelled(window):
    def on_screen():
        driving.settle()
        return window.screen().grabWindow(window.winId()).toImage().copy(area)

    driving.load(window, FACADE)
    click(window, 1.5, 1.5)
    canvas, table = window.editor.canvas, window.editor.tabs.currentWidget().widgets[0]
    area = table.rect().translated(table.mapTo(window, QPoint()))
    before = on_screen()
    QTest.mousePress(canvas.viewport(), driving.LEFT, driving.NO_KEY, canvas.pixel(2, 1.5))
    QTest.mouseMove(canvas.viewport(), canvas.pixel(2.3, 1.5))
    assert on_screen() != before
    driving.press(window, "Esc")
    assert on_screen() == before
