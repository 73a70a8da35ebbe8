"""`machsel whatif`: a changed project, or the stored scenarios, beside the base."""

import argparse
from collections import Counter
from decimal import Decimal, InvalidOperation
from typing import Any

from machsel.editing.scenario_edits import scenario_rows
from machsel.model.calendar_text import shift_from_text
from machsel.model.faults import Fault, InputError
from machsel.model.problem import Problem
from machsel.text import tr

from . import compare, inputs, search
from .command import Commands, add_command


def add_to(commands: Commands) -> None:
    summary = tr("solve scenarios beside the project as it is")
    description = tr(
        "Solves the scenario that the flags give, or else those stored in the project. "
        "They share the time limit equally with the base."
    )
    parser = add_command(commands, "whatif", run, summary, description)
    inputs.add_arguments(parser)
    search.add_arguments(parser)
    parser.add_argument("--json", action="store_true", help=tr("print every plan as JSON"))
    add = parser.add_argument_group(tr("the scenario")).add_argument
    require = tr(
        "buy N units of a model (default: 1), whether or not they get work; "
        "or send a supplier all that it can do"
    )
    add("--require", metavar="MODEL[=N]", action="append", help=require)
    add("--forbid", metavar="MODEL", action="append", help=tr("use no unit of this model"))
    works = tr("every unit of the model that gets work takes this shift option")
    add("--require-shifts", metavar="MODEL=PATTERN", action="append", help=works)
    never = tr("no unit of the model takes this shift option (default: any of them)")
    add("--forbid-shifts", metavar="MODEL[=PATTERN]", action="append", help=never)
    add("--demand", metavar="FACTOR", type=_number, help=tr("multiply every quantity, as 1.2"))
    add("--new-deadline", metavar="T", type=_number, help=tr("the scenario's deadline"))
    shift = tr('a shift such as "mon-fri 6-14"; together they replace the calendar\'s')
    add("--shift", metavar="SHIFT", action="append", help=shift)


def run(args: argparse.Namespace) -> int:
    from machsel.analysis.scenarios.outcomes import base_row, prepare

    document, problem = inputs.load_project(args)
    changes = _changes(args, problem)
    rows = [{"name": tr("What if"), **changes}] if changes else scenario_rows(document)
    if not rows:
        cause = tr("the project has no scenarios; give one with flags such as --demand 1.2")
        raise InputError([Fault("", cause)], args.file)
    outcomes = [prepare(problem, row) for row in (base_row(), *rows)]
    if changes and outcomes[1].faults:
        raise InputError(outcomes[1].faults[:20], args.file)
    return compare.solve_and_show(args, problem, outcomes)


def _changes(args: argparse.Namespace, problem: Problem) -> dict[str, Any]:
    require: Counter[str] = Counter()
    for typed in args.require or ():
        name, equals, count = typed.rpartition("=")
        counted = equals and count.isdecimal() and typed not in problem.machine_by_name
        require[name if counted else typed] += int(count) if counted else 1
    changes = {
        "require": dict(require) or None,
        "forbid": args.forbid,
        "require_shifts": _options(args.require_shifts, problem),
        "forbid_shifts": _options(args.forbid_shifts, problem),
        "demand": args.demand,
        "deadline": args.new_deadline,
        "shifts": args.shift and list(map(shift_from_text, args.shift)),
    }
    return {key: value for key, value in changes.items() if value is not None}


def _options(flags: list[str] | None, problem: Problem) -> dict[str, list[str]] | None:
    """A model alone stands for all its options. Either name may hold an equals sign."""
    options: dict[str, list[str]] = {}
    for typed in flags or ():
        if machine := problem.machine_by_name.get(typed):
            name, patterns = typed, list(machine.shift_options) or [""]
        else:
            known = (name for name in problem.machine_by_name if typed.startswith(f"{name}="))
            name = max(known, key=len, default=typed.partition("=")[0])
            patterns = [typed[len(name) + 1 :]]
        options.setdefault(name, []).extend(patterns)
    return options or None


def _number(text: str) -> Decimal | str:
    """Other text is left for validation, to read as a date or to name."""
    try:
        return Decimal(text)
    except InvalidOperation:
        return text
