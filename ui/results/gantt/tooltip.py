"""What is said of an operation, in a tooltip and in its details."""

from decimal import Decimal

from machsel.analysis.capacity import lead_time, setup_time
from machsel.analysis.dates import due_text, end_text, row_texts
from machsel.analysis.graph import operation_of
from machsel.analysis.orders import margin_text, standing_text
from machsel.model.problem import Problem
from machsel.text import number, time_span, tr

from .bars import Bars

_MOST_NAMED = 5


def describe(bars: Bars, index: int) -> list[str]:
    return [*heading(bars, index), *whereabouts(bars, index), *facts(bars, index)]


def heading(bars: Bars, index: int) -> list[str]:
    row = bars.schedule[index]
    operation = operation_of(bars.problem, row)
    lines = [
        tr("{job}, step {step}", job=row.job, step=row.step),
        operation.name,
        tr("Step no.: {number}", number=operation.number) if operation.number else "",
    ]
    return [line for line in lines if line]


def whereabouts(bars: Bars, index: int) -> list[str]:
    problem, row = bars.problem, bars.schedule[index]
    start, end = row_texts(problem, row.job, row.start, row.end)
    station = operation_of(problem, row).station
    return [
        tr("{machine} at {station}", machine=bars.unit_name(row), station=station),
        tr("Sent out {start}, back {end}", start=start, end=end)
        if problem.machine_by_name[row.machine].outside
        else tr("From {start} to {end}", start=start, end=end),
    ]


def facts(bars: Bars, index: int) -> list[str]:
    problem, row = bars.problem, bars.schedule[index]
    operation, unit = operation_of(problem, row), problem.time_unit
    changeover, wait = bars.changeovers[index], problem.wait(operation)
    machine, work = problem.machine_by_name[row.machine], bars.timetable.work(row)
    setup, lead = min(work, setup_time(problem, operation, machine)), lead_time(problem, machine)
    pattern, run = bars.timetable.pattern(row.machine, row.unit), time_span(work - setup, unit)
    lines = [
        tr("Set-up {setup}, run {run}", setup=time_span(setup, unit), run=run)
        if setup
        else tr("Run: {time}", time=run),
        tr("Lead time: {time}", time=time_span(lead, unit)) if lead else "",
        tr("Shifts: {pattern}", pattern=pattern) if pattern else "",
        tr("Family: {family}", family=operation.family) if operation.family else "",
        tr("Changeover before it: {time}", time=time_span(changeover, unit)) if changeover else "",
        tr("Wait after it: {time}", time=time_span(wait, unit)) if wait else "",
        *describe_job(bars, int(bars.job[index])),
        _critical(bars) if index in bars.path else "",
    ]
    return [line for line in lines if line]


def describe_job(bars: Bars, position: int) -> list[str]:
    problem, job = bars.problem, bars.problem.jobs[position]
    parts, users = bars.assemblies.parts.get(position), bars.assemblies.users.get(position)
    lines = [
        tr("Customer: {customer}", customer=job.customer) if job.customer else "",
        tr("Part: {part}", part=job.part) if job.part else "",
        tr("Made from: {jobs}", jobs=_names(problem, parts)) if parts else "",
        tr("Goes into: {jobs}", jobs=_names(problem, users)) if users else "",
    ]
    date, done = problem.date_of(job), bars.completions.get(job.name)
    if problem.has_due_dates and date is not None and done is not None:
        margin = lateness_text(problem, problem.hours().between(date, done), done > date)
        lines.append(tr("Due: {date}", date=due_text(problem, job)))
        lines.append(tr("Complete: {date} ({margin})", date=end_text(problem, done), margin=margin))
    return [line for line in lines if line]


def lateness_text(problem: Problem, lateness: Decimal, late: bool = False) -> str:
    if late or lateness > 0:
        return standing_text(problem, lateness, late)
    return tr("{time} to spare", time=margin_text(problem, lateness))


def _critical(bars: Bars) -> str:
    if bars.by_lateness:
        return tr("On the critical path: a delay here adds to the worst lateness.")
    return tr("On the critical path: a delay here delays the finish.")


def _names(problem: Problem, positions: list[int]) -> str:
    names = [problem.jobs[position].name for position in positions[:_MOST_NAMED]]
    if len(positions) > _MOST_NAMED:
        names.append(tr("and {count} more", count=number(len(positions) - _MOST_NAMED)))
    return ", ".join(names)
