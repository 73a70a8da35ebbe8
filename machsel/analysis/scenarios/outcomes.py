"""Solves scenarios, and checks the results that a file holds for them."""

import threading
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal, localcontext
from itertools import permutations
from typing import Any, get_args

from machsel.analysis.scenarios.changes import applied, required_as
from machsel.editing.edits import value_at
from machsel.files.project import to_document
from machsel.files.saved_plan import restore_plan, store_plan
from machsel.model.exact import EXACT, ZERO, plain
from machsel.model.faults import Fault
from machsel.model.plan import Method, Plan
from machsel.model.problem import Problem
from machsel.model.validation import validate
from machsel.model.validation.scenarios import Scenario, read_scenario
from machsel.shelf import Entry, Shelf
from machsel.solver.settings import Progress, Settings
from machsel.text import tr


@dataclass(frozen=True, slots=True)
class Outcome:
    """`plan` answers `problem`, the changed one, in which the required units are paid for.

    So the plan's own cost leaves their price out, and `total` is the figure to compare.
    With `faults` there is no problem to solve.
    """

    scenario: Scenario
    problem: Problem | None
    plan: Plan | None = None
    faults: tuple[Fault, ...] = ()
    out_of_date: bool = False
    # What the scenario changes.
    base: Problem | None = field(default=None, repr=False, compare=False)

    @property
    def required_cost(self) -> Decimal:
        """A present value, as the total is."""
        if self.problem is None or (base := self.base) is None:
            return ZERO
        models = ((base.machine_by_name[name], n) for name, n in self.scenario.require.items())
        with localcontext(EXACT):
            each = (base.price(m) * min(n, m.available - m.owned) for m, n in models)
            return plain(sum(each, ZERO))

    @property
    def required_as(self) -> dict[str, str]:
        """The model of `problem` that has each required one's units."""
        return required_as(self.base, self.scenario) if self.base else {}

    @property
    def total(self) -> Decimal | None:
        return self._with_required(self.plan.value if self.plan else None)

    @property
    def lower_bound(self) -> Decimal | None:
        return self._with_required(self.plan.lower_bound if self.plan else None)

    def _with_required(self, amount: Decimal | None) -> Decimal | None:
        return None if amount is None else plain(EXACT.add(amount, self.required_cost))


@dataclass(frozen=True, slots=True)
class WhatIfProgress:
    """`share` of the work is done, from 0 to 1, and `scenario` names the one at hand."""

    elapsed: float
    share: float
    scenario: str


def base_row() -> dict[str, Any]:
    return {"name": tr("Base")}


def method_rows() -> list[dict[str, Any]]:
    return [{"name": method, "method": method} for method in get_args(Method)]


def prepare(base: Problem, row: object) -> Outcome:
    """A scenario as a project holds it, with its stored result as far as that passes the check."""
    scenario, faults = read_scenario(base, row)
    if faults:
        return Outcome(scenario, None, faults=tuple(faults))
    validation = validate(applied(to_document(base), base, scenario))
    problem = validation.problem
    if problem is None:
        return Outcome(scenario, None, faults=validation.errors)
    if not problem.has_dates:
        cause = tr("a deadline or a due date is needed to solve for cost")
        fault = Fault(tr("deadline"), cause, ("deadline",))
        return Outcome(scenario, None, faults=(fault,))
    stored = value_at(row, ("plan",))
    if stored is None:
        return Outcome(scenario, problem, base=base)
    plan = restore_plan(problem, stored).plan
    if plan is None or plan.objective != "cost" or scenario.method not in (None, plan.method):
        return Outcome(scenario, problem, out_of_date=True, base=base)
    same = store_plan(problem, plan)["fingerprint"] == stored.get("fingerprint")
    return Outcome(scenario, problem, plan, out_of_date=not same, base=base)


def shared_equally(settings: Settings, outcomes: Sequence[Outcome]) -> Settings:
    """The settings for each scenario, so that all of them together keep to the time limit."""
    if settings.time_limit is None and settings.iterations is not None:
        return settings
    count = max(1, sum(each.problem is not None for each in outcomes))
    return replace(settings, time_limit=settings.seconds / count)


def solve_each(
    outcomes: Sequence[Outcome],
    settings: Settings,
    on_progress: Callable[[WhatIfProgress], None] | None = None,
    stop: threading.Event | None = None,
    shelf: Shelf | None = None,
) -> list[Outcome]:
    """The limits hold for each. Those that `stop` keeps from starting stay as they were.

    A scenario that names a method gets that method's own result; the others share the shelf.
    """
    from machsel.solver.solve import solve

    solved, began = list(outcomes), time.monotonic()
    shelf = shelf or Shelf()
    start = shelf.start
    for outcome in outcomes:
        if outcome.problem and outcome.plan:
            shelf.add(outcome.problem, outcome.plan)
    for index, outcome in enumerate(outcomes):
        if outcome.problem is None or (stop and stop.is_set()):
            continue

        def report(progress: Progress, index: int = index) -> None:
            if on_progress:
                done = index + min(1, progress.elapsed / settings.seconds)
                name = outcomes[index].scenario.name
                on_progress(WhatIfProgress(time.monotonic() - began, done / len(outcomes), name))

        own = replace(settings, method=outcome.scenario.method or settings.method)
        alone = outcome.scenario.method is not None
        plan = solve(outcome.problem, own, report, stop, None if alone else shelf)
        shelf.add(outcome.problem, plan)
        cut_short = stop is not None and stop.is_set()
        # A search that was cut short must not replace a result that still holds.
        if not cut_short or outcome.plan is None or outcome.out_of_date:
            solved[index] = replace(outcome, plan=plan, out_of_date=False)
    shelf.start = start or shelf.start
    if not settings.uses_shelf:
        return solved
    # A later scenario's plan may serve an earlier one.
    for less, more in permutations(solved, 2):
        if less.scenario.demand < more.scenario.demand and not less.scenario.method:
            _lighten(refreshed(more, shelf), refreshed(less, shelf), shelf)
    return [refreshed(each, shelf) for each in solved]


def _lighten(more: Outcome, less: Outcome, shelf: Shelf) -> None:
    """A plan for more pieces has the wrong times for fewer, but its machines and order serve."""
    from machsel.solver.solve import solve

    if not (less.problem and less.plan and more.problem and more.plan) or more.total is None:
        return
    if less.total is None or more.total < less.total:
        only = Shelf([Entry(more.problem, more.plan)])
        only.start = more.plan.schedule
        plan = solve(less.problem, Settings(iterations=1, threads=1), shelf=only)
        shelf.add(less.problem, plan)


def refreshed(outcome: Outcome, shelf: Shelf) -> Outcome:
    """With the best plan and bound that the shelf knows."""
    if outcome.problem is None or outcome.plan is None or outcome.scenario.method:
        return outcome
    return replace(outcome, plan=shelf.best(outcome.problem) or outcome.plan)


def with_result(row: dict[str, Any], outcome: Outcome) -> dict[str, Any]:
    if outcome.problem is None or outcome.plan is None or outcome.out_of_date:
        return row
    return {**row, "plan": store_plan(outcome.problem, replace(outcome.plan, walk=()))}
