"""New, open and save, with the questions that keep work from being lost."""

from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QMessageBox

from thermogui.base.errors import InputError, Place
from thermogui.base.language import tr
from thermogui.gui.design.controls import ask_where, finish_typing, front_window, message, tell
from thermogui.gui.session import recovery, settings
from thermogui.gui.session.document import Document
from thermogui.library import projects
from thermogui.model.project import Project
from thermogui.model.schema.table import free_key
from thermogui.model.storage.file import SUFFIX

_Button = QMessageBox.StandardButton


def first_page(project: Project) -> Place:
    if project.has_plan:
        return ("building",)
    tables = ("facades", "assemblies", "windows", "glazings", "networks", "calculations", "rooms", "floors")
    learning = ("calculations", "networks") if not project.facades else ()
    return next(((table, key) for table in (*learning, *tables) for key in project.table(table)), ("conditions",))


def title_of(document: Document) -> str:
    return document.path.name if document.path else document.project.name or tr("Untitled")


def may_discard(document: Document) -> bool:
    """Ask about unsaved work. Return False if the user cancels, or if saving it fails."""
    finish_typing()
    if not document.modified:
        return True
    box = message(tr("Unsaved work"), tr("Save the changes to {name}?", name=title_of(document)))
    box.setStandardButtons(_Button.Save | _Button.Discard | _Button.Cancel)
    box.setDefaultButton(_Button.Save)
    answer = box.exec()
    return save(document) if answer == _Button.Save else answer == _Button.Discard


def open_file(document: Document, path: Path | None = None) -> None:
    if not may_discard(document):
        return
    if path is None:
        name, _ = QFileDialog.getOpenFileName(
            front_window(), tr("Open"), str(usual_folder(document)), ";;".join(_kinds())
        )
        if not name:
            return
        path = Path(name)
    _read(document, path)


def save(document: Document) -> bool:
    if document.path is None:
        return save_as(document)
    if document.changed_on_disk:
        text = tr("{file} was changed by something else while it was open. Replace it?", file=document.path.name)
        box = message(tr("Save"), text)
        box.setStandardButtons(_Button.Yes | _Button.No)
        box.setDefaultButton(_Button.No)
        if box.exec() != _Button.Yes:
            return save_as(document)
    return _write(document, document.path)


def save_as(document: Document) -> bool:
    wish = document.path or usual_folder(document) / (free_key(document.project.name or "project", ()) + SUFFIX)
    chosen = ask_where(tr("Save as"), wish, _kinds())
    return chosen is not None and _write(document, chosen[0])


def open_or_recover(document: Document, keeper: recovery.Recovery, path: Path) -> None:
    """Open a file that the system or the command line names, or the work on it that a crash left unsaved."""
    if not may_discard(document):
        return
    if not offer_recovery(document, keeper, only=path):
        _read(document, path)
    if any(recovery.abandoned()):
        document.said.emit(tr("Unsaved work from an earlier run waits under File ▸ Recover unsaved work."))


def open_quietly(document: Document, path: Path) -> bool:
    """Open the file in a window that is yet to be shown, unless there is something to ask or tell. Return if it did."""
    if any(recovery.abandoned()):
        return False
    try:
        project, doubt = projects.load_with_doubt(path)
    except InputError:
        return False
    if not doubt:
        _show(document, project, path)
    return not doubt


def offer_recovery(document: Document, keeper: recovery.Recovery, only: Path | None = None) -> bool:
    """Offer the work that a crash left unsaved, or `only` that on one file. Return whether some was recovered."""
    for path in recovery.abandoned():
        if only and not recovery.is_work_on(path, only):
            continue
        try:
            project, origin, stamp = recovery.read(path)
        except InputError as error:
            document.said.emit(tr("The recovery file {file} cannot be read: {cause}", file=path, cause=error))
            continue
        name = origin.name if origin else project.name or tr("Untitled")
        box = message(tr("Unsaved work"), tr("ThermoGUI ended with unsaved work on {name}. Recover it?", name=name))
        recover = box.addButton(tr("Recover"), QMessageBox.ButtonRole.AcceptRole)
        discard = box.addButton(_Button.Discard)
        box.addButton(tr("Later"), QMessageBox.ButtonRole.RejectRole)
        box.setDefaultButton(recover)
        box.exec()
        if box.clickedButton() is recover:
            document.reset(project, origin, page=first_page(project), saved=False)
            # The file may have been worked on since the crash.
            document.stamp = stamp
            if keeper.write():
                path.unlink(missing_ok=True)
            return True
        if box.clickedButton() is discard:
            path.unlink(missing_ok=True)
    return False


def _read(document: Document, path: Path) -> None:
    try:
        project, doubt = projects.load_with_doubt(path)
    except InputError as error:
        tell(tr("Open"), tr("{file} was not opened.", file=path.name) + f"\n\n{error}")
        return
    _show(document, project, path)
    if doubt:
        # A line in the status bar would be missed, and the next save makes a wrong guess final.
        tell(tr("Open"), doubt)


def _show(document: Document, project: Project, path: Path) -> None:
    settings.note_recent(path)
    document.reset(project, path.absolute(), page=first_page(project))


def _write(document: Document, path: Path) -> bool:
    try:
        projects.save(document.settled, path)
    except InputError as error:
        tell(tr("Save"), f"{error}\n\n" + tr("Your work is still open, and any earlier file is unchanged."))
        return False
    settings.note_recent(path)
    document.mark_saved(path)
    return True


def usual_folder(document: Document) -> Path:
    return next((path.parent for path in (document.path, *settings.recent_files()) if path), Path.home())


def _kinds() -> dict[str, str]:
    """Return the dialogs' filters, each with its suffix."""
    return {tr("ThermoGUI projects") + f" (*{SUFFIX})": SUFFIX[1:], tr("All files") + " (*)": ""}
