"""When a schedule completes each order, and how that stands against its dates."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal

from machsel.model.exact import ZERO, plain
from machsel.model.hours import ALWAYS, Hours
from machsel.model.plan import Assignment
from machsel.model.problem import Job, Problem

# By the job's name.
Completions = Mapping[str, Decimal]


@dataclass(frozen=True, slots=True)
class Order:
    """`date` is the sooner of the job's due date and the deadline; a part may have neither."""

    job: Job
    completion: Decimal
    date: Decimal | None
    hours: Hours = ALWAYS

    @property
    def lateness(self) -> Decimal | None:
        """In the shop's working time, so it is 0 overnight. Below 0, it is slack."""
        return None if self.date is None else plain(self.hours.between(self.date, self.completion))

    @property
    def late(self) -> bool:
        return self.date is not None and self.completion > self.date

    @property
    def fee(self) -> Decimal:
        """The job's own late fee, for one order book."""
        curve, due = self.job.late_penalty, self.job.due
        return (
            curve(self.hours.between(due, self.completion)) if curve and due is not None else ZERO
        )


def completions(problem: Problem, schedule: Iterable[Assignment]) -> Completions:
    """When each job's last operation and its wait have ended. One with no such row is left out."""
    jobs, after, found = problem.job_by_name, problem.hours().after, {}
    for row in schedule:
        job = jobs.get(row.job)
        if job and job.operations and row.step == len(job.operations):
            found[row.job] = after(row.end, problem.wait(job.operations[-1]))
    return found


def makespan_of(done: Completions) -> Decimal:
    return plain(max(done.values(), default=ZERO))


def orders(problem: Problem, done: Completions) -> list[Order]:
    hours, complete = problem.hours(), (job for job in problem.jobs if job.name in done)
    return [Order(job, done[job.name], problem.date_of(job), hours) for job in complete]


def worst_lateness(problem: Problem, done: Completions) -> Decimal | None:
    """None if nothing has a date."""
    known = (order.lateness for order in orders(problem, done))
    return max((lateness for lateness in known if lateness is not None), default=None)


def overdue(problem: Problem, done: Completions) -> list[Order]:
    """The orders that miss a date which has no fee. Their `date` is that one."""
    hard = (replace(o, date=problem.hard_date_of(o.job)) for o in orders(problem, done))
    return [order for order in hard if order.late]
