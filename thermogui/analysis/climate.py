"""The climate."""

from thermogui.analysis.content import Result
from thermogui.model.project import Project


def climate_result(project: Project) -> Result | None:
    return None
