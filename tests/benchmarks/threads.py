"""Count the iterations that one thread and several threads run."""

import argparse

from . import problems, process, table
from .options import positive, seconds
from .shops import SUITE
from .table import figure

USUAL = ("flow-line", "releases", "plant")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    problems.add_arguments(parser)
    parser.add_argument("--time-limit", type=seconds, default=5)
    parser.add_argument("--threads", type=positive, default=2, help="to compare with one")


def run(options: argparse.Namespace) -> int:
    shops = [shop for shop in SUITE if options.only or shop.name in USUAL]
    with problems.chosen(options, shops) as files:
        print(f"Limit {options.time_limit:g} s.")
        print("The ratio is of iterations a second, since a proof can end a run early.\n")
        table.head("Problem", "Iterations, 1 thread", f"{options.threads} threads", "Ratio")
        for file in files:
            runs = [process.probe(file, options.time_limit, n, "end") for n in (1, options.threads)]
            one, many = (run["iterations"] / run["seconds"] for run in runs)
            counts = (figure(run["iterations"]) for run in runs)
            table.row(file.stem, *counts, figure(many / one if one else None, ".2f"))
    return 0
