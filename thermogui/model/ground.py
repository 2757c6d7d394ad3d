"""Floors on, over and under the ground."""

from typing import Annotated, Literal, Self

from pydantic import Field, InstanceOf, model_validator

from thermogui.base.errors import InputError
from thermogui.base.frozen import Frozen
from thermogui.base.language import mark, tr
from thermogui.model.schema.annotations import (
    AIR_CHANGES,
    AREA,
    CONDUCTIVITY,
    SIZE,
    TEMPERATURE,
    THICKNESS,
    U_VALUE,
    About,
    Flag,
    Measure,
    Ref,
)
from thermogui.model.schema.record import Named, Record
from thermogui.units import quantities as q

_LENGTH = Measure(q.LENGTH, least=0, most=1e6)
USUAL_WALL_THICKNESS, USUAL_SOIL = 0.3, 2
_VOID = ("height", "wall_u")
KIND_FIELDS = {
    "slab": ("edge", "method", "high_water"),
    "suspended": (*_VOID, "vent_area", "wind", "shielding"),
    "basement": ("depth", "wall_assembly", "heated", "ceiling_assembly", *_VOID, "air_changes"),
}


class Edge(Record):
    direction: Annotated[
        Literal["horizontal", "vertical"],
        About(
            "Direction",
            "Under the slab, or down its side.",
            {"horizontal": mark("Horizontal"), "vertical": mark("Vertical")},
        ),
    ]
    extent: Annotated[float, SIZE, About("Width or depth", "Usually 0.5 to 1.5 m.")]
    material: Annotated[str, Ref("materials"), About("Insulation", "What the strip is made of.")]
    thickness: Annotated[float, THICKNESS, About("Thickness", "Usually 50 to 150 mm.")]


class FloorShare(Record):
    room: Annotated[str, Ref("rooms")]
    area: Annotated[float, AREA, About("Area", "Of this floor under the room.", usual=(2, 100))]


class Footprint(Frozen):
    """What the plan gives to a floor. It is derived, and never stored."""

    areas: tuple[tuple[str, float], ...]
    """Under each room."""
    perimeter: float
    wall: str | None
    """The assembly along most of that."""
    wall_thickness: float


