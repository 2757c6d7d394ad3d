"""The open project. Every edit goes through here, which gives undo, the modified mark and recovery."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal

from thermogui.base.errors import InputError, Place
from thermogui.base.files import fingerprint
from thermogui.base.frozen import Frozen
from thermogui.base.language import mark, tr
from thermogui.editing.inside import with_neighbours_following
from thermogui.library import own
from thermogui.library.projects import complete
from thermogui.model import edit
from thermogui.model.confirming import confirmed_by_edit
from thermogui.model.loose_keys import without_lost_keys
from thermogui.model.plans.following import followed
from thermogui.model.project import CONSTRUCTION_TABLES, Project
from thermogui.model.renumbering import renumbered

START: Place = ("start",)
_REST_MS = 120


class _Step(Frozen):
    """What undoing or redoing an edit restores: the project, and the page where the edit was made."""

    label: str
    project: Project
    page: Place
    library: own.Change | None = None
    """The change to make to the user's library along with it."""


class _Run(Frozen):
    """Edits of a construction that follow each other closely, as in a drag."""

    first: Project
    """What the first of them made."""
    page: Place
    selection: tuple[Place, ...]


def _in_language(project: Project) -> Project:
    """Return it with the names that its plan gives in today's language."""
    return project.replace() if project.storeys else project


