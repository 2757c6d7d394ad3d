"""The page, with real mouse and keys."""

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests import driving
from tests.clipping import clipped
from tests.retrofit.houses import FACADE
from thermogui.analysis.variants.comparison import variant_result
from thermogui.gui.design.cards import Callout
from thermogui.gui.design.theme import apply_theme
from thermogui.library.measures import measures
from thermogui.model import edit
from thermogui.presentation.retrofit.tables import costs_sheet
from thermogui.units.quantity import system


@pytest.fixture
def page(window, qtbot):
    driving.load(window, FACADE + "bridges.balcony = { psi = 1.0, length = 4 }")
    driving.go_to(window, "upgrades")
    wait(window, qtbot)
    return window.editor


def wait(window, qtbot):
    qtbot.waitUntil(lambda: not window.editor.planner.is_busy, timeout=60_000)
    driving.settle()


def click_row(view, opening, column=0):
    row = next(at for at in range(view.table.rowCount()) if view.table.cell(at, 0).startswith(opening))
    driving.click(view.viewport(), view.visualRect(view.table.index(row, column)).center())


def test_a_row_leads_to_its_thing_or_to_a_variant(window, page, qtbot, tmp_path):
    click_row(page.ranking, "balcony")
    driving.click(driving.button(page, "Go to it"))
    assert window.document.selection == (("facades", "f", "bridges", "balcony"),)
    driving.go_to(window, "upgrades")
    wait(window, qtbot)
    click_row(page.ranking, "balcony")
    driving.press(window, "Return")
    assert window.document.current == ("variants", "retrofit")
    driving.save_and_reopen(window, tmp_path / "flat.thermo")
    assert variant_result(window.document.project, "retrofit").saving == pytest.approx(0.8 * 4 * 30)


def test_a_sorted_table_makes_a_variant_of_the_row_in_view(window, page):
    header = page.ranking.horizontalHeader()
    driving.click(header.viewport(), QPoint(header.sectionViewportPosition(0) + 20, 8))
    chosen = page.ranking.table.cell(page.ranking.currentIndex().row(), 0)
    driving.click(driving.button(page, "Make it a variant"))
    assert window.document.project.name_of(*window.document.current) == chosen


def test_a_typed_cost_ranks_the_measure_and_is_undone_and_saved(window, page, qtbot, tmp_path):
    driving.show_tab(window, "Costs")
    click_row(page.costs, "Break", 2)
    QTest.keyClick(page.costs, "1")
    QTest.keyClicks(QApplication.focusWidget(), "2.5")
    driving.press(window, "Return")
    wait(window, qtbot)
    assert page.planner.ranking.proposals[0].cost == pytest.approx(50)
    driving.press(window, "Ctrl+Z")
    assert not window.document.project.retrofit.costs
    driving.press(window, "Ctrl+Y")
    driving.save_and_reopen(window, tmp_path / "flat.thermo")
    assert window.document.project.retrofit.costs["bridges"].fixed == 12.5


def test_in_us_units_a_cost_is_typed_and_shown_for_a_foot(window, page, qtbot):
    system.set("ip")
    driving.show_tab(window, "Costs")
    click_row(page.costs, "Break", 2)
    QTest.keyClick(page.costs, "3")
    driving.press(window, "Return")
    wait(window, qtbot)
    project = window.document.project
    assert project.retrofit.costs["bridges"].fixed == pytest.approx(3 / 0.3048)
    assert costs_sheet(project, [measures()["bridges"]]).rows[0][1:3] == ("ft", pytest.approx(3))


def test_a_target_gives_a_package_and_one_click_its_variant(window, page, qtbot):
    driving.choose(driving.field(window, "aim"), "Design load")
    driving.type_into(driving.field(window, "load"), "300")
    wait(window, qtbot)
    assert page.front.isVisible()
    assert not clipped(page)
    driving.click(driving.button(page, "Make it a variant"))
    assert variant_result(window.document.project, "retrofit").building.loss <= 300


def test_the_better_value_within_a_budget_is_one_click_away(window, page, qtbot):
    window.document.apply(
        "Quote", edit.put(window.document.project, ("retrofit", "costs", "triple-windows"), {"fixed": 1500})
    )
    driving.choose(driving.field(window, "aim"), "Budget")
    driving.type_into(driving.field(window, "budget"), "9000")
    wait(window, qtbot)
    assert page.answer().badges[0].text.startswith("The last") and not clipped(page)
    driving.click(driving.button(page, "Show the better value"))
    assert page.card.answer.badges[0].text == "Better value"
    cost = page.planner.packages.thrifty.cost
    driving.click(driving.button(page, "Make it a variant"))
    assert window.document.project.variants["retrofit"].cost == pytest.approx(cost, abs=1)


def test_cancel_leaves_no_old_figures_and_can_be_taken_back(window, page, qtbot):
    window.document.apply("Colder", window.document.project.replace(conditions={"outside": -20}))
    QTest.mouseClick(driving.button(page, "Cancel"), driving.LEFT)
    driving.settle()
    assert not page.ranking.table.rowCount()
    driving.click(driving.button(page, "Calculate"))
    wait(window, qtbot)
    assert page.ranking.table.rowCount()


def test_a_remark_keeps_clear_of_its_sign_after_a_change_of_theme(window, page):
    def indents():
        driving.settle()
        return {each.contentsMargins().left() for each in window.findChildren(Callout)}

    before = indents()
    for dark in (True, False):
        apply_theme(dark)
    driving.show_tab(window, "Packages")
    assert indents() == before
