"""The public names, arguments and flags. Each may gain company, and none may go."""

import argparse
import inspect

import thermogui
from thermogui.cli import parser

DISPLAY = "--units --language"
FLAGS = {
    "": "--version --language",
    "calc": f"file --json {DISPLAY}",
    "report": f"file -o --output {DISPLAY}",
    "import": f"files -o --output --flip --flip-only --match --declared-u {DISPLAY}",
    "export": f"file -o --output {DISPLAY}",
    "materials list": f"search --json {DISPLAY}",
    "materials import": f"file --worksheet --header-row --column --decimal-mark --skip-bad-rows --dry-run {DISPLAY}",
    "materials export": f"-o --output --all {DISPLAY}",
}
SIGNATURES = {
    "load": "(path)",
    "loads": "(text)",
    "save": "(project, path)",
    "dumps": "(project)",
    "calculate": "(project)",
    "materials": "(search='')",
    "wall_u": "(layers, *, heat_flow='horizontal', resistance=0)",
    "glazing_u": "(gaps, *, emissivities=None, gas='air', fill=0.9, pane_thickness=0.004, tilt=90)",
}


def flags(command, words=()):
    found = {" ".join(words): {name for action in command._actions for name in action.option_strings or [action.dest]}}
    for action in command._actions:
        for word, inner in action.choices.items() if isinstance(action, argparse._SubParsersAction) else ():
            found |= flags(inner, (*words, word))
    return found


def bare(function):
    parameters = inspect.signature(function).parameters.values()
    return str(inspect.Signature([each.replace(annotation=each.empty) for each in parameters]))


def test_the_public_names_and_their_arguments():
    assert set(thermogui.__all__) == {*SIGNATURES, "InputError", "Project", "__version__"}
    assert {name: bare(getattr(thermogui, name)) for name in SIGNATURES} == SIGNATURES


def test_the_public_classes():
    error = thermogui.InputError("why", ("where", 0))
    assert (isinstance(error, ValueError), error.reason, error.place) == (True, "why", ("where", 0))
    assert thermogui.Project.read({"name": "a"}).replace(name="b").name == "b"


def test_the_commands_and_their_flags():
    found = flags(parser())
    for command, names in FLAGS.items():
        assert set(names.split()) <= found[command], command
