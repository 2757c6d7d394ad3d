"""Free networks."""

from thermogui.analysis.content import Facts, Result, Sheet
from thermogui.model.project import Project


def network_result(project: Project, key: str) -> Result:
    raise NotImplementedError


def network_summary(project: Project) -> list[Sheet | Facts]:
    return []
