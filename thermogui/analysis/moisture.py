"""Moisture checks."""

from thermogui.analysis.content import Facts, Result, Sheet
from thermogui.model.project import Project


def moisture_result(project: Project, key: str) -> Result | None:
    return None


def moisture_summary(project: Project) -> list[Sheet | Facts]:
    return []
