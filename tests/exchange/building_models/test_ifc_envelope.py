"""What encloses the rooms of an IFC model. Every expected figure follows from the model's dimensions."""

from dataclasses import replace
from itertools import pairwise

import pytest
import shapely
from pytest import approx

from tests.exchange.building_models.files import imported, layer_names
from tests.exchange.building_models.ifc_buildings import (
    BRICK,
    CONCRETE,
    FOAM,
    SPACES,
    WOOL,
    Building,
    box,
    family_house,
    office,
)
from thermogui.base.progress import Cancelled, listener
from thermogui.exchange.building_models.choices import proposed_choices
from thermogui.exchange.building_models.ifc import extract, facts
from thermogui.exchange.building_models.importing import imported_project
from thermogui.exchange.building_models.reading import read_models
from thermogui.presentation.results import calculate

BOX_WALLS = 2 * (10 + 7.6)
"""The length of the box's four walls, in m."""


@pytest.fixture
def read(tmp_path, monkeypatch):
    # These models are sound, so the second that a process of its own takes to start is saved.
    monkeypatch.setattr(facts, "_run", lambda *paths: extract.main(*paths[:3]))

    def read(model):
        (tmp_path / "a.ifc").write_text(model.text)
        return read_models([tmp_path / "a.ifc"])

    return read


def area(draft, beyond, tilt=None, heated=None):
    return sum(
        each.shape.area
        for each in draft.surfaces
        if each.beyond == beyond
        and tilt in (None, round(each.plane.tilt))
        and heated in (None, each.space is None or draft.spaces[each.space].heated)
    )


def layers(draft, surface):
    names = {key: each.name for key, each in draft.materials.items()} | draft.unknown
    return [names.get(each.material, each.name) for each in draft.constructions[surface.construction].layers]


@pytest.mark.parametrize(
    ("spaces", "options"),
    [(SPACES, {}), ((), {}), (("Living",), {"schema": "IFC2X3", "turn": 31, "at": (2.6e6, 1.2e6, 412)})],
)
def test_a_family_house_with_all_some_or_none_of_its_spaces(read, spaces, options):
    draft = read(family_house(spaces, **options))
    warm = sorted(each.volume for each in draft.spaces.values() if each.heated)
    assert warm == approx([3.55 * 7.2 * 2.6, 5.55 * 7.2 * 2.6, 9.2 * 7.2 * 2.4], rel=1e-3)
    assert len(draft.spaces) == 5 and not draft.omissions
    behind_garage = 6 * 2.6
    assert area(draft, "outside", 90, heated=True) == approx(2 * (10 + 7.8) * 5.4 - behind_garage, rel=1e-3)
    assert area(draft, "outside", 90, heated=False) == approx(2 * 12 + (3 + 3 + 5.6) * 2.4, rel=1e-3)
    assert area(draft, "outside", 37) == approx(2 * 10 * 5, rel=5e-3)
    assert area(draft, "outside", 0) == approx(3 * 6, rel=1e-3)
    assert area(draft, "ground") == approx(9.2 * 7.2 + 3 * 6, rel=1e-3)
    cold = [each for each in draft.surfaces if each.beyond == "space" and not draft.spaces[each.beyond_space].heated]
    assert [(each.shape.area, layers(draft, each)) for each in cold] == [
        (approx(behind_garage, rel=0.01), ["Block", "Wool", "Cavity", "Brick"]),
        (approx(9.5 * 7.5, rel=1e-3), ["Concrete", "Quilt"]),
    ]
    assert sorted(each.shape.area for wall in draft.surfaces for each in wall.openings) == approx(
        [2, 2.1, 2.4, 4.5, 4.6], rel=1e-3
    )
    stated = {each.name: each.temperature for each in draft.spaces.values() if not each.is_guessed}
    assert stated == {name: value for name, value in (("Living", 21), ("Bedroom", 18)) if name in spaces}


