import os

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

import pytest
from hypothesis import settings

from thermogui.units.quantity import system

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=40)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def home(tmp_path_factory, monkeypatch):
    """Every test has its own library, settings and recovery folder."""
    folder = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("THERMOGUI_HOME", str(folder))
    yield folder
    system.set("si")


@pytest.fixture
def window(qtbot):
    """The real window at 1280 × 720, on its start page."""
    from PySide6.QtCore import QCoreApplication, QEvent, QLocale, Qt

    from thermogui.gui.application import open_window

    QLocale.setDefault(QLocale.c())
    QCoreApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    opened = open_window()
    opened.activateWindow()
    qtbot.waitUntil(lambda: opened.isActiveWindow() or os.environ["QT_QPA_PLATFORM"] != "offscreen")
    yield opened
    opened.recovery.discard()
    opened.hide()
    opened.deleteLater()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
