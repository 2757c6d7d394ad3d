"""Run as `extract.py MODEL FACTS PROGRESS`: writes an IFC file's elements, spaces and site as JSON, in SI.

It is a program of its own because ifcopenshell's native code can crash or hang on a damaged file,
which must not take the open project with it.
"""

import json
import sys
from collections import Counter
from pathlib import Path
from typing import Any

NOT_INSTALLED, WRONG_SCHEMA, DAMAGED = 3, 4, 5
_PREFIXES = {"KILO": 1e3, "HECTO": 100, "DECA": 10, "DECI": 0.1, "CENTI": 0.01, "MILLI": 1e-3, "MICRO": 1e-6}
_POWERS = {"SQUARE_METRE": 2, "CUBIC_METRE": 3}
_BODIES = ("Body", "Facetation", "Body-FallBack", "Reference", None)
_FIGURES = {
    "conductivity": ("ThermalConductivity", "THERMALCONDUCTANCEUNIT"),
    "density": ("MassDensity", "MASSDENSITYUNIT"),
    "specific_heat": ("SpecificHeatCapacity", "SPECIFICHEATCAPACITYUNIT"),
}
_KINDS = {
    "IfcWall": "wall",
    "IfcRoof": "roof",
    "IfcSlab": "slab",
    "IfcCovering": "covering",
    "IfcCurtainWall": "curtain",
    "IfcColumn": "member",
    "IfcBeam": "member",
    "IfcFooting": "footing",
}
_READ = (*_KINDS, "IfcWindow", "IfcDoor", "IfcOpeningElement", "IfcBuildingElementPart", "IfcPlate")
_TRIMS = ("MOLDING", "SKIRTINGBOARD", "SLEEVING", "WRAPPING", "COPING")
_SET_POINTS = (
    "SpaceTemperatureWinterMin",
    "TemperatureWinterMin",
    "HeatingDryBulb",
    "Heating Set Point",
    "TemperatureSetPoint",
    "SpaceTemperature",
    "SpaceTemperatureMin",
    "TemperatureMin",
)
_HEATING_FLAGS = ("IsHeated", "Heated", "Beheizt", "Chauffé", "IsConditioned", "Conditioned")
_CONDITIONS = {
    "heated": True,
    "heatedandcooled": True,
    "cooled": False,
    "unconditioned": False,
    "vented": False,
    "naturallyventedonly": False,
}
"""The values of Revit's "Condition Type", and whether they mean heated."""


def _unit_size(unit: Any) -> float:
    if unit.is_a("IfcDerivedUnit"):
        size = 1.0
        for each in unit.Elements:
            size *= _unit_size(each.Unit) ** each.Exponent
        return size
    if unit.is_a("IfcConversionBasedUnit"):
        factor = unit.ConversionFactor
        return float(factor.ValueComponent.wrappedValue * _unit_size(factor.UnitComponent))
    prefix = _PREFIXES[unit.Prefix] if unit.Prefix else 1
    return float(prefix ** _POWERS.get(unit.Name, 1) * (1e-3 if unit.Name == "GRAM" else 1))


