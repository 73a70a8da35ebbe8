"""Every checked plan and every proven bound of a project, for all searches to start from.

A plan found for one question often answers another, and a bound proven for one holds for every
harder one. So no answer gets dearer as the question gets easier.
"""

import threading
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from itertools import accumulate

from machsel.model.check import check_plan
from machsel.model.easier import Question
from machsel.model.exact import ZERO
from machsel.model.orders import Completions, completions, worst_lateness
from machsel.model.plan import Assignment, Objective, Plan, ShiftChoice
from machsel.model.pricing import UnitLoad, price, priced, unit_loads
from machsel.model.problem import Problem

# The oldest entries go once the shelf holds more rows or entries than this, but a few always stay.
MOST_ROWS = 1_000_000
MOST_ENTRIES, FEWEST_ENTRIES = 2_000, 6

# One for all shelves, so that a shelf can be pickled.
_adding = threading.Lock()


@dataclass(frozen=True, eq=False)
class Entry:
    """A plan, or only a bound, for `problem`. One that is `kept` gives way to no cheaper plan."""

    problem: Problem
    plan: Plan
    kept: bool = False

    @cached_property
    def loads(self) -> list[UnitLoad]:
        return unit_loads(self.problem, self.plan)

    @cached_property
    def done(self) -> Completions:
        return completions(self.problem, self.plan.schedule)


class Shelf:
    """`entries`, oldest first, is replaced and never changed, so any thread may read it.

    `start` is the last solve's schedule, which an edit may since have made invalid.
    """

    def __init__(self, entries: Iterable[Entry] = ()) -> None:
        self.entries = tuple(entries)
        self.start: tuple[Assignment, ...] = ()

    @property
    def start_options(self) -> tuple[ShiftChoice, ...]:
        """What goes with `start`, as long as its plan is on the shelf."""
        plans = (entry.plan for entry in reversed(self.entries) if entry.plan.shift_options)
        found = (plan for plan in plans if (plan.schedule or plan.least_late) == self.start)
        return next((plan.shift_options for plan in found), ())

    def add(self, problem: Problem, plan: Plan, kept: bool = False) -> Plan:
        """Take a checked plan. Returns the better of it and the one that the problem had."""
        with _adding:
            return self._add(problem, replace(plan, walk=()) if plan.walk else plan, kept)

    def _add(self, problem: Problem, plan: Plan, kept: bool) -> Plan:
        question, others = Question(problem, plan.objective), []
        for entry in self.entries:
            same = entry.plan.objective == plan.objective and question.is_same(entry.problem)
            if not same or entry.kept != kept or (kept and entry.plan.schedule != plan.schedule):
                others.append(entry)
            else:
                bounds = (entry.plan.lower_bound, plan.lower_bound)
                plan = with_bound(_better(problem, plan, entry.plan), *bounds)
        newest = [Entry(problem, plan, kept), *reversed(others)][:MOST_ENTRIES]
        rows = accumulate(len(e.plan.schedule or e.plan.least_late) for e in newest)
        count = max(FEWEST_ENTRIES, sum(total <= MOST_ROWS for total in rows))
        self.entries = tuple(reversed(newest[:count]))
        return plan

    def best(self, problem: Problem, objective: Objective = "cost") -> Plan | None:
        """The best plan known, with the best bound; failing that, the last word on the problem."""
        question = Question(problem, objective)
        if plan := next(self.plans(problem, objective), None):
            return with_bound(plan, self.bound(problem, objective))
        words = (e.plan for e in self.entries if question.is_same(e.problem) and not e.plan.found)
        return min((plan for plan in words if plan.objective == objective), key=rank, default=None)

    def bound(self, problem: Problem, objective: Objective = "cost") -> Decimal | None:
        question = Question(problem, objective)
        bounds = (
            bound
            for entry in self.entries
            if entry.plan.objective == objective
            and (bound := entry.plan.lower_bound) is not None
            and question.is_as_hard_as(entry.problem)
        )
        return max(bounds, default=None)

    def bounds_by_finish(self, problem: Problem) -> Iterator[tuple[Decimal, Plan]]:
        """The plans whose claims on the cost hold for the problem `by_finish`, up to that one."""
        question = Question(problem, "cost")
        for entry in self.entries:
            holds = entry.plan.objective == "cost" and question.offers_no_more_than(entry.problem)
            if holds and (finish := question.latest_finish_for(entry.problem)) is not None:
                yield finish, entry.plan

    def plans(self, problem: Problem, objective: Objective = "cost") -> Iterator[Plan]:
        """The plans that hold for the problem, priced for it, and the best first."""
        question = Question(problem, objective)
        offers = [(e, plan) for e in reversed(self.entries) if (plan := _priced(e, question))]
        # A check is slow. Where a plan fails, its fellows from the same shop are not tried.
        misfits: list[Question] = []
        for entry, plan in sorted(offers, key=lambda pair: rank(pair[1])):
            if question.times_match(entry.problem, entry.loads):
                yield plan
            elif not any(misfit.has_same_shop(entry.problem) for misfit in misfits):
                if not check_plan(problem, plan):
                    # The check lets money be a little out.
                    yield priced(problem, plan)
                else:
                    misfits.append(Question(entry.problem, objective))


