"""Rooms."""

from thermogui.analysis.content import Result
from thermogui.model.project import Project


def room_result(project: Project, key: str) -> Result:
    raise NotImplementedError
