"""A timber wall with its data sheet, and a façade's glazing in print: by mouse and by keyboard, with actions counted.

An action is a click, a key, or a text with its Enter.
"""

import pytest
from PySide6.QtPdf import QPdfDocument
from PySide6.QtTest import QTest

from tests import driving
from tests.assemblies.quick_wall import read_verdicts, type_a_wall
from tests.variants.comparing import on_screen
from thermogui.analysis.constructions import transmission

INNER = (("plasterboard", 12.5), ("vapour", 0.2), ("mineral wool", 140))
OUTER = (("osb", 12), ("wood fibre", 60), ("ventilated", 30), ("cladding", 20))


class User:
    def __init__(self, window, by_mouse):
        self.window, self.by_mouse, self.actions = window, by_mouse, 0
        window.activateWindow()
        driving.settle()

    def press(self, *keys):
        for each in keys:
            driving.press(self.window, each)
        self.actions += len(keys)

    def click(self, widget, point=None):
        driving.click(widget, point)
        self.actions += 1

    def use(self, title, *keys, within=None):
        """Click the button, or press the keys. Without any, go there and press Space."""
        target = driving.button(within or self.window, title)
        if self.by_mouse:
            self.click(target)
        elif keys:
            self.press(*keys)
        else:
            self.reach(target)
            self.press("Space")

    def reach(self, target):
        """F6 leads to the pane, and Tab to the control."""
        window = self.window
        pane = next(each for each in (window.editor, window.pages.inspectors) if each.isAncestorOf(target))
        for _ in range(20):
            if window.focusWidget() is target:
                return
            self.press("Tab" if pane.isAncestorOf(window.focusWidget()) else "F6")
        raise AssertionError(f"{target} is more than 20 keys away")

    def export(self, qtbot, path):
        """Return the text of each page."""
        driving.answer_file(path)
        self.use("Export PDF…", "Ctrl+E")
        self.actions += 1
        qtbot.waitUntil(path.exists, timeout=60_000)
        pdf = QPdfDocument()
        pdf.load(str(path))
        return [" ".join(pdf.getAllText(page).text().split()) for page in range(pdf.pageCount())]


@pytest.mark.parametrize(("by_mouse", "most"), [(True, 19), (False, 20)])
def test_a_timber_wall_and_its_data_sheet(window, qtbot, tmp_path, by_mouse, most):
    user = User(window, by_mouse)
    user.use("A wall")
    user.actions += type_a_wall(window, (*INNER, ("studs", None), *OUTER))
    assert "Moisture: Stays dry" in read_verdicts(window)
    (key,) = window.document.project.assemblies
    # ISO 6946 by hand, with 7.5 % of timber and nothing from the vented air outwards: 5.498 and 5.226 m²·K/W.
    assert (u := transmission(window.document.project, key).u) == pytest.approx(2 / (5.498 + 5.226), abs=0.0005)
    user.use("Data sheet", "Ctrl+Shift+R")
    (page,) = user.export(qtbot, tmp_path / "wall.pdf")
    assert f"{u:.3f}" in page and "studs" in page
    assert user.actions <= most


@pytest.mark.parametrize(("by_mouse", "most"), [(True, 12), (False, 15)])
def test_a_drawn_facade_with_single_against_double_glazing_in_print(window, qtbot, tmp_path, by_mouse, most):
    user = User(window, by_mouse)
    user.use("A façade")
    canvas = window.editor.canvas
    for tool, places in (("Window", (1.5, 3.5, 8)), ("Door", (6,))):
        user.use(tool, tool[0], within=window.editor)
        for x in places:
            user.click(canvas.viewport(), canvas.pixel(x, 1.5)) if by_mouse else user.press("Return")
    (facade,) = window.document.project.facades.values()
    assert sorted(part.kind for part in facade.parts.values()) == ["door"] + ["window"] * 3
    for workspace, keys in (("compare", "Ctrl+6"), ("report", "Ctrl+R")):
        if by_mouse:
            driving.open_workspace(window, workspace)
            user.actions += 1
        else:
            user.press(keys)
        if workspace == "compare":
            user.use("Compare glazing", within=window.editor)
            single, double = on_screen(window, "Single glazing"), on_screen(window, "Double glazing")
            assert not window.conditions.isAncestorOf(window.focusWidget())
    pages = user.export(qtbot, tmp_path / "facade.pdf")
    assert len(pages) <= 5
    assert any(all(text in page for text in ("Single glazing", f"{single.u:.2f}", f"{double.u:.2f}")) for page in pages)
    assert user.actions <= most


def test_studs_wait_for_their_insulation(window):
    driving.click(driving.button(window, "A wall"))
    type_a_wall(window, INNER[:1])
    before = window.document.project
    QTest.keyClicks(window.focusWidget(), "timber studs")
    driving.press(window, "Return")
    assert window.document.project == before
    assert "insulation first" in window.editor.search.offers.item(0).text()


def test_f6_goes_round_the_panes(window):
    driving.click(driving.button(window, "A façade"))
    assert window.focusWidget() is window.editor.canvas
    panes = (window.pages.inspectors, window.conditions, window.navigator.rail, window.navigator.list, window.editor)
    for pane in panes:
        driving.press(window, "F6")
        assert pane.isAncestorOf(window.focusWidget())
    assert window.focusWidget() is window.editor.canvas
    driving.press(window, "Shift+F6")
    assert window.focusWidget() is window.navigator.list


def test_ctrl_e_exports_from_within_a_field_with_what_is_typed_there(window, qtbot, tmp_path):
    user = User(window, by_mouse=False)
    user.use("A façade")
    user.press("Ctrl+R")
    driving.field(window, "report.client").setFocus()
    QTest.keyClicks(window.focusWidget(), "Ms Example")
    assert "Ms Example" in user.export(qtbot, tmp_path / "facade.pdf")[0]
