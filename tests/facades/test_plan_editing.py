"""A plan's walls and roofs in the façade editor, with real events."""

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QRect
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

import thermogui
from tests import driving
from tests.clipping import clipped
from tests.facades.houses import mixed_house, wall_with_a_hole
from tests.facades.test_canvas import FACADE, click, drag
from tests.facades.test_drawing import facade, hold, let_go, pick
from tests.plans.plans import window as opening
from thermogui.analysis.building.house import facade_result
from thermogui.analysis.building.plinths import plinth_doubts
from thermogui.analysis.results import review
from thermogui.editing.bridges.templates import starting_template
from thermogui.editing.clippings import clip, read_clipping, with_entry
from thermogui.editing.facades import with_facade, with_type_for
from thermogui.editing.variants.glazing import compare_glazing
from thermogui.editing.variants.settings import with_setting
from thermogui.model import edit
from thermogui.model.project import Project

GONE = {"name": "Porch", "along": [(20, 0), (24, 0)], "detached": True, "parts": {"a": opening(1), "b": opening(2.5)}}


def show(window, project, key="south"):
    window.document.reset(project, page=("facades", key))
    driving.settle()
    window.editor.canvas.setFocus()


def places(window):
    return [part.origin for part in facade(window).parts.values()]


def fields(window):
    every = window.editor.inspector.findChildren(QWidget)
    return {each.objectName() for each in every if each.isVisible()}


def labels(box):
    return [box.itemText(index) for index in range(box.count())]


def pixels(pixmap):
    image = pixmap.toImage().convertToFormat(QImage.Format.Format_RGB32)
    return np.array(image.constBits(), dtype=int)


def menu_on_wall(window, *point):
    return driving.context_menu(window.editor.canvas.viewport(), window.editor.canvas.pixel(*point))


def test_the_inspector_offers_only_what_the_plan_leaves_open(window):
    show(window, mixed_house())
    assert {"assembly", "beyond", "soil"} <= fields(window)
    assert not {"width", "height", "rise", "azimuth", "tilt", "room"} & fields(window)
    assert "Living" not in labels(driving.field(window, "beyond"))
    assert not clipped(window)
    driving.choose(driving.field(window, "assembly"), "timber")
    driving.type_into(driving.field(window, "soil"), "60 cm")
    assert (facade(window).own_assembly, facade(window).soil) == ("timber", 0.6)
    driving.choose(driving.field(window, "assembly"), "(as the storey)")
    driving.choose(driving.field(window, "beyond"), "Neighbour")
    assert (facade(window).own_assembly, facade(window).soil, facade(window).beyond_temperature) == (None, None, 17)
    driving.load(window, FACADE)
    assert labels(driving.field(window, "assembly"))[0] == "wall"
    assert "soil" not in fields(window)


def test_a_click_counts_the_sill_from_the_floor_under_the_pointer(window):
    show(window, mixed_house(parts={}))
    pick(window, "Window")
    click(window, 2.6, 4.7)
    assert driving.field(window, "over_floor").text() == "0.9 m"
    driving.type_into(driving.field(window, "over_floor"), "1")
    click(window, 2.6, 1.1)
    pick(window, "Door")
    click(window, 8.5, 4.2)
    assert places(window) == [(2, 3.8), (2, 0.9), (8, 2.8)]


def test_a_part_snaps_to_the_partition_behind_the_wall(window):
    project = mixed_house(parts={"a": opening(1)})
    rooms = {
        key: room.replace(outline=[(6.04 if x == 6 else x, y) for x, y in room.outline])
        for key, room in project.rooms.items()
    }
    show(window, project.replace(rooms=rooms))
    drag(window, (1.5, 1.5), (6.5, 1.5))
    assert places(window) == [(6.04, 0.9)]


def test_no_part_gets_into_a_hole_or_over_the_edge(window):
    show(window, wall_with_a_hole())
    drag(window, (1.5, 4.3), (5, 4.3))
    assert "sticks out" in window.status.message.text()
    driving.type_into(driving.field(window, "x"), "9.5")
    driving.click(driving.button(window, "Repeat in a row"))
    pick(window, "Window")
    click(window, 5, 4.2)
    drag(window, (8, 6), (11, 7))
    assert places(window) == [(1, 3.7)]
    pick(window, "Select")
    click(window, 1.5, 4.3)
    for _ in range(2):
        driving.press(window, "Ctrl+D")
    assert len(places(window)) == 3
    assert not [each for each in review(window.document.project).warnings if each.place[0] == "facades"]


