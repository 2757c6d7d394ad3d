"""The sections of the report. A feature joins with one line here: a function from a project to blocks."""

from collections.abc import Callable
from dataclasses import dataclass

from thermogui.base.language import mark
from thermogui.figures.blocks import Block
from thermogui.figures.building_pages import building_section
from thermogui.figures.calculation_pages import calculation_section
from thermogui.figures.construction_pages import construction_section
from thermogui.figures.detail_pages import detail_section
from thermogui.figures.facade_pages import facade_section
from thermogui.figures.moisture_pages import moisture_section
from thermogui.figures.network_pages import network_section
from thermogui.figures.variant_pages import variant_section
from thermogui.model.project import Project


@dataclass(frozen=True)
class Section:
    key: str
    title: str
    blocks: Callable[[Project], list[Block]]
    """Empty where the project has nothing for it. Working among them goes to the end of the report."""


SECTIONS = (
    Section("building", mark("The building"), building_section),
    Section("facades", mark("Façades"), facade_section),
    Section("constructions", mark("Constructions"), construction_section),
    Section("details", mark("Thermal bridges"), detail_section),
    Section("checks", mark("Moisture, summer and limits"), moisture_section),
    Section("variants", mark("Variants"), variant_section),
    Section("networks", mark("Networks"), network_section),
    Section("calculations", mark("Calculations"), calculation_section),
)