def with_bound(plan: Plan, *bounds: Decimal | None) -> Plan:
    """The plan with the highest of the bounds and its own. One that it undercuts is void."""
    value = plan.value
    known = [bound for bound in (plan.lower_bound, *bounds) if bound is not None]
    bound = max((each for each in known if value is None or each <= value), default=None)
    if bound == plan.lower_bound or plan.status == "infeasible":
        return plan
    return replace(plan, lower_bound=bound, status="optimal" if bound == value else plan.status)


def _priced(entry: Entry, question: Question) -> Plan | None:
    """None if the plan is too late or needs what is not on offer. It may have other faults."""
    plan, problem = entry.plan, question.problem
    if not plan.found:
        return None
    if plan.objective == question.objective and question.is_same(entry.problem):
        return plan
    loads = []
    for load in entry.loads:
        machine = problem.machine_by_name.get(load.machine.name)
        if machine is None or load.unit > machine.available:
            return None
        # The unit keeps its pattern, be that an option here or the machine's own.
        option = "" if load.pattern == machine.shifts else load.pattern
        if load.pattern != machine.shifts and option not in machine.shift_options:
            return None
        loads.append(replace(load, machine=machine, option=option))
    if not question.allows(entry.done):
        return None
    cost = price(problem, loads, entry.done, question.objective)
    plan = replace(plan, status="feasible", objective=question.objective, lower_bound=None)
    options = (ShiftChoice(each.machine.name, each.unit, each.option) for each in loads)
    return replace(plan, cost=cost, shift_options=tuple(o for o in options if o.pattern))


def _better(problem: Problem, new: Plan, old: Plan) -> Plan:
    """Of two that cost the same, the one with more slack, and then the one with less waiting."""

    def quality(plan: Plan) -> tuple[Decimal, Decimal]:
        done = completions(problem, plan.schedule)
        finish = worst_lateness(problem, done) if problem.has_due_dates else plan.makespan
        starts = sum((row.start for row in plan.schedule if row.step == 1), ZERO)
        return finish or ZERO, sum(done.values(), -starts)

    alike = new.found and old.found and new.objective == "cost" and new.value == old.value
    return min(new, old, key=quality if alike and new.schedule is not old.schedule else rank)


def rank(plan: Plan) -> tuple[bool, bool, Decimal, Decimal]:
    """A plan before a proof that there is none; of two that are as good, the sooner or cheaper."""
    second = plan.cost.total if plan.objective == "makespan" and plan.cost else plan.makespan
    return not plan.found, plan.status == "unknown", plan.value or ZERO, second or ZERO
