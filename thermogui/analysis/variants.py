"""Variants."""

from thermogui.analysis.content import Facts, Result, Sheet
from thermogui.model.project import Project


def variant_result(project: Project, key: str) -> Result:
    raise NotImplementedError


def variant_summary(project: Project) -> list[Sheet | Facts]:
    return []
