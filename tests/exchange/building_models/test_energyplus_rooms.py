"""Zones and boundaries. Conductances are worked from the areas, with the films of ISO 6946."""

import idfkit
import pytest
from pytest import approx

from tests.exchange.building_models.files import imported
from tests.exchange.building_models.houses import BASICS, THERMOSTAT, faces, idf_surface, idf_zone, omitted, surveyed
from thermogui.exchange.building_models.shells import centre_of

WALLS, ROOF = 90 / 3.17, 80 / 6.14
HOUSE = BASICS + idf_zone()
ATTIC = idf_zone("Attic", faces(2.5, 4), walls="Bare/Outdoors", floor=None, roof="Bare/Outdoors")
DUAL = "ThermostatSetpoint:DualSetpoint, Point, Set, Cool; Schedule:Constant, Four, , 4;"
DUAL += "ZoneControl:Thermostat, Dial, All, Four, ThermostatSetpoint:DualSetpoint, Point; ZoneList, All, House;"


@pytest.mark.parametrize(
    ("heating", "temperature"),
    [
        (THERMOSTAT, 21),
        (
            DUAL + "Schedule:Compact, Set, , Through: 12/31, For: SummerDesignDay, Until: 24:00, 25, "
            "For: AllOtherDays, Interpolate: No, Until: 6:00, 16, Until: 24:00, 19.5;",
            19.5,
        ),
        (
            DUAL + "Schedule:Year, Set, , Week, 1, 1, 12, 31; Schedule:Week:Daily, Week, A, B, B, B, B, B, A, A, C, A;"
            "Schedule:Day:Interval, A, , No, 07:00, 15, 24:00, 18; Schedule:Day:Hourly, B, , 16, 22, 16;"
            "Schedule:Day:List, C, , No, 60, 30;",
            22,
        ),
        (
            DUAL + "Schedule:Year, Set, , Week, 1, 1, 12, 31; Schedule:Week:Compact, Week, For: AllDays, C;"
            "Schedule:Day:List, C, , No, 60, 17, 18;",
            18,
        ),
        (DUAL + "Schedule:File, Set, , set.csv, 1, 0;", None),
        ("HVACTemplate:Thermostat, T, , 18, , 26; HVACTemplate:Zone:IdealLoadsAirSystem, House, T;", 18),
        ("Schedule:Constant, S, , 17; ZoneControl:Thermostat:StagedDualSetpoint, T, House, 1, S;", 17),
    ],
)
def test_a_thermostat_heats_its_zone_and_no_other(tmp_path, heating, temperature):
    text = BASICS + idf_zone(roof="Lid/Zone/Attic") + ATTIC + heating
    house, attic = surveyed(tmp_path, text)[0].spaces.values()
    assert (house.heated, house.is_guessed, house.temperature) == (True, False, temperature)
    assert (attic.heated, attic.is_guessed) == (False, False)
    assert (house.volume, house.floor_area, attic.volume) == approx((200, 80, 120))


@pytest.mark.parametrize("change", [("Warm, , 21", "Warm, , -60"), ("Heats, , 1", "Heats, , 0")])
def test_a_thermostat_that_never_heats(tmp_path, change):
    assert not surveyed(tmp_path, HOUSE + THERMOSTAT.replace(*change))[0].spaces["house"].heated


def test_without_any_thermostat_names_and_equipment_are_hints(tmp_path):
    text = BASICS + idf_zone(roof="Lid/Zone/Attic") + ATTIC
    spaces = surveyed(tmp_path, text)[0].spaces.values()
    assert [(each.heated, each.is_guessed) for each in spaces] == [(True, True), (False, True)]
    spaces = surveyed(tmp_path, text + "HVACTemplate:Zone:IdealLoadsAirSystem, Attic;")[0].spaces.values()
    assert [each.heated for each in spaces] == [False, True]


