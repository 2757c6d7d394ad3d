import json
import random
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from tests.exchange.building_models.files import GBXML, IDF, IDF_CONSTRUCTIONS, IDF_MATERIALS, imported, layer_names
from tests.exchange.building_models.ifc_files import house
from tests.exchange.dxf.drawings import square, written
from thermogui.base.errors import InputError
from thermogui.cli import main
from thermogui.exchange.building_models.merging import merged
from thermogui.library.projects import complete, load
from thermogui.presentation.results import calculate

EPJSON = json.dumps(
    {
        "Material:NoMass": {"Board": {"thermal_resistance": 2}},
        "Construction": {"Wall": {"outside_layer": "board"}},
        "BuildingSurface:Detailed": {
            "Gable": {
                "construction_name": "Wall",
                "outside_boundary_condition": "Outdoors",
                "vertices": [
                    {"vertex_x_coordinate": x, "vertex_y_coordinate": 0, "vertex_z_coordinate": z}
                    for x, z in ((0, 0), (4, 0), (2, 2))
                ],
            }
        },
    }
)
IFC = house().text
BAD = {
    "empty": (b"", "is empty"),
    "binary": (bytes(range(256)) * 9, "not a text file"),
    "prose": (b"Dear Sir, this is a letter; nothing more.\n", "is not an IDF"),
    "project": (b"format = 1\n", "is not an IDF"),
    "other JSON": (b'{"a": {}}', "is not an IDF"),
    "other XML": (b"<svg/>", "not gbXML"),
    "entities": (b'<!DOCTYPE a [<!ENTITY b "c">]><gbXML>&b;</gbXML>', "entities"),
    "nothing of use": (b"Version, 24.1;\n", "no usable construction"),
    "macros": (b"##include a.idf\n" + IDF.encode(), "macros"),
    "cut IDF": (IDF[:-12].encode(), "cut short"),
    "lost semicolon": (IDF.replace("2.5;\nMaterial", "2.5\nMaterial").encode(), "damaged at"),
    "cut epJSON": (EPJSON[:-9].encode(), "cut short"),
    "cut gbXML": (GBXML[:-30].encode(), "cut short"),
    "cut IFC": (IFC[: IFC.rindex("\n#")].encode(), "cut short"),
    "IFC with a gap": (re.sub(r"#\d+=IFCPOLYLINE.*\n", "", IFC, count=1).encode(), "damaged"),
    "other STEP": (IFC.replace("'IFC4'", "'AUTOMOTIVE_DESIGN'").encode(), "neither IFC 2x3 nor IFC 4"),
    "too many": (IDF.replace("5, 5, 0, 1, 1;", "5, 5, 0, 1, 1e9;").encode(), "limit of 10000"),
}


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    return lambda *words: (main(words), *capsys.readouterr())


def test_import_calc_export(run, tmp_path):
    (tmp_path / "a.idf").write_text(IDF_CONSTRUCTIONS, encoding="latin-1")
    (tmp_path / "b.idf").write_text(IDF_MATERIALS, encoding="utf-8")
    status, printed, _ = run("import", "a.idf", "b.idf", "-o", "p.thermo", "--flip")
    assert status == 0 and "Spare" in printed
    assert layer_names(load("p.thermo"), "facade") == ["Brique pleine", "Gap", "Board"]
    assert json.loads(run("calc", "p.thermo", "--json")[1])["assemblies"]["facade"]["r_layers"] == approx(2.93)
    assert run("export", "p.thermo", "-o", "c.idf")[0] == 0
    assert "Façade" in (tmp_path / "c.idf").read_text(encoding="utf-8")
    assert run("export", "p.thermo", "-o", "p.thermo")[0] == run("import", "c.idf", "-o", "./c.idf")[0] == 2
    assert "nothing named" in run("import", "c.idf", "-o", "q.thermo", "--flip-only", "Roof")[2]


def test_matches_on_the_command_line(run, tmp_path):
    (tmp_path / "a.ifc").write_text(IFC)
    assert run("import", "a.ifc", "-o", "p.thermo", "--match", "zq 7=granite", "--declared-u")[0] == 0
    results = calculate(load("p.thermo"))["assemblies"]
    assert (results["odd"]["r_layers"], results["outer"]["u"]) == approx((0.3 / 2.8, 0.3))


