"""Turns the arguments into a command to run."""

import argparse
import os
from collections.abc import Sequence

from machsel.resources import examples, locate
from machsel.text import tr
from machsel.version import VERSION

from . import (
    budget,
    case,
    check,
    compare,
    convert,
    curve,
    report,
    risk,
    solve,
    template,
    whatif,
    why,
    window,
)

COMMANDS = (
    solve,
    case,
    curve,
    budget,
    why,
    whatif,
    compare,
    report,
    risk,
    check,
    convert,
    template,
)


def parse(argv: Sequence[str]) -> argparse.Namespace:
    """The result's `run` is the command's function. Raises SystemExit as argparse does."""
    parser = argparse.ArgumentParser(
        prog="machsel",
        usage=tr("machsel [FILE]\n       machsel COMMAND ..."),
        description=tr(
            "Finds the cheapest machines that finish a shop's orders on time. "
            "With no command, opens FILE in the window."
        ),
        epilog=tr(
            "These examples work as FILE: {keys}.",
            keys=", ".join(example.key for example in examples()),
        ),
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"machsel {VERSION}")
    commands = parser.add_subparsers(
        title=tr("commands"), metavar="COMMAND", prog="machsel", required=True
    )
    for command in COMMANDS:
        command.add_to(commands)

    if not argv:
        return argparse.Namespace(run=window.run, file=None)
    first = argv[0]
    if first in commands.choices:
        # Intermixed, so that a flag may stand between two file names.
        return commands.choices[first].parse_intermixed_args(argv[1:])
    if first.startswith("-"):
        return parser.parse_args(argv)
    if not os.path.exists(locate(first)):
        parser.error(_unknown(first, [*commands.choices, *(e.key for e in examples())]))
    if len(argv) > 1:
        parser.error(tr("the window takes one file and no options"))
    return argparse.Namespace(run=window.run, file=first)


def _unknown(word: str, known: list[str]) -> str:
    from difflib import get_close_matches

    if nearest := get_close_matches(word, known, n=1):
        return tr(
            '{word}: no such file or command; did you mean "{nearest}"?',
            word=word,
            nearest=nearest[0],
        )
    return tr("{word}: no such file or command", word=word)
