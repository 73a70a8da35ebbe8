"""Checks a plan against its problem in exact arithmetic, without the solver's whole numbers."""

from collections.abc import Iterator
from decimal import Decimal, localcontext
from itertools import count

from machsel.model.exact import EXACT, ZERO
from machsel.model.faults import Fault
from machsel.model.hours import Hours
from machsel.model.orders import Completions, completions, makespan_of
from machsel.model.plan import Assignment, Cost, Plan
from machsel.model.pricing import price, unit_loads
from machsel.model.problem import Job, Problem
from machsel.model.validation.places import quote
from machsel.text import date_time, exact_time, number, tr

# Other programs round money, or add it up in floating point. Times get no such allowance.
MONEY_TOLERANCE = Decimal("0.01")


def check_plan(problem: Problem, plan: Plan) -> list[Fault]:
    """Everything that is wrong with a plan; nothing if it is valid. Paths lead into the plan file.

    A cost, makespan or bound that the plan leaves out is no fault, but `optimal` needs its bound.
    """
    if not plan.found:
        cause = tr("there is no schedule to check: the status is {status}", status=plan.status)
        return [Fault(tr("plan"), cause, ("status",))]
    with localcontext(EXACT):
        # Without the units' hours, nothing else can be judged.
        if faults := list(_options(problem, plan)):
            return faults
        done = completions(problem, plan.schedule)
        return [*_jobs(problem, plan, done), *_queues(problem, plan), *_claims(problem, plan, done)]


def _step_name(job: str, step: int) -> str:
    return tr("job {name}, step {step}", name=quote(job), step=step)


def _row_fault(plan: Plan, index: int, key: str, cause: str) -> Fault:
    row = plan.schedule[index]
    return Fault(_step_name(row.job, row.step), cause, ("schedule", index, key))


def _options(problem: Problem, plan: Plan) -> Iterator[Fault]:
    seen = set()
    for index, (name, unit, pattern) in enumerate(plan.shift_options):
        machine, cause = problem.machine_by_name.get(name), ""
        if machine is None:
            cause = tr("the catalog has no machine {name}", name=quote(name))
        elif pattern not in machine.shift_options:
            cause = tr(
                "{name} has no shift option {pattern}", name=quote(name), pattern=quote(pattern)
            )
        elif (name, unit) in seen:
            cause = tr("unit {unit} of {name} is given shifts twice", unit=unit, name=quote(name))
        seen.add((name, unit))
        if cause:
            yield Fault(tr("shift options"), cause, ("shift_options", index))


def _jobs(problem: Problem, plan: Plan, done: Completions) -> Iterator[Fault]:
    """Each operation has one row, on a machine that can do it, after the step before it."""
    rows: dict[tuple[str, int], int] = {}
    for index, row in enumerate(plan.schedule):
        if rows.setdefault((row.job, row.step), index) != index:
            yield _row_fault(plan, index, "step", tr("is in the schedule more than once"))
    machines, unit, options = problem.machine_by_name, problem.time_unit, plan.patterns
    for job in problem.jobs:
        previous: Assignment | None = None
        for step, operation in zip(count(1), job.operations):
            index = rows.pop((job.name, step), -1)
            if index < 0:
                cause = tr("is missing from the schedule")
                yield Fault(_step_name(job.name, step), cause, ("schedule",))
                continue
            row = plan.schedule[index]
            if cause := _too_early(problem, job, row, previous, done):
                yield _row_fault(plan, index, "start", cause)
            previous = row
            machine = machines.get(row.machine)
            if machine is None:
                cause = tr("the catalog has no machine {name}", name=quote(row.machine))
                yield _row_fault(plan, index, "machine", cause)
                continue
            if not 1 <= row.unit <= machine.available:
                cause = tr(
                    "there is no unit {unit} of {name}; the number available is {available}",
                    unit=row.unit,
                    name=quote(row.machine),
                    available=number(machine.available),
                )
                yield _row_fault(plan, index, "unit", cause)
            if row.start < machine.ready(row.unit) > 0:
                cause = tr(
                    "starts at {start}, before {name} is delivered at {delivery}",
                    start=exact_time(row.start, unit),
                    name=quote(row.machine),
                    delivery=exact_time(machine.delivery, unit),
                )
                yield _row_fault(plan, index, "start", cause)
            needed = problem.duration(job, operation, machine)
            hours = problem.hours(options.get((row.machine, row.unit), machine.shifts))
            given = (
                hours.between(row.start, row.end) if row.start <= row.end else row.end - row.start
            )
            if needed is None:
                cause = tr("cannot be done on {name}", name=quote(row.machine))
                yield _row_fault(plan, index, "machine", cause)
            elif given != needed:
                cause = tr(
                    "takes {needed} on {name}, but the plan gives it {given}",
                    needed=exact_time(needed, unit),
                    name=quote(row.machine),
                    given=exact_time(given, unit),
                )
                yield _row_fault(plan, index, "end", cause)
    for index in rows.values():
        yield _row_fault(plan, index, "job", tr("the project has no such operation"))


