"""What the variants set in a room or a wall holds for all the pieces that it is divided into."""

from collections.abc import Callable, Iterator, Mapping

from thermogui.model import edit
from thermogui.model.project import Project
from thermogui.model.variants.settings import steps_of


def settings_in(project: Project, table: str, key: str) -> Iterator[tuple[str, list[str], object]]:
    """Yield each variant's key, with the steps within this entry and the value of each of its settings there."""
    for name, variant in project.variants.items():
        for path, value in variant.settings.items():
            if (steps := steps_of(path))[:2] == [table, key] and steps[2:]:
                yield name, steps[2:], value


def with_settings_divided(
    project: Project, table: str, key: str, divide: Callable[[str, object], Mapping[str, object]]
) -> Project:
    """`divide` takes a field's key in the file and a variant's value, and returns the value for each piece."""
    for name, (field, *deeper), value in list(settings_in(project, table, key)):
        if not deeper:
            own = {f"{table}.{piece}.{field}": each for piece, each in divide(field, value).items()}
            project = edit.put(project, ("variants", name, "settings"), {**project.variants[name].settings, **own})
    return project
