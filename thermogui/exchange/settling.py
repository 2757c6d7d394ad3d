"""From a draft and the user's choices to a project, and from there into another project."""

from collections.abc import Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, field
from math import isclose
from pathlib import PurePath

from thermogui.analysis.assemblies import assembly_result
from thermogui.analysis.glazings import NFRC_WINTER
from thermogui.base.errors import shorten
from thermogui.base.language import tr
from thermogui.exchange.draft import REMARK_TITLES, Draft, Remark, listed
from thermogui.exchange.matching import propose
from thermogui.library import catalogue
from thermogui.library.entries import MaterialEntry
from thermogui.model import integrity
from thermogui.model.assemblies import Assembly
from thermogui.model.fields import MAX_TEXT
from thermogui.model.glazings import Glazing
from thermogui.model.materials import Material
from thermogui.model.project import Project
from thermogui.model.references import rekeyed
from thermogui.model.table import free_key
from thermogui.units import quantities as q
from thermogui.units.display import show

_STAND_IN_CONDUCTIVITY = 1.0
_AGREEMENT = 0.05


@dataclass(frozen=True)
class Choices:
    matches: Mapping[str, MaterialEntry | None]
    """For each of the draft's unknown materials."""
    confirmed: Set[str] = field(default_factory=frozenset)
    flipped: Set[str] = field(default_factory=frozenset)
    prefer_declared: bool = False
    """Whether a declared U comes before layers whose materials are only guessed."""


@dataclass(frozen=True)
class Imported:
    project: Project
    remarks: Sequence[Remark]
    """The gravest kinds first."""


def proposed(draft: Draft) -> Choices:
    library = catalogue.entries(MaterialEntry) if draft.unknown else {}
    return Choices({key: propose(name, library) for key, name in draft.unknown.items()})


def settle(draft: Draft, choices: Choices, into: Project | None = None) -> Imported:
    """The import as a project. It takes the conditions of `into`, if that holds anything."""
    records = {
        key: _declared_instead(draft, choices, key) or (record.flipped() if key in choices.flipped else record)
        for key, record in draft.constructions.items()
    }
    assemblies = {key: record for key, record in records.items() if isinstance(record, Assembly)}
    glazings = {key: record for key, record in records.items() if isinstance(record, Glazing)}
    layers = [layer for record in assemblies.values() for layer in record.layers]
    used = {layer.material for layer in layers} | {layer.bridge.material for layer in layers if layer.bridge}
    materials = draft.materials | {key: _matched(name, key, choices) for key, name in draft.unknown.items()}
    project = Project.new(
        name=PurePath(draft.files[0]).stem,
        materials={key: material for key, material in materials.items() if key in used},
        assemblies=assemblies,
        glazings=glazings,
        facades=draft.facades,
    )
    remarks = [*_material_remarks(draft, choices, project), *_declared_remarks(draft, project), *draft.remarks]
    if into and into != Project.new():
        project = project.replace(conditions=into.conditions)
        names = {facade.name for facade in into.facades.values()}
        if twice := [facade.name for facade in draft.facades.values() if facade.name in names]:
            text = tr("The project has façades of these names already, and both will count.")
            remarks.append(Remark("doubt", text, tuple(twice)))
    elif any(glazing.panes for glazing in glazings.values()):
        project = project.replace(conditions=NFRC_WINTER)
        text = tr(
            "The conditions are NFRC's, at which glazing is rated: {inside} inside, {outside} outside and a wind of "
            "{wind}. Enter those of the site for its heat loss.",
            inside=show(NFRC_WINTER["inside"], q.TEMPERATURE),
            outside=show(NFRC_WINTER["outside"], q.TEMPERATURE),
            wind=show(NFRC_WINTER["wind"], q.SPEED),
        )
        remarks.append(Remark("guessed", text))
    remarks = sorted(dict.fromkeys(remarks), key=lambda remark: list(REMARK_TITLES).index(remark.kind))
    return Imported(integrity.check(project.replace(description=_notes(draft, remarks))), remarks)


