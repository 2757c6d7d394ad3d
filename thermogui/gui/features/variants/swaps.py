"""What a variant puts in the place of each construction and detail."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget

from thermogui.analysis.variants.comparison import built_constructions, built_details, check_variant
from thermogui.base.language import tr
from thermogui.gui.design.controls import Label, fill_with
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editor import Panel
from thermogui.gui.widgets.inputs import ChoiceField
from thermogui.gui.widgets.reference_input import ReferenceField
from thermogui.gui.widgets.refusal import Refusal
from thermogui.gui.widgets.rows import Rows
from thermogui.model import edit
from thermogui.model.project import Project

_TABLES = {"swaps": "constructions", "detail_swaps": "details"}
_FEW = 3


class SwapsPanel(Panel):
    """Has a field for each swap. The rest are picked from one list, unless there are only a few."""

    def __init__(self, document: Document, chosen: Callable[[], str | None]) -> None:
        super().__init__(document)
        self._chosen = chosen
        self._rows: list[tuple[str, str, str]] = []
        self._fields: list[ReferenceField] = []
        self._body, self._problem = Rows(), Refusal(document)
        self._picked: tuple[str | None, str, str] | None = None
        self._others = ChoiceField(self._pick)
        self._others.setObjectName("replace")
        self._others.setAccessibleName(tr("Replace a construction…"))
        fill_with(self, self._problem, self._body, self._others)

    def refresh(self) -> None:
        project, key = self.document.project, self._chosen()
        offered = {
            "swaps": built_constructions(project) or project.table("constructions"),
            "detail_swaps": built_details(project),
        }
        swaps = {kind: getattr(project.variants[key], kind) for kind in _TABLES} if key else {}
        candidates = [
            (kind, old, project.name_of(_TABLES[kind], old))
            for kind in swaps
            for old in dict.fromkeys([*offered[kind], *swaps[kind]])
        ]
        rows = [
            (kind, old, name)
            for kind, old, name in candidates
            if old in swaps[kind] or len(offered[kind]) <= _FEW or (key, kind, old) == self._picked
        ]
        others = [((key, *each[:2]), each[2]) for each in candidates if each not in rows]
        self._others.show_choices([(None, tr("Replace a construction…")), *others], None)
        self._others.setVisible(bool(others))
        if rows != self._rows:
            self._build(rows)
        for (kind, old, _), field in zip(rows, self._fields, strict=True):
            field.show_key(swaps[kind].get(old, old))

    def _build(self, rows: list[tuple[str, str, str]]) -> None:
        self._rows, self._fields = rows, []
        widgets: list[QWidget] = []
        for kind, old, name in rows:
            label = tr("Instead of {name}", name=name)
            self._fields.append(field := ReferenceField(self.document, _TABLES[kind], partial(self._swap, kind, old)))
            field.setObjectName(f"{kind}.{old}")
            field.setAccessibleName(label)
            self._problem.watch(field)
            widgets += [Label(label, muted=True), field]
        self._body.show_rows(*widgets)

    def _pick(self, picked: tuple[str | None, str, str] | None) -> None:
        self._picked = picked
        self.refresh()
        for row, field in zip(self._rows, self._fields, strict=True):
            if picked and row[:2] == picked[1:]:
                field.setFocus()

    def _swap(self, kind: str, old: str, new: str, project: Project | None = None) -> None:
        if key := self._chosen():
            project = project or self.document.project
            swaps = {**getattr(project.variants[key], kind), old: new}
            if new == old:
                del swaps[old]
            project = edit.put(project, ("variants", key, kind), swaps)
            check_variant(project, key)
            self.document.apply(tr("Change variant"), project)