class Document(QObject):
    changed = Signal()
    """The project, the page, the selection or the display has changed: views should refresh."""
    committed = Signal()
    """An edit, an undo or a save has ended. Previews do not count."""
    rested = Signal()
    """A run of edits has ended: what waited for that should refresh."""
    dragged = Signal()
    """A drag has changed the results, and `changed` waits until the pointer rests."""
    library_changed = Signal()
    opened = Signal()
    """Another project is about to be shown."""
    said = Signal(str)
    """Something for the status bar, such as why an edit did not take."""

    def __init__(self) -> None:
        super().__init__()
        self._rest = QTimer(self, singleShot=True, interval=_REST_MS)
        self._rest.timeout.connect(self._end_run)
        self.reset(Project.new(), page=START)

    def reset(self, project: Project, path: Path | None = None, *, page: Place, saved: bool = True) -> None:
        self.project = project
        self.settled = project
        """The project without the preview of a drag: what is saved."""
        self._saved = project if saved else None
        self.path = path
        self.stamp = fingerprint(path)
        """The fingerprint of the file as it was when this work began from it, or was last saved."""
        self.current: Place = page
        """The page: (table, key) for an entry, and (table,) for a group's own page."""
        self.selection: tuple[Place, ...] = ()
        self.variant: str | None = None
        self._undone: list[_Step] = []
        self._done: list[_Step] = []
        self._gesture: Hashable = None
        self._run: _Run | None = None
        self.opened.emit()
        self._announce()

    def take_over(self, other: "Document") -> None:
        """Go on with the work of `other`: its project, its file, its undo history and its page."""
        self.project = self.settled = _in_language(other.settled)
        self._saved = other._saved and _in_language(other._saved)
        self.path, self.stamp = other.path, other.stamp
        self.current, self.selection, self.variant = other.current, other.selection, other.variant
        self._done, self._undone, self._gesture = list(other._done), list(other._undone), other._gesture
        self._announce()

    @property
    def shown(self) -> Project:
        """The project as the chosen variant has it. Show results from this, and edit `project`."""
        if self.variant is None:
            return self.project
        from thermogui.presentation.variants.names import named_variant

        return named_variant(self.project, self.variant)

    def judging(self, key: str) -> Project:
        """Return the project in view, which knows where the assembly is used, unless that alters the assembly."""
        design, shown = self.project, self.shown
        is_same = shown.assemblies.get(key) == design.assemblies.get(key) and shown.materials == design.materials
        return shown if is_same else design

    @property
    def is_on_blank_entry(self) -> bool:
        """Whether the open entry has nothing but its name and its kind, as a wall has before its first layer."""
        entry = edit.get(self.project, self.current) if len(self.current) == 2 else None
        return entry is not None and all(
            entry.__dict__[name] == field.default
            for name, field in type(entry).model_fields.items()
            if name not in ("name", "heat_flow")
        )

    @property
    def run_start(self) -> Project | None:
        """In a run of edits of a construction, the project after the first. Until `rested`, the house may wait."""
        run = self._run
        is_running = (
            run and run.first is not self.project and (run.page, run.selection) == (self.current, self.selection)
        )
        return run.first if run and is_running else None

    @property
    def modified(self) -> bool:
        return self.settled != self._saved

    @property
    def changed_on_disk(self) -> bool:
        return fingerprint(self.path) not in (None, self.stamp)

    def apply(
        self,
        label: str,
        project: Project,
        *,
        page: Place | None = None,
        select: Iterable[Place] | None = None,
        gesture: Hashable = None,
    ) -> None:
        """Make `project` the new state, as one undo step. Raises InputError, and then changes nothing.

        Edits in a row with the same `gesture`, such as nudges of one window, share a step.
        """
        project = followed(self.settled, renumbered(self.settled, project))
        project, news = with_neighbours_following(self.settled, project)
        project = confirmed_by_edit(self.settled, complete(without_lost_keys(self.settled, project)))
        if project != self.settled:
            if gesture is None or gesture != self._gesture:
                self._done.append(_Step(label, self.settled, self.current))
            self._undone.clear()
            self._gesture = gesture
        self.project = self.settled = project
        if page is not None and page != self.current:
            self.current, self.selection = page, ()
        if select is not None:
            self.selection = tuple(select)
        with self._editing():
            self._announce()
        if news:
            self.said.emit(news)

    def attempt(
        self,
        label: str,
        make: Callable[[Project], Project],
        *,
        page: Place | None = None,
        select: Iterable[Place] | None = None,
        gesture: Hashable = None,
    ) -> bool:
        """Apply what `make` returns; if that is refused, say why in the status bar and return False."""
        try:
            self.apply(label, make(self.settled), page=page, select=select, gesture=gesture)
        except InputError as error:
            self.cancel_preview()
            self.said.emit(error.reason)
            return False
        return True

    def change_library(self, label: str, change: own.Change) -> None:
        """Edit the user's library, as one undo step. Raises InputError, and then changes nothing."""
        own.apply(change)
        self._done.append(_Step(label, self.settled, self.current, change.inverse))
        self._undone.clear()
        self._gesture = None
        self.library_changed.emit()
        self._announce()

    def preview(self, project: Project) -> None:
        """Show a state in the middle of a drag. End with `apply` or `cancel_preview`."""
        self.project = project
        with self._editing():
            self.changed.emit()

    @property
    def is_previewing(self) -> bool:
        return self.project is not self.settled

    def cancel_preview(self) -> None:
        if self.is_previewing:
            self.preview(self.settled)

    @property
    def undo_label(self) -> str | None:
        return self._done[-1].label if self._done else None

    @property
    def redo_label(self) -> str | None:
        return self._undone[-1].label if self._undone else None

    @property
    def undoes_library(self) -> bool:
        return bool(self._done and self._done[-1].library)

    @property
    def redoes_library(self) -> bool:
        return bool(self._undone and self._undone[-1].library)

    def undo(self) -> None:
        self._travel(self._done, self._undone, mark("Undone: {edit}"))

    def redo(self) -> None:
        self._travel(self._undone, self._done, mark("Redone: {edit}"))

    def mark_saved(self, path: Path) -> None:
        self.path, self._saved, self._gesture = path, self.settled, None
        self.stamp = fingerprint(path)
        self.committed.emit()

    def show(self, page: Place, select: Iterable[Place] = ()) -> None:
        if not self._exists(page):
            # Results are those of the variant in view, and lead to its things.
            self.said.emit(tr("Only the plan of this variant has that wall or roof."))
            return
        self.current, self.selection = page, tuple(select)
        self.changed.emit()

    def select(self, places: Iterable[Place]) -> None:
        if (chosen := tuple(places)) != self.selection:
            self.selection = chosen
            self.changed.emit()

    def view_variant(self, key: str | None) -> None:
        self.variant = key
        self.changed.emit()

    def _travel(self, source: list[_Step], destination: list[_Step], notice: str) -> None:
        if self.is_previewing:
            # In a drag, the drag itself is the last edit.
            self.project = self.settled
            self._announce()
            return
        if not source:
            return
        step = source.pop()
        # The edit may be on another page, where nothing shows that it changed.
        words = tr(notice, edit=step.label)
        try:
            if step.library:
                own.apply(step.library)
        except InputError as error:
            # The step is dropped, or it would bar the way to all those behind it.
            words = error.reason
        else:
            destination.append(_Step(step.label, self.settled, self.current, step.library and step.library.inverse))
        self.project = self.settled = _in_language(step.project)
        self._gesture = None
        if not self._exists(self.current) or (self.current == START and source is self._undone):
            self.current = step.page
        if step.library:
            self.library_changed.emit()
        self._announce()
        self.said.emit(words)

    @contextmanager
    def _editing(self) -> Iterator[None]:
        """Around the news of an edit. The rest is timed from its end, however long the views take."""
        if self.run_start is None:
            is_construction = self.current[0] in CONSTRUCTION_TABLES
            self._run = _Run(self.project, self.current, self.selection) if is_construction else None
        yield
        if self._run:
            self._rest.start()

    def _end_run(self) -> None:
        has_waited, self._run = self.run_start is not None, None
        if has_waited:
            self.rested.emit()

    def _exists(self, place: Place) -> bool:
        return len(place) == 1 or edit.get(self.project, place) is not None

    def _announce(self) -> None:
        if not self._exists(self.current):
            self.current = self.current[:1]
        self.selection = tuple(filter(self._exists, self.selection))
        if self.variant not in self.project.variants:
            self.variant = None
        self.changed.emit()
        self.committed.emit()
