"""The last section: methods, assumptions, sources and the program's version."""

from bisect import bisect
from itertools import accumulate

from thermogui.analysis.building.totals import building_result
from thermogui.analysis.variants.glazing_study import study_result
from thermogui.base.language import labelled, tr
from thermogui.base.version import __version__
from thermogui.model.project import Project
from thermogui.presentation.blocks import Block
from thermogui.presentation.building.schedule import edition, rated_text
from thermogui.presentation.building.tables import air_facts
from thermogui.presentation.building.year import assumptions
from thermogui.presentation.tables import Column, Facts, Note, Sheet
from thermogui.presentation.typical import typical_facts
from thermogui.presentation.variants.basis import heating_facts
from thermogui.report.layout import Part, Row
from thermogui.report.selection import printed_constructions, printed_materials
from thermogui.units import quantities as q
from thermogui.units.amount import Amount
from thermogui.units.display import show

_LETTERS_A_LINE = 38


def _methods(project: Project) -> list[tuple[str, str]]:
    printed = printed_constructions(project)
    glazing = {each.method for key, each in project.glazings.items() if each.panes and key in printed}
    if project.glazing_study:
        glazing |= {row.glass.result.glazing.method for row in study_result(project).rows}
    layers = [layer for key, each in project.assemblies.items() if key in printed for layer in each.layers]
    layered, studs = bool(layers), any(layer.bridge for layer in layers)
    has_year = building_result(project).balance or (project.glazing_study and study_result(project).setting)
    has_radiators = project.rooms and (
        project.heating.water or any(room.installed_rating for room in project.rooms.values())
    )
    methods = (
        (layered, "ISO 6946:2017", tr("Resistances, bounds for bridged layers, air layers and corrections")),
        (layered, "ISO 13788:2012, DIN 4108-3", tr("Surface humidity and condensation within the layers")),
        (layered, "ISO 13786:2017", tr("Time lag, decrement and heat capacities")),
        ("en673" in glazing, "EN 673:2011", tr("Glazing at the declared conditions")),
        ("en673" in glazing, "EN 410", tr("Sun and light through glazing whose panes have optical data")),
        ("iso15099" in glazing, "ISO 15099:2003", tr("Glazing at the project's conditions")),
        (project.windows.keys() & printed, "ISO 10077-1:2017", tr("Whole windows and doors, each at its own size")),
        (project.details or studs, "ISO 10211:2017", tr("Thermal bridges in 2D and 3D")),
        (
            any(each.frame for each in project.details.values()),
            "ISO 10077-2:2012",
            tr("Uf and the spacer's ψ of drawn frames, with cavities as equivalent solids"),
        ),
        (project.floors, "ISO 13370:2017", tr("Floors on the ground, and basements")),
        (
            any(floor.method == "en12831" for floor in project.floors.values()),
            "EN 12831, ISSO 53",
            tr("Design loss of a slab, by its equivalent U"),
        ),
        (project.rooms, edition(project), tr("Design load of the rooms and of the heat generator")),
        (has_radiators, "EN 442", tr("Output of radiators, from their rating at {rated}", rated=rated_text())),
        (
            any(not room.heated for room in project.rooms.values()),
            "ISO 13789:2017",
            tr("Unheated rooms at their balance"),
        ),
        (has_year, "ISO 52016-1:2017", tr("The year's heating need, by the monthly balance")),
        (project.facades, tr("Parallel paths"), tr("Each part's U·A and each bridge's ψ·l, added up")),
        (project.networks, tr("Nodal analysis"), tr("A heat balance at every node of a network")),
        (project.calculations, tr("Textbook solutions"), tr("Each calculation states its own")),
    )
    return [(name, use) for applies, name, use in methods if applies]


def _limits(project: Project) -> list[Note]:
    notes = [
        Note(
            tr(
                "The design loss is steady, and takes no credit for sun or internal gains. Areas are those "
                "drawn, less their openings. Thermal bridges and ventilation count only as listed or allowed for."
            )
        ),
        Note(
            tr(
                "The methods follow published accounts of the standards. This report is no certified proof of "
                "conformity. Library figures are generic: a product's declared values take precedence."
            )
        ),
        version_note(),
    ]
    return notes if project.facades or project.rooms or project.floors else notes[1:]


