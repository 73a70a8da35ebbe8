"""What a report is about, and the views of it that several sections share."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Any

from machsel import text
from machsel.analysis.answer import unit_label
from machsel.analysis.capacity import load_share
from machsel.analysis.costs import CostPart, cost_parts
from machsel.analysis.dates import Timetable, row_texts
from machsel.analysis.graph import changeover_times, operation_of
from machsel.analysis.orders import orders_of
from machsel.model.calendar import Shift
from machsel.model.calendar_text import clock
from machsel.model.orders import Order
from machsel.model.plan import Assignment, Plan
from machsel.model.pricing import UnitLoad, unit_loads
from machsel.model.problem import Problem
from machsel.text import tr, weekday


@dataclass(frozen=True)
class Content:
    """`plan` answers `problem`, found or not. `findings` has the analyses' results by section."""

    title: str
    problem: Problem
    plan: Plan
    findings: Mapping[str, Any] = field(default_factory=dict)
    made: date = field(default_factory=date.today)

    @property
    def makespan(self) -> Decimal:
        return self.plan.makespan or Decimal(0)

    @cached_property
    def timetable(self) -> Timetable:
        return Timetable(self.problem, self.plan.shift_options)

    @cached_property
    def schedule(self) -> tuple[Assignment, ...]:
        """Each row starts and ends when its unit does."""
        return self.timetable.as_worked(self.plan.schedule)

    @cached_property
    def loads(self) -> list[UnitLoad]:
        """Station by station."""
        place = {station: index for index, station in enumerate(self.problem.stations)}
        loads = unit_loads(self.problem, self.plan)
        return sorted(loads, key=lambda load: (place[load.machine.station], load.machine.outside))

    @cached_property
    def costs(self) -> list[CostPart]:
        return cost_parts(self.problem, self.plan, self.loads)

    @cached_property
    def _work(self) -> dict[tuple[str, int], list[Assignment]]:
        work: dict[tuple[str, int], list[Assignment]] = {}
        for row in sorted(self.schedule, key=lambda row: (row.start, row.end, row.step)):
            work.setdefault((row.machine, row.unit), []).append(row)
        return work

    @cached_property
    def routes(self) -> dict[str, list[Assignment]]:
        routes: dict[str, list[Assignment]] = {job.name: [] for job in self.problem.jobs}
        for row in sorted(self.schedule, key=lambda row: row.step):
            routes[row.job].append(row)
        return routes

    @cached_property
    def orders(self) -> dict[str, Order]:
        """By the job's name, the latest first."""
        return {order.job.name: order for order in orders_of(self.problem, self.plan.schedule)}

    @cached_property
    def dated_orders(self) -> list[Order]:
        """Empty for a project whose only date is its deadline."""
        book = self.orders.values() if self.problem.has_due_dates else ()
        return [order for order in book if order.date is not None]

    @cached_property
    def assemblies(self) -> dict[str, list[str]]:
        """For each job, those that need it."""
        found: dict[str, list[str]] = {}
        for job in self.problem.jobs:
            for part in job.after:
                found.setdefault(part, []).append(job.name)
        return found

    @cached_property
    def changeovers(self) -> dict[Assignment, Decimal]:
        """The rows that need one, and how long it takes."""
        schedule = self.schedule
        times = changeover_times(self.problem, schedule)
        return {row: time for row, time in zip(schedule, times, strict=True) if time}

    def work(self, load: UnitLoad) -> list[Assignment]:
        return self._work[load.machine.name, load.unit]

    def machine_of(self, row: Assignment) -> str:
        return unit_label(self.problem.machine_by_name[row.machine], row.unit)

    def step_of(self, row: Assignment) -> str:
        return operation_of(self.problem, row).number or str(row.step)

    def operation_of(self, row: Assignment) -> str:
        operation = operation_of(self.problem, row)
        name = operation.name or operation.station
        return f"{name} ({operation.family})" if operation.family else name

    def times_of(self, row: Assignment, length: Decimal | None = None) -> tuple[str, str, str]:
        """The start, the end and the length, which by default is in the unit's open time."""
        start, end = row_texts(self.problem, row.job, row.start, row.end, self.spans_years)
        return start, end, self.span(self.timetable.length(row) if length is None else length)

    @cached_property
    def spans_years(self) -> bool:
        calendar = self.problem.calendar
        if calendar is None:
            return False
        last = max([self.makespan, *(order.date or 0 for order in self.dated_orders)])
        years = {calendar.start.year, calendar.end_of(last).year}
        # An overdue order's date lies before the start.
        return len(years.union(job.due_date.year for job in self.problem.jobs if job.due_date)) > 1

    def share(self, load: UnitLoad) -> float:
        return float(load_share(self.problem, self.plan, load) or 0)

    def span(self, time: Decimal | float) -> str:
        return text.time_span(time, self.problem.time_unit)

    def money(self, amount: Decimal) -> str:
        return text.money(amount, self.problem.currency)


def name_of(load: UnitLoad) -> str:
    return unit_label(load.machine, load.unit)


def percent(share: float) -> str:
    return tr("{percent}%", percent=text.number(100 * share, 0))


def week_text(shifts: Iterable[Shift]) -> str:
    return "; ".join(map(_shift_text, shifts))


def _shift_text(shift: Shift) -> str:
    firsts = [day for day in shift.days if (day - 1) % 7 not in shift.days] or [0]
    days = ", ".join(map(weekday, shift.days))
    if len(firsts) == 1 and len(shift.days) > 2:
        days = f"{weekday(firsts[0])}–{weekday((firsts[0] + len(shift.days) - 1) % 7)}"
    return f"{days} {clock(shift.begins)}–{clock(shift.ends)}"
