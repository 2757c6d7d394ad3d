from pathlib import Path

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QMessageBox, QToolButton, QWidget

from tests import driving
from tests.clipping import clipped
from tests.exchange.building_models.files import IDF, imported, layer_names
from tests.exchange.building_models.ifc_files import house
from thermogui.base.errors import InputError
from thermogui.base.language import language
from thermogui.exchange.building_models.importing import imported_project
from thermogui.gui.design.cards import Callout
from thermogui.gui.features.exchange.building_models import preview
from thermogui.gui.features.exchange.building_models.preview import ImportDialog
from thermogui.gui.features.exchange.building_models.remarks import RemarkList
from thermogui.gui.shell.warning_list import WarningList
from thermogui.presentation.results import calculate


def when(is_wanted, action):
    """Act on the next modal dialog of this kind, letting others pass."""
    driving.on_dialog(lambda dialog: action(dialog) if is_wanted(dialog) else when(is_wanted, action))


@pytest.fixture
def start(window, qtbot, tmp_path):
    """Imports this text; `steps(dialog, settled)` acts on the preview."""

    def run(text, steps):
        (tmp_path / "model.idf").write_text(text, encoding="utf-8")

        def act(dialog):
            steps(dialog, lambda: qtbot.waitUntil(driving.button(dialog, "Import").isEnabled, timeout=60_000))

        driving.answer_file(tmp_path / "model.idf")
        when(lambda dialog: isinstance(dialog, ImportDialog), act)
        driving.press(window, "Ctrl+Shift+I")
        return window.document.project

    return run


def show_tab(dialog, index):
    driving.click(dialog.tabs.tabBar(), dialog.tabs.tabBar().tabRect(index).center())


def cell(view, row, column):
    return view.visualRect(view.model().index(row, column)).center()


def sort_down(view, column):
    header = view.horizontalHeader()
    for _ in range(2):
        driving.click(header.viewport(), QPoint(header.sectionViewportPosition(column) + 15, 8))


def test_commands_act_on_the_row_that_is_shown_after_sorting(window, start):
    def steps(dialog, settled):
        settled()
        view = dialog.matches.list
        before = [list(row) for row in view.table.sheet.rows]
        sort_down(view, 1)
        assert view.table.order[0] != 0
        row = next(row for row in range(len(before)) if view.table.cell(row, 2) and view.table.order[row] != row)
        name = view.table.cell(row, 1)
        driving.click(view.viewport(), cell(view, row, 0))
        assert [each[1] for each in view.table.sheet.rows if each[4] == "Confirmed"] == [name]
        driving.click(driving.button(dialog, "No match"))
        assert [new[1] for new, old in zip(view.table.sheet.rows, before, strict=True) if new != old] == [name]
        settled()
        driving.click(driving.button(dialog, "Cancel"))

    start(house().text, steps)


def test_the_selected_construction_is_flipped_after_sorting(window, start):
    def steps(dialog, settled):
        settled()
        show_tab(dialog, 2)
        view = dialog.constructions
        before = {row[0]: row[1] for row in view.table.sheet.rows}
        sort_down(view, 0)
        row = view.table.order.index(view.table.sheet.places.index(("assemblies", "outer")))
        assert view.table.order != sorted(view.table.order)
        name = view.table.cell(row, 0)
        driving.click(view.viewport(), cell(view, row, 0))
        driving.click(driving.button(dialog, "Flip the layers"))
        settled()
        assert [each[0] for each in view.table.sheet.rows if each[1] != before[each[0]]] == [name]
        driving.click(driving.button(dialog, "Cancel"))

    start(house().text, steps)


@pytest.mark.parametrize("code", ["en", "fr"])
def test_no_text_of_the_preview_is_cut(window, qtbot, tmp_path, code):
    language.set(code)
    (tmp_path / "house.ifc").write_text(house().text, encoding="utf-8")
    dialog = ImportDialog([tmp_path / "house.ifc"], window.document.project)
    dialog.show()
    qtbot.waitUntil(dialog.tabs.isVisible, timeout=60_000)
    for index in range(dialog.tabs.count()):
        show_tab(dialog, index)
        assert clipped(dialog) == []
    assert dialog.width() <= 1280 and dialog.height() <= 680
    dialog.reject()


def test_an_import_joins_the_project_in_one_undo_step(window, start, tmp_path):
    driving.open_example(window, "timber-house")
    before = window.document.project

    def steps(dialog, settled):
        settled()
        assert "Cellar" in dialog.remarks.toPlainText()
        show_tab(dialog, 1)
        driving.click(driving.button(dialog, "Flip the layers"))
        settled()
        assert dialog.constructions.table.cell(0, 1) == "Brique pleine | Gap | Board"
        show_tab(dialog, 2)
        assert "North" in dialog.elevation.picture.title
        driving.click(driving.button(dialog, "Import"))

    after = start(IDF, steps)
    assert len(after.facades) == len(before.facades) + 2 and after.conditions == before.conditions
    assert all(after.facades[key] == facade for key, facade in before.facades.items())
    assert layer_names(after, list(after.facades.values())[-1].assembly)[0] == "Brique pleine"
    assert window.document.current == ("building",)
    driving.press(window, "Ctrl+Z")
    assert window.document.project == before
    driving.press(window, "Ctrl+Shift+Z")
    driving.save_and_reopen(window, tmp_path / "saved.thermo")
    assert window.document.project == after


