"""The table in which the costs of measures are typed."""

from typing import Any

from PySide6.QtCore import Qt

from thermogui.base.errors import Place
from thermogui.base.language import tr
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editable_sheet import EditableModel
from thermogui.gui.widgets.inputs import read_typed
from thermogui.gui.widgets.sheet_model import Index
from thermogui.library.measures import measures
from thermogui.model import edit
from thermogui.model.project import Project
from thermogui.model.retrofit import MeasureCost
from thermogui.model.schema.annotations import COST
from thermogui.presentation.money import rate_size

_FIELDS = {2: "fixed", 3: "per_cm"}


class CostsModel(EditableModel):
    """An emptied cell returns to the indicative cost, if there is one."""

    def __init__(self, document: Document) -> None:
        super().__init__(document, COST, tr("Change cost"))

    def place_of(self, row: int, column: int) -> Place | None:
        key, field = str(self.sheet.places[row][-1]), _FIELDS.get(column)
        return ("retrofit", "costs", key, field) if field == "fixed" or (field and measures()[key].layers) else None

    def data(self, index: Index, role: int = 0) -> Any:
        if role == Qt.ItemDataRole.EditRole and isinstance(self.cell(index.row(), index.column()), float):
            # With its cents, which a sum of money leaves out.
            return self.texts(index.row())[index.column()]
        return super().data(index, role)

    def setData(self, index: Index, value: Any, role: int = 0) -> bool:
        place = self._place(index)
        if place is None or value == self.data(index, Qt.ItemDataRole.EditRole):
            return False

        def typed(project: Project) -> Project:
            cost = edit.get(project, place[:-1]) or MeasureCost.new()
            cost = cost.replace(
                **{str(place[-1]): read_typed(value, COST) / rate_size(place) if value.strip() else None}
            )
            return (
                edit.remove(project, place[:-1]) if cost == MeasureCost.new() else edit.put(project, place[:-1], cost)
            )

        return self.document.attempt(self._label, typed)
