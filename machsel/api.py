"""The functions that scripts call. Each imports its machinery on first use, to start quickly.

Every search takes the same six keywords. `time_limit` is in seconds, for the whole call.
`on_progress` is called on the calling thread, with an object that has `elapsed` seconds. Setting
`stop` returns what has been found so far. A search starts from the plans that were saved in the
problem's file, unless `iterations` asks for a repeatable run.
"""

import os
import threading
import time
from collections.abc import Callable, Collection, Iterable, Mapping
from datetime import date
from decimal import Decimal
from typing import TYPE_CHECKING, Literal, cast, get_args

from machsel.analysis.dossier import USUAL_VARIATION, DossierProgress
from machsel.analysis.risk import Risk, RiskProgress, Variation, assess
from machsel.analysis.risk.variation import REPLAYS, question_faults
from machsel.analysis.why.result import Explanation, WhyProgress
from machsel.model.faults import Fault, InputError
from machsel.model.plan import Method, Objective, Plan
from machsel.model.problem import Problem, TimeUnit
from machsel.shelf import Shelf
from machsel.solver.settings import Progress, Settings
from machsel.text import tr

if TYPE_CHECKING:
    from machsel.analysis.case.result import Case, CaseProgress
    from machsel.analysis.scenarios.outcomes import Outcome, WhatIfProgress
    from machsel.files.import_options import TableKind, TimeBasis
    from machsel.solver.curve.trace import Curve, CurveProgress


def load(
    path: str | os.PathLike[str],
    *,
    catalog: str | os.PathLike[str] | None = None,
    deadline: Decimal | float | date | None = None,
    sheet: str | None = None,
    columns: Mapping[str, int | str] | None = None,
    time_unit: TimeUnit | None = None,
    decimal_mark: Literal[".", ","] | None = None,
    on_warning: Callable[[Fault], object] | None = None,
    orders: str | os.PathLike[str] | None = None,
    parts: str | os.PathLike[str] | None = None,
    changeovers: str | os.PathLike[str] | None = None,
    calendar: str | Iterable[str] = (),
    start: date | str | None = None,
    time_basis: "TimeBasis | None" = None,
    late_fee: Decimal | float | None = None,
    mapping: str | os.PathLike[str] | None = None,
    save_mapping: str | os.PathLike[str] | None = None,
    answers: Mapping[str, str] | None = None,
    sheet_kinds: "Mapping[str, TableKind] | None" = None,
) -> Problem:
    """Read a project, spreadsheet or benchmark file, or a shipped example by its key.

    `catalog` and `deadline` replace the file's own. The other keywords settle how a spreadsheet is
    read, as the flags of their names do; `answers` is `--answer`. Warnings and assumptions go to
    `on_warning`, or else to Python's `warnings`. Raises InputError, which lists every fault, and
    every question that must be answered.
    """
    from machsel.editing.given_terms import read_fee, read_shift, read_start
    from machsel.files import import_options as known
    from machsel.files.load import load as load_file
    from machsel.resources import locate

    if time_unit not in (None, *get_args(TimeUnit)) or decimal_mark not in (None, ".", ","):
        raise ValueError(tr('time_unit is s, min, h or day, and decimal_mark is "." or ","'))
    kinds = [(kind, get_args(known.TableKind)) for kind in (sheet_kinds or {}).values()]
    for value, choices in [(time_basis or "piece", get_args(known.TimeBasis)), *kinds]:
        _must_be_one_of(value, choices)
    options = known.ImportOptions(
        sheet=sheet,
        time_unit=time_unit,
        decimal_mark=decimal_mark,
        tables={name: known.TableOptions(kind) for name, kind in (sheet_kinds or {}).items()},
        answers=dict(answers or {}),
        time_basis=time_basis,
        late_fee=None if late_fee is None else read_fee(str(late_fee)),
        shifts=tuple(map(read_shift, [calendar] if isinstance(calendar, str) else calendar)),
        start=None if start is None else read_start(start),
    )
    return load_file(
        locate(os.fspath(path)),
        catalog=catalog,
        deadline=deadline,
        options=options.with_columns((columns or {}).items()),
        further=known.FurtherFiles(orders, parts, changeovers, mapping, save_mapping),
        on_warning=on_warning,
    )


