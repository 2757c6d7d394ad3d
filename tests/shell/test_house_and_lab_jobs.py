"""A bungalow's radiators, the best use of a budget and a textbook network, each from an empty start."""

from math import log

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QSpinBox

import thermogui
from tests import driving
from tests.clipping import clipped
from tests.plans.drawing_plans import Hand
from thermogui.analysis.building.rooms import room_result
from thermogui.analysis.constructions import transmission
from thermogui.analysis.networks import network_result
from thermogui.analysis.plans.inner import partition_between
from thermogui.editing.variants.adoption import adopt
from thermogui.presentation.building.tables import losses_by_part

ROOMS = (
    ("Living room", (0, 0), (5, 5)),
    ("Hall", (5, 0), (7, 5)),
    ("Kitchen", (7, 0), (11, 5)),
    ("Bedroom", (0, 5), (4, 9)),
    ("Bathroom", (4, 5), (7, 9)),
    ("Bedroom", (7, 5), (11, 9)),
    ("Garage", (11, 0), (14, 6)),
)
WINDOWS = ((1.5, 0), (3.5, 0), (0, 2.5), (9, 0), (2, 9), (5.5, 9), (9, 9))


def draw_bungalow(hand):
    hand.button("Draw a plan")
    for kind, start, end in ROOMS:
        hand.drag(start, end)
        hand.choose("kind", kind)
    for tool, points in (("Window", WINDOWS), ("Door", ((6, 0), (12.5, 0)))):
        hand.button(tool)
        for point in points:
            hand.click(*point)
    hand.button("Radiators")
    hand.button("45/40\N{NO-BREAK SPACE}°C")


def go_to(hand, *place):
    hand.actions += 2
    driving.go_to(hand.window, *place)


def plan_a_budget(hand):
    def answer(dialog):
        driving.choose(driving.field(dialog, "country"), "Germany")
        (year := dialog.findChild(QSpinBox, "year")).selectAll()
        QTest.keyClicks(year, "1965")
        driving.click(driving.button(dialog, "Make the house"))
        hand.actions += 4

    driving.on_dialog(answer)
    hand.button("New house")
    go_to(hand, "upgrades")
    hand.choose("fuel", "Natural gas")
    hand.fill("price", "0,12")
    hand.choose("aim", "Budget")
    hand.fill("budget", "20 000")


def draw_single_pane(hand):
    """Çengel, Heat Transfer, example 3-2: 8 mm of glass with λ 0.78, 0.8 × 1.5 m, between films of 10 and 40."""
    hand.actions += 1
    driving.open_workspace(hand.window, "lab")
    hand.button("Network")
    points = [QPoint(x, 140) for x in (60, 220, 400, 560)]
    hand.actions += 3
    driving.click(hand.canvas, points[-1])
    hand.fill("temperature", "-10")
    hand.button("Node")
    for point in points[1:3]:
        driving.click(hand.canvas, point)
    hand.button("Link")
    links = (
        ("Film", {"film": "10"}),
        ("Slab", {"conductivity": "0.78", "thickness": "8 mm"}),
        ("Film", {"film": "40"}),
    )
    for start, end, (kind, values) in zip(points, points[1:], links, strict=False):
        hand.actions += 1
        driving.drag(hand.canvas, start, end)
        hand.choose("kind", kind)
        for name, text in (values | {"area": "0.8*1.5"}).items():
            hand.actions += 1
            field = driving.field(hand.window, name)
            driving.type_into(field.value if name == "film" else field, text)


def test_a_bungalow_with_a_garage_gets_its_radiators_at_45_degrees(window):
    draw_bungalow(hand := Hand(window))
    project = hand.project
    assert hand.actions <= 35
    assert "No city chosen" in [badge.text for badge in window.editor.answer().badges]
    assert not thermogui.calculate(project)["warnings"] and not clipped(window.editor)
    living, _, kitchen, _, bathroom, _, garage = project.rooms
    # A new house's wall to its garage is insulated: the German GEG's reference building has 0.35 W/(m²·K) there.
    assert transmission(project, partition_between(project, kitchen, garage), indoors=True).u < 0.35
    # EN 442: the output follows the logarithmic excess temperature to the power of 1.3.
    result, excess = room_result(project, living), (5 / log(25 / 20)) / (10 / log(55 / 45))
    assert result.radiator.rating == pytest.approx(result.loss / excess**1.3, rel=2e-3)
    parts = {name: loss for loss, (name, _) in losses_by_part(room_result(project, bathroom).flows)}
    assert parts["Other rooms"] > 0 and not parts["Neighbours, unheated"]


def test_a_garage_that_becomes_a_bedroom_has_a_plain_partition_again(window):
    hand = Hand(window)
    hand.button("Draw a plan")
    hand.drag((0, 0), (5, 5))
    hand.drag((5, 0), (8, 5))
    found = []
    for kind in ("Garage", "Bedroom"):
        hand.choose("kind", kind)
        found.append(partition_between(hand.project, *hand.project.rooms))
    assert found == ["insulated-partition", "stud-partition"]


def test_a_budget_for_a_house_of_1965_buys_the_loft_and_reaches_the_report(window, qtbot):
    plan_a_budget(hand := Hand(window))
    page = window.editor
    qtbot.waitUntil(lambda: not page.planner.is_busy and page.front.isVisible(), timeout=60_000)
    packages = page.planner.packages
    assert packages.chosen.cost <= 20_000
    for package in (packages.front[1], packages.chosen):
        assert "loft" in {option.steps[0].measure.key for option in package.options}
    assert packages.front[1].cost == pytest.approx(80 * (6.2 + 10 * 1.77))
    within = [each.appraisal.net_present_value for each in packages.front if each.cost <= 20_000]
    assert packages.thrifty.appraisal.net_present_value == max(within)
    assert "Better value" in page.answer().remark.text and not clipped(page)
    hand.button("Make it a variant")
    hand.button("Report")
    assert window.document.current == ("report",) and hand.actions <= 15


def test_a_wall_that_has_been_insulated_warns_no_longer(window, qtbot):
    plan_a_budget(hand := Hand(window))
    hand.fill("budget", "60 000")
    page = window.editor
    qtbot.waitUntil(lambda: not page.planner.is_busy and page.front.isVisible(), timeout=60_000)
    assert any("mould" in each for each in thermogui.calculate(hand.project)["warnings"])
    hand.button("Make it a variant")
    adopted = adopt(hand.project, "retrofit")
    assert "wall" in adopted.assemblies and not thermogui.calculate(adopted)["warnings"]


def test_a_textbook_network_takes_its_figures_as_they_are_printed(window):
    draw_single_pane(hand := Hand(window))
    result = network_result(hand.project, "network")
    flow = 30 * 1.2 / (1 / 10 + 0.008 / 0.78 + 1 / 40)
    assert list(result.flows.values()) == pytest.approx([flow] * 3)
    assert result.temperatures["n1"] == pytest.approx(20 - flow / 12)
    assert hand.actions <= 24 and not hand.project.materials
    assert thermogui.loads(thermogui.dumps(hand.project)) == hand.project


def test_the_budgets_package_is_selected_again_when_the_project_is_reopened(window, qtbot):
    plan_a_budget(hand := Hand(window))
    page = window.editor
    qtbot.waitUntil(lambda: not page.planner.is_busy and page.front.isVisible(), timeout=60_000)
    window.document.reset(window.document.project, page=("building",))
    go_to(hand, "upgrades")
    qtbot.waitUntil(lambda: driving.button(window.editor, "Make it a variant").isEnabled())