@pytest.mark.parametrize(
    ("figures", "rate"),
    [
        ("AirChanges/Hour, , , , 0.6", 0.3),
        ("Flow/Zone, 0.1", 0.9),
        ("Flow/Area, , 0.001", 0.72),
        ("Flow/ExteriorArea, , , 0.001", 1.53),
        ("Flow/ExteriorWallArea, , , 0.001, , 0, 0, 0.224, 0", 0.81),
    ],
)
def test_infiltration_at_the_peak_of_its_schedule(tmp_path, figures, rate):
    leaks = f"Schedule:Constant, Half, , 0.5; ZoneInfiltration:DesignFlowRate, Leaks, House, Half, {figures};"
    assert surveyed(tmp_path, HOUSE + leaks)[0].spaces["house"].infiltration == approx(rate, rel=0.002)


def test_leaks_that_follow_the_weather_are_told(tmp_path):
    draft, _ = surveyed(tmp_path, HOUSE + "ZoneInfiltration:EffectiveLeakageArea, Leaks, House, , 500, 0.0003, 0.0002;")
    assert draft.spaces["house"].infiltration is None and "follow the weather" in omitted(draft)


SIDE = "SurfaceProperty:OtherSideCoefficients"
MODEL = "SurfaceProperty:OtherSideConditionsModel"


@pytest.mark.parametrize(
    ("condition", "objects", "beyond", "temperature", "doubt"),
    [
        ("Adiabatic", "", "neighbour", None, ""),
        ("Surface/House south", "", "neighbour", None, ""),
        (
            "Zone/Nowhere",
            "",
            "neighbour",
            None,
            "no room beyond these inner surfaces, so no heat passes through them. 25",
        ),
        ("GroundFCfactorMethod", "", "ground", None, ""),
        ("GroundBasementPreprocessorLowerWall", "", "ground", None, ""),
        ("OtherSideCoefficients/surfPropOthSdCoefBasementAvgWall", "", "ground", None, ""),
        ("OtherSideCoefficients/X", f"{SIDE}, X, 8, 12, 1;", "temperature", 12, ""),
        ("OtherSideCoefficients/X", f"{SIDE}, X, 8, 0, 1, , , , , Warm;", "temperature", 21, ""),
        ("OtherSideCoefficients/X", f"{SIDE}, X, 8, 0, 0, 1;", "outside", None, ""),
        ("OtherSideCoefficients/X", f"{SIDE}, X, 8, 0, 0, 0, 1;", "ground", None, ""),
        ("OtherSideCoefficients/X", f"{SIDE}, X, 8, 0, 0, 0.7, 0, 0, 0.3;", "outside", None, "mixes several"),
        ("OtherSideCoefficients/X", "", "outside", None, "outdoor air is taken"),
        ("OtherSideConditionsModel/X", f"{MODEL}, X, GapConvectionRadiation;", "outside", None, ""),
        ("OtherSideConditionsModel/X", f"{MODEL}, X, GroundCoupledSurface;", "ground", None, ""),
        (
            "OtherSideConditionsModel/X",
            f"{MODEL}, X, ConvectiveUnderwater; SurfaceProperty:Underwater, X, 1, Warm;",
            "temperature",
            21,
            "",
        ),
        ("Elsewhere", "", "outside", None, "is unknown"),
    ],
)
def test_outside_boundary_conditions(tmp_path, condition, objects, beyond, temperature, doubt):
    draft, surfaces = surveyed(tmp_path, BASICS + idf_zone(south=f"Wall/{condition}") + THERMOSTAT + objects)
    assert (surfaces["House south"].beyond, surfaces["House south"].beyond_temperature) == (beyond, temperature)
    assert doubt in omitted(draft) and bool(doubt) == bool(draft.omissions)


def test_a_pair_of_surfaces_counts_once_from_its_heated_side_with_its_door(tmp_path):
    garage = idf_zone("Garage", faces(east=4), ", 0, 10, 0, 0", walls="Bare/Outdoors", west="Wall/Surface/House east")
    doors = "Door:Interzone, Out, Bare, House east, In, 1, 1, 0, 1, 2;"
    doors += "Door:Interzone, In, Bare, Garage west, Out, 1, 6, 0, 1, 2;"
    text = BASICS + garage + idf_zone(east="Wall/Surface/Garage west") + doors + THERMOSTAT
    _, surfaces = surveyed(tmp_path, text)
    shared = surfaces["House east"]
    assert "Garage west" not in surfaces and (shared.space, shared.beyond_space) == ("house", "garage")
    assert [(each.kind, each.shape.area) for each in shared.openings] == [("door", 2)]
    assert centre_of(surfaces["Garage east"]) == approx((14, 4, 1.25))


