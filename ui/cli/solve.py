"""`machsel solve`: find the cheapest plan and print it."""

import argparse
import threading
from dataclasses import replace
from typing import get_args

from machsel.analysis.orders import missed_orders, missed_sentence
from machsel.files.plan_file import plan_to_json
from machsel.model.plan import Objective, Plan
from machsel.model.problem import Problem
from machsel.shelf import Shelf
from machsel.solver.settings import Settings
from machsel.text import tr

from . import console, inputs, search
from .command import Commands, add_command
from .result import describe, show_answer, show_answer_json, what_to_do
from .status import DONE, NO_PLAN


def add_to(commands: Commands) -> None:
    summary = tr("find the cheapest machines that meet the deadline")
    description = tr("Finds the cheapest plan. Ctrl+C prints the best plan so far.")
    parser = add_command(commands, "solve", run, summary, description)
    inputs.add_arguments(parser)
    parser.add_argument(
        "--objective",
        choices=get_args(Objective),
        default="cost",
        help=tr("makespan finishes soonest on every available machine (default: cost)"),
    )
    search.add_arguments(parser)
    parser.add_argument("--json", action="store_true", help=tr("print the whole plan as JSON"))
    tips = tr("take a few seconds more to say what limits the answer and what to try next")
    parser.add_argument("--tips", action="store_true", help=tips)
    output = tr("also write the plan as a .xlsx workbook, or its schedule as .csv")
    inputs.add_output(parser, "PLAN", ".xlsx", ".csv", help=output, required=False)


def run(args: argparse.Namespace) -> int:
    settings = search.read_settings(args, args.objective)
    if args.output:
        inputs.protect_inputs(args)
    problem = inputs.load_problem(args)
    shelf = inputs.starting_shelf(problem, args)
    with search.stop_on_interrupt() as stop:
        plan = search.find_plan(args, settings, problem, stop, shelf)
        if stop.is_set() and plan.status == "feasible":
            console.note(tr("Stopped early. This is the best plan so far."))
        advice: list[str] = []
        if args.tips and settings.objective == "cost" and not stop.is_set():
            plan, advice = _with_tips(problem, plan, settings, stop, shelf)
        if args.json:
            for line in advice[1:]:
                console.note(line)
            show_answer_json(problem, plan_to_json(plan, problem))
            if missed := missed_orders(problem, plan):
                console.note(f"{missed_sentence(problem, missed)} {what_to_do(plan)}")
        else:
            show_answer(problem, [*describe(problem, plan), *advice])
        if args.output:
            _write(problem, plan, args.output)
    return DONE if plan.found else NO_PLAN


def _with_tips(
    problem: Problem, plan: Plan, settings: Settings, stop: threading.Event, shelf: Shelf
) -> tuple[Plan, list[str]]:
    """A better plan that turns up takes the place of the given one, so a walk gets no tips."""
    from machsel.analysis.tips.search import SECONDS, find_tips

    if not settings.uses_shelf:
        return plan, []
    repeatable = settings.time_limit is None and settings.iterations is not None
    brief = settings if repeatable else replace(settings, time_limit=SECONDS)
    found = find_tips(problem, plan, brief, stop=stop, shelf=shelf)
    lines = [f"  - {tip.sentence}" for tip in found.tips]
    return found.plan, ["", tr("Worth knowing:"), *lines] if lines else []


def _write(problem: Problem, plan: Plan, file: str) -> None:
    from machsel.files.export import write_plan

    if plan.found:
        write_plan(problem, plan, file)
        console.note(tr("Wrote {file}.", file=file))
    else:
        console.note(tr("There is no plan, so {file} was not written.", file=file))
