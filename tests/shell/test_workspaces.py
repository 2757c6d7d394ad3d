"""The rail, its lists and the panes."""

import sys
from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction, QTextLayout
from PySide6.QtWidgets import QAbstractButton, QApplication

from tests import driving
from tests.assemblies.quick_wall import build_a_wall
from tests.clipping import clipped
from tests.facades.journey import draw_gabled_facade
from thermogui.gui.design.measures import wrapping
from thermogui.gui.design.theme import font
from thermogui.gui.session import settings
from thermogui.gui.shell.application import open_window
from thermogui.gui.shell.catalogue import GROUPS, WORKSPACES
from thermogui.gui.shell.navigation import faces, row_looks
from thermogui.gui.shell.warming import Warming
from thermogui.gui.widgets.editor import Editor

PROJECT = """format = 1
assemblies.first.u = 0.5
assemblies.second = { name = "A wall with a name that is far too long for one line of the list", u = 0.25 }
facades.south = { assembly = "first", width = 4, height = 3 }
"""


@pytest.fixture
def entries(window):
    driving.load(window, PROJECT)
    return window.navigator.list


def figure(qtbot, entries, *place):
    entries.faces.of(place)
    qtbot.waitUntil(lambda: not entries.faces.busy)
    return entries.faces.of(place).figure


def test_a_figure_has_its_unit_and_the_room_for_it(window, entries, qtbot):
    place = ("assemblies", "second")
    driving.go_to(window, *place)
    assert figure(qtbot, entries, *place) == "U 0.250 W/(m²·K)"
    height = entries.item_at(place).sizeHint().height()
    window.findChild(QAction, "units-ip").trigger()
    assert figure(qtbot, entries, *place) == "U 0.0440 Btu/(h·ft²·°F)"  # 0.25 / 5.678
    assert entries.item_at(place).sizeHint().height() > height


def test_each_workspace_has_its_key(window):
    for number, workspace in reversed(list(enumerate(WORKSPACES))):
        driving.press(window, f"Ctrl+{number}")
        assert window.navigator.workspace is workspace and window.navigator.rail.currentRow() == number
    assert not window.document.modified


@pytest.mark.parametrize("key", ["facades", "walls", "windows", "bridges", "lab"])
def test_an_empty_workspace_says_what_to_do(window, key):
    driving.open_workspace(window, key)
    buttons = [each for each in window.editor.findChildren(QAbstractButton) if each.isVisible()]
    driving.click(next(each for each in buttons if "DXF" not in each.text()))
    assert len(window.document.current) == 2 and window.navigator.workspace.key == key


def test_a_workspace_opens_on_its_first_entry_and_then_on_its_last(window, entries):
    driving.press(window, "Ctrl+3")
    assert window.document.current == ("assemblies", "first")
    driving.press(window, "Down")
    driving.open_workspace(window, "facades")
    driving.open_workspace(window, "walls")
    assert window.document.current == ("assemblies", "second")
    driving.press(window, "Up")
    driving.press(window, "Up")
    assert window.document.current == ("requirements",), "the arrows pass over a heading"


def test_arrows_go_down_the_rail(window):
    for key in ("house", "facades"):
        driving.press(window, "Down")
        assert window.navigator.workspace.key == key


def test_what_is_being_typed_goes_to_the_page_that_is_left(window, entries):
    driving.type_into(driving.field(window, "width"), "5", enter=False)
    driving.open_workspace(window, "walls")
    assert window.document.project.facades["south"].width == 5


def test_f2_renames_in_the_list_even_if_it_was_folded(window, entries):
    driving.press(window, "F8")
    driving.press(window, "F2")
    driving.type_into(window.focusWidget(), "Street <b>")
    assert window.document.project.facades["south"].name == entries.currentItem().text() == "Street <b>"
    driving.press(window, "Ctrl+Z")
    assert entries.currentItem().text() == "south"


@pytest.mark.parametrize("code", ["en", "fr"])
def test_the_frame_cuts_no_text(window, code):
    window = open_window(code)
    assert clipped(window) == []
    driving.open_example(window, "semi-with-garage")
    for workspace in WORKSPACES[1:]:
        driving.open_workspace(window, workspace.key)
        parts = (window.navigator.rail, window.navigator.sidebar, window.conditions, window.status)
        assert [text for part in parts for text in clipped(part)] == []


def test_a_long_name_gets_a_taller_row(window, entries):
    driving.open_workspace(window, "walls")
    short, long = (entries.visualItemRect(entries.item_at(("assemblies", key))) for key in ("first", "second"))
    assert long.height() > short.height() + 20


