"""The calculators in the window."""

from functools import partial

from thermogui.analysis.calculators.saved import CalculatorResult, calculation_result
from thermogui.base.language import mark, tr
from thermogui.editing.calculators import add_calculator, add_sizing
from thermogui.gui.features.declarations import Command, Group, add_entry
from thermogui.gui.features.gallery import Gallery, Kind
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editor import Editor
from thermogui.model.project import Project
from thermogui.presentation.calculators.kinds import KINDS
from thermogui.presentation.calculators.tables import headline
from thermogui.presentation.drawing.sketch import Sketch
from thermogui.units import quantities as q
from thermogui.units.display import show

_OFFERED = {key: (kind.title, kind.icon) for key, kind in KINDS.items()} | {
    "thickness": (mark("Thickness for a target"), "ruler")
}


def _with_new(kind: str, project: Project) -> tuple[Project, str]:
    return add_sizing(project) if kind == "thickness" else add_calculator(project, kind)


def _thumbnail(project: Project, key: str, sketch: Sketch) -> None:
    from thermogui.presentation.calculators.pages import calculation_thumbnail

    calculation_thumbnail(project, key, sketch)


def _gallery(document: Document) -> Editor:
    kinds = [Kind(tr(title), icon, partial(_with_new, key)) for key, (title, icon) in _OFFERED.items()]
    return Gallery(document, GROUPS[0], kinds)


def _editor(document: Document) -> Editor:
    from thermogui.gui.features.calculators.editor import CalculationEditor

    return CalculationEditor(document)


def _headline(project: Project, key: str) -> str:
    result = calculation_result(project, key)
    return headline(result) if isinstance(result, CalculatorResult) else show(result.thickness, q.THICKNESS)


GROUPS: tuple[Group, ...] = (
    Group(
        "calculations",
        mark("Calculators"),
        "calculator-variant-outline",
        editor=_editor,
        page=_gallery,
        page_title=mark("New calculation…"),
        thumbnail=_thumbnail,
        new=tuple(
            Command(f"new-{key}", title, partial(add_entry, "calculations", partial(_with_new, key)), "add", icon)
            for key, (title, icon) in _OFFERED.items()
        ),
        headline=_headline,
        hint=mark("For all that is not a flat wall. Each starts as a worked problem, and can solve for any input."),
    ),
)
COMMANDS: tuple[Command, ...] = ()
