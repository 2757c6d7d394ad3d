"""A detail's ψ put to use on the plan's junctions or on one façade, with the length that follows from there."""

from thermogui.analysis.plans.junctions import AS_EAVES, junction_lengths
from thermogui.base.errors import InputError
from thermogui.base.language import tr
from thermogui.model import edit
from thermogui.model.bridges.templates import JUNCTION_OF, JUNCTION_TITLES, JunctionKind
from thermogui.model.facades.edges import length_on
from thermogui.model.project import Project


def junction_of(project: Project, key: str) -> JunctionKind | None:
    template = project.details[key].template
    return JUNCTION_OF.get(template.kind) if template else None


def plan_lengths(project: Project, key: str) -> dict[JunctionKind, float]:
    """Return the plan's junctions that the detail could serve, with their lengths. A balcony fills none."""
    template, own = project.details[key].template, junction_of(project, key)
    if not project.has_plan or (template and template.kind == "balcony"):
        return {}
    kinds = [own] if own else list(JUNCTION_TITLES)
    lengths = dict(junction_lengths(project)) | {
        kind: junction_lengths(project, kind).get(kind, {}) for kind in AS_EAVES if kind in kinds
    }
    return {kind: length for kind in kinds if (length := sum(lengths.get(kind, {}).values()))}


def used_in_plan(project: Project, key: str, kind: JunctionKind) -> Project:
    """The façades' own bridges that follow the same detail go, since the plan's junction takes in their length."""
    for name, facade in project.facades.items():
        for label, bridge in facade.bridges.items():
            if facade.is_planned and bridge.detail == key and bridge.replaces in (None, kind):
                project = edit.remove(project, ("facades", name, "bridges", label))
    return edit.put(project, ("building", "junctions", kind), {"detail": key})


def used_on_facade(project: Project, key: str, facade: str) -> tuple[Project, str]:
    """Return the project with a bridge that follows the detail, and that bridge's key. One that is there stays."""
    face, kind = project.facades[facade], junction_of(project, key)
    if present := next((label for label, bridge in face.bridges.items() if bridge.detail == key), None):
        return project, present
    length = length_on(face, kind) if kind else None
    if kind and length == 0:
        name = project.name_of("facades", facade)
        raise InputError(tr('"{name}" has none of these: {junction}.', name=name, junction=tr(JUNCTION_TITLES[kind])))
    extent = {"full_width": True} if length is None else {"edges": kind}
    bridge = {"name": project.details[key].name, "detail": key, "replaces": kind if face.is_planned else None}
    return edit.add(project, ("facades", facade, "bridges"), key, bridge | extent)
