"""The one error that bad input raises."""

import difflib
from collections.abc import Iterable

from thermogui.base.language import labelled, tr
from thermogui.base.phrases import Phrase

Place = tuple[str | int, ...]
"""The path to a value in a project, as in ("assemblies", "wall", "layers", 0, "thickness")."""


class InputError(ValueError):
    """Input that cannot be used. The message names the place, the value and what would do."""

    def __init__(self, reason: str | Phrase, place: Place = ()) -> None:
        self.reason = str(reason)
        super().__init__(self.reason, place)
        self.place = place

    def __str__(self) -> str:
        return labelled(place_text(self.place), self.reason) if self.place else self.reason

    def under(self, *outer: str | int) -> "InputError":
        """Return the same error, with `outer` put before its place."""
        return InputError(self.reason, (*outer, *self.place))

    def about(self, name: str, place: Place) -> "InputError":
        """The same error at `place`, with the name of the faulty thing before its reason."""
        return InputError(labelled(name, self.reason), place)


def place_text(place: Place) -> str:
    steps = (f"[{step}]" if isinstance(step, int) else f".{shorten(step)}" for step in place)
    return "".join(steps).removeprefix(".")


def dotted(place: Place) -> str:
    """The place as a path, such as "layers.0.thickness"."""
    return ".".join(map(str, place))


def shorten(text: str, length: int = 60) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"


def quote(value: object) -> str:
    """A rejected value, short enough for a message."""
    if isinstance(value, dict):
        return tr("a table")
    if isinstance(value, list | tuple):
        return tr("a list")
    if isinstance(value, int) and value.bit_length() > 128:
        return tr("a huge number")
    return tr('"{text}"', text=shorten(value)) if isinstance(value, str) else shorten(str(value))


def suggestion(word: str, known: Iterable[str]) -> str:
    """A sentence, with a space before it, that offers the nearest known word or lists a few."""
    choices = list(known)
    if near := difflib.get_close_matches(word[:100].lower(), choices[:5000], n=1):
        return " " + tr('Did you mean "{word}"?', word=near[0])
    if 0 < len(choices) <= 24:
        return " " + tr("Use one of: {words}.", words=", ".join(choices))
    return ""


def not_among(reason: Phrase, word: str, known: Iterable[str], place: Place) -> InputError:
    """The error for an unknown word, with the nearest known one after its reason."""
    return InputError(f"{reason}{suggestion(word, known)}", place)
