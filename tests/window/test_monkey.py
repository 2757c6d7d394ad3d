"""Seeded random mouse and key actions over every editor. MONKEY_ACTIONS sets how many."""

import os
import random

import pytest
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QAbstractScrollArea, QApplication, QComboBox, QWidget

import thermogui
from tests import driving
from thermogui.analysis.results import review
from thermogui.gui.features import GROUPS
from thermogui.gui.fields import TextField
from thermogui.gui.picture_view import PictureView

TEXTS = ["0", "1", "0,5", "12", "-3", "250", "0.04", "2 in", "1e9", "", "abc", "<b>$x_$ {0}"]
KEYS = ["Ctrl+Z", "Ctrl+Z", "Ctrl+Y", "Del", "Ctrl+D", "Ctrl+C", "Ctrl+V", "Ctrl+A", "Left", "Up", "Esc"]


def dismiss():
    if opened := QApplication.activePopupWidget() or QApplication.activeModalWidget():
        opened.close()


def act(window, dice):
    def any_of(*kinds):
        roots = filter(None, (window.editor, window.editor.inspector))
        found = [each for root in roots for each in root.findChildren(QWidget) if isinstance(each, kinds)]
        usable = [each for each in found if each.isVisible() and each.isEnabled()]
        return dice.choice(usable) if usable else None

    kind = dice.choice(["page", "tab", "add", "type", "type", "choose", "button", "drag", "drag", "key", "key"])
    if kind == "page":
        table = dice.choice(sorted({place[0] for place in window.tree.rows} - {"start", "report"}))
        window.document.show(dice.choice([place for place in window.tree.rows if place[0] == table]))
    elif kind == "tab" and (count := window.editor.tabs.count()):
        driving.show_tab(window, window.editor.tabs.tabText(dice.randrange(count)))
    elif kind == "add" and dice.random() < 0.4:
        adders = dice.choice([group.new for group in GROUPS.values() if group.new])
        window.commands[dice.choice(adders).key].trigger()
    elif kind == "type" and (field := any_of(TextField)):
        driving.type_into(field, dice.choice(TEXTS))
    elif kind == "choose" and (box := any_of(QComboBox)):
        box.setFocus()
        QTest.keyClick(box, dice.choice([Qt.Key.Key_Up, Qt.Key.Key_Down]))
    elif kind == "button" and (button := any_of(QAbstractButton)):
        driving.click(button, QPoint(8, button.height() // 2))
    elif kind == "drag" and (view := any_of(QAbstractScrollArea, PictureView)):
        target = view if isinstance(view, PictureView) else view.viewport()
        ends = (QPoint(dice.randint(1, target.width() + 1), dice.randint(1, target.height() + 1)) for _ in range(2))
        driving.drag(target, *ends)
    elif kind == "key":
        driving.press(window, dice.choice(KEYS))
    driving.settle()


@pytest.mark.parametrize(("example", "seed"), [("old-house", 1), ("timber-house", 2), ("brick-facade", 3)])
def test_random_actions_raise_nothing_and_leave_a_project_that_reopens(window, example, seed):
    driving.open_example(window, example)
    start, dice = window.document.project, random.Random(seed)
    closer = QTimer(window, interval=20)
    closer.timeout.connect(dismiss)
    closer.start()
    for _ in range(int(os.environ.get("MONKEY_ACTIONS", 120))):
        act(window, dice)
    project = window.document.project
    reopened = thermogui.loads(thermogui.dumps(project))
    assert reopened == project
    assert review(reopened).warnings == review(project).warnings
    while window.document.undo_label:
        window.document.undo()
    assert window.document.project == start
