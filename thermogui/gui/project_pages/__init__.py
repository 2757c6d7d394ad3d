"""The pages about the project as a whole: the start, and the design conditions."""

from thermogui.base.language import mark
from thermogui.gui.feature import Command, Group
from thermogui.gui.project_pages.conditions import ConditionsPage
from thermogui.gui.project_pages.start import StartPage

GROUPS = (
    Group("start", mark("Start"), "home-outline", page=StartPage),
    Group("conditions", mark("Project"), "thermometer", page=ConditionsPage),
)
COMMANDS: tuple[Command, ...] = ()
