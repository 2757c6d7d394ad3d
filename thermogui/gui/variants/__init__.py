"""The variants feature of the window."""

from thermogui.gui.feature import Command, Group

GROUPS: tuple[Group, ...] = ()
COMMANDS: tuple[Command, ...] = ()
