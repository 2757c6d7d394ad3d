"""Names for new things."""

from collections.abc import Container
from itertools import count


def numbered_name(wish: str, taken: Container[str]) -> str:
    """Return the name, or else the first of "Name 2", "Name 3"… that is not taken."""
    names = (f"{wish} {number}" if number > 1 else wish for number in count(1))
    return next(name for name in names if name not in taken)
