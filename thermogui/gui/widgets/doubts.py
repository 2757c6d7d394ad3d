"""A page's warnings in one place, each beside the button that cures it."""

from collections.abc import Callable, Iterable
from contextlib import suppress

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from thermogui.analysis.notices import Cure, Notice
from thermogui.base.errors import InputError
from thermogui.base.language import tr
from thermogui.editing.cures import cure_text
from thermogui.gui.design.cards import Callout
from thermogui.gui.design.controls import Label, button, fill_with, row, tooltip
from thermogui.gui.design.theme import icon
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.cures import apply_cure, button_face, cure_of
from thermogui.gui.widgets.editor import Panel
from thermogui.presentation.drawing.scales import GAP, MARGIN, SMALL, TIGHT
from thermogui.presentation.notices import doubt_notes
from thermogui.presentation.tables import Note

_Line = tuple[Note, Cure | None, str]


class Doubts(Panel):
    """Shows one at a time, so that many never crowd out the page. `notes` gives doubts that are no notices."""

    def __init__(
        self, document: Document, warnings: Callable[[], Iterable[Notice]], notes: Callable[[], Iterable[Note]] = tuple
    ) -> None:
        super().__init__(document)
        self._warnings, self._notes = warnings, notes
        self.lines: list[_Line] = []
        self._at = 0
        self._text, self._count = Callout(), Label(wrap=False, size=SMALL, muted=True)
        self._cure = button(*button_face(None), self._apply, kind="outlined")
        self._cure_text = Label(size=SMALL, muted=True)
        self._offer = row(self._cure, self._cure_text)
        self._turning = row(self._count, button(tr("Next warning"), "chevron-right", self._turn, text=False))
        self._body = QWidget()
        grid = QGridLayout(self._body)
        grid.setContentsMargins(MARGIN, GAP, MARGIN, TIGHT)
        grid.setSpacing(TIGHT)
        grid.addWidget(self._text, 0, 0)
        grid.addWidget(self._turning, 0, 1, Qt.AlignmentFlag.AlignTop)
        grid.addWidget(self._offer, 1, 0, 1, 2)
        grid.setColumnStretch(0, 1)
        fill_with(self, self._body)

    def refresh(self) -> None:
        cures: dict[Note, Cure | None] = {}
        # The answer shows the error.
        with suppress(InputError):
            cures = {doubt_notes([each])[0]: cure_of(self.document, each) for each in self._warnings()}
            cures |= dict.fromkeys(self._notes())
        lines = [(note, cure, cure_text(self.document.project, cure) if cure else "") for note, cure in cures.items()]
        self.lines = sorted(lines, key=lambda line: line[1] is None)
        self._body.setVisible(bool(lines))
        if not lines:
            self._at = 0
            return
        self._at %= len(lines)
        note, cure, words = self.lines[self._at]
        self._text.say(note.text, note.tone)
        self._cure_text.say(words)
        title, sign = button_face(cure)
        self._cure.setText(title)
        self._cure.setToolTip(tooltip(title))
        self._cure.setIcon(icon(sign, "muted"))
        self._cure.setAccessibleName(words or title)
        self._offer.setVisible(cure is not None)
        self._count.say(f"{self._at + 1} / {len(lines)}")
        self._turning.setVisible(len(lines) > 1)

    def _turn(self) -> None:
        self._at += 1
        self.refresh()

    def _apply(self) -> None:
        if self.lines and (cure := self.lines[self._at][1]):
            apply_cure(self.document, cure)
