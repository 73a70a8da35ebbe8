"""The calendar that the jobs' dates need, and the fee that makes due dates soft."""

from datetime import date, datetime, timedelta
from itertools import islice

from machsel.editing.calendar_edits import USUAL_SHIFTS, next_monday
from machsel.files.import_options import ImportOptions
from machsel.files.importing.cells.dates import holds_dates
from machsel.files.importing.join.hours import needing_calendar
from machsel.files.importing.report import Report
from machsel.files.importing.result import Reading
from machsel.files.importing.table import Table
from machsel.model.calendar_text import as_date, iso, shift_row
from machsel.model.validation import Document
from machsel.text import tr, unit_name

_MOMENTS = ("due", "release")
_PATTERNS = ("one-shift", "two-shifts", "three-shifts")


def calendar_for(
    document: Document, tables: list[Table], options: ImportOptions, report: Report
) -> Document | None:
    """With no calendar, the jobs lose their dates. `tables` may hold them, the orders first."""
    jobs = document["jobs"]
    keys = [key for key in _MOMENTS if any(isinstance(job.get(key), str) for job in jobs)]
    needed = {key for machine in document["machines"] for key in needing_calendar(machine)}
    keys = keys or sorted(needed | ({"hours"} if "shifts" in needed else set()))
    table = next((t for t in tables if t.columns.keys() & keys), tables[0])
    shifts = [dict(shift) for shift in options.shifts]
    if keys and not shifts:
        answer = _ask(table, keys, options, report)
        if answer not in _PATTERNS:
            _drop_dates(jobs, table, report)
            for own in (t for t in tables if t.kind == "machines" and needed):
                if own.columns.keys() & {*needed, "hours"}:
                    cause = tr("with no calendar, the machines' shifts and dates are left out")
                    report.assume(own, cause, flag="--calendar")
            return None
        shifts = [shift_row(shift) for shift in USUAL_SHIFTS[: _PATTERNS.index(answer) + 1]]
    # A catalog alone needs it for nothing else.
    is_timed = any(m.get("delivery") or m.get("lead_time") for m in document["machines"])
    if not shifts or not (jobs or keys or is_timed):
        return None
    return {"start": options.start or iso(_start(jobs, table, report)), "shifts": shifts}


def _ask(table: Table, keys: list[str], options: ImportOptions, report: Report) -> str:
    of_jobs = table.kind != "machines"
    readings = [
        Reading(_PATTERNS[0], tr("One shift: Mon–Fri 06:00–14:00"), '--calendar "mon-fri 6-14"'),
        Reading(_PATTERNS[1], tr("Two shifts: Mon–Fri 06:00–22:00"), '--calendar "mon-fri 6-22"'),
        Reading(
            _PATTERNS[2], tr("Three shifts: Mon–Fri, day and night"), '--calendar "mon-fri 6-6"'
        ),
        Reading("ignore", tr("Leave the dates out") if of_jobs else tr("Leave it out")),
    ]
    # Whoever has pointed at the dates, or given a start or a fee, wants them read.
    wanted = table.options.columns.keys() & keys or options.start or options.late_fee is not None
    wanted = bool(wanted and (of_jobs or options.start))
    column = next((table.columns[key] for key in keys if key in table.columns), None)
    text = tr("these are dates, and reading them needs the shop's working hours")
    if not of_jobs:
        text = tr("reading this column needs the shop's own working hours")
    return report.ask(
        "dates", table, text, readings, None if wanted else "ignore", table.head, column
    )


def _drop_dates(jobs: list[Document], table: Table, report: Report) -> None:
    for job in jobs:
        if isinstance(job.get("due"), str):
            del job["due"]
            job.pop("late_penalty", None)
        if isinstance(job.get("release"), str):
            del job["release"]
    # Gone past, the question is an assumption itself.
    if report.questions["dates"].answer and table.kind != "machines":
        report.assume(table, tr("the dates are left out"), flag="--calendar")


def _start(jobs: list[Document], table: Table, report: Report) -> date:
    """The first release; or else the Monday that leaves a week or more to the first due date.

    It follows from the file alone, so that a file reads the same on any day.
    """
    dues, releases = ([_day(when) for j in jobs if (when := as_date(j.get(k)))] for k in _MOMENTS)
    if jobs and len(releases) == len(jobs):
        return min(releases)
    week_before = [due - timedelta(days=7 + due.weekday()) for due in dues]
    start = min([*releases, *week_before], default=next_monday(date.today()))
    cause = tr("no start is given, so work is taken to start on {date}", date=iso(start))
    report.assume(table, cause, flag="--start")
    return start


def _day(when: date) -> date:
    return when.date() if isinstance(when, datetime) else when


def tell_of_bare_dues(tables: list[Table], unit: str, report: Report) -> None:
    """Under "Due", a bare 12 may as well be a week or a number of days."""
    for table in (table for table in tables if "due" in table.columns):
        column = table.columns["due"]
        is_bare = any(text.isdigit() for text in islice(table.values(column), 100))
        if is_bare and not table.header(column).unit and not holds_dates(table, column):
            cause = tr("these are taken for working time, in {unit}", unit=unit_name(unit))
            report.assume(table, cause, None, column)


def add_late_fee(jobs: list[Document], options: ImportOptions) -> None:
    """A job's own fee stands."""
    for job in jobs if options.late_fee is not None else ():
        if "due" in job and "late_penalty" not in job:
            job["late_penalty"] = options.late_fee
            job["operations"] = job.pop("operations")