def test_the_leaves_of_a_cavity_wall_are_in_series(tmp_path):
    project, results, _ = imported(tmp_path, family_house().text)
    assert layer_names(project, "block-wool-brick") == ["Block", "Wool", "Cavity", "Brick"]
    # ISO 6946 gives 0.18 for the cavity and 0.17 for the films.
    assert results["assemblies"]["block-wool-brick"]["u"] == approx(1 / (0.3 + 2.5 + 0.18 + 0.125 + 0.17), rel=5e-3)


def test_on_request_upright_rooms_become_a_plan_with_overall_dimensions(read):
    draft = read(family_house())
    assert not imported_project(draft, proposed_choices(draft)).project.storeys
    project = imported_project(draft, replace(proposed_choices(draft), plan=True)).project
    areas = {key: shapely.Polygon(room.outline).area for key, room in project.rooms.items()}
    # The wall to the garage goes on up as an outer wall, so all of it is the house's.
    assert areas == approx({"living": 48, "kitchen": 32, "garage": 6 * 3, "bedroom": 80, "attic": 80}, rel=0.01)
    assert [each.perimeter for each in project.floors.values()] == approx([36, 12], rel=0.01)
    assert not [text for text in calculate(project)["warnings"] if "tilt" in text]


def test_a_lining_that_stops_short_leaves_a_bare_strip(read):
    model, _ = box()
    model.block("Wall", "Lining", (0, 10), (-0.1, 0), (0.4, 3), WOOL)
    model.block("Wall", "Drawn twice", (0, 10), (7.8, 8), (0, 3), CONCRETE)
    draft = read(model)
    south = {len(layers(draft, each)): each.shape.area for each in draft.surfaces if each.plane.azimuth(0) == 180}
    assert south == approx({1: 4, 2: 26}, abs=0.2)
    assert area(draft, "outside", 90) == approx(BOX_WALLS * 3)
    assert {tuple(layers(draft, each)) for each in draft.surfaces} == {("Concrete",), ("Concrete", "Wool")}


def test_leaves_with_declared_us_add_their_resistances(read):
    model = Building()
    model.ring("Inner", (0.1, 9.9), (0.1, 7.9), (0, 3), 0.2, ThermalTransmittance=2.0)
    model.ring("Outer", (0, 10), (0, 8), (0, 3), 0.1, ThermalTransmittance=0.5)
    draft = read(model)
    for each in draft.surfaces:
        assert [one.resistance for one in draft.constructions[each.construction].layers] == approx([0.33, 1.83])


@pytest.mark.parametrize("terrain", [None, -0.9])
def test_a_basement_is_buried_up_to_the_terrain(read, terrain):
    model, _ = box((-2.5, 3), storeys=(-2.5, 0), terrain=terrain)
    model.block("Slab", "Ground floor", (0.2, 9.8), (0.2, 7.8), (-0.2, 0), CONCRETE)
    draft = read(model)
    depth = 2.5 + (terrain or 0)
    assert draft.ground_level == approx(terrain or 0)
    assert area(draft, "ground", 90) == approx(BOX_WALLS * depth, rel=1e-3)
    assert area(draft, "outside", 90) == approx(BOX_WALLS * (5.5 - depth), rel=1e-3)
    assert area(draft, "ground", 180) == approx(80)
    assert sorted(each.heated for each in draft.spaces.values()) == [False, True]


def test_a_sloping_site_buries_a_wedge(read):
    model, _ = box()
    model.across("Site", "Hill", (-10, 20), [(-10, -5), (18, -5), (18, 2), (8, 2), (0, 0), (-10, 0)])
    assert area(read(model), "ground", 90) == approx(10 * 2 + 2 * 7.6 * 1, rel=0.01)


def test_a_floor_over_open_air_faces_outdoors_and_a_raised_one_the_ground(read):
    model, _ = box((3, 6))
    model.ring("Lower", (0, 6), (0, 8), (0.9, 2.8), 0.2, CONCRETE)
    model.block("Slab", "Raised", (0, 6), (0, 8), (0.7, 0.9), CONCRETE)
    model.ring("Plinth", (0, 6), (0, 8), (-0.8, 0.7), 0.2, CONCRETE, IsExternal=True)
    draft = read(model)
    assert (area(draft, "outside", 180), area(draft, "ground"), area(draft, "space")) == approx((32, 48, 48))
    assert not draft.omissions


