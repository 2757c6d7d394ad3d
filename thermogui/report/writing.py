"""A report as a file, of the kind that its name ends in."""

from pathlib import Path

from thermogui.base.errors import InputError
from thermogui.base.files import write_atomically
from thermogui.base.language import tr
from thermogui.base.progress import advance
from thermogui.model.project import Project
from thermogui.report.pdf import report_pdf
from thermogui.report.spreadsheets import report_csv, report_xlsx

_MAKERS = {".pdf": report_pdf, ".xlsx": report_xlsx, ".csv": report_csv}


def write_report(project: Project, path: Path) -> None:
    if (make := _MAKERS.get(path.suffix.lower())) is None:
        raise InputError(tr("{file} must end in .pdf, .xlsx or .csv.", file=path))
    content = make(project)
    advance(1)
    write_atomically(path, content)
