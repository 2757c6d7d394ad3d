"""The report's pages, for the preview and the printer."""

from typing import NamedTuple

from PySide6.QtCore import QBuffer
from PySide6.QtPdf import QPdfDocument

from thermogui.base.errors import Place
from thermogui.model.project import Project


class Preview(NamedTuple):
    content: bytes
    is_draft: bool
    """Whether its retrofit plan is still to come."""


def make_preview(project: Project, sheet: Place | None, *, may_be_draft: bool) -> Preview:
    """For a job, whose thread then loads the report's many modules."""
    from thermogui.report.pdf import report_pdf, waits_for_advice

    is_draft = may_be_draft and not sheet and waits_for_advice(project)
    return Preview(report_pdf(project, sheet, is_draft=is_draft), is_draft)


def load_pdf(pdf: QPdfDocument, content: bytes) -> None:
    earlier, buffer = pdf.findChildren(QBuffer), QBuffer(pdf)
    buffer.setData(content)
    buffer.open(QBuffer.OpenModeFlag.ReadOnly)
    pdf.load(buffer)
    for each in earlier:
        each.deleteLater()