def test_a_prototype_house_loses_through_its_attic_and_crawl_space(tmp_path):
    """As the US prototypes: two storeys in one zone, with a floor between them that is given from one side only."""
    house = idf_zone(box=faces(top=5), floor="Wall/Zone/Crawl", roof="Lid/Zone/Attic")
    house += idf_surface("House", "floor above", faces(2.5)["floor"], "Bare/Adiabatic")
    attic = idf_zone("Attic", faces(5, 6), walls="Bare/Outdoors", floor=None, roof="Bare/Outdoors")
    crawl = idf_zone("Crawl", faces(-0.6, 0), walls="Bare/Ground", floor="Bare/Ground", roof=None)
    project, results, _ = imported(tmp_path, BASICS + house + attic + crawl + THERMOSTAT)
    assert [room.heated for room in project.rooms.values()] == [True, False, False]
    assert (project.rooms["house"].volume, project.rooms["house"].floor_area) == approx((400, 160))
    assert not project.open_points
    walls, ceiling, floor = 2 * WALLS, 80 / 6.2, 80 / 3.34
    assert walls + 0.95 * ceiling + 0.5 * floor < results["building"]["fabric_conductance"] < walls + ceiling + floor


def test_spaces_are_rooms_where_all_surfaces_name_them(tmp_path):
    text = BASICS + THERMOSTAT + "Zone, House; Space, Left, House; Space, Right, House, , 77;"
    text += "ZoneInfiltration:DesignFlowRate, Leaks, House, , AirChanges/Hour, , , , 0.4;"
    for space, box, inner in (("Left", faces(east=4), {"east": "Right"}), ("Right", faces(west=4), {"west": None})):
        for side, corners in box.items():
            if inner.get(side, True):
                spec = f"Bare/Space/{inner[side]}" if side in inner else "Wall/Outdoors"
                text += idf_surface("House", side, corners, spec, space)
    draft, surfaces = surveyed(tmp_path, text)
    assert [(each.name, each.volume, each.infiltration) for each in draft.spaces.values()] == [
        ("Left", approx(80), 0.4),
        ("Right", 77, 0.4),
    ]
    assert surfaces["Left east"].beyond_space == "right"


def test_a_repeated_storey_whose_floor_is_paired_with_its_ceiling(tmp_path):
    zone = idf_zone(fields=", , , , , , 3", floor="Bare/Surface/House roof", roof="Bare/Surface/House floor")
    project, results, _ = imported(tmp_path, BASICS + zone + THERMOSTAT)
    assert len(project.rooms) == 3 and results["building"]["fabric_conductance"] == approx(3 * WALLS)


def test_an_f_factor_gives_the_loss_per_metre_of_edge(tmp_path):
    text = BASICS + idf_zone(floor="Slab/GroundFCfactorMethod") + "Construction:FfactorGroundFloor, Slab, 0.9, 80, 28;"
    assert imported(tmp_path, text + THERMOSTAT)[1]["building"]["fabric_conductance"] == approx(WALLS + ROOF + 0.9 * 28)


@pytest.mark.parametrize(
    ("condition", "objects", "edge"),
    [
        ("Foundation/K", "Foundation:Kiva, K, , , , , , , , , , Foam, 0.8, 0.2;", ("vertical", 0.6)),
        ("Foundation/K", "Foundation:Kiva, K, , Foam, 0, 1.2;", ("horizontal", 1.2)),
        ("GroundSlabPreprocessorAverage", "GroundHeatTransfer:Slab:Insulation, 0, 0, 2, 0.6, 1;", ("vertical", 0.6)),
    ],
)
def test_a_slab_keeps_its_edge_insulation(tmp_path, condition, objects, edge):
    project = imported(tmp_path, BASICS + idf_zone(floor=f"Bare/{condition}") + THERMOSTAT + objects)[0]
    (floor,) = project.floors.values()
    assert (floor.edge.direction, floor.edge.extent, floor.perimeter) == (edge[0], approx(edge[1]), approx(36))
    assert floor.edge.thickness / project.materials[floor.edge.material].conductivity == approx(2)


