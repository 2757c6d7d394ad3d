"""What a construction from the library does when it is dropped on the plan."""

from thermogui.analysis.glazing.windows import is_door
from thermogui.base.language import tr
from thermogui.editing.facade_fields import with_construction
from thermogui.editing.plans.consistency import set_plan_field
from thermogui.editing.plans.walls import with_partition_of
from thermogui.gui.features.plans.actions import Actions
from thermogui.gui.features.plans.selection import Selection
from thermogui.library.copying import bring_construction
from thermogui.library.entries import ConstructionEntry
from thermogui.model import edit
from thermogui.model.plans.derived import ground_under
from thermogui.model.project import Project


def receive(actions: Actions, entry: ConstructionEntry) -> None:
    """A window or a door is a new opening, unless one is selected. A build-up goes to what is selected."""
    selection = actions.selection
    is_leaf = entry.category == "door" or (entry.table == "windows" and is_door(entry.record, entry.key))
    if not selection.parts and (is_leaf or entry.table != "assemblies" or entry.category == "pane"):
        actions.add_opening("door" if is_leaf else "window", actions.sites(), entry=entry)
    else:
        label = tr("Use {name}", name=entry.name)
        actions.document.attempt(label, lambda project: _built_of(*bring_construction(project, entry), selection))


def _built_of(project: Project, key: str, selection: Selection) -> Project:
    if selection.parts:
        return with_construction(project, (each.place for each in selection.parts), key)
    if selection.facade:
        return with_construction(project, [("facades", selection.facade)], key)
    if selection.partition:
        return with_partition_of(project, *selection.partition, key)
    flow, rooms = project.assemblies[key].heat_flow, selection.rooms
    if flow != "down":
        return set_plan_field(project, ("storeys", selection.storey, "roof" if flow == "up" else "wall"), key)
    for deck in project.shell.decks:
        if deck.room in (rooms or selection.cut.rooms):
            own = ("rooms", deck.room) if rooms else ("storeys", selection.storey)
            ground = ground_under(deck, project.rooms, project.floors)
            project = edit.put(project, ("floors", ground, "assembly") if ground else (*own, "floor"), key)
    return project
