"""One layer of an assembly, with what bridges or pierces it."""

from typing import Annotated, Literal, Self

from pydantic import StrictInt, model_validator

from thermogui.base.errors import InputError
from thermogui.base.language import mark, tr
from thermogui.model.assemblies.materials import Sd
from thermogui.model.schema.annotations import CONDUCTIVITY, THICKNESS, About, Emissivities, Flag, Measure, Ref
from thermogui.model.schema.record import Named, Record
from thermogui.units import quantities as q
from thermogui.units.display import show


class Bridge(Record):
    """Studs, rafters, mortar or a void, through the whole thickness of a layer."""

    material: Annotated[
        str | None,
        Ref("materials"),
        About("Bridge material", "What the studs or joints are made of.", {None: mark("Air (a void)")}),
    ] = None
    air: Flag = False
    """A void, in place of a material."""
    fraction: Annotated[
        float | None,
        Measure(q.FRACTION, least=0, most=1),
        About("Share of the area", "About 15 % for timber framing and 7 % for mortar joints."),
    ] = None
    width: Annotated[
        float | None,
        THICKNESS,
        About("Width", "Of one stud, joint or flange; usually 38 to 60 mm for timber and 10 mm for mortar."),
    ] = None
    spacing: Annotated[float | None, THICKNESS, About("Spacing", "From centre to centre; usually 400 to 625 mm.")] = (
        None
    )
    aligned: Annotated[Flag, About("In line with those before", "Otherwise the bridges of two layers cross.")] = False

    profile: Annotated[
        Literal["c", "u"] | None,
        About(
            "Shape",
            "A profile of folded sheet has a web through the layer and a flange on each face.",
            {None: mark("Solid"), "c": mark("C profile, with lips"), "u": mark("U profile")},
        ),
    ] = None
    gauge: Annotated[float | None, THICKNESS, About("Sheet thickness", "Usually 0.6 to 2 mm.")] = None
    lip: Annotated[float | None, THICKNESS, About("Lip", "Of a C profile: 6 to 15 mm. Empty: 10 mm.")] = None

    @model_validator(mode="after")
    def _is_solid_or_void(self) -> Self:
        if (self.material is None) != self.air:
            raise InputError(tr("A bridge needs either a material, or air = true for a void."), ("material",))
        if self.air and self.profile:
            raise InputError(tr("A void cannot be a profile."), ("profile",))
        return self

    @model_validator(mode="after")
    def _is_a_whole_profile(self) -> Self:
        if self.profile and not (self.gauge and self.width):
            raise InputError(tr("A profile needs its gauge, its flange's width and its spacing."), ("gauge",))
        if (self.gauge and not self.profile) or (self.lip and self.profile != "c"):
            raise InputError(tr('A gauge needs profile = "c" or "u", and a lip needs "c".'), ("profile",))
        if self.gauge and self.width and 2 * self.gauge > self.width:
            raise InputError(tr("The sheet cannot be thicker than half the flange's width."), ("gauge",))
        return self

    @model_validator(mode="after")
    def _has_one_size(self) -> Self:
        spaced = self.width is not None and self.spacing is not None
        if (self.fraction is None) != spaced or (not spaced and (self.width or self.spacing)):
            raise InputError(tr("Give either fraction, or width and spacing."))
        if self.width and self.spacing and self.width > self.spacing:
            raise InputError(tr("The width cannot be more than its spacing."), ("width",))
        return self

    @property
    def share(self) -> float:
        """The part of the area that the bridge takes: for a profile, its web."""
        if self.width and self.spacing:
            return (self.gauge or self.width) / self.spacing
        return self.fraction or 0

    @property
    def lip_length(self) -> float:
        return self.lip or 0.01 if self.profile == "c" else 0

    def volume_share(self, depth: float) -> float:
        """Return the part of the layer's volume that the bridge takes, with a profile's flanges and lips."""
        folded = 2 * ((self.width or 0) + self.lip_length) if self.profile else 0
        return min(self.share * (1 + folded / depth), 1)