def version_note() -> Note:
    return Note(tr("Calculated with ThermoGUI {version}.", version=__version__))


def currency_notes(project: Project) -> list[Note]:
    """A format 1 file names no currency."""
    costs = (each.cost for each in project.variants.values())
    has_money = project.heating.price or project.retrofit.costs or any(costs)
    text = tr("The project names no currency: sums of money are in that of its prices.")
    return [Note(text)] if has_money and not project.economics.currency else []


def conditions_note(project: Project) -> Note:
    said = tr("; ").join(labelled(label, str(value)) for label, value in _conditions(project, of_rooms=False))
    return Note(f"{said}. {version_note().text}")


def _conditions_facts(project: Project) -> Facts:
    return Facts(tr("Design conditions"), _conditions(project))


def _conditions(project: Project, *, of_rooms: bool = True) -> list[tuple[str, str | Amount]]:
    own = project.conditions
    items: list[tuple[str, str | Amount]] = [
        (tr("Inside"), f"{show(own.inside, q.TEMPERATURE)}, {show(own.inside_humidity, q.HUMIDITY)}"),
        (tr("Outside"), f"{show(own.outside, q.TEMPERATURE)}, {show(own.outside_humidity, q.HUMIDITY)}"),
    ]
    kept = sorted({project.inside_temperature(key) for key, room in project.rooms.items() if room.heated})
    if of_rooms and kept and kept != [own.inside]:
        ends = dict.fromkeys(show(each, q.TEMPERATURE) for each in (kept[0], kept[-1]))
        items.insert(1, (tr("Heated rooms"), " – ".join(ends)))
    return [*items, (tr("Climate"), project.climate.name)] if project.climate else items


def short_closing(project: Project) -> list[Part]:
    """Return what the answer rests on, in two columns."""
    # Networks and calculators have temperatures of their own.
    items = (
        _conditions(project)
        if project.table("constructions") or project.details or project.floors or project.rooms
        else []
    )
    building = building_result(project)
    if building.outflows:
        items += air_facts(project)
        if allowance := project.building.bridge_allowance:
            items.append((tr("Bridge allowance"), Amount(allowance, q.U_VALUE)))
        items += assumptions(building.balance).items if building.balance else ()
        items += heating_facts(project).items if building.running.cost is not None else ()
    methods = labelled(tr("Methods"), tr("; ").join(name for name, _ in _methods(project))) + "."
    limits = Note(" ".join([methods, *(each.text for each in (*currency_notes(project), *_limits(project)))]))
    items = [each for each in items if each[1]]
    lines = list(accumulate(1 + len(str(value)) // _LETTERS_A_LINE for _, value in items))
    half = bisect(lines, sum(lines[-1:]) / 2 + 1)
    sides = ([Facts("", own)] if own else [] for own in (items[:half], items[half:]))
    return [*([Row(*sides)] if items else []), *typical_facts(project), limits]


def closing_blocks(project: Project) -> list[Block]:
    blocks: list[Block] = (
        [_conditions_facts(project)] if project.table("constructions") or project.details or project.rooms else []
    )
    blocks += [
        *typical_facts(project),
        Facts(tr("Methods"), _methods(project)),
        *currency_notes(project),
        *_limits(project),
    ]
    used = set(printed_materials(project))
    rows = [
        (each.name or key, each.conductivity, each.density, each.mu, tr(each.source) or tr("Given by the user"))
        for key, each in project.materials.items()
        if key in used
    ]
    if rows:
        columns = (
            Column(tr("Material")),
            Column("λ", q.CONDUCTIVITY),
            Column("ρ", q.DENSITY),
            Column("μ", q.NUMBER),
            Column(tr("Source")),
        )
        blocks.append(Sheet(tr("Materials and their sources"), columns, rows))
    return blocks
