"""No label of a detail, a glazing, a network or a calculator's sketch covers another or is cut, at any size or zoom."""

from functools import partial
from itertools import combinations
from random import Random

import pytest

from thermogui.analysis.calculators.saved import calculation_result
from thermogui.analysis.networks import network_result
from thermogui.base.language import language
from thermogui.editing.bridges.templates import starting_template
from thermogui.editing.calculators import add_calculator
from thermogui.editing.networks import construction_network
from thermogui.library.copying import bring_construction
from thermogui.model import edit
from thermogui.model.project import Project
from thermogui.presentation.bridges.drawing import bounds_on, focus, measure_box
from thermogui.presentation.bridges.names import named_detail
from thermogui.presentation.bridges.pages import DETAIL_MARGINS, default_plane, draw_detail
from thermogui.presentation.calculators.kinds import KINDS
from thermogui.presentation.calculators.pages import drawings
from thermogui.presentation.conduction.drawing import FieldLook
from thermogui.presentation.drawing.label_room import LabelRoom, label_boxes, overlap
from thermogui.presentation.drawing.sketch import Label, Shape, Sketch
from thermogui.presentation.drawing.view import View, fitted
from thermogui.presentation.glazing.pages import glazing_section_diagram, glazing_temperature_diagram, window_diagram
from thermogui.presentation.networks.diagram import draw_network
from thermogui.units.quantity import system

LONG = "A very long name that a maker gave to a product, with its grade and its number 0123456789"


def clear_labels(draw, width, height):
    """Return the texts drawn at this size, which must be whole and apart."""
    draw(sketch := Sketch(width, height))
    texts = [mark.text for mark in sketch.marks if isinstance(mark, Label)]
    labels = list(zip(texts, label_boxes(sketch), strict=True))
    for text, (left, top, right, bottom) in labels:
        assert "…" not in text
        assert min(left, top, width - right, height - bottom) > -0.5, (text, width, height)
    assert not [(a[0], b[0], width, height) for a, b in combinations(labels, 2) if overlap(a[1], b[1])]
    return texts


def check_sizes(draw, count=25):
    random = Random(15)
    for _ in range(count):
        language.set(random.choice(("en", "fr")))
        system.set(random.choice(("si", "ip")))
        clear_labels(draw, random.randint(160, 1400), random.randint(130, 700))
    language.set("en")
    system.set("si")


@pytest.mark.parametrize("kind", ["corner", "balcony", "reveal"])
@pytest.mark.parametrize("look", [None, FieldLook()])
def test_a_detail_at_any_zoom(kind, look):
    project, template = starting_template(Project.new(), kind)
    probes = {f"P{index}": [0.01 + 0.02 * index, 0] for index in range(4)} if kind == "balcony" else {}
    project, key = edit.add(project, ("details",), "d", {"template": template, "probes": probes})
    whole, random = named_detail(project, key), Random(1)
    plane = default_plane(whole)

    def draw(sketch, zoom=None):
        view = fitted(focus(whole.blocks, plane), sketch.width, sketch.height, DETAIL_MARGINS)
        if zoom is None:
            x, y = random.uniform(0, sketch.width), random.uniform(0, sketch.height)
            view = View(x, y, view.scale * 10 ** random.uniform(-1.5, 1))
        window = (*view.metres(0, sketch.height), *view.metres(sketch.width, 0))
        draw_detail(sketch, view, window, project, key, plane, look)
        measure_box(LabelRoom(sketch), view, bounds_on(plane, random.choice(whole.blocks)))

    check_sizes(draw)
    roomy = " ".join(clear_labels(partial(draw, zoom=1), 710, 400))
    assert all(word in roomy for word in ("Inside", "Outside", *probes, *(["fRsi", "Dew point"] if look else [])))


@pytest.mark.parametrize("ready", ["single-4", "double-laminated", "triple-low-e-krypton"])
def test_a_glazing_at_any_size(ready):
    project, key = bring_construction(Project.new(), ready)
    project = edit.put(project, ("glazings", key, "name"), LONG)
    section = glazing_section_diagram(project, key).draw
    for draw in (section, glazing_temperature_diagram(project, key).draw):
        check_sizes(draw)
    assert (
        sum(text.endswith("mm") for text in clear_labels(section, 710, 280)) == 2 * len(project.glazings[key].panes) - 1
    )


def test_a_window_at_any_size():
    check_sizes(window_diagram(*bring_construction(Project.new(), "pvc-double")).draw)


def test_a_network_at_any_zoom():
    project, key = bring_construction(Project.new(), "pitched-roof")
    network = edit.put(construction_network(project, key), ("nodes", "inside", "name"), LONG)
    project, key = edit.add(project, ("networks",), "n", network)
    draw, random = partial(draw_network, network, ("networks", key), network_result(project, key)), Random(2)
    check_sizes(lambda sketch: draw(sketch, 10 ** random.uniform(-0.6, 1), complex(random.uniform(-200, 200), 40)), 60)


@pytest.mark.parametrize("kind", KINDS)
def test_a_calculator_at_any_size(kind):
    project, key = add_calculator(Project.new(), kind)
    (usual,) = drawings(project, key, calculation_result(project, key))
    scene = usual.draw.args[0]
    written = " ".join(clear_labels(usual.draw, 490, 260))
    assert all(text in written for text in (scene.before, scene.beyond, *(band.name for band in scene.bands)))
    for material in project.materials:
        project = edit.put(project, ("materials", material, "name"), LONG)
    check_sizes(drawings(project, key, calculation_result(project, key))[0].draw)


def test_a_line_breaks_off_at_a_label_and_keeps_later_ones_away():
    room = LabelRoom(sketch := Sketch(200, 100))
    assert room.write("first", [(100, 50)])
    (box,) = label_boxes(sketch)
    room.line((0, 50), (200, 50), "#000000", 1)
    ends = sorted(x for mark in sketch.marks if isinstance(mark, Shape) for x, _ in mark.points)
    assert ends[0] == 0 and ends[1] < box[0] and box[2] < ends[2] and ends[3] == 200
    assert not room.write("second", [(30, 52)]) and room.write("second", [(30, 70)])
