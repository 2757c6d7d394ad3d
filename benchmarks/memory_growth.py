"""Resident memory over rounds of 1,000 edits in the window, with the undo history dropped after each."""

import gc

from PySide6.QtCore import QEvent
from timing import open_quiet_window, resident_megabytes

from thermogui.library.projects import examples, load
from thermogui.model import edit

EDITS, ROUNDS = 1000, 3


def main():
    application, window = open_quiet_window()
    document, house = window.document, load(next(path for path in examples() if path.stem == "timber-house"))
    wall = house.facades["south"].assembly
    places = ("assemblies", wall, "layers", 0, "thickness"), ("facades", "south", "parts", "living", "y")
    held, dropped = [], []
    document.reset(house, page=("conditions",))
    for start in range(0, EDITS * ROUNDS, EDITS):
        for turn in range(start, start + EDITS):
            place = places[turn // 10 % 2]
            document.apply("edit", edit.put(document.project, place, 0.01 + turn * 1e-5), page=place[:2])
            if turn % 5 == 0:
                window.status.review()
            application.processEvents()
            application.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        held.append(resident_megabytes())
        document.reset(house, page=("conditions",))
        gc.collect()
        dropped.append(len(gc.get_objects()))
    print("After each 1,000 edits: " + ", ".join(f"{each:.1f}" for each in held) + " MB")
    print(
        f"The last 1,000 add {held[-1] - held[-2]:+.1f} MB and {dropped[-1] - dropped[-2]:+} Python objects (aim: none)"
    )


if __name__ == "__main__":
    main()
