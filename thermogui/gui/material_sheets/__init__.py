"""Material sheets in and out, in the File menu."""

from thermogui.gui.feature import Command, Group

GROUPS: tuple[Group, ...] = ()
COMMANDS: tuple[Command, ...] = ()