def test_a_raft_is_a_floor(read):
    model = Building()
    model.ring("Wall", (0, 10), (0, 8), (0, 3), 0.2, CONCRETE)
    model.block("Footing", "Raft", (-0.5, 10.5), (-0.5, 8.5), (-0.2, 0), CONCRETE)
    model.block("Slab", "Roof", (0, 10), (0, 8), (3, 3.2), CONCRETE)
    assert area(read(model), "ground") == approx(80)


def test_a_courtyard_stays_outdoors_under_its_eaves_and_a_parapet_does_not_count(read):
    model = Building()
    model.ring("Outer", (0, 20), (0, 20), (0, 4), 0.2, CONCRETE, IsExternal=True)
    model.ring("Yard", (6, 14), (6, 14), (0, 3), 0.2, CONCRETE, IsExternal=True)
    model.block("Slab", "Floor", (0, 20), (0, 20), (-0.2, 0), CONCRETE)
    roof = model.block("Slab", "Roof", (0.2, 19.8), (0.2, 19.8), (3, 3.2), CONCRETE, sort="ROOF")
    model.pierce([roof], (7.2, 12.8), (7.2, 12.8), (2.9, 3.3))
    model.block("Space", "Roof", (0.2, 19.8), (0.2, 19.8), (3.2, 6.2))
    draft = read(model)
    assert len(draft.spaces) == 1
    assert area(draft, "outside", 90) == approx(2 * (20 + 19.6) * 3.2 + 4 * 7.6 * 3, rel=1e-3)
    assert area(draft, "outside", 0) == approx(19.6**2 - 7.6**2, rel=1e-3)


def test_an_open_plan_is_divided_by_its_spaces(read):
    model, _ = box()
    model.block("Space", "Living", (0.2, 6.1), (0.2, 7.8), (0, 3))
    model.block("Space", "Dining", (6.1, 9.8), (0.2, 3), (0, 3), IsHeated=False)
    model.block("Space", "Garage", (6.1, 9.8), (3, 7.8), (0, 3), IsHeated=True)
    draft = read(model)
    floors = {each.space: each.shape.area for each in draft.surfaces if each.beyond == "ground"}
    assert floors == approx({"living": 6.1 * 8, "dining": 3.9 * 3, "garage": 3.9 * 5})
    assert {key for key, each in draft.spaces.items() if each.heated} == {"living", "garage"}


def test_a_party_wall_has_a_neighbour_and_says_so(read):
    model, walls = box()
    walls["east"].Name = "Party Wall 240"
    draft = read(model)
    assert area(draft, "neighbour") == approx(7.6 * 3)
    assert [each.area for each in draft.omissions] == approx([7.6 * 3])


def test_gaps_columns_and_suspended_ceilings(read):
    model = Building()
    for x in ((0, 4.8), (5.2, 10)):
        model.block("Wall", "South", x, (0, 0.2), (0, 3.9), CONCRETE)
    model.block("Column", "Column", (4.8, 5.2), (0, 0.2), (0, 3.9), CONCRETE)
    model.block("Column", "Free", (4.8, 5.2), (4, 4.4), (0, 3.9), CONCRETE)
    model.block("Wall", "North", (0, 10), (7.8, 8), (0, 3.9), CONCRETE)
    for x in ((0, 0.2), (9.8, 10)):
        model.block("Wall", "Side", x, (0.25, 7.5), (0, 3.9), CONCRETE)
    model.block("Covering", "Tiles", (0.2, 9.8), (0.2, 7.8), (2.7, 2.8), FOAM, sort="CEILING")
    model.block("Slab", "Roof", (-1, 11), (-1, 9), (4, 4.2), CONCRETE)
    draft = read(model)
    assert len(draft.spaces) == 1
    assert area(draft, "outside", 90) == approx(2 * (10 + 7.25) * 3.9)
    assert area(draft, "outside", 0) == approx(80, rel=0.01)


