"""The twelve months, to type in."""

from functools import partial
from itertools import islice

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QGridLayout, QWidget

from thermogui.analysis.climate import climate_result
from thermogui.analysis.slips import Slip, slip_at
from thermogui.base.language import labelled, mark, tr
from thermogui.editing.climate import with_month
from thermogui.gui.design.controls import Label, catching_errors, tooltip
from thermogui.gui.design.theme import colours
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editor import Panel
from thermogui.gui.widgets.inputs import QuantityField
from thermogui.gui.widgets.refusal import Refusal
from thermogui.gui.widgets.slip_mark import SlipMark
from thermogui.model.climate import MONTHLY
from thermogui.model.schema.annotations import About
from thermogui.presentation.climate import MONTHS, short_months
from thermogui.presentation.drawing.scales import GAP, MARGIN, SMALL, TIGHT
from thermogui.presentation.notices.slips import slip_text
from thermogui.units.display import editable, show_number, unit_of, with_unit

_USUAL = {
    "outside_temperature": (-15, 28),
    "outside_humidity": (50, 95),
    "inside_temperature": (18, 26),
    "inside_humidity": (35, 70),
    "radiation": (10, 220),
}


class _MonthField(QuantityField):
    """Without its unit, which heads the row."""

    is_slip = False

    @property
    def text_room(self) -> int:
        return super().text_room + 2 * TIGHT

    def mark_slip(self, is_slip: bool) -> None:
        self.is_slip = is_slip
        self.update()

    @catching_errors
    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.is_slip:
            with QPainter(self) as painter:
                painter.setPen(QPen(QColor(colours.get().doubt), 2))
                painter.drawRoundedRect(self.rect().adjusted(1, 1, -1, -1), TIGHT, TIGHT)

    def spell(self, value: float | None) -> str:
        quantity = self.measure.quantity
        return "" if value is None else editable(value, quantity).removesuffix(unit_of(quantity)).strip()


class MonthGrid(Panel):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._titles = {
            "outside_temperature": tr("Outside"),
            "outside_humidity": tr("Humidity"),
            "radiation": tr("Sun"),
            "inside_temperature": tr("Inside"),
            "inside_humidity": tr("Inside humidity"),
        }
        self._captions = {name: Label(wrap=False, size=SMALL, muted=True) for name in MONTHLY}
        self.fields: dict[tuple[str, int], _MonthField] = {}
        self._problem, self._slip = Refusal(document), SlipMark(self._accept_meaning)
        self._slip.setObjectName("months.slip")
        self._slips: dict[tuple[str, int], Slip] = {}
        grid = QGridLayout(self)
        grid.setContentsMargins(MARGIN, TIGHT, MARGIN, GAP)
        grid.setSpacing(2)
        for month, title in enumerate(short_months()):
            grid.addWidget(Label(title, wrap=False, size=SMALL, muted=True), 0, month + 1, Qt.AlignmentFlag.AlignCenter)
        for line, name in enumerate(MONTHLY, 1):
            grid.addWidget(self._captions[name], line, 0)
            for month in range(12):
                grid.addWidget(self._field(name, month), line, month + 1)
        grid.addWidget(self._problem, len(MONTHLY) + 1, 0, 1, 13)
        grid.addWidget(self._slip, len(MONTHLY) + 2, 0, 1, 13)

    def _field(self, name: str, month: int) -> QWidget:
        optional = not name.startswith("outside")
        field = self.fields[name, month] = _MonthField(
            MONTHLY[name], partial(self._set, name, month), optional=optional
        )
        field.setMinimumWidth(36)
        field.setTextMargins(-TIGHT, 0, -TIGHT, 0)
        field.setAlignment(Qt.AlignmentFlag.AlignRight)
        field.setObjectName(f"{name}.{month}")
        field.setAccessibleName(f"{self._titles[name]}, {tr(MONTHS[month])}")
        hint = tr("Optional. Typing one month fills the row, and emptying one clears it.") if optional else ""
        meaning = mark("The month's sum on a horizontal surface.") if name == "radiation" else mark("The monthly mean.")
        mean = About(name, meaning, usual=_USUAL[name]).hint(MONTHLY[name].quantity)
        field.setToolTip(tooltip(f"{mean} {hint}"))
        self._problem.watch(field)
        return field

    def refresh(self) -> None:
        if not (result := climate_result(self.document.project)):
            return
        for name, caption in self._captions.items():
            caption.setText(with_unit(self._titles[name], MONTHLY[name].quantity))
        for (name, month), field in self.fields.items():
            values, air = getattr(result.climate, name), result.months[month]
            field.show_value(values[month] if values else None)
            assumed = {"inside_temperature": air.inside, "inside_humidity": air.inside_humidity}.get(name)
            field.setPlaceholderText("" if assumed is None else show_number(assumed, MONTHLY[name].quantity))
        self._mark_slips()

    def _mark_slips(self) -> None:
        """Each slip's field gets an outline. The first is explained under the grid, with its cure."""
        project, marked = self.document.project, self._slips.keys()
        judged = {cell: slip_at(project, ("climate", *cell), project.materials) for cell in self.fields}
        self._slips = {cell: slip for cell, slip in judged.items() if slip}
        for cell in marked ^ self._slips.keys():
            self.fields[cell].mark_slip(cell in self._slips)
        self._slip.setVisible(bool(self._slips))
        for cell, slip in islice(self._slips.items(), 1):
            self._slip.show_slip(slip)
            self._slip.text.say(labelled(self.fields[cell].accessibleName(), slip_text(slip)), "doubt")

    def _accept_meaning(self) -> None:
        for cell, slip in islice(self._slips.items(), 1):
            self.fields[cell].setFocus()
            self._set(*cell, slip.likely)

    def _set(self, name: str, month: int, value: float | None) -> None:
        self.document.apply(tr("Change the climate"), with_month(self.document.project, name, month, value))
