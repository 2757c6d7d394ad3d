"""`thermogui import` for a DXF drawing."""

import argparse
from dataclasses import replace

from thermogui.base.errors import InputError, quote, suggestion
from thermogui.base.language import labelled, tr
from thermogui.cli.arguments import matched_material

OPTIONS = ("unit", "join", "frame", "room")
_LEFT_OUT = "none"


def add_options(reader: argparse.ArgumentParser) -> None:
    group = reader.add_argument_group(tr("a section from DXF"), tr("--match takes LAYER=KEY here, or LAYER=none."))
    group.add_argument("--unit", choices=("mm", "cm", "m", "in", "ft"), help=tr("of the drawing's coordinates"))
    group.add_argument("--join", metavar=tr("SIZE"), help=tr('join ends this near, such as "0.1 mm"'))
    group.add_argument("--frame", action=argparse.BooleanOptionalAction, help=tr("whether it is a window frame"))
    group.add_argument("--room", choices=("above", "below", "left", "right"), help=tr("where a frame's room lies"))


def import_drawing(arguments: argparse.Namespace) -> None:
    from thermogui.analysis.results import review
    from thermogui.exchange.dxf.choices import TOLERANCE, proposed_choices
    from thermogui.exchange.dxf.importing import imported, size_text
    from thermogui.exchange.dxf.reading import read_dxf
    from thermogui.library.projects import save
    from thermogui.model.frames import ROOM_SIDES
    from thermogui.model.project import Project
    from thermogui.presentation.notices import notice_text

    if len(arguments.files) > 1:
        raise InputError(tr("Import one drawing at a time."))
    drawing = read_dxf(arguments.files[0])
    project = Project.new(name=drawing.name)
    choices = proposed_choices(drawing, project)
    materials, layers = dict(choices.materials), {name.casefold(): name for name in drawing.layers}
    for match in arguments.match:
        name, _, key = match.rpartition("=")
        if name.casefold() not in layers:
            reason = tr("The drawing has no layer {name}.", name=quote(name))
            raise InputError(reason + suggestion(name, drawing.layers), ("--match",))
        materials[layers[name.casefold()]] = None if key == _LEFT_OUT else matched_material(key)
    choices = replace(
        choices,
        unit=arguments.unit or choices.unit,
        materials=materials,
        tolerance=TOLERANCE.read(arguments.join, bare_unit="mm") if arguments.join else choices.tolerance,
        is_frame=arguments.frame,
        room=arguments.room,
    )
    result = imported(drawing, choices, project)
    if result.obstacle:
        raise InputError(result.obstacle, ("--match",) if result.unassigned else ())
    if arguments.room and not (result.section and result.section.room == arguments.room):
        raise InputError(tr("The drawing shows no frame whose glass has a face on that side."), ("--room",))
    save(result.project, arguments.output)
    lines = [tr("Read in {unit}, it measures {size}.", unit=choices.unit, size=size_text(drawing, choices))]
    lines += [labelled(name, entry.name if entry else tr("left out")) for name, entry in materials.items()]
    if result.section:
        lines.append(
            tr("It is a window frame, with the room {side}.", side=tr(ROOM_SIDES[result.section.room]).lower())
        )
    found = review(result.project)
    doubts = [*(note.text for note in result.notes), *map(notice_text, found.warnings)]
    lines += [tr("Warning: {text}", text=text) for text in (*doubts, *(error.reason for error in found.errors))]
    print(*lines, tr("Wrote {file}", file=arguments.output), sep="\n")
