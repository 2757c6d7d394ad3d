"""Keeps the ranking and the packages up to date, in the background."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QProgressBar, QWidget

from thermogui.analysis.retrofit.packages import Packages, packages_of
from thermogui.analysis.retrofit.ranking import Ranking, ranking_of
from thermogui.base.language import tr
from thermogui.gui.design.controls import Label, button, fill_with, row
from thermogui.gui.session.jobs import Job
from thermogui.model.project import Project
from thermogui.presentation.drawing.scales import GAP


class Planner(QWidget):
    """A bar with the progress and Cancel. The last results stay until the next come, but are not `is_current`."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.ranking: Ranking | None = None
        self.packages: Packages | None = None
        self.error = ""
        self._asked: tuple[Project, str | None] | None = None
        self._ranked: tuple[Project, str | None] | None = None
        self._job: Job | None = None
        self._label, self._bar = Label(), QProgressBar()
        self._bar.setTextVisible(False)
        self._bar.setAccessibleName(tr("Progress"))
        self._cancel = button(tr("Cancel"), "close", self._stop)
        self._again = button(tr("Calculate"), "refresh", self._start)
        fill_with(self, row(self._label, self._bar, self._cancel, self._again, margin=GAP))
        self.hide()

    @property
    def is_busy(self) -> bool:
        return self._job is not None

    def is_current(self, ranking: Ranking | None) -> bool:
        return ranking is not None and ranking == self.ranking and self._ranked == self._asked

    def follow(self, project: Project, base: str | None) -> None:
        if (project, base) != self._asked:
            self._asked = project, base
            self._start()

    def rest(self) -> None:
        """Stop while the page is out of view. `follow` then starts anew."""
        if self._job:
            self._job.cancel()
            self._job = self._asked = None

    def _start(self) -> None:
        if self._asked:
            self.error = ""
            self._run(Job(partial(ranking_of, *self._asked), self), tr("Trying each measure…"))

    def _run(self, job: Job, text: str) -> None:
        if self._job:
            self._job.cancel()
        self._job = job
        job.advanced.connect(self._bar.setValue)
        job.done.connect(self._take)
        job.failed.connect(self._fail)
        job.ended.connect(job.deleteLater)
        self._show(text)
        job.start()

    def _take(self, result: Ranking | Packages) -> None:
        self._job = None
        if isinstance(result, Ranking):
            self.ranking, self._ranked = result, self._asked
            self._run(Job(partial(packages_of, result), self), tr("Searching for the best package…"))
        else:
            self.packages = result
            self.hide()
        self.changed.emit()

    def _fail(self, reason: str) -> None:
        self._job = self.ranking = self.packages = None
        self.error = reason
        self.hide()
        self.changed.emit()

    def _stop(self) -> None:
        if self._job:
            self._job.cancel()
        self._job = self.packages = None
        if not self.is_current(self.ranking):
            self.ranking = None
        self._show(tr("Cancelled."))
        self.changed.emit()

    def _show(self, text: str) -> None:
        self._label.say(text)
        for widget in (self._bar, self._cancel):
            widget.setVisible(self.is_busy)
        self._again.setVisible(not self.is_busy)
        self.show()
