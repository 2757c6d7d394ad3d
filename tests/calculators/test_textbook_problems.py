"""Expected values are closed forms, written out here, or the balances that any solution must obey."""

from itertools import product
from math import cosh, log, pi, sqrt

import pytest
from pytest import approx

from tests.calculators.running import calculated, run
from tests.pocket_calculator import wrong_lines
from thermogui.base.errors import InputError
from thermogui.presentation.calculators.kinds import worksheet

TUBE = {"shape": "tube", "diameter": 0.04, "inner_diameter": 0.02, "conductivity": 15, "power_density": 2e6}
BORES = [{"inner_surface": 80}, {"inner_film": 400, "inner_ambient": 30}, {"inner_flux": 0}, {"inner_flux": 3000}]
SHEATH = {"layers": [{"material": "pvc", "thickness": 0.001}], "contact": 0.002}
OUTSIDES = [
    {"surface": 60},
    {"film": 90, "ambient": 20},
    {"film": 90, "ambient": 20, **SHEATH},
    {"outer_flux": 0},
    {"outer_flux": -500},
]
TUBES = [TUBE | a | b for a, b in product(BORES, OUTSIDES) if not ("inner_flux" in a and "outer_flux" in b)]
CABLE = {"shape": "rod", "diameter": 0.002, "conductivity": 380, "film": 15, "ambient": 30, **SHEATH}
WIRE = {"length": 0.2, "area": "2 mm²", "conductivity": 400, "current": 20, "resistivity": 2e-8, "end": 20}
CABINET = {"power": 900, "outside": 25, "density": 1.2, "specific_heat": 1000}
SHEET = {"width": 1, "height": 2, "depth": 0.5}
COPPER, STEEL = {"conductivity": 400, "length": 0.2, "area": 1e-4}, {"conductivity": 50, "length": 0.1, "area": 2e-4}
LADDER = {"warm_end": 100, "bars": [COPPER, STEEL, COPPER | {"beside": True}], "elapsed": 600, "initial_mass": 1}
BALL = {"density": 900, "film": 10, "ambient": 20, "latent_heat": 300_000}
BOX = {"width": 1, "height": 0.8, "depth": 0.6, "layers": [{"material": "wool", "thickness": 0.1}], "outside": 0}
BOX |= {"films": {"inside": 8, "outside": 25}, "inside": 50}


def test_tube_insulated_outside_and_cooled_within():
    tube = run("source", **TUBE, outer_flux=0, inner_surface=50)
    rise = 2e6 / 60 * (2 * 0.02**2 * log(2) - (0.02**2 - 0.01**2))
    assert (tube["max_temperature"], tube["max_radius"]) == approx((50 + rise, 0.02))
    assert tube["inner_loss_per_metre"] == approx(2e6 * pi * (0.02**2 - 0.01**2))


def test_tube_with_equal_faces_peaks_between_them():
    tube = run("source", **TUBE, surface=50, inner_surface=50)
    assert tube["max_radius"] == approx(sqrt((0.02**2 - 0.01**2) / (2 * log(2))))


@pytest.mark.parametrize("given", TUBES)
def test_tube_obeys_the_heat_equation_and_both_faces(given):
    found, temperature = run("source", **given), calculated("source", **given).outcome.temperature
    step, inwards, outwards = 1e-6, found["inner_loss_per_metre"], found["loss_per_metre"]

    def passing(r):
        return -15 * 2 * pi * r * (temperature(r + step) - temperature(r - step)) / (2 * step)

    for r in (0.011, 0.015, 0.019):
        assert passing(r) == approx(2e6 * pi * (r**2 - 0.01**2) - inwards, abs=1e-3)
    assert inwards + outwards == approx(2e6 * pi * (0.02**2 - 0.01**2))
    outer = 0.021 if "layers" in given else 0.02
    assert (temperature(0.01), temperature(outer)) == approx((found["inner_surface"], found["surface"]))
    assert found["max_temperature"] == approx(max(temperature(0.01 + n * 1e-5) for n in range(1001)), abs=1e-4)
    implied = {
        "inner_surface": found["inner_surface"],
        "inner_ambient": found["inner_surface"] - inwards / (2 * pi * 0.01 * 400),
        "inner_flux": -inwards / (2 * pi * 0.01),
        "surface": found["surface"],
        "ambient": found["surface"] - outwards / (2 * pi * outer * 90),
        "outer_flux": -outwards / (2 * pi * outer),
    }
    for name in implied.keys() & given.keys():
        assert implied[name] == approx(given[name], abs=1e-6)


