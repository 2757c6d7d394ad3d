"""Reads a drawing in the background, and asks for its unit and its materials beside a picture of it."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QProgressBar, QScrollArea, QVBoxLayout, QWidget

from thermogui.base.language import tr
from thermogui.exchange.dxf.choices import TOLERANCE, UNITS, Choices, proposed_choices
from thermogui.exchange.dxf.drawing import Drawing
from thermogui.exchange.dxf.importing import Imported, imported, size_text
from thermogui.exchange.dxf.picture import preview_diagram
from thermogui.gui.design.cards import Callout
from thermogui.gui.design.controls import Label, column, front_window, row, tell, tooltip
from thermogui.gui.design.wrapping import TickBox
from thermogui.gui.features.exchange.dialog import PreviewDialog
from thermogui.gui.session.document import Document
from thermogui.gui.session.files import usual_folder
from thermogui.gui.widgets.inputs import ChoiceField, QuantityField
from thermogui.gui.widgets.library.browser import pick
from thermogui.gui.widgets.picture_view import PictureView
from thermogui.gui.widgets.rows import LabelledRow, Rows, section_heading
from thermogui.library import built_in
from thermogui.library.entries import MaterialEntry
from thermogui.model.frames import ROOM_SIDES
from thermogui.model.project import Project
from thermogui.presentation.drawing.scales import GAP, HEADING, MARGIN

_USUAL = ("softwood-timber-500", "rigid-pvc", "aluminium-alloy", "steel", "epdm-gasket", "polyamide", "float-glass")
_OPEN, _LIBRARY = "open", "library"
_SIDE_WIDTH = 360


def import_drawing(document: Document, path: Path | None) -> None:
    title = tr("Import a section")
    if path is None:
        kinds = tr("DXF drawings") + " (*.dxf *.DXF);;" + tr("All files") + " (*)"
        if not (name := QFileDialog.getOpenFileName(front_window(), title, str(usual_folder(document)), kinds)[0]):
            return
        path = Path(name)
    dialog = DrawingDialog(path, document.project)
    accepted, result, failure = dialog.exec(), dialog.imported, dialog.failure
    dialog.deleteLater()
    if failure:
        tell(title, failure)
    elif accepted and result:
        document.apply(tr("Import {name}", name=result.detail.name), result.project, page=("details", result.key))


def _read(path: Path, project: Project) -> tuple[Drawing, Choices]:
    from thermogui.exchange.dxf.reading import read_dxf

    drawing = read_dxf(path)
    return drawing, proposed_choices(drawing, project)


class DrawingDialog(PreviewDialog):
    def __init__(self, path: Path, into: Project) -> None:
        super().__init__(tr("Import a section"), front_window())
        self.imported: Imported | None = None
        self.failure = ""
        self._into, self._file = into, path.name
        self._drawing, self._choices = Drawing("", {}, None, {}), Choices("mm", {})
        self.resize(1080, 640)

        self._title = Label(tr("Reading {file}…", file=path.name), bold=True, size=HEADING)
        self._blank = Document()
        self.picture, self.remarks, self._progress = PictureView(self._blank), Callout(), QProgressBar()
        self.unit, self.room = (ChoiceField(partial(self._choose, name)) for name in ("unit", "room"))
        self.tolerance = QuantityField(TOLERANCE, partial(self._choose, "tolerance"))
        self.tolerance.setToolTip(tooltip(tr("Loose lines whose ends lie this near make a loop; 0.01 to 0.5 mm.")))
        self._tolerance_problem = Label(tone="bad")
        self.tolerance.refused.connect(self._refuse_tolerance)
        self.is_frame = TickBox(tr("It is a window frame"))
        self.is_frame.clicked.connect(lambda: self._choose("is_frame", self.is_frame.isChecked()))
        self._room_row = _labelled(tr("The room is"), self.room)
        self.layers: dict[str, ChoiceField] = {}
        self._rows, side = Rows(), QScrollArea(widgetResizable=True)
        side.setFrameShape(QScrollArea.Shape.NoFrame)
        side.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        side.setFixedWidth(_SIDE_WIDTH)
        side.setWidget(column(self._rows, None, margin=GAP))
        self._body, self._waiting = row(column(self.picture, self.remarks), side), column(self._progress, None)
        self._body.hide()
        self.picture.setAccessibleName(tr("Section"))
        self._progress.setAccessibleName(tr("Progress"))

        layout = QVBoxLayout(self)
        layout.setContentsMargins(MARGIN, MARGIN, MARGIN, MARGIN)
        layout.setSpacing(GAP)
        for part, stretch in ((self._title, 0), (self._waiting, 1), (self._body, 1), (self.buttons, 0)):
            layout.addWidget(part, stretch)
        self._start(partial(_read, path, into), self._progress, self._open, self._fail)

    def _fail(self, reason: str) -> None:
        self.failure = reason
        self.reject()

    def _open(self, outcome: tuple[Drawing, Choices]) -> None:
        self._drawing, choices = outcome
        self.layers = {name: ChoiceField(partial(self._assign, name)) for name in self._drawing.layers}
        self._rows.show_rows(
            _labelled(tr("Unit of the drawing"), self.unit),
            _labelled(tr("Join ends within"), self.tolerance),
            self._tolerance_problem,
            self.is_frame,
            self._room_row,
            section_heading(tr("Material of each layer")),
            *(_labelled(name, field) for name, field in self.layers.items()),
        )
        self._tolerance_problem.hide()
        self._use(choices)

    def _refuse_tolerance(self, problem: str) -> None:
        self._tolerance_problem.say(problem, "bad")
        self._tolerance_problem.setVisible(bool(problem))

    def _choose(self, name: str, value: Any) -> None:
        self._use(replace(self._choices, **{name: value}))

    def _assign(self, layer: str, choice: MaterialEntry | str | None) -> None:
        materials = dict(self._choices.materials)
        if not isinstance(choice, str):
            materials[layer] = choice
        elif choice == _LIBRARY and (entry := pick(MaterialEntry, lambda each: bool(each.record.conductivity))):
            materials[layer] = entry
        self._choose("materials", materials)

    def _use(self, choices: Choices) -> None:
        self._choices, library = choices, built_in.materials()
        self._title.say(f"{self._file}, {size_text(self._drawing, choices)}")
        sizes = [(unit, f"{unit} ({size_text(self._drawing, replace(choices, unit=unit))})") for unit in UNITS]
        self.unit.show_choices(sizes, choices.unit)
        self.tolerance.show_value(choices.tolerance)
        entries = {each.name: each for each in (*map(library.get, _USUAL), *choices.materials.values()) if each}
        offered = [(None, tr("Leave it out")), *((each, name) for name, each in entries.items())]
        for name, field in self.layers.items():
            waiting = [] if name in choices.materials else [(_OPEN, tr("Choose…"))]
            entry = choices.materials.get(name)
            chosen = _OPEN if waiting else entries[entry.name] if entry else None
            field.show_choices([*waiting, *offered, (_LIBRARY, tr("From the library…"))], chosen)
        self._start(partial(imported, self._drawing, choices, self._into), self._progress, self._show, self._refuse)

    def _show(self, result: Imported) -> None:
        self.imported = result
        self.picture.show_picture(preview_diagram(result))
        texts = [*filter(None, [result.obstacle]), *(note.text for note in result.notes)]
        sound = tr("No gaps, overlaps or open loops. Check the size and the materials.")
        self.remarks.say("\n".join(texts) or sound, "bad" if result.obstacle else "doubt" if texts else "good")
        self.is_frame.setChecked(result.detail.frame is not None)
        if section := result.section:
            sides = ("above", "below") if section.position.room[1] else ("left", "right")
            self.room.show_choices(
                [(side, tr(text)) for side, text in ROOM_SIDES.items() if side in sides], section.room
            )
        self._room_row.setVisible(section is not None)
        self.take.setEnabled(not result.obstacle)
        self._reveal()

    def _refuse(self, reason: str) -> None:
        self.imported = None
        self.picture.show_picture(None)
        self.remarks.say(reason, "bad")
        self._room_row.hide()
        self._reveal()

    def _reveal(self) -> None:
        if self._body.isHidden():
            self._waiting.hide()
            self._body.show()
            (self.take if self.take.isEnabled() else self.unit).setFocus()


def _labelled(title: str, field: QWidget) -> LabelledRow:
    field.setAccessibleName(title)
    return LabelledRow(title, field)
