"""A schedule as filtered and sorted lines of a table. No Qt: build it on any thread."""

import csv
import io
import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from heapq import nlargest
from operator import itemgetter
from typing import Any, NamedTuple

from machsel import text
from machsel.analysis.answer import unit_label
from machsel.analysis.dates import Timetable, row_texts
from machsel.analysis.graph import changeover_times, critical_path, in_order_of_time, operation_of
from machsel.files.grids.formulas import guarded
from machsel.model.calendar import BEYOND
from machsel.model.problem import Problem
from machsel.text import tr

from ..view import Subject


class Line(NamedTuple):
    """The fields are the columns."""

    job: str
    step: int
    operation: str
    station: str
    machine: str
    start: Decimal
    end: Decimal
    duration: Decimal
    critical: bool
    changeover: Decimal
    wait: Decimal
    family: str
    number: str
    part: str
    customer: str
    shifts: str


JOB, STEP, OPERATION, STATION, MACHINE, START, END, DURATION, CRITICAL = range(9)
# These are left out if the plan has nothing in them.
OPTIONAL = CHANGEOVER, WAIT, FAMILY, NUMBER, PART, CUSTOMER, SHIFTS = range(9, len(Line._fields))
_LENGTHS = (DURATION, CHANGEOVER, WAIT)
NUMBERS = (STEP, START, END, *_LENGTHS)


@dataclass(frozen=True, slots=True, eq=False)
class Listing:
    """`total` counts the lines before filtering; `places` finds the line of a `(job, step)`.

    `longest` has a long cell of each column, to size the columns by.
    """

    problem: Problem
    lines: list[Line]
    places: dict[tuple[str, int], int]
    total: int
    longest: list[str]
    # Dates leave out their year, to save room, if the whole plan lies in one.
    years: bool
    unused: frozenset[int]

    def headings(self) -> list[str]:
        return [
            *(tr("Job"), tr("Step"), tr("Operation"), tr("Station"), tr("Machine")),
            *(tr("Start"), tr("End"), tr("Takes"), tr("Critical"), tr("Changeover"), tr("Wait")),
            *(tr("Family"), tr("Step no."), tr("Part"), tr("Customer"), tr("Shifts")),
        ]

    def cell(self, row: int, column: int) -> str:
        line, problem = self.lines[row], self.problem
        value = line[column]
        if column in (START, END):
            return row_texts(problem, line.job, line.start, line.end, self.years)[column - START]
        if column == CRITICAL:
            return tr("yes") if value else ""
        if isinstance(value, Decimal):
            return text.time_span(value, problem.time_unit) if value or column == DURATION else ""
        return str(value)

    def as_text(self, rows: Iterable[int]) -> str:
        """Lines under their headings, as a spreadsheet pastes them: times are exact numbers."""
        block = io.StringIO()
        writer = csv.writer(block, "excel-tab", lineterminator="\n")
        headings, unit = self.headings(), text.unit_name(self.problem.time_unit)
        for column in (*_LENGTHS, *(() if self.problem.calendar else (START, END))):
            headings[column] += f" [{unit}]"
        columns = [column for column in range(len(headings)) if column not in self.unused]
        writer.writerow(headings[column] for column in columns)
        writer.writerows([self._copied(row, column) for column in columns] for row in rows)
        return block.getvalue()

    def _copied(self, row: int, column: int) -> str:
        """A spreadsheet would take a number with a space between its thousands for text."""
        if column in (START, END) and (calendar := self.problem.calendar):
            line = self.lines[row]
            release = self.problem.job_by_name[line.job].release
            moment = calendar.span(line.start, line.end, release)[column - START]
            if moment != BEYOND:
                # The form that a spreadsheet takes for a date in every country.
                return moment.isoformat(" ")
        cell, value = self.cell(row, column), self.lines[row][column]
        if cell and isinstance(value, Decimal):
            return text.number(value).replace("\N{NO-BREAK SPACE}", "")
        return guarded(cell, tabbed=True)


def make_listing(subject: Subject, words: str, column: int, descending: bool) -> Listing:
    """The lines whose names hold all the `words`. Equal lines stay in order of time."""
    problem, timetable = subject.problem, Timetable(subject.problem, subject.shift_options)
    schedule = timetable.as_worked(subject.schedule)
    critical = set(critical_path(problem, schedule, subject.objective, subject.shift_options).rows)
    changeovers = changeover_times(problem, schedule)
    wanted, lines, every = words.casefold().split(), [], []
    for index in in_order_of_time(schedule):
        row = schedule[index]
        job, operation = problem.job_by_name[row.job], operation_of(problem, row)
        machine = unit_label(problem.machine_by_name[row.machine], row.unit)
        names = (operation.name, operation.station, machine)
        shifts = timetable.pattern(row.machine, row.unit)
        labels = (operation.family, operation.number, job.part, job.customer, shifts)
        times = (row.start, row.end, timetable.length(row))
        gaps = (changeovers[index], problem.wait(operation))
        every.append(Line(row.job, row.step, *names, *times, index in critical, *gaps, *labels))
        searched = " ".join((row.job, *names, *labels)).casefold()
        if all(word in searched for word in wanted):
            lines.append(every[-1])
    unused = frozenset(each for each in OPTIONAL if not any(line[each] for line in every))
    if column in NUMBERS:
        lines.sort(key=itemgetter(column), reverse=descending)
    elif column == CRITICAL:
        lines.sort(key=itemgetter(column), reverse=not descending)
    else:
        keys = {name: natural(name) for name in {str(line[column]) for line in lines}}
        lines.sort(key=lambda line: keys[str(line[column])], reverse=descending)
    places = {(line.job, line.step): place for place, line in enumerate(lines)}
    calendar, finish = problem.calendar, max((row.end for row in schedule), default=0)
    years = calendar is not None and calendar.start_of(0).year != calendar.end_of(finish).year
    listing = Listing(problem, lines, places, len(schedule), [], years, unused)
    for each in range(len(Line._fields)):
        listing.longest.append("" if each in unused else _longest(listing, each))
    return listing


def _longest(listing: Listing, column: int) -> str:
    """Only a few cells are put into words. The greatest time may be round, and so read short."""
    values = [line[column] for line in listing.lines]
    sizes: list[Any] = values if column in NUMBERS else [len(str(value)) for value in values]
    rows = {size: row for row, size in enumerate(sizes)}
    return max((listing.cell(rows[k], column) for k in nlargest(20, rows)), key=len, default="")


def natural(name: str) -> str:
    """Puts "Job 2" before "Job 10"."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(20), name.casefold())
