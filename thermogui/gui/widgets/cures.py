"""Applies the cure that a warning offers."""

from thermogui.analysis.notices import Cure, Notice, Tidying
from thermogui.base.language import tr
from thermogui.editing.cures import cure_text, cured
from thermogui.gui.session.document import Document


def apply_cure(document: Document, cure: Cure) -> None:
    document.attempt(cure_text(document.project, cure), lambda project: cured(project, cure))


def button_face(cure: Cure | None) -> tuple[str, str]:
    """Return the title and the icon of its button. Only a cure that changes figures is said to apply."""
    if not isinstance(cure, Tidying):
        return tr("Apply"), "auto-fix"
    if cure.place[0] == "open_points":
        return tr("Accept as it is"), "check"
    return tr("Clear the unused value"), "eraser"


def cure_of(document: Document, notice: Notice) -> Cure | None:
    """Return the notice's cure, unless it is about a variant in view, which an edit of the design may not reach."""
    return notice.cure if document.variant is None else None
