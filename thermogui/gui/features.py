"""Every feature of the window, in the order of the tree."""

from thermogui.gui import (
    assemblies,
    building,
    calculators,
    climate,
    details,
    facades,
    glazing,
    material_sheets,
    models,
    networks,
    project_pages,
    report,
    variants,
)
from thermogui.gui.feature import Command, Group

_FEATURES = (
    project_pages,
    facades,
    assemblies,
    glazing,
    details,
    building,
    climate,
    variants,
    networks,
    calculators,
    models,
    material_sheets,
    report,
)

GROUPS: dict[str, Group] = {group.key: group for feature in _FEATURES for group in feature.GROUPS}
COMMANDS: tuple[Command, ...] = tuple(command for feature in _FEATURES for command in feature.COMMANDS)
