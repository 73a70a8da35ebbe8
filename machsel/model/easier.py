"""When one problem is at least as hard as another, so that plans and bounds carry over.

Whatever is not named here must be equal, so a new field can never make a false proof.
"""

from collections.abc import Callable, Iterable
from dataclasses import fields, replace
from decimal import Decimal
from functools import cached_property
from operator import attrgetter, eq

from machsel.model.curve import CostCurve
from machsel.model.exact import EXACT, ZERO, plain
from machsel.model.orders import Completions, overdue
from machsel.model.plan import Objective
from machsel.model.pricing import UnitLoad
from machsel.model.problem import Job, Machine, Problem

_DATED = ("due", "due_date", "late_penalty")
# A machine's terms: they say how its units are had and when they work, but not how fast.
_TERMS = (
    *("cost", "yearly_cost", "resale", "running_cost", "vendor", "available", "owned"),
    *("delivery", "delivery_date", "shifts", "shift_options"),
)
_pace_of = attrgetter(*(field.name for field in fields(Machine) if field.name not in _TERMS))
_work_of = attrgetter(*(field.name for field in fields(Job) if field.name not in _DATED))


class Question:
    """A problem and an objective, to hold against many other problems."""

    def __init__(self, problem: Problem, objective: Objective) -> None:
        self.problem, self.objective = problem, objective
        # Comparing jobs is slow, and most problems of a project share theirs.
        self._same_jobs = {id(problem.jobs): True}

    def is_same(self, other: Problem) -> bool:
        ours = self.problem
        return other is ours or (
            (other.deadline, other.late_penalty) == (ours.deadline, ours.late_penalty)
            and self._jobs_agree_on("due", other)
            and self._jobs_agree_on("late_penalty", other)
            and self.has_same_shop(other)
        )

    def allows(self, done: Completions) -> bool:
        return self.objective == "makespan" or not overdue(self.problem, done)

    def is_as_hard_as(self, other: Problem) -> bool:
        """Whether each of our plans is one of `other` too, and costs no more there."""
        as_soon = self.objective == "makespan" or self._is_due_as_soon_as(other)
        return as_soon and self.offers_no_more_than(other)

    def latest_finish_for(self, other: Problem) -> Decimal | None:
        """The latest `by_finish` at which each of our plans keeps all the dates of `other`.

        It is infinite if there are none, and None if no finish is sure to. The work must be ours.
        """
        room = Decimal("Infinity")
        for job, origin in zip(other.jobs, self._origins, strict=True):
            if job.operations and (date := other.date_of(job)) is not None:
                if origin is None:
                    return None
                room = min(room, _room(self.problem, origin, date))
        return room

    def offers_no_more_than(self, other: Problem) -> bool:
        """`is_as_hard_as`, but for the dates."""
        ours, theirs = self.problem, other.machine_by_name
        return (
            other.machines is ours.machines
            or all(_no_better(ours, m, theirs.get(m.name)) for m in ours.machines if m.available)
        ) and self.has_same_work(other)

    def times_match(self, other: Problem, loads: Iterable[UnitLoad]) -> bool:
        """Whether a schedule of `other` has the right times for us, each unit on its pattern."""
        ours = self.problem.machine_by_name
        return self.has_same_work(other) and all(
            _works_alike(machine := ours[load.machine.name], load.machine)
            and machine.ready(load.unit) <= load.machine.ready(load.unit)
            for load in loads
        )

    def has_same_shop(self, other: Problem) -> bool:
        """Whether only the dates and the fees may differ."""
        return other.machines == self.problem.machines and self.has_same_work(other)

    def has_same_work(self, other: Problem) -> bool:
        """Whether only the machines, the dates and the fees may differ."""
        ours = self.problem
        if id(other.jobs) not in self._same_jobs:
            work: list[object] = list(map(_work_of, other.jobs))
            same = self._same_jobs[id(other.jobs)] = work == self._work
            if same:
                # The next problem is likely to share its very operations with this one.
                self._work = work
        return self._same_jobs[id(other.jobs)] and ours == replace(
            other,
            jobs=ours.jobs,
            machines=ours.machines,
            deadline=ours.deadline,
            deadline_date=ours.deadline_date,
            late_penalty=ours.late_penalty,
            name=ours.name,
            currency=ours.currency,
        )

    @cached_property
    def _work(self) -> list[object]:
        return list(map(_work_of, self.problem.jobs))

    @cached_property
    def _origins(self) -> list[Decimal | None]:
        return origins(self.problem)

    def _jobs_agree_on(self, field: str, other: Problem) -> bool:
        ours, value = self.problem.jobs, attrgetter(field)
        return other.jobs is ours or all(map(eq, map(value, ours), map(value, other.jobs)))

    def _is_due_as_soon_as(self, other: Problem) -> bool:
        ours = self.problem
        return _as_soon(ours.deadline, ours.late_penalty, other.deadline, other.late_penalty) and (
            other.jobs is ours.jobs
            or all(
                _as_soon(job.due, job.late_penalty, theirs.due, theirs.late_penalty)
                for job, theirs in zip(ours.jobs, other.jobs, strict=False)
            )
        )


