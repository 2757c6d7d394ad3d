"""How slow work tells its progress and learns that it is cancelled, knowing nothing of who waits."""

from collections.abc import Callable, Hashable
from typing import Any

from thermogui.base.setting import Setting


class Cancelled(Exception):
    """Raised by a listener, and so by `advance`, to stop the work."""


listener: Setting[Callable[[float], None]] = Setting(lambda fraction: None)
postponing: Setting[Callable[[Callable[[Any], object], Hashable], None] | None] = Setting(None)
"""Set by a caller that cannot wait. Slow work hands it a function and its argument, and returns a draft."""


def advance(fraction: float) -> None:
    """Say that this much of the work, from 0 to 1, is done."""
    listener.get()(fraction)
