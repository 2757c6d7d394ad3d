"""A place in the project, and the value there, in words."""

from collections.abc import Hashable, Iterator, Mapping
from typing import Any

from thermogui.analysis.assemblies.layers import layer_name
from thermogui.analysis.terms import Term
from thermogui.base.errors import Place
from thermogui.base.language import labelled, mark, tr
from thermogui.model import edit
from thermogui.model.assemblies.layers import Layer
from thermogui.model.bridges.shapes import Vertex
from thermogui.model.project import Project
from thermogui.model.schema.annotations import About, Measure, Ref
from thermogui.model.schema.record import Record, annotation, measure_of
from thermogui.presentation.money import quantity_at
from thermogui.presentation.terms import worded
from thermogui.units import quantities as q
from thermogui.units.display import editable, unit_of
from thermogui.units.quantity import Quantity

_MOST_LISTED = 60
_SINGLE = {
    "conditions": mark("Conditions"),
    "climate": mark("Climate"),
    "heating": mark("Heating"),
    "bills": mark("Last year's bills"),
    "building": mark("Building"),
}


def owner_text(project: Project, place: Place) -> str:
    """Return the names on the way to a record: "South, Balcony"."""
    if len(place) == 1:
        return tr(_SINGLE.get(str(place[0]), str(place[0])))
    if place[:2] == ("building", "junctions") and len(place) == 3:
        return worded(Term[str(place[2]).upper()])
    names = []
    for depth in range(2, len(place) + 1):
        record, step = edit.get(project, place[:depth]), place[depth - 1]
        if isinstance(record, Layer):
            names.append(f"{int(step) + 1}. {worded(layer_name(record, project.materials))}")
        elif isinstance(record, Record):
            names.append(getattr(record, "name", "") or (f"{step + 1}" if isinstance(step, int) else step))
    return ", ".join(names)


def field_label(project: Project, place: Place) -> str:
    about = _note(project, place, About)
    return tr(about.label) if about else str(place[-1])


def value_text(project: Project, place: Place, value: object) -> str:
    """Return a value for the field at this place, as a form would show it."""
    about, measure, ref = (_note(project, place, About), _note(project, place, Measure), _note(project, place, Ref))
    if about and isinstance(value, Hashable) and value in about.choices:
        return tr(about.choices[value])
    if value is None:
        return tr("empty")
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if measure and isinstance(value, int | float):
        return editable(value, quantity_at(project, place, measure.quantity))
    if ref and isinstance(value, str) and value in project.table(ref.target):
        return project.name_of(ref.target, value)
    if ref and isinstance(value, tuple):
        return tr("; ").join(value_text(project, place, each) for each in value)
    if isinstance(value, Record | tuple | Mapping):
        owner = edit.get(project, place[:-1])
        within = _quantity(type(owner), str(place[-1])) if isinstance(owner, Record) else q.NUMBER
        return _in_full(value, quantity_at(project, place, within))
    return editable(value, q.NUMBER) if isinstance(value, float) else str(value)


def _in_full(value: object, quantity: Quantity) -> str:
    """Numbers that belong together share their unit: "(0; 5.5) (4; 5.5) m"."""
    if isinstance(value, Record):
        return getattr(value, "name", "") or tr("; ").join(_fields_in_full(value))
    if isinstance(value, Mapping):
        return tr("; ").join(labelled(key, _in_full(item, quantity)) for key, item in value.items())
    if not isinstance(value, tuple):
        return editable(value, quantity) if isinstance(value, float) else str(value)
    if len(value) > _MOST_LISTED:
        return tr("number: {count}", count=len(value))
    unit = f" {unit_of(quantity)}".rstrip()
    if value and all(isinstance(each, Vertex) for each in value):
        arcs = [(str(number), each) for number, each in enumerate(value, 1) if each.arc]
        bent = [
            labelled(f"{tr('Arc')} {number}", _in_full(each.arc, _quantity(Vertex, "arc"))) for number, each in arcs
        ]
        return tr("; ").join([_in_full(tuple((each.x, each.y) for each in value), _quantity(Vertex, "x")), *bent])
    texts = [_in_full(each, quantity) for each in value]
    if value and isinstance(value[0], tuple):
        return " ".join(f"({each.removesuffix(unit)})" for each in texts) + unit * texts[0].endswith(unit)
    if all(isinstance(each, float) for each in value):
        return tr("; ").join(each.removesuffix(unit) for each in texts) + unit * bool(texts)
    return tr("; ").join(texts)


def _fields_in_full(record: Record) -> Iterator[str]:
    for name, field in type(record).model_fields.items():
        if (value := getattr(record, name)) not in (None, field.default):
            about = annotation(type(record), name, About)
            yield labelled(tr(about.label) if about else name, _in_full(value, _quantity(type(record), name)))


def _quantity(record: type[Record], field: str) -> Quantity:
    return measure.quantity if (measure := measure_of(record, field)) else q.NUMBER


def _note(project: Project, place: Place, kind: Any) -> Any:
    owner = edit.get(project, place[:-1])
    return annotation(type(owner), str(place[-1]), kind) if isinstance(owner, Record) else None