def test_current_in_a_tube_takes_only_its_wall():
    tube = run("source", **TUBE | {"power_density": None}, current=100, resistivity=1e-6, inner_flux=0, surface=0)
    assert tube["loss_per_metre"] == approx(1e-6 * 100**2 / (pi * (0.02**2 - 0.01**2)))


@pytest.mark.parametrize(
    "heat",
    [
        {"current": 20, "resistivity": 0.01 * pi * 1e-6},
        {"current": 20, "resistance_per_length": "10 mΩ/m"},
        {"power_per_length": 4},
        {"power_density": 4 / (pi * 1e-6)},
    ],
)
def test_cable_is_a_source_behind_three_resistances(heat):
    cable = run("source", **CABLE, **heat)
    surface = 30 + 4 / (15 * pi * 0.004)
    within = surface + 4 * log(2) / (2 * pi * 0.16)
    core = within + 4 * 0.002 / (pi * 0.002)
    assert (cable["surface"], cable["sheath_inside"], cable["core_surface"]) == approx((surface, within, core))
    assert (cable["centre"], cable["loss_per_metre"]) == approx((core + 4 / (4 * pi * 380), 4))
    assert cable["critical_radius"] == approx(0.16 / 15)


def test_the_current_that_a_cable_may_carry():
    goal = {"input": "current", "result": "sheath_inside", "value": 70}
    cable = run("source", **CABLE, current=1, resistance_per_length=0.01, solve=goal)
    assert cable["solved"]["value"] == approx(sqrt(40 / (1 / (15 * pi * 0.004) + log(2) / (2 * pi * 0.16)) / 0.01))


def test_clad_sphere():
    ball = run("source", **CABLE | {"shape": "sphere", "contact": None}, power_density=1e6)
    heat = 1e6 * 4 / 3 * pi * 1e-9
    rise = heat * (1 / (15 * 4 * pi * 0.002**2) + (1 / 0.001 - 1 / 0.002) / (4 * pi * 0.16))
    assert (ball["loss"], ball["core_surface"]) == approx((heat, 30 + rise))


def test_wire_between_equal_unequal_and_insulated_ends():
    # p = 2 MW/m³, and the middle is pL²/(8λ) = 25 K above the mean of the ends.
    assert run("wire", **WIRE)["max_temperature"] == approx(45)
    assert run("wire", **WIRE, far_insulated=True)["far_end"] == approx(120)
    wire = run("wire", **WIRE, far_end=60)
    assert (wire["middle"], wire["max_position"], wire["max_temperature"]) == approx((65, 0.14, 69))
    assert (wire["loss"], wire["far_loss"]) == approx((0.56, 0.24))
    assert run("wire", **WIRE, far_end=200)["max_position"] == 0.2


def test_the_current_that_melts_a_wire():
    goal = {"input": "current", "result": "max_temperature", "value": 420}
    assert run("wire", **WIRE, solve=goal)["solved"]["value"] == approx(80)


def test_a_wire_with_a_current_may_lose_heat_along_its_side_too():
    pin = {"diameter": 0.005, "length": 0.1, "conductivity": 200, "film": 100, "base": 25, "tip": 25, "ambient": 25}
    wire = run("fin", **pin, current=10, resistance_per_length=pi * 0.005)
    assert wire["max_temperature"] == approx(25 + 1 - 1 / cosh(1))


