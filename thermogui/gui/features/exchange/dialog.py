"""What the previews of imports share."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QAbstractItemView, QDialog, QDialogButtonBox, QLineEdit, QProgressBar, QWidget

from thermogui.base.language import tr
from thermogui.gui.design.controls import button_box
from thermogui.gui.session.jobs import Job

_Button = QDialogButtonBox.StandardButton


class PreviewDialog(QDialog):
    """It works out each choice in the background, and only the last one counts."""

    def __init__(self, title: str, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self._job: Job | None = None
        self.buttons = button_box(self)
        self.take = self.buttons.button(_Button.Ok)
        self.take.setText(tr("Import"))
        # Or Cancel would take the look of the main button, and its key, while Import is disabled.
        self.buttons.button(_Button.Cancel).setAutoDefault(False)
        self.take.setDefault(True)
        for each in self.buttons.buttons():
            each.setAccessibleName(each.text().replace("&", ""))
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)

    @property
    def busy(self) -> bool:
        return self._job is not None

    def done(self, result: int) -> None:
        self._stop()
        super().done(result)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # Enter in a field or a table acts there, and must not also import.
        if event.key() == Qt.Key.Key_Escape or not isinstance(self.focusWidget(), QLineEdit | QAbstractItemView):
            super().keyPressEvent(event)

    def _start(
        self,
        work: Callable[[], Any],
        progress: QProgressBar,
        done: Callable[[Any], None],
        failed: Callable[[str], None],
    ) -> None:
        """Disables Import. It is for `done` to enable it again."""
        self._stop()
        self.take.setEnabled(False)
        self._job = Job(work, self)
        self._job.advanced.connect(progress.setValue)
        for signal, then in ((self._job.done, done), (self._job.failed, failed)):
            signal.connect(self._stop)
            signal.connect(then)
        self._job.start()

    def _stop(self) -> None:
        # Cancelling a job that has ended does no harm.
        if self._job:
            self._job.cancel()
        self._job = None
