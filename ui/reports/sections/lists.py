"""The schedule as lists: for the office, for each machine and for each job."""

from machsel.analysis import capacity
from machsel.analysis.dates import due_text, end_text, start_text
from machsel.analysis.graph import operation_of
from machsel.analysis.orders import margin_text
from machsel.model.plan import Assignment
from machsel.model.pricing import UnitLoad
from machsel.model.problem import Job
from machsel.text import number, tr, trn

from ..content import Content, name_of, percent, week_text
from ..options import section_title
from ..paper.flow import Flow
from ..paper.page import RIGHT
from ..paper.table import Column, Row, Table
from ..paper.type import CELL

# A longer route card may begin low on a page and run on.
_KEPT_WHOLE = 600


def assignments(flow: Flow, content: Content) -> None:
    flow.title(section_title("assignments"))
    columns = [Column(tr("Job"), least=150), Column(tr("Steps"), least=250)]
    columns.append(Column(tr("Time"), RIGHT, 70))
    for load in content.loads:
        rows: list[Row] = []
        work = set(content.work(load))
        jobs = {row.job for row in work}
        for job, route in content.routes.items():
            if job in jobs:
                here = [row for row in route if row in work]
                steps = ", ".join(
                    f"{content.step_of(r)}\xa0{content.operation_of(r)}" for r in here
                )
                rows.append((job, steps, content.span(sum(map(content.timetable.work, here)))))
        flow.heading(name_of(load))
        flow.paragraph(_about_machine(content, load), CELL)
        Table(columns, rows, flow.width, spacing=1).place(flow, _continued(name_of(load)))


def work_lists(flow: Flow, content: Content) -> None:
    if not content.loads:
        flow.title(section_title("worklists"))
        flow.paragraph(tr("No machine has any work."))
    for load in content.loads:
        outside, name = load.machine.outside, name_of(load)
        title = (
            tr("Work to send out: {supplier}", supplier=name)
            if outside
            else tr("Work list: {machine}", machine=name)
        )
        flow.title(title)
        flow.paragraph(_about_machine(content, load), after=8)
        columns = [Column(tr("Job")), Column(tr("Step"), RIGHT), Column(tr("Operation"))]
        columns += [
            Column(tr("Pieces"), RIGHT),
            *(_sending_columns() if outside else _time_columns()),
        ]
        rows: list[Row] = []
        for row in content.work(load):
            if row in content.changeovers:
                rows.append(_changeover(content, row))
            what = row.job, content.step_of(row), content.operation_of(row)
            pieces = number(content.problem.job_by_name[row.job].quantity)
            start, end, length = content.times_of(row)
            when = (start, "☐", end, "☐") if outside else (start, end, length, "☐")
            rows.append((*what, pieces, *when))
        Table(columns, rows, flow.width, spacing=3).place(flow, _continued(title))


def _changeover(content: Content, row: Assignment) -> Row:
    """At its latest, just before the operation that needs it."""
    family = operation_of(content.problem, row).family
    what = tr("Changeover to {family}", family=family) if family else tr("Changeover")
    span = content.timetable.changeover(row, content.changeovers[row])
    return "", "", what, "", *content.times_of(span), "☐"


def route_cards(flow: Flow, content: Content) -> None:
    flow.title(section_title("routes"))
    columns = [Column(tr("Step"), RIGHT), Column(tr("Operation"), least=90)]
    columns += [Column(tr("Machine"), least=110), *_time_columns()]
    for index, job in enumerate(content.problem.jobs):
        rows: list[Row] = []
        for row in content.routes[job.name]:
            what = content.step_of(row), content.operation_of(row), content.machine_of(row)
            rows.append((*what, *content.times_of(row), "☐"))
            if wait := content.problem.wait(operation_of(content.problem, row)):
                waiting = row._replace(
                    start=row.end, end=content.problem.hours().after(row.end, wait)
                )
                rows.append(("", tr("Wait"), "", *content.times_of(waiting, wait), ""))
        table = Table(columns, rows, flow.width)
        title = tr("Route card: {job}", job=job.name)
        whole = index and table.height < _KEPT_WHOLE
        about = [line for line in (_labels(content, job), _about_job(content, job)) if line]
        flow.heading(title, keep=table.height + 30 * len(about) if whole else 60)
        for line in about:
            flow.paragraph(line, CELL)
        table.place(flow, _continued(title))


def _time_columns() -> list[Column]:
    times = [Column(title, RIGHT, 55) for title in (tr("Start"), tr("End"), tr("Time"))]
    return [*times, Column(tr("Done"), RIGHT)]


def _sending_columns() -> list[Column]:
    send, back = Column(tr("Send out"), RIGHT, 55), Column(tr("Due back"), RIGHT, 55)
    return [send, Column(tr("Sent"), RIGHT), back, Column(tr("Returned"), RIGHT)]


def _continued(title: str) -> str:
    return tr("{title} (continued)", title=title)


def _about_machine(content: Content, load: UnitLoad) -> str:
    problem, machine = content.problem, load.machine
    values = {"station": capacity.stations_text(machine), "busy": content.span(load.busy)}
    if machine.outside:
        about = trn(
            "Station: {station}. {n} operation goes out, with {busy} of work.",
            "Station: {station}. {n} operations go out, with {busy} of work.",
            load.operations,
            **values,
        )
    else:
        about = trn(
            "Station: {station}. {n} operation, busy for {busy}, a load of {share}.",
            "Station: {station}. {n} operations, busy for {busy}, a load of {share}.",
            load.operations,
            share=percent(content.share(load)),
            **values,
        )
    if changing := sum(content.changeovers.get(row, 0) for row in content.work(load)):
        about += " " + tr("Changeovers take another {time}.", time=content.span(changing))
    shifts = ""
    if problem.calendar and problem.on_clock:
        week = problem.calendar.patterns.get(load.pattern, problem.calendar.shifts)
        shifts = f"{capacity.shifts_text(load.pattern)} ({week_text(week)})"
    return " ".join(
        [about, *(f"{fact}." for fact in capacity.when_open(problem, machine, load.unit, shifts))]
    )


def _labels(content: Content, job: Job) -> str:
    facts = [
        (tr("Customer"), job.customer),
        (tr("Part"), job.part),
        (tr("Needs"), "; ".join(job.after)),
        (tr("Goes into"), "; ".join(content.assemblies.get(job.name, ()))),
    ]
    return " ".join(f"{name}: {value.removesuffix('.')}." for name, value in facts if value)


def _about_job(content: Content, job: Job) -> str:
    problem = content.problem
    facts = [tr("Pieces: {quantity}.", quantity=number(job.quantity))]
    if job.release:
        facts.append(tr("Earliest start: {release}.", release=start_text(problem, job.release)))
    if job.due is not None:
        facts.append(tr("Due: {due}.", due=due_text(problem, job)))
    if order := content.orders.get(job.name):
        facts.append(tr("Finished: {finish}.", finish=end_text(problem, order.completion)))
        if job.due is not None and order.late and order.lateness:
            facts.append(tr("Late by {time}.", time=margin_text(problem, order.lateness)))
        elif job.due is not None and order.late:
            facts.append(tr("Late, after hours."))
    return " ".join(facts)
