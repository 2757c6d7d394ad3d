"""What a variant puts in the place of each construction."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QVBoxLayout, QWidget

from thermogui.analysis.variants import built_constructions, check_swaps
from thermogui.base.language import tr
from thermogui.gui.document import Document
from thermogui.gui.editor import Panel
from thermogui.gui.references import ReferenceField
from thermogui.gui.widgets import Label, column
from thermogui.model import edit
from thermogui.model.project import Project


class SwapsPanel(Panel):
    def __init__(self, document: Document, chosen: Callable[[], str | None]) -> None:
        super().__init__(document)
        self._chosen = chosen
        self._rows: list[tuple[str, str]] = []
        self.fields: dict[str, ReferenceField] = {}
        self._body, self._problem = QWidget(), Label()
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 4, 0, 0)
        self._layout.addWidget(self._problem)
        self._layout.addWidget(self._body)

    def refresh(self) -> None:
        project, key = self.document.project, self._chosen()
        swaps = project.variants[key].swaps if key else {}
        offered = built_constructions(project) or list(project.table("constructions"))
        rows = [(old, project.name_of("constructions", old)) for old in dict.fromkeys([*offered, *swaps]) if key]
        if rows != self._rows:
            self._build(rows)
        for old, field in self.fields.items():
            field.show_key(swaps.get(old, old))
        self._explain("")

    def _build(self, rows: list[tuple[str, str]]) -> None:
        self._rows, self.fields = rows, {}
        widgets: list[QWidget] = []
        for old, name in rows:
            label = tr("Instead of {name}", name=name)
            field = self.fields[old] = ReferenceField(self.document, "constructions", partial(self._swap, old))
            field.setObjectName(f"swaps.{old}")
            field.setAccessibleName(label)
            field.refused.connect(self._explain)
            widgets += [Label(label), field]
        previous, self._body = self._body, column(*widgets)
        self._layout.replaceWidget(previous, self._body)
        previous.hide()
        previous.deleteLater()

    def _swap(self, old: str, new: str, project: Project | None = None) -> None:
        if key := self._chosen():
            project = project or self.document.project
            swaps = {**project.variants[key].swaps, old: new}
            if new == old:
                del swaps[old]
            project = edit.put(project, ("variants", key, "swaps"), swaps)
            check_swaps(project, key)
            self.document.apply(tr("Change variant"), project)

    def _explain(self, reason: str) -> None:
        self._problem.say(reason, "bad")
        self._problem.setVisible(bool(reason))
