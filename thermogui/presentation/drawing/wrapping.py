"""Whole text in lines of a given width."""

import re
from collections.abc import Iterable
from functools import lru_cache

from thermogui.presentation.drawing.scales import SMALL
from thermogui.presentation.drawing.style import text_width

LEADING = SMALL + 2
BEFORE_A_UNIT = re.compile(
    r"(?<=[\d)]) (?=[%°€]|\S*[/²³]|(?:[ck]?[mWK]|mm|kWh|kg|in|ft|h)\b)"
    r"|(?:(?<=[λψ])|(?<=ISO)|(?<=\bEN)|(?<=DIN)) (?=\d)"
)
"""A space at which no line should end."""


@lru_cache(2048)
def wrapped(text: str, room: float, bold: bool = False, size: float = SMALL) -> tuple[str, ...]:
    """Return the lines. A word is split, or a number parted from its unit, only if it is wider than a line."""
    lines = [""]
    for word in _words(text, room, bold, size):
        if text_width(joined := f"{lines[-1]} {word}".strip(" "), size, bold) <= room:
            lines[-1] = joined
            continue
        lines += [""] if lines[-1] else []
        for letter in word:
            lines += [""] if lines[-1] and text_width(lines[-1] + letter, size, bold) > room else []
            lines[-1] += letter
    return tuple(lines)


def in_rows(notes: Iterable[str], room: float, between: str) -> list[str]:
    """Return the notes in lines. One shares a line only if all of it fits there."""
    rows: list[str] = []
    for note in notes:
        if rows and text_width(joined := rows[-1] + between + note, SMALL) <= room:
            rows[-1] = joined
        else:
            rows += wrapped(note, room)
    return rows


def longest_word(text: str) -> float:
    return max(text_width(word, SMALL) for word in text.split(" "))


def _words(text: str, room: float, bold: bool, size: float) -> list[str]:
    held = BEFORE_A_UNIT.sub("\n", text.replace("\n", " ").replace("\t", " "))
    groups = (each.replace("\n", " ") for each in held.split(" "))
    return [word for each in groups for word in ([each] if text_width(each, size, bold) <= room else each.split(" "))]