class Floor(Named):
    kind: Annotated[
        Literal["slab", "suspended", "basement"],
        About(
            "Kind",
            "Picks the formulas of ISO 13370.",
            {"slab": mark("Slab on the ground"), "suspended": mark("Suspended floor"), "basement": mark("Basement")},
        ),
    ] = "slab"
    assembly: Annotated[str | None, Ref("assemblies"), About("Floor build-up", "Without soil; none is bare.")] = None
    storey: Annotated[
        str | None,
        Ref("storeys"),
        About(
            "Storey",
            "The floor lies under its rooms, and takes its sizes from the plan.",
            {None: mark("(not in the plan)")},
        ),
    ] = None
    typed_area: Annotated[
        float | None, AREA, About("Area", "Of the whole floor; 50 to 200 m² for a house."), Field(alias="area")
    ] = None
    typed_perimeter: Annotated[
        float | None,
        _LENGTH,
        About("Exposed perimeter", "The edge to outside or to unheated space.", usual=(20, 80)),
        Field(alias="perimeter"),
    ] = None
    typed_wall_thickness: Annotated[
        float | None,
        Measure(q.THICKNESS, least=0, most=10),
        About("Wall thickness", "Of the outer wall; 200 to 500 mm."),
        Field(alias="wall_thickness"),
    ] = None
    soil_conductivity: Annotated[
        float, CONDUCTIVITY, About("Soil λ", "1.5 W/(m·K) for clay, 2 for sand or if unknown, 3.5 for rock.")
    ] = USUAL_SOIL
    room: Annotated[str | None, Ref("rooms"), About("Room", "The room on all of the floor that no other room has.")] = (
        None
    )
    shares: Annotated[tuple[FloorShare, ...], Field(max_length=10_000)] = ()
    """Other rooms that stand on it. The floor is calculated whole, and its loss is shared by area."""
    underfloor_heating: Annotated[
        float | None,
        TEMPERATURE,
        About("Underfloor heating", "The mean temperature of the heated screed on the design day; 25 to 35 °C."),
    ] = None
    soil_in_u: Annotated[
        Flag | None,
        About(
            "Declared U",
            "A ground floor's U from a table or a certificate has the soil in it.",
            {None: mark("Not said"), True: mark("Includes the soil"), False: mark("Without the soil")},
        ),
    ] = None
    method: Annotated[
        Literal["iso13370", "en12831"],
        About(
            "Design loss by",
            "ISO 13370 takes the coldest month. EN 12831 takes 1.45 times the loss at the yearly mean, on usual soil.",
            {"iso13370": mark("ISO 13370"), "en12831": mark("EN 12831")},
        ),
    ] = "iso13370"
    high_water: Annotated[
        Flag, About("High groundwater", "Within 1 m. It adds 15 % to the design loss by EN 12831.")
    ] = False
    edge: Edge | None = None
    depth: Annotated[float | None, SIZE, About("Depth", "Of the floor below ground; usually 1 to 3 m.")] = None
    wall_assembly: Annotated[
        str | None, Ref("assemblies"), About("Buried wall", "Its build-up, without soil; none is bare.")
    ] = None
    heated: Annotated[
        Flag, About("Heated", "Without a plan, draw a heated basement's walls above ground as façades.")
    ] = True
    ceiling_assembly: Annotated[
        str | None, Ref("assemblies"), About("Floor above", "Between the rooms and an unheated basement.")
    ] = None
    height: Annotated[float, _LENGTH, About("Above ground", "Height of the rooms' floor; usually 0.2 to 1 m.")] = 0.3
    wall_u: Annotated[float, U_VALUE, About("U of the plinth", "The void's walls above ground; 0.3 to 2.")] = 1.5
    vent_area: Annotated[
        float, Measure(q.VENT_AREA, least=0, most=1), About("Vent area", "Per metre of perimeter; often 1500 mm².")
    ] = 0.0015
    wind: Annotated[
        float, Measure(q.SPEED, least=0, most=100), About("Mean wind", "Of the year at 10 m; 2 to 6 m/s.")
    ] = 5
    shielding: Annotated[
        float,
        Measure(q.FACTOR, least=0, most=1),
        About("Wind shielding", "0.02 in a town centre, 0.05 in a suburb, 0.10 in the open."),
    ] = 0.05
    air_changes: Annotated[float, AIR_CHANGES, About("Air changes", "Of an unheated basement; about 0.3/h.")] = 0.3
    footprint: Annotated[InstanceOf[Footprint] | None, Field(exclude=True)] = None

    @model_validator(mode="after")
    def _has_its_sizes(self) -> Self:
        for name, typed in (("area", self.typed_area), ("perimeter", self.typed_perimeter)):
            if typed is None and self.storey is None:
                raise InputError(tr("This is required, but missing."), (name,))
        if self.storey and (self.room or self.shares):
            raise InputError(tr("This comes from the plan; leave it out."), ("room" if self.room else "shares",))
        return self

    @model_validator(mode="after")
    def _suits_its_kind(self) -> Self:
        for name in (name for names in KIND_FIELDS.values() for name in names):
            if name not in KIND_FIELDS[self.kind] and getattr(self, name) != Floor.model_fields[name].default:
                raise InputError(tr('This does not apply to a floor of kind "{kind}".', kind=self.kind), (name,))
        if self.kind == "basement" and self.depth is None:
            raise InputError(tr("A basement needs its depth below ground."), ("depth",))
        if self.method == "en12831" and self.edge:
            raise InputError(tr("The formula of EN 12831 knows no edge insulation. Use ISO 13370."), ("method",))
        if self.method != "en12831" and self.high_water:
            raise InputError(tr("Only the formula of EN 12831 allows for groundwater."), ("high_water",))
        if sum(share.area for share in self.shares) > self.area * (1 + 1e-6):
            raise InputError(tr("The rooms' areas add up to more than the floor's."), ("shares",))
        return self

    @property
    def area(self) -> float:
        return self.typed_area or sum(area for _, area in (self.footprint.areas if self.footprint else ()))

    @property
    def perimeter(self) -> float:
        derived = self.footprint.perimeter if self.footprint else 0
        return derived if self.typed_perimeter is None else self.typed_perimeter

    @property
    def wall_thickness(self) -> float:
        derived = (self.footprint and self.footprint.wall_thickness) or USUAL_WALL_THICKNESS
        return derived if self.typed_wall_thickness is None else self.typed_wall_thickness

    @property
    def fractions(self) -> dict[str | None, float]:
        """The part of the floor under each room; under None, that in no room."""
        if self.footprint:
            whole = sum(area for _, area in self.footprint.areas)
            return {room: area / whole for room, area in self.footprint.areas}
        parts: dict[str | None, float] = {}
        for share in self.shares:
            parts[share.room] = parts.get(share.room, 0) + share.area / self.area
        if (rest := 1 - sum(parts.values())) > 1e-6:
            parts[self.room] = parts.get(self.room, 0) + rest
        return parts

    @property
    def buries_storey(self) -> bool:
        """Whether it is a heated basement of the plan, whose façades then count its buried walls."""
        return self.kind == "basement" and self.heated and self.storey is not None

    @property
    def deck(self) -> str | None:
        """The assembly under the rooms."""
        return self.assembly if self.heated else self.ceiling_assembly

    def as_kind(self, kind: str) -> Self:
        """The same floor as another kind, without what no longer applies."""
        dropped = set(KIND_FIELDS[self.kind]) - set(KIND_FIELDS[kind])
        kept = {name: value for name, value in self.__dict__.items() if name not in dropped}
        return self.read(kept | {"kind": kind, "depth": (self.depth or 2) if kind == "basement" else None})
