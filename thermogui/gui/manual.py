"""The manual, offline."""

from PySide6.QtCore import Qt, QUrl
from PySide6.QtWidgets import QDialog, QTextBrowser, QVBoxLayout, QWidget

from thermogui.base.language import tr
from thermogui.base.locations import DATA
from thermogui.gui.widgets import button


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Manual"))
        self.resize(900, 640)
        self.pages = QTextBrowser(openExternalLinks=True)
        self.pages.setSource(QUrl.fromLocalFile(DATA / "docs" / "manual.md"))
        layout = QVBoxLayout(self)
        layout.addWidget(button(tr("Back"), "arrow-left", self.pages.backward))
        layout.addWidget(self.pages)
