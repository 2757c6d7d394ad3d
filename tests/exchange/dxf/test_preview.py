import pytest
from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QLabel

from tests import driving
from tests.clipping import clipped
from tests.exchange.dxf.drawings import glazed_frame, written
from thermogui.gui.features.exchange.dxf.preview import DrawingDialog


@pytest.fixture
def dialog(window, qtbot, tmp_path):
    shown = DrawingDialog(written(tmp_path / "frame.dxf", glazed_frame), window.document.project)
    shown.show()
    qtbot.waitUntil(shown.take.isEnabled, timeout=60_000)
    yield shown
    shown.reject()


def test_the_tick_says_whether_it_is_a_frame(dialog, qtbot):
    for is_frame in (False, True):
        driving.click(dialog.is_frame, QPoint(8, 8))
        qtbot.waitUntil(dialog.take.isEnabled, timeout=60_000)
        assert (dialog.imported.detail.frame is not None) == dialog.is_frame.isChecked() == is_frame


def test_a_bad_tolerance_is_explained_and_enter_does_not_import(dialog):
    driving.type_into(dialog.tolerance, "-1")
    assert dialog.isVisible() and not clipped(dialog)
    assert dialog.tolerance.problem in [each.text() for each in dialog.findChildren(QLabel) if each.isVisible()]
