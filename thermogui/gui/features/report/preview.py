"""The report's page: a preview that follows the project, and the choices."""

from functools import partial

from PySide6.QtCore import QMargins, QTimer, Signal
from PySide6.QtGui import QColor, QHideEvent, QPalette, QResizeEvent
from PySide6.QtPdf import QPdfDocument
from PySide6.QtPdfWidgets import QPdfView
from PySide6.QtWidgets import QProgressBar, QSizePolicy

from thermogui.base.language import tr
from thermogui.gui.design.cards import Callout, EmptyState
from thermogui.gui.design.controls import Label, button, catching_errors, column, row
from thermogui.gui.design.flow import Flow
from thermogui.gui.design.theme import colours
from thermogui.gui.features.report import run_output, sheet_in_view
from thermogui.gui.features.report.choices import Choices, guarded
from thermogui.gui.features.report.pages import Preview, load_pdf, make_preview
from thermogui.gui.session.document import Document
from thermogui.gui.session.jobs import Job
from thermogui.gui.widgets.editor import Editor
from thermogui.presentation.drawing.scales import GAP, MARGIN
from thermogui.units.quantity import system

_PAUSE_MS = 40
_WIDEST_PAGE = 1000


class ReportPage(Editor):
    shown = Signal()
    """New pages are in view. While it `is_busy`, their retrofit plan is still to come."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._job: Job | None = None
        self._wanted: object = None
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._make)
        self.view = QPdfView()
        # As the view's last child, it outlives the thread on which the view renders it.
        self.pdf = QPdfDocument(self.view)
        self.view.setDocument(self.pdf)
        self.view.setPageMode(QPdfView.PageMode.MultiPage)
        self.view.setZoomMode(QPdfView.ZoomMode.FitToWidth)
        self.view.setAccessibleName(tr("Preview"))
        self.view.setFrameShape(QPdfView.Shape.NoFrame)
        self.view.setPageSpacing(MARGIN)
        self.problem, self._progress = Callout(), QProgressBar(textVisible=False)
        self._doing = Label(wrap=False)
        self._busy = row(
            self._doing,
            self._progress,
            button(tr("Cancel"), "close", self._cancel),
            margin=GAP,
        )
        self.choices = Choices(document)
        self.inspector = column(self.choices, None)
        tools = [
            button(
                title,
                picture,
                partial(guarded, partial(run_output, action, document)),
                kind="primary" if action == "export_pdf" else "flat",
            )
            for title, picture, action in (
                (tr("Export PDF…"), "file-pdf-box", "export_pdf"),
                (tr("Export tables…"), "table", "export_tables"),
                (tr("Print…"), "printer-outline", "print_report"),
            )
        ]
        self._blank = EmptyState(
            "file-document-outline", tr("Preview"), tr("The pages appear here, and follow every change.")
        )
        self._blank.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self._whole = button(tr("Whole pages"), "fit-to-page-outline", self._zoom)
        self._whole.setCheckable(True)
        self.arrange(
            column(column(Flow(*tools, self._whole), self.problem, margin=GAP), self._blank, self.view, self._busy)
        )
        self.view.hide()

    def refresh(self) -> None:
        project = self.document.project
        # QPdfView paints the ground behind its pages in this role.
        ground = self.view.palette()
        ground.setColor(QPalette.ColorRole.Dark, QColor(colours.get().rule))
        self.view.setPalette(ground)
        self.choices.show_choices()
        if (wanted := (project, sheet_in_view(self.document), system.get())) != self._wanted:
            self._cancel()
            self._wanted = wanted
            self._say("")
            self._show_busy(tr("Making the report…"))
            self._pause.start()

    @property
    def is_busy(self) -> bool:
        return self._job is not None or self._pause.isActive()

    def hideEvent(self, event: QHideEvent) -> None:
        if self.is_busy:
            self._cancel()

    @catching_errors
    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._zoom()

    def _zoom(self) -> None:
        modes, side = QPdfView.ZoomMode, max(MARGIN, (self.width() - _WIDEST_PAGE) // 2)
        self.view.setDocumentMargins(QMargins(side, MARGIN, side, MARGIN))
        self.view.setZoomMode(modes.FitInView if self._whole.isChecked() else modes.FitToWidth)

    def _show_busy(self, text: str) -> None:
        self._doing.say(text)
        self._progress.setValue(0)
        self._busy.show()

    def _make(self, *, may_be_draft: bool = True) -> None:
        work = partial(make_preview, self.document.project, sheet_in_view(self.document), may_be_draft=may_be_draft)
        job = self._job = Job(work, self)
        job.advanced.connect(self._progress.setValue)
        job.done.connect(self._show)
        job.failed.connect(self._fail)
        job.ended.connect(job.deleteLater)
        job.start()

    def _show(self, preview: Preview) -> None:
        self._job, position = None, self.view.verticalScrollBar().value()
        load_pdf(self.pdf, preview.content)
        self._show_pages(True)
        self.view.verticalScrollBar().setValue(position)
        if preview.is_draft:
            self._show_busy(tr("Trying each measure…"))
            self._make(may_be_draft=False)
        else:
            self._busy.hide()
        self.shown.emit()

    def _show_pages(self, has_pages: bool) -> None:
        self._blank.setVisible(not has_pages)
        self.view.setVisible(has_pages)

    def _fail(self, reason: str) -> None:
        # The cause may lie outside the project, as a damaged letterhead does, so any refresh tries again.
        self._job = self._wanted = None
        self._busy.hide()
        self.pdf.close()
        self._show_pages(False)
        self._say(tr("There is no report until this is mended. {reason}", reason=reason))

    def _cancel(self) -> None:
        self._pause.stop()
        if self._job:
            self._job.cancel()
        self._job = self._wanted = None
        self._busy.hide()
        self._say(tr("The preview is out of date."))

    def _say(self, text: str) -> None:
        self.problem.say(text, "doubt")
        self.problem.setVisible(bool(text))
