"""What format 1 promised. The frozen results guard against drift; other tests show that they are right."""

import json
import tomllib
from pathlib import Path

import pytest

import thermogui
from tests import driving, tour

FROZEN = Path(__file__).with_name("project-1.thermo")
# Another grid may give other figures, within the solver's stated tolerance.
OF_THE_GRID = ("cells", "flow_change", "temperature_change", "imbalance", "coldest_at")


def leaves(tree, path=()):
    if isinstance(tree, dict | list | tuple):
        for key, value in tree.items() if isinstance(tree, dict) else enumerate(tree):
            if key not in OF_THE_GRID:
                yield from leaves(value, (*path, key))
    else:
        yield path, tree


def test_it_uses_every_table_and_opens_whole():
    project, written = thermogui.load(FROZEN), tomllib.loads(FROZEN.read_text(encoding="utf-8"))
    assert set(written) - {"format"} <= set(thermogui.Project.model_fields) and len(written) == 20
    saved = tomllib.loads(thermogui.dumps(project))
    assert {path[:3] for path, _ in leaves(written)} <= {path[:3] for path, _ in leaves(saved)}
    assert thermogui.loads(thermogui.dumps(project)) == project


def test_it_gives_the_frozen_results():
    frozen = json.loads(FROZEN.with_suffix(".json").read_text(encoding="utf-8"))
    now = dict(leaves(thermogui.calculate(thermogui.load(FROZEN))))
    for path, value in leaves(frozen):
        rests_on_a_grid = path[0] in ("details", "facades", "rooms", "variants", "building") or "framed" in path
        if isinstance(value, float):
            assert now[path] == pytest.approx(value, **({"rel": 0.005, "abs": 0.005} if rests_on_a_grid else {})), path
        elif path[0] != "warnings" and path[-1] != "skipped":
            assert now[path] == value, path


def test_the_window_shows_every_view_of_it_and_changes_nothing(window):
    driving.load(window, FROZEN.read_text(encoding="utf-8"))
    assert len(list(tour.views(window))) > 30
    assert window.document.project == thermogui.load(FROZEN)
