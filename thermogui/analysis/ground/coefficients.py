"""The coefficients of ground floors and basements, after ISO 13370."""

from dataclasses import replace

from thermogui.analysis.assemblies.resistance import assembly_result
from thermogui.base.errors import InputError
from thermogui.base.frozen import Frozen
from thermogui.base.phrases import Phrase
from thermogui.model.ground import Floor
from thermogui.model.integrity import conductivity_of
from thermogui.model.project import Project
from thermogui.physics import ground
from thermogui.physics.assemblies.surfaces import INSIDE_RESISTANCE, OUTSIDE_RESISTANCE


class Contact(Frozen):
    """What lies on the soil."""

    resistance: float
    """Of its build-up, without films."""
    r_inside: float
    """0 under underfloor heating, whose heat needs no film to get in."""
    thickness: float
    """The equivalent thickness dt, in m."""
    u: float
    """With the soil, before any edge insulation."""


class EdgeStrip(Frozen):
    reach: float
    """Its width, or twice its depth."""
    extra_thickness: float
    psi: float


class BuriedWall(Frozen):
    thickness: float
    """The equivalent thickness dw, in m."""
    u: float


class Void(Frozen):
    """A crawl space or an unheated basement. Each U is per m² of floor."""

    u_deck: float
    u_soil: float
    u_air: float
    """Through the plinth and by ventilation."""

    @property
    def u(self) -> float:
        """From the room, through the void, to outside."""
        below = self.u_soil + self.u_air
        return self.u_deck * below / (self.u_deck + below)


class Equivalent(Frozen):
    """The ground term of EN 12831."""

    u: float
    factor: float
    """fg1·Gw."""


class Ground(Frozen):
    """A floor's coefficients, which hold at any temperature."""

    contact: Contact
    u: float
    conductance: float
    damping: float
    """The share of the air's yearly swing that comes through the soil: Hpe/H of what lies on it."""
    edge: EdgeStrip | None = None
    wall: BuriedWall | None = None
    void: Void | None = None
    is_declared: bool = False


def ground_of(project: Project, floor: Floor) -> Ground:
    """Return the floor's coefficients. A declared U that includes the soil replaces the calculated one."""
    if not floor.area or not floor.fractions:
        raise InputError(Phrase("No room of the plan stands on this floor. Put one on it, or delete the floor."))
    found = {"slab": _slab, "suspended": _suspended, "basement": _basement}[floor.kind](project, floor)
    if not floor.soil_in_u:
        return found
    deck, wall = (project.assemblies[key].u if key else None for key in (floor.deck, floor.wall_assembly))
    if wall is not None and found.wall and floor.heated:
        found = replace(found, wall=replace(found.wall, u=wall))
    u = found.u if deck is None else deck
    buried = found.wall.u * buried_area(floor) if found.wall and floor.heated else 0
    return replace(found, u=u, conductance=u * floor.area + buried, is_declared=deck is not None)


def equivalent_of(project: Project, floor: Floor, coefficients: Ground) -> Equivalent | None:
    """Return None unless the floor's design loss follows EN 12831."""
    if floor.method != "en12831":
        return None
    if project.climate is None:
        raise InputError(Phrase("The ground term of EN 12831 needs the yearly mean outside. Choose a climate."))
    own = assembly_result(project, floor.assembly).u if floor.assembly else 1 / ground.FLOOR_FILMS
    u = own if coefficients.is_declared else ground.equivalent_u(dimension_of(floor), own)
    return Equivalent(u, ground.SWING_FACTOR * (ground.HIGH_WATER_FACTOR if floor.high_water else 1))


def buried_area(floor: Floor) -> float:
    return (floor.depth or 0) * floor.perimeter


def lining_of(floor: Floor) -> str | None:
    """Return the build-up of a basement's buried wall: its own, or else that of the storey which it buries."""
    return floor.wall_assembly or (floor.footprint.wall if floor.footprint and floor.buries_storey else None)


def dimension_of(floor: Floor) -> float:
    """Return the characteristic dimension B, in m."""
    return ground.characteristic_dimension(floor.area, floor.perimeter)