class Fasteners(Record):
    """Ties or fixings through insulation: their χ, or their conductivity and section."""

    per_m2: Annotated[
        float, Measure(q.PER_AREA, least=0, most=1e5), About("Fasteners per area", "Usually 2.5 to 8 per m².")
    ]
    conductivity: Annotated[
        float | None, CONDUCTIVITY, About("Fastener λ", "50 W/(m·K) for mild steel and 17 for stainless.")
    ] = None
    cross_section: Annotated[
        float | None,
        Measure(q.SMALL_AREA, above=0, most=0.1),
        About("Cross-section", "Of one fastener; usually 12.5 to 80 mm²."),
    ] = None
    length: Annotated[
        float | None,
        THICKNESS,
        About(
            "Length in the layer",
            "Only for recessed fasteners, which stop short of the layer's far face.",
            usual=(0.05, 0.2),
        ),
    ] = None
    chi: Annotated[
        float | None,
        Measure(q.CONDUCTANCE, least=0, most=1000),
        About("Point transmittance χ", "The maker's value for one fastener; usually 0.001 to 0.008 W/K."),
    ] = None

    @model_validator(mode="after")
    def _has_one_method(self) -> Self:
        described = self.conductivity is not None and self.cross_section is not None
        if (self.chi is None) != described or (not described and (self.conductivity or self.cross_section)):
            raise InputError(tr("Give either chi, or conductivity and cross_section."))
        return self


class InvertedRoof(Record):
    """Rain that runs between this insulation and the membrane under it."""

    precipitation: Annotated[
        float,
        Measure(q.RAINFALL, least=0, most=1e-5),
        About("Rainfall", "The mean of the heating season; usually 1 to 3 mm a day."),
    ] = 3e-3 / 86400
    drainage: Annotated[
        float,
        Measure(q.DRAINAGE, least=0, most=1),
        About(
            "Drainage factor f·x",
            "In W·d/(m²·K·mm): 0.04 for butt joints under gravel, less with a sheet above.",
        ),
    ] = 0.04


LayerKind = Literal["material", "air", "resistance"]
_BRIDGES = {"bridge", "second_bridge"}
_CORRECTIONS = {"air_voids", "fasteners", "inverted"}
_CAVITY = {"emissivities", "vent_area", "void_width", "temperature_difference"}
_KEYS: dict[LayerKind, set[str]] = {
    "material": {"material", "thickness", "tapers_to", "sd", *_BRIDGES, *_CORRECTIONS},
    "air": {"air", "tapers_to", "sd", *_BRIDGES, *_CAVITY},
    "resistance": {"resistance", "thickness", "sd", *_BRIDGES, *_CORRECTIONS},
}


