"""The tables, working, networks and drawings of a plan's walls and roofs, against sums by hand."""

import pytest

import thermogui
from tests.facades.houses import SOUTH, mixed_house, wall_with_a_hole
from tests.plans.plans import box, plan, room, window
from tests.pocket_calculator import wrong_lines
from thermogui.analysis.building.house import facade_result
from thermogui.analysis.facades.portions import portions
from thermogui.editing.networks import facade_network
from thermogui.model import edit
from thermogui.physics import plane
from thermogui.presentation.blocks import Heading
from thermogui.presentation.drawing.sketch import Label, Shape, Sketch
from thermogui.presentation.facades import pages
from thermogui.presentation.facades.answers import facade_answer, selection_answer
from thermogui.presentation.facades.elevation import Elevation
from thermogui.presentation.facades.tables import facades_sheet, loss_sheet
from thermogui.presentation.facades.working import bare_working, facade_working
from thermogui.report.facades import facade_section

BALCONY = {"balcony": {"psi": 0.5, "length": 4}}
PLINTH = {"kind": "wall", "construction": "timber", "full_width": True, "y": 0, "height": 0.8}
HOUSES = {
    "mixed": mixed_house(),
    "buried": mixed_house(soil=0.5, bridges=BALCONY, parts={"plinth": PLINTH, "a": window(5, width=2)}),
    "neighbour": mixed_house(beyond_temperature=17, bridges=BALCONY),
    "hole": wall_with_a_hole(),
    "green roof": plan({"a": room(box(0, 0, 5, 4))}, facades={"top": {"roof": True, "storey": "ground", "soil": 0.3}}),
    "basement": plan(
        {"cellar": room(box(0, 0, 10, 8), temperature=15), "flat": room(box(0, 0, 10, 8), "upper")},
        {"ground": {}, "upper": {}},
        floors={"base": {"kind": "basement", "assembly": "floor", "storey": "ground", "depth": 2}},
    ),
    "stray": mixed_house(parts={"half": window(9.5), "whole": window(12)}),
}
every_house = pytest.mark.parametrize("project", HOUSES.values(), ids=HOUSES)


def results(project):
    return [facade_result(project, key) for key in project.facades]


def column(sheet, title):
    index = [each.title for each in sheet.columns].index(title)
    return [row[index] for row in sheet.rows]


def drawn(project, key, heat=False):
    elevation = Elevation(project, project.facades[key], facade_result(project, key) if heat else None)
    elevation.draw(sketch := Sketch(900, 600), view := elevation.fitted(900, 600))
    return sketch, view


def texts(sketch):
    return [mark.text for mark in sketch.marks if isinstance(mark, Label)]


def test_each_build_up_has_its_row_and_each_part_its_rooms():
    sheet = loss_sheet(project := mixed_house(), facade_result(project, "south"))
    assert column(sheet, "Construction") == ["wall", "timber", "window", "window"]
    assert [sorted(each.split(", ")) for each in column(sheet, "Rooms")][2:] == [["Hall", "Living"], ["Bath"]]
    low, high = 0.3 * (15.6 * 30 + 10 * 26), 0.2 * (9.2 * 34 + 15.6 * 28)
    losses = [low, high, 1.4 * 1.2 * (30 + 26), 1.4 * 1.2 * 34]
    assert column(sheet, "Loss") == pytest.approx(losses)
    assert column(sheet, "Of loss") == pytest.approx([each / sum(losses) for each in losses])


def test_a_selected_part_says_what_each_room_bears():
    project = mixed_house()
    answer = selection_answer(project, facade_result(project, "south"), [("facades", "south", "parts", "astride")])
    assert " ".join(answer.remark.text.split()) == "Charged to Living (50 W), Hall (44 W)."


@every_house
def test_every_line_of_working_adds_up(project):
    def steps():
        workings = [facade_working(project, each) for each in results(project)]
        workings.append(bare_working(project, [each for each in results(project) if not each.facade.parts]))
        return [step for working in workings for step in working.steps]

    assert wrong_lines(steps) == []


@every_house
def test_the_table_the_portions_and_the_network_give_the_same_loss(project):
    for result in results(project):
        sheet = loss_sheet(project, result)
        assert sum(column(sheet, "Loss")) == pytest.approx(result.loss)
        assert sum(column(sheet, "Of loss")) == pytest.approx(1)
        assert sum(each.loss for each in portions(result)) == pytest.approx(result.loss)
        network = facade_network(project, result.key)
        drops = [[network.nodes[end].temperature for end in link.between] for link in network.links.values()]
        flows = [
            (warm - cold) / link.resistance for (warm, cold), link in zip(drops, network.links.values(), strict=True)
        ]
        assert sum(flows) == pytest.approx(result.loss)


@every_house
def test_every_figure_can_be_drawn(project):
    for result in results(project):
        figures = [pages.share_diagram(project, result), *pages.network_diagrams(project, result)]
        figures += [pages.elevation_diagram(project, result, heat=heat) for heat in (False, True)]
        for part in (None, *result.parts):
            figures += pages.temperature_diagrams(project, result, part)
            assert pages.working_blocks(project, result, part)
        for figure in figures:
            figure.draw(Sketch(680, figure.height))


def test_the_elevation_fills_the_wall_and_not_its_hole():
    sketch, view = drawn(wall_with_a_hole(), "south")
    fills = [tuple(mark.points) for mark in sketch.marks if isinstance(mark, Shape) and mark.fill == "#e4e1db"]
    assert sum(map(plane.area, fills)) / view.scale**2 == pytest.approx(10 * 8.4 - 4 * 2.8)
    assert not any(plane.contains(each, *view.at(5, 4.2)) for each in fills)


def test_the_elevation_names_rooms_build_ups_soil_and_strays():
    assert {"Living", "Hall", "Bath", "Bedroom", "wall", "timber"} <= set(texts(drawn(HOUSES["mixed"], "south")[0]))
    assert any("Soil: 2.00 m" in text for text in texts(drawn(HOUSES["basement"], "south")[0]))
    assert texts(drawn(HOUSES["stray"], "south")[0]).count("off the wall") == 2


def test_the_report_gives_bare_walls_and_roofs_only_a_row():
    project = mixed_house()
    blocks = facade_section(project)
    assert [each.text for each in blocks if isinstance(each, Heading)] == ["South"]
    assert len(blocks[0].rows) == 6
    assert blocks[0].total[-1] == pytest.approx(thermogui.calculate(project)["building"]["loss"])


def test_a_facade_without_a_wall_has_no_figures_and_no_page():
    gone = {"along": SOUTH[::-1], "detached": True, "parts": {"a": window(1)}, "bridges": BALCONY}
    project = edit.put(mixed_house(), ("facades", "gone"), gone)
    result = facade_result(project, "gone")
    assert "nothing here is counted" in facade_answer(result).remark.text
    assert facades_sheet(project, [result]).total[-1] == 0
    assert "off the wall" in texts(drawn(project, "gone", heat=True)[0])
    assert Heading("gone") not in facade_section(project)


def test_the_total_says_that_it_holds_unheated_rooms():
    project = edit.change(mixed_house(), ("rooms", "hall"), heated=False, temperature=None)
    assert facade_section(project)[1].text.endswith("unheated rooms: Hall.")