@pytest.mark.parametrize("in_a_wall", [False, True])
def test_a_curtain_wall_is_glazing(read, in_a_wall):
    model, walls = box()
    span = (2, 8) if in_a_wall else (0, 10)
    if in_a_wall:
        model.pierce([walls["south"]], span, (-0.1, 0.3), (0, 3))
    else:
        walls["south"].Representation = None
    ends = [span[0], 5, span[1]]
    parts = [model.block("Plate", "Pane", (a + 0.03, b - 0.03), (0.08, 0.1), (0, 3)) for a, b in pairwise(ends)]
    parts += [model.block("Member", "Mullion", (x, x + 0.03), (0.05, 0.15), (0, 3)) for x in (span[0], span[1] - 0.03)]
    model.gather(model.describe(model.rooted("CurtainWall", Name="Screen"), ThermalTransmittance=1.6), parts)
    draft = read(model)
    (glass,) = (each for wall in draft.surfaces for each in wall.openings)
    assert (glass.shape.area, draft.constructions[glass.construction].u) == approx((3 * (span[1] - span[0]), 1.6))
    assert area(draft, "outside", 90) == approx(BOX_WALLS * 3)


def test_the_parts_of_a_wall_are_that_wall_once(read):
    model = Building()
    whole = model.describe(model.rooted("Wall", Name="Whole"), ThermalTransmittance=0.25, IsExternal=True)
    model.gather(whole, [model.block("Wall", "Leaf", (0, 10), y, (0, 2.5)) for y in ((0, 0.1), (0.1, 0.3))])
    draft = read(model)
    (wall,) = draft.surfaces
    assert (wall.shape.area, draft.constructions[wall.construction].u) == approx((25, 0.25))


def test_parts_with_materials_of_their_own_are_layers(read):
    model, walls = box()
    walls["south"].Representation = None
    model.file.by_type("IfcRelAssociatesMaterial")[0].RelatedObjects = [walls["north"]]
    spans = (((0, 0.1), BRICK), ((0.1, 0.2), WOOL))
    model.gather(walls["south"], [model.block("BuildingElementPart", "Part", (0, 10), y, (0, 3), m) for y, m in spans])
    model.pierce([walls["south"]], (1, 3), (-0.1, 0.3), (1, 2), "Window")
    draft = read(model)
    (south,) = (each for each in draft.surfaces if each.plane.azimuth(0) == 180)
    assert layers(draft, south) == ["Wool", "Brick"]
    assert [each.shape.area for each in south.openings] == approx([2])


@pytest.mark.parametrize(
    ("name", "conductivity", "flag", "kind"),
    [
        ("Cavity slab 32", 0.032, False, "solid"),
        ("Cavity", 0.022, False, "solid"),
        ("Cavity wall", 0.025, None, "solid"),
        ("Cavity", None, False, "solid"),
        ("Cavity blocks", None, None, "solid"),
        ("Air barrier", None, None, "solid"),
        ("Leichtbeton 102890359", None, "UNKNOWN", "solid"),
        ("Misc. Air Layers - Air Space", None, None, "closed"),
        ("Air", 0.025, False, "closed"),
        ("Lame d'air", None, "UNKNOWN", "closed"),
        (None, None, "UNKNOWN", "closed"),
        ("Battens", None, True, "open"),
    ],
)
def test_what_is_air(read, name, conductivity, flag, kind):
    model = Building()
    layer = model.new("MaterialLayer", name and model.material(name, conductivity), 50.0, flag)
    model.new("MaterialLayerSet", [layer], "Set")
    (found,) = read(model).constructions["set"].layers
    assert ("solid" if not found.air else "open" if found.vent_area else "closed") == kind


def test_an_office_with_progress_and_cancel(read):
    steps, model = [], office(3, 2, 2)
    with listener.using(steps.append):
        draft = read(model)
    assert steps == sorted(steps) and len(steps) > 100
    assert [each.floor_area for each in draft.spaces.values()] == approx([3.8**2] * 12, rel=1e-3)
    assert [area(draft, "ground"), area(draft, "outside", 0)] == approx([12.2 * 8.2] * 2, rel=1e-3)

    def cancel(done):
        if done > 0.5:
            raise Cancelled

    with listener.using(cancel), pytest.raises(Cancelled):
        read(model)


