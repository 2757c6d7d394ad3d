"""The fields of a storey, of the ground under it, and of the whole plan."""

from collections.abc import Callable
from functools import partial

from thermogui.base.errors import Place
from thermogui.base.language import tr
from thermogui.editing.plans.consistency import bare_storeys, set_plan_field
from thermogui.editing.plans.floors import with_ground_floor
from thermogui.gui.design.controls import fill_with
from thermogui.gui.features.plans.commands import storey_commands
from thermogui.gui.features.plans.junction_panel import JunctionPanel
from thermogui.gui.features.plans.room_panel import FacadeChoice, GroundForm
from thermogui.gui.features.plans.selection import Selection
from thermogui.gui.widgets.canvas.tools import Tools
from thermogui.gui.widgets.canvas.underlay_panel import underlay_panel
from thermogui.gui.widgets.command_buttons import CommandButtons
from thermogui.gui.widgets.editor import ContextCommand, Panel
from thermogui.gui.widgets.forms import Form
from thermogui.model.plans.storeys import Storey


class StoreyPanel(Panel):
    def __init__(self, selection: Selection, tools: Tools, trace: Callable[[], None]) -> None:
        super().__init__(document := selection.document)
        self._selection, self._trace = selection, trace
        self._picture = underlay_panel(document, tools, ["shown", "width"])
        fill_with(
            self,
            Form(document, lambda: document.current, self._fields, tr("Storey"), setter=set_plan_field),
            Form(document, lambda: ("building",), ["rotation"]),
            FacadeChoice(selection, tr("Select a wall or a roof…"), self._facades),
            CommandButtons(document, self._commands),
            self._picture,
            GroundForm(document, self._ground),
            JunctionPanel(document),
        )

    def refresh(self) -> None:
        self._picture.setVisible(self.document.project.storeys[self._selection.storey].underlay is not None)

    def _fields(self, storey: Storey) -> list[str]:
        """A build-up is asked for once the storey has it."""
        cut = self._selection.cut
        floor = ["floor"] if storey.floor or (cut.rooms and not self._ground()) else []
        partition = ["partition"] if storey.partition or len(cut.rooms) > 1 else []
        roof = ["roof", "pitch", *(["ridge"] if storey.pitch else [])] if cut.roofs or not cut.rooms else []
        return ["name", "height", "wall", *partition, *floor, *roof]

    def _is_bare(self) -> bool:
        project = self.document.project
        return self._selection.storey in bare_storeys(project.shell, project.rooms, project.floors)

    def _ground(self) -> Place | None:
        floors = self.document.project.floors.items()
        return next((("floors", key) for key, floor in floors if floor.storey == self._selection.storey), None)

    def _facades(self) -> list[str]:
        cut = self._selection.cut
        return [*dict.fromkeys(str(each.facade) for each in cut.outer_walls), *cut.roofs]

    def _commands(self) -> list[ContextCommand]:
        title = tr("Stand it on the ground")
        ground = partial(self.document.attempt, title, partial(with_ground_floor, storey=self._selection.storey))
        return [
            ContextCommand(title, "terrain", ground, self._is_bare()),
            *storey_commands(self.document),
            ContextCommand(tr("Trace a picture…"), "image-plus-outline", self._trace),
        ]
