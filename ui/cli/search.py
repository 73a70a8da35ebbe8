"""What every command that searches shares: its limits, its clock, the solve and Ctrl+C."""

import argparse
import os
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from typing import get_args

from machsel.files.disk import blame
from machsel.model.faults import Fault, InputError
from machsel.model.plan import Method, Objective, Plan
from machsel.model.problem import Problem
from machsel.shelf import Shelf
from machsel.solver.settings import DEFAULT_SECONDS, Settings
from machsel.text import number, tr

from .progress import ProgressLine
from .status import INTERRUPTED

# Kept back from the time limit, to write the result and to let Python wind down.
EXIT_SECONDS = 0.3
SECONDS_PER_OPERATION = 1e-5
# However long loading took, the search gets this share of the limit.
LEAST_SHARE = 0.25
# A key that repeats, or a wrapper that passes the signal on, is still one Ctrl+C.
SECONDS_BEFORE_SECOND_INTERRUPT = 2.0


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--method",
        choices=get_args(Method),
        help=tr("how to search (default: auto)"),
    )
    add_limits(parser)


def add_limits(parser: argparse.ArgumentParser, seconds: float = DEFAULT_SECONDS) -> None:
    parser.set_defaults(method="auto")
    parser.add_argument(
        "--time-limit",
        metavar="SECONDS",
        type=float,
        help=tr(
            "end after this long, loading included (default: {seconds}, or none with --iterations)",
            seconds=number(seconds),
        ),
    )
    parser.add_argument(
        "--iterations",
        metavar="N",
        type=int,
        help=tr("end after this much search; with --threads 1 a run repeats exactly"),
    )
    parser.add_argument(
        "--seed", metavar="N", type=int, default=1, help=tr("the random seed (default: 1)")
    )
    parser.add_argument(
        "--threads", metavar="N", type=int, help=tr("how many cores to use (default: all)")
    )


def read_settings(args: argparse.Namespace, objective: Objective = "cost") -> Settings:
    try:
        return Settings(
            method=args.method,
            objective=objective,
            time_limit=args.time_limit,
            iterations=args.iterations,
            seed=args.seed,
            threads=args.threads,
        )
    except ValueError as error:
        raise InputError([Fault("machsel", str(error))]) from None


def with_time_left(settings: Settings, problem: Problem, spent: float) -> Settings:
    """The settings that end the whole process at the limit, `spent` seconds into it."""
    if settings.time_limit is None and settings.iterations is not None:
        return settings
    limit = settings.seconds
    reserve = min(EXIT_SECONDS, limit / 10) + SECONDS_PER_OPERATION * problem.operation_count
    return replace(settings, time_limit=max(limit - spent - reserve, limit * LEAST_SHARE) or limit)


def time_left(args: argparse.Namespace, settings: Settings, problem: Problem) -> Settings:
    return with_time_left(settings, problem, time.monotonic() - args.started)


def find_plan(
    args: argparse.Namespace,
    settings: Settings,
    problem: Problem,
    stop: threading.Event,
    shelf: Shelf,
    share: float = 1,
) -> Plan:
    """Solve in `share` of the time that is left, and show the progress."""
    from machsel.solver.solve import solve

    settings = time_left(args, settings, problem)
    if settings.time_limit:
        settings = replace(settings, time_limit=share * settings.time_limit)
    with blame(args.file), ProgressLine() as line:
        report = partial(line.of_solve, problem, settings.objective)
        return solve(problem, settings, report, stop, shelf)


@contextmanager
def stop_on_interrupt() -> Iterator[threading.Event]:
    """An event that Ctrl+C sets. Pressed again a while later, it ends the program outright."""
    stop = threading.Event()
    if threading.current_thread() is not threading.main_thread():
        yield stop
        return
    first_press: float | None = None

    def interrupted(*_: object) -> None:
        nonlocal first_press
        if first_press is None:
            first_press = time.monotonic()
            # The code that this handler interrupts may hold the event's lock.
            threading.Thread(target=stop.set).start()
        elif time.monotonic() - first_press > SECONDS_BEFORE_SECOND_INTERRUPT:
            if sys.platform == "win32":
                # There the signal would end the program with the status 3.
                os._exit(INTERRUPTED)
            signal.signal(signal.SIGINT, signal.SIG_DFL)
            signal.raise_signal(signal.SIGINT)

    previous = signal.signal(signal.SIGINT, interrupted)
    try:
        yield stop
    finally:
        signal.signal(signal.SIGINT, previous)
