import pytest
from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QAbstractButton

from tests import driving
from tests.clipping import clipped
from thermogui.analysis.glazing.glazings import glazing_result
from thermogui.presentation.drawing.sketch import Label


@pytest.fixture
def editor(window):
    driving.load(window, "format = 1\nglazings.g.u = 1.1")
    driving.go_to(window, "glazings", "g")
    return window.editor


def result(editor):
    return glazing_result(editor.document.project, "g")


def drawn(editor):
    return " | ".join(mark.text for mark in editor.section.sketch.marks if isinstance(mark, Label))


def test_what_is_typed_is_said_at_once_and_a_doubt_is_asked_in_place(window, editor):
    driving.type_into(editor.notation, "44/2-16-44/2", enter=False)
    assert editor.build_up.words.text().count("44.2") == 2 and not editor.glazing.panes
    driving.type_into(editor.notation, "6.4-16-4")
    assert not editor.glazing.panes and not clipped(window)
    laminated, solid = (each for each in editor.build_up.findChildren(QAbstractButton) if each.isVisible())
    assert "33.1" in laminated.text()
    driving.click(solid)
    assert editor.notation.text() == "6.4-16-4" and not editor.notation.problem
    driving.type_into(editor.notation, "6.4-12-4")
    assert editor.glazing.gaps[0].thickness == 0.012


def test_the_coating_moves_by_a_click_and_by_keys(window, editor):
    driving.type_into(editor.notation, "4-16Ar-4 low-e")
    on_face_3 = result(editor)
    face = next(each for each in editor.section.sketch.regions if each.places[0][2:] == ("panes", 1, "emissivities", 0))
    driving.click(editor.section, QPoint(round(face.x + 10), round(face.y + 10)))
    # On face 2 the coating's heat goes outwards: the same U, and a lower g.
    assert editor.notation.text() == "4e-16Ar-4"
    assert result(editor).u == pytest.approx(on_face_3.u) and result(editor).g < on_face_3.g - 0.01
    driving.press(window, "Ctrl+Left")
    assert editor.glazing == on_face_3.glazing
    driving.press(window, "T")
    assert editor.notation.text() == "4-16Ar-4e#4"
    driving.choose(driving.field(window, "coating"), "None")
    assert editor.notation.text() == "4-16Ar-4"
    for _ in range(4):
        driving.press(window, "Ctrl+Z")
    assert editor.glazing == on_face_3.glazing


def test_a_lacking_g_has_its_cure_and_a_typed_one_wins(window, editor):
    driving.type_into(editor.notation, "15-16-4")
    assert result(editor).g is None and "Sun" not in drawn(editor)
    driving.click(driving.button(editor, "Take the library's nearest"))
    assert [each.label for each in editor.card.answer.figures[1:3]] == ["g · EN 410", "Light"]
    assert all(word in drawn(editor) for word in ("Transmitted", "Reflected", "Passed in", "Passed out", "absorbed"))
    driving.type_into(driving.field(window, "g"), "0.5")
    shown = editor.card.answer.figures[1]
    assert (shown.label, shown.value.value) == ("g · typed", 0.5) and "typed 0.50" in drawn(editor)


def test_secondary_vacuum_and_library_panes_are_saved(window, editor, tmp_path):
    driving.type_into(editor.notation, "4")
    driving.click(driving.button(editor, "Add secondary glazing"))
    # EN 673 gives two clear panes 2.8 W/(m²·K) at 50 mm, and no more is counted.
    assert editor.notation.text() == "4-100-4" and result(editor).u == pytest.approx(2.8, abs=0.03)
    driving.field(window, "product").setFocus()
    driving.choose(driving.field(window, "product"), "Hard (pyrolytic) low-e, 3")
    assert editor.notation.text() == "4-100-3e"
    driving.type_into(driving.field(window, "solar.0"), "0.7")
    assert editor.glazing.panes[0].name.endswith("(edited)")
    driving.choose(editor.part_panel.part, "Cavity")
    driving.click(driving.button(window, "Vacuum"), QPoint(8, 8))
    driving.type_into(driving.field(window, "vacuum.pitch"), "40")
    assert editor.notation.text() == "4-0.2V-3e" and "pillars every 40" in drawn(editor)
    for tab in ("Sun and light", "Cavity width", "Working", "Section"):
        driving.show_tab(window, tab).grab()
        assert not clipped(window)
    project = window.document.project
    driving.save_and_reopen(window, tmp_path / "unit.thermo")
    assert window.document.project == project


def test_a_typed_g_goes_when_a_thickness_makes_it_other_glass(window, editor):
    driving.type_into(editor.notation, "4-16-4")
    driving.type_into(driving.field(window, "g"), "0.75")
    driving.type_into(driving.field(window, "emissivities.1"), "0.8")
    assert editor.glazing.g == 0.75
    driving.type_into(driving.field(window, "thickness"), "6")
    assert editor.glazing.g is None and "cleared" in window.status.message.text()


@pytest.mark.parametrize(
    ("part", "name", "text", "notation"),
    [
        ("Cavity", "thickness", "12", "4-12-4"),
        ("Cavity", "gas.argon", "90", "4-16Ar-4"),
        ("", "thickness", "6", "6-16-4"),
    ],
)
def test_a_name_that_tells_the_build_up_follows_the_fields(window, editor, part, name, text, notation):
    driving.type_into(editor.notation, "4-16-4")
    driving.type_into(driving.field(window, "name"), "Glazing 4-16-4")
    driving.choose(editor.part_panel.part, part)
    driving.type_into(driving.field(window, name), text)
    assert editor.glazing.name == f"Glazing {notation}"