def _too_early(
    problem: Problem, job: Job, row: Assignment, previous: Assignment | None, done: Completions
) -> str:
    """Empty if it is not."""

    def span(time: Decimal) -> str:
        return exact_time(time, problem.time_unit)

    if previous is None:
        if row.start < job.release:
            return tr(
                "starts at {start}, before the job's release at {release}",
                start=span(row.start),
                release=span(job.release),
            )
        if part := next((name for name in job.after if row.start < done.get(name, ZERO)), None):
            return tr(
                "starts at {start}, before job {name} is complete at {end}",
                start=span(row.start),
                name=quote(part),
                end=span(done.get(part, ZERO)),
            )
    elif row.start < previous.end:
        return tr(
            "starts at {start}, before step {step} ends at {end}",
            start=span(row.start),
            step=previous.step,
            end=span(previous.end),
        )
    elif row.start < (
        ready := problem.hours().after(
            previous.end, problem.wait(job.operations[previous.step - 1])
        )
    ):
        return tr(
            "starts at {start}, before the wait after step {step} ends at {end}",
            start=span(row.start),
            step=previous.step,
            end=span(ready),
        )
    return ""


def _queues(problem: Problem, plan: Plan) -> Iterator[Fault]:
    """A unit does one thing at a time, and has time to change over."""
    units: dict[tuple[str, int], list[int]] = {}
    for index, row in enumerate(plan.schedule):
        units.setdefault((row.machine, row.unit), []).append(index)
    starts, ends = [row.start for row in plan.schedule], [row.end for row in plan.schedule]
    options = plan.patterns
    for (name, unit), own in units.items():
        machine = problem.machine_by_name.get(name)
        hours = problem.hours(options.get((name, unit), machine.shifts if machine else ""))
        # An operation of zero length never waits for its machine, and none does for a supplier.
        indexes = [index for index in own if hours.between(starts[index], ends[index]) > 0]
        if not indexes or (machine and machine.outside):
            continue
        indexes.sort(key=starts.__getitem__)
        if problem.changeover:
            yield from _changeovers(problem, plan, indexes, hours)
        latest = plan.schedule[indexes[0]]
        for index in indexes[1:]:
            row = plan.schedule[index]
            if row.start < latest.end:
                cause = tr(
                    "overlaps {other} on {name}, unit {unit}, at {start}",
                    other=_step_name(latest.job, latest.step),
                    name=quote(row.machine),
                    unit=row.unit,
                    start=exact_time(row.start, problem.time_unit),
                )
                yield _row_fault(plan, index, "start", cause)
            if row.end > latest.end:
                latest = row


