"""Ground floors."""

from thermogui.analysis.content import Result
from thermogui.model.project import Project


def floor_result(project: Project, key: str) -> Result:
    raise NotImplementedError
