"""Two ways out when hard dates cannot be kept: move those dates, or put a price on them."""

from collections.abc import Callable, Sequence
from datetime import date, datetime, timedelta
from decimal import ROUND_CEILING, Context, Decimal
from statistics import median_low

from machsel.model.calendar import BEYOND, SECONDS
from machsel.model.calendar_text import iso
from machsel.model.exact import EXACT, ONE, plain
from machsel.model.orders import Order
from machsel.model.problem import Problem
from machsel.model.validation import Document

# With no fee to go by, this many hours late cost as much as a middling machine.
_HOURS_FOR_A_MACHINE = 1000
_WORKING_DAY = 8 * SECONDS["h"]


def with_dates_moved(document: Document, problem: Problem, missed: Sequence[Order]) -> Document:
    """Each hard date that these orders miss becomes one that their completions keep."""

    def later(completion: Decimal, given: date | None) -> object:
        return _kept_date(problem, completion, given)

    return _changed(document, problem, missed, ("due", "deadline"), later)


def with_deadline_moved(document: Document, problem: Problem, finish: Decimal) -> Document:
    return {**document, "deadline": _kept_date(problem, finish, problem.dated_deadline)}


def with_late_fees(
    document: Document, problem: Problem, missed: Sequence[Order], rate: Decimal | int
) -> Document:
    """Each hard date that these orders miss gets this fee for each time unit of lateness."""
    return _changed(document, problem, missed, ("late_penalty", "late_penalty"), lambda *_: rate)


def deadline_missed(problem: Problem, missed: Sequence[Order]) -> bool:
    """Whether the two edits reach the deadline, and so all orders."""
    deadline = None if problem.late_penalty else problem.deadline
    return deadline is not None and any(order.completion > deadline for order in missed)


def proposed_rate(problem: Problem) -> Decimal:
    """A middling one of the project's own fees, or else a round guess from the prices."""
    curves = (problem.late_penalty, *(job.late_penalty for job in problem.jobs))
    if rates := [rate for curve in curves if curve for _, rate in curve.rates if rate]:
        return median_low(rates)
    prices = [machine.cost for machine in problem.machines if machine.cost]
    price = median_low(prices) if prices else Decimal(_HOURS_FOR_A_MACHINE)
    rate = EXACT.divide(
        price * SECONDS.get(problem.time_unit, _WORKING_DAY), _HOURS_FOR_A_MACHINE * SECONDS["h"]
    )
    return max(Decimal("0.0001"), plain(Context(prec=1).create_decimal(rate)))


def _changed(
    document: Document,
    problem: Problem,
    missed: Sequence[Order],
    keys: tuple[str, str],
    value: Callable[[Decimal, date | None], object],
) -> Document:
    """`keys` are those of a job and of the project. `value` gets a completion and the old date."""
    completions = {order.job.name: order.completion for order in missed}
    jobs = list(document["jobs"])
    for index, job in enumerate(problem.jobs):
        hard = None if job.late_penalty else job.due
        if hard is not None and (completion := completions.get(job.name, hard)) > hard:
            jobs[index] = {**jobs[index], keys[0]: value(completion, job.due_date)}
    changed = {**document, "jobs": jobs}
    if deadline_missed(problem, missed):
        changed[keys[1]] = value(max(completions.values()), problem.dated_deadline)
    return changed


def _kept_date(problem: Problem, completion: Decimal, given: date | None) -> Decimal | str:
    """In the form of the date that it replaces: a day, a day and time, or working time."""
    hours = problem.hours()
    worked = plain(hours.worked(completion))
    # No working time names a moment at which the shop is closed, so that takes a date.
    if problem.calendar is None or (given is None and hours.first_moment(worked) >= completion):
        return worked
    # Rounded up in working time, since a minute later on the clock the shop may be closed.
    unit = SECONDS[problem.time_unit]
    minutes = EXACT.divide(EXACT.multiply(completion, unit), 60).quantize(ONE, ROUND_CEILING, EXACT)
    moment = problem.calendar.end_of(EXACT.divide(EXACT.multiply(minutes, 60), unit))
    if moment == BEYOND:
        return worked
    is_day = given is not None and not isinstance(given, datetime)
    return iso((moment - timedelta(seconds=1)).date() if is_day else moment)
