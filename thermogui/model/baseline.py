"""The variant against which every saving is stated. Without one, that is the design."""

from thermogui.model.project import Project

BASELINE = ("report", "reference")
"""Where format 1 put it."""


def baseline_key(project: Project) -> str | None:
    return project.report.reference if project.report.reference in project.variants else None
