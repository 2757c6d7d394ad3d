"""The working of a box."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from thermogui.analysis.calculators.box import BoxOutcome, BoxWalls, passing_faces
from thermogui.base.language import labelled, tr
from thermogui.model.calculators.cabinet import Cabinet
from thermogui.model.calculators.shells import Box, Faces
from thermogui.model.schema.annotations import About
from thermogui.model.schema.record import annotation
from thermogui.presentation.calculators.figures import draw_box
from thermogui.presentation.calculators.shells import shell_scene, write_balance
from thermogui.presentation.calculators.worksheet import Worksheet
from thermogui.presentation.working import put_in
from thermogui.units import calculators as c
from thermogui.units import quantities as q


def box(sheet: Worksheet, given: Box, found: BoxOutcome) -> None:
    sheet.method = tr(
        "The main result uses Langmuir's shape factor, with edges and corners, and the wall's mean conductivity. "
        "The three by area treat the box as one flat wall."
    )
    walls, flat, difference = found.walls, found.walls.flat.resistance, found.inside - given.outside
    write_walls(sheet, given, walls)
    write_balance(sheet, given, found)
    for name, area in zip(("outer", "inner", "mean"), walls.areas, strict=True):
        sheet.result(f"loss_{name}", "A·ΔT/(Rsi + r + Rse)", "{:A} × {:Δθ} / {:R}", area, difference, flat)
        numbers = (given.outside, found.loss, flat, area)
        sheet.result(f"inside_{name}", "Te + Φ·(Rsi + r + Rse)/A", "{:θ} + {:Φ} × {:R} / {:A}", *numbers)
    sheet.result("shape_factor", "S")
    sheet.result("resistance", "R")
    across = (tr("From the inner face"), q.THICKNESS)
    sheet.profile(across, (0, walls.thickness), found.temperature, title=tr("Profile in mid-wall"))
    figure = partial(draw_box, sizes=(given.width, given.height), faces=given.faces)
    sheet.scene = replace(shell_scene(sheet, given, found, figure, 0), notes=face_notes(given.faces))


def face_notes(faces: Faces) -> list[str]:
    """Return a line for each face that passes no heat."""
    abouts = {name: annotation(Faces, name, About) for name in faces.special}
    states = {"insulated": tr("insulated"), "absent": tr("no wall")}
    return [labelled(tr(about.label), states[getattr(faces, name)]) for name, about in abouts.items() if about]


def write_area(sheet: Worksheet, label: str, sides: Sequence[float], faces: Faces, area: float) -> None:
    if faces.special:
        counts = passing_faces(faces)
        terms = (put_in("{} × {:L} × {:L}", n, sides[axis - 2], sides[axis - 1]) for axis, n in enumerate(counts) if n)
        sheet.step(label, tr("Σ faces that pass heat"), (" + ".join(terms),), area, q.AREA)
    else:
        template = "2 × ({0:L} × {1:L} + {1:L} × {2:L} + {2:L} × {0:L})"
        sheet.step(label, "2(ab + bc + ca)", (template, *sides), area, q.AREA)


def write_walls(sheet: Worksheet, given: Box | Cabinet, walls: BoxWalls) -> None:
    flat, wall, layers = walls.flat, walls.thickness, walls.layer_resistance
    write_area(sheet, tr("Outer area"), walls.outer_sides, given.faces, walls.outer_area)
    if not given.layers:
        films = ("({:R} + {:R}) / {:A}", flat.inner_film, flat.outer_film, walls.outer_area)
        sheet.step(tr("In series"), "R = (Rsi + Rse)/A", films, walls.resistance, q.RESISTANCE)
        return
    write_area(sheet, tr("Inner area"), walls.inner_sides, given.faces, walls.inner_area)
    pairs = zip(given.layers, flat.conductivities, strict=True)
    terms = " + ".join(put_in("{:e} / {:λ}", layer.thickness, conductivity) for layer, conductivity in pairs)
    sheet.step(tr("Layers"), "r = Σ e/λ", (terms,), layers, q.R_VALUE)
    formula, corners = tr("S = Ai/e + 0.54·Σ edges + 1.2·e"), "1.2"
    if given.faces.special:
        formula, corners = tr("S = Ai/e + 0.54·Σ edges + 0.15·corners·e"), "0.15 × {3}"
    template = "{0:A} / {1:e}{inches: × #} + 0.54 × {2:L} + " + corners + " × {1:e}{inches: / #}"
    numbers = (template, walls.inner_area, wall, walls.edges, walls.corners)
    sheet.step(tr("Shape factor"), formula, numbers, walls.shape_factor, c.DISTANCE)
    parts = (flat.inner_film, walls.inner_area, layers, walls.shape_factor, wall, flat.outer_film, walls.outer_area)
    filled = ("{:R} / {:A} + {:R} / ({:L} × {:e}{inches: / #}) + {:R} / {:A}", *parts)
    sheet.step(tr("In series"), "R = Rsi/Ai + r/(S·e) + Rse/Ae", filled, walls.resistance, q.RESISTANCE)
