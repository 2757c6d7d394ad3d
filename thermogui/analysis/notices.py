"""Doubts about results, as data. `presentation.notices` has the sentence for each kind of finding."""

from collections.abc import Hashable, Iterable, Mapping
from typing import Any, Literal, Protocol

from thermogui.analysis.terms import Name
from thermogui.base.errors import Place
from thermogui.base.frozen import Frozen

Grade = Literal["plain", "good", "doubt", "bad"]
"""How a check came out; "plain" where nothing could be judged."""
GRADES: tuple[Grade, ...] = ("good", "plain", "doubt", "bad")
"""From the best to the worst."""


class Finding(Frozen):
    """What is doubtful. Each kind is a subclass, with the figures that show it."""


class Failure(Finding):
    """A verdict that has failed."""


class Cure(Frozen):
    """One value that, put in its place, answers a notice. None empties the field."""

    place: Place
    value: Hashable


class Tidying(Cure):
    """It takes away what counts in no result, and so changes no figure."""


class Notice(Frozen):
    place: Place
    finding: Finding
    subject: tuple[Name, ...] = ()
    """The names of what it is about, from the outermost; empty where the finding names that itself."""
    cure: Cure | None = None
    other_cure: Cure | None = None
    """Where either of two inputs may be the wrong one."""


class Result(Protocol):
    @property
    def warnings(self) -> tuple[Notice, ...]: ...

    def as_json(self) -> Mapping[str, Any]:
        """Return what `calc --json` prints. Terms and findings get worded; None, NaN and ∞ get left out."""


def notices(place: Place, name: Name, findings: Iterable[Finding]) -> tuple[Notice, ...]:
    """Return a notice for each finding about one named thing."""
    return tuple(Notice(place, finding, (name,)) for finding in findings)


class UnusualSize(Finding):
    size: float
