"""A new house against the example houses of TABULA and EPISCOPE (episcope.eu), from which it is made."""

import re
from itertools import pairwise

import pytest

from thermogui.analysis.building.findings import NoSunInClimate
from thermogui.analysis.building.house import floor_result, house_of
from thermogui.analysis.building.totals import building_result
from thermogui.analysis.checks.failures import MoistureFails, PoorSummer
from thermogui.analysis.checks.moisture import Outcome
from thermogui.analysis.climate import EstimatedDesignTemperature
from thermogui.analysis.constructions import transmission
from thermogui.analysis.plans.spaces import heated_floor_area, room_volume
from thermogui.analysis.results import all_warnings
from thermogui.editing.houses.form import HouseForm
from thermogui.editing.houses.new_house import new_house
from thermogui.library import built_in
from thermogui.library.climates import city_climate
from thermogui.library.database import by_key, rows
from thermogui.library.house_types import COUNTRIES, cities_of, house_type

FORMS = {
    "loft": HouseForm(storeys=1),
    "attic": HouseForm(storeys=1, heated_attic=True),
    "flat": HouseForm(storeys=1, roof="flat"),
}
WITHOUT_A_CLIMATE = {"BG", "CY", "RS", "SI"}
WITHOUT_A_DESIGN_TEMPERATURE = {*WITHOUT_A_CLIMATE, "HU", "SE"} - {"SI"}


def rows_of(country):
    return [row for row in rows("house_types") if row["country"] == country]


def built(row, form):
    kind = house_type(row["country"], row["year_to"] or 2100)
    return new_house(form, kind, city_climate(COUNTRIES[row["country"]].city))


@pytest.mark.parametrize("country", COUNTRIES)
def test_the_periods_hold_every_year_once(country):
    own = rows_of(country)
    assert own[0]["year_from"] is None
    latest = house_type(country, 2030)
    assert latest.code == own[-1]["key"] and any("no later" in each for each in latest.notes) == (country == "SE")
    for earlier, later in pairwise(own):
        assert later["year_from"] == earlier["year_to"] + 1
        assert house_type(country, earlier["year_to"]).code == earlier["key"]
        assert house_type(country, later["year_from"]).code == later["key"]
    assert (COUNTRIES[country].city in cities_of(country)) == (country not in WITHOUT_A_CLIMATE)


def test_the_table_is_whole_and_says_what_it_lacks():
    assert len(rows("house_types")) == 139 and {row["country"] for row in rows("house_types")} == set(COUNTRIES)
    danish, spanish = house_type("DK", 1965), house_type("ES", 1850)
    assert danish.u_door == danish.u_window == 2.8 and "no door" in danish.notes[0]
    assert spanish.u_wall == house_type("ES", 1920).u_wall and "0.24" in spanish.notes[0]
    assert "no thermal bridges" in house_type("NL", 1980).notes[0]
    french = house_type("FR", 1985)
    assert (french.u_wall, french.u_roof, french.u_floor, french.u_window, french.notes) == (0.42, 0.32, 1.25, 2.6, ())


@pytest.mark.parametrize("country", COUNTRIES)
def test_every_row_gives_its_values_and_only_the_warnings_of_its_age(country):
    for row in rows_of(country):
        for name, form in FORMS.items():
            project, where = built(row, form), f"{row['key']}, {name}"
            assert in_place(project) == pytest.approx(expected(row), rel=0.005, abs=1e-9), where
            is_modern = (row["year_from"] or 0) >= 1990
            assert not is_modern or all(project.assemblies[key].layers for key in ("wall", "slab")), where
            assert [each for each in all_warnings(project) if not is_deserved(each, row, project)] == [], where


def expected(row):
    return {
        "wall": row["u_wall_w_m2k"],
        "roof": row["u_roof_w_m2k"],
        "floor": row["u_floor_w_m2k"],
        "window": row["u_window_w_m2k"],
        "door": row["u_door_w_m2k"] or row["u_window_w_m2k"],
        "g": row["g"],
        "leaks": row["infiltration_per_h"],
        "air": 0.4 + row["infiltration_per_h"],
        "allowance": row["bridge_allowance_w_m2k"],
    }


