import os
import subprocess
import sys

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox, QLineEdit, QMessageBox

import thermogui
from tests import driving
from thermogui.gui.session import files, recovery
from thermogui.gui.shell.application import report_fault
from thermogui.gui.widgets.sheet_view import SheetView
from thermogui.library import own
from thermogui.library.entries import FilmEntry, MaterialEntry
from thermogui.library.projects import examples
from thermogui.model import edit
from thermogui.presentation.tables import Column, Sheet

HOUSE = """format = 1
[assemblies.wall]
u = 0.5
[facades.south]
name = "=South <b>1</b>"
assembly = "wall"
width = 4
height = 3
"""


@pytest.fixture
def edited(window):
    driving.load(window, HOUSE)
    driving.type_into(window.conditions.outside, "14 °F")
    assert window.status.total.text().startswith("Total 180 W")
    return window


def test_unsaved_work_is_asked_about(edited, tmp_path):
    assert edited.isWindowModified()
    driving.answer("Cancel")
    driving.press(edited, "Ctrl+N")
    assert edited.document.project.conditions.outside == -10
    driving.answer_file(tmp_path / "house")
    driving.press(edited, "Ctrl+S")
    assert edited.windowTitle().startswith("house.thermo")
    assert not edited.isWindowModified()


def test_saving_takes_what_is_still_being_typed(edited, tmp_path):
    driving.type_into(edited.conditions.inside, "22", enter=False)
    driving.save_and_reopen(edited, tmp_path / "a.thermo")
    assert edited.document.project.conditions.inside == 22


def test_a_failed_save_keeps_the_work_open(edited, tmp_path):
    edited.document.path = tmp_path / "gone" / "a.thermo"
    said = driving.answer("OK")
    driving.press(edited, "Ctrl+S")
    assert "no such file or folder" in said[0]
    assert edited.document.modified


def test_work_is_offered_after_a_crash(window):
    crash = f"""
import os
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from tests import driving
from thermogui.gui.session import recovery
from thermogui.gui.shell import application
recovery.DELAY_MS = 0
qt = QApplication([])
window = application.open_window()
driving.load(window, {HOUSE!r})
driving.type_into(window.conditions.outside, "-12")
QTest.qWait(50)
os._exit(9)
"""
    assert subprocess.run([sys.executable, "-c", crash], env=os.environ, check=False).returncode == 9
    driving.answer("Recover")
    assert files.offer_recovery(window.document, window.recovery)
    assert window.document.project.conditions.outside == -12
    assert window.document.modified
    assert not list(recovery.abandoned()), "a running window's work is not offered to another"


def test_an_unexpected_error_is_shown_and_logged_and_the_work_survives(edited, home):
    report_fault(edited, ZeroDivisionError, ZeroDivisionError("surprise"), None)
    assert "surprise" in (home / "errors.log").read_text()
    assert recovery.read(edited.recovery.path)[0] == edited.document.project
    box = edited.findChild(QMessageBox, "fault")
    assert box.isVisible()
    box.accept()


def test_deleting_something_in_use_says_what_uses_it(edited):
    driving.go_to(edited, "assemblies", "wall")
    said = driving.answer("OK")
    driving.press(edited, "Del")
    assert "=South <b>1</b>" in said[0]
    driving.go_to(edited, "facades", "south")
    driving.press(edited, "Del")
    assert not edited.document.project.facades


def test_display_units_change_no_stored_value(edited):
    before = thermogui.dumps(edited.document.project)
    edited.findChild(QAction, "units-ip").trigger()
    assert edited.status.total.text().startswith("Total 614 Btu/h")  # 180 W × 3.412
    driving.type_into(edited.conditions.inside, "68.0")
    assert thermogui.dumps(edited.document.project) == before


def test_a_rounded_field_that_is_left_alone_keeps_its_value(window):
    driving.load(window, 'format = 1\nassemblies.a.u = 1\nfacades.f = { assembly = "a", width = 1, height = 3 }')
    window.findChild(QAction, "units-ip").trigger()
    (width := driving.field(window, "width")).setFocus()
    assert width.text() == "3.281 ft"
    driving.press(window, "Return")
    driving.press(window, "Tab")
    assert not window.document.modified


