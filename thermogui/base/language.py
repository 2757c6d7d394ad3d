"""Translation of what people read, from Qt Linguist's files but without Qt.

The command line and the report need the same words as the window, and run where Qt cannot start.
"""

import unicodedata
from collections.abc import Mapping
from functools import cache
from typing import Any
from xml.etree import ElementTree

from thermogui.base.locations import resource
from thermogui.base.setting import Setting

language = Setting("en")


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill in its {placeholders}. Users' text goes in `values` only."""
    translated = _catalogue(language.get()).get(text, text)
    return translated.format(**values) if values else translated


def mark(text: str) -> str:
    """Mark a constant for translation; `tr` translates it where it is shown."""
    return text


def local_name(row: Mapping[str, Any]) -> str:
    """The name of a library row that has `name_en` and `name_fr`."""
    return str(row.get(f"name_{language.get()}") or row["name_en"])


def fold(text: str) -> str:
    """Text without case or accents, for searching and matching."""
    letters = unicodedata.normalize("NFKD", text.casefold().replace("œ", "oe").replace("’", "'"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


@cache
def _catalogue(code: str) -> dict[str, str]:
    return {
        message.findtext("source", ""): translation
        for file in sorted(resource("translations").glob(f"*_{code}.ts"))
        for message in ElementTree.parse(file).iter("message")
        if (translation := message.findtext("translation"))
    }
