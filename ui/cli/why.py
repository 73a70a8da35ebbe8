"""`machsel why`: say why each machine is bought, and which station is the bottleneck."""

import argparse
from collections.abc import Iterator
from dataclasses import fields
from typing import Any

from machsel.analysis.answer import finish_sentence, headline, proof_sentence
from machsel.analysis.why.result import Explanation
from machsel.analysis.why.words import title
from machsel.files.disk import blame
from machsel.files.plan_file import plan_to_json, read_plan
from machsel.model.plan import Plan
from machsel.model.problem import Problem
from machsel.text import tr

from . import console, inputs, search
from .command import Commands, add_command
from .result import describe, show_answer, show_answer_json
from .status import DONE, NO_PLAN


def add_to(commands: Commands) -> None:
    summary = tr("say why each machine is bought, and which station is the bottleneck")
    parser = add_command(commands, "why", run, summary)
    inputs.add_arguments(parser)
    parser.add_argument(
        "--plan",
        metavar="PLAN.json",
        help=tr("the plan to explain (default: solve first, in half of the limit)"),
    )
    search.add_arguments(parser)
    parser.add_argument("--json", action="store_true", help=tr("print the result as JSON"))


def run(args: argparse.Namespace) -> int:
    settings = search.read_settings(args)
    problem = inputs.load_problem(args)
    shelf = inputs.starting_shelf(problem, args)
    with search.stop_on_interrupt() as stop:
        from machsel.analysis.why.explain import explain, without_bound

        with blame(args.plan if args.plan and problem.has_dates else args.file):
            if args.plan:
                plan = without_bound(read_plan(args.plan))
            else:
                plan = search.find_plan(args, settings, problem, stop, shelf, share=0.5)
            left = search.time_left(args, settings, problem)
            found = (
                explain(problem, plan, left, None, stop, shelf) if args.plan or plan.found else None
            )
        if stop.is_set():
            console.note(tr("Stopped early. This is what was found so far."))
        if args.json:
            data = _data(found, problem) if found else {}
            show_answer_json(problem, {**data, "plan": _data(plan, problem)})
        else:
            show_answer(problem, _lines(problem, plan, found) if found else describe(problem, plan))
    return DONE if found else NO_PLAN


def _data(value: Any, problem: Problem) -> Any:
    if isinstance(value, Plan):
        return plan_to_json(value, problem)
    if hasattr(value, "__dataclass_fields__"):
        return {each.name: _data(getattr(value, each.name), problem) for each in fields(value)}
    if isinstance(value, tuple):
        return [_data(each, problem) for each in value]
    return round(value, 4) if isinstance(value, float) else value


def _lines(problem: Problem, plan: Plan, found: Explanation) -> Iterator[str]:
    # Another program's plan may hold nothing but a schedule.
    if plan.cost and plan.makespan is not None:
        yield headline(problem, plan)
        yield from console.wrapped(
            [finish_sentence(problem, plan), proof_sentence(problem, plan)], ""
        )
    yield from console.wrapped(found.summary, "")
    for purchase in found.purchases:
        yield from ("", f"{title(purchase)} ({purchase.station})")
        yield from console.wrapped([purchase.summary])
        for alternative in purchase.alternatives:
            yield from console.wrapped(alternative.sentences)
    for station in found.stations:
        yield from ("", tr("Station: {station}", station=station.station))
        yield from console.wrapped(station.sentences)
    yield ""
    yield from console.wrapped(found.definitions, "")
    if found.better:
        yield from ("", tr('The cheaper plan, which --json gives in full under "better":'))
        yield from describe(problem, found.better)
