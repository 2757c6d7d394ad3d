"""`thermogui import` and `thermogui export`."""

import argparse
import os
import sys
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from thermogui.base.errors import InputError, quote, suggestion
from thermogui.base.language import mark, tr
from thermogui.cli import dxf
from thermogui.cli.arguments import Commands, matched_material

_ROOM_OPTIONS = {"--heated": mark("take this room as heated"), "--unheated": mark("take this room as unheated")}
_MODEL_OPTIONS = ("flip", "flip_only", "declared_u", "heated", "unheated", "beyond", "plan", "no_plan")
K = TypeVar("K")


def add_commands(commands: Commands, display: argparse.ArgumentParser) -> None:
    reader = commands.add_parser(
        "import", parents=[display], help=tr("make a project from IDF, epJSON, gbXML, IFC or DXF")
    )
    reader.add_argument(
        "files", type=Path, nargs="+", metavar=tr("FILE"), help=tr("a model, and any files of its materials")
    )
    reader.add_argument("-o", "--output", type=Path, required=True, metavar=tr("OUT"), help=tr("the project to write"))
    reader.add_argument("--flip", action="store_true", help=tr("reverse the layers of every opaque construction"))
    reader.add_argument("--flip-only", action="append", default=[], metavar=tr("NAME"), help=tr("reverse this one"))
    reader.add_argument(
        "--match",
        action="append",
        default=[],
        metavar=tr("NAME=KEY"),
        help=tr("take this library material for an IFC one"),
    )
    reader.add_argument(
        "--declared-u", action="store_true", help=tr("prefer a declared U to layers that are guessed or contradict it")
    )
    for option, text in _ROOM_OPTIONS.items():
        reader.add_argument(option, action="append", default=[], metavar=tr("NAME"), help=tr(text))
    reader.add_argument(
        "--beyond",
        action="append",
        default=[],
        metavar=tr("NAME=KIND"),
        help=tr("what lies beyond this surface: outside, ground or neighbour"),
    )
    planning = reader.add_mutually_exclusive_group()
    planning.add_argument("--plan", action="store_true", help=tr("make a plan of an IFC model, though its areas grow"))
    planning.add_argument("--no-plan", action="store_true", help=tr("keep each surface alone, and make no plan"))
    dxf.add_options(reader)
    # A stand-alone build has no Python to start, so it reads IFC in a second run of itself.
    reader.add_argument("--extract-ifc", type=Path, help=argparse.SUPPRESS)
    reader.set_defaults(run=lambda arguments: (_extract_ifc if arguments.extract_ifc else _import)(arguments))
    writer = commands.add_parser("export", parents=[display], help=tr("write a project's constructions as IDF"))
    writer.add_argument("file", type=Path, metavar=tr("FILE"))
    writer.add_argument("-o", "--output", type=Path, required=True, metavar=tr("OUT"), help=tr("an .idf file"))
    writer.set_defaults(run=_export)


def _import(arguments: argparse.Namespace) -> None:
    _protect(arguments.output, arguments.files)
    is_drawing = any(path.suffix.lower() in (".dxf", ".dwg") for path in arguments.files)
    if is_drawing:
        foreign = [name for name in _MODEL_OPTIONS if getattr(arguments, name)]
    else:
        foreign = [name for name in dxf.OPTIONS if getattr(arguments, name) is not None]
    if foreign:
        option = "--no-frame" if foreign[0] == "frame" and not arguments.frame else f"--{foreign[0].replace('_', '-')}"
        raise InputError(tr("{option} does not apply to this kind of file.", option=option))
    (dxf.import_drawing if is_drawing else _import_model)(arguments)


