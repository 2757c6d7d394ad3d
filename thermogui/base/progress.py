"""How slow work tells its progress and learns that it is cancelled, knowing nothing of who waits."""

from collections.abc import Callable

from thermogui.base.setting import Setting


class Cancelled(Exception):
    """Raised by a listener, and so by `advance`, to stop the work."""


listener: Setting[Callable[[float], None]] = Setting(lambda fraction: None)


def advance(fraction: float) -> None:
    """Say that this much of the work, from 0 to 1, is done."""
    listener.get()(fraction)
