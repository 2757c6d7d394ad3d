"""Saved calculations."""

from thermogui.analysis.content import Facts, Result, Sheet
from thermogui.model.project import Project


def calculation_result(project: Project, key: str) -> Result:
    raise NotImplementedError


def calculation_summary(project: Project) -> list[Sheet | Facts]:
    return []
