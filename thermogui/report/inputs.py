"""Every value that the user gave, by the labels that the window has for them."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from thermogui.analysis.terms import Term
from thermogui.base.errors import Place
from thermogui.base.grouping import grouped
from thermogui.base.language import labelled, mark, tr
from thermogui.library.measures import measures
from thermogui.model import edit
from thermogui.model.assemblies.checks import ELEMENTS
from thermogui.model.bridges.templates import TEMPLATE_TITLES
from thermogui.model.project import CONSTRUCTION_TABLES, Project
from thermogui.model.schema.annotations import About
from thermogui.model.schema.record import Record, annotation, measure_of
from thermogui.presentation.blocks import Heading
from thermogui.presentation.money import quantity_at
from thermogui.presentation.places import field_label, value_text
from thermogui.presentation.tables import Column, Facts, Note, Sheet
from thermogui.presentation.terms import worded
from thermogui.presentation.variants.tables import settings_sheets
from thermogui.report.layout import Part
from thermogui.report.selection import printed_constructions, printed_materials
from thermogui.units.display import unit_of
from thermogui.units.quantity import Quantity

_SINGLE = {
    "conditions": mark("Conditions"),
    "climate": mark("Climate"),
    "building": mark("Building"),
    "heating": mark("Heating"),
    "bills": mark("Last year's bills"),
    "economics": mark("Economics"),
    "requirements": mark("Limits"),
    "glazing_study": mark("Glazing compared"),
    "retrofit": mark("Retrofit plan"),
}
_TABLES = {
    "storeys": mark("Storeys"),
    "rooms": mark("Rooms"),
    "floors": mark("Floors"),
    "facades": mark("Façades"),
    "assemblies": mark("Assemblies"),
    "materials": mark("Materials"),
    "glazings": mark("Glazing"),
    "windows": mark("Windows"),
    "details": mark("Thermal bridges"),
    "variants": mark("Variants"),
    "networks": mark("Networks"),
    "calculations": mark("Calculations"),
}
_LABELS = {
    "against": mark("Compared against"),
    "air": mark("Air"),
    "along": mark("Along"),
    "bars": mark("Bars"),
    "between": mark("Between"),
    "blocks": mark("Blocks"),
    "bridges": mark("Thermal bridges"),
    "costs": mark("Costs"),
    "detail_swaps": mark("Replaces"),
    "element": mark("Element"),
    "environments": mark("Environments"),
    "faces": mark("Surfaces"),
    "flanks": mark("Flanking elements"),
    "gaps": mark("Cavities"),
    "holes": mark("Holes"),
    "input": mark("Input"),
    "inside_humidity": mark("Inside humidity"),
    "inside_temperature": mark("Inside"),
    "insulation_only": mark("Of the insulation alone"),
    "kind": mark("Kind"),
    "layers": mark("Layers"),
    "limits": mark("Limits"),
    "links": mark("Links"),
    "nodes": mark("Nodes"),
    "outline": mark("Corners"),
    "outside_humidity": mark("Outside humidity"),
    "outside_temperature": mark("Outside"),
    "panes": mark("Panes"),
    "partitions": mark("Partitions"),
    "parts": mark("Parts"),
    "path": mark("Corners"),
    "probes": mark("Probes"),
    "r_min": mark("Least R"),
    "radiation": mark("Sun"),
    "replaces": mark("It is already there"),
    "result": mark("Result"),
    "roof": mark("Roof"),
    "room": mark("Room"),
    "shares": mark("Shares"),
    "source": mark("Source"),
    "spectrum": mark("With a spectrum"),
    "standing": mark("Standing"),
    "storey": mark("Storey"),
    "surfaces": mark("Surfaces"),
    "swaps": mark("Replaces"),
    "times": mark("Times"),
    "u_max": mark("Greatest U"),
    "vacuum": mark("Vacuum"),
    "value": mark("Value"),
}
"""Of the fields that the window has no label for, since it shows them as drawings or lists."""
_FILM_RULES = {"iso": "ISO 6946", "none": mark("no film"), "wind": mark("in the wind"), "still": mark("still air")}
_NO_INPUTS = {"name", "underlay", "origins", "settings", "detached", "category"}
_CLIMATE_ORIGINS = {"design_basis", "coldest_hour", "hourly_design", "design_source", "sun_source"}
_MOST_COLUMNS = 6


class _Value(NamedTuple):
    label: str
    text: str
    quantity: Quantity | None = None


def input_parts(project: Project) -> list[Part]:
    parts: list[Part] = []
    usual = {"conditions"} if project.table("constructions") or project.details else set()
    if project.facades or project.rooms or project.floors or project.glazing_study:
        usual |= {"conditions", "building", "heating", "economics", "glazing_study"}
    for name, title in _SINGLE.items():
        record = getattr(project, name)
        if record is not None and (name in usual or (record.to_data() and name not in ("heating", "economics"))):
            lists: list[Place] = []
            items = [(each.label, each.text) for each in _values(project, (name,), lists)]
            parts += [Facts(tr(title), items), *_listed(project, lists)] if items or lists else []
    printed = dict.fromkeys(CONSTRUCTION_TABLES, frozenset(printed_constructions(project)))
    printed["materials"] = frozenset(printed_materials(project))
    for table, title in _TABLES.items():
        keys = [key for key in project.table(table) if table not in printed or key in printed[table]]
        parts += [Heading(tr(title)), *_sheets(project, "", [(table, key) for key in keys])] if keys else []
        if keys and table == "glazings":
            parts.append(Note(tr("Panes and cavities count from the room, and a pane's room face comes first.")))
        parts += settings_sheets(project) if table == "variants" else ()
    return [Note(tr("What is not listed has its default.")), *parts] if parts else []


def _sheets(project: Project, title: str, places: Sequence[Place]) -> list[Sheet]:
    """A row for each record, with a column for each common field; then the same for the records listed in them."""
    lists: list[Place] = []
    records = [list(_values(project, place, lists)) for place in places]
    counts = Counter((each.label, each.quantity) for values in records for each in values)
    common = {key for key, count in counts.most_common(_MOST_COLUMNS) if 2 * count > len(records) > 1}
    fields = [key for key in counts if key in common]
    is_listed, rows, before = len(places[0]) > 2 and places[0][0] in _TABLES, [], None
    for place, values in zip(places, records, strict=True):
        cells, others = dict[tuple[str, Quantity | None], str](), []
        for label, text, quantity in values:
            if (label, quantity) in common and (label, quantity) not in cells:
                cells[label, quantity] = text.removesuffix(unit_of(quantity)).strip() if quantity else text
            else:
                others.append(labelled(label, text))
        owner = [project.name_of(*map(str, place[:2])) if place[:2] != before else ""] if is_listed else []
        rows.append([*owner, _name(project, place), *(cells.get(key, "") for key in fields), tr("; ").join(others)])
        before = place[:2]
    columns = [
        *[Column(tr("In"))] * is_listed,
        Column("#" if all(str(row[is_listed]).isdigit() for row in rows) else tr("Name")),
        *(Column(*key) for key in fields),
    ]
    if any(row[-1] for row in rows):
        columns.append(Column(tr("Also") if fields else tr("Values")))
    own = [Sheet(title, columns, [row[: len(columns)] for row in rows])] if counts else []
    return [*own, *_listed(project, lists)]


def _listed(project: Project, places: Sequence[Place]) -> list[Sheet]:
    kinds = grouped((_label(project, place[:-1]), place) for place in places)
    return [sheet for title, own in kinds.items() for sheet in _sheets(project, title, own)]


def _name(project: Project, place: Place) -> str:
    name, step = getattr(edit.get(project, place), "name", ""), place[-1]
    if isinstance(step, int):
        return f"{step + 1}. {name}" if name else str(step + 1)
    return name or (str(measures()[step].name) if place[0] == "retrofit" and step in measures() else step)


def _label(project: Project, place: Place) -> str:
    if place[:2] == ("building", "junctions") and len(place) == 3:
        return worded(Term[str(place[2]).upper()])
    owner: Record = edit.get(project, place[:-1])
    if about := annotation(type(owner), str(place[-1]), About):
        parts = f" ({tr('; ').join(map(tr, about.parts))})" if about.parts else ""
        return field_label(project, place) + parts
    return tr(_LABELS[str(place[-1])]) if place[-1] in _LABELS else ""


def _values(project: Project, place: Place, lists: list[Place]) -> Iterator[_Value]:
    """Those of the record here. The places of the records that it lists are added to `lists`."""
    record: Record = edit.get(project, place)
    for name, field in type(record).model_fields.items():
        value, at = getattr(record, name), (*place, name)
        is_default = value == field.default and (len(place) > 1 or value is False or value == 0)
        if field.exclude or is_default or value in (None, "", ()) or not _is_input(record, at):
            continue
        label = _label(project, at)
        if isinstance(value, Record):
            own = list(_values(project, at, lists))
            # That it is there at all is an input, as with a vacuum.
            if not own and (called := getattr(value, "name", "") or (field.default is None and tr("yes"))):
                yield _Value(label or name, called)
            yield from (
                each._replace(label=", ".join(filter(None, (label, each.label)))) if label else each for each in own
            )
        elif steps := _steps_to_records(name, value):
            lists += [(*at, step) for step in steps]
        elif text := _text(project, at, value):
            measure = measure_of(type(record), name) if isinstance(value, float) else None
            quantity = quantity_at(project, at, measure.quantity) if measure else None
            yield _Value("" if name == "rule" else label or name, text, quantity)


def _is_input(record: Record, at: Place) -> bool:
    """Names head the rows, sources stand with the methods, and the plan gives its walls their corners."""
    if at[-1] == "name" and len(at) == 2:
        return True
    if at[-1] in ("outline", "roof", "storey") and getattr(record, "is_planned", False) and at[0] == "facades":
        return False
    left_out = {"climate": _CLIMATE_ORIGINS, "networks": {"x", "y"}, "materials": {"source"}}
    return at[-1] not in _NO_INPUTS and at[-1] not in left_out.get(str(at[0]), ())


def _steps_to_records(name: str, value: object) -> list[Any]:
    items = value.items() if isinstance(value, Mapping) else enumerate(value) if isinstance(value, tuple) else ()
    return [] if name in ("outline", "path") else [step for step, item in items if isinstance(item, Record)]


def _text(project: Project, at: Place, value: Any) -> str:
    def named(key: str) -> str:
        tables = ("constructions", "details")[:: -1 if at[-1] == "detail_swaps" else 1]
        return next((project.name_of(table, key) for table in tables if key in project.table(table)), key)

    if at[-1] == "rule" and value in _FILM_RULES:
        return tr(_FILM_RULES[value])
    if at[-1] == "kind" and at[0] == "calculations":
        from thermogui.presentation.calculators.kinds import KINDS

        return tr(KINDS[value].title) if value in KINDS else ""
    if at[-2:] == ("template", "kind"):
        return tr(TEMPLATE_TITLES[value])
    if at[-1] == "element":
        return tr(ELEMENTS[value])
    if at == ("climate", "source"):
        return tr(value)
    if at[-1] == "spectrum":
        return tr("yes")
    if at[-1] == "between":
        return " – ".join(map(project.networks[str(at[1])].node_name, value))
    if at[-1] in ("swaps", "detail_swaps"):
        return tr("; ").join(f"{named(old)} → {named(new)}" for old, new in value.items())
    return named(value) if at[-1] == "against" else value_text(project, at, value)
