"""`machsel case`: the recommended plan beside buying nothing and the other ways."""

import argparse
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from machsel.analysis.case import words
from machsel.analysis.case.picture import picture
from machsel.analysis.case.result import Case, Option
from machsel.analysis.worth import has_terms
from machsel.files.disk import blame
from machsel.files.plan_file import plan_to_json
from machsel.model.problem import Problem
from machsel.text import tr

from . import console, inputs, search
from .command import Commands, add_command
from .result import show_answer, show_answer_json
from .status import DONE, NO_PLAN


def add_to(commands: Commands) -> None:
    summary = tr("set the best plan beside buying nothing, with its payback")
    parser = add_command(commands, "case", run, summary)
    inputs.add_arguments(parser)
    search.add_limits(parser)
    parser.add_argument("--json", action="store_true", help=tr("print the result as JSON"))


def run(args: argparse.Namespace) -> int:
    settings = search.read_settings(args)
    problem = inputs.load_problem(args)
    shelf = inputs.starting_shelf(problem, args)
    with search.stop_on_interrupt() as stop:
        from machsel.analysis.case.weigh import weigh

        with blame(args.file):
            case = weigh(problem, search.time_left(args, settings, problem), None, stop, shelf)
        if stop.is_set():
            console.note(tr("Stopped early. This is what was found so far."))
        if args.json:
            show_answer_json(problem, _data(problem, case))
        else:
            show_answer(problem, _lines(problem, case))
    return DONE if case.plan.found else NO_PLAN


def _data(problem: Problem, case: Case) -> dict[str, Any]:
    return {
        "plan": plan_to_json(case.plan, problem),
        "baseline": case.baseline and plan_to_json(case.baseline, problem),
        "outlay": case.outlay,
        "yearly_saving": case.yearly_saving,
        "payback_years": case.payback_years,
        "npv": case.npv,
        "terms_given": has_terms(problem),
        "summary": words.headline(problem, case),
        "options": [_option(case, option) for option in case.options],
        "demand": list(map(asdict, case.trials)),
        "left_out": words.left_out(),
    }


def _option(case: Case, option: Option) -> dict[str, Any]:
    plan, money, gain = option.plan, option.money, case.gain(option)
    return {
        "way": option.way,
        "status": plan.status if plan else "untried",
        "lower_bound": plan and plan.lower_bound,
        "rough": option.rough,
        "items": list(map(asdict, option.items)),
        "money": money and {**asdict(money), "yearly": money.yearly},
        "against_nothing": gain and asdict(gain),
        "orders": option.orders,
        "on_time": option.on_time,
        "late": list(map(asdict, option.late)),
        "stranded": option.stranded,
    }


def _lines(problem: Problem, case: Case) -> Iterator[str]:
    """The answer comes last, where a terminal leaves it in view."""
    for heading, paragraphs in words.parts(problem, case):
        yield heading
        for paragraph in paragraphs:
            yield from console.wrapped([paragraph])
        yield ""
    if (cash := picture(problem, case)) and cash.line:
        rows = zip(
            cash.labels, map(words.amount, cash.bars), map(words.amount, cash.line), strict=True
        )
        yield cash.title
        yield from console.table([(tr("Year"), tr("Cash"), tr("Running total")), *rows], (1, 2))
        yield ""
    yield from console.table(words.table(problem, case), range(1, 1 + len(case.options)))
    yield ""
    yield from console.wrapped([words.terms(problem)], "")
    yield from console.wrapped([words.headline(problem, case)], "")
