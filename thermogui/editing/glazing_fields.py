"""Setters for the fields of glazings and windows: as `edit.put`, but with what follows from the new value."""

from collections.abc import Mapping
from typing import Any

from thermogui.base.errors import Place
from thermogui.base.language import tr
from thermogui.editing.frames import with_section
from thermogui.editing.glazing import with_pane
from thermogui.library.made_panes import resized
from thermogui.model import edit
from thermogui.model.project import Project
from thermogui.presentation.glazing.window_names import with_true_names

_FRAME = {"u": 1.6, "width": 0.11}


def set_glazing_field(project: Project, place: Place, value: Any) -> Project:
    if place[-1] == "u" and value is not None:
        return edit.change(project, place[:-1], u=value, panes=(), gaps=(), guessed=False)
    return edit.put(project, place, value)


def set_pane_field(project: Project, place: Place, value: Any) -> Project:
    """Another thickness makes it another pane, with its own optical data. Other figures mark its name as edited."""
    glazing, pane = edit.get(project, place[:2]), edit.get(project, place[:4])
    if place[4] == "thickness":
        changed = edit.put(project, place[:2], with_pane(glazing, int(place[3]), resized(pane, value)))
    else:
        changed, suffix = edit.put(project, place, value), tr(" (edited)")
        if pane.name:
            changed = edit.put(changed, (*place[:4], "name"), pane.name.removesuffix(suffix) + suffix)
    return with_true_names(project, changed)


def set_gap_field(project: Project, place: Place, value: Any) -> Project:
    if place[-2] == "gas":
        place, value = place[:-1], _filled(edit.get(project, place[:-1]).shares, str(place[-1]), value)
    return with_true_names(project, edit.put(project, place, value))


def set_window_field(project: Project, place: Place, value: Any) -> Project:
    """A declared U and a frame with its filling replace each other."""
    window = edit.get(project, place[:2])
    if place[2:] == ("section",):
        return with_section(project, str(place[1]), value)
    if place[2:] == ("u",) and value is not None:
        return edit.change(project, place[:2], u=value, glazing=None, frame=None, section=None, panel=None)
    if place[2:] == ("glazing",) and value is not None:
        panel = window.panel.replace(share=0.4) if window.panel and window.panel.share == 1 else window.panel
        frame = None if window.section else window.frame or _FRAME
        glazed = edit.change(project, place[:2], u=None, g=None, glazing=value, frame=frame, panel=panel)
        return with_true_names(project, glazed)
    return edit.put(project, place, value)


def _filled(shares: Mapping[str, float], gas: str, share: float) -> dict[str, float]:
    """Air makes up what the other gases leave; a gas that does not fit beside them replaces them."""
    fills = {name: each for name, each in shares.items() if name != "air"} | {gas: share}
    if sum(fills.values()) > 1 + 1e-9:
        fills = {gas: share}
    return fills | {"air": max(0, round(1 - sum(fills.values()), 9))}
