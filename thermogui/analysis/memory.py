"""Only what changed is computed again: results are remembered by their frozen inputs."""

from collections.abc import Callable
from functools import lru_cache, wraps
from typing import Any, ParamSpec, TypeVar

from thermogui.base.language import language
from thermogui.units.quantity import system

P = ParamSpec("P")
T = TypeVar("T")


def remembered(size: int = 256) -> Callable[[Callable[P, T]], Callable[P, T]]:
    """Like lru_cache, but apart for each language and unit system, since results hold worded warnings."""

    def decorate(function: Callable[P, T]) -> Callable[P, T]:
        @lru_cache(size)
        def cached(_display: object, *arguments: Any, **keywords: Any) -> T:
            return function(*arguments, **keywords)

        @wraps(function)
        def call(*arguments: Any, **keywords: Any) -> T:
            return cached((language.get(), system.get()), *arguments, **keywords)

        return call

    return decorate
