"""The functions that scripts call. Each imports its machinery on first use, to start quickly."""

import os
import threading
from collections.abc import Callable
from decimal import Decimal

from machsel.model.faults import Fault
from machsel.model.plan import Method, Objective, Plan
from machsel.model.problem import Problem
from machsel.solver.settings import Progress, Settings


def load(
    path: str | os.PathLike[str],
    *,
    catalog: str | os.PathLike[str] | None = None,
    deadline: Decimal | float | None = None,
    on_warning: Callable[[Fault], object] | None = None,
) -> Problem:
    """Read a project or benchmark file, or a shipped example by its key.

    `catalog` and `deadline` replace the file's own. Warnings go to `on_warning`, or else to
    Python's `warnings`. Raises InputError, which lists every fault.
    """
    from machsel.files.load import load as load_file
    from machsel.resources import locate

    file = locate(os.fspath(path))
    return load_file(file, catalog=catalog, deadline=deadline, on_warning=on_warning)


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
    return run_solver(problem, settings, on_progress, stop)


def check(problem: Problem, plan: Plan | str | os.PathLike[str]) -> list[Fault]:
    """Everything wrong with a plan, or with the plan in a file. An empty list means it is valid."""
    from machsel.files.plan_file import read_plan
    from machsel.model.check import check_plan

    return check_plan(problem, plan if isinstance(plan, Plan) else read_plan(plan))
