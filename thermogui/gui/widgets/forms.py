"""Forms made from a record's own annotations: label, tooltip, unit, bounds and choices."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any, get_args

from PySide6.QtWidgets import QWidget

from thermogui.analysis.slips import Slip, slip_at
from thermogui.base.errors import InputError, Place
from thermogui.base.language import tr
from thermogui.gui.design.cards import Callout
from thermogui.gui.design.controls import fill_with, tooltip
from thermogui.gui.design.wrapping import TickBox
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editor import Panel
from thermogui.gui.widgets.film_input import FilmField
from thermogui.gui.widgets.inputs import ChoiceField, MuField, QuantityField, TextField
from thermogui.gui.widgets.money_input import MoneyField
from thermogui.gui.widgets.reference_input import ReferenceField
from thermogui.gui.widgets.rows import LabelledRow, Rows, section_heading
from thermogui.gui.widgets.slip_mark import SlipMark
from thermogui.gui.widgets.typical_marks import TypicalMark
from thermogui.model import edit
from thermogui.model.assemblies.assembly import Assembly
from thermogui.model.assemblies.films import Film
from thermogui.model.assemblies.materials import MU
from thermogui.model.bridges.details import Environment
from thermogui.model.confirming import MARKED_FIELDS
from thermogui.model.project import Project
from thermogui.model.schema.annotations import About, Measure, Ref
from thermogui.model.schema.record import Record, annotation, field_name, measure_of
from thermogui.units import quantities as q

Setter = Callable[[Project, Place, Any], Project]


class Form(Panel):
    """Fields of the record at `place()`; it shows nothing while that is None or names nothing.

    A name may reach into a record within, as in "bridge.width", and is passed over while that is
    None. `setter` replaces `edit.put` where one field must change others; it gets a tuple whole, though
    each item has its own widget. `choices` limits a field to some (value, label) pairs. `root` gives a
    record to show that is not part of the project.
    `fields` maps each name to its widget, whose object name is the same. A value that is surely a
    slip is marked under its field.
    """

    def __init__(
        self,
        document: Document,
        place: Callable[[], Place | None],
        names: Sequence[str] | Callable[[Any], Sequence[str]],
        title: str = "",
        *,
        setter: Setter = edit.put,
        choices: Mapping[str, Sequence[tuple[Any, str]]] | None = None,
        root: Callable[[], Record] | None = None,
    ) -> None:
        super().__init__(document)
        self._place_now, self._names, self._title, self._setter = place, names, title, setter
        self._choices, self._root = choices or {}, root or (lambda: document.project)
        self._place: Place | None = None
        self._shape: object = None
        self._body = Rows()
        self._shows: list[Callable[[], object]] = []
        self.fields: dict[str, Any] = {}
        fill_with(self, self._body)

    def refresh(self) -> None:
        place = self._place_now()
        record = None if place is None else edit.get(self._root(), place)
        rows = list(self._rows(record)) if isinstance(record, Record) else []
        moved, self._place = place != self._place, place
        if rows != self._shape:
            self._shape = rows
            self._build(rows, record)
        elif moved:
            for field in self._body.findChildren(TextField):
                field.revert()
        for show in self._shows:
            show()

    def _rows(self, record: Record) -> Iterator[tuple[str, type[Record], int]]:
        for name in self._names(record) if callable(self._names) else self._names:
            steps = _steps(name)
            if isinstance(owner := edit.get(record, steps[:-1]), Record):
                value = edit.get(record, steps)
                yield name, type(owner), len(value) if isinstance(value, tuple) else 0

    def _build(self, rows: list[tuple[str, type[Record], int]], record: object) -> None:
        focused = next((name for name, field in self.fields.items() if field.hasFocus()), None)
        self._shows, self.fields = [], {}
        widgets: list[QWidget] = [section_heading(self._title)] if self._title and rows else []
        for name, owner, count in rows:
            widgets += self._row(name, owner, count, isinstance(record, Assembly | Environment))
        self._body.show_rows(*widgets)
        if focused in self.fields:
            self.fields[focused].setFocus()

    def _row(self, name: str, owner: type[Record], count: int, iso_rules: bool) -> list[QWidget]:
        """Return the field with its label, and what may come under it: a refusal and a slip."""
        steps = _steps(name)
        about = annotation(owner, str(steps[-1]), About) or About(str(steps[-1]))
        label = tr(about.label)
        places = [(*steps, index) for index in range(count)] or [steps]
        widgets = [self._widget(place, owner, str(steps[-1]), about, iso_rules) for place in places]
        measure = annotation(owner, str(steps[-1]), Measure)
        hint = tooltip(about.hint(measure.quantity if measure else None))
        parts = list(about.parts[:count])
        for index, (place, widget) in enumerate(zip(places, widgets, strict=True)):
            widget.setObjectName(_name(place))
            widget.setAccessibleName(" ".join([label, *parts[index : index + 1]]))
            widget.setToolTip(hint)
            self.fields[widget.objectName()] = widget
        if isinstance(widgets[0], TickBox):
            return widgets[:1]
        problem = Callout()
        problem.hide()
        for widget in widgets:
            widget.refused.connect(partial(_explain, problem))
        shown: list[QWidget] = [LabelledRow(f"{label} ({', '.join(parts)})" if parts else label, *widgets), problem]
        if any(isinstance(widget, QuantityField | FilmField) for widget in widgets):
            shown.append(self._slip_mark(places, about.label))
        if name in MARKED_FIELDS:
            shown.append(typical := TypicalMark(self.document))
            self._shows.append(lambda: typical.show_place((*(self._place or ()), name)))
        return shown

    def _slip_mark(self, places: Sequence[Place], label: str) -> SlipMark:
        def first_slip() -> tuple[Place, Slip] | None:
            root, materials = self._root(), self.document.project.materials
            judged = ((steps, slip_at(root, (*(self._place or ()), *steps), materials)) for steps in places)
            return next(((steps, slip) for steps, slip in judged if slip), None)

        def show() -> None:
            if found := first_slip():
                mark.show_slip(found[1])
            mark.setVisible(found is not None)

        def accept() -> None:
            if found := first_slip():
                self._accept_meaning(*found, label)

        mark = SlipMark(accept)
        mark.setObjectName(f"{_name(places[0])}.slip")
        mark.hide()
        self._shows.append(show)
        return mark

    def _accept_meaning(self, steps: Place, slip: Slip, label: str) -> None:
        present = edit.get(self._root(), (*(self._place or ()), *steps))
        meant = present.replace(**{slip.field: slip.likely}) if isinstance(present, Film) else slip.likely
        # The button is about to go, and would pass the focus to whatever comes next.
        self.fields[_name(steps)].setFocus()
        self._attempt(partial(self._commit, steps, label), meant)

    def _widget(self, steps: Place, owner: type[Record], name: str, about: About, iso_rules: bool) -> Any:
        info = owner.model_fields[field_name(owner, name)]
        optional = info.default is None
        commit = partial(self._commit, steps, about.label)

        def value() -> Any:
            return edit.get(self._root(), (*(self._place or ()), *steps))

        if ref := annotation(owner, name, Ref):
            reference = ReferenceField(
                self.document,
                ref.target,
                commit,
                optional=optional,
                none=about.choices.get(None, ""),
                admits=ref.admits,
            )

            def is_needed() -> bool:
                record = edit.get(self._root(), (*(self._place or ()), *steps[:-1]))
                return isinstance(record, Record) and record.needs(field_name(owner, name))

            self._shows.append(lambda: reference.show_key(value(), is_needed=is_needed()))
            return reference
        if choices := self._choices.get(name) or [(each, tr(label)) for each, label in about.choices.items()]:
            choice = ChoiceField(commit)
            self._shows.append(lambda: choice.show_choices(choices, value()))
            return choice
        if Film in (info.annotation, *get_args(info.annotation)):
            film = FilmField(commit, iso_rules=iso_rules)
            self.document.library_changed.connect(film.read_library)
            self._shows.append(lambda: film.show_film(value(), self.document.project))
            return film
        if info.annotation is bool:
            box = TickBox(tr(about.label))
            box.clicked.connect(lambda checked: self._attempt(commit, checked))
            self._shows.append(lambda: box.setChecked(value()))
            return box
        field: TextField
        if (measure := measure_of(owner, name)) == MU:
            field = MuField(commit, partial(self._commit, (*steps[:-1], "mu"), about.label))
        elif measure and measure.quantity in (q.MONEY, q.PRICE):
            field = MoneyField(self.document, measure, commit, optional=optional)
        else:
            field = QuantityField(measure, commit, optional=optional) if measure else TextField(commit)
        self._shows.append(lambda: field.show_value(value()))
        return field

    def _commit(self, steps: Place, label: str, value: Any, project: Project | None = None) -> None:
        if self._place is not None and edit.get(self._root(), self._place) is not None:
            place = (*self._place, *steps)
            if isinstance(at := place[-1], int):
                place, held = place[:-1], edit.get(self._root(), place[:-1])
                value = (*held[:at], value, *held[at + 1 :])
            changed = self._setter(project or self.document.project, place, value)
            self.document.apply(tr("Change {field}", field=tr(label)), changed)

    def _attempt(self, commit: Callable[[Any], None], value: Any) -> None:
        """Commit from a control that cannot mark itself; a refusal goes to the status bar."""
        try:
            commit(value)
        except InputError as error:
            self.document.said.emit(error.reason)
            self.refresh()


def _steps(name: str) -> Place:
    return tuple(int(step) if step.isdigit() else step for step in name.split("."))


def _explain(label: Callout, reason: str) -> None:
    label.say(reason, "bad")
    label.setVisible(bool(reason))


def _name(steps: Place) -> str:
    return ".".join(map(str, steps))
