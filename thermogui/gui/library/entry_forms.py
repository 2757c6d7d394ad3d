"""The form of a material, for the project and for the user's library."""

from collections.abc import Callable, Sequence
from typing import Any

from thermogui.base.errors import Place
from thermogui.base.language import mark, tr
from thermogui.gui.document import Document
from thermogui.gui.forms import Form
from thermogui.library.database import rows
from thermogui.library.families import families
from thermogui.model import edit
from thermogui.model.materials import Material
from thermogui.model.project import Project


def material_form(
    document: Document,
    place: Callable[[], Place | None],
    names: Sequence[str] = tuple(Material.model_fields),
    title: str = mark("Material"),
) -> Form:
    kinds = [("", tr("By its conductivity")), *((key, family.name) for key, family in families().items())]
    return Form(document, place, names, tr(title), setter=_set_figure, choices={"category": kinds})


def _set_figure(project: Project, place: Place, value: Any) -> Project:
    """A report must not credit a library source with a figure that the user changed."""
    field, source = str(place[-1]), edit.get(project, (*place[:-1], "source"))
    changes = {field: value}
    if field not in ("name", "category", "source") and value != edit.get(project, place):
        if any(source == row["title"] for row in rows("sources")):
            changes["source"] = tr("Changed by the user from: {source}", source=source)
        if field == "mu":
            changes["mu_wet"] = None
    return edit.change(project, place[:-1], **changes)
