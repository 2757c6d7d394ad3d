"""argparse's own messages, in the current language. Python ships no translation of them."""

import argparse
from collections.abc import Iterator
from contextlib import contextmanager

from thermogui.base.language import mark, tr

_MESSAGES = {
    mark("usage: "),
    mark("options"),
    mark("positional arguments"),
    mark("show this help message and exit"),
    mark("%(prog)s: error: %(message)s\n"),
    mark("argument %(argument_name)s: %(message)s"),
    mark("the following arguments are required: %s"),
    mark("unrecognized arguments: %s"),
    mark("expected one argument"),
    mark("expected at least one argument"),
    mark("not allowed with argument %s"),
    mark("ambiguous option: %(option)s could match %(matches)s"),
    mark("invalid choice: %(value)r (choose from %(choices)s)"),
    mark("invalid %(type)s value: %(value)r"),
}


@contextmanager
def translated_argparse() -> Iterator[None]:
    names = vars(argparse)
    gettext = names["_"]
    names["_"] = lambda text: tr(text) if text in _MESSAGES else text
    try:
        yield
    finally:
        names["_"] = gettext