def test_fan_alone_carries_all_the_heat():
    found = run("cabinet", **CABINET, inside=40, duct_diameter=0.1)
    assert (found["mass_flow"], found["air_flow"], found["speed"]) == approx((0.06, 180, 0.05 / (pi * 0.05**2)))
    assert run("cabinet", **CABINET, air_flow="0.05 m³/s")["inside"] == approx(40)


def test_the_air_is_that_at_the_intake():
    # Incropera, table A.4, has c = 1007 J/(kg·K) at 300 K; ρ = p/(RT).
    found = run("cabinet", power=900, outside=26.85, inside=36.85)
    assert found["air_flow"] == approx(3600 * 90 / (1007 * 101_325 / (287 * 300)), rel=2e-3)


@pytest.mark.parametrize("walls", [{"wall_u": 5}, {"films": {"inside": 10, "outside": 10}}])
def test_walls_take_their_share_from_the_fan(walls):
    found = run("cabinet", **CABINET, **SHEET, **walls, faces={"back": "insulated"}, inside=45)
    assert (found["wall_loss"], found["air_loss"], found["air_flow"], found["without_fan"]) == approx(
        (500, 400, 60, 61)
    )


def test_a_cabinet_whose_walls_suffice_says_so():
    found = run("cabinet", **CABINET, **SHEET, wall_u=5, inside=60)
    assert (found["air_flow"], found["inside"]) == approx((0, 25 + 900 / 35))
    assert "No fan is needed" in found["warnings"]


def test_a_lined_cabinet_without_air_is_a_box():
    box = BOX | {"inside": None, "power": 30}
    assert run("cabinet", **box, air_flow=0)["inside"] == approx(run("box", **box)["inside"])


def test_bars_in_series_in_parallel_and_both():
    # The copper has 5 K/W and the steel 10.
    series = run("bars", warm_end=100, bars=[COPPER, STEEL])
    assert (series["mass_rate"], series["junction_1"]) == approx((100 / 15 / 334_000, 200 / 3))
    parallel = run("bars", warm_end=100, bars=[COPPER, STEEL | {"beside": True}])
    assert (parallel["heat"], parallel["heat_1"], parallel["heat_2"]) == approx((30, 20, 10))
    both = run("bars", **LADDER)
    assert (both["heat"], both["junction_1"], both["heat_2"], both["heat_3"]) == approx((12, 40, 4, 8))
    assert (both["melted"], both["time"]) == approx((12 * 600 / 334_000, 334_000 / 12))


def test_no_more_ice_melts_than_there_is():
    found = run("bars", **LADDER | {"initial_mass": "5 g"})
    assert (found["melted"], found["mass_left"]) == (0.005, 0)


def test_a_conductivity_from_the_ice_that_melted():
    goal = {"input": "bars.0.conductivity", "result": "melted", "value": "6 g"}
    found = run("bars", warm_end=100, bars=[COPPER], elapsed=334, solve=goal)
    assert found["solved"]["value"] == approx(120)


def test_an_eighth_of_a_ball_is_left_at_half_time():
    # The radius falls by h·ΔT/(ρL) each second, so 0.1 m lasts 135 000 s.
    mass = 900 * 4 / 3 * pi * 0.1**3
    for size in ({"diameter": 0.2}, {"initial_mass": mass}):
        ball = run("melting", **BALL, **size, elapsed=67_500)
        assert (ball["time"], ball["diameter_left"], ball["mass_left"]) == approx((135_000, 0.1, mass / 8))
    gone = run("melting", **BALL, diameter=0.2, elapsed=1e6)
    assert (gone["mass_left"], gone["melted"]) == approx((0, mass))


def test_the_time_until_half_a_ball_is_left():
    goal = {"input": "elapsed", "result": "mass_left", "value": 450 * 4 / 3 * pi * 0.1**3}
    ball = run("melting", **BALL, diameter=0.2, elapsed=1e6, solve=goal)
    assert ball["solved"]["value"] == approx(135_000 * (1 - 0.5 ** (1 / 3)))


