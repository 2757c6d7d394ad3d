"""Windows and doors."""

from thermogui.analysis.circuit import Transmission
from thermogui.analysis.content import Result, Working
from thermogui.model.project import Project
from thermogui.physics.plane import Outline


def window_result(project: Project, key: str) -> Result:
    raise NotImplementedError


def window_transmission(project: Project, key: str, outline: Outline | None) -> Transmission:
    raise NotImplementedError


def window_working(project: Project, key: str, outline: Outline | None) -> Working:
    raise NotImplementedError


def window_tilt(project: Project, key: str) -> float | None:
    """The tilt that its glazing is calculated for; None if the U is declared."""
    return None
