"""`machsel template`: write a spreadsheet to fill in."""

import argparse

from machsel.text import tr

from . import console, inputs
from .status import DONE


def add_to(commands: inputs.Commands) -> None:
    summary = tr("write a spreadsheet to fill in, with a sample row")
    parser = commands.add_parser("template", help=summary, description=summary)
    parser.add_argument(
        "-o",
        "--output",
        metavar="OUT",
        required=True,
        type=inputs.output_file(".xlsx", ".csv"),
        help=tr("a .xlsx file for routings and machines, or a .csv file for routings"),
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from machsel.files.export import write_template

    write_template(args.output)
    console.note(tr("Wrote {file}.", file=args.output))
    return DONE
