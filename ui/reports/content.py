"""What a report is about, and the views of it that several sections share."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Any

from machsel import text
from machsel.analysis.answer import unit_label
from machsel.analysis.dates import row_texts
from machsel.model.plan import Assignment, Plan
from machsel.model.pricing import UnitLoad, unit_loads
from machsel.model.problem import Problem
from machsel.text import tr


@dataclass(frozen=True)
class Content:
    """`plan` is found and answers `problem`. `findings` has the analyses' results by section."""

    title: str
    problem: Problem
    plan: Plan
    findings: Mapping[str, Any] = field(default_factory=dict)
    made: date = field(default_factory=date.today)

    @property
    def makespan(self) -> Decimal:
        return self.plan.makespan or Decimal(0)

    @cached_property
    def loads(self) -> list[UnitLoad]:
        """Station by station."""
        place = {station: index for index, station in enumerate(self.problem.stations)}
        loads = unit_loads(self.problem, self.plan.schedule)
        return sorted(loads, key=lambda load: place[load.machine.station])

    @cached_property
    def _work(self) -> dict[tuple[str, int], list[Assignment]]:
        work: dict[tuple[str, int], list[Assignment]] = {}
        for row in sorted(self.plan.schedule, key=lambda row: (row.start, row.end, row.step)):
            work.setdefault((row.machine, row.unit), []).append(row)
        return work

    @cached_property
    def routes(self) -> dict[str, list[Assignment]]:
        routes: dict[str, list[Assignment]] = {job.name: [] for job in self.problem.jobs}
        for row in sorted(self.plan.schedule, key=lambda row: row.step):
            routes[row.job].append(row)
        return routes

    def work(self, load: UnitLoad) -> list[Assignment]:
        return self._work[load.machine.name, load.unit]

    def machine_of(self, row: Assignment) -> str:
        return unit_label(self.problem.machine_by_name[row.machine], row.unit)

    def operation_of(self, row: Assignment) -> str:
        operation = self.problem.job_by_name[row.job].operations[row.step - 1]
        return operation.name or operation.station

    def times_of(self, row: Assignment) -> tuple[str, str, str]:
        """The start, the end and the length."""
        start, end = row_texts(self.problem, row.job, row.start, row.end, self._spans_years)
        return start, end, self.span(row.end - row.start)

    @cached_property
    def _spans_years(self) -> bool:
        calendar = self.problem.calendar
        return bool(calendar and calendar.start.year != calendar.end_of(self.makespan).year)

    def share(self, load: UnitLoad) -> float:
        return float(load.busy / self.makespan) if self.makespan else 0.0

    def span(self, time: Decimal | float) -> str:
        return text.time_span(time, self.problem.time_unit)

    def money(self, amount: Decimal) -> str:
        return text.money(amount, self.problem.currency)


def name_of(load: UnitLoad) -> str:
    return unit_label(load.machine, load.unit)


def percent(share: float) -> str:
    return tr("{percent}%", percent=text.number(100 * share, 0))
