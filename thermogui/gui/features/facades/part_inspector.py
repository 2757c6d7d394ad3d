"""The fields of the selected parts."""

from functools import partial
from typing import Any

from PySide6.QtWidgets import QCheckBox, QVBoxLayout

from thermogui.base.errors import Place
from thermogui.base.language import tr
from thermogui.editing.facade_fields import with_construction
from thermogui.gui.design.controls import button, row
from thermogui.gui.features.facades.commands import arranging_commands, has_glass
from thermogui.gui.features.facades.parts import Parts
from thermogui.gui.features.facades.shape_buttons import ShapeButtons, shape_of
from thermogui.gui.widgets.derived_form import DerivedForm
from thermogui.gui.widgets.editor import Panel
from thermogui.gui.widgets.forms import Form
from thermogui.model import edit
from thermogui.model.facades import arranging
from thermogui.model.facades.arranging import Sill
from thermogui.model.facades.facade import Part
from thermogui.model.project import Project
from thermogui.presentation.drawing.scales import TIGHT

_ABOVE_FOOT = 0.01
"""A door stands on the line between two storeys, and belongs to the upper one."""


def _shade_fields(part: Part) -> list[str]:
    return ["reveal", "overhang", *(["overhang_gap"] if part.overhang else [])]


class PartInspector(Panel):
    def __init__(self, parts: Parts) -> None:
        super().__init__(parts.document)
        self._parts, document = parts, parts.document
        self.shapes, self._glazed = ShapeButtons(parts.reshape), QCheckBox(tr("Glazed door"))
        self._glazed.clicked.connect(self._glaze)
        self._arranging = [
            button(each.title, each.icon, partial(self._arrange, index), text=not index)
            for index, each in enumerate(arranging_commands(parts))
        ]
        on_roofs = [("window", tr("Roof light")), ("door", tr("Hatch")), ("wall", tr("Zone of another build-up"))]
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(TIGHT)
        for widget in (
            Form(document, self._on_wall, self._fields, setter=self._set_on_all),
            Form(document, self._on_roof, self._fields, setter=self._set_on_all, choices={"kind": on_roofs}),
            self._glazed,
            Form(document, self._glazed_type, ["panel.share"]),
            row(self.shapes, None),
            Form(document, self._first, self._size_fields, setter=self._set_on_all),
            Form(document, self._outlined, ["width", "height", "x", "y"], setter=self._set_box, root=self._box),
            Form(document, self._upstairs, ["over_floor"], setter=self._set_sill, root=self._sill),
            DerivedForm(
                document,
                self._sunlit,
                _shade_fields,
                tr("Shade"),
                lambda: {"reveal": parts.facade.reveal},
                setter=self._set_on_all,
            ),
            Form(document, tuple, ["copies", "gap"], tr("Arrange"), setter=self._set_row, root=lambda: parts.row),
            self._arranging[0],
            row(*self._arranging[1:], None),
        ):
            layout.addWidget(widget)

    def refresh(self) -> None:
        chosen = self._parts.selected.values()
        self.shapes.show_shapes({shape_of(part) for part in chosen})
        self._glazed.setVisible({part.kind for part in chosen} == {"door"})
        self._glazed.setChecked(has_glass(self._parts))
        for each, command in zip(self._arranging, arranging_commands(self._parts), strict=True):
            each.setEnabled(command.enabled)

    def _arrange(self, index: int) -> None:
        arranging_commands(self._parts)[index].run()

    def _glaze(self, glazed: bool) -> None:
        self._parts.glaze(glazed)
        self.refresh()

    def _first(self) -> Place | None:
        return next(iter(self._parts.places(self._parts.selected)), None)

    def _on_wall(self) -> Place | None:
        return None if self._on_roof() else self._first()

    def _on_roof(self) -> Place | None:
        return place if (place := self._first()) and self._parts.facade.is_roof else None

    def _sunlit(self) -> Place | None:
        """Shade counts only in a climate."""
        are_openings = all(part.is_opening for part in self._parts.selected.values())
        return self._first() if are_openings and self.document.project.climate else None

    def _glazed_type(self) -> Place | None:
        chosen = self._parts.selected.values()
        is_one = {part.kind for part in chosen} == {"door"} and len({part.construction for part in chosen}) == 1
        return ("windows", next(iter(chosen)).construction) if is_one and has_glass(self._parts) else None

    def _fields(self, part: Part) -> list[str]:
        return [*(["name"] if len(self._parts.selected) == 1 else []), "kind", "construction"]

    def _size_fields(self, part: Part) -> list[str]:
        chosen = self._parts.selected.values()
        band = ["full_width"] if not any(each.is_opening for each in chosen) else []
        if any(each.outline for each in chosen):
            return []
        if any(each.full_width for each in chosen):
            return [*band, "height", "y"]
        return [*band, "width", "height", *(["x"] if len(chosen) == 1 else []), "y"]

    def _outlined(self) -> Place | None:
        return () if [bool(part.outline) for part in self._parts.selected.values()] == [True] else None

    def _box(self) -> Part:
        """The box around a free outline, whose fields stretch and move it."""
        part = next(iter(self._parts.selected.values()))
        left, bottom, right, top = part.bounds
        return part.model_copy(
            update={"outline": None, "x": left, "y": bottom, "width": right - left, "height": top - bottom}
        )

    def _set_box(self, project: Project, place: Place, value: Any) -> Project:
        bounds = edit.put(self._box(), place, value).bounds
        return self._with(
            project, {key: arranging.fitted_to(part, bounds) for key, part in self._parts.selected.items()}
        )

    def _floor_of(self, part: Part) -> float:
        left, bottom, right, top = self._parts.facade.bounds_of(part)
        return self._parts.floor_at(((left + right) / 2, bottom + min(_ABOVE_FOOT, (top - bottom) / 2))) or 0

    def _upstairs(self) -> Place | None:
        return () if any(map(self._floor_of, self._parts.selected.values())) else None

    def _sill(self) -> Sill:
        sills = (round(part.bounds[1] - self._floor_of(part), 9) for part in self._parts.selected.values())
        return Sill.model_construct(over_floor=next(sills, 0))

    def _set_sill(self, project: Project, place: Place, value: float) -> Project:
        def placed(part: Part) -> Part:
            return arranging.moved(part, 0, self._floor_of(part) + value - part.bounds[1])

        return self._with(project, {key: placed(part) for key, part in self._parts.selected.items()})

    def _set_on_all(self, project: Project, place: Place, value: Any) -> Project:
        def changed(part: Part) -> Part:
            if place[-1] == "full_width":
                return self._parts.with_band(part, value)
            if place[-1] == "kind" and value != "wall" and part.full_width:
                part = self._parts.with_band(part, False)
            return part.replace(**{str(place[-1]): value})

        if place[-1] == "construction":
            return with_construction(project, self._parts.places(self._parts.selected), value)
        return self._with(project, {key: changed(part) for key, part in self._parts.selected.items()})

    def _with(self, project: Project, parts: dict[str, Part]) -> Project:
        return edit.put(project, self.document.current, arranging.with_parts(self._parts.facade, parts))

    def _set_row(self, project: Project, place: Place, value: float) -> Project:
        self._parts.row = edit.put(self._parts.row, place, value)
        return project
