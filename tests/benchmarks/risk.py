"""Time the replays behind the deadline risk, the plan's check included."""

import argparse
import tempfile
import time
from pathlib import Path

import machsel

from . import table
from .generate import write
from .options import BenchmarkError, positive
from .shops import shop_of_size


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--operations", type=positive, default=2_400)
    parser.add_argument("--replays", type=positive, default=10_000)


def run(options: argparse.Namespace) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        problem = machsel.load(write(Path(scratch), [shop_of_size(options.operations)])[0])
    plan = machsel.solve(problem, time_limit=3)
    if not plan.found:
        raise BenchmarkError(plan.reason)
    table.head("Operations", "Replays", "Threads", "Seconds", "On time")
    for threads in (1, 2):
        began = time.monotonic()
        risk = machsel.assess_risk(
            problem, plan, vary=10, replays=options.replays, threads=threads, time_limit=3600
        )
        seconds = f"{time.monotonic() - began:.2f}"
        table.row(problem.operation_count, risk.replays, threads, seconds, f"{risk.chance:.2%}")
    return 0