@pytest.mark.parametrize(("face", "size"), [("top", "height"), ("left", "width"), ("back", "depth")])
def test_half_a_box_loses_half(face, size):
    # No heat crosses a plane of symmetry.
    whole, half = run("box", **BOX), run("box", **BOX | {size: BOX[size] / 2}, faces={face: "absent"})
    for key in ("loss", "loss_outer", "loss_inner", "loss_mean", "shape_factor"):
        assert half[key] == approx(whole[key] / 2)


def test_an_insulated_face_takes_its_edges_and_corners_with_it():
    box = run("box", **BOX | {"films": "none"}, faces={"bottom": "insulated"})
    area, edges = 0.8 * 0.4 + 2 * 0.6 * (0.8 + 0.4), 4 * 0.6 + 2 * (0.8 + 0.4)
    assert box["shape_factor"] == approx(area / 0.1 + 0.54 * edges + 4 * 0.15 * 0.1)
    assert box["loss_outer"] == approx((1 * 0.6 + 2 * 0.8 * (1 + 0.6)) * 0.4 * 50)


SHUT = dict.fromkeys(("top", "bottom", "left", "right", "front", "back"), "insulated")


@pytest.mark.parametrize(
    ("kind", "inputs", "message"),
    [
        ("source", TUBES[0] | {"inner_diameter": 0.04}, "inner_diameter: The bore must be narrower"),
        ("source", TUBE | {"inner_flux": 0, "outer_flux": 0}, "nothing sets the temperature"),
        ("source", TUBE | {"surface": 20}, "inner_surface: Fill in"),
        ("source", TUBES[3] | SHEATH, "no meaning"),
        ("source", CABLE | {"current": 5}, "resistivity: Fill in"),
        ("wire", WIRE | {"far_end": 30, "far_insulated": True}, "far_end: This has no meaning"),
        ("wire", WIRE | {"current": None, "resistivity": None, "power_density": -1e9}, "absolute zero"),
        ("cabinet", CABINET | {"inside": 25}, "inside: A fan cannot cool"),
        ("cabinet", CABINET | {"air_flow": 0}, "air_flow: With no air flow"),
        ("cabinet", CABINET | {"inside": 40, "width": 1}, "height: Fill in"),
        ("cabinet", CABINET | {"inside": 40, "wall_u": 5}, "wall_u: This has no meaning"),
        ("bars", LADDER | {"warm_end": -5}, "warm_end: It melts only"),
        ("bars", LADDER | {"bars": []}, "bars: At least 1"),
        ("bars", LADDER | {"bars": [COPPER | {"beside": True}]}, r"bars\[0\].beside"),
        ("bars", LADDER | {"bars": [COPPER, {"length": 1, "area": 1}]}, r"bars\[1\].conductivity: Bar 2: Fill in"),
        ("box", BOX | {"faces": SHUT}, "faces: No face passes heat"),
        ("box", BOX | {"faces": {"botom": "absent"}}, 'mean "bottom"'),
    ],
)
def test_bad_input_is_explained(kind, inputs, message):
    with pytest.raises(InputError, match=message):
        run(kind, **inputs)


@pytest.mark.parametrize(
    ("kind", "inputs"),
    [
        *(("source", tube) for tube in TUBES),
        ("source", CABLE | {"current": 20, "resistance_per_length": 0.01}),
        ("source", CABLE | {"shape": "sphere", "power_density": 1e7}),
        ("wire", WIRE | {"far_end": 60}),
        ("wire", WIRE | {"far_insulated": True}),
        ("cabinet", CABINET | SHEET | {"wall_u": 5, "inside": 45, "duct_diameter": 0.1, "faces": {"top": "absent"}}),
        ("cabinet", CABINET | SHEET | {"films": {"inside": 10, "outside": 10}, "air_flow": 100}),
        ("bars", LADDER),
        ("melting", BALL | {"initial_mass": 2, "elapsed": 9000}),
        ("box", BOX | {"faces": {"top": "absent", "left": "insulated"}}),
    ],
)
def test_each_line_of_working_gives_its_result(kind, inputs):
    assert wrong_lines(lambda: worksheet(calculated(kind, **inputs)).steps) == []
