"""`machsel report`: write a plan's reports as a PDF, with no screen."""

import argparse
import os
import threading
from functools import partial
from pathlib import Path

from machsel.analysis.dossier import USUAL_VARIATION, DossierProgress
from machsel.analysis.risk.variation import REPLAYS, Variation, question_faults
from machsel.files.disk import blame, check_writable
from machsel.files.plan_file import plan_to_json, read_plan
from machsel.files.saved_plan import restore_plan
from machsel.model.faults import Fault, InputError
from machsel.model.plan import Plan
from machsel.model.problem import Problem
from machsel.shelf import Shelf
from machsel.solver.settings import Settings
from machsel.text import tr, trn

from ..language.names import NAMES
from ..reports.commission import Commission, in_language
from ..reports.options import (
    ALLOCATION,
    ANALYSES,
    PAPERS,
    READERS,
    SCHEDULE,
    SECTIONS,
    Options,
    sections_for,
    working_on,
)
from . import console, inputs, search
from .command import Commands, add_command
from .progress import ProgressLine
from .result import describe, show_answer
from .status import DONE, NO_PLAN

_PLAIN = frozenset(SECTIONS) - frozenset(ANALYSES)
_GROUPS = {"allocation": _PLAIN & set(ALLOCATION), "schedule": SCHEDULE, "all": SECTIONS}


def add_to(commands: Commands) -> None:
    summary = tr("write a report for the manager or the shop floor as a PDF")
    note = tr("Named in --sections, case, why, curve and risk each get the time limit again.")
    parser = add_command(commands, "report", run, summary)
    parser.epilog = note
    inputs.add_arguments(parser)
    inputs.add_output(parser, "OUT.pdf", ".pdf", help=tr("the file to write"))
    add = parser.add_argument
    add("--plan", metavar="PLAN.json", help=tr("report on this plan, instead of solving"))
    add("--paper", choices=list(PAPERS), type=str.lower, default="a4", help=tr("(default: a4)"))
    add("--language", choices=list(NAMES), type=str.lower, default="en", help=tr("(default: en)"))
    names = ", ".join((*SECTIONS, *_GROUPS))
    either = parser.add_mutually_exclusive_group().add_argument
    reader = tr("who will read it (default: manager)")
    either("--for", dest="reader", choices=list(READERS), type=str.lower, help=reader)
    parser.set_defaults(reader="manager")
    sections = tr("in place of --for, any of: {names}", names=names)
    either("--sections", metavar="NAME,...", type=_sections, help=sections)
    spread = tr("how much times vary, for the risk (default: {n})", n=USUAL_VARIATION)
    add("--variation", metavar="PERCENT", type=float, default=USUAL_VARIATION, help=spread)
    search.add_arguments(parser)


def run(args: argparse.Namespace) -> int:
    with in_language(args.language):
        return _report(args)


def _report(args: argparse.Namespace) -> int:
    settings = search.read_settings(args)
    inputs.protect_inputs(args)
    check_writable(args.output)
    problem = inputs.load_problem(args)
    shelf = inputs.starting_shelf(problem, args)
    with blame(args.file), search.stop_on_interrupt() as stop:
        sections = (args.sections or READERS[args.reader]) & set(sections_for(problem))
        named = sections & set(ANALYSES) if args.sections else frozenset()
        variation = Variation(args.variation)
        if not sections:
            cause = tr("no job has a due date, so the section orders would be empty")
            raise InputError([Fault("", cause)])
        replayed = "risk" in named or ("summary" in sections and problem.has_dates)
        if replayed and (faults := question_faults(problem, variation, REPLAYS, None)):
            raise InputError(faults)
        job = Commission(problem, Options(args.paper, sections), settings, args.started, named)
        if args.plan:
            plan = _read(problem, args.plan)
        else:
            plan = _solve(problem, job.solving(), stop, shelf)
        if plan and not plan.found:
            show_answer(problem, describe(problem, plan))
        # Page one can say why there is no plan, but that is no reason to lose an earlier report.
        explained = "summary" in sections and not os.path.lexists(args.output)
        if plan is None or not (plan.found or explained):
            console.note(tr("There is no plan, so {file} was not written.", file=args.output))
            return NO_PLAN
        dossier = job.analyse(plan, variation, bool(args.plan), _announce, stop, shelf)
    for key in ANALYSES if plan.found and stop.is_set() else ():
        if key in sections and key not in dossier.findings:
            console.note(tr("Stopped early, so the section {name} is left out.", name=key))
    if not dossier.findings and not sections & _PLAIN:
        raise KeyboardInterrupt
    pages = job.write(args.output, problem.name or Path(args.file).stem, dossier)
    console.note(
        trn("Wrote {file}, {n} page.", "Wrote {file}, {n} pages.", pages, file=args.output)
    )
    return DONE if plan.found else NO_PLAN


def _solve(problem: Problem, settings: Settings, stop: threading.Event, shelf: Shelf) -> Plan:
    from machsel.solver.solve import solve

    with ProgressLine() as line:
        return solve(problem, settings, partial(line.of_solve, problem, "cost"), stop, shelf)


def _announce(progress: DossierProgress) -> None:
    console.note(working_on(progress.analysis))


def _sections(text: str) -> frozenset[str]:
    chosen: set[str] = set()
    for name in (part.strip().lower() for part in text.split(",")):
        if name not in (*SECTIONS, *_GROUPS):
            names = ", ".join((*SECTIONS, *_GROUPS))
            raise argparse.ArgumentTypeError(
                tr('"{name}" is not a section; they are {names}', name=name, names=names)
            )
        chosen.update(_GROUPS.get(name, [name]))
    return frozenset(chosen)


def _read(problem: Problem, file: str) -> Plan | None:
    plan = read_plan(file)
    if not plan.found:
        return None
    restored = restore_plan(problem, plan_to_json(plan))
    for fault in restored.faults:
        console.note(f"{file}: {fault}")
    if restored.doubted:
        console.note(tr("{file}: its lower bound cannot be checked, and is left out.", file=file))
    return restored.plan
