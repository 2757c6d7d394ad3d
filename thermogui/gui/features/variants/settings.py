"""The values that a variant sets: any form of the project, edited for that variant alone."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from itertools import islice

from thermogui.analysis.variants.settings import with_settings
from thermogui.base.errors import InputError, Place
from thermogui.base.language import tr
from thermogui.editing.variants.settings import with_setting
from thermogui.gui.design.controls import Label, button, fill_with, row
from thermogui.gui.features.variants.heating import SYSTEM_FIELDS, SystemForm
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.deferred import Deferred
from thermogui.gui.widgets.editor import Panel
from thermogui.gui.widgets.forms import Form
from thermogui.gui.widgets.inputs import ChoiceField
from thermogui.gui.widgets.rows import Rows
from thermogui.model import edit
from thermogui.model.assemblies.assembly import Assembly
from thermogui.model.assemblies.layers import Layer
from thermogui.model.bridges.templates import Template
from thermogui.model.building.heating import Heating
from thermogui.model.facades.facade import Facade, FacadeBridge, Part
from thermogui.model.glazing.windows import Window
from thermogui.model.ground import KIND_FIELDS, Floor
from thermogui.model.plans.storeys import Placed
from thermogui.model.project import Project
from thermogui.model.schema.annotations import About
from thermogui.model.schema.record import Record, annotation
from thermogui.presentation.places import owner_text
from thermogui.presentation.variants.tables import setting_rows

_OF_THE_WHOLE = ("building", "heating", "conditions")
_TABLES = ("storeys", "rooms", "floors", "facades", "assemblies", "materials", "windows", "glazings", "details")
_NOT_COMPARED = ("name", "source", "category", "guessed", "storey", "ground")
_SEARCHED = ("bridges", "surfaces", "layers", "parts", "edge", "frame", "shutter", "panel", "template", "panes", "gaps")
_MOST_LISTED = 50


class SettingsPanel(Panel):
    def __init__(self, document: Document, chosen: Callable[[], str | None]) -> None:
        super().__init__(document)
        self._chosen = chosen
        self._owner: Place | None = None
        self._rows: list[tuple[str, str, str, str]] = []
        self._list = Rows()
        self.owners = ChoiceField(self._pick)
        self.owners.setObjectName("owner")
        self.owners.setAccessibleName(tr("Set values of"))
        self._form = Form(document, self._place, _fields, setter=self._set, root=self._variant_project)
        self._system = Deferred(lambda: SystemForm(document, self._variant_project, self._set, "own_system"))
        self._system.hide()
        fill_with(self, self._list, self.owners, self._system, self._form)

    def refresh(self) -> None:
        project, key = self.document.project, self._chosen()
        self.owners.setVisible(key is not None)
        self._system.setVisible(self._place() == ("heating",))
        if key:
            choices = [(place, owner_text(project, place)) for place in _owners(project)]
            self.owners.show_choices([(None, tr("Set values of…")), *choices], self._place())
        if (rows := list(islice(setting_rows(project, key), _MOST_LISTED + 1)) if key else []) != self._rows:
            self._build(rows)

    def _build(self, rows: list[tuple[str, str, str, str]]) -> None:
        self._rows, lines = rows, []
        for path, name, before, after in rows[:_MOST_LISTED]:
            remove = button(tr("Remove {name}", name=name), "close", partial(self._remove, path), text=False)
            lines.append(row(Label(f"{name}\n{before} → {after}"), remove))
        if rows[_MOST_LISTED:]:
            lines.append(Label(tr("It sets more values. The calculation file lists them all.")))
        self._list.show_rows(*lines)

    def _pick(self, place: Place | None) -> None:
        self._owner = place
        self._system.setVisible(self._place() == ("heating",))
        self._form.refresh()

    def _place(self) -> Place | None:
        is_there = self._chosen() and self._owner and edit.get(self.document.project, self._owner) is not None
        return self._owner if is_there else None

    def _variant_project(self) -> Project:
        project, key = self.document.project, self._chosen()
        with suppress(InputError):
            return with_settings(project, key) if key else project
        return project

    def _set(self, project: Project, place: Place, value: object) -> Project:
        return with_setting(project, str(self._chosen()), place, value)

    def _remove(self, path: str) -> None:
        place = ("variants", str(self._chosen()), "settings", path)
        self.document.attempt(tr("Change variant"), lambda project: edit.remove(project, place))


def _owners(project: Project) -> Iterator[Place]:
    yield from ((name,) for name in _OF_THE_WHOLE)
    yield from (("building", "junctions", kind) for kind in project.building.junctions.given)
    for table in _TABLES:
        for key, entry in project.table(table).items():
            yield from _within((table, key), entry)


def _within(place: Place, record: Record) -> Iterator[Place]:
    if _fields(record):
        yield place
    for name in _SEARCHED:
        inner = record.__dict__.get(name)
        if isinstance(inner, Record):
            yield from _within((*place, name), inner)
        elif inner and len(inner) <= _MOST_LISTED:
            for step, each in inner.items() if isinstance(inner, dict) else enumerate(inner):
                yield from _within((*place, name, step), each)


def _fields(record: Record) -> list[str]:
    """Those that a form can show and that the record takes. What it lacks and cannot take alone is left out."""
    kind = type(record)
    described = (name for name in kind.model_fields if name not in _NOT_COMPARED and annotation(kind, name, About))
    return [name for name in described if _is_offered(record, name)]


def _is_offered(record: Record, name: str) -> bool:
    value = record.__dict__[name]
    if isinstance(value, tuple):
        return False
    if isinstance(record, Heating):
        return name not in (*SYSTEM_FIELDS, "method")
    if isinstance(record, Placed) and name in Placed.model_fields:
        return record.outline is not None
    if isinstance(record, Facade) and record.is_planned:
        return name in ("own_assembly", "beyond_temperature", "soil")
    if isinstance(record, Floor) and record.storey and name == "room":
        return False
    if isinstance(record, FacadeBridge):
        extent = "count" if record.is_point else None if record.length is None else "length"
        return name in (record.value_field, extent)
    if isinstance(record, Part):
        return name != "full_width" and not (record.full_width and name in ("x", "width", "shape"))
    if isinstance(record, Floor):
        return name != "kind" and (
            name in KIND_FIELDS[record.kind] or not any(name in each for each in KIND_FIELDS.values())
        )
    if isinstance(record, Layer | Template | Assembly | Window | Facade):
        return name != "kind" and value != type(record).model_fields[name].default
    return True