class _Model:
    def __init__(self, file: Any) -> None:
        from ifcopenshell import geom
        from ifcopenshell.util import element, placement

        self.file, self.geom, self.util, self.placement = file, geom, element, placement
        self.settings = geom.settings()
        self.settings.set("use-world-coords", True)
        self.settings.set("disable-opening-subtractions", True)
        assigned = [unit for each in file.by_type("IfcUnitAssignment") for unit in each.Units]
        self.units = {getattr(unit, "UnitType", None): unit for unit in assigned}
        self.metres = _unit_size(self.units["LENGTHUNIT"]) if "LENGTHUNIT" in self.units else 1.0
        self.property_sets: dict[int, dict[str, Any]] = {}
        self.properties: dict[int, list[Any]] = {}
        for each in file.by_type("IfcMaterialProperties"):
            self.properties.setdefault(each.Material.id(), []).append(each)

    def facts(self, progress: Path) -> dict[str, Any]:
        file, elements, spaces = self.file, [], []
        wholes = [each for kind in _KINDS for each in file.by_type(kind) if not self._is_part(each)]
        found = [*wholes, *file.by_type("IfcSpace")]
        for index, each in enumerate(found):
            progress.write_bytes(bytes(100 * index // len(found)))
            if each.is_a("IfcSpace"):
                spaces.append(self._space(each))
            elif not self._is_trim(each):
                elements += self._elements([each])
        fillers = (*file.by_type("IfcWindow"), *file.by_type("IfcDoor"))
        others = (each for each in file.by_type("IfcElement") if not any(map(each.is_a, _READ)))
        return {
            "has_length_unit": "LENGTHUNIT" in self.units,
            "north": self._north(),
            "layer_sets": [self._layer_set(each) for each in file.by_type("IfcMaterialLayerSet")],
            "elements": elements,
            "spaces": spaces,
            "storeys": [self._storey(each) for each in file.by_type("IfcBuildingStorey")],
            "terrain_level": self._terrain_level(),
            "terrain": self._terrain(),
            "loose": [self._filler(each, self._mesh(each)) for each in fillers if not each.FillsVoids],
            "others": Counter(each.is_a() for each in others),
        }

    def _is_part(self, element: Any) -> bool:
        whole = self.util.get_aggregate(element)
        return bool(whole and any(map(whole.is_a, _KINDS)))

    def _is_trim(self, element: Any) -> bool:
        if not element.is_a("IfcCovering"):
            return False
        material = self.util.get_material(element)
        return self.util.get_predefined_type(element) in _TRIMS or bool(material and "Profile" in material.is_a())

    def _elements(self, owners: list[Any]) -> list[dict[str, Any]]:
        """The first of `owners` as one element, or else its parts. The rest are the wholes that it belongs to."""
        element = owners[0]
        parts = self._parts(element)
        if element.is_a("IfcCurtainWall") or not parts or self._body(element):
            return [self._element(owners)]
        plates = [each for each in parts if each.is_a("IfcPlate")]
        if plates and element.is_a("IfcRoof") and not self.util.get_material(element):
            return [self._element(owners) | {"kind": "curtain"}]
        sheets = [each for each in parts if any(map(each.is_a, _KINDS))]
        layers = [each for each in parts if each.is_a("IfcBuildingElementPart")] + plates
        material = self.util.get_material(element)
        if not sheets and (not layers or self._u([element]) or (material and "Layer" in material.is_a())):
            return [self._element(owners)]
        return [found for each in sheets + layers for found in self._elements([each, *owners])]

    def _element(self, owners: list[Any]) -> dict[str, Any]:
        element = owners[0]
        kinds = [kind for each in owners for name, kind in _KINDS.items() if each.is_a(name)]
        sort = self.util.get_predefined_type(element)
        kind = (
            "roof" if "roof" in kinds or sort in ("ROOF", "ROOFING") else "ceiling" if sort == "CEILING" else kinds[0]
        )
        external = self._property(owners, "IsExternal")
        # What a part says of itself comes before what its whole says, of which it is only a piece or a leaf.
        source = next((each for each in owners if self._u([each]) or self.util.get_material(each)), element)
        described = owners[owners.index(source) :]
        material = next(filter(None, map(self.util.get_material, described)), None)
        is_alone = len(self._parts(owners[-1])) == 1 or (material and "Layer" in material.is_a() and kind == "roof")
        plates = [each for each in self._parts(element) if each.is_a("IfcPlate")]
        voids = [relation.RelatedOpeningElement for each in owners for relation in each.HasOpenings]
        return {
            "name": element.Name or owners[-1].Name or element.is_a(),
            "type": self._type_name(element),
            "kind": "curtain" if "curtain" in kinds else kind,
            "source": source.id(),
            "external": external if isinstance(external, bool) else None,
            "u": self._u(described if is_alone else [source]) or self._u(plates[:1]),
            "layer_set": self._layers_of(element, material),
            "stacking": self._stacking(element, material),
            "mesh": self._mesh(element),
            "panes": [mesh for each in plates if (mesh := self._mesh(each))],
            "openings": [self._opening(each) for each in voids],
            "is_part": len(owners) > 1,
        }

    def _space(self, space: Any) -> dict[str, Any]:
        groups = [each.RelatingGroup for each in space.HasAssignments if each.is_a("IfcRelAssignsToGroup")]
        owners = [space, *(each for each in groups if each.is_a("IfcZone"))]
        sort = getattr(space, "PredefinedType", None) or getattr(space, "InteriorOrExteriorSpace", None)
        flags = [self._property(owners, name) for name in _HEATING_FLAGS]
        condition = "".join(str(self._property(owners, "Condition Type")).lower().split())
        temperatures = (self._celsius(self._property(owners, name)) for name in _SET_POINTS)
        is_whole = sort == "GFA" or any(each.is_a("IfcSpace") for each in self._parts(space))
        return {
            "name": " ".join(dict.fromkeys(filter(None, (space.LongName, space.Name)))) or space.is_a(),
            "external": sort == "EXTERNAL" or self._property([space], "IsExternal") is True,
            "heated": next((each for each in flags if isinstance(each, bool)), _CONDITIONS.get(condition)),
            "temperature": next(filter(None, temperatures), None),
            "mesh": None if is_whole else self._mesh(space),
            "is_whole": is_whole,
        }

    def _celsius(self, value: Any) -> float | None:
        """A room's temperature, or None for the zero or other nonsense that programs write into an empty field."""
        if isinstance(value, bool) or not isinstance(value, int | float):
            return None
        unit = str(getattr(self.units.get("THERMODYNAMICTEMPERATUREUNIT"), "Name", "")).upper()
        # Many files name the kelvin and give degrees Celsius, and no room could be taken for both.
        celsius = value - 273.15 if value > 200 else (value - 32) / 1.8 if "FAHRENHEIT" in unit else value
        return round(celsius, 2) if 1 < celsius < 45 else None

    def _storey(self, storey: Any) -> dict[str, Any]:
        stated, placed = (storey.Elevation or 0) * self.metres, self._height(storey)
        building = self.util.get_aggregate(storey)
        base = self._height(building) if building else 0
        return {
            "name": storey.Name or storey.is_a(),
            "elevation": stated if storey.Elevation is not None else placed - base,
            "height": placed if abs(placed - base) > 1e-6 else base + stated * (abs(stated - placed) > 1e-6),
        }

    def _height(self, element: Any) -> float:
        place = getattr(element, "ObjectPlacement", None)
        if not (place and place.is_a("IfcLocalPlacement")):
            return 0
        return float(self.placement.get_local_placement(place)[2, 3]) * self.metres

    def _terrain_level(self) -> float | None:
        """The file gives it above the sea, as it does the building's own zero."""
        for building in self.file.by_type("IfcBuilding"):
            terrain, zero = (
                self._property([building], name) if getattr(building, name, None) is None else getattr(building, name)
                for name in ("ElevationOfTerrain", "ElevationOfRefHeight")
            )
            if isinstance(terrain, float):
                return self._height(building) + (terrain - (zero if isinstance(zero, float) else 0)) * self.metres
        return None

    def _terrain(self) -> list[float]:
        features = self.file.by_type("IfcGeographicElement") if self.file.schema != "IFC2X3" else ()
        grounds = (each for each in features if self.util.get_predefined_type(each) == "TERRAIN")
        sites = (each for each in self.file.by_type("IfcSite") if self._body(each))
        return [value for each in (*sites, *grounds) for value in self._mesh(each) or ()]

    def _opening(self, void: Any) -> dict[str, Any]:
        fillers = [relation.RelatedBuildingElement for relation in getattr(void, "HasFillings", ())]
        mesh = self._mesh(void)
        if fillers:
            return self._filler(fillers[0], mesh or self._mesh(fillers[0])) | {"is_hole": bool(mesh)}
        return {"name": void.Name or void.is_a(), "type": "", "kind": None, "u": None, "mesh": mesh, "is_hole": True}

    def _filler(self, element: Any, mesh: Any) -> dict[str, Any]:
        return {
            "name": element.Name or element.is_a(),
            "type": self._type_name(element),
            "kind": "door" if element.is_a("IfcDoor") else "window",
            "u": self._u([element]),
            "mesh": mesh,
        }

    def _type_name(self, element: Any) -> str:
        sort = self.util.get_type(element)
        return str((sort and sort.Name) or element.ObjectType or element.Name or element.is_a())

    def _property(self, owners: list[Any], name: str) -> Any:
        return self._with_unit(owners, name)[0]

    def _with_unit(self, owners: list[Any], name: str) -> tuple[Any, Any]:
        """The property's value, and its unit if it names one of its own."""
        for owner in owners:
            if owner.id() not in self.property_sets:
                self.property_sets[owner.id()] = self.util.get_psets(owner, psets_only=True, verbose=True)
            sets = self.property_sets[owner.id()]
            for title in sorted(sets, key=lambda title: not str(title).startswith("Pset_")):
                found = sets[title].get(name)
                if isinstance(found, dict) and found.get("value") is not None:
                    return found["value"], getattr(self.file.by_id(found["id"]), "Unit", None)
        return None, None

    def _u(self, owners: list[Any]) -> float | None:
        value, unit = self._with_unit(owners, "ThermalTransmittance")
        return self._in_si(value, "THERMALTRANSMITTANCEUNIT", unit)

    def _in_si(self, value: Any, unit_type: str, unit: Any = None) -> float | None:
        if isinstance(value, bool) or not isinstance(value, int | float) or not 0 < value < 1e12:
            return None
        unit = unit or self.units.get(unit_type)
        return value * (_unit_size(unit) if unit else 1)

    def _layers_of(self, element: Any, material: Any) -> dict[str, Any] | None:
        """The element's layer set, or None. A layer without a thickness has a share of the measured one."""
        if material is None:
            return None
        if material.is_a("IfcMaterialLayerSetUsage"):
            return self._layer_set(material.ForLayerSet)
        if material.is_a("IfcMaterialLayerSet"):
            return self._layer_set(material)
        if material.is_a("IfcMaterialProfileSetUsage"):
            material = material.ForProfileSet
        if material.is_a("IfcMaterialProfileSet"):
            layers = [self._layer(material.MaterialProfiles[0].Material, None, share=1)]
        elif material.is_a("IfcMaterial"):
            layers = [self._layer(material, None, share=1)]
        elif material.is_a("IfcMaterialList"):
            layers = [self._layer(each, None, share=len(material.Materials) == 1) for each in material.Materials]
        else:
            parts, widths = getattr(material, "MaterialConstituents", None) or (), self._widths(element)
            layers = [
                self._layer(each.Material, widths.get(each.Name), share=each.Fraction or len(parts) == 1)
                for each in parts
            ]
        return {"id": material.id(), "name": self._type_name(element), "layers": layers}

    def _widths(self, element: Any) -> dict[str, float]:
        definitions = (getattr(relation, "RelatingPropertyDefinition", None) for relation in element.IsDefinedBy)
        return {
            layer.Name: quantity.LengthValue
            for definition in definitions
            for layer in getattr(definition, "Quantities", ())
            for quantity in getattr(layer, "HasQuantities", ())
            if quantity.Name == "Width" and quantity.is_a("IfcQuantityLength")
        }

    def _layer_set(self, layer_set: Any) -> dict[str, Any]:
        layers: list[dict[str, Any]] = [
            self._layer(each.Material, each.LayerThickness, getattr(each, "Name", None))
            | {"ventilated": {True: "yes", False: "no", "UNKNOWN": "unknown"}.get(each.IsVentilated)}
            for each in layer_set.MaterialLayers
        ]
        name = layer_set.LayerSetName or " / ".join(layer["name"] for layer in layers)
        return {"id": layer_set.id(), "name": name, "layers": layers}

    def _layer(self, material: Any, thickness: Any, name: str | None = None, share: float = 0) -> dict[str, Any]:
        layer = {
            "name": (material and material.Name) or name or "",
            "thickness": 0 if thickness == 0 else self._in_si(thickness, "LENGTHUNIT"),
            "share": float(share),
        }
        for group in self.properties.get(material.id(), ()) if material else ():
            listed = getattr(group, "Properties", None) or getattr(group, "ExtendedProperties", None) or ()
            singles = {each.Name: each for each in listed if getattr(each, "NominalValue", None)}
            for field, (title, unit_type) in _FIGURES.items():
                single = singles.get(title)
                value = single.NominalValue.wrappedValue if single else getattr(group, title, None)
                if figure := self._in_si(value, unit_type, single and single.Unit):
                    layer[field] = figure
        return layer

    def _stacking(self, element: Any, material: Any) -> list[float] | None:
        """The direction from the first layer to the last."""
        if not (material and material.is_a("IfcMaterialLayerSetUsage") and element.ObjectPlacement):
            return None
        if not element.ObjectPlacement.is_a("IfcLocalPlacement"):
            return None
        axis = self.placement.get_local_placement(element.ObjectPlacement)[:3, int(material.LayerSetDirection[-1]) - 1]
        return [float(each) * (-1 if material.DirectionSense == "NEGATIVE" else 1) for each in axis]

    def _parts(self, element: Any) -> list[Any]:
        return [part for relation in element.IsDecomposedBy for part in relation.RelatedObjects]

    def _body(self, element: Any) -> Any:
        shapes = element.Representation.Representations if element.Representation else ()
        return next((each for name in _BODIES for each in shapes if each.RepresentationIdentifier == name), None)

    def _mesh(self, element: Any) -> list[float] | None:
        """Nine coordinates for each triangle, before openings are cut."""
        if (body := self._body(element)) is None:
            return [value for part in self._parts(element) for value in self._mesh(part) or ()] or None
        try:
            shape = self.geom.create_shape(self.settings, element, body)
        except RuntimeError:
            return None
        corners = shape.geometry.verts
        return [value for index in shape.geometry.faces for value in corners[3 * index : 3 * index + 3]] or None

    def _north(self) -> list[float]:
        for each in self.file.by_type("IfcMapConversion") if self.file.schema != "IFC2X3" else ():
            if each.XAxisAbscissa or each.XAxisOrdinate:
                return [each.XAxisOrdinate or 0, each.XAxisAbscissa or 0]
        for each in self.file.by_type("IfcGeometricRepresentationContext", include_subtypes=False):
            if each.TrueNorth:
                return list(each.TrueNorth.DirectionRatios[:2])
        return [0, 1]


def main(model: Path, facts: Path, progress: Path) -> int:
    try:
        import ifcopenshell
    except ImportError:
        return NOT_INSTALLED
    ifcopenshell.get_log()
    try:
        file = ifcopenshell.open(model)
    except ifcopenshell.SchemaError:
        return WRONG_SCHEMA
    # The parser only logs a missing or unreadable entity, and goes on without it.
    if any("[error]" in line.lower() and "not found" in line for line in ifcopenshell.get_log().splitlines()):
        return DAMAGED
    facts.write_text(json.dumps(_Model(file).facts(progress), allow_nan=False), encoding="utf-8")
    return 0


if __name__ == "__main__":
    sys.exit(main(*map(Path, sys.argv[1:])))
