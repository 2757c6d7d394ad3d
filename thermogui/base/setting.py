"""A program-wide choice that one thread can override for a while."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Generic, TypeVar

T = TypeVar("T")


class Setting(Generic[T]):
    def __init__(self, default: T) -> None:
        self._default = default
        self._override: ContextVar[T] = ContextVar("override")

    def get(self) -> T:
        return self._override.get(self._default)

    def set(self, value: T) -> None:
        self._default = value

    @contextmanager
    def using(self, value: T) -> Iterator[None]:
        token = self._override.set(value)
        try:
            yield
        finally:
            self._override.reset(token)