def solve(
    problem: Problem,
    *,
    method: Method = "auto",
    objective: Objective = "cost",
    time_limit: float | None = None,
    iterations: int | None = None,
    seed: int = 1,
    threads: int | None = None,
    on_progress: Callable[[Progress], None] | None = None,
    stop: threading.Event | None = None,
) -> Plan:
    """Search until a limit, a proof or `stop`, and return the best plan, checked.

    With neither `time_limit` (seconds) nor `iterations`, the limit is ten seconds. Finding no
    plan is no error: see `Plan.found` and `Plan.reason`. Raises ValueError for a bad setting,
    and InputError if the cost objective is asked of a problem with no deadline.
    """
    from machsel.solver.solve import solve as run_solver

    settings = Settings(
        method=method,
        objective=objective,
        time_limit=time_limit,
        iterations=iterations,
        seed=seed,
        threads=threads,
    )
    return run_solver(problem, settings, on_progress, stop, _shelf(problem, iterations))


def curve(
    problem: Problem,
    *,
    time_limit: float | None = None,
    iterations: int | None = None,
    seed: int = 1,
    threads: int | None = None,
    on_progress: "Callable[[CurveProgress], None] | None" = None,
    stop: threading.Event | None = None,
) -> "Curve":
    """The least cost for every finish: `points` are checked plans, soonest first.

    The deadline and the late penalty play no part. With no limit given, it takes thirty seconds.
    """
    from machsel.analysis.price_of_time import CURVE_SECONDS
    from machsel.solver.curve.trace import trace_curve

    seconds = CURVE_SECONDS if time_limit is None and iterations is None else time_limit
    settings = Settings(time_limit=seconds, iterations=iterations, seed=seed, threads=threads)
    return trace_curve(problem, settings, on_progress, stop, _shelf(problem, iterations))


def budget(
    problem: Problem,
    amount: Decimal | float,
    *,
    time_limit: float | None = None,
    iterations: int | None = None,
    seed: int = 1,
    threads: int | None = None,
    on_progress: "Callable[[CurveProgress], None] | None" = None,
    stop: threading.Event | None = None,
) -> Plan:
    """The plan that ends soonest for at most `amount` in total, late fees aside.

    With investment terms, that is a present value. Its status and lower bound speak of the finish,
    among plans within the budget.
    """
    from machsel.analysis.price_of_time import is_budget
    from machsel.solver.curve.trace import soonest_within

    if not isinstance(amount, Decimal | int | float) or not is_budget(Decimal(str(amount))):
        raise ValueError(tr("the budget must be an amount of 0 or more"))
    settings = Settings(time_limit=time_limit, iterations=iterations, seed=seed, threads=threads)
    shelf = _shelf(problem, iterations)
    return soonest_within(problem, Decimal(str(amount)), settings, on_progress, stop, shelf)


def case(
    problem: Problem,
    *,
    time_limit: float | None = None,
    iterations: int | None = None,
    seed: int = 1,
    threads: int | None = None,
    on_progress: "Callable[[CaseProgress], None] | None" = None,
    stop: threading.Event | None = None,
) -> "Case":
    """The cheapest `plan` beside the `baseline`, which buys and leases nothing, and other ways.

    `outlay`, `yearly_saving`, `payback_years` and `npv` are None where they have no value.
    Raises InputError for a problem with no deadline and no due date.
    """
    from machsel.analysis.case.weigh import weigh

    settings = Settings(time_limit=time_limit, iterations=iterations, seed=seed, threads=threads)
    return weigh(problem, settings, on_progress, stop, _shelf(problem, iterations))


def check(problem: Problem, plan: Plan | str | os.PathLike[str]) -> list[Fault]:
    """Everything wrong with a plan, or with the plan in a file. An empty list means it is valid."""
    from machsel.model.check import check_plan

    return check_plan(problem, _plan(plan))


def what_if(
    problem: Problem,
    scenarios: Iterable[Mapping[str, object]],
    *,
    time_limit: float | None = None,
    iterations: int | None = None,
    seed: int = 1,
    threads: int | None = None,
    on_progress: "Callable[[WhatIfProgress], None] | None" = None,
    stop: threading.Event | None = None,
) -> "list[Outcome]":
    """Solve each scenario, given as in a project file. They share the time limit equally.

    A scenario may change demand, dates and shifts, and require or forbid machines, shift options
    and suppliers.

    Compare the outcomes by `total`, which includes required units. A faulty one has `faults`.
    """
    from machsel.analysis.scenarios.outcomes import prepare, shared_equally, solve_each

    settings = Settings(time_limit=time_limit, iterations=iterations, seed=seed, threads=threads)
    asked = [prepare(problem, dict(row)) for row in scenarios]
    shelf = _shelf(problem, iterations)
    return solve_each(asked, shared_equally(settings, asked), on_progress, stop, shelf)


