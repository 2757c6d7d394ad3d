"""The pairs of assemblies that stand side by side. An assembly is in one pair at most."""

from thermogui.base.errors import InputError, quote, suggestion
from thermogui.base.language import tr
from thermogui.model.project import Project


def pair_of(project: Project, key: str) -> tuple[str, str] | None:
    return next((pair for pair in project.side_by_side if key in pair), None)


def paired(project: Project, left: str, right: str) -> Project:
    """Return the project with these two side by side, and no longer beside any other."""
    if pair_of(project, left) == (right, left):
        return project
    return project.replace(side_by_side=[*unpaired(project, left, right).side_by_side, (left, right)])


def unpaired(project: Project, *keys: str) -> Project:
    kept = tuple(pair for pair in project.side_by_side if set(pair).isdisjoint(keys))
    return project if kept == project.side_by_side else project.replace(side_by_side=kept)


def check_pairs(project: Project) -> None:
    """Raises InputError for a key that names no assembly, or that comes twice."""
    seen = set()
    for number, pair in enumerate(project.side_by_side):
        for side, key in enumerate(pair):
            place = ("side_by_side", number, side)
            if key not in project.assemblies:
                reason = tr("{key} is not among the {table}.", key=quote(key), table="assemblies")
                raise InputError(reason + suggestion(key, project.assemblies), place)
            if key in seen:
                raise InputError(tr("{key} comes twice. An assembly stands beside one other.", key=quote(key)), place)
            seen.add(key)