def _import_model(arguments: argparse.Namespace) -> None:
    from thermogui.exchange.building_models.choices import FREE_BOUNDARIES, proposed_choices
    from thermogui.exchange.building_models.importing import imported_project
    from thermogui.exchange.building_models.reading import read_models
    from thermogui.exchange.building_models.survey import Beyond
    from thermogui.library.entries import MaterialEntry
    from thermogui.library.projects import save
    from thermogui.model.assemblies.assembly import Assembly
    from thermogui.presentation.results import calculate

    draft = read_models(arguments.files)
    choices, chosen = proposed_choices(draft), dict[str, MaterialEntry]()
    for name, _, key in (each.rpartition("=") for each in arguments.match):
        entry = matched_material(key)
        for unknown in _keys_named(name, draft.unknown, "--match"):
            if chosen.setdefault(unknown, entry) != entry:
                raise InputError(tr("{name} is given two different values.", name=quote(name)), ("--match",))
    names = {key: record.name for key, record in draft.constructions.items()}
    flipped = {key for key, record in draft.constructions.items() if arguments.flip and isinstance(record, Assembly)}
    flipped |= {key for name in arguments.flip_only for key in _keys_named(name, names, "--flip-only")}
    rooms = {key: space.name for key, space in draft.spaces.items()}
    heated = {key: True for name in arguments.heated for key in _keys_named(name, rooms, "--heated")}
    unheated = {key: False for name in arguments.unheated for key in _keys_named(name, rooms, "--unheated")}
    if both := [rooms[key] for key in heated if key in unheated]:
        raise InputError(tr("{name} is named in both --heated and --unheated. Choose one.", name=quote(both[0])))
    surfaces = {index: panel.surface.name for index, panel in enumerate(draft.panels)}
    boundaries: dict[int, Beyond] = {}
    for name, _, word in (each.rpartition("=") for each in arguments.beyond):
        if not (kind := next((each for each in FREE_BOUNDARIES if each == word.strip()), None)):
            reason = tr(
                "{value} is not a choice. Use one of: {choices}.", value=quote(word), choices=", ".join(FREE_BOUNDARIES)
            )
            raise InputError(reason, ("--beyond",))
        for index in _keys_named(name, surfaces, "--beyond"):
            if boundaries.setdefault(index, kind) != kind:
                raise InputError(tr("{name} is given two different values.", name=quote(name)), ("--beyond",))
    choices = replace(
        choices,
        matches={**choices.matches, **chosen},
        confirmed=set(chosen),
        flipped=flipped,
        prefer_declared=arguments.declared_u,
        heated=heated | unheated,
        boundaries=boundaries,
        plan=(choices.plan or arguments.plan) and not arguments.no_plan,
    )
    imported = imported_project(draft, choices)
    warnings = calculate(imported.project)["warnings"]
    save(imported.project, arguments.output)
    written = tr(
        "Wrote {file}. Constructions: {constructions}; rooms: {rooms}; façades: {facades}; ground floors: {floors}.",
        file=arguments.output,
        constructions=len(imported.project.table("constructions")),
        rooms=len(imported.project.rooms),
        floors=len(imported.project.floors),
        facades=len(imported.project.facades),
    )
    said = {remark.text for remark in imported.remarks}
    further = (tr("Warning: {text}", text=text) for text in warnings if text not in said)
    print(*imported.remarks, *further, written, sep="\n")


def _extract_ifc(arguments: argparse.Namespace) -> None:
    from thermogui.exchange.building_models.ifc.extract import main

    sys.exit(main(arguments.files[0], arguments.output, arguments.extract_ifc))


def _export(arguments: argparse.Namespace) -> None:
    from thermogui.cli.opening import opened
    from thermogui.exchange.building_models.energyplus.export import write_idf

    project = opened(arguments.file)
    _protect(arguments.output, [arguments.file])
    print(*write_idf(project, arguments.output), tr("Wrote {file}", file=arguments.output), sep="\n")


def _keys_named(name: str, names: Mapping[K, str], option: str) -> list[K]:
    if not (keys := [key for key, each in names.items() if each.casefold() == name.strip().casefold()]):
        reason = tr("The model has nothing named {name} to which this applies.", name=quote(name))
        raise InputError(reason + suggestion(name, names.values()), (option,))
    return keys


def _protect(output: Path, inputs: Iterable[Path]) -> None:
    if os.path.realpath(output) in map(os.path.realpath, inputs):
        raise InputError(tr("{file} is the file being read, so the output needs another name.", file=output))
