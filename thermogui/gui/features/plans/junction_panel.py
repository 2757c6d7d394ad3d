"""The ψ of the plan's corners, eaves and plinths, beside their lengths."""

from contextlib import suppress
from functools import partial

from PySide6.QtWidgets import QMenu

from thermogui.analysis.plans.junctions import junction_psi
from thermogui.base.errors import InputError
from thermogui.base.language import local_name, tr
from thermogui.gui.design.controls import Label, fill_with, menu_text, row, tooltip
from thermogui.gui.design.menu_button import menu_button
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editor import Panel
from thermogui.gui.widgets.forms import Form
from thermogui.gui.widgets.inputs import QuantityField
from thermogui.gui.widgets.rows import section_heading
from thermogui.library.database import rows
from thermogui.model import edit
from thermogui.model.bridges.templates import JUNCTION_TITLES, JunctionKind
from thermogui.model.facades.facade import PSI
from thermogui.presentation.drawing.scales import SMALL
from thermogui.presentation.plans.pages import whole_lengths
from thermogui.units import quantities as q
from thermogui.units.display import show

_FIELD_WIDTH, _WIDEST_BESIDE = 112, 120
_IN_THE_LIBRARY: dict[JunctionKind, str] = {
    "outer_corner": "corner",
    "inner_corner": "corner",
    "eaves": "roof",
    "verge": "roof",
    "gable": "roof",
    "parapet": "roof",
    "sill": "window",
    "jamb": "window",
    "head": "window",
    "plinth": "ground-floor",
    "floor_edge": "intermediate-floor",
}


class JunctionPanel(Panel):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._heading = section_heading(tr("ψ of the junctions"))
        allowance = Form(document, lambda: ("building",) if document.project.has_plan else None, ["bridge_allowance"])
        fill_with(self, self._heading, *(_JunctionRow(document, kind) for kind in JUNCTION_TITLES), allowance)

    def refresh(self) -> None:
        self._heading.setVisible(self.document.project.has_plan)


class _JunctionRow(Panel):
    def __init__(self, document: Document, kind: JunctionKind) -> None:
        super().__init__(document)
        self._kind, self._title = kind, tr(JUNCTION_TITLES[kind])
        self._field = QuantityField(PSI, self._type, optional=True)
        self._field.setObjectName(kind)
        self._field.setAccessibleName(f"ψ, {self._title}")
        self._field.setToolTip(tooltip(tr("By outer dimensions; usually −0.1 to 0.8 W/(m·K). Empty: not counted.")))
        self._field.refused.connect(document.said)
        self._source = menu_button(
            tr("Take ψ from a usual junction or a detail"), "book-open-outline", self._list_sources, text=False
        )
        self._above = Label(muted=True)
        self._caption, self._detail = Label(wrap=False, muted=True), Label(size=SMALL, muted=True)
        self._row = row(self._caption, None, self._field, self._source)
        fill_with(self, self._above, self._row, self._detail, spacing=0)

    def refresh(self) -> None:
        project, psi = self.document.project, None
        length, junction = whole_lengths(project).get(self._kind), project.building.junctions.given.get(self._kind)
        self._row.setVisible(length is not None)
        self._caption.say(f"{self._title}\n{show(length, q.LENGTH)}")
        with suppress(InputError):
            psi = junction and junction_psi(project, self._kind, junction)
        self._field.show_value(round(psi, 4) if psi and junction and junction.detail else psi)
        self._field.setFixedWidth(width := max(self._field.needed_width, _FIELD_WIDTH))
        self._above.say(self._caption.text().replace("\n", ", "))
        self._above.setVisible(length is not None and width > _WIDEST_BESIDE)
        self._caption.setVisible(width <= _WIDEST_BESIDE)
        detail = junction.detail if junction and length is not None else None
        self._detail.say(tr("It follows {name}.", name=project.name_of("details", detail)) if detail else "")
        self._detail.setVisible(detail is not None)

    def _list_sources(self, menu: QMenu) -> None:
        for key, detail in self.document.project.details.items():
            if detail.dimensions == 2 and not detail.frame:
                menu.addAction(menu_text(detail.name or key), partial(self._choose, {"detail": key}))
        menu.addSection(tr("By inner dimensions, which errs on the safe side"))
        for each in rows("thermal_bridges"):
            if each["junction"] == _IN_THE_LIBRARY.get(self._kind):
                title = f"{local_name(each)} ({each['set']}): {show(each['psi_w_mk'], q.PSI)}"
                menu.addAction(menu_text(title), partial(self._choose, {"psi": each["psi_w_mk"]}))

    def _choose(self, junction: dict[str, object]) -> None:
        place = ("building", "junctions", self._kind)
        self.document.attempt(tr("Choose junction"), lambda project: edit.put(project, place, junction))

    def _type(self, psi: float | None) -> None:
        junction = None if psi is None else {"psi": psi}
        changed = edit.put(self.document.project, ("building", "junctions", self._kind), junction)
        self.document.apply(tr("Change {field}", field="ψ"), changed)
