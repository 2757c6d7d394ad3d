"""What the window's benchmarks share."""

import os
import tempfile
from statistics import quantiles
from time import perf_counter

from PySide6.QtWidgets import QApplication

from thermogui.gui.application import open_window


def open_quiet_window():
    """Off the screen, and with none of the user's settings."""
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    os.environ["THERMOGUI_HOME"] = tempfile.mkdtemp()
    return QApplication([]), open_window()


def percentile_95(action, count):
    times = []
    for turn in range(count + 3):
        start = perf_counter()
        action(turn)
        times.append(1000 * (perf_counter() - start))
    return quantiles(times[3:], n=20)[-1]