class Layer(Named):
    material: Annotated[str | None, Ref("materials"), About("Material", "What the layer is made of.")] = None
    thickness: Annotated[
        float | None,
        THICKNESS,
        About("Thickness", "Usually 10 to 20 mm for linings, 100 to 400 mm otherwise."),
    ] = None
    air: Annotated[float | None, THICKNESS, About("Thickness", "Of the air layer; ISO 6946 covers up to 300 mm.")] = (
        None
    )
    resistance: Annotated[
        float | None,
        Measure(q.R_VALUE, least=0, most=1e4),
        About(
            "Resistance R",
            "A declared value, without films; 0 for a membrane, up to 10 m²·K/W for insulation.",
        ),
    ] = None
    tapers_to: Annotated[
        float | None,
        THICKNESS,
        About(
            "Tapers to",
            "The thickness at the other edge of an even fall, thinner or thicker. Empty for an even layer.",
            usual=(0.02, 0.4),
        ),
    ] = None
    sd: Sd = None
    bridge: Bridge | None = None
    second_bridge: Bridge | None = None
    """It runs along the first, half on each side."""
    air_voids: Annotated[
        StrictInt,
        About(
            "Air voids",
            "Gaps in the insulation add up to 0.04 W/(m²·K).",
            {
                0: mark("None of note"),
                1: mark("Gaps through the layer"),
                2: mark("Gaps with circulating air"),
            },
        ),
    ] = 0
    fasteners: Fasteners | None = None
    inverted: InvertedRoof | None = None
    emissivities: Annotated[
        Emissivities, About("Emissivities", "Of the inner and the outer face: 0.9, or 0.05 to 0.2 for foil.")
    ] = (0.9, 0.9)
    vent_area: Annotated[
        float,
        Measure(q.SMALL_AREA, least=0, most=1),
        About(
            "Vent area",
            "Per metre of wall or m² of roof: closed up to 500 mm², well ventilated from 1500 mm².",
        ),
    ] = 0
    void_width: Annotated[
        float | None,
        THICKNESS,
        About("Void width", "Only for a narrow void, under ten times its thickness.", usual=(0.02, 0.2)),
    ] = None
    temperature_difference: Annotated[
        float | None,
        Measure(q.TEMPERATURE_DIFFERENCE, least=0, most=1000),
        About("Difference across", "Empty for the usual case of at most 5 K; more stirs the air."),
    ] = None

    @model_validator(mode="after")
    def _is_of_one_kind(self) -> Self:
        if sum(value is not None for value in (self.material, self.air, self.resistance)) != 1:
            raise InputError(tr("A layer needs exactly one of material, air and resistance."))
        for key, field in Layer.model_fields.items():
            if key != "name" and key not in _KEYS[self.kind] and getattr(self, key) != field.default:
                raise InputError(tr("This does not apply to a layer given by {kind}.", kind=self.kind), (key,))
        if self.air_voids not in (0, 1, 2):
            raise InputError(tr("The level of air voids is 0, 1 or 2."), ("air_voids",))
        return self

    @model_validator(mode="after")
    def _has_room_for_its_bridges(self) -> Self:
        if second := self.second_bridge:
            if not self.bridge:
                raise InputError(tr("A second bridge needs a first. Give this one as bridge."), ("second_bridge",))
            if second.profile or second.aligned:
                place = ("second_bridge", "profile" if second.profile else "aligned")
                raise InputError(tr("This applies only to the first bridge, which the second runs along."), place)
            if self.bridge.share + second.share > 1 + 1e-9:
                reason = tr(
                    "The two bridges take {first} and {second} of the area. Together they cannot pass 100 %.",
                    first=show(self.bridge.share, q.FRACTION),
                    second=show(second.share, q.FRACTION),
                )
                raise InputError(reason, ("second_bridge",))
        for key, bridge in (("bridge", self.bridge), ("second_bridge", second)):
            if self.air and bridge and bridge.air:
                raise InputError(tr("A void cannot bridge a layer that is air already."), (key, "air"))
        return self

    @model_validator(mode="after")
    def _has_a_body_to_pierce(self) -> Self:
        if self.kind == "resistance" and self.is_pierced:
            if not self.resistance:
                raise InputError(tr("With bridges or corrections, R must be more than 0."), ("resistance",))
            if not self.thickness:
                reason = tr('With bridges or corrections, a declared R needs its thickness, such as "89 mm".')
                raise InputError(reason, ("thickness",))
        return self

    @property
    def kind(self) -> LayerKind:
        if self.material is not None:
            return "material"
        return "air" if self.air is not None else "resistance"

    @property
    def depth(self) -> float:
        """The thickness of a layer of any kind, or 0. If it tapers, that at its first edge."""
        return self.thickness or self.air or 0

    def depth_at(self, position: float) -> float:
        """Return the thickness along the fall, from 0 at the first edge to 1 at that of `tapers_to`."""
        return self.depth * (1 - position) + self.tapers_to * position if self.tapers_to else self.depth

    @property
    def least_depth(self) -> float:
        return min(self.depth, self.depth_at(1))

    @property
    def is_tapered(self) -> bool:
        return self.depth_at(1) != self.depth

    def with_least_depth(self, depth: float) -> Self:
        """Return the layer this thick where it is thinnest. A taper keeps its fall."""
        first, other = (depth + (edge - self.least_depth) for edge in (self.depth, self.depth_at(1)))
        return self.replace(**{"air" if self.air else "thickness": first}, tapers_to=self.tapers_to and other)

    @property
    def bridges(self) -> tuple[Bridge, ...]:
        return tuple(bridge for bridge in (self.bridge, self.second_bridge) if bridge)

    @property
    def is_pierced(self) -> bool:
        """Whether it has a bridge or a correction."""
        return bool(self.bridge or self.air_voids or self.fasteners or self.inverted)
