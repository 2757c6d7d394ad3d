"""A plan with a room on each storey, at the U-values and the air of a country's example house."""

from thermogui.analysis.ground.coefficients import dimension_of
from thermogui.base.errors import dotted
from thermogui.base.language import tr
from thermogui.editing.climate import with_climate
from thermogui.editing.houses.constructions import crossing, with_build_up, with_declared, with_window
from thermogui.editing.houses.form import STOREY_HEIGHT, HouseForm
from thermogui.editing.houses.openings import DOOR, WINDOW, with_openings
from thermogui.editing.houses.traditions import Element, inner_build_ups
from thermogui.editing.plans.storeys import storey_name
from thermogui.library.copying import bring_construction
from thermogui.library.house_types import AIR_FOR_USE, HouseType
from thermogui.model import edit
from thermogui.model.climate import Climate
from thermogui.model.confirming import AIR, BUILDING_PLACES
from thermogui.model.project import CONSTRUCTION_TABLES, Project
from thermogui.physics import ground
from thermogui.physics.building.air import infiltration

GROUND = "ground"
"""The key of the lowest storey, and of its room."""
_WALL, _ROOF, _SLAB, _ATTIC = "wall", "roof", "slab", "attic"
_LOFT_PITCH, _ATTIC_PITCH, _KNEE_WALL = 35, 40, 0.8
_MOST_RESISTANCE = 20


def new_house(form: HouseForm, house: HouseType, climate: Climate | None = None) -> Project:
    """Return it with all that rests on `house` marked as typical. Raises InputError if the form cannot be built."""
    top: Element = "ceiling" if form.has_loft else "pitched" if form.has_attic else "flat"
    project = with_build_up(Project.new(name=tr("New house")), _WALL, "wall", house, house.u_wall)
    project = with_build_up(project, _ROOF, top, house, house.u_roof)
    project = _with_slab(_with_storeys(project, form, house), house)
    project = with_window(project, WINDOW, house)
    project = edit.put(project, ("windows", DOOR), {"name": tr("Front door"), "u": house.u_door})
    if form.window_share:
        project = with_openings(project, form, _ATTIC if form.has_attic else None)
    # As n50, the leaks hold for rooms that are drawn later too.
    n50 = round(house.infiltration / infiltration(1, project.building.shelter), 2)
    project = project.replace(building={"bridge_allowance": house.bridge_allowance, "n50": n50})
    return _marked(with_climate(project, climate) if climate else project, house)


def _with_storeys(project: Project, form: HouseForm, house: HouseType) -> Project:
    """Each has all the build-ups that splitting its room or moving its walls may call for."""
    partition, upper_floor = inner_build_ups(house)
    project, partition = bring_construction(project, partition)
    usual = {"height": STOREY_HEIGHT, "wall": _WALL, "partition": partition, "roof": _ROOF}
    storeys: dict[str, dict[str, object]] = {GROUND: usual | {"name": storey_name(0)}}
    if form.storeys > 1 or form.has_attic:
        project, usual["floor"] = bring_construction(project, upper_floor)
    for number in range(1, form.storeys):
        storeys[f"floor-{number}"] = usual | {"name": storey_name(number)}
    ridge = None if form.roof == "hipped" else "x" if form.length >= form.width else "y"
    if form.has_attic:
        storeys[_ATTIC] = usual | {"name": tr("Attic"), "height": _KNEE_WALL, "pitch": _ATTIC_PITCH, "ridge": ridge}
    air = {AIR: round(AIR_FOR_USE + house.infiltration, 2)}
    rooms = {
        key: {"name": each["name"], "storey": key, "outline": form.outline(), **air} for key, each in storeys.items()
    }
    if form.has_loft:
        project, tiles = bring_construction(project, "cold-loft-roof")
        cold = {"name": tr("Loft"), "height": 0, "pitch": _LOFT_PITCH, "ridge": ridge, "floor": _ROOF, "roof": tiles}
        storeys["loft"] = usual | cold
        rooms["loft"] = {"name": tr("Loft"), "storey": "loft", "outline": form.outline(), "kind": "loft"}
    return project.replace(storeys=storeys, rooms=rooms, floors={_SLAB: {"name": tr("Floor slab"), "storey": GROUND}})


def _with_slab(project: Project, house: HouseType) -> Project:
    """Where the source's U has the soil in it, the slab is sized so that this floor has that U with its soil."""
    floor = project.floors[_SLAB]

    def with_soil(resistance: float) -> float:
        soil = floor.soil_conductivity
        return 1 / ground.slab_u(soil, dimension_of(floor), floor.wall_thickness + soil * resistance)

    resistance: float | None = 1 / house.u_floor
    if house.floor_has_soil:
        resistance = crossing(with_soil, 1 / house.u_floor, ground.FLOOR_FILMS, _MOST_RESISTANCE)
    sized = with_build_up(project, _SLAB, "floor", house, 1 / resistance) if resistance else None
    if sized and sized.assemblies[_SLAB].layers:
        return edit.put(sized, ("floors", _SLAB, "assembly"), _SLAB)
    declared = with_declared(project, _SLAB, "floor", house.u_floor)
    return edit.change(declared, ("floors", _SLAB), assembly=_SLAB, soil_in_u=house.floor_has_soil)


def _marked(project: Project, house: HouseType) -> Project:
    places = [
        *((table, key) for table in CONSTRUCTION_TABLES for key in project.table(table)),
        *BUILDING_PLACES,
        *(("rooms", key, AIR) for key, room in project.rooms.items() if room.heated),
    ]
    typical = {"house": house.title, "source": house.source, "notes": house.notes}
    return project.replace(typical={**typical, "unconfirmed": [dotted(place) for place in places]})