def test_figures_follow_the_project(window, entries, qtbot):
    assert figure(qtbot, entries, "facades", "south") == "150 W"  # 0.5 × 12 m² × 25 K
    driving.type_into(window.conditions.outside, "-10")
    assert entries.faces.of(("facades", "south")).figure == "180 W", "the open entry's does not wait"
    driving.load(window, PROJECT.replace("width = 4", "width = 8"))
    assert entries.faces.of(("facades", "south")).figure in ("", "300 W"), "never that of the last project"


def test_of_a_thousand_rooms_only_those_in_view_are_worked_out(window, qtbot, monkeypatch):
    asked, entries = set(), window.navigator.list
    rooms = replace(GROUPS["rooms"], headline=lambda _, key: asked.add(key) or "")
    monkeypatch.setattr(faces, "group_of", lambda place: rooms)
    driving.load(window, "format = 1\n" + "".join(f"rooms.r{number}.volume = 30\n" for number in range(1000)))
    driving.go_to(window, "rooms", "r900")
    qtbot.waitUntil(lambda: "r900" in asked and not entries.faces.busy)
    assert window.document.current == ("rooms", "r900") and len(asked) < 40
    assert [row.place for row in entries.rows[:3]] == [("building",), ("year",), ("schedule",)]


def test_pages_are_prepared_while_the_user_is_idle(window, qtbot):
    focused = window.focusWidget()
    warming = Warming(window.document, window.pages)
    qtbot.waitUntil(lambda: warming.is_done, timeout=60_000)
    assert "thermogui.gui.features.networks.editor" in sys.modules
    assert window.focusWidget() is focused and not window.document.modified
    assert [each.isVisible() for each in window.findChildren(Editor)].count(False) == 7
    build_a_wall(window)
    draw_gabled_facade(window)
    (facade,) = window.document.project.facades.values()
    assert len(facade.parts) == 5 and len(window.document.project.assemblies[facade.assembly].layers) == 5


def test_the_plus_offers_what_the_workspace_holds(window):
    driving.open_workspace(window, "house")
    driving.click(window.navigator.add)
    driving.pick(QApplication.activePopupWidget(), "Room")
    assert window.document.current[0] == "rooms" and len(window.document.project.rooms) == 1


def test_the_library_comes_when_it_is_wanted(window, entries):
    assert not window.browser.isVisible()
    driving.press(window, "Ctrl+F")
    assert window.browser.isVisible() and window.focusWidget() is window.browser.search
    driving.press(window, "Esc")
    assert not window.browser.isVisible() and window.focusWidget() is not window.conditions.inside
    driving.click(driving.button(window, "Library"))
    assert window.browser.isVisible()


def test_the_library_stands_by_an_empty_wall_until_that_is_left(window, entries):
    driving.run_menu(window, "Add", "Wall build-up")
    assert window.browser.isVisible()
    driving.type_into(window.browser.search, "copper")
    assert window.browser.isVisible()
    driving.go_to(window, "assemblies", "first")
    assert not window.browser.isVisible()


def test_the_next_window_has_the_same_size_and_panes(window, entries):
    handle = window.panes.splitter.handle(1)
    width, middle = window.navigator.sidebar.width(), handle.rect().center()
    driving.press(window, "F9")
    driving.drag(handle, middle, middle + QPoint(20, 0))
    assert (wider := window.navigator.sidebar.width()) > width
    window.resize(window.width(), 650)
    window.close()
    driving.load(again := open_window(), PROJECT)
    assert (again.height(), again.editor.inspector.isVisible()) == (650, False)
    again.resize(1280, 650)
    driving.settle()
    assert again.navigator.sidebar.width() == wider


@pytest.mark.parametrize("text", ["nan", "-5", "1e99", "wide", ""])
def test_damaged_settings_give_the_usual_window(window, text):
    for key in ("window", "width/list", "width/inspector", "share/library", "share/FacadeEditor"):
        settings.remember(key, text)
    driving.load(again := open_window(), PROJECT)
    assert (again.size().toTuple(), again.navigator.sidebar.width()) == ((1280, 720), 200)


@pytest.mark.parametrize("width", [75, 100])
def test_a_long_glazing_name_breaks_after_a_hyphen(window, width):
    layout = QTextLayout((name := row_looks._wrapped("44.2-12Kr-4-12Kr-e4", width, False)).text(), font())
    layout.setTextOption(name.textOption())
    layout.beginLayout()
    lines = []
    while (line := layout.createLine()).isValid():
        line.setLineWidth(width)
        lines.append(layout.text()[line.textStart() :][: line.textLength()].strip("\N{ZERO WIDTH SPACE}"))
    layout.endLayout()
    assert len(lines) > 1 and all(line.endswith("-") for line in lines[:-1])
    assert wrapping("44.2-12Kr-4-12Kr-e4", width).flag == Qt.TextFlag.TextWordWrap
    assert wrapping("A batt of R-13 between studs", width).text == "A batt of R-13 between studs"