def why(
    problem: Problem,
    plan: Plan | str | os.PathLike[str],
    *,
    time_limit: float | None = None,
    iterations: int | None = None,
    seed: int = 1,
    threads: int | None = None,
    on_progress: Callable[[WhyProgress], None] | None = None,
    stop: threading.Event | None = None,
) -> Explanation:
    """Say why a plan has each machine, shift option and supplier, and each station's room.

    All trials share the one limit. A `Plan` must come from a solve of this very problem, as its
    lower bound is used in proofs; that of a plan in a file is ignored. Raises InputError unless
    the plan is a valid plan for cost.
    """
    from machsel.analysis.why.explain import explain, without_bound

    settings = Settings(time_limit=time_limit, iterations=iterations, seed=seed, threads=threads)
    plan = plan if isinstance(plan, Plan) else without_bound(_plan(plan))
    return explain(problem, plan, settings, on_progress, stop, _shelf(problem, iterations))


def assess_risk(
    problem: Problem,
    plan: Plan | str | os.PathLike[str],
    *,
    vary: float = 0,
    stations: Mapping[str, float] | None = None,
    confidence: float | None = None,
    replays: int = REPLAYS,
    time_limit: float | None = None,
    iterations: int | None = None,
    seed: int = 1,
    threads: int | None = None,
    on_progress: Callable[[RiskProgress], None] | None = None,
    stop: threading.Event | None = None,
) -> Risk:
    """The chance that a plan keeps all its dates when times vary by `vary` percent.

    `stations` gives some stations a percentage of their own. With a `confidence` in percent,
    `Risk.offer` is the cheapest plan found that is so sure. Raises InputError for a bad question
    or an invalid plan.
    """
    settings = Settings(time_limit=time_limit, iterations=iterations, seed=seed, threads=threads)
    variation = Variation(vary, dict(stations or {}))
    return assess(
        problem,
        _plan(plan),
        variation,
        settings,
        on_progress,
        stop,
        replays=replays,
        confidence=confidence,
        shelf=_shelf(problem, iterations),
    )


def report(
    problem: Problem,
    path: str | os.PathLike[str],
    *,
    plan: Plan | str | os.PathLike[str] | None = None,
    reader: Literal["manager", "floor"] = "manager",
    paper: Literal["a4", "letter"] = "a4",
    language: Literal["en", "pl"] = "en",
    vary: float = USUAL_VARIATION,
    time_limit: float | None = None,
    iterations: int | None = None,
    seed: int = 1,
    threads: int | None = None,
    on_progress: Callable[[Progress | DossierProgress], None] | None = None,
    stop: threading.Event | None = None,
) -> Plan:
    """Write a PDF for the manager or the shop floor, and return the plan that it is about.

    With no `plan`, it solves first. If there is none, the report says why. A given plan is
    believed as by `why`. This call alone loads Qt, so make it on the main thread. Raises
    InputError for an invalid plan or `vary`, and OSError if the file cannot be written.
    """
    from machsel.analysis.why.explain import without_bound
    from machsel.model.pricing import priced
    from machsel.solver.solve import solve as run_solver
    from machsel.ui.reports.commission import Commission, in_language
    from machsel.ui.reports.options import PAPERS, READERS, Options

    began, variation = time.monotonic(), Variation(vary)
    for value, choices in ((reader, READERS), (paper, PAPERS), (language, ("en", "pl"))):
        _must_be_one_of(value, choices)
    settings = Settings(time_limit=time_limit, iterations=iterations, seed=seed, threads=threads)
    given = plan if plan is None or isinstance(plan, Plan) else without_bound(_plan(plan))
    faults = question_faults(problem, variation, REPLAYS, None) if problem.has_dates else []
    if given and (given.found or given is not plan):
        faults += check(problem, given)
    if faults:
        raise InputError(faults)
    job = Commission(problem, Options(paper, READERS[reader]), settings, began)
    shelf = _shelf(problem, iterations)
    with in_language(language):
        found = given or run_solver(problem, job.solving(), on_progress, stop, shelf)
        found = priced(problem, found) if given and given.found else found
        dossier = job.analyse(found, variation, given is not None, on_progress, stop, shelf)
        job.write(path, problem.name or os.path.splitext(os.path.basename(path))[0], dossier)
    return cast(Plan, dossier.plan)


def _must_be_one_of(value: str, choices: Collection[str]) -> None:
    if value not in choices:
        raise ValueError(
            tr("{role} is none of {roles}", role=repr(value), roles=", ".join(choices))
        )


def _shelf(problem: Problem, iterations: int | None) -> Shelf:
    from machsel.files.saved_work import starting_shelf

    return starting_shelf(problem, iterations)


def _plan(plan: Plan | str | os.PathLike[str]) -> Plan:
    from machsel.files.plan_file import read_plan

    return plan if isinstance(plan, Plan) else read_plan(plan)
