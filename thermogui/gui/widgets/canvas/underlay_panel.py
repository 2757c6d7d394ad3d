"""The fields and tools of the picture behind a façade or a storey."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtWidgets import QWidget

from thermogui.base.language import tr
from thermogui.gui.design.controls import button, column, row
from thermogui.gui.design.flow import Flow
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.canvas import tracing
from thermogui.gui.widgets.canvas.tools import Tools
from thermogui.gui.widgets.forms import Form


def underlay_panel(document: Document, tools: Tools, names: Sequence[str]) -> QWidget:
    """`tools` has "scale" and "picture", and `names` are the underlay's fields to offer."""
    return column(
        Form(document, lambda: (*document.current, "underlay"), names, tr("Picture behind")),
        Flow(tools.buttons["scale"], tools.buttons["picture"]),
        row(
            button(tr("Turn"), "rotate-right", partial(tracing.turn, document)),
            button(tr("Remove"), "delete-outline", partial(tracing.remove, document)),
            None,
        ),
    )
