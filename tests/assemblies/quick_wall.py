"""A five-layer wall by keyboard alone, for the tests that count a user's actions."""

from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLineEdit

from tests import driving

LAYERS = (("plaster", 15), ("concrete block", 200), ("mineral wool", 140), ("air", 30), ("brick", 105))


def build_a_wall(window):
    """From the start page to the finished wall. Returns the number of actions."""
    driving.click(driving.button(window, "A wall"))
    return 1 + type_a_wall(window)


def type_a_wall(window, layers=LAYERS):
    """Type into whatever has the focus, which must be a search to begin with. Returns the number of actions."""
    actions = 0
    for name, millimetres in layers:
        for text in (name, str(millimetres)) if millimetres else (name,):
            assert isinstance(window.focusWidget(), QLineEdit)
            QTest.keyClicks(window.focusWidget(), text)
            driving.press(window, "Return")
            actions += 1
    return actions


def read_verdicts(window):
    """The badges are in view, so reading them takes no action. After quick edits, moisture takes a moment."""
    for _ in range(500):
        if not any(badge.text.endswith("…") for badge in window.editor.card.answer.badges):
            break
        QTest.qWait(10)
    assert all(badge.isVisible() for badge in window.editor.card.badges)
    return [badge.text for badge in window.editor.card.answer.badges]
