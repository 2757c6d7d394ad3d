import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests import driving
from tests.clipping import clipped
from thermogui.gui.design.controls import fill_with
from thermogui.gui.widgets.block_view import BlockView
from thermogui.gui.widgets.editor import Editor
from thermogui.gui.widgets.sheet_parts import PinnedTotal
from thermogui.gui.widgets.sheet_view import SheetView
from thermogui.presentation.tables import Column, Facts, Sheet
from thermogui.units import quantities as q
from thermogui.units.quantity import system

COLUMNS = [Column("Part"), Column("Loss by transmission", q.POWER)]
LONG = "Mur de façade en briques pleines, isolé par l’extérieur en fibre de bois, 140 kg/m³"
ROWS = [["Wall", 300.0], ["Door", 100.0], [LONG, 200.0]]
PLACES = [("conditions",), ("conditions", "inside"), ("conditions", "outside")]


@pytest.fixture
def view(show, document):
    made = show(SheetView(document), 320, 240)
    made.show_sheet(Sheet("", COLUMNS, ROWS, ["Total", 600.0], PLACES))
    return made


def middle(view, row):
    return view.visualRect(view.table.index(row, 0)).center()


def sort_by_loss(view):
    header = view.horizontalHeader()
    driving.click(header.viewport(), QPoint(header.sectionViewportPosition(1) + 20, 10))


def right_click(view, point):
    event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, view.viewport().mapToGlobal(point))
    QApplication.sendEvent(view.viewport(), event)


def test_numbers_stand_near_their_labels_in_a_wide_window(show, document):
    view = show(SheetView(document), 1400, 200)
    view.show_sheet(Sheet("", COLUMNS, ROWS[:2]))
    assert view.horizontalHeader().length() < 250


def test_a_long_name_wraps_also_after_sorting(view):
    assert view.rowHeight(2) > view.rowHeight(0) and clipped(view) == []
    sort_by_loss(view)
    assert view.rowHeight(1) > view.rowHeight(2) and clipped(view) == []


def test_selecting_and_copying_follow_the_sorted_order(view, document):
    driving.click(view.viewport(), middle(view, 0))
    sort_by_loss(view)
    assert (view.selected_rows, view.currentIndex().row(), document.selection) == ([0], 2, (PLACES[0],))
    driving.click(view.viewport(), middle(view, 0))
    assert (view.selected_rows, document.selection) == ([1], (PLACES[1],))
    view.copy()
    assert [line.split("\t")[1] for line in QApplication.clipboard().text().splitlines()[1:]] == [
        "100",
        "200",
        "300",
        "600",
    ]


def test_without_places_the_selection_moves_with_its_row(view):
    view.show_sheet(Sheet("", COLUMNS, ROWS))
    driving.click(view.viewport(), middle(view, 0))
    sort_by_loss(view)
    assert [index.data() for index in view.selectionModel().selectedRows()] == ["Wall"]


def test_a_right_click_selects_its_row_and_reaches_the_editor(show, document):
    editor, view, asked = Editor(document), SheetView(document), []
    editor.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
    editor.customContextMenuRequested.connect(asked.append)
    fill_with(editor, view)
    show(editor, 400, 300)
    view.show_sheet(Sheet("", COLUMNS, ROWS, places=PLACES))
    right_click(view, middle(view, 1))
    assert (document.selection, len(asked), QApplication.activePopupWidget()) == ((PLACES[1],), 1, None)
    right_click(view, QPoint(5, 250))
    menu = QApplication.activePopupWidget()
    assert ([action.text() for action in menu.actions()], len(asked)) == (["Copy table"], 1)
    menu.close()


def test_ten_thousand_rows_keep_their_total_in_view_and_are_not_all_measured(view):
    rows = [[f"{LONG} {index}", float(index**2)] for index in range(10_000)]
    view.show_sheet(Sheet("", COLUMNS, rows, ["Total", 1.0]))
    driving.settle()
    total = view.findChild(PinnedTotal)
    assert total.isVisible() and clipped(view) == []
    assert view.rowHeight(5000) < view.rowHeight(0)
    driving.click(view.viewport(), middle(view, 0))
    for _ in range(8):
        QTest.keyClick(view, Qt.Key.Key_Down)
    assert view.visualRect(view.currentIndex()).bottom() < view.viewport().height() - total.height()
    view.scrollTo(view.table.index(9000, 0))
    driving.settle()
    assert clipped(view) == []


def test_a_table_among_other_blocks_has_no_scroll_bar_of_its_own(show, document):
    blocks = [Facts("Wall", [("Area", "3 m²")]), Sheet("Parts", COLUMNS, ROWS * 10, ["Total", 1.0])]
    view = show(BlockView(document, lambda: blocks), 340, 300).findChild(SheetView)
    assert (view.verticalScrollBar().maximum(), clipped(view.window())) == (0, [])


def test_the_heading_is_painted_again_in_other_units(show, document):
    view, sheet = show(SheetView(document), 320, 240), Sheet("", [Column("Surface", q.TEMPERATURE)], [[10.0]])
    view.show_sheet(sheet)
    driving.settle()
    system.set("ip")
    view.show_sheet(sheet)
    driving.settle()
    on_screen = view.screen().grabWindow(view.winId()).toImage()
    view.repaint()
    assert on_screen == view.screen().grabWindow(view.winId()).toImage()
