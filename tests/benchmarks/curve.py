"""Compare one curve with a solve for each of several deadlines alone."""

import argparse
from dataclasses import replace
from decimal import Decimal
from statistics import mean

import machsel

from . import problems, table
from .options import BenchmarkError, seconds
from .shops import SUITE
from .table import figure

USUAL = ("flow-line", "returning", "owned", "unrelated", "running-linear")
FACTORS = ("0.8", "0.9", "1", "1.12", "1.25", "1.6")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    problems.add_arguments(parser)
    parser.add_argument("--time-limit", type=seconds, default=10, help="a curve gets three times")
    parser.add_argument("--seed", type=int, default=1)


def run(options: argparse.Namespace) -> int:
    shops = [shop for shop in SUITE if options.only or shop.name in USUAL]
    limit, seed, gaps = options.time_limit, options.seed, []
    with problems.chosen(options, shops) as files:
        table.head("Problem", "Points", *(f"{factor} times" for factor in FACTORS))
        for file in files:
            problem = replace(machsel.load(file), late_penalty=None)
            if problem.deadline is None:
                raise BenchmarkError(f"{file} has no deadline")
            points = machsel.curve(problem, time_limit=3 * limit, seed=seed, threads=2).points
            row = []
            for deadline in (problem.deadline * Decimal(factor) for factor in FACTORS):
                alone = replace(problem, deadline=deadline)
                plan = machsel.solve(alone, time_limit=limit, seed=seed, threads=2)
                row.append(_gap([point for point in points if point.makespan <= deadline], plan))
            table.row(file.stem, len(points), *(figure(gap, "+.1%") for gap in row))
            gaps += [gap for gap in row if gap is not None]
    if gaps:
        near = sum(gap <= 0.02 for gap in gaps)
        print(f"\nMean {mean(gaps):+.1%}, worst {max(gaps):+.1%}; {near} of {len(gaps)} within 2%.")
    return 0


def _gap(in_time: list[machsel.Plan], alone: machsel.Plan) -> float | None:
    """None if the solve found no plan. Infinite if the curve lacks a plan, or a free one."""
    if not alone.found:
        return None
    if in_time and in_time[-1].cost.total == alone.cost.total:
        return 0.0
    if not in_time or not alone.cost.total:
        return float("inf")
    return float(in_time[-1].cost.total / alone.cost.total - 1)
