"""The scroll area of a page's body."""

from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QScrollArea, QWidget


def scrolling(body: QWidget | None = None) -> QScrollArea:
    """Return one without a frame, in the colour of paper, whose body takes its width."""
    scroll = QScrollArea(widgetResizable=True)
    scroll.setFrameShape(QScrollArea.Shape.NoFrame)
    scroll.setBackgroundRole(QPalette.ColorRole.Base)
    if body:
        scroll.setWidget(body)
    return scroll
