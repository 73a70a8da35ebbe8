"""`machsel report`: write a plan's reports as a PDF, with no screen."""

import argparse
import errno
import os
import tempfile
import threading
from pathlib import Path

from machsel.analysis.case.result import Case
from machsel.analysis.risk.assessment import assess
from machsel.analysis.risk.variation import REPLAYS, Variation, question_faults
from machsel.files.disk import blame
from machsel.files.plan_file import plan_to_json, read_plan
from machsel.files.saved_plan import restore_plan
from machsel.model.faults import Fault, InputError
from machsel.model.plan import Plan
from machsel.model.problem import Problem
from machsel.shelf import Shelf
from machsel.solver.settings import Settings
from machsel.text import tr, trn, use_language

from ..language.names import NAMES
from ..reports.options import (
    ALLOCATION,
    ANALYSES,
    PAPERS,
    SCHEDULE,
    SECTIONS,
    Options,
    sections_for,
)
from . import console, inputs, search
from .command import Commands, add_command
from .result import describe, show_answer
from .status import DONE, NO_PLAN

_PLAIN = frozenset(SECTIONS) - frozenset(ANALYSES)
_GROUPS = {"allocation": _PLAIN & set(ALLOCATION), "schedule": SCHEDULE, "all": SECTIONS}
_VARIATION = 10


def add_to(commands: Commands) -> None:
    summary = tr("write the allocation and schedule reports as a PDF")
    note = tr("The sections case, why, curve and risk each get the time limit again.")
    parser = add_command(commands, "report", run, summary)
    parser.epilog = note
    inputs.add_arguments(parser)
    inputs.add_output(parser, "OUT.pdf", ".pdf", help=tr("the file to write"))
    add = parser.add_argument
    add("--plan", metavar="PLAN.json", help=tr("report on this plan, instead of solving"))
    add("--paper", choices=list(PAPERS), type=str.lower, default="a4", help=tr("(default: a4)"))
    add("--language", choices=list(NAMES), type=str.lower, default="en", help=tr("(default: en)"))
    names = ", ".join((*SECTIONS, *_GROUPS))
    sections = tr("any of: {names} (default: allocation,schedule)", names=names)
    add("--sections", metavar="NAME,...", type=_sections, default=_PLAIN, help=sections)
    spread = tr("how much times vary, for the risk section (default: {n})", n=_VARIATION)
    add("--variation", metavar="PERCENT", type=float, default=_VARIATION, help=spread)
    search.add_arguments(parser)


def run(args: argparse.Namespace) -> int:
    if args.language == "en":
        return _report(args)
    from ..language.languages import Translated

    # Already for the search, whose explanations go into the report.
    before = use_language(Translated(args.language))
    try:
        return _report(args)
    finally:
        use_language(before)


def _report(args: argparse.Namespace) -> int:
    settings = search.read_settings(args)
    inputs.protect_inputs(args)
    _check_writable(args.output)
    problem = inputs.load_problem(args)
    shelf = inputs.starting_shelf(problem, args)
    with blame(args.file), search.stop_on_interrupt() as stop:
        args.sections &= set(sections_for(problem))
        if not args.sections:
            cause = tr("no job has a due date, so the section orders would be empty")
            raise InputError([Fault("", cause)])
        if "risk" in args.sections and (
            faults := question_faults(problem, Variation(args.variation), REPLAYS, None)
        ):
            raise InputError(faults)
        if args.plan:
            plan = _read(problem, args.plan)
        else:
            plan = search.find_plan(args, settings, problem, stop, shelf)
        if plan is None or not plan.found:
            if plan:
                show_answer(problem, describe(problem, plan))
            console.note(tr("There is no plan, so {file} was not written.", file=args.output))
            return NO_PLAN
        findings = {}
        for key in filter(args.sections.__contains__, ANALYSES):
            if stop.is_set():
                console.note(tr("Stopped early, so the section {name} is left out.", name=key))
            else:
                findings[key] = _analyse(key, problem, plan, settings, stop, shelf, args.variation)
            # The case comes first, and may find a cheaper plan for the whole report to be about.
            if (
                isinstance(case := findings.get(key), Case)
                and settings.uses_shelf
                and not args.plan
            ):
                plan = case.plan
    if not findings and not args.sections & _PLAIN:
        raise KeyboardInterrupt
    _write(args, problem, plan, findings)
    return DONE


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


def _check_writable(file: str) -> None:
    """Before the search, so that its time is not lost to a mistyped folder."""
    target = Path(os.path.realpath(file))
    try:
        if target.is_dir():
            raise OSError(errno.EISDIR, tr("this is a folder"))
        if target.exists() and not os.access(target, os.W_OK):
            raise OSError(errno.EACCES, tr("it is read-only"))
        if not target.parent.is_dir():
            raise OSError(errno.ENOENT, tr("there is no folder {folder}", folder=target.parent))
        tempfile.TemporaryFile(dir=target.parent).close()
    except OSError as error:
        cause = tr("the file cannot be written: {reason}", reason=error.strerror)
        raise InputError([Fault("", cause)], file) from None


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


def _analyse(
    key: str,
    problem: Problem,
    plan: Plan,
    settings: Settings,
    stop: threading.Event,
    shelf: Shelf,
    spread: float,
) -> object:
    from machsel.analysis.case.weigh import weigh
    from machsel.analysis.why.explain import explain
    from machsel.solver.curve.trace import trace_curve

    if key == "case":
        return weigh(problem, settings, stop=stop, shelf=shelf, plan=plan)
    if key == "why":
        return explain(problem, plan, settings, stop=stop, shelf=shelf)
    if key == "curve":
        return trace_curve(problem, settings, stop=stop, shelf=shelf)
    return assess(problem, plan, Variation(spread), settings, stop=stop)


def _write(
    args: argparse.Namespace, problem: Problem, plan: Plan, findings: dict[str, object]
) -> None:
    from PySide6.QtWidgets import QApplication

    from ..reports.content import Content
    from ..reports.report import write_report

    if QApplication.instance() is None:
        QApplication(["machsel", "-platform", "offscreen"])
    content = Content(problem.name or Path(args.file).stem, problem, plan, findings)
    pages = write_report(args.output, content, Options(args.paper, args.sections))
    console.note(
        trn("Wrote {file}, {n} page.", "Wrote {file}, {n} pages.", pages, file=args.output)
    )
