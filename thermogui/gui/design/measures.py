"""The room that text takes in the window's type."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QFontMetrics

from thermogui.gui.design.theme import font
from thermogui.presentation.drawing.scales import BODY

_BETWEEN_WORDS, _ANYWHERE = int(Qt.TextFlag.TextWordWrap), int(Qt.TextFlag.TextWrapAnywhere)
_BEFORE_UNIT = re.compile(r"(?<=\d) (?=\w+/|\w{1,2}\b|[%°])|(?<=λ) ")
_HYPHEN_BEFORE_DIGIT = re.compile(r"(?<=\w-)(?=\d)")


@lru_cache(8192)
def advance(text: str, size: int = BODY, bold: bool = False, tabular: bool = False) -> int:
    return _metrics(size, bold, tabular).horizontalAdvance(text)


def longest_word(text: str, size: int = BODY, bold: bool = False) -> int:
    """Return the least width at which the text wraps between words."""
    return max(advance(word, size, bold) for word in text.replace("\n", " ").split(" "))


def unbroken(text: str) -> str:
    """Return the text such that no line breaks within a unit, or between a number and its unit."""
    return _BEFORE_UNIT.sub("\N{NO-BREAK SPACE}", text).replace("/", "/\N{WORD JOINER}")


def with_breaks(text: str, width: int, size: int = BODY, bold: bool = False) -> str:
    """Return the text such that a word wider than this may break at "4-12", which Qt keeps together."""
    return " ".join(
        _HYPHEN_BEFORE_DIGIT.sub("\N{ZERO WIDTH SPACE}", word) if advance(word, size, bold) > width else word
        for word in text.split(" ")
    )


class Wrapped(NamedTuple):
    height: int
    flag: int
    text: str
    """To draw with `flag`."""


@lru_cache(8192)
def wrapping(text: str, width: int, size: int = BODY, bold: bool = False) -> Wrapped:
    """Return the text as it wraps at this width. A word breaks only if it must."""
    metrics = _metrics(size, bold, False)
    if "\n" not in text and advance(text, size, bold) <= width:
        return Wrapped(metrics.height(), int(Qt.TextFlag.TextSingleLine), text)
    text = with_breaks(text, width, size, bold)
    for shown, flag in ((unbroken(text), _BETWEEN_WORDS), (text, _BETWEEN_WORDS), (text, _ANYWHERE)):
        bounds = metrics.boundingRect(0, 0, width, 0, flag, shown)
        if bounds.width() <= width:
            break
    return Wrapped(bounds.height(), flag, shown)


@cache
def _metrics(size: int, bold: bool, tabular: bool) -> QFontMetrics:
    return QFontMetrics(font(size, bold, tabular))
