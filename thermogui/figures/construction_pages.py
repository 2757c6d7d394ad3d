"""Pages."""

from thermogui.figures.blocks import Block, Diagram
from thermogui.model.project import Project


def temperature_diagram(project: Project, key: str) -> Diagram:
    return Diagram(key, lambda sketch: None)


def construction_blocks(project: Project, key: str) -> list[Block]:
    return []


def construction_section(project: Project) -> list[Block]:
    return []