def test_a_wall_counts_though_its_thick_inner_leaf_is_marked_as_inner(read):
    model = Building()
    model.block("Wall", "Outer", (0, 10), (0, 0.1), (0, 2.5), BRICK, IsExternal=True)
    model.block("Wall", "Inner", (0, 10), (0.1, 0.3), (0, 2.5), CONCRETE, IsExternal=False)
    assert area(read(model), "outside") == approx(25)


def test_parts_that_each_bear_the_whole_layer_set_have_it_once(read):
    model = Building()
    parts = [model.block("Wall", "Part", (0, 10), y, (0, 2.5), BRICK, WOOL) for y in ((0, 0.1), (0.1, 0.2))]
    model.gather(model.rooted("Wall", Name="Whole"), parts)
    draft = read(model)
    assert [sorted(layers(draft, each)) for each in draft.surfaces] == [["Brick", "Wool"]]


def test_the_buried_part_of_a_wall_without_a_room_is_told(read):
    model = Building(terrain=0)
    model.block("Wall", "Wall", (0, 10), (0, 0.2), (-1, 2.5), CONCRETE, IsExternal=True)
    draft = read(model)
    assert [area(draft, "outside"), *(each.area for each in draft.omissions)] == approx([25, 10])


def test_a_slab_between_the_walls_gets_the_plans_perimeter_with_its_area(read):
    model = Building()
    model.ring("Wall", (0, 10), (0, 8), (-1, 3), 0.2, CONCRETE)
    model.block("Slab", "Floor", (0.2, 9.8), (0.2, 7.8), (-0.2, 0), CONCRETE)
    model.block("Slab", "Roof", (0, 10), (0, 8), (3, 3.2), CONCRETE)
    draft = read(model)
    (floor,) = imported_project(draft, replace(proposed_choices(draft), plan=True)).project.floors.values()
    assert (floor.area, floor.perimeter) == approx((80, 36))


def test_a_screen_round_a_house_is_no_second_envelope(read):
    model, _ = box()
    model.ring("Screen", (-0.7, 10.7), (-0.7, 8.7), (0, 3), 0.1, BRICK, IsExternal=True)
    draft = read(model)
    assert area(draft, "outside", 90) == approx(BOX_WALLS * 3)
    assert sum(each.area for each in draft.omissions) == approx(2 * (11.4 + 9.2) * 3)


def test_a_slab_on_top_of_open_walls_is_a_roof(read):
    model = Building()
    model.block("Wall", "Wall", (0, 10), (0, 0.2), (0, 2.5), CONCRETE, IsExternal=True)
    model.block("Slab", "Slab", (0, 10), (0, 8), (2.5, 2.7), CONCRETE, IsExternal=False)
    assert area(read(model), "outside", 0) == approx(80)


def test_a_u_is_read_in_the_unit_that_its_property_names(read):
    model = Building()
    model.ring("Wall", (0, 10), (0, 8), (0, 3), 0.2, ThermalTransmittance=500.0)
    units = [
        ("POWERUNIT", "MILLI", "WATT"),
        ("LENGTHUNIT", None, "METRE"),
        ("THERMODYNAMICTEMPERATUREUNIT", None, "KELVIN"),
    ]
    elements = [
        model.new("DerivedUnitElement", model.new("SIUnit", None, *unit), power)
        for unit, power in zip(units, (1, -2, -1), strict=True)
    ]
    for each in model.file.by_type("IfcPropertySingleValue"):
        each.Unit = model.new("DerivedUnit", elements, "THERMALTRANSMITTANCEUNIT")
    assert [each.u for each in read(model).constructions.values()] == approx([0.5] * 4)


def test_a_wall_whose_construction_is_refused_is_an_omission_with_its_area(read):
    model, _ = box()
    lining = model.block("Wall", "Lining", (0, 10), (-0.1, 0), (0, 3))
    model.layers("Leaves", [lining], *[("Paper", 0.0005, 0.1)] * 200)
    assert sum(each.area for each in read(model).omissions) == approx(30, abs=0.2)
