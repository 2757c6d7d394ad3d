"""Run through scripts/screenshots, on a screen or under xvfb-run."""

from pathlib import Path

from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from thermogui.gui.application import open_window
from thermogui.gui.files import open_file
from thermogui.library.projects import examples

IMAGES = Path("docs/images")


def main():
    application = QApplication([])
    window = open_window()
    document = window.document
    IMAGES.mkdir(exist_ok=True)

    def open_example(name):
        open_file(document, next(path for path in examples() if path.stem == name), as_copy=True)

    def take(name):
        QTest.qWait(500)
        application.processEvents()
        window.grab().save(str(IMAGES / f"{name}.png"))

    open_example("old-house")
    take("facade")
    open_example("timber-house")
    document.show(("assemblies", next(iter(document.project.facades.values())).assembly))
    take("layers")


if __name__ == "__main__":
    main()
