"""Views take drafts of slow results, and the full ones are worked out in the background."""

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QWidget

from thermogui.base.language import tr
from thermogui.base.progress import keeping, postponing
from thermogui.gui.design.controls import Label, button
from thermogui.gui.session.document import Document
from thermogui.gui.session.jobs import Job

_PAUSE_MS = 120
_SHOW_MS, _SHOW_MS_PER_RESULT = 500, 20
"""Between refreshes while more work waits: the least, and for each result that a refresh must go through."""
_LASTING_MS = 3000
"""By then every view, and the list of warnings, has asked for what it needs of a project."""
_Work = tuple[Callable[[Any], object], Hashable]


class Refiner(QObject):
    """Runs the postponed work, and holds every result that the open project needs, so that no cache drops it."""

    state_changed = Signal()
    advanced = Signal(int)

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self._wanted: dict[_Work, None] = {}
        self._wanted_for: object = None
        self._running: tuple[_Work, Job] | None = None
        self._needed: set[Hashable] = set()
        self._needed_before: set[Hashable] = set()
        """Of the last project that stayed for a while. The one after an edit needs most of them again."""
        self._timer = self._timer_for(self._start_next, _PAUSE_MS)
        self._showing = self._timer_for(self._show_results, _SHOW_MS)
        self._lasting = self._timer_for(self._release_earlier, _LASTING_MS)
        document.changed.connect(self._follow_project)
        self.paused = False
        self._revision = 0
        self._has_dropped_work = False

    @property
    def revision(self) -> int:
        """For views that keep what they showed: it changes with each result, and when they must ask again."""
        self._follow_project()
        return self._revision

    @property
    def busy(self) -> bool:
        return bool(self._running or self._wanted or self._showing.isActive())

    def ask(self, function: Callable[[Any], object], argument: Hashable) -> None:
        self._follow_project()
        # The first wish after an edit starts the pause afresh.
        if not (self._wanted and self._timer.isActive()):
            self._timer.start()
        self._wanted[function, argument] = None

    def keep(self, result: Hashable) -> None:
        self._follow_project()
        self._needed.add(result)

    def pause_or_go_on(self) -> None:
        """A pause lasts until the next edit."""
        self.paused = not self.paused
        self._start_next()

    def _timer_for(self, action: Callable[[], None], interval: int) -> QTimer:
        timer = QTimer(self, singleShot=True, interval=interval)
        timer.timeout.connect(action)
        return timer

    def _follow_project(self) -> None:
        if self._wanted_for is not self._document.project:
            if self.busy:
                self._timer.start()
            self._has_dropped_work |= bool(self._wanted)
            self._wanted, self._wanted_for, self.paused = {}, self._document.project, False
            self._needed = set()
            self._lasting.start()
        # After a cancelled drag, or an edit that changes nothing, a view sees the project that it has drafts of.
        if self._has_dropped_work and not self._document.is_previewing:
            self._revision, self._has_dropped_work = self._revision + 1, False

    def _release_earlier(self) -> None:
        self._needed_before = self._needed

    def _start_next(self) -> None:
        if self._running and (self.paused or self._running[0] not in self._wanted):
            self._running[1].cancel()
        elif self._wanted and not (self._running or self.paused):
            work = next(iter(self._wanted))
            job = Job(partial(work[0], work[1]), self)
            self._running = work, job
            job.advanced.connect(self.advanced)
            job.ended.connect(self._ended)
            job.done.connect(self._done)
            job.start()
        self.state_changed.emit()

    def _ended(self) -> None:
        if self._running:
            (work, job), self._running = self._running, None
            job.deleteLater()
            # Cancelled work stays on the list, for an undo may have brought it back meanwhile.
            if not job.is_cancelled:
                self._wanted.pop(work, None)
        QTimer.singleShot(0, self, self._start_next)

    def _done(self, result: Hashable) -> None:
        self.keep(result)
        self._revision += 1
        # Refreshing every view after each of many jobs would take longer than the jobs.
        if not self._wanted:
            self._show_results()
        elif not self._showing.isActive():
            self._showing.start(max(_SHOW_MS, _SHOW_MS_PER_RESULT * len(self._needed)))

    def _show_results(self) -> None:
        self._showing.stop()
        self._document.changed.emit()
        self.state_changed.emit()


def refiner(document: Document) -> Refiner:
    return document.findChild(Refiner) or Refiner(document)


@contextmanager
def allowing_drafts(document: Document) -> Iterator[None]:
    """For showing results only. What is saved, printed or put into the project must wait for the full ones."""
    keeper = refiner(document)
    with postponing.using(keeper.ask), keeping.using(keeper.keep):
        yield


def may_export(document: Document) -> bool:
    """Return False, and say why in the status bar, while some of what is shown may be a draft."""
    if busy := refiner(document).busy:
        document.said.emit(tr("Some figures are still coarse. Try again once the grid is refined."))
    return not busy


class RefiningBar(QWidget):
    """Shows that figures are provisional, with progress and Cancel."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._refiner = refiner(document)
        self._label, self._bar = Label(wrap=False), QProgressBar(textVisible=False)
        self._bar.setMaximumSize(80, 12)
        self._bar.setAccessibleName(tr("Progress"))
        self._cancel = button(tr("Cancel"), "close", self._refiner.pause_or_go_on)
        self._go_on = button(tr("Refine"), "play", self._refiner.pause_or_go_on)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self._label, self._bar, self._cancel, self._go_on):
            layout.addWidget(widget)
        self._refiner.advanced.connect(self._bar.setValue)
        self._refiner.state_changed.connect(self._show_state)
        self.hide()

    def _show_state(self) -> None:
        paused = self._refiner.paused
        self._label.say(tr("Coarse figures") if paused else tr("Refining the grid…"), "doubt")
        self._bar.setVisible(not paused)
        self._cancel.setVisible(not paused)
        self._go_on.setVisible(paused)
        self.setVisible(self._refiner.busy)
