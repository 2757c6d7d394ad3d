"""Dynamic characteristics."""

from thermogui.analysis.content import Result
from thermogui.model.project import Project


def summer_result(project: Project, key: str) -> Result | None:
    return None
