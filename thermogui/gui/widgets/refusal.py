"""The note that says why a field outside a form did not take its entry."""

from functools import partial

from shiboken6 import isValid

from thermogui.gui.design.cards import Callout
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.inputs import ChoiceField, TextField


class Refusal(Callout):
    """It goes, with the refused text, once the fields show another page or selection."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._field: TextField | ChoiceField | None = None
        self._about: object = None
        self.hide()
        document.changed.connect(self._follow)

    def watch(self, field: TextField | ChoiceField) -> None:
        field.refused.connect(partial(self._explain, field))

    def _explain(self, field: TextField | ChoiceField, reason: str) -> None:
        self._field, self._about = field if reason else None, (self._document.current, self._document.selection)
        self.say(reason, "bad")
        self.setVisible(bool(reason))

    def _follow(self) -> None:
        if (field := self._field) and self._about != (self._document.current, self._document.selection):
            if isinstance(field, TextField) and isValid(field):
                field.revert()
            self._explain(field, "")