def merged(project: Project, addition: Project) -> tuple[Project, Project]:
    """The project with the addition in it, and the addition under the keys that it has there."""
    if project == Project.new():
        return addition, addition
    for space, tables in (
        ("materials", ("materials",)),
        ("constructions", ("assemblies", "glazings")),
        ("facades", ("facades",)),
    ):
        present, new = project.table(space), addition.table(space)
        taken, swaps = {*present, *new}, {}
        for key, record in new.items():
            if key in present and (space == "facades" or present[key] != record):
                swaps[key] = free_key(key, taken)
                taken.add(swaps[key])
        addition = rekeyed(addition, space, swaps) if swaps else addition
        renamed = {name: {swaps.get(key, key): each for key, each in addition.table(name).items()} for name in tables}
        addition = addition.replace(**renamed)
        project = project.replace(**{name: {**project.table(name), **addition.table(name)} for name in tables})
    notes = shorten("\n\n".join(filter(None, (project.description, addition.description))), MAX_TEXT)
    return project.replace(
        description=notes if notes.startswith(project.description) else project.description
    ), addition


def _declared_instead(draft: Draft, choices: Choices, key: str) -> Assembly | None:
    record = draft.constructions[key]
    if key not in draft.declared or not isinstance(record, Assembly):
        return None
    for material in (layer.material or "" for layer in record.layers):
        distrusted = choices.prefer_declared and material not in choices.confirmed
        if material in draft.unknown and (distrusted or not choices.matches[material]):
            return record.replace(layers=(), u=draft.declared[key])
    return None


def _matched(name: str, key: str, choices: Choices) -> Material:
    """A guess says so in its name and its source, which drawings and reports print."""
    name = shorten(name, 200)
    if not (entry := choices.matches[key]):
        return Material.new(
            name=tr("{name} (λ unknown)", name=name),
            conductivity=_STAND_IN_CONDUCTIVITY,
            source=tr("Guessed: a stand-in, since the model gives no conductivity"),
        )
    origin = {"match": shorten(entry.name, 200), "source": shorten(entry.record.source, 500)}
    if key in choices.confirmed:
        return entry.record.replace(name=name, source=tr('Confirmed as "{match}". {source}', **origin))
    source = tr('Guessed from its name as "{match}". {source}', **origin)
    return entry.record.replace(name=tr("{name} (guessed)", name=name), source=source)


def _material_remarks(draft: Draft, choices: Choices, project: Project) -> Iterator[Remark]:
    for key, name in draft.unknown.items():
        entry, used = choices.matches[key], project.materials.get(key)
        value = show(used.conductivity if used else None, q.CONDUCTIVITY)
        if not entry and used:
            text = tr("It has no conductivity and no match, so {value} stands in. Replace it.", value=value)
            yield Remark.about("unmatched", name, text)
        elif not entry:
            yield Remark.about("unmatched", name, tr("It has no conductivity and no match."))
        elif used and key not in choices.confirmed:
            yield Remark.about(
                "guessed", name, tr('It is taken as "{match}", with {value}.', match=entry.name, value=value)
            )


def _declared_remarks(draft: Draft, project: Project) -> Iterator[Remark]:
    for key, declared in draft.declared.items():
        result, stated = assembly_result(project, key), show(declared, q.U_VALUE)
        if not result.layers:
            text = tr("Its layers are left out for want of conductivities. Its declared U of {u} is used.", u=stated)
            yield Remark.about("skipped", result.name, text)
        # Programs declare U with the films or without, and either agrees with the layers.
        elif not any(isclose(declared * r, 1, rel_tol=_AGREEMENT) for r in (result.r_total, result.r_layers or 0)):
            text = tr(
                "The declared U of {declared} contradicts the layers. Their {found} is used.",
                declared=stated,
                found=show(result.u, q.U_VALUE),
            )
            yield Remark.about("doubt", result.name, text)


def _notes(draft: Draft, remarks: Sequence[Remark]) -> str:
    counts = {kind: sum(remark.kind == kind for remark in remarks) for kind in REMARK_TITLES}
    return tr(
        "Imported from {files}. Remarks at the import: {unmatched} unmatched, {guessed} guessed, {doubt} warnings, "
        "{skipped} skipped. Floors on the ground, ventilation and thermal bridges were not imported.",
        files=listed(draft.files),
        **counts,
    )