def test_a_part_off_its_wall_can_be_moved_back_or_to_another_facade(window):
    show(window, mixed_house(parts={"a": opening(11), "b": opening(13, 3.7)}))
    click(window, 11.5, 1.5)
    assert "not counted" in window.editor.inspector.card.answer.remark.text
    driving.press(window, "Left")
    drag(window, (11.4, 1.5), (8.5, 1.5))
    assert places(window)[0] == pytest.approx((8, 0.9), abs=0.11)
    click(window, 13.5, 4.3)
    driving.press(window, "Ctrl+X")
    driving.go_to(window, "facades", "west")
    driving.press(window, "Ctrl+V")
    assert places(window) == [(0.5, 3.7)]


def test_a_roof_takes_roof_lights_calculated_for_its_pitch(window):
    show(window, mixed_house(), "south-roof")
    assert not window.editor.tools.buttons["door"].isVisible()
    pick(window, "Roof light")
    click(window, 2, 2)
    click(window, 7, 2)
    project, (first, second) = window.document.project, facade(window).parts.values()
    assert (first.name, second.construction) == ("Roof light 1", first.construction)
    assert project.glazings[project.windows[first.construction].glazing].tilt == 40
    assert not [each for each in review(project).warnings if each.place[0] == "facades"]
    assert with_type_for(project, "west", "window")[1] == "window"
    assert with_type_for(project, "north-roof", "window") == (project, first.construction)
    compared = compare_glazing(project)
    assert {compared.glazings[new].tilt for each in compared.variants.values() for new in each.swaps.values()} == {40}


def test_delete_clears_a_wall_of_the_plan_and_says_so(window):
    project = mixed_house(assembly="timber")
    show(window, project.replace(facades={"front": project.facades["south"]}), "front")
    driving.pick(menu_on_wall(window, 8, 4), 'Clear the parts and settings of "South"')
    assert window.document.current == ("facades", "south")
    assert facade(window).is_implied
    assert "only the plan can remove it" in window.status.message.text()
    assert not window.commands["delete"].isEnabled()
    assert not window.commands["cut"].isEnabled()
    driving.press(window, "Ctrl+Z")
    assert len(window.document.project.facades["front"].parts) == 2


def test_delete_on_a_bare_lone_wall_says_that_it_takes_the_facade(window):
    driving.load(window, FACADE)
    menu = menu_on_wall(window, 1.5, 1.5)
    assert "Delete" in [action.text() for action in menu.actions()]
    menu.close()
    driving.pick(menu_on_wall(window, 4, 2), 'Delete the whole façade "f"')
    assert not window.document.project.facades


def test_a_copy_of_a_wall_is_a_lone_facade_or_gives_its_parts_to_another(window):
    show(window, mixed_house())
    driving.press(window, "Ctrl+C")
    driving.press(window, "Ctrl+V")
    assert (facade(window).is_planned, facade(window).width, facade(window).height) == (False, 10, 5.4)
    driving.go_to(window, "facades", "north")
    driving.press(window, "Ctrl+V")
    assert (window.document.current, places(window)) == (("facades", "north"), [(5, 0.9), (1, 3.7)])
    driving.go_to(window, "facades", "west")
    driving.press(window, "Ctrl+D")
    assert (facade(window).name, len(facade(window).outline)) == ("West (copy)", 5)
    QApplication.clipboard().clear()


def test_every_kind_of_wall_can_be_pasted_into_an_empty_project():
    project = edit.put(mixed_house(soil=1, parts={"off": opening(-2, 6)}), ("facades", "gone"), GONE)
    for key, each in project.facades.items():
        clipping = read_clipping(clip(project, [each], ("facades", key)).to_bytes())
        pasted, place = with_entry(Project.new(), clipping)
        assert len(edit.get(pasted, place).parts) == len(each.parts)
        assert thermogui.calculate(pasted)["building"]["loss"] > 0


def test_the_copy_of_a_wall_keeps_its_shade():
    wall = next(each for each in mixed_house().facades.values() if each.is_planned).replace(horizon=25, reveal=0.2)
    (copy,) = clip(mixed_house(), [wall]).items
    assert (copy.is_planned, copy.horizon, copy.reveal) == (False, 25, 0.2)


def test_a_facade_that_has_lost_its_wall_hands_its_parts_over(window):
    show(window, edit.put(mixed_house(), ("facades", "gone"), GONE), "gone")
    assert "Its wall has gone" in window.editor.card.answer.remark.text
    driving.choose(window.editor.inspector.plan.content.heir, "East")
    assert (window.document.current, places(window)) == (("facades", "east"), [(1, 0.9), (2.5, 0.9)])
    assert "gone" not in window.document.project.facades