@pytest.mark.parametrize(
    ("method", "perimeter"),
    [
        ("TotalExposedPerimeter, 20", 20),
        ("ExposedPerimeterFraction, , 0.5", 18),
        ("BySegment, , , Yes, No, Yes, Yes", 28),
    ],
)
def test_a_kiva_basement(tmp_path, method, perimeter):
    text = BASICS + idf_zone(walls="Bare/Foundation/K", floor="Bare/Foundation/K") + THERMOSTAT
    text += f"SurfaceProperty:ExposedFoundationPerimeter, House floor, {method};"
    draft, surfaces = surveyed(tmp_path, text + "Foundation:Kiva, K, , , , , , , , , , Foam, 2.5, 0.5;")
    buried, bare = surfaces["House south"], surfaces["House south, above ground"]
    assert (buried.beyond, buried.shape.area, bare.beyond, bare.shape.area) == ("ground", 20, "outside", 5)
    assert (draft.ground_level, surfaces["House floor"].exposed_perimeter) == approx((2, perimeter))
    assert draft.constructions[buried.construction].layers[-1].material == "foam"


def test_an_air_boundary_to_an_unheated_room_is_told(tmp_path):
    text = BASICS + idf_zone(roof="Open/Zone/Attic") + ATTIC + THERMOSTAT + "Construction:AirBoundary, Open;"
    assert "open here to the cold" in imported(tmp_path, text)[2]


def test_rectangular_floors_and_ceilings_have_a_width(tmp_path):
    flat = "Floor:GroundContact, F, Bare, House, , 180, 180, 0, 8, 0, 10, 8;"
    flat += "Ceiling:Adiabatic, C, Bare, House, , 180, 0, 0, 0, 2.5, 10, 8;"
    draft, surfaces = surveyed(tmp_path, BASICS + idf_zone(floor=None, roof=None) + flat)
    assert (surfaces["F"].beyond, surfaces["C"].beyond) == ("ground", "neighbour")
    assert centre_of(surfaces["F"]) == approx((5, 4, 0)) and draft.spaces["house"].volume == approx(200)


def test_constructions_from_an_assignment_set(tmp_path):
    text = (
        HOUSE.replace("25.2", "26.2").replace("House, 0;", "House, 0, , , , , , , Set;").replace("wall, Wall", "wall, ")
    )
    text += "ConstructionAssignmentSet, Set, Outer; SurfaceConstructionAssignments, Outer, , Lid;"
    assert surveyed(tmp_path, text)[1]["House south"].construction == "lid"


def test_epjson_gives_the_same_rooms(tmp_path):
    text = BASICS + idf_zone(roof="Lid/Zone/Attic") + ATTIC + DUAL
    text += "Schedule:Compact, Set, , Through: 12/31, For: AllDays, Until: 24:00, 19.5;"
    text += "ZoneInfiltration:DesignFlowRate, Leaks, House, , Flow/Area, , 0.001;"
    (tmp_path / "a.idf").write_text(text)
    other = idfkit.write_epjson(idfkit.load_idf(str(tmp_path / "a.idf")))
    assert surveyed(tmp_path, other)[0].spaces == surveyed(tmp_path, text)[0].spaces


@pytest.mark.parametrize("written", ["1.5E+02", "1.5D+002"])
def test_a_stated_volume_may_have_an_exponent(tmp_path, written):
    text = BASICS + idf_zone().replace("House, ,", "House, Room,") + f"Space, Room, House, , {written};"
    assert surveyed(tmp_path, text)[0].spaces["house"].volume == approx(150)
