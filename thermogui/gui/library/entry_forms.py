"""The form of a material, for the project and for the user's library."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from thermogui.base.errors import Place
from thermogui.base.language import tr
from thermogui.gui.document import Document
from thermogui.gui.forms import Form
from thermogui.library.families import families
from thermogui.model.materials import Material


def material_form(document: Document, place: Callable[[], Place | None]) -> QWidget:
    names = [("", tr("By its conductivity")), *((key, family.name) for key, family in families().items())]
    return Form(document, place, list(Material.model_fields), tr("Material"), choices={"category": names})
