"""ISO 13370: published tables, and balances by hand."""

from math import log

import pytest

from tests.building.houses import CLIMATE, project_of
from thermogui import InputError, calculate
from thermogui.analysis.building.house import floor_result
from thermogui.analysis.results import review
from thermogui.editing.cures import cured
from thermogui.model.project import Project
from thermogui.presentation.ground import floor_answer, floor_headline
from thermogui.units import quantities as q
from thermogui.units.display import show

SLAB = {"assembly": "deck", "area": 100, "perimeter": 40}


def floor(resistance=0, **fields):
    assemblies = {"deck": {"heat_flow": "down", "layers": [{"resistance": resistance}]}}
    own = {"assembly": "deck", "area": 100, "perimeter": 50, "soil_conductivity": 1.5} | fields
    project = Project.new(assemblies=assemblies, materials={"fill": {"conductivity": 0.25}}, floors={"f": own})
    return floor_result(project, "f")


def test_slabs_and_basements_match_the_uk_tables():
    assert floor(1).u == pytest.approx(0.40, abs=0.006)
    assert floor(perimeter=10).u == pytest.approx(0.22, abs=0.006)
    assert floor(kind="basement", depth=2).u == pytest.approx(0.46, abs=0.006)


def test_edge_insulation_matches_macquette():
    edge = {"direction": "vertical", "extent": 1, "material": "fill", "thickness": 1}
    assert floor(0.1, edge=edge, wall_thickness=0.5, soil_conductivity=2).u == pytest.approx(0.4755, abs=5e-4)


def test_a_suspended_floor_follows_the_formulas_by_hand():
    """Ug = 3/13.181 × ln(21.433) = 0.6976, Ux = (0.9 + 0.5438)/4 = 0.3609, Uf = 1/2.34."""
    assert floor(2, kind="suspended").u == pytest.approx(1 / (2.34 + 1 / 1.0585), rel=1e-3)


def test_a_draughty_unheated_basement_leaves_only_the_floor_above():
    assert floor(
        2, kind="basement", depth=2, heated=False, ceiling_assembly="deck", air_changes=1000
    ).u == pytest.approx(1 / 2.34, rel=1e-3)


@pytest.mark.parametrize("fields", [{}, {"kind": "suspended"}, {"kind": "basement", "depth": 2}])
def test_a_floor_without_an_exposed_edge_loses_nothing(fields):
    assert floor(perimeter=0, **fields).loss == 0


def test_a_slab_loses_its_coldest_month():
    """dt = 0.3 + 2 × 2.21 m and B = 5 m. The year has a mean of 20 − 3845/365 °C, and swings by 9.5 K."""
    steady, periodic = 400 / (15.708 + 4.72) * log(15.708 / 4.72 + 1), 0.37 * 40 * 2 * log(3.2 / 4.72 + 1)
    found = floor_result(project_of(floors={"f": SLAB}, climate=CLIMATE), "f")
    assert found.loss == pytest.approx(steady * 3845 / 365 + periodic * 9.5, rel=1e-4)


def test_a_draughty_cellar_follows_the_design_temperature():
    cellar = SLAB | {"kind": "basement", "depth": 2, "heated": False, "ceiling_assembly": "deck", "air_changes": 1000}
    found = floor_result(project_of(floors={"f": cellar}, climate=CLIMATE), "f")
    assert (found.loss, found.void_temperature) == pytest.approx((100 * 30 / 2.34, -10), rel=5e-3)


def test_rooms_share_one_slab_by_area():
    floors = {"f": SLAB | {"room": "a", "shares": [{"room": "b", "area": 25}]}}
    found = calculate(project_of(floors=floors, rooms={"a": {"volume": 0}, "b": {"volume": 0, "temperature": 24}}))
    conductance = floor_result(project_of(floors={"f": SLAB}), "f").conductance
    assert [found["rooms"][key]["loss"] for key in "ab"] == pytest.approx([conductance * 22.5, conductance * 8.5])
    with pytest.raises(InputError, match=r"floors\.f\.shares"):
        project_of(floors={"f": SLAB | {"shares": [{"room": "b", "area": 101}]}})


def test_underfloor_heating_drives_the_loss_from_the_screed():
    """Without the inner film, dt = 0.3 + 2 × 2.04 m."""
    found = calculate(project_of(floors={"f": SLAB | {"underfloor_heating": 30}}))
    loss = 400 / (15.708 + 4.38) * log(15.708 / 4.38 + 1) * 40
    assert (found["floors"]["f"]["loss"], found["building"]["loss"]) == pytest.approx((loss, loss), rel=1e-4)


def test_a_u_with_its_soil_stays_as_declared():
    found = calculate(project_of(floors={"f": SLAB | {"assembly": "shell", "soil_in_u": True}}))
    assert (found["floors"]["f"]["conductance"], found["warnings"]) == (pytest.approx(30), [])


def test_a_plinth_is_tied_to_its_floor():
    materials = {"brick": {"conductivity": 0.8}, "foam": {"conductivity": 0.035}}
    wall = {"layers": [{"material": "brick", "thickness": 0.24}, {"material": "foam", "thickness": 0.16}]}
    edge = {"direction": "vertical", "extent": 0.8, "material": "foam", "thickness": 0.1}
    project = project_of(
        materials=materials,
        assemblies={"wall": wall, "deck": {"heat_flow": "down", "layers": wall["layers"]}},
        details={"foot": {"template": {"kind": "plinth", "wall": "wall"}}},
        facades={
            "s": {"assembly": "wall", "width": 10, "height": 3, "bridges": {"b": {"detail": "foot", "length": 10}}}
        },
        floors={"f": SLAB | {"edge": edge}},
    )
    notices = [notice for notice in review(project).warnings if notice.cure]
    assert [type(notice.finding).__name__ for notice in notices] == ["PlinthOfAnotherFloor", "EdgeCountsTwice"]
    for notice in notices:
        project = cured(project, notice.cure)
    assert (project.details["foot"].template.floor, project.floors["f"].edge) == ("deck", None)
    assert not review(project).warnings


def test_a_floor_leads_with_what_the_heated_rooms_lose():
    rooms = {"living": {"volume": 100}, "garage": {"volume": 50, "heated": False}}
    floors = {
        "f": SLAB | {"room": "living", "shares": [{"room": "garage", "area": 25}]},
        "g": SLAB | {"room": "garage"},
    }
    project = project_of(rooms=rooms, floors=floors, climate=CLIMATE)
    found = floor_result(project, "f")
    heated = 0.75 * found.conductance * (20 - found.beyond)
    assert floor_answer(project, "f").figures[0].value.value == pytest.approx(heated) != found.loss
    assert [floor_headline(project, key) for key in floors] == [show(heated, q.POWER), "Unheated"]
