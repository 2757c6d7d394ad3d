"""Edits of one node or link, in which a field or a new kind brings others along or clears them."""

from thermogui.base.errors import InputError, Place
from thermogui.base.language import tr
from thermogui.model import edit
from thermogui.model.networks import LINK_KEYS, Link, LinkKind, Node
from thermogui.model.project import Project

USUAL_POWER = 100


_USUAL = {
    "resistance": 1,
    "conductivity": 1,
    "thickness": 0.1,
    "area": 1,
    "inner_diameter": 0.1,
    "length": 1,
    "film": 10,
    "emissivity": 0.9,
}


def set_network_field(project: Project, place: Place, value: object) -> Project:
    changes = {str(place[-1]): value}
    if place[-1] == "capacity" and not (value and edit.get(project, place)):
        changes["initial"] = project.conditions.inside if value else None
    if place[-1] in ("material", "conductivity"):
        changes = {"material": None, "conductivity": None if value else _USUAL["conductivity"]} | (
            changes if value else {}
        )
    return edit.change(project, place[:-1], **changes)


def with_node_kind(project: Project, place: Place, kind: str) -> Project:
    """Return the project with this node made "free", "fixed" or a "heater"."""
    node: Node = edit.get(project, place)
    power = (node.power or USUAL_POWER) if kind == "heater" else None
    fields: dict[str, object] = {"temperature": None, "power": power}
    if kind == "fixed":
        held = project.conditions.inside if node.temperature is None else node.temperature
        fields |= dict.fromkeys(("capacity", "initial", "target")) | {"temperature": held}
    return edit.change(project, place, **fields)


def with_link_kind(project: Project, place: Place, kind: LinkKind) -> Project:
    """The link keeps the figures that both kinds have, and gets usual ones for the rest."""
    link: Link = edit.get(project, place)
    fields = {key: getattr(link, key) or _USUAL.get(key) for key in LINK_KEYS[kind]}
    if "material" in fields and not link.material:
        fields["conductivity"] = link.conductivity or _USUAL["conductivity"]
    if kind == "construction" and not link.construction:
        if not (constructions := project.table("constructions")):
            raise InputError(tr("Add an assembly, a glazing or a window to the project first."))
        fields["construction"] = next(iter(constructions))
    return edit.put(project, place, Link.new(name=link.name, between=link.between, **fields))
