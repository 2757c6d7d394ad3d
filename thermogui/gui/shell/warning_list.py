"""The list of warnings: whole sentences, each with the way to its place and its cure."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QFrame, QHBoxLayout, QScrollArea, QVBoxLayout, QWidget

from thermogui.base.errors import Place
from thermogui.base.language import labelled, tr
from thermogui.editing.cures import cure_text
from thermogui.gui.design.cards import Callout
from thermogui.gui.design.controls import Label, button, column, row
from thermogui.gui.session.document import Document
from thermogui.gui.shell.catalogue import group_of
from thermogui.gui.shell.reviewer import Concern
from thermogui.gui.widgets.cures import apply_cure, button_face
from thermogui.model import edit
from thermogui.presentation.drawing.scales import GAP, MARGIN

_WIDTH, _SHARE_OF_HEIGHT, _AT_A_TIME = 540, 0.7, 30


class WarningList(QFrame):
    def __init__(self, document: Document, concerns: Sequence[Concern], opener: QWidget) -> None:
        """It shows itself above `opener`."""
        super().__init__(opener.window(), Qt.WindowType.Popup)
        self._document, self._waiting = document, list(concerns)
        self._last_place: object = None
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setAccessibleName(tr("Warnings"))
        self.setFrameShape(QFrame.Shape.StyledPanel)
        content, scroll = QWidget(), QScrollArea(widgetResizable=True)
        self._lines = QVBoxLayout(content)
        self._lines.setContentsMargins(MARGIN, GAP, MARGIN, MARGIN)
        self._lines.setSpacing(GAP)
        self._more = button(tr("Show more"), "chevron-down", self._list_some)
        self._lines.addWidget(self._more)
        self._list_some()
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setBackgroundRole(QPalette.ColorRole.Base)
        scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scroll.setWidget(content)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(scroll)
        needed = content.heightForWidth(_WIDTH - 2 * self.frameWidth()) + 2 * self.frameWidth()
        self.resize(_WIDTH, min(needed, round(_SHARE_OF_HEIGHT * opener.window().height())))
        self.move(opener.mapToGlobal(QPoint(opener.width() - _WIDTH, -self.height() - GAP)))
        self.show()
        self.focusNextChild()

    def _list_some(self) -> None:
        for concern in self._waiting[:_AT_A_TIME]:
            self._lines.insertWidget(self._lines.count() - 1, self._item(concern))
        del self._waiting[:_AT_A_TIME]
        self._more.setVisible(bool(self._waiting))

    def _item(self, concern: Concern) -> QWidget:
        page, selection = _destination(self._document, concern.place)
        name = self._document.project.name_of(*map(str, page)) if len(page) == 2 else tr(group_of(page).title)
        lines: list[QWidget] = [Callout(concern.text.removeprefix(labelled(name, "")), concern.tone)]
        if (page, selection) != self._last_place:
            self._last_place = page, selection
            show = button(tr("Show"), "arrow-right", partial(self._leave, self._document.show, page, selection))
            lines.insert(0, _beside(Label(name, bold=True), show))
        for each in filter(None, (concern.cure, concern.other_cure)):
            words, action = cure_text(self._document.project, each), partial(apply_cure, self._document)
            cure = button(*button_face(each), partial(self._leave, action, each), kind="outlined")
            cure.setAccessibleDescription(words)
            lines.append(_beside(Label(words), cure))
        return column(*lines)

    def _leave(self, action: Callable[..., object], *arguments: object) -> None:
        self.close()
        action(*arguments)


def _beside(label: Label, tool: QWidget) -> QWidget:
    made = row(label, tool)
    if isinstance(layout := made.layout(), QHBoxLayout):
        layout.setStretch(0, 1)
    return made


def _destination(document: Document, place: Place) -> tuple[Place, list[Place]]:
    """Return the page that shows this place, and what to select there."""
    if (
        place[:1] == ("rooms",)
        and place[2:] == ("outline",)
        and (storey := edit.get(document.project, (*place[:2], "storey")))
    ):
        return ("storeys", storey), [place[:2]]
    group, project = group_of(place), document.project
    if not (group.editor and len(place) >= 2 and edit.get(project, place[:2]) is not None):
        return (group.key,), []
    return place[:2], [place[:4]] if len(place) >= 4 and edit.get(project, place[:4]) is not None else []
