"""The three documents as PDF."""

import json
from collections.abc import Iterator, Sequence
from datetime import date
from functools import cache, lru_cache
from typing import Any

from thermogui.base.errors import InputError, Place
from thermogui.base.language import language, tr
from thermogui.base.locations import resource
from thermogui.base.progress import advance
from thermogui.library.practice import practice_of
from thermogui.model.project import Project
from thermogui.model.report import ReportOptions
from thermogui.presentation.blocks import Heading
from thermogui.presentation.drawing.style import font_file
from thermogui.presentation.tables import Note, Working
from thermogui.report.encoding import Encoded, Item
from thermogui.report.front import MOST_DOUBTS, doubts_of, front_parts
from thermogui.report.logo import logo_svg
from thermogui.report.references import referring_columns, with_references
from thermogui.report.titles import CLIENT_SECTIONS, SECTION_TITLES
from thermogui.units.display import show_date
from thermogui.units.quantity import system


def report_pdf(project: Project, sheet: Place | None = None) -> bytes:
    """Return the project's document, or the data sheet of the entry at `sheet`.

    Raises InputError if any part of the project cannot be calculated: a report has no silent gaps.
    """
    if sheet:
        from thermogui.report.data_sheet import sheet_parts

        table, key = map(str, sheet)
        page = {"title": project.name_of(table, key), "kind": tr("Data sheet"), "notes": "", "project": project.name}
        return _compile(project.report, page | {"layout": "sheet"}, Encoded(sheet_parts(project, table, key)), {})
    options = project.report
    is_client, wording = options.document == "client", (language.get(), system.get())
    # What is printed under a heading does not depend on the title, the letterhead, or the other sections' ticks.
    content = {name: getattr(options, name) for name in ("document", "paper", "unused", "reference")}
    plain = project.model_copy(update={"name": "", "description": "", "report": ReportOptions.new(**content)})
    front = _front(plain, project.description, "upgrades" not in options.omit, wording)
    keys = [key for key in (CLIENT_SECTIONS if is_client else SECTION_TITLES) if key not in options.omit]
    titles = {"doubts": tr("Doubts")} | {key: tr(SECTION_TITLES[key]) for key in keys}
    sections = {}
    for number, (key, title) in enumerate(titles.items(), 1):
        advance(0.9 * number / (len(titles) + 1))
        sections[key] = title, _encoded(plain, key, wording)
    if is_client and options.working:
        sections["working"] = tr("Working"), Encoded([*map(Note, _si_remark()), *_working(plain, keys)], 0.9)
    kind = tr("Heat loss report") if is_client else tr("Calculation file")
    page = {"title": _title(project), "kind": kind, "notes": project.description, "project": ""}
    return _compile(options, page | {"layout": options.document, "remarks": _si_remark()}, front, sections)


def _si_remark() -> list[str]:
    text = tr(
        "The working is in SI units, as the standards' formulas are. Each result is repeated in the report's units."
    )
    return [] if system.get() == "si" else [text]


def _title(project: Project) -> str:
    lone = [
        project.name_of("facades", key) for key in project.facades if len(project.facades) == 1 and not project.rooms
    ]
    return project.name or next(iter(lone), tr("Heat loss"))


@lru_cache(4)
def _front(project: Project, notes: str, advises: bool, wording: tuple[str, str]) -> Encoded:
    return Encoded(front_parts(project, notes, advises=advises))


@lru_cache(2 * len(SECTION_TITLES) + 2)
def _encoded(project: Project, key: str, wording: tuple[str, str]) -> Encoded:
    """`wording` is the language and the units, which only the cache needs."""
    if key == "doubts":
        return Encoded(doubts if len(doubts := doubts_of(project)) > MOST_DOUBTS else [])
    if project.report.document == "client":
        from thermogui.report.client.sections import SECTIONS

        return Encoded(SECTIONS[key](project))
    from thermogui.report.calculation import SECTIONS

    return Encoded(SECTIONS[key](project), referring=referring_columns())


def _working(project: Project, keys: Sequence[str]) -> Iterator[Working]:
    """Away from its heading, each piece of working must say what it is about."""
    from thermogui.report.calculation import SECTIONS

    for key in keys:
        about = ""
        for part in SECTIONS[key](project):
            if isinstance(part, Heading):
                about = part.text
            elif isinstance(part, Working):
                yield part if about in part.title else Working(f"{about}. {part.title}", part.steps)


def _compile(options: ReportOptions, page: Item, front: Encoded, sections: dict[str, tuple[str, Encoded]]) -> bytes:
    import typst

    practice, files = practice_of(options), {"main.typ": resource("report.typ").read_bytes(), **front.files}
    for _, each in sections.values():
        files |= each.files
    if practice.logo:
        files["logo.svg"] = logo_svg(practice.logo)
    identity = (
        (tr("Project"), page["project"]),
        (tr("Client"), options.client),
        (tr("Project number"), options.number),
        (tr("Revision"), options.revision),
        (tr("Date"), options.date or show_date(date.today())),
    )
    listed = [
        {"key": key, "title": title, "items": each.items} for key, (title, each) in sections.items() if each.items
    ]
    data = page | {
        "practice": practice.author,
        "address": [line.strip() for line in practice.address.replace("\n", ";").split(";") if line.strip()],
        "signature": practice.signature,
        "logo": "logo.svg" if practice.logo else None,
        "identity": [each for each in identity if each[1]],
        "stamp": " · ".join(
            filter(None, (options.number, options.revision and tr("Revision {name}", name=options.revision)))
        ),
        "paper": {"a4": "a4", "letter": "us-letter"}[options.paper],
        "language": language.get(),
        "words": {"contents": tr("Contents"), "page": tr("Page"), "of": tr("of"), "signed": tr("Date and signature")},
        "front": front.items,
        "sections": with_references(listed) if page["layout"] == "calculation" else listed,
    }
    files["data.json"] = json.dumps(data).encode()
    try:
        compile_files: Any = typst.compile
        return bytes(compile_files(files, font_paths=_fonts()))
    except typst.TypstError as error:
        raise InputError(tr("The PDF could not be made: {cause}", cause=error)) from error


@cache
def _fonts() -> Any:
    """The window's type, then DejaVu Sans, and the system's for scripts that both lack."""
    import typst

    return typst.Fonts(include_embedded_fonts=False, font_paths=[str(resource("fonts")), str(font_file().parent)])