def test_matches_are_confirmed_and_changed(window, start):
    def choose_granite(picker):
        driving.type_into(picker.focusWidget(), "granite")

    def steps(dialog, settled):
        settled()
        rows = dialog.matches.list
        driving.click(rows.viewport(), cell(rows, 0, 0))
        driving.click(rows.viewport(), cell(rows, 1, 1))
        driving.on_dialog(choose_granite)
        driving.click(driving.button(dialog, "Change…"))
        settled()
        driving.click(driving.button(dialog, "Import"))

    project = start(house().text, steps)
    assert layer_names(project, "outer") == ["Rock wool", "Brique"]
    assert project.materials[project.assemblies["odd"].layers[0].material].conductivity == 2.8


def test_confirming_shows_that_the_layers_take_over_from_the_declared_u(window, start):
    def steps(dialog, settled):
        settled()
        assert "far from the declared U" in dialog.matches.outcome.toPlainText()
        show_tab(dialog, 2)
        row = dialog.constructions.table.sheet.places.index(("assemblies", "outer-layers"))
        cell = dialog.constructions.visualRect(dialog.constructions.model().index(row, 0))
        driving.click(dialog.constructions.viewport(), cell.center())
        driving.click(driving.button(dialog, "Flip the layers"))
        settled()
        assert [dialog.constructions.table.cell(row, column) for column in (1, 2)] == ["Brique | Rock wool", "Guessed"]
        show_tab(dialog, 0)
        driving.click(driving.button(dialog, "Confirm all"))
        settled()
        assert "contradicts the layers" in dialog.matches.outcome.toPlainText()
        focusable = (each for each in dialog.findChildren(QWidget) if each.focusPolicy() & Qt.FocusPolicy.TabFocus)
        assert not [each for each in focusable if not each.accessibleName()]
        driving.click(driving.button(dialog, "Import"))

    project = start(house().text.replace("IFCREAL(0.3)", "IFCREAL(0.15)"), steps)
    assert layer_names(project, "outer") == ["Brique", "Rock wool"] and "outer-layers" not in project.assemblies


def model(name):
    return (Path(__file__).parents[2] / "cases" / "imports" / name).read_text(encoding="utf-8")


def test_a_room_and_a_boundary_change_by_mouse_and_keys_and_the_total_follows(window, start):
    """Walls of 90 m² at 1/3.17. The ceiling adds 12.6 W/K through the attic, whose own shell has 505.6 W/K."""

    def steps(dialog, settled):
        def total():
            settled()
            return float(dialog.total.text().split()[1])

        assert total() == pytest.approx(41, abs=0.3)
        page = dialog.envelope
        dialog.activateWindow()
        assert QTest.qWaitForWindowActive(dialog)
        assert "closed" in page.closure.text() and "become a plan" in page.on_plan.text()
        driving.click(page.rooms.viewport(), cell(page.rooms, 1, 0))
        assert total() == pytest.approx(534, abs=1)
        QTest.keyClick(page.rooms, Qt.Key.Key_Space)
        assert total() == pytest.approx(41, abs=0.3)
        driving.click(page.view, QPointF(*page.view.projection.at(np.array([5, 0, 1]))).toPoint())
        assert [page.surfaces.table.sheet.rows[row][0] for row in page.surfaces.selected_rows] == ["House south"]
        driving.click(driving.button(dialog, "Neighbour"))
        assert total() == pytest.approx(41 - 25 / 3.17, abs=0.3)
        page.surfaces.setFocus()
        QTest.keyClick(page.surfaces, Qt.Key.Key_Space)
        assert total() == pytest.approx(41, abs=0.3)
        driving.click(driving.button(dialog, "Make a plan that can be edited"), QPoint(8, 8))
        settled()
        driving.click(driving.button(dialog, "Import"))

    project = start(model("idf-unheated.idf"), steps)
    assert not project.storeys and [room.heated for room in project.rooms.values()] == [True, False]


