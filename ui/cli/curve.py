"""`machsel curve`: the least cost for every finish."""

import argparse
from dataclasses import replace

from machsel.analysis import price_of_time
from machsel.analysis.worth import worth_note
from machsel.editing.postponing import as_deadline
from machsel.files.plan_file import plan_to_json
from machsel.model.exact import ZERO
from machsel.model.plan import Plan
from machsel.model.problem import Problem
from machsel.text import tr

from . import console, inputs, search
from .command import Commands, add_command
from .progress import ProgressLine
from .result import show_answer, show_answer_json
from .status import DONE, NO_PLAN


def add_to(commands: Commands) -> None:
    summary = tr("list the least cost for every finish")
    description = tr(
        "Lists plans from the soonest to the cheapest. Ctrl+C prints those found so far."
    )
    parser = add_command(commands, "curve", run, summary, description)
    inputs.add_arguments(parser)
    search.add_limits(parser, price_of_time.CURVE_SECONDS)
    parser.add_argument("--json", action="store_true", help=tr("print every plan as JSON"))


def run(args: argparse.Namespace) -> int:
    settings = search.read_settings(args)
    if settings.time_limit is None and settings.iterations is None:
        settings = replace(settings, time_limit=price_of_time.CURVE_SECONDS)
    problem = inputs.load_problem(args)
    shelf = inputs.starting_shelf(problem, args)
    with search.stop_on_interrupt() as stop:
        from machsel.solver.curve.trace import trace_curve

        settings = search.time_left(args, settings, problem)
        with ProgressLine() as line:
            curve = trace_curve(problem, settings, line.of_curve, stop, shelf)
        if stop.is_set():
            console.note(tr("Stopped early. These are the plans found so far."))
        if args.json:
            plans = [_point_to_json(problem, point) for point in curve.points]
            show_answer_json(problem, {"complete": curve.complete, "points": plans})
        else:
            rows = [price_of_time.header(problem), *price_of_time.lines(problem, curve.points)]
            summary = price_of_time.curve_sentence(len(curve.points), curve.complete)
            table = [*console.table(rows, right={0, 1, 2}), ""] if curve.points else []
            show_answer(problem, [*table, f"{summary} {worth_note(problem)}".strip()])
    return DONE if curve.points else NO_PLAN


def _point_to_json(problem: Problem, point: Plan) -> dict[str, object]:
    if point.lateness is None:
        deadline = as_deadline(problem, price_of_time.step_of(point)[0])
        return {**plan_to_json(point, problem), "deadline": deadline}
    # Under the makespan objective no date applies, so it passes a check against the project.
    plan = replace(point, objective="makespan", status="feasible", lower_bound=ZERO)
    claims = {"lateness": point.lateness, "cost_bound": point.lower_bound}
    return {**plan_to_json(plan, problem), **claims}
