"""`machsel check`: list what is wrong with a project, or with a plan for it."""

import argparse

import machsel
from machsel.text import number, tr, trn

from . import console, inputs
from .status import DONE, NO_PLAN


def add_to(commands: inputs.Commands) -> None:
    summary = tr("list what is wrong with a project, or with a plan for it")
    parser = commands.add_parser("check", help=summary, description=summary)
    inputs.add_arguments(parser)
    parser.add_argument(
        "plan", metavar="PLAN.json", nargs="?", help=tr("a plan, as solve --json prints it")
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    problem = inputs.load_problem(args)
    if args.plan is None:
        console.show([_summary(args.file, problem)])
        if problem.deadline is None:
            console.show([tr("It has no deadline, and solving for cost needs one.")])
        return DONE
    from machsel.files.plan_file import read_plan

    plan = read_plan(args.plan)
    faults = machsel.check(problem, plan)
    if not faults:
        console.show([tr("{file}: the plan is valid.", file=args.plan)])
        if plan.objective == "makespan" and problem.deadline is not None:
            console.show([tr("Its objective is the makespan, so the deadline was not checked.")])
        return DONE
    console.show(f"{args.plan}: {fault}" for fault in faults)
    console.show([trn("The plan has {n} fault.", "The plan has {n} faults.", len(faults))])
    return NO_PLAN


def _summary(file: str, problem: machsel.Problem) -> str:
    return tr(
        "{file}: no faults. Jobs: {jobs}; operations: {operations}; stations: {stations}; "
        "machine models: {models}.",
        file=file,
        jobs=number(len(problem.jobs)),
        operations=number(problem.operation_count),
        stations=number(len(problem.stations)),
        models=number(len(problem.machines)),
    )
