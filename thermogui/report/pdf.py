"""The three documents as PDF."""

import json
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import date
from functools import cache, lru_cache
from time import thread_time
from typing import Any

from thermogui.base.errors import InputError, Place
from thermogui.base.language import language, tr
from thermogui.base.locations import resource
from thermogui.base.progress import advance, listener
from thermogui.library.practice import practice_of
from thermogui.model.project import Project
from thermogui.model.report import ReportOptions
from thermogui.presentation.blocks import Heading
from thermogui.presentation.drawing.style import font_file
from thermogui.presentation.retrofit.pages import retrofit_section
from thermogui.presentation.tables import Working
from thermogui.report.client.advice import awaited_note, first_steps, retrofit_parts
from thermogui.report.encoding import Encoded, Item
from thermogui.report.front import MOST_DOUBTS, doubts_of, front_parts
from thermogui.report.logo import logo_svg
from thermogui.report.references import referring_columns, with_references
from thermogui.report.titles import CLIENT_SECTIONS, SECTION_TITLES
from thermogui.units.display import show_date
from thermogui.units.quantity import system

_PATIENCE = 0.01
"""In seconds of work: how long a preview waits for the retrofit plan."""


class _TooSlow(Exception):
    pass


def report_pdf(project: Project, sheet: Place | None = None, *, is_draft: bool = False) -> bytes:
    """Return the project's document, or the data sheet of the entry at `sheet`.

    A draft, which is only for the preview, says that the retrofit plan is being calculated.
    Raises InputError if any part of the project cannot be calculated: a report has no silent gaps.
    """
    if sheet:
        from thermogui.report.data_sheet import sheet_parts

        table, key = map(str, sheet)
        page = {"title": project.name_of(table, key), "kind": tr("Data sheet"), "notes": "", "project": project.name}
        return _compile(project.report, page | {"layout": "sheet"}, Encoded(sheet_parts(project, table, key)), {})
    options = project.report
    is_client, wording = options.document == "client", (language.get(), system.get())
    plain = _plain(project)
    unsaid = tuple(key for key in ("upgrades", "variants", "glazing") if key in options.omit)
    front = _front(plain, project.description, unsaid, is_draft, wording)
    keys = [key for key in (CLIENT_SECTIONS if is_client else SECTION_TITLES) if key not in options.omit]
    titles = {"doubts": tr("Doubts")} | {key: tr(SECTION_TITLES[key]) for key in keys}
    sections = {}
    for number, (key, title) in enumerate(titles.items(), 1):
        advance(0.9 * number / (len(titles) + 1))
        is_awaited = is_draft and key == "upgrades"
        sections[key] = title, Encoded([awaited_note()], 0.9) if is_awaited else _encoded(plain, key, wording)
    if is_client and options.working:
        sections["working"] = tr("Working"), Encoded([*_working(plain, keys)], 0.9)
    kind = tr("Heat loss report") if is_client else tr("Calculation file")
    page = {"title": _title(project), "kind": kind, "notes": project.description, "project": ""}
    return _compile(options, page | {"layout": options.document}, front, sections)


def waits_for_advice(project: Project) -> bool:
    """Return whether the project's document has a retrofit plan that takes more than a moment yet."""
    if "upgrades" in project.report.omit:
        return False
    plain, deadline, outer = _plain(project), thread_time() + _PATIENCE, listener.get()

    def watch(fraction: float) -> None:
        outer(0)
        if thread_time() > deadline:
            raise _TooSlow

    try:
        # The trials that are made meanwhile are kept. An error is left for the report to tell.
        with listener.using(watch), suppress(InputError):
            for make in (first_steps, retrofit_parts) if plain.report.document == "client" else (retrofit_section,):
                make(plain)
    except _TooSlow:
        return True
    return False


def _plain(project: Project) -> Project:
    """What is printed under a heading does not depend on the title, the letterhead, or the other sections' ticks."""
    content = {name: getattr(project.report, name) for name in ("document", "paper", "unused", "reference")}
    return project.model_copy(update={"name": "", "description": "", "report": ReportOptions.new(**content)})


def _title(project: Project) -> str:
    if not project.name and len(project.facades) == 1 and not project.rooms:
        return project.name_of("facades", next(iter(project.facades)))
    return project.name or tr("Heat loss")


@lru_cache(4)
def _front(project: Project, notes: str, omit: tuple[str, ...], is_draft: bool, wording: tuple[str, str]) -> Encoded:
    return Encoded(front_parts(project, notes, omit=omit, is_draft=is_draft))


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

    # The retrofit plan is slow, and has no working.
    for key in (each for each in keys if each != "upgrades"):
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
