"""A drag among 200 openings, to the repaint, against painting the whole elevation afresh."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from timing import open_quiet_window, percentile_95

from thermogui.library.copying import bring_construction


def main():
    application, window = open_quiet_window()
    project, wall = bring_construction(window.document.project, "brick-outside-eps")
    project, glass = bring_construction(project, "pvc-double")
    opening = {"kind": "window", "construction": glass, "width": 1.2, "height": 1.4}
    parts = {f"w{n}": opening | {"x": 1 + n % 20 * 2.5, "y": 1 + n // 20 * 2.8} for n in range(200)}
    facade = {"assembly": wall, "width": 51, "height": 29, "parts": parts}
    window.document.reset(project.replace(facades={"f": facade}), page=("facades", "f"))
    application.processEvents()
    canvas = window.editor.canvas
    start = canvas.pixel(26.6, 15.7)

    def move(turn):
        QTest.mouseMove(canvas.viewport(), start + QPoint(4 + turn % 30, turn % 7))
        canvas.viewport().repaint()

    def afresh(turn):
        canvas.zoom(1.001)
        canvas.viewport().repaint()

    QTest.mousePress(canvas.viewport(), Qt.MouseButton.LeftButton, pos=start)
    dragging = percentile_95(move, 200)
    assert canvas.gesture.outlines
    whole = percentile_95(afresh, 40)
    print(f"Drag among 200 openings, 95th percentile: {dragging:.1f} ms (aim: 16 ms)")
    print(f"The whole elevation afresh: {whole:.1f} ms, {whole / dragging:.1f} times as long")


if __name__ == "__main__":
    main()
