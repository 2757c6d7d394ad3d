"""Edits by place. Each returns a new, validated record and shares all that it did not touch.

A place may name a field as the code does or as a file does. Errors name it as a file does.
"""

from collections.abc import Mapping
from typing import Any, TypeVar

from thermogui.base.errors import InputError, Place
from thermogui.model.project import Project
from thermogui.model.schema.record import Record, field_name, with_file_keys
from thermogui.model.schema.table import free_key

R = TypeVar("R", bound=Record)
_REMOVED = object()


def get(root: Any, place: Place) -> Any:
    """What is at `place`, or None if nothing is."""
    for step in place:
        if isinstance(root, Record):
            root = root.__dict__.get(field_name(type(root), step))
        elif isinstance(root, Mapping):
            root = root.get(step)
        elif isinstance(root, tuple) and isinstance(step, int) and 0 <= step < len(root):
            root = root[step]
        else:
            return None
    return root


def put(root: R, place: Place, value: object) -> R:
    """Set a field, an entry or an item. `value` may be a record, or whatever a file would hold."""
    changed: R = _put(root, place, value)
    return changed


def change(root: R, place: Place, /, **fields: object) -> R:
    """Set several fields of the record at `place` at once."""
    return put(root, place, get(root, place).__dict__ | fields)


def remove(root: R, place: Place) -> R:
    """Drop an entry or an item, or return a field to its default."""
    return put(root, place, _REMOVED)


def add(project: Project, place: Place, wish: str, value: object) -> tuple[Project, str]:
    """Add an entry to the table at `place`, under a free key like `wish`."""
    key = project.free_key(str(place[0]), wish) if len(place) == 1 else free_key(wish, get(project, place))
    return put(project, (*place, key), value), key


def _put(container: Any, place: Place, value: object) -> Any:
    if not place:
        return type(container).read(value) if isinstance(container, Record) else value
    step, rest = place[0], place[1:]
    if isinstance(container, Record):
        step = field_name(type(container), step)
    try:
        inner = _put(get(container, (step,)), rest, value) if rest else value
    except InputError as error:
        raise error.under(*with_file_keys(type(container), (step,))) from None
    if isinstance(container, tuple) and isinstance(step, int):
        return (*container[:step], *(() if inner is _REMOVED else (inner,)), *container[step + 1 :])
    entries: dict[Any, Any] = {
        **(container.__dict__ if isinstance(container, Record) else container),
        step: inner,
    }
    if inner is _REMOVED:
        del entries[step]
    return type(container).read(entries) if isinstance(container, Record) else entries
