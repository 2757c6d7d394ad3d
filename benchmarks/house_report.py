"""A house's client report: from the start of the command to the PDF against `calc`, and the preview after a change."""

import tempfile
from statistics import median
from time import perf_counter

from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtTest import QTest
from timing import in_own_process, open_quiet_window, quickest, use_bytecode

from thermogui.gui.features.report.preview import ReportPage
from thermogui.library.projects import examples, load
from thermogui.model import edit

HOUSES = ("timber-house", "house-with-garage")
SECTIONS = ("schedule", "checks", "building", "facades", "constructions", "assumptions")
CHANGES = {
    "the letterhead": (("report", "client"), lambda turn: f"Client {turn}"),
    "a section's tick": (("report", "omit"), lambda turn: [SECTIONS[turn]]),
    "the house": (("conditions", "outside"), lambda turn: -7 - turn / 10),
}


def seconds(*words):
    return quickest(lambda turn: in_own_process("-m", "thermogui", *words))


def until_previewed(window, project):
    """Return the seconds until the changed pages show, and until they have their advice too."""
    # The program's own kind of loop: QTest.qWait holds the interpreter's lock, and would stall the report's thread.
    page, loop, times = window.findChild(ReportPage), QEventLoop(), []
    page.shown.connect(loop.quit)
    patience = QTimer(singleShot=True, timeout=lambda: loop.exit(1))
    patience.start(60_000)
    start = perf_counter()
    window.document.apply("edit", project)
    while not times or page.is_busy:
        if loop.exec():
            raise TimeoutError("No preview came.")
        times.append(perf_counter() - start)
    page.shown.disconnect(loop.quit)
    return times[0], times[-1]


def main():
    houses = [path for name in HOUSES for path in examples() if path.stem == name]
    with tempfile.TemporaryDirectory() as folder, use_bytecode():
        for house in houses:
            report, calc = seconds("report", house, "-o", f"{folder}/report.pdf"), seconds("calc", house)
            print(f"Report of {house.stem}: {report:.2f} s, {report / calc:.1f} times calc's {calc:.2f} s (aim: 2)")
    _, window = open_quiet_window()
    document = window.document
    for house in houses:
        document.reset(load(house), page=("report",))
        QTest.qWait(500)
        until_previewed(window, edit.put(document.project, ("report", "client"), "First"))
        for name, (place, value) in CHANGES.items():
            turns = [until_previewed(window, edit.put(document.project, place, value(turn))) for turn in range(6)]
            shown, whole = map(median, zip(*turns, strict=True))
            print(
                f"Preview of {house.stem} after a change of {name}, median: {shown:.2f} s (aim: 0.5 s); "
                f"with its advice, {whole:.2f} s"
            )


if __name__ == "__main__":
    main()