@pytest.mark.parametrize("fault", BAD)
def test_a_bad_file_gets_one_sentence_and_changes_nothing(run, tmp_path, fault):
    content, cause = BAD[fault]
    (tmp_path / "bad.idf").write_bytes(content)
    (tmp_path / "p.thermo").write_text("earlier work")
    status, printed, complaint = run("import", "bad.idf", "-o", "p.thermo")
    assert (status, printed, complaint.count("\n")) == (2, "", 1)
    assert cause in complaint
    assert (tmp_path / "p.thermo").read_text() == "earlier work"


def test_merging_never_changes_what_is_there(tmp_path):
    first, before, _ = imported(tmp_path, IDF)
    second = imported(tmp_path, IDF.replace("0.2, 0.8", "0.2, 0.4"))[0]
    project, addition = merged(first, second)
    after = calculate(complete(project))["facades"]
    assert {key: after[key] for key in first.facades} == before["facades"]
    assert [after[key] for key in addition.facades] == list(calculate(second)["facades"].values())
    assert project.glazings == first.glazings


ODD_WORDS = ["", "0", "-1", "1", "3", "1e9", "1e-9", "1e999", "nan", "x", "null", "[]", "{}", "true", ";", ",", "$"]


def mutated(text, chance, changes):
    words = re.split(r"([\w.:]+)", text)
    for _ in range(changes):
        words[chance.randrange(1, len(words), 2)] = chance.choice([*ODD_WORDS, *chance.sample(words[1::2], 8)])
    return "".join(words)


def is_refused_or_calculated(folder, text):
    try:
        results = imported(folder, text)[1]
    except InputError as error:
        return bool(error.reason)
    return all(each["area"] >= each["wall"]["area"] >= 0 for each in results.get("facades", {}).values())


@pytest.mark.parametrize("text", [IDF, EPJSON, GBXML], ids=["IDF", "epJSON", "gbXML"])
def test_mutations_raise_only_input_errors(tmp_path, text):
    for seed in range(150):
        assert is_refused_or_calculated(tmp_path, mutated(text, random.Random(seed), 1 + seed % 3))


def test_ifc_mutations_raise_only_input_errors(tmp_path):
    for seed in range(5):
        assert is_refused_or_calculated(tmp_path, mutated(IFC, random.Random(seed), 1))


@given(st.integers(1, len(IDF) - 1))
def test_an_idf_cut_within_an_object_is_refused(tmp_path_factory, length):
    if not re.sub("!.*", "", IDF[:length]).rstrip().endswith(";"):
        with pytest.raises(InputError):
            imported(tmp_path_factory.mktemp("cut"), IDF[:length])


@pytest.mark.parametrize(
    ("file", "option"),
    [("a.idf", ["--unit", "ft"]), ("a.idf", ["--no-frame"]), ("a.dxf", ["--flip"]), ("a.dxf", ["--heated", "Hall"])],
)
def test_an_option_for_another_kind_of_file_is_refused(run, tmp_path, file, option):
    (tmp_path / "a.idf").write_text(IDF, encoding="utf-8")
    written(tmp_path / "a.dxf", lambda _, space: square(space, "Steel", 0, 0, 50))
    status, _, complaint = run("import", file, "-o", "p.thermo", *option)
    assert status == 2 and f"{option[0]} does not apply" in complaint


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        (["--heated", "Room", "--unheated", "room"], "both --heated and --unheated"),
        (["--beyond", "North=ground", "--beyond", "north=outside"], "two different values"),
    ],
)
def test_options_that_contradict_each_other_are_refused(tmp_path, capsys, options, reason):
    (tmp_path / "model.idf").write_text(IDF, encoding="utf-8")
    assert main(["import", str(tmp_path / "model.idf"), "-o", str(tmp_path / "out.thermo"), *options]) == 2
    assert reason in capsys.readouterr().err and not (tmp_path / "out.thermo").exists()
