"""Unsaved work, kept on disk so that a crash does not lose it."""

import contextlib
import json
import os
import re
import secrets
from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer

from thermogui.base.errors import InputError
from thermogui.base.files import MAX_FILE_BYTES, make_private_folder, read_text, write_atomically
from thermogui.base.language import tr
from thermogui.base.locations import home
from thermogui.gui.session.document import Document
from thermogui.library.projects import loads
from thermogui.model.project import Project
from thermogui.model.storage import file

DELAY_MS = 2000
RETRY_MS = 20_000
_MAX_HEADER_BYTES = 200_000
_HEADER = re.compile(r'# (?P<origin>".*")\n(?:# (?P<stamp>\w*)\n)?')


class Recovery(QObject):
    """Each window has its own file, which it locks for as long as it runs."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self.path = home() / "recovery" / f"{secrets.token_hex(6)}{file.SUFFIX}"
        self._lock = _lock_of(self.path)
        self._timer = QTimer(self, singleShot=True, interval=DELAY_MS)
        self._timer.timeout.connect(self.write)
        self._retry = QTimer(self, singleShot=True, interval=RETRY_MS)
        self._retry.timeout.connect(self.write)
        document.committed.connect(self._follow)

    def write(self) -> bool:
        """Copy any unsaved work to the recovery file. Return False if that failed."""
        if not self._document.modified:
            return True
        origin = json.dumps(str(self._document.path or ""))
        header = f"# {origin}\n# {self._document.stamp or ''}\n"
        try:
            make_private_folder(self.path.parent)
            if not self._lock.isLocked():
                self._lock.tryLock(0)
            write_atomically(self.path, (header + file.to_text(self._document.settled)).encode(), private=True)
        except (InputError, OSError) as error:
            self._document.said.emit(tr("No recovery copy could be kept, so save often. {cause}", cause=error))
            self._retry.start()
            return False
        return True

    def discard(self) -> None:
        self._timer.stop()
        self._retry.stop()
        with contextlib.suppress(OSError):
            self.path.unlink()
        self._lock.unlock()

    def _follow(self) -> None:
        if not self._document.modified:
            self.discard()
        elif not self._timer.isActive():
            self._timer.start()


def abandoned() -> Iterator[Path]:
    """The recovery files that no running window holds."""
    for path in sorted((home() / "recovery").glob(f"*{file.SUFFIX}")):
        lock = _lock_of(path)
        if lock.tryLock(0):
            # Its window may have saved, and let go of it, since the folder was listed.
            if path.exists():
                yield path
            lock.unlock()


def read(path: Path) -> tuple[Project, Path | None, str | None]:
    """Return the work, the file that it came from, and that file's fingerprint at the time. Raises InputError."""
    origin, stamp, text = _split(path)
    return loads(text), origin, stamp


def is_work_on(path: Path, project_file: Path) -> bool:
    """Return whether this recovery file came from that project file, under whatever name."""
    try:
        origin = _split(path)[0]
    except InputError:
        return False
    with contextlib.suppress(OSError):
        return origin is not None and origin.samefile(project_file)
    return origin is not None and os.path.realpath(origin) == os.path.realpath(project_file)


def _split(path: Path) -> tuple[Path | None, str | None, str]:
    """Return the origin, its fingerprint and the project's text. Raises InputError."""
    text = read_text(path, MAX_FILE_BYTES + _MAX_HEADER_BYTES)
    with contextlib.suppress(ValueError):
        if header := _HEADER.match(text):
            origin = json.loads(header["origin"])
            return Path(origin) if origin else None, header["stamp"] or None, text[header.end() :]
    return None, None, text


def _lock_of(path: Path) -> QLockFile:
    lock = QLockFile(str(path.with_suffix(".lock")))
    # Only the death of its process makes a lock stale, never its age.
    lock.setStaleLockTime(0)
    return lock
