"""Verdicts follow where an assembly is used. Air of 20 °C and 50 % grows mould below 12.62 °C (ISO 13788)."""

import pytest

from tests.building.houses import CLIMATE, project_of
from thermogui import Project, calculate
from thermogui.analysis.checks.heat import heat_check
from thermogui.editing.houses.form import ROOFS, HouseForm
from thermogui.editing.houses.new_house import new_house
from thermogui.library.climates import city_climate
from thermogui.library.house_types import house_type
from thermogui.presentation.checks.verdicts import verdicts

MATERIALS = {
    "brick": {"conductivity": 0.8, "mu": 10, "density": 1800, "specific_heat": 1000},
    "wool": {"conductivity": 0.04, "mu": 1, "density": 20, "specific_heat": 1000},
}
WALL = {"layers": [{"material": "brick", "thickness": 0.2}]}
RULE = {"limits": [{"element": "wall", "u_max": 0.3}, {"element": "wall-to-unheated", "u_max": 2}]}


def house(*beyonds, wall=WALL, room=(), **tables):
    surfaces = {f"s{at}": {"construction": "wall", "area": 5, **beyond} for at, beyond in enumerate(beyonds)}
    rooms = {"a": {"volume": 0, "surfaces": surfaces, **dict(room)}, "b": {"volume": 0}}
    return project_of(materials=MATERIALS, assemblies={"wall": wall}, rooms=rooms, requirements=RULE, **tables)


def wall_of(project):
    return calculate(project)["assemblies"]["wall"]


def test_the_worst_use_counts():
    mild, cold = {"beyond_temperature": 10}, {"beyond_temperature": 2}
    moisture = wall_of(house(mild, cold))["moisture"]
    assert (moisture["beyond"], moisture["f_rsi_required"]) == ("room", pytest.approx(10.62 / 18, abs=2e-3))
    assert moisture["f_rsi"] == pytest.approx(1 - 0.25 / (0.25 + 0.25 + 0.13))
    assert wall_of(house(mild, {}))["moisture"]["beyond"] == wall_of(house())["moisture"]["beyond"] == "outside"


def test_each_use_has_its_own_limit():
    """U is 1/0.51 between rooms, and 1/0.42 against outside air."""
    assert wall_of(house({"beyond_temperature": 10}))["verdicts"]["heat"] == "good"
    assert wall_of(house({"beyond_temperature": 10}, {}))["verdicts"]["heat"] == "bad"
    assert wall_of(house({"beyond_room": "b"}))["verdicts"] == {"moisture": "good"}


@pytest.mark.parametrize("room", [{"heated": False}, {"temperature": 5}])
def test_the_shell_of_a_garage_is_not_judged(room):
    assert wall_of(house({}, room=room))["verdicts"] == {}


def test_a_partition_is_judged_from_its_warm_side_whichever_room_lists_it():
    layers = [{"material": "wool", "thickness": 0.1}, *WALL["layers"]]
    shell = {"construction": "shell", "area": 50}

    def moisture(owner, other, ordered):
        rooms = {"home": {"surfaces": {}}, "garage": {"heated": False, "surfaces": {"shell": shell}}}
        rooms[owner]["surfaces"]["p"] = {"construction": "wall", "area": 9, "beyond_room": other}
        assemblies = {"wall": {"layers": ordered}, "shell": {"u": 2}}
        return wall_of(project_of(materials=MATERIALS, assemblies=assemblies, rooms=rooms))["moisture"]

    assert moisture("home", "garage", layers)["winter_condensate"] > 0
    assert moisture("garage", "home", layers[::-1]) == pytest.approx(moisture("home", "garage", layers))


def test_on_the_ground_the_soil_counts_for_mould_and_stops_the_drying():
    cellar = {"kind": "basement", "area": 80, "perimeter": 36, "depth": 2.5, "wall_assembly": "wall"}
    lined = {"layers": [{"material": "wool", "thickness": 0.1}, *WALL["layers"]]}
    found = calculate(house(wall=lined, floors={"f": cellar}, climate=CLIMATE))
    moisture, u = found["assemblies"]["wall"]["moisture"], found["floors"]["f"]["u_wall"]
    assert (moisture["beyond"], moisture["dries"]) == ("ground", False)
    assert moisture["f_rsi"] == pytest.approx(1 - 0.25 / (1 / u - 0.13 + 0.25))
    outside_in = house(wall={"layers": lined["layers"][::-1]}, floors={"f": cellar}, climate=CLIMATE)
    assert wall_of(outside_in)["moisture"]["dries"]


@pytest.mark.parametrize("roof", ROOFS)
@pytest.mark.parametrize("year", [1930, 1978, 2015])
def test_each_red_verdict_is_a_warning_and_a_recent_house_has_none(year, roof):
    project = new_house(HouseForm(roof=roof), house_type("FR", year), city_climate("paris"))
    warnings = calculate(project)["warnings"]
    for key, assembly in project.assemblies.items():
        is_red = any(verdict.tone == "bad" for verdict in verdicts(project, key).values())
        assert is_red == any(text.startswith(assembly.name) for text in warnings)
    assert year < 2000 or warnings == []


def test_a_party_wall_that_passes_nothing_misses_no_least_resistance():
    wall = {"assembly": "party", "width": 5, "height": 3, "beyond_temperature": 10}
    rule = {"limits": [{"element": "wall", "r_min": 3}]}
    project = Project.new(assemblies={"party": {"u": 0}}, facades={"wall": wall}, requirements=rule)
    assert heat_check(project, "party").grade != "bad"