def test_a_table_copies_as_numbers_and_never_as_formulas(window):
    driving.load(window, 'format = 1\n[assemblies.a]\nlayers = [{ name = "=1+1", resistance = 2.5 }]')
    window.editor.table.copy()
    assert QApplication.clipboard().text().split("\n")[2].split("\t")[1:5] == ["'=1+1", "", "", "2.5"]


def test_own_entries_are_added_copied_edited_and_deleted(window):
    def manage(dialog):
        driving.type_into(dialog.browser.search, "copper", enter=False)
        driving.click(driving.button(dialog, "Copy"))
        driving.type_into(driving.field(dialog, "conductivity"), "390")
        driving.click(driving.button(dialog, "New"))
        driving.answer("Yes")
        driving.click(driving.button(dialog, "Delete"))
        driving.click(dialog.kinds, dialog.kinds.tabRect(1).center())
        driving.click(driving.button(dialog, "New"))
        driving.type_into(dialog.h, "12,5")
        driving.click(driving.button(dialog, "Close"))

    driving.on_dialog(manage)
    driving.press(window, "Ctrl+L")
    assert [entry.record.conductivity for entry in own.load(MaterialEntry).values()] == [390]
    assert [entry.record.h for entry in own.load(FilmEntry).values()] == [12.5]


@pytest.mark.parametrize("path", examples(), ids=lambda path: path.stem)
def test_looking_at_every_page_changes_nothing(window, path):
    driving.open_example(window, path.stem)
    for place in [place for place in driving.places(window) if place[0] not in ("materials", "report")]:
        driving.go_to(window, *place)
        assert window.document.current == place
        for index in range(window.editor.tabs.count()):
            driving.show_tab(window, window.editor.tabs.tabText(index))
        assert window.size().toTuple() == (1280, 720), place
    assert not window.document.modified


def test_a_table_takes_fewer_columns_while_it_resizes(window):
    view = SheetView(window.document)
    view.resize(200, 80)
    view.show()
    for count in (9, 1, 12, 0, 2):
        view.show_sheet(Sheet("", [Column("A long heading")] * count, [["a wide cell of text"] * count] * count))
        driving.settle()
        assert view.model().columnCount() == count


def test_the_climate_page_shows_at_any_indoor_temperature(window):
    driving.open_example(window, "timber-house")
    driving.type_into(window.conditions.inside, "250")
    driving.go_to(window, "climate")
    assert window.editor.isVisible() and window.document.current == ("climate",)


@pytest.mark.parametrize(
    ("kind", "typed", "saved"),
    [
        (0, "12 St. John Road", "12 St. John Road.thermo"),
        (0, "house.THERMO", "house.THERMO"),
        (1, "house v1.2", "house v1.2"),
    ],
)
def test_a_name_with_a_dot_is_saved_where_open_lists_it_unless_all_files_is_chosen(
    edited, tmp_path, kind, typed, saved
):
    def enter(dialog):
        for _ in range(kind):
            QTest.keyClick(dialog.findChild(QComboBox, "fileTypeCombo"), Qt.Key.Key_Down)
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(tmp_path / typed))
        dialog.accept()

    driving.on_dialog(enter)
    driving.press(edited, "Ctrl+S")
    assert [path.name for path in tmp_path.iterdir()] == [saved]


def test_a_completed_name_replaces_no_file_unasked(edited, tmp_path):
    (earlier := tmp_path / "v1.2.thermo").write_text("earlier")
    offered = []

    def enter(dialog):
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(tmp_path / "v1.2"))
        dialog.accept()
        driving.on_dialog(lambda again: (offered.extend(again.selectedFiles()), again.reject()))

    driving.on_dialog(enter)
    driving.press(edited, "Ctrl+S")
    assert (offered, earlier.read_text(), edited.document.modified) == ([str(earlier)], "earlier", True)


def test_a_drag_that_has_not_ended_is_neither_saved_nor_kept_for_recovery(edited, tmp_path):
    document = edited.document
    document.path = tmp_path / "a.thermo"
    document.preview(edit.put(document.project, ("facades", "south", "width"), 9))
    assert edited.recovery.write()
    assert recovery.read(edited.recovery.path)[0].facades["south"].width == 4
    driving.press(edited, "Ctrl+S")
    document.cancel_preview()
    assert thermogui.load(document.path) == document.project and not document.modified
