"""Text that bypasses `tr`, and numbers that bypass `units.display`, show up as foreign in French views."""

import io
import re
from functools import cache

import pytest
from pypdf import PdfReader

from tests import driving, tour
from thermogui.base.language import LANGUAGES, catalogue, language
from thermogui.base.locations import resource
from thermogui.base.version import __version__
from thermogui.gui.features.start.examples import open_example
from thermogui.gui.shell.application import open_window
from thermogui.library.database import rows
from thermogui.library.examples import load_example
from thermogui.library.projects import examples
from thermogui.report.pdf import report_pdf
from thermogui.report.spreadsheets import report_csv
from thermogui.units.money import CURRENCIES

EXAMPLES = [*examples(), *examples("learn")]
NAMED_TABLES = ("materials", "constructions", "films", "families", "frames", "spacers", "fuels", "thermal_bridges")
NOTATION = "arg erf fsh hpe mev psat sat tmax churchill chu canada betb ctrl low"
# Points that are no decimal marks: the version, table numbers, and the trade's name for laminated glass.
REFERENCE = re.compile(rf"{re.escape(__version__)}|\d\.\d\.\w(\.\w)?|R402\.1\.2|44\.2|33\.1")


def words(text):
    """Those of three letters or more, but not one that is cut short."""
    found = re.findall(r"[A-ZÀ-ÖŒ]?[a-zà-öø-ÿœ]+…?|[A-Z]+(?![a-zà-ÿ])", text.replace("&", ""))
    return {word.lower() for word in found if len(word) > 2 and not word.endswith("…")}


@cache
def french_words():
    names = [row["name_fr"] for table in NAMED_TABLES for row in rows(table)]
    stations = [row["station"] for row in rows("climates")]
    measures = resource("library", "retrofit", "measures.toml").read_text(encoding="utf-8")
    names += [*re.findall(r'(?m)^(?:\w+_fr|short) = "(.*)"', measures), *CURRENCIES]
    translations = [re.sub(r"\{\w+\}", " ", text) for text in catalogue("fr").values()]
    return words(" ".join([*names, *stations, *translations, *LANGUAGES.values(), NOTATION]))


def foreign(texts):
    """The English words and the numbers with a decimal point, each with a text that holds it."""
    return {
        found: text[:120]
        for text in texts
        for found in (*(words(text) - french_words()), *re.findall(r"\d+\.\d+", REFERENCE.sub("", text)))
    }


def test_english_is_noticed():
    assert foreign(["Mur", "Thick wall", "U 0,21", "R 4.5"]).keys() == {"thick", "wall", "4.5"}


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_every_view(window, path):
    window = open_window("fr")
    open_example(window.document, path)
    assert foreign({text for _ in tour.views(window) for text in tour.texts(window)}) == {}


def test_dialogs_variants_and_networks(window):
    window, seen = open_window("fr"), set()
    for key in ("new-house", "library", "about"):
        driving.on_dialog(lambda dialog: (seen.update(tour.texts(dialog)), dialog.accept()))
        window.commands[key].trigger()
    old_house = next(path for path in EXAMPLES if path.stem == "old-house")
    window.document.reset(load_example(old_house), page=("conditions",))
    for key in ("compare-glazing", "new-variant", "new-cooling", "new-network"):
        window.commands[key].trigger()
    seen |= {text for _ in tour.views(window) for text in tour.texts(window)}
    assert foreign(seen) == {}


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_every_report(path):
    language.set("fr")
    project = load_example(path)
    both = (project.replace(report=project.report.replace(document=each)) for each in ("client", "calculation"))
    pages = [page for each in both for page in PdfReader(io.BytesIO(report_pdf(each))).pages]
    # The sections' numbers have points too.
    texts = (re.sub(r"(?m)(^|§|calcul · )\d+\.\d+\b", "", page.extract_text()) for page in pages)
    lines = [line for text in texts for line in text.splitlines()]
    assert foreign([*lines, *report_csv(project).decode().splitlines()]) == {}