def _slab(project: Project, floor: Floor) -> Ground:
    soil, contact = floor.soil_conductivity, _contact(project, floor)
    u, periodic, strip = contact.u, ground.periodic_psi(soil, contact.thickness), None
    if edge := floor.edge:
        extra = max(edge.thickness * (soil / conductivity_of(project, edge.material) - 1), 0)
        reach = edge.extent * (2 if edge.direction == "vertical" else 1)
        strip = EdgeStrip(reach, extra, ground.edge_psi(soil, contact.thickness, extra, reach))
        u += 2 * strip.psi / dimension_of(floor)
        if u <= 0 < floor.perimeter:
            raise InputError(Phrase("The edge insulation reaches too far for ISO 13370 on so small a floor."))
        periodic = ground.periodic_psi(soil, contact.thickness, contact.thickness + extra, reach)
    return Ground(contact, u, u * floor.area, _ratio(periodic * floor.perimeter, u * floor.area), edge=strip)


def _suspended(project: Project, floor: Floor) -> Ground:
    soil, dimension = floor.soil_conductivity, dimension_of(floor)
    thickness = floor.wall_thickness + soil * ground.FLOOR_FILMS
    contact = Contact(0, INSIDE_RESISTANCE["down"], thickness, ground.bare_u(soil, dimension, thickness))
    vented = ground.void_air_u(dimension, floor.height, floor.wall_u, floor.vent_area, floor.wind, floor.shielding)
    void = Void(_deck_u(project, floor), contact.u, vented)
    damping = _ratio(ground.periodic_psi(soil, thickness) * floor.perimeter, contact.u * floor.area)
    return Ground(contact, void.u, void.u * floor.area, damping, void=void)


def _basement(project: Project, floor: Floor) -> Ground:
    soil, depth, contact = floor.soil_conductivity, floor.depth or 0, _contact(project, floor)
    thickness = soil * (ground.WALL_FILMS + _resistance(project, lining_of(floor)))
    wall = BuriedWall(thickness, ground.basement_wall_u(soil, depth, contact.thickness, thickness))
    buried = floor.area * contact.u + depth * floor.perimeter * wall.u
    damping = _ratio(floor.perimeter * ground.periodic_psi(soil, contact.thickness, thickness, depth, 2), buried)
    if floor.buries_storey:
        return Ground(contact, contact.u, floor.area * contact.u, damping)
    if floor.heated:
        return Ground(contact, contact.u, buried, damping, wall=wall)
    volume = floor.area * (depth + floor.height)
    above = floor.height * floor.perimeter * floor.wall_u + ground.CELLAR_AIR_CAPACITY * floor.air_changes * volume
    void = Void(_deck_u(project, floor), buried / floor.area, above / floor.area)
    return Ground(contact, void.u, void.u * floor.area, damping, wall=wall, void=void)


def _contact(project: Project, floor: Floor) -> Contact:
    soil, resistance = floor.soil_conductivity, _resistance(project, floor.assembly)
    r_inside = 0 if floor.heated and floor.underfloor_heating is not None else INSIDE_RESISTANCE["down"]
    thickness = floor.wall_thickness + soil * (r_inside + resistance + OUTSIDE_RESISTANCE)
    u = ground.slab_u(soil, dimension_of(floor), thickness + (floor.depth or 0) / 2)
    return Contact(resistance, r_inside, thickness, u)


def _resistance(project: Project, key: str | None) -> float:
    """Without films, and with the corrections to U."""
    if key is None:
        return 0
    result = assembly_result(project, key)
    if not result.u:
        raise InputError(Phrase('"{name}" has a U of 0, which only a party wall can have.', name=result.name))
    return max(1 / result.u - result.r_inside - result.r_outside, 0)


def _deck_u(project: Project, floor: Floor) -> float:
    films = INSIDE_RESISTANCE["down"] * (2 if floor.underfloor_heating is None else 1)
    return 1 / (films + _resistance(project, floor.deck))


def _ratio(periodic: float, steady: float) -> float:
    return periodic / steady if steady else 0
