import thermogui
from thermogui.analysis.calculators.stale_films import stale_films
from thermogui.base.language import language
from thermogui.model import edit
from thermogui.presentation.calculators.convection import offered_films


def test_a_film_whose_calculation_has_changed_is_pointed_out():
    plate = {"kind": "convection", "fluid": "air", "geometry": "vertical-plate", "length": 2.5}
    project = thermogui.Project.new(calculations={"c": plate | {"surface": 15, "ambient": 20}})
    wall = {"layers": [{"resistance": 1}], "films": {"inside": offered_films(project)[0]}}
    project = edit.put(project, ("assemblies", "wall"), wall)
    assert not any("Pick it again" in text for text in thermogui.calculate(project)["warnings"])
    project = edit.put(project, ("calculations", "c", "surface"), 5)
    assert any("Pick it again" in text for text in thermogui.calculate(project)["warnings"])
    with language.using("fr"):
        assert any("de nouveau" in text for text in thermogui.calculate(project)["warnings"])


def test_a_film_picked_in_french_is_checked_in_english_and_has_a_cure():
    plate = {"kind": "convection", "geometry": "vertical-plate", "length": 2.5, "surface": 15, "ambient": 20}
    project = thermogui.Project.new(calculations={"c": plate})
    with language.using("fr"):
        wall = {"layers": [{"resistance": 1}], "films": {"inside": offered_films(project)[0]}}
    project = edit.put(edit.put(project, ("assemblies", "wall"), wall), ("calculations", "c", "surface"), 5)
    (notice,) = stale_films(project)
    assert not list(stale_films(edit.put(project, notice.cure.place, notice.cure.value)))


def test_a_cached_result_is_worded_in_the_language_of_the_moment():
    plate = {"kind": "convection", "geometry": "vertical-plate", "length": 0.5, "surface": 15, "ambient": 20}
    project = thermogui.Project.new(calculations={"c": plate})
    assert thermogui.calculate(project)["calculations"]["c"]["regime"] == "natural, laminar"
    with language.using("fr"):
        assert "laminaire" in thermogui.calculate(project)["calculations"]["c"]["regime"]


def test_a_film_in_a_detail_is_checked_too():
    plate = {"kind": "convection", "geometry": "vertical-plate", "length": 2.5, "surface": 15, "ambient": 20}
    project = thermogui.Project.new(calculations={"c": plate})
    air = {"key": "inside", "from": [0, 0], "to": [1, 1], "film": offered_films(project)[0]}
    project = edit.put(project, ("details", "d"), {"environments": [air]})
    (notice,) = stale_films(project := edit.put(project, ("calculations", "c", "surface"), 5))
    assert not list(stale_films(edit.put(project, notice.cure.place, notice.cure.value)))