def in_place(project):
    """Read from the list of surfaces, on which the loads rest. A window's U is that at the standard size."""
    surfaces = house_of(project).surfaces
    found = {each.construction: each.conductance / each.area for each in surfaces if each.area}
    air = next(each for each in surfaces if each.category == "ventilation" and each.room == "ground")
    has_soil = project.typical.house.startswith(("England", "Sweden"))
    return {key: found[key] for key in ("wall", "roof", "door")} | {
        "floor": floor_result(project, "slab").u if has_soil else transmission(project, "slab").u,
        "window": transmission(project, "window").u,
        "g": project.glazings[project.windows["window"].glazing].g,
        "leaks": house_of(project).airing.rooms["ground"].leaks / room_volume(project, "ground"),
        "air": air.conductance / 0.34 / room_volume(project, "ground"),
        "allowance": project.building.bridge_allowance,
    }


def is_deserved(notice, row, project):
    """Mould on what is uninsulated, and the summer's heat through what is light and thinly insulated."""
    if isinstance(notice.finding, EstimatedDesignTemperature):
        return row["country"] in WITHOUT_A_DESIGN_TEMPERATURE
    if isinstance(notice.finding, NoSunInClimate):
        return row["country"] in ("BG", "CY", "HU", "RS", "SE")
    if isinstance(notice.finding, MoistureFails):
        return notice.finding.outcome == Outcome.MOULD and transmission(project, notice.place[1]).u > 0.85
    return isinstance(notice.finding, PoorSummer) and transmission(project, notice.place[1]).u > 0.18


# From TABULA's calculation of each house: its ground floor, outer walls with their windows, and windows in m²,
# and its transmission in W/K, from h_Transmission × A_C_Ref. All are detached, and have one or two full storeys.
PUBLISHED = {
    "FR.N.SFH.01": (61, 221, 14.8, 6.06 * 88.3, {"storeys": 2}),
    "FR.N.SFH.03": (89.1, 129, 13.05, 6.02 * 78.7, {}),
    "FR.N.SFH.07": (107, 148, 15, 1.61 * 106.8, {}),
    "FR.N.SFH.10": (69.7, 182.8, 19.9, 0.82 * 103.4, {"storeys": 2}),
    "DE.N.SFH.06": (152.3, 211.8, 34.2, 2.85 * 173.3, {"roof": "flat"}),
    "DE.N.SFH.10": (79.8, 217.2, 28.3, 0.91 * 146.5, {"storeys": 2, "roof": "flat"}),
    "DK.N.SFH.05": (160, 154.7, 33.7, 2.16 * 153, {"roof": "flat"}),
    "IT.MidClim.SFH.05": (107.8, 259.3, 19.5, 5.35 * 156.3, {"storeys": 2, "roof": "flat"}),
}


@pytest.mark.parametrize("code", PUBLISHED)
def test_a_house_of_the_same_size_loses_what_tabula_publishes(code):
    """TABULA halves a floor's U for the soil, and adds its allowance to floors and ceilings too."""
    floor, walls, windows, published, fields = PUBLISHED[code]
    form = HouseForm(**{"storeys": 1} | fields)
    half = max(walls / 2.8 / form.storeys / 2, 2 * floor**0.5)
    length = half / 2 + max(half**2 / 4 - floor, 0) ** 0.5
    sizes = {"length": length, "width": floor / length, "window_share": windows / walls}
    project = built(by_key("house_types")[code], HouseForm(**{"storeys": 1} | fields | sizes))
    if code.endswith(".10"):
        # It calculates these two without the allowance of their period.
        project = project.replace(building=project.building.replace(bridge_allowance=0))
    assert building_result(project).fabric_conductance == pytest.approx(published, rel=0.2)


def test_the_load_falls_with_the_years():
    def per_area(year):
        project = new_house(HouseForm(), house_type("DE", year), city_climate("berlin"))
        return building_result(project).loss / heated_floor_area(project)

    loads = [per_area(year) for year in (1850, 1950, 1975, 1990, 2000, 2020)]
    assert loads == sorted(loads, reverse=True) and loads[0] > 3 * loads[-1]


def test_no_layer_is_named_after_another_thickness():
    houses = [built(row, FORMS["loft"]) for country in ("FR", "DE") for row in rows_of(country)]
    for project in (*houses, *(entry.record for entry in built_in.constructions().values())):
        for layer in (layer for each in project.assemblies.values() for layer in each.layers):
            name = project.materials[layer.material].name if layer.material and layer.thickness else ""
            if stated := re.search(r"([\d.]+) mm", name):
                assert layer.thickness == pytest.approx(float(stated[1]) / 1000), name
