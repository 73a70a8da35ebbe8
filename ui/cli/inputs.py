"""The arguments with which every command names its project."""

import argparse
from decimal import Decimal, InvalidOperation
from typing import TypeAlias

import machsel
from machsel.text import tr

from . import console

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", metavar="FILE", help=tr('a project or benchmark file, or "example"')
    )
    parser.add_argument(
        "--deadline", metavar="T", type=_deadline, help=tr("a deadline, in the project's time unit")
    )
    parser.add_argument(
        "--catalog", metavar="FILE", help=tr("take the machines from this file instead")
    )


def load_problem(args: argparse.Namespace) -> machsel.Problem:
    def warn(fault: machsel.Fault) -> None:
        console.note(tr("{file}: warning: {fault}", file=args.file, fault=fault))

    return machsel.load(args.file, catalog=args.catalog, deadline=args.deadline, on_warning=warn)


def _deadline(text: str) -> Decimal:
    try:
        value = Decimal(text)
        if value.is_finite() and value >= 0:
            return value
    except InvalidOperation:
        pass
    raise argparse.ArgumentTypeError(
        tr('"{text}" is not a time; give a number such as 80 or 37.5', text=text)
    )
