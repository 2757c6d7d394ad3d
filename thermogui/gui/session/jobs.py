"""Slow work off the main thread, with progress and Cancel."""

import gc
from collections.abc import Callable
from contextvars import copy_context
from functools import cache, partial
from threading import Event, Thread
from time import monotonic
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal
from shiboken6 import isValid

from thermogui.base import progress
from thermogui.base.errors import InputError

_running: dict[Thread, "Job"] = {}
"""Held until the main thread has seen the worker end, so that the worker never frees a Qt object."""


class Job(QObject):
    """Connect to methods of widgets, then `start`. The work reports through `progress.advance`."""

    advanced = Signal(int)
    """In per cent."""
    done = Signal(object)
    failed = Signal(str)
    """With the reason of an InputError. A cancelled job emits neither this nor `done`."""
    ended = Signal()

    def __init__(self, work: Callable[[], Any], parent: QObject) -> None:
        super().__init__(parent)
        self._work = work
        self._cancelled = Event()
        self._main_thread = _main_thread()
        self._thread = Thread(target=copy_context().run, args=(self._run,))
        cancel = self._cancelled.set
        self.destroyed.connect(lambda: cancel())

    def start(self) -> None:
        # The cycle collector must not run on the worker, where it would destroy Qt objects of this thread.
        gc.disable()
        _running[self._thread] = self
        self._thread.start()

    def cancel(self) -> None:
        self._cancelled.set()

    @property
    def is_cancelled(self) -> bool:
        return self._cancelled.is_set()

    def _listen(self, fraction: float) -> None:
        if self.is_cancelled:
            raise progress.Cancelled
        self._main_thread.call.emit(partial(self._advance, round(100 * fraction)))

    def _run(self) -> None:
        result, error = None, None
        try:
            with progress.listener.using(self._listen), progress.postponing.using(None), progress.keeping.using(None):
                result = self._work()
        except BaseException as caught:
            # The panic of a library written in Rust is no Exception, and whoever waits for `ended` would wait for good.
            error = caught
        self._main_thread.call.emit(partial(self._finish, result, error))

    def _advance(self, percent: int) -> None:
        if not self.is_cancelled:
            self.advanced.emit(percent)

    def _finish(self, result: object, error: BaseException | None) -> None:
        self._thread.join()
        del _running[self._thread]
        if not _running:
            gc.enable()
        # The job's parent may have been deleted meanwhile, and the job with it.
        if isValid(self):
            self.ended.emit()
        if self.is_cancelled:
            return
        if isinstance(error, InputError):
            self.failed.emit(str(error))
        elif error:
            raise error
        else:
            self.done.emit(result)


def cancel_all() -> None:
    for job in _running.values():
        job.cancel()


def wait_for_all(seconds: float) -> bool:
    """Return whether every worker has ended within this time."""
    deadline = monotonic() + seconds
    for thread in _running:
        thread.join(max(0, deadline - monotonic()))
    return not any(thread.is_alive() for thread in _running)


class _MainThread(QObject):
    """Runs on the main thread the functions that a worker emits. It outlives every job."""

    call = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.call.connect(self._call, Qt.ConnectionType.QueuedConnection)

    def _call(self, function: Callable[[], None]) -> None:
        function()


@cache
def _main_thread() -> _MainThread:
    return _MainThread()
