"""`machsel curve`: the least cost for every finish."""

import argparse
import time
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from machsel.analysis import price_of_time
from machsel.model.plan import Plan
from machsel.model.problem import Problem
from machsel.text import time_span, tr, trn

from . import console, inputs, search
from .status import DONE, NO_PLAN

if TYPE_CHECKING:
    from machsel.solver.curve.trace import CurveProgress

_SECONDS_BETWEEN_NOTES = 2


def add_to(commands: inputs.Commands) -> None:
    parser = commands.add_parser(
        "curve",
        help=tr("list the least cost for every finish"),
        description=tr(
            "Lists plans from the soonest to the cheapest. Ctrl+C prints those found so far."
        ),
    )
    inputs.add_arguments(parser)
    search.add_limits(parser, price_of_time.CURVE_SECONDS)
    parser.add_argument("--json", action="store_true", help=tr("print every plan as JSON"))
    parser.set_defaults(run=run, method="auto")


def run(args: argparse.Namespace) -> int:
    settings = search.read_settings(args)
    if settings.time_limit is None and settings.iterations is None:
        settings = replace(settings, time_limit=price_of_time.CURVE_SECONDS)
    problem = inputs.load_problem(args)
    with search.stop_on_interrupt() as stop:
        from machsel.solver.curve.trace import trace_curve

        settings = search.with_time_left(settings, problem, time.monotonic() - args.started)
        curve = trace_curve(problem, settings, progress_notes(), stop)
        if stop.is_set():
            console.note(tr("Stopped early. These are the plans found so far."))
        if args.json:
            _show_json(problem, curve.points, curve.complete)
        else:
            rows = [price_of_time.header(), *price_of_time.lines(problem, curve.points)]
            summary = price_of_time.curve_sentence(len(curve.points), curve.complete)
            table = [*console.table(rows, right={0, 1, 2}), ""] if curve.points else []
            console.show([*table, summary])
    return DONE if curve.points else NO_PLAN


def progress_notes() -> Callable[["CurveProgress"], None]:
    due = 1.0

    def note(progress: "CurveProgress") -> None:
        nonlocal due
        if progress.elapsed >= due:
            due = progress.elapsed + _SECONDS_BETWEEN_NOTES
            news = trn("{n} plan so far", "{n} plans so far", len(progress.steps))
            console.note(f"{time_span(progress.elapsed, 's', 0):>7}  {news}")

    return note


def _show_json(problem: Problem, points: Sequence[Plan], complete: bool) -> None:
    from machsel.files.exact_json import dumps
    from machsel.files.plan_file import plan_to_json

    plans = [{**plan_to_json(point, problem), "deadline": point.makespan} for point in points]
    console.show_json(dumps({"complete": complete, "points": plans}))
