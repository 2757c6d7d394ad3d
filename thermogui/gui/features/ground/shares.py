"""The rooms that share a floor, each with its area."""

from functools import partial

from thermogui.base.errors import InputError
from thermogui.base.language import tr
from thermogui.editing.building import with_floor_share
from thermogui.gui.design.controls import fill_with, tooltip
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editor import Panel
from thermogui.gui.widgets.inputs import ChoiceField, QuantityField
from thermogui.gui.widgets.refusal import Refusal
from thermogui.gui.widgets.rows import LabelledRow, Rows
from thermogui.model.schema.annotations import AREA


class SharesPanel(Panel):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._rooms: list[tuple[str, str]] = []
        self._fields: list[QuantityField] = []
        self._body, self._problem = Rows(), Refusal(document)
        self.adding = ChoiceField(self._add)
        self.adding.setObjectName("share")
        self.adding.setAccessibleName(tr("Give a room its share…"))
        self._problem.watch(self.adding)
        fill_with(self, self._body, self._problem, self.adding)

    @property
    def _key(self) -> str:
        return str(self.document.current[-1])

    def refresh(self) -> None:
        project = self.document.project
        floor, areas = project.floors[self._key], dict[str, float]()
        for share in floor.shares:
            areas[share.room] = areas.get(share.room, 0) + share.area
        if (rooms := [(key, room.name or key) for key, room in project.rooms.items() if key in areas]) != self._rooms:
            self._build(rooms)
        for (key, _), field in zip(rooms, self._fields, strict=True):
            field.show_value(areas[key])
        others = [
            (key, room.name or key) for key, room in project.rooms.items() if key not in areas and key != floor.room
        ]
        self.adding.show_choices([(None, tr("Give a room its share…")), *others], None)
        self.adding.setVisible(bool(others))

    def _build(self, rooms: list[tuple[str, str]]) -> None:
        self._rooms, self._fields, rows = rooms, [], []
        for key, name in rooms:
            label = tr("Under {room}", room=name)
            self._fields.append(field := QuantityField(AREA, partial(self._set, key), optional=True))
            field.setObjectName(f"share.{key}")
            field.setAccessibleName(label)
            field.setToolTip(tooltip(tr("Of this floor under the room; often 5 to 50 m². Empty takes its share away.")))
            self._problem.watch(field)
            rows.append(LabelledRow(label, field))
        self._body.show_rows(*rows)

    def _add(self, room: str | None) -> None:
        floor = self.document.project.floors[self._key]
        rest = floor.area - sum(share.area for share in floor.shares)
        if room and rest < 1e-6:
            raise InputError(tr("The whole floor is shared out. Make another room's area smaller first."))
        if room:
            self._set(room, round(rest / 2, 1) or rest)

    def _set(self, room: str, area: float | None) -> None:
        self.document.apply(tr("Share the floor"), with_floor_share(self.document.project, self._key, room, area))
