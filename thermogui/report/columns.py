"""The widths of a printed table's columns, so that figures stand near their names and no word is broken."""

from collections.abc import Sequence
from functools import lru_cache

from thermogui.presentation.drawing.style import SCREEN_FONT_FILES, letter_width

_SIZE, _DIGIT, _BOLDER = 8 / 0.75, 0.65, 1.05
_NEARLY_FULL = 0.7
_GUTTER, _INDENT, _MOST_SLACK, _LONGEST_WORD = 10, 12, 90, 130


def column_widths(
    titles: Sequence[str], units: Sequence[str], rows: Sequence[Sequence[str]], numeric: Sequence[bool], room: float
) -> list[float]:
    """Return them in pixels. Where room lacks, the titles wrap first, and then the longest texts."""
    columns = list(zip(*rows, strict=True)) or [()] * len(titles)
    # Text that follows figures is set off from them.
    indents = [_INDENT * (before and not own) for before, own in zip((False, *numeric), numeric, strict=False)]
    cells = [max(map(_width, {*texts, unit})) + _GUTTER for texts, unit in zip(columns, units, strict=True)]
    return [
        each + indent
        for each, indent in zip(_shared(titles, columns, cells, numeric, room - sum(indents)), indents, strict=True)
    ]


def _shared(
    titles: Sequence[str],
    columns: Sequence[Sequence[str]],
    cells: Sequence[float],
    numeric: Sequence[bool],
    room: float,
) -> list[float]:
    whole = [max(own, _width(title) + _GUTTER) for own, title in zip(cells, titles, strict=True)]
    if (slack := room - sum(whole)) >= 0:
        # A column of row numbers stays narrow.
        wide = [title != "#" for title in titles]
        share = slack / sum(wide)
        # A table that ends just short of the margin looks like a slip.
        if sum(whole) + _MOST_SLACK * sum(wide) < _NEARLY_FULL * room:
            share = _MOST_SLACK
        return [each + share * is_wide for each, is_wide in zip(whole, wide, strict=True)]
    wrapped = [max(own, _half(title) + _GUTTER) for own, title in zip(cells, titles, strict=True)]
    if (slack := room - sum(wrapped)) >= 0:
        return [each + slack / len(wrapped) for each in wrapped]
    least = [
        max(own if is_number else _longest_word(texts) + _GUTTER, _longest_word([title]) * _BOLDER + _GUTTER)
        for own, title, texts, is_number in zip(cells, titles, columns, numeric, strict=True)
    ]
    if (slack := room - sum(least)) <= 0:
        return least
    wants = [(each - low) ** 0.5 if each > low else 0 for each, low in zip(wrapped, least, strict=True)]
    widths = [min(low + slack * want / sum(wants), each) for low, want, each in zip(least, wants, wrapped, strict=True)]
    widths[max(range(len(widths)), key=lambda at: wrapped[at] - widths[at])] += room - sum(widths)
    return widths


def _half(title: str) -> float:
    """Its width on two lines."""
    spaces = [at for at, letter in enumerate(title) if letter == " "]
    return min((max(_width(title[:at]), _width(title[at + 1 :])) for at in spaces), default=_width(title))


def _longest_word(texts: Sequence[str]) -> float:
    return min(max((_width(word) for text in set(texts) for word in text.split(" ")), default=0), _LONGEST_WORD)


@lru_cache(4096)
def _width(text: str) -> float:
    font = SCREEN_FONT_FILES[400]
    return _SIZE * _BOLDER * sum(_DIGIT if letter.isdigit() else letter_width(letter, font) for letter in text)
