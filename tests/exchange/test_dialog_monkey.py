"""Seeded random mouse and key actions in the previews of building models and of drawings.

MONKEY_RUNS sets how many imports, and MONKEY_SEED the first seed.
"""

import os
import random
from pathlib import Path

import pytest
from PySide6.QtCore import QEvent, QPoint, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QComboBox,
    QDialogButtonBox,
    QLineEdit,
    QTabBar,
    QTableView,
    QWidget,
)

from tests import driving
from tests.exchange.building_models.dwellings import gbxml_bungalow, us_prototype
from tests.exchange.building_models.files import GBXML, IDF
from tests.exchange.building_models.houses import BASICS, THERMOSTAT, faces, idf_zone
from tests.exchange.building_models.ifc_buildings import family_house
from tests.exchange.building_models.ifc_files import house
from tests.exchange.building_models.test_import_window import when
from tests.exchange.dxf.drawings import glazed_frame, loose, square, written
from tests.shell.test_monkey import anywhere
from thermogui.analysis.building.totals import building_result
from thermogui.gui.features.exchange.building_models.preview import ImportDialog
from thermogui.gui.features.exchange.dxf.preview import DrawingDialog
from thermogui.gui.session import jobs
from thermogui.gui.widgets.picture_view import PictureView
from thermogui.library.projects import load
from thermogui.units import quantities as q
from thermogui.units.display import show

FIRST_SEED, RUNS = int(os.environ.get("MONKEY_SEED", 0)), int(os.environ.get("MONKEY_RUNS", 4))
ACTIONS = 40
CASES = Path(__file__).parents[1] / "cases" / "imports"
KINDS = ["tab", "cell", "cell", "cell", "sort", "button", "button", "button", "choose", "choose", "type", "drag", "key"]
KEYS = ["Space", "Space", "Down", "Up", "Shift+Down", "Left", "Home", "End", "Ctrl+A", "Tab", "+", "Del", "Ctrl+Z"]
TEXTS = ["0", "0,3", "1 in", "5", "19", "-1", "", "abc"]
MODIFIERS = [driving.NO_KEY, driving.NO_KEY, Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.ShiftModifier]


def faulty_section(document, space):
    square(space, "PVC", 0, 0, 50)
    square(space, "K-17", 50.2, 0, 50)
    square(space, "Steel", 40, 10, 30)
    loose(space, "EPDM", [(0, 50), (30, 50), (30, 58), (0, 58)], 0.4)


def with_garage():
    garage = idf_zone("Garage", faces(west=10, east=14), walls="Bare/Outdoors", west=None, north="Bare/Adiabatic")
    return BASICS + THERMOSTAT + idf_zone(east="Wall/Zone/Garage", floor="Wall/Ground") + garage


MODELS = [with_garage, lambda: house().text, gbxml_bungalow, us_prototype, lambda: family_house().text]
MODELS += [lambda: IDF, lambda: GBXML, *(path.read_text for path in sorted(CASES.glob("*.[ix]*")))]
DRAWINGS = [faulty_section, glazed_frame]