def _room(problem: Problem, origin: Decimal, date: Decimal) -> Decimal:
    """How far `by_finish` may move from the origin, and not pass the date."""
    if not problem.has_due_dates:
        return EXACT.subtract(date, origin)
    hours = problem.hours()
    room = hours.between(origin, date)
    # A date in closed time moves on to the next opening.
    is_open = hours.last_moment(hours.worked(date)) <= max(date, ZERO)
    return room if is_open else EXACT.subtract(room, problem.time_step)


def origins(problem: Problem) -> list[Decimal | None]:
    """What each job's finish counts from: its date where there are due dates, and otherwise 0."""
    return [problem.date_of(job) if problem.has_due_dates else ZERO for job in problem.jobs]


def by_finish(problem: Problem, finish: Decimal) -> Problem:
    """The problem whose plans have at most this worst lateness or, with no due dates, makespan."""
    if not problem.has_due_dates:
        return by_deadline(problem, finish)
    return _with_hard_dates(problem, lambda date: last_moment_by(problem, date, finish))


def last_moment_by(problem: Problem, date: Decimal, lateness: Decimal) -> Decimal:
    """The last moment that is only so late. Even at 0 it is after a date in closed time."""
    hours = problem.hours()
    return hours.moved(date, lateness) if lateness else hours.last_moment(hours.worked(date))


def undated(problem: Problem) -> Problem:
    jobs = tuple(replace(job, due=None, due_date=None, late_penalty=None) for job in problem.jobs)
    return by_deadline(problem if jobs == problem.jobs else replace(problem, jobs=jobs), None)


def by_deadline(problem: Problem, deadline: Decimal | None) -> Problem:
    """The problem with this hard deadline, or with none."""
    return replace(problem, deadline=deadline, deadline_date=None, late_penalty=None)


def by_lateness(problem: Problem, lateness: Decimal) -> Problem:
    """The problem with every date hard and that much later, or sooner, though not before 0."""
    return _with_hard_dates(problem, lambda date: problem.hours().moved(date, lateness))


def _with_hard_dates(problem: Problem, move: Callable[[Decimal], Decimal]) -> Problem:
    def moved(date: Decimal | None) -> Decimal | None:
        return None if date is None else plain(move(date))

    jobs = tuple(
        job
        if job.due is None
        else replace(job, due=moved(job.due), due_date=None, late_penalty=None)
        for job in problem.jobs
    )
    dated = replace(problem, jobs=jobs) if problem.has_due_dates else problem
    return by_deadline(dated, moved(problem.deadline))


def _as_soon(
    date: Decimal | None, fee: CostCurve | None, other: Decimal | None, other_fee: CostCurve | None
) -> bool:
    return other is None or (date is not None and date <= other and fee in (None, other_fee))


def _works_alike(one: Machine, other: Machine) -> bool:
    return one is other or _pace_of(one) == _pace_of(other)


def _no_better(problem: Problem, one: Machine, other: Machine | None) -> bool:
    return (
        other is not None
        and _works_alike(one, other)
        and (one.running_cost, one.shifts) == (other.running_cost, other.shifts)
        and problem.price(one) >= problem.price(other)
        and one.available <= other.available
        and one.owned <= other.owned
        and one.delivery >= other.delivery
        and all(
            pattern in other.shift_options and wage >= other.shift_options[pattern]
            for pattern, wage in one.shift_options.items()
        )
    )
