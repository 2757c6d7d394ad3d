"""Where a measure's layers go in a build-up."""

from collections.abc import Mapping, Sequence

from thermogui.library.measures import RetrofitMeasure
from thermogui.model.assemblies.assembly import Assembly
from thermogui.model.assemblies.layers import Layer
from thermogui.model.assemblies.materials import Material
from thermogui.physics.assemblies.air_layers import CLOSED_VENT_AREA

Materials = Mapping[str, Material]
_LEAVES = ("masonry", "concrete", "stone")
_NARROWEST_CAVITY = 0.04


def thicknesses_in(assembly: Assembly, measure: RetrofitMeasure, materials: Materials) -> Sequence[float]:
    """Return those in which the measure can be built there; none if it cannot."""
    layers = assembly.layers
    if measure.kind == "cavity":
        return [layers[at].depth for at in _cavities(layers, materials)[:1]]
    if measure.kind == "rafters" and (bay := _empty_bay(layers)) is not None:
        return [layers[bay].depth, *(each for each in measure.thicknesses if each > layers[bay].depth + 0.015)]
    if measure.kind == "cold-side" and (vent := _first_vented(layers)) < len(layers):
        # Cladding can be hung again over the insulation; a leaf of masonry or a roof deck cannot.
        is_fixed = "flat-roof" in measure.roles or any(_is_leaf(each, materials) for each in layers[vent:])
        return () if is_fixed else measure.thicknesses
    return measure.thicknesses


def insulated(
    assembly: Assembly, measure: RetrofitMeasure, thickness: float, keys: Mapping[str, str], materials: Materials
) -> Assembly:
    """Return the build-up, whose warm side comes first, with the measure. `keys` has its materials in the project."""

    def new_layers(depth: float) -> list[Layer]:
        sized = ((each, depth if each.insulates else each.thickness) for each in measure.layers)
        return [Layer.new(material=keys[each.material], thickness=size) for each, size in sized if size != 0]

    if assembly.u:
        conducting = ((each.depth, materials[str(each.material)].conductivity) for each in new_layers(thickness))
        return assembly.replace(u=1 / (1 / assembly.u + sum(depth / k for depth, k in conducting if k)), guessed=False)
    layers = list(assembly.layers)
    core = next(
        Layer.new(material=keys[each.material], thickness=thickness) for each in measure.layers if each.insulates
    )
    if measure.kind == "cavity":
        layers[_cavities(layers, materials)[0]] = core
    elif measure.kind == "cold-side":
        vent = _first_vented(layers)
        layers[vent:vent] = [core] if vent < len(layers) else new_layers(thickness)
    else:
        if measure.kind == "rafters" and (bay := _empty_bay(layers)) is not None:
            empty = layers[bay]
            layers[bay] = core.replace(thickness=empty.depth, bridge=empty.bridge, second_bridge=empty.second_bridge)
            thickness = round(thickness - empty.depth, 6)
        layers[:0] = new_layers(thickness)
    return assembly.replace(layers=layers)


def _cavities(layers: Sequence[Layer], materials: Materials) -> list[int]:
    """Return the empty ones between two leaves of masonry that are wide enough to fill."""
    return [
        at
        for at, layer in enumerate(layers[1:-1], 1)
        if (layer.air or 0) >= _NARROWEST_CAVITY
        and not layer.bridge
        and _is_leaf(layers[at - 1], materials)
        and _is_leaf(layers[at + 1], materials)
    ]


def _empty_bay(layers: Sequence[Layer]) -> int | None:
    """Return the deepest closed air layer between rafters."""
    bays = (at for at, layer in enumerate(layers[: _first_vented(layers)]) if layer.air and layer.bridge)
    return max(bays, key=lambda at: layers[at].depth, default=None)


def _first_vented(layers: Sequence[Layer]) -> int:
    return next((at for at, layer in enumerate(layers) if layer.vent_area > CLOSED_VENT_AREA), len(layers))


def _is_leaf(layer: Layer, materials: Materials) -> bool:
    return layer.material is not None and materials[layer.material].family in _LEAVES and layer.depth >= 0.05
