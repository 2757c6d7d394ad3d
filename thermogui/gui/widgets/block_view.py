"""Shows a list of blocks, and keeps it in step with the document."""

import html
from collections.abc import Callable, Sequence
from functools import cached_property

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QLabel, QScrollArea, QVBoxLayout, QWidget

from thermogui.base.errors import InputError
from thermogui.gui.design.cards import Callout
from thermogui.gui.design.controls import Label, Paragraph, fill_with
from thermogui.gui.design.measures import advance
from thermogui.gui.design.scrolling import scrolling
from thermogui.gui.design.theme import colours, font
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editor import Panel
from thermogui.gui.widgets.picture_view import PictureView
from thermogui.gui.widgets.sheet_view import SheetView
from thermogui.presentation.blocks import Block, Chart, Diagram, Heading
from thermogui.presentation.drawing.scales import GAP, HEADING, MARGIN, TIGHT, WIDE
from thermogui.presentation.tables import Facts, Note, Sheet, Step, Working

_TALLEST_TABLE, _ROWS_SHOWN_WHOLE, _ENDLESS = 480, 60, 30_000
"""A table of more rows than that scrolls by itself."""
_WIDEST_PICTURE, _WIDEST_LABEL = 1100, 300


class BlockView(Panel):
    """Shows `make()` from top to bottom, or `beside` each other. An InputError is shown in its place.

    A single table or picture, or several beside each other, fill the view unless `listed`; a longer list scrolls.
    """

    def __init__(
        self, document: Document, make: Callable[[], Sequence[Block]], *, beside: bool = False, listed: bool = False
    ) -> None:
        super().__init__(document)
        self._make, self._beside, self._listed = make, beside, listed
        self._kinds: tuple[bool, list[type]] | None = None
        self.blocks: Sequence[Block] = ()
        self.widgets: list[QWidget] = []

    @cached_property
    def _scroll(self) -> QScrollArea:
        """Made with the first blocks, since most views are in tabs that are never opened."""
        scroll = scrolling()
        fill_with(self, scroll)
        scroll.show()
        return scroll

    def refresh(self) -> None:
        try:
            blocks = list(self._make())
        except InputError as error:
            blocks = [Note(error.reason, "doubt")]
        large = 0 if self._listed else sum(isinstance(block, Sheet | Diagram | Chart) for block in blocks)
        fills = self._beside or (large == 1 and not any(isinstance(block, Working | Facts) for block in blocks))
        self.blocks = blocks if fills else _with_titles(blocks)
        if (kinds := (fills, [type(block) for block in self.blocks])) != self._kinds:
            self._kinds = kinds
            self._build(fills)
        for widget, block in zip(self.widgets, self.blocks, strict=True):
            _fill(widget, block, fills)
            if self._beside and isinstance(widget, SheetView) and widget is not self.widgets[-1]:
                widget.setMaximumWidth(widget.full_width)

    def _build(self, fills: bool) -> None:
        body = QWidget()
        layout = QHBoxLayout(body) if self._beside else QVBoxLayout(body)
        side, top = (TIGHT, 2) if fills else (MARGIN, GAP)
        layout.setContentsMargins(side, top, side, top)
        layout.setSpacing(TIGHT if fills else GAP)
        focused = next((index for index, widget in enumerate(self.widgets) if widget.hasFocus()), None)
        self.widgets = [self._widget(block) for block in self.blocks]
        for widget in self.widgets:
            layout.addWidget(widget, _stretch(widget, self._beside))
        if not fills:
            layout.addStretch(1000)
        # Left to Qt, the focus would go to the design temperature.
        if focused is not None:
            self._scroll.setFocus()
        # The old widgets may be in the middle of the click that caused this.
        if old := self._scroll.takeWidget():
            old.setParent(self)
            old.deleteLater()
        self._scroll.setWidget(body)
        if focused is not None and focused < len(self.widgets):
            self.widgets[focused].setFocus()

    def _widget(self, block: Block) -> QWidget:
        if isinstance(block, Sheet):
            return SheetView(self.document)
        if isinstance(block, Diagram | Chart):
            return PictureView(self.document)
        label = Callout() if isinstance(block, Note) else Paragraph()
        if isinstance(block, Heading):
            label.setFont(font(HEADING, bold=True))
            label.setContentsMargins(0, 0 if block is self.blocks[0] else GAP, 0, 0)
        label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        if isinstance(block, Working | Facts):
            label.setTextFormat(Qt.TextFormat.RichText)
        return label


def _stretch(widget: QWidget, beside: bool) -> int:
    if isinstance(widget, SheetView):
        return 12
    return 5 if beside or isinstance(widget, PictureView) else 0


def _with_titles(blocks: list[Block]) -> list[Block]:
    titled: list[Block] = []
    for block in blocks:
        if isinstance(block, Sheet | Diagram | Chart) and block.title:
            titled.append(Heading(block.title))
        titled.append(block)
    return titled


def _fill(widget: QWidget, block: Block, fills: bool) -> None:
    if isinstance(widget, SheetView) and isinstance(block, Sheet):
        if not fills:
            widget.tallest = _TALLEST_TABLE if len(block.rows) > _ROWS_SHOWN_WHOLE else _ENDLESS
        widget.show_sheet(block)
    elif isinstance(widget, PictureView) and isinstance(block, Diagram | Chart):
        widget.show_picture(block)
        if not fills:
            widget.setMinimumHeight(round(max(block.least_height, min(block.height, 280))))
            widget.setMaximumWidth(_WIDEST_PICTURE)
    elif isinstance(widget, Label) and isinstance(block, Note):
        widget.say(block.text, block.tone)
    elif isinstance(widget, QLabel) and isinstance(block, Heading | Working | Facts):
        widget.setText(block.text if isinstance(block, Heading) else _markup(block))


def _markup(block: Working | Facts) -> str:
    """Each label with its value beside it."""
    escape, muted = html.escape, colours.get().muted
    if isinstance(block, Facts):
        rows = [(label, escape(str(value))) for label, value in block.items]
    else:
        rows = [(step.title, _equation(step)) for step in block.steps]
    longest = max((advance(label) for label, _ in rows), default=0)
    wrapped = f'width="{_WIDEST_LABEL}"' if longest > _WIDEST_LABEL else ""
    body = "".join(
        f'<tr><td {wrapped} style="color:{muted}; padding:2px {WIDE}px 2px 0">{escape(label)}</td>'
        f'<td style="padding:2px 0">{value}</td></tr>'
        for label, value in rows
    )
    title = f'<div style="font-size:{HEADING}px; font-weight:600">{escape(block.title)}</div>' if block.title else ""
    return f'{title}<table cellspacing="0" style="margin-top:{TIGHT if title else 0}px">{body}</table>'


def _equation(step: Step) -> str:
    result = f'<span style="font-weight:600">{html.escape(step.result)}</span>' if step.result else ""
    return " = ".join(filter(None, (html.escape(step.formula), html.escape(step.numbers), result)))
