"""Pages."""

from thermogui.figures.blocks import Block
from thermogui.model.project import Project


def glazing_section(project: Project) -> list[Block]:
    return []
