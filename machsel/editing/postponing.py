"""Moves all of a project's dates later by one working time."""

from datetime import date, timedelta
from decimal import Decimal

from machsel.editing.edits import with_value
from machsel.model.calendar_text import stamp
from machsel.model.easier import last_moment_by
from machsel.model.exact import plain
from machsel.model.problem import Problem
from machsel.model.validation import Document


def postponed(document: Document, problem: Problem, delay: Decimal) -> Document:
    """`problem` is the document's own. What was given as a date stays one, if that is exact."""

    def later(time: Decimal, given: date | None) -> Decimal | str:
        return as_deadline(problem, last_moment_by(problem, time, delay), dated=bool(given))

    jobs = [
        row if job.due is None else with_value(row, ("due",), later(job.due, job.due_date))
        for row, job in zip(document["jobs"], problem.jobs, strict=True)
    ]
    document = with_value(document, ("jobs",), jobs)
    if problem.deadline is None:
        return document
    return with_value(document, ("deadline",), later(problem.deadline, problem.dated_deadline))


def as_deadline(problem: Problem, moment: Decimal, dated: bool = False) -> Decimal | str:
    """A moment of the plan's axis as a document has it. Only a date can name closed time."""
    calendar, worked = problem.calendar, plain(problem.hours().worked(moment))
    closed = problem.hours().first_moment(worked) != moment
    if calendar and (dated or closed):
        when = calendar.end_of(moment).replace(microsecond=0)
        if closed and calendar.deadline_time(when) < moment:
            when += timedelta(seconds=1)
        if closed or calendar.deadline_time(when) == moment:
            return stamp(when) or worked
    return worked
