from itertools import combinations

from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest
from pytest import approx

from tests import driving
from thermogui.analysis.networks import network_result
from thermogui.gui.widgets.refusal import Refusal
from thermogui.model.networks import Network
from thermogui.presentation.drawing.sketch import Label, Sketch
from thermogui.presentation.drawing.style import text_width
from thermogui.presentation.networks.diagram import draw_network


def new_network(window):
    driving.go_to(window, "networks")
    driving.click(driving.button(window.editor, "Network"))
    return window.editor.canvas


def type_on(window, text):
    QTest.keyClicks(window.focusWidget(), text)
    driving.press(window, "Return")


def texts(sketch):
    return [mark for mark in sketch.marks if isinstance(mark, Label)]


def test_a_fixed_node_becomes_a_heater_and_its_link_takes_what_is_typed(window):
    canvas = new_network(window)
    driving.click(canvas, QPoint(60, 140))
    driving.choose(driving.field(window, "kind"), "Heater")
    driving.click(driving.button(window.editor, "Link"))
    driving.drag(canvas, QPoint(60, 140), QPoint(560, 140))
    type_on(window, "0.5")
    driving.press(window, "Return")
    assert [link.resistance for link in canvas.network.links.values()] == [0.5]
    assert {"0.500 K/W", "+100 W", "45.0 °C"} <= {label.text.replace("100.0", "100") for label in texts(canvas.sketch)}


def test_a_network_is_built_with_keys_alone(window):
    canvas = new_network(window)
    driving.button(window.editor, "Select").setFocus()
    for _ in range(3):
        driving.press(window, "Tab")
    driving.press(window, "Return")
    type_on(window, "40")
    driving.button(window.editor, "Heater").setFocus()
    driving.press(window, "Tab")
    driving.press(window, "Return")
    assert not canvas.network.links
    for keys in ("Shift+Space", "Shift+Space", "Return"):
        driving.press(window, keys)
    type_on(window, "2")
    assert network_result(window.document.project, "network").temperatures["n1"] == approx(-5 + 40 * 2)


def test_a_node_lands_under_the_pointer_when_zoomed_and_panned(window):
    canvas = new_network(window)
    driving.drag(canvas, QPoint(300, 50), QPoint(330, 70))
    driving.press(window, "+")
    assert not canvas.sketch.places_at(60, 140)
    driving.click(driving.button(window.editor, "Node"))
    driving.click(canvas, QPoint(400, 200))
    assert canvas.sketch.places_at(400, 200) == (("networks", "network", "nodes", "n1"),)
    driving.press(window, "0")
    assert canvas.sketch.places_at(60, 140)


@given(st.lists(st.tuples(st.integers(40, 400), st.integers(40, 250)), min_size=2, max_size=7))
def test_labels_never_collide(points):
    nodes = {f"n{at}": {"name": f"Room number {at}", "x": x, "y": y, "power": 5} for at, (x, y) in enumerate(points)}
    links = {a + b: {"between": (a, b), "resistance": 1} for a, b in combinations(nodes, 2)}
    sketch = Sketch(680, 300)
    draw_network(Network.new(nodes=nodes, links=links), ("networks", "n"), None, sketch)
    assert texts(sketch)
    for a, b in combinations(texts(sketch), 2):
        reach = sum(text_width(each.text, each.size, each.bold) for each in (a, b)) / 2
        assert abs(a.y - b.y) >= a.size or abs(a.x - b.x) >= reach


def test_undo_in_a_drag_ends_it(window):
    canvas = new_network(window)
    before, node = window.document.project, canvas.sketch.regions[0]
    start = QPoint(round(node.x + node.width / 2), round(node.y + node.height / 2))
    QTest.mousePress(canvas, driving.LEFT, driving.NO_KEY, start)
    QTest.mouseMove(canvas, start + QPoint(30, 30))
    assert window.document.project != before
    driving.press(window, "Ctrl+Z")
    QTest.mouseMove(canvas, start + QPoint(50, 30))
    QTest.mouseRelease(canvas, driving.LEFT, driving.NO_KEY, start + QPoint(50, 30))
    assert window.document.project == before


def test_a_refusal_does_not_follow_to_another_network(window):
    new_network(window)
    driving.type_into(times := driving.field(window, "times"), "soon")
    note = window.editor.inspector.findChild(Refusal)
    assert note.isVisible()
    window.commands["new-network"].trigger()
    driving.settle()
    assert not note.isVisible() and times.text() == ""
