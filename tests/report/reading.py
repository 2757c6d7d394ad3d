"""What a PDF says."""

import io
import re

from pypdf import PdfReader

import thermogui
from thermogui.library.projects import examples
from thermogui.report.pdf import report_pdf


def squeezed(text):
    return "".join(text.split())


def pages_in(pdf):
    """It also checks their numbers, which are all 1 if the layout never settled."""
    pages = [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]
    for number, page in enumerate(pages, 1):
        assert re.search(rf"Page{number}(of|sur){len(pages)}", squeezed(page))
    return pages


def text_of(pdf):
    return squeezed("".join(pages_in(pdf)))


def example(name):
    return thermogui.load(next(path for path in examples() if path.stem == name))


def chosen(project, **options):
    return project.replace(report=project.report.replace(**options))


def pages_of(project, **options):
    return [squeezed(page) for page in pages_in(report_pdf(chosen(project, **options)))]