def test_a_new_facade_beside_a_plan_is_a_lone_one():
    project, key = with_facade(mixed_house())
    assert (project.facades[key].name, project.facades[key].is_planned) == ("Façade 1", False)


def test_a_variant_gives_a_bare_wall_another_build_up():
    project = edit.put(mixed_house(), ("variants", "v"), {"name": "V"})
    project = with_setting(project, "v", ("facades", "north", "own_assembly"), "timber")
    assert thermogui.calculate(project)["variants"]["v"]["saving"] == pytest.approx(0.1 * 2.8 * (6 * 30 + 4 * 26))


@pytest.mark.parametrize("others", [0, 18])
def test_the_watts_and_the_total_follow_a_part_into_a_cooler_room(window, others):
    small = {f"p{n}": opening(0.2 + n / 2, 4, 0.4, 0.4) for n in range(others)}
    show(window, mixed_house(parts={"a": opening(1)} | small))
    before, total = window.editor.card.answer.figures[0].value.value, window.status.total.text()
    hold(window, (1.5, 1.5), (8.5, 1.5))
    assert window.editor.card.answer.figures[0].value.value == pytest.approx(before - 1.2 * (1.4 - 0.3) * 4)
    assert window.editor.inspector.card.answer.remark.text == "Charged to Hall."
    assert window.status.total.text() != total
    let_go(window, (8.5, 1.5))
    assert places(window)[0] == pytest.approx((8, 0.9), abs=0.11)


def test_a_drag_among_many_parts_leaves_no_trace_and_misses_no_change(window):
    zone = {"kind": "wall", "construction": "timber", "x": 3, "y": 0, "width": 2, "height": 2.8}
    small = {f"p{n}": opening(0.2 + n / 2, 4, 0.4, 0.4) for n in range(18)}
    show(window, mixed_house(soil=0.5, parts={"a": opening(0.5), "zone": zone} | small))
    canvas = window.editor.canvas
    hold(window, (1, 1.5), (1.3, 1.5))
    for point in ((1.6, 1.5), (1.6, 0.8), (4, 1.5), (5.5, 1.5), (6.2, 1.5), (8, 1.5), (8.5, 1.5), (8.5, 2.9)):
        QTest.mouseMove(canvas.viewport(), canvas.pixel(*point))
        driving.settle()
        x, y = canvas.gesture.outlines[0][0]
        afresh = edit.change(canvas.gesture.before, ("facades", "south", "parts", "a"), x=x, y=y)
        assert window.editor.card.answer.figures[0].value.value == pytest.approx(facade_result(afresh, "south").loss)
        page = QRect(window.editor.mapTo(window, QPoint(0, 0)), window.editor.size())
        on_screen = window.screen().grabWindow(window.winId()).copy(page)
        assert not (pixels(on_screen) - pixels(window.grab().copy(page))).any()
    let_go(window, (8.5, 2.9))


def test_a_button_leads_to_the_wall_in_the_plan(window):
    show(window, mixed_house(), "south-roof")
    driving.click(driving.button(window, "Show in the plan"))
    assert (window.document.current, window.document.selection) == (("storeys", "upper"), (("facades", "south-roof"),))


def test_a_variant_may_have_other_roofs_than_the_design(window):
    show(window, edit.put(mixed_house(), ("variants", "flat"), {"set": {"storeys.upper.pitch": 0}}), "south-roof")
    window.document.view_variant("flat")
    driving.show_tab(window, "Working")
    assert "no such wall or roof" in window.editor.card.answer.remark.text
    driving.go_to(window, "facades")
    gallery = window.editor.gallery
    roof = gallery.sketch.regions[-1]
    driving.click(gallery, QPoint(int(roof.x) + 9, int(roof.y) + 9))
    assert window.document.current == ("facades",)


def test_a_storeys_wall_that_also_serves_as_a_window_stays_a_wall_in_the_comparison():
    compared = compare_glazing(mixed_house(parts={"a": opening(1) | {"construction": "wall"}}))
    assert compared.variants
    assert not any("wall" in each.swaps for each in compared.variants.values())


def test_a_plans_plinth_is_checked_against_its_own_floor():
    project, template = starting_template(mixed_house(), "plinth")
    floor = {"kind": "slab", "assembly": "floor", "storey": "ground"}
    project = project.replace(details={"d": {"template": template}}, floors={"slab": floor})
    project = edit.put(project, ("building", "junctions", "plinth"), {"detail": "d"})
    (doubt,) = plinth_doubts(project)
    assert (doubt.place, doubt.cure.value) == (("building", "junctions", "plinth"), "floor")