def _changeovers(problem: Problem, plan: Plan, queue: list[int], hours: Hours) -> Iterator[Fault]:
    free, family = ZERO, ""
    for index in queue:
        row = plan.schedule[index]
        job = problem.job_by_name.get(row.job)
        if job is None or not 1 <= row.step <= len(job.operations):
            continue
        operation = job.operations[row.step - 1]
        needed = problem.changeover(operation.station, family, operation.family)
        # An overlap has been reported already.
        if free <= row.start and (given := hours.between(free, row.start)) < needed:
            cause = tr(
                "needs a changeover of {needed} on {name}, unit {unit}, but gets {given}",
                needed=exact_time(needed, problem.time_unit),
                name=quote(row.machine),
                unit=row.unit,
                given=exact_time(given, problem.time_unit),
            )
            yield _row_fault(plan, index, "start", cause)
        free, family = row.end, operation.family


def _claims(problem: Problem, plan: Plan, done: Completions) -> Iterator[Fault]:
    """The dates, and what the plan says of itself."""
    makespan = makespan_of(done)
    if plan.makespan is not None and plan.makespan != makespan:
        yield Fault(tr("makespan"), _misreported(plan.makespan, makespan), ("makespan",))
    if plan.objective == "makespan":
        yield from _bound(plan, makespan, ZERO)
    elif problem.deadline is not None and not problem.late_penalty and makespan > problem.deadline:
        cause = tr(
            "the work ends at {end}, after the deadline of {deadline}",
            end=_ending(problem, makespan),
            deadline=_ending(problem, problem.deadline),
        )
        yield Fault(tr("plan"), cause, ("makespan",))
    if plan.objective == "cost" and problem.has_due_dates:
        yield from _due_dates(problem, done)
    # A machine that is not in the catalog has no price, and has been reported already.
    if {row.machine for row in plan.schedule} <= problem.machine_by_name.keys():
        cost = price(problem, unit_loads(problem, plan), done, plan.objective)
        if plan.cost is not None:
            yield from _costs(plan.cost, cost)
        if plan.objective == "cost":
            yield from _bound(plan, cost.total, MONEY_TOLERANCE)


def _due_dates(problem: Problem, done: Completions) -> Iterator[Fault]:
    for job in problem.jobs:
        if job.due is not None and not job.late_penalty and done.get(job.name, ZERO) > job.due:
            cause = tr(
                "is complete at {end}, after its due date of {due}",
                end=_ending(problem, done[job.name]),
                due=_ending(problem, job.due),
            )
            yield Fault(tr("job {name}", name=quote(job.name)), cause, ("schedule",))


def _ending(problem: Problem, time: Decimal) -> str:
    span, calendar = exact_time(time, problem.time_unit), problem.calendar
    if calendar is None:
        return span
    return f"{span} ({date_time(calendar.end_of(time), problem.time_unit, closing=True)})"


def _costs(reported: Cost, true: Cost) -> Iterator[Fault]:
    places = {
        "machines": tr("cost of machines"),
        "running": tr("running cost"),
        "shifts": tr("cost of shifts"),
        "penalty": tr("late fee"),
        "total": tr("total cost"),
    }
    for part, place in places.items():
        said, exact = getattr(reported, part), getattr(true, part)
        if abs(said - exact) > MONEY_TOLERANCE:
            yield Fault(place, _misreported(said, exact), ("cost", part))


def _misreported(said: Decimal, exact: Decimal) -> str:
    return tr(
        "the plan says {said}, but its schedule gives {exact}",
        said=number(said),
        exact=number(exact),
    )


def _bound(plan: Plan, value: Decimal, tolerance: Decimal) -> Iterator[Fault]:
    bound = plan.lower_bound
    if bound is not None and bound > value + tolerance:
        cause = tr(
            "{bound} is above the plan's own {value}", bound=number(bound), value=number(value)
        )
        yield Fault(tr("lower bound"), cause, ("lower_bound",))
    elif plan.status == "optimal" and (bound is None or bound < value - tolerance):
        cause = tr("an optimal plan needs a lower bound of {value}", value=number(value))
        yield Fault(tr("lower bound"), cause, ("lower_bound",))