def act(dialog, dice):
    """Return whether there was something to act on."""

    def any_of(kind):
        found = [each for each in dialog.findChildren(QWidget) if isinstance(each, kind)]
        usable = [each for each in found if each.isVisible() and each.isEnabled()]
        usable = [each for each in usable if not isinstance(each.parent(), QDialogButtonBox)]
        return dice.choice(usable) if usable else None

    kind = dice.choice(KINDS)
    if kind == "tab" and (bar := any_of(QTabBar)):
        driving.click(bar, bar.tabRect(dice.randrange(bar.count())).center())
    elif kind == "cell" and (table := any_of(QTableView)) and (rows := table.model().rowCount()):
        table.scrollTo(cell := table.model().index(dice.randrange(rows), dice.randrange(2)))
        driving.click(table.viewport(), table.visualRect(cell).center(), dice.choice(MODIFIERS))
    elif kind == "sort" and (table := any_of(QTableView)):
        driving.click(heading := table.horizontalHeader().viewport(), anywhere(heading, dice))
    elif kind == "button" and (button := any_of(QAbstractButton)):
        driving.click(button, QPoint(8, button.height() // 2))
    elif kind == "choose" and (box := any_of(QComboBox)):
        box.setFocus()
        QTest.keyClick(box, dice.choice([Qt.Key.Key_Up, Qt.Key.Key_Down]))
    elif kind == "type" and (field := any_of(QLineEdit)):
        driving.type_into(field, dice.choice(TEXTS))
    elif kind == "drag" and (view := any_of(PictureView)):
        driving.drag(view, first := anywhere(view, dice), dice.choice([first, anywhere(view, dice)]))
    elif kind == "key":
        if isinstance(dialog.focusWidget().parent(), QDialogButtonBox):
            dialog.focusNextChild()
        else:
            driving.press(dialog, dice.choice(KEYS))
    else:
        return False
    return True


def rest():
    """Wait until the preview has followed the last choice."""
    assert jobs.wait_for_all(100)
    driving.settle()


def make_importable(dialog):
    if isinstance(dialog, DrawingDialog):
        driving.type_into(dialog.tolerance, "0.1")
        driving.choose(dialog.unit, "mm")
        for field in dialog.layers.values():
            driving.choose(field, "Steel")
        rest()


@pytest.mark.parametrize("seed", range(FIRST_SEED, FIRST_SEED + RUNS))
def test_random_actions_raise_nothing_and_the_import_saves_reopens_and_undoes(window, tmp_path, seed):
    dice, document, shown = random.Random(seed), window.document, []
    if seed % 3 == 2:
        title, path = "Import a section from DXF…", written(tmp_path / "a.dxf", DRAWINGS[seed // 3 % len(DRAWINGS)])
    else:
        title, path = "Import a model…", tmp_path / "model"
        path.write_text(MODELS[(seed - seed // 3) % len(MODELS)](), encoding="utf-8")
    if is_joining := dice.random() < 0.3:
        driving.open_example(window, "timber-house")
    before = document.project

    def use(dialog):
        def answer_the_library():
            if (picker := QApplication.activeModalWidget()) not in (None, dialog):
                driving.type_into(picker.focusWidget(), dice.choice(["granite", "wool"]), enter=dice.random() < 0.7)
                picker.close()

        QTimer(dialog, interval=10, timeout=answer_the_library).start()
        rest()
        rest()
        done = 0
        while done < ACTIONS:
            # Off the screen, nothing hands the focus back after a dialog.
            dialog.activateWindow()
            driving.settle()
            done += act(dialog, dice)
            # Some actions come while the last is still being worked out.
            if dice.random() < 0.7:
                rest()
            assert dialog.isVisible(), dialog.failure or "it closed by itself"
        rest()
        if not driving.button(dialog, "Import").isEnabled():
            make_importable(dialog)
        if isinstance(dialog, ImportDialog):
            assert dialog.preview.project == dialog.imported.project
            shown.append(dialog.total.text())
        assert driving.button(dialog, "Import").isEnabled()
        driving.click(driving.button(dialog, "Import"))

    driving.answer_file(path)
    when(lambda dialog: isinstance(dialog, ImportDialog | DrawingDialog), use)
    driving.run_menu(window, "File", title)
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    after = document.project
    assert after != before
    if any(shown) and not is_joining:
        assert show(building_result(after).fabric_conductance, q.CONDUCTANCE) in shown[0]
    window.navigator.rail.setFocus()
    driving.answer_file(tmp_path / "saved.thermo")
    driving.press(window, "Ctrl+Shift+S")
    assert load(tmp_path / "saved.thermo") == after
    driving.press(window, "Ctrl+Z")
    assert document.project == before
    driving.press(window, "Ctrl+Y")
    assert document.project == after
