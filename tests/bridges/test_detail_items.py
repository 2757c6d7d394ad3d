import gc
import weakref

import pytest
from PySide6.QtCore import QPoint

from tests import driving
from tests.clipping import clipped
from tests.item_menus import run_on
from thermogui.analysis.bridges import details
from thermogui.analysis.conduction import solutions
from thermogui.gui.shell.catalogue import GROUPS
from thermogui.library import catalogue
from thermogui.library.entries import MaterialEntry
from thermogui.library.projects import loads
from thermogui.presentation.drawing.sketch import Label, Sketch

WALL = """format = 1
materials.brick.conductivity = 0.8
[details.d]
blocks = [{ material = "brick", from = [0, 0], to = [0.2, 1] }]
environments = [
  { key = "inside", from = [-0.3, 0], to = [0, 1] },
  { key = "outside", from = [0.2, 0], to = [0.5, 1] },
]
probes.P1 = [0.1, 0.8]
flanks = [{ u = 2, inner = 1, outer = 1 }]
"""


def open_wall(window):
    driving.load(window, WALL)
    driving.go_to(window, "details", "d")


def detail(window):
    return window.document.project.details["d"]


@pytest.mark.parametrize(
    ("table", "point"), [("blocks", (0.1, 0.3)), ("environments", (-0.1, 0.5)), ("probes", (0.1, 0.8))]
)
def test_each_item_of_the_drawing_is_cut_pasted_and_duplicated(window, table, point):
    open_wall(window)
    canvas, count = window.editor.canvas, len(getattr(detail(window), table))
    assert not window.editor.can("cut")
    run_on(canvas.viewport(), canvas.pixel(*point), "Cut")
    assert len(getattr(detail(window), table)) == count - 1
    canvas.setFocus()
    driving.press(window, "Ctrl+V")
    driving.press(window, "Ctrl+D")
    assert len(getattr(detail(window), table)) == count + 1


def test_a_flank_has_a_menu(window, qtbot):
    open_wall(window)
    box = driving.button(window, "Element 1").parent().parent()
    run_on(box, QPoint(5, 5), "Duplicate")
    driving.refined(window, qtbot)
    assert window.editor.card.answer.figures[0].value.value == pytest.approx(1 / (0.13 + 0.25 + 0.04) - 4)
    run_on(box, QPoint(5, 5), "Delete")
    assert len(detail(window).flanks) == 1


def test_the_table_deletes_the_row_that_is_shown(window):
    open_wall(window)
    view = driving.show_tab(window, "Blocks")
    driving.click(view.horizontalHeader().viewport(), QPoint(15, 8))
    row = next(row for row in range(4) if view.table.cell(row, 1) == "Outside")
    run_on(view.viewport(), view.visualRect(view.model().index(row, 0)).center(), "Delete")
    assert [each.key for each in detail(window).environments] == ["inside"]


def test_many_details_are_analysed_once(monkeypatch):
    project = loads(WALL)
    project = project.replace(details={f"d{index}": project.details["d"] for index in range(129)})
    first = [details.detail_result(project, key).excess() for key in project.details]
    monkeypatch.setattr(details, "_environment", None)
    assert [details.detail_result(project, key).excess() for key in project.details] == first


def test_a_cached_result_holds_no_field(monkeypatch):
    monkeypatch.setattr(solutions, "_refined", solutions._Cache(1, 10**9))
    solution = weakref.ref(details.detail_result(loads(WALL.replace("0.8\n", "0.81\n")), "d").field.solution)
    details.detail_result(loads(WALL.replace("0.8\n", "0.82\n")), "d")
    gc.collect()
    assert solution() is None


@pytest.mark.parametrize("table", ["details", "calculations", "windows", "glazings"])
def test_each_kind_is_pictured_without_words_or_a_field(window, qtbot, monkeypatch, table):
    monkeypatch.setattr(solutions, "refinement", None)
    driving.load(window, "format = 1")
    driving.go_to(window, table)
    tiles = window.editor.tiles
    qtbot.waitUntil(lambda: all(tile.sketch for tile in tiles), timeout=60_000)
    assert all(tile.sketch.marks or tile.kind.title.startswith(("Empty", "Thickness")) for tile in tiles)
    GROUPS[table].thumbnail(*tiles[0].kind.add(window.document.project), small := Sketch(56, 40))
    assert small.marks and not any(isinstance(mark, Label) for mark in small.marks)
    assert clipped(window.editor) == []


def test_a_membrane_dropped_on_a_block_is_refused_with_the_reason(window):
    window.commands["new-detail"].trigger()
    window.editor.boxes.add_standard("block")
    membrane = next(each for each in catalogue.entries(MaterialEntry).values() if not each.record.conductivity)
    window.editor.canvas.dropped.emit(membrane)
    assert "is a membrane" in window.status.message.text()
