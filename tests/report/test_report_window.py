from pypdf import PdfReader
from PySide6.QtCore import Qt
from PySide6.QtPrintSupport import QPrinter

from tests import driving
from tests.report.reading import pages_in, text_of
from thermogui.base.locations import home
from thermogui.gui.features.report.output import print_pages
from thermogui.library.practice import kept_practice
from thermogui.model import edit


def previewed(window, qtbot, words):
    pdf = window.editor.pdf
    qtbot.waitUntil(lambda: pdf.pageCount() > 0 and words in pdf.getAllText(0).text(), timeout=60_000)
    return pdf


def press_on(window, widget):
    widget.setFocus()
    driving.press(window, "Space")


def test_preview_choices_export_and_printing(window, qtbot, tmp_path):
    driving.open_example(window, "brick-facade")
    driving.press(window, "Ctrl+R")
    choices = window.editor.choices
    driving.type_into(driving.field(window, "report.client"), "The client")
    press_on(window, choices.boxes["constructions"])
    pdf = previewed(window, qtbot, "The client")
    assert not choices.boxes["networks"].isVisible()

    printer = QPrinter()
    printer.setOutputFileName(str(tmp_path / "printed.pdf"))
    print_pages(pdf, printer)
    assert len(PdfReader(tmp_path / "printed.pdf").pages) == pdf.pageCount()

    driving.answer_file(tmp_path / "out")
    driving.press(window, "Ctrl+E")
    text = text_of((tmp_path / "out.pdf").read_bytes())
    assert "Theclient" in text and "8830W" in text and "Constructions" not in text
    press_on(window, choices.kinds["calculation"])
    previewed(window, qtbot, "Calculation file")
    driving.press(window, "Ctrl+Z")
    assert choices.kinds["client"].isChecked()
    driving.press(window, "Ctrl+Shift+Z")
    driving.save_and_reopen(window, tmp_path / "a.thermo")
    assert (window.document.project.report.omit, window.document.project.report.document) == (
        ("constructions",),
        "calculation",
    )


def test_a_data_sheet_is_one_click_from_its_editor_and_changes_nothing(window, qtbot, tmp_path):
    driving.open_example(window, "brick-facade")
    key, wall = next(iter(window.document.project.assemblies.items()))
    driving.go_to(window, "assemblies", key)
    qtbot.mouseClick(driving.button(window, "Data sheet"), Qt.MouseButton.LeftButton)
    assert previewed(window, qtbot, "Data sheet").pageCount() == 1
    driving.answer_file(tmp_path / "out")
    driving.press(window, "Ctrl+E")
    (page,) = pages_in((tmp_path / "out.pdf").read_bytes())
    assert wall.name in page
    assert not window.document.modified
    driving.press(window, "Ctrl+R")
    previewed(window, qtbot, "Heat loss report")


def test_the_preview_does_not_wait_for_the_advice_but_an_export_does(window, qtbot, tmp_path, monkeypatch):
    monkeypatch.setattr("thermogui.report.pdf._PATIENCE", -1)
    driving.open_example(window, "brick-facade")
    window.document.apply("edit", edit.put(window.document.project, ("conditions", "outside"), -8.76))
    driving.press(window, "Ctrl+R")
    page, seen = window.editor, []
    page.shown.connect(lambda: seen.append((page.pdf.getAllText(0).text(), page.is_busy)))
    qtbot.waitUntil(lambda: bool(seen), timeout=60_000)
    driving.answer_file(tmp_path / "out")
    driving.press(window, "Ctrl+E")
    exported = text_of((tmp_path / "out.pdf").read_bytes())
    assert "beingcalculated" not in exported and "Newwindows" in exported
    qtbot.waitUntil(lambda: not page.is_busy, timeout=60_000)
    assert [("being calculated" in text, "New windows" in text, is_busy) for text, is_busy in seen] == [
        (True, False, True),
        (False, True, False),
    ]

    driving.type_into(driving.field(window, "report.client"), "The client")
    previewed(window, qtbot, "The client")
    assert not any("being calculated" in text for text, _ in seen[1:])


def test_the_preview_comes_back_when_a_damaged_letterhead_is_replaced(window, qtbot):
    home().mkdir(parents=True, exist_ok=True)
    (home() / "practice.toml").write_text("author = ")
    driving.open_example(window, "brick-facade")
    driving.press(window, "Ctrl+R")
    qtbot.waitUntil(window.editor.problem.isVisible, timeout=60_000)
    press_on(window, window.editor.choices.keep)
    assert not window.editor.problem.isVisible()
    previewed(window, qtbot, "Heat loss report")


def test_a_letterhead_is_kept_for_other_projects(window, qtbot):
    driving.open_example(window, "brick-facade")
    driving.press(window, "Ctrl+R")
    driving.type_into(driving.field(window, "author"), "Our practice")
    press_on(window, window.editor.choices.keep)
    assert kept_practice().author == "Our practice"
    driving.press(window, "Ctrl+Z")
    assert window.document.project.report.author == ""
    previewed(window, qtbot, "Our practice")
