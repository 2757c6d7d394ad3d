"""Colours and type shared by all figures."""

from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING
from unicodedata import east_asian_width

from thermogui.base.frozen import Frozen
from thermogui.base.locations import resource

if TYPE_CHECKING:
    from PIL.ImageFont import FreeTypeFont

FONT = "DejaVu Sans"
"""For files, and for letters that the screen's font lacks. It is the wider one, so drawings are laid out by it."""
SCREEN_FONT = "Inter"
SCREEN_FONT_FILES = {
    weight: resource("fonts", f"Inter-{name}.otf")
    for weight, name in ((400, "Regular"), (600, "SemiBold"), (700, "Bold"))
}
SERIES = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#8c8c8c", "#b8a900")
"""After Okabe and Ito: distinct to colour-blind readers."""
SUN, PEOPLE = "#f0d442", "#8a6fb8"
"""The gains, which stand beside all of the series."""
SERIES_HATCHES = dict(
    zip((*SERIES[1:], PEOPLE), ("diagonal", "stipple", "plies", "mesh", "cross", "sand", "fine", "fine"), strict=True)
)
"""They tell apart the colours that print as the same grey."""
ON_FILL = "#20262c"
"""Text and hatches on a material's colour, which is light in both themes."""
_EM = 1000
_HEAT = ((255, 247, 214), (253, 204, 118), (240, 134, 70), (190, 58, 62), (104, 22, 76))


class Palette(Frozen):
    paper: str
    ink: str
    muted: str
    rule: str
    accent: str
    warm: str
    cold: str
    good: str
    doubt: str
    bad: str
    panel: str
    """The ground of bars, side panes and dialogs."""
    edge: str
    """The outline of a control."""
    hover: str
    selected: str
    faint: str
    """What is disabled."""


LIGHT = Palette(
    paper="#ffffff",
    ink="#20262c",
    muted="#59636e",
    rule="#e0e4e8",
    accent="#0a62bd",
    warm="#b53c0a",
    cold="#1a66ab",
    good="#146f40",
    doubt="#855900",
    bad="#bd2424",
    panel="#f5f6f8",
    edge="#c3cad2",
    hover="#e9ecf0",
    selected="#deebfb",
    faint="#9aa3ad",
)
DARK = Palette(
    paper="#1c2025",
    ink="#e6e9ec",
    muted="#a6afb9",
    rule="#363d45",
    accent="#6cb2ff",
    warm="#ff8f5e",
    cold="#6cb6ff",
    good="#57c98a",
    doubt="#e3b341",
    bad="#ff8a82",
    panel="#24292f",
    edge="#4b545e",
    hover="#30373f",
    selected="#213b5a",
    faint="#6b747e",
)


@lru_cache(256)
def tint(colour: str, ground: str, share: float = 0.1) -> str:
    """Return `ground` with this share of `colour` mixed in."""
    pairs = zip(bytes.fromhex(colour[1:]), bytes.fromhex(ground[1:]), strict=True)
    return "#" + bytes(round(under + (over - under) * share) for over, under in pairs).hex()


def heat_colour(fraction: float) -> str:
    """From pale at 0 to dark at 1. It only darkens, so it prints in grey; write in white above 0.6."""
    position = min(max(fraction, 0), 1) * (len(_HEAT) - 1)
    index = min(int(position), len(_HEAT) - 2)
    mixed = (low + (high - low) * (position - index) for low, high in zip(_HEAT[index], _HEAT[index + 1], strict=True))
    return "#" + "".join(f"{round(channel):02x}" for channel in mixed)


def package_folder(name: str) -> Path:
    """For a package's data, without the cost of importing it."""
    spec = find_spec(name)
    return Path(spec.origin if spec and spec.origin else "").parent


@cache
def font_file(bold: bool = False) -> Path:
    """matplotlib's own DejaVu Sans."""
    return (
        package_folder("matplotlib")
        / "mpl-data"
        / "fonts"
        / "ttf"
        / ("DejaVuSans-Bold.ttf" if bold else "DejaVuSans.ttf")
    )


@lru_cache(4096)
def text_width(text: str, size: float = 11, bold: bool = False) -> float:
    font = font_file(bold)
    return sum(letter_width(letter, font) for letter in text) * size


def elide(text: str, width: float, size: float = 11, bold: bool = False) -> str:
    """The text, cut with an ellipsis if it is wider than `width`."""
    if text_width(text, size, bold) <= width:
        return text
    room = width - text_width("…", size, bold)
    for count, letter in enumerate(text):
        room -= text_width(letter, size, bold)
        if room < 0:
            return text[:count].rstrip() + "…" if count else ""
    return text


@lru_cache(4096)
def letter_width(letter: str, font: Path) -> float:
    """In em. A line break, which a pasted name may hold, counts as a space: Pillow raises an error for it."""
    return 1 if is_wide(letter) else _font(font).getlength(" " if letter.splitlines() == [""] else letter) / _EM


def is_wide(letter: str) -> bool:
    """Such as Chinese, which only a font of the system has."""
    return east_asian_width(letter) in ("W", "F")


@cache
def _font(file: Path) -> "FreeTypeFont":
    from PIL.ImageFont import truetype

    return truetype(file, _EM)
