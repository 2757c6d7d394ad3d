"""Gathers what there is to look at in the project. Every check of every entry runs, so it waits for a pause."""

from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from thermogui.analysis.notices import Cure, Failure
from thermogui.base.errors import Place
from thermogui.gui.session.document import Document
from thermogui.gui.session.refining import allowing_drafts, refiner
from thermogui.presentation.tables import Tone
from thermogui.units.quantity import system

_DELAY_MS = 150


class Concern(NamedTuple):
    place: Place
    text: str
    tone: Tone
    cure: Cure | None = None
    other_cure: Cure | None = None


class Reviewer(QObject):
    changed = Signal()
    """The concerns have changed, or have gone out of date."""
    reviewed = Signal(object)
    """With the places of the concerns."""

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self.concerns: list[Concern] = []
        self._reviewed: object = None
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self.review)
        refiner(document).state_changed.connect(self.changed)

    @property
    def is_stale(self) -> bool:
        return self._reviewed != self._subject()

    @property
    def is_final(self) -> bool:
        """Whether the concerns are those of the project in view, and rest on no draft."""
        return not (self.is_stale or refiner(self._document).busy)

    def follow(self) -> None:
        if self.is_stale:
            self._timer.start()
        self.changed.emit()

    def review(self) -> None:
        from thermogui.analysis.results import review
        from thermogui.gui.widgets.cures import cure_of
        from thermogui.presentation.notices import notice_text

        self._timer.stop()
        with allowing_drafts(self._document):
            found = review(self._document.shown)
        # That an entry just begun is empty is for its own page to say.
        begun = self._begun()
        self.concerns = [Concern(each.place, each.reason, "bad") for each in found.errors if each.place[:2] != begun]
        for notice in found.warnings:
            tone: Tone = "bad" if isinstance(notice.finding, Failure) else "doubt"
            cure = cure_of(self._document, notice)
            self.concerns.append(Concern(notice.place, notice_text(notice), tone, cure, cure and notice.other_cure))
        self._reviewed = self._subject()
        self.reviewed.emit([concern.place for concern in self.concerns])
        self.changed.emit()

    def _begun(self) -> Place | None:
        return self._document.current if self._document.is_on_blank_entry else None

    def _subject(self) -> object:
        document = self._document
        return document.project, document.variant, system.get(), refiner(document).revision, self._begun()
