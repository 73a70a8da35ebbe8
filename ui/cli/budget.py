"""`machsel budget`: the soonest finish for a given sum."""

import argparse
from decimal import Decimal

from machsel.analysis.price_of_time import budget_proof, is_budget, orders_sentence
from machsel.editing import typed
from machsel.files.plan_file import plan_to_json
from machsel.model.easier import undated
from machsel.text import tr

from . import console, inputs, search
from .command import Commands, add_command
from .progress import ProgressLine
from .result import describe, show_answer, show_answer_json
from .status import DONE, NO_PLAN


def add_to(commands: Commands) -> None:
    summary = tr("find the soonest finish for a given sum")
    description = tr("Finds the soonest plan within a budget. Ctrl+C prints the best so far.")
    parser = add_command(commands, "budget", run, summary, description)
    inputs.add_arguments(parser)
    parser.add_argument(
        "amount",
        metavar="AMOUNT",
        type=_amount,
        help=tr(
            "the most to spend in all, late fees aside; with investment terms, a present value"
        ),
    )
    search.add_limits(parser)
    parser.add_argument("--json", action="store_true", help=tr("print the plan as JSON"))


def run(args: argparse.Namespace) -> int:
    settings = search.read_settings(args)
    problem = inputs.load_problem(args)
    shelf = inputs.starting_shelf(problem, args)
    with search.stop_on_interrupt() as stop:
        from machsel.solver.curve.trace import soonest_within

        settings = search.time_left(args, settings, problem)
        with ProgressLine() as line:
            plan = soonest_within(problem, args.amount, settings, line.of_curve, stop, shelf)
        if stop.is_set() and plan.status == "feasible":
            console.note(tr("Stopped early. This is the best plan so far."))
        proof = budget_proof(problem, plan, args.amount)
        if args.json:
            claims = {"budget": args.amount}
            if plan.lateness is not None:
                claims |= {"lateness": plan.lateness, "lateness_bound": plan.lateness_bound}
            show_answer_json(problem, {**plan_to_json(plan, problem), **claims})
        elif plan.found:
            proof = " ".join(filter(None, [orders_sentence(problem, plan), proof]))
            show_answer(problem, describe(undated(problem), plan, proof))
        else:
            show_answer(problem, [proof])
    return DONE if plan.found else NO_PLAN


def _amount(text: str) -> Decimal:
    amount = typed.parse_number(text)
    if amount is not None and is_budget(amount):
        return amount
    raise argparse.ArgumentTypeError(
        tr('"{text}" is not an amount; give a number such as 250000', text=text)
    )