def test_a_hole_is_shown_and_warns_until_it_is_settled(window, start, qtbot):
    def steps(dialog, settled):
        settled()
        assert "open over about 80" in dialog.envelope.closure.text()
        assert "Hole" in [getattr(mark, "text", "") for mark in dialog.envelope.view.sketch.marks]
        driving.click(driving.button(dialog, "Import"))

    def warns():
        return any("no floor under about 80" in text for text in calculate(window.document.project)["warnings"])

    start(model("gbxml-unheated.xml"), steps)
    status = window.statusBar()
    qtbot.waitUntil(lambda: any("no floor" in text for _, text in status.notices))
    driving.click(status.warnings)
    loss = calculate(window.document.project)["building"]["loss"]
    assert "Accept as it is" in [each.text() for each in window.editor.findChildren(QToolButton) if each.isVisible()]
    driving.click(driving.button(window.findChild(WarningList), "Accept as it is"))
    assert not warns() and calculate(window.document.project)["building"]["loss"] == loss
    driving.press(window, "Ctrl+Z")
    assert warns()


def test_a_declared_u_can_be_preferred(window, start):
    def steps(dialog, settled):
        settled()
        show_tab(dialog, 1)
        driving.click(driving.button(dialog, "Prefer a declared U to the layers"), QPoint(8, 8))
        settled()
        driving.click(driving.button(dialog, "Import"))

    results = calculate(start(model("gbxml-declared-u.xml"), steps))
    assert results["building"]["fabric_conductance"] == pytest.approx(25 * 0.55)
    assert any("declares a U of 0.55" in text for text in results["warnings"])


def test_a_contradiction_is_cured_towards_the_declared_u(window, start, qtbot):
    start(model("gbxml-declared-u.xml"), lambda dialog, settled: (settled(), dialog.accept()))
    qtbot.waitUntil(lambda: any("declares a U" in text for _, text in window.statusBar().notices))
    tools = driving.warning_list(window).findChildren(QWidget)
    driving.click(next(each for each in tools if each.accessibleDescription().startswith("Trust the declared U")))
    results = calculate(window.document.project)
    assert results["building"]["fabric_conductance"] == pytest.approx(25 * 0.55)
    assert not any("declares a U" in text for text in results["warnings"])
    assert [bool(each.layers) for each in window.document.project.assemblies.values()] == [False, True]


def test_cancelling_while_reading_changes_nothing(window, start):
    start(house().text, lambda dialog, _: QTest.keyClick(dialog, Qt.Key.Key_Escape))
    assert window.document.undo_label is None


def test_a_truncated_file_changes_nothing(window, tmp_path):
    seen = []
    (tmp_path / "cut.idf").write_text(IDF[:-9], encoding="utf-8")
    driving.answer_file(tmp_path / "cut.idf")
    when(lambda box: isinstance(box, QMessageBox), lambda box: (seen.append(box.text()), box.accept()))
    driving.press(window, "Ctrl+Shift+I")
    assert "cut short" in seen[0] and window.document.undo_label is None


def test_export_from_the_file_menu(window, tmp_path):
    driving.open_example(window, "old-house")
    seen = []

    def dismiss(dialog):
        seen.append(dialog.findChild(RemarkList).toPlainText())
        driving.click(driving.button(dialog, "OK"))

    driving.answer_file(tmp_path / "walls.idf")
    when(lambda dialog: dialog.findChild(RemarkList), dismiss)
    driving.run_menu(window, "File", "Export constructions to IDF…")
    back = imported(tmp_path, (tmp_path / "walls.idf").read_text(encoding="utf-8"))[0]
    assert len(back.table("constructions")) == len(window.document.project.table("constructions"))
    assert "bridged" in seen[0]


def test_enter_on_a_match_opens_the_library_and_does_not_import(window, start):
    def steps(dialog, settled):
        settled()
        rows = dialog.matches.list
        driving.click(rows.viewport(), cell(rows, 1, 1))
        rows.setFocus()
        driving.on_dialog(lambda picker: (opened.append(picker.windowTitle()), picker.reject()))
        QTest.keyClick(rows, Qt.Key.Key_Return)
        assert dialog.isVisible()
        dialog.reject()

    opened = []
    start(house().text, steps)
    assert (opened, window.document.undo_label) == (["Choose from the library"], None)


def test_a_choice_that_is_refused_can_be_taken_back(window, start, qtbot, monkeypatch):
    def refusing(draft, choices, into):
        if not choices.plan:
            raise InputError("Not so.")
        return imported_project(draft, choices, into)

    def steps(dialog, settled):
        settled()
        driving.click(dialog.envelope.rooms.viewport(), cell(dialog.envelope.rooms, 1, 0))
        driving.click(tick := driving.button(dialog, "Make a plan that can be edited"), QPoint(8, 8))
        qtbot.waitUntil(lambda: not dialog.busy, timeout=60_000)
        assert dialog.isVisible() and not driving.button(dialog, "Import").isEnabled()
        assert "Not so." in [each.text() for each in dialog.findChildren(Callout)]
        driving.click(tick, QPoint(8, 8))
        settled()
        driving.click(driving.button(dialog, "Import"))

    monkeypatch.setattr(preview, "imported_project", refusing)
    assert [room.heated for room in start(model("idf-unheated.idf"), steps).rooms.values()] == [True, True]
