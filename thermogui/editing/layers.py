"""Edits of one layer, in which a field or an extra brings others along or clears them."""

from typing import Any

from thermogui.base.errors import Place
from thermogui.library.copying import bring_material
from thermogui.library.families import family_of
from thermogui.model import edit
from thermogui.model.assemblies.layers import Bridge, Layer
from thermogui.model.project import Project

_STUDS = {"width": 0.045, "spacing": 0.6}

_TIES = {"conductivity": 17, "cross_section": 12.5e-6}

_VOID_SHARE = 0.03

_USUAL_INSULATION = 0.04
"""The λ that gives a declared R its first thickness."""

# Two ways to say one thing: filling in a field of one way clears the other.
_EITHER = {"bridge": ("fraction", _STUDS), "second_bridge": ("fraction", _STUDS), "fasteners": ("chi", _TIES)}


def with_extra(place: Place, extra: str, wanted: bool, project: Project) -> Project:
    """Return the project with or without the studs, ties or rain of the layer at `place`."""
    layer = edit.get(project, place)
    project, value = _starting_extra(extra, layer, project) if wanted else (project, None)
    changes = {extra: value} | (_with_body(layer) if wanted else {})
    if extra == "bridge":
        changes["second_bridge"] = None
    return edit.change(project, place, **changes)


def set_layer_field(project: Project, place: Place, value: Any) -> Project:
    owner, field = place[:-1], str(place[-1])
    if field == "profile":
        return _with_profile(project, owner, value)
    changes: dict[str, Any] = {field: value}
    if field == "material" and owner[-1] in ("bridge", "second_bridge"):
        changes |= {"air": False} if value else {"air": True, "profile": None, "gauge": None, "lip": None}
    elif field == "air_voids" and value:
        changes |= _with_body(edit.get(project, owner))
    elif owner[-1] in _EITHER and value is not None:
        single, pair = _EITHER[str(owner[-1])]
        if field == single:
            changes |= dict.fromkeys(pair)
        elif field in pair and edit.get(project, (*owner, single)) is not None:
            changes = {**pair, single: None, **changes}
    elif field == "material" and value and edit.get(project, (*owner, "thickness")) is None:
        changes["thickness"] = family_of(project.materials[value]).thickness
    return edit.change(project, owner, **changes)


def is_mortared(layer: Layer, project: Project) -> bool:
    return bool(layer.material and family_of(project.materials[layer.material]).key in ("masonry", "stone"))


def _with_profile(project: Project, place: Place, profile: str | None) -> Project:
    """A profile starts as steel of a usual gauge."""
    bridge: Bridge = edit.get(project, place)
    changes: dict[str, Any] = {
        "profile": profile,
        "lip": 0.01 if profile == "c" else None,
        "gauge": (bridge.gauge or 0.001) if profile else None,
    }
    if profile and bridge.fraction is not None:
        changes |= {"fraction": None, **_STUDS}
    if profile and (bridge.material is None or project.materials[bridge.material].family != "metal"):
        changes["air"] = False
        project, changes["material"] = bring_material(project, "steel")
    return edit.change(project, place, **changes)


def _with_body(layer: Layer) -> dict[str, object]:
    """Return the thickness that a declared R needs before anything can pierce it, if it has none."""
    if layer.resistance and not layer.thickness:
        return {"thickness": max(round(layer.resistance * _USUAL_INSULATION, 3), 0.001)}
    return {}


def _starting_extra(extra: str, layer: Layer, project: Project) -> tuple[Project, object]:
    if extra in ("fasteners", "inverted"):
        return project, {"per_m2": 2.5, **_TIES} if extra == "fasteners" else {}
    if extra == "second_bridge" and layer.bridge and not (layer.air or layer.bridge.air):
        return project, {"air": True, "fraction": min(_VOID_SHARE, 1 - layer.bridge.share)}
    mortared = is_mortared(layer, project)
    project, key = bring_material(project, "general-purpose-masonry-mortar" if mortared else "softwood-timber-500")
    return project, {"material": key, **({"fraction": 0.07} if mortared else _STUDS)}
