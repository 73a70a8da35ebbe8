"""A schedule as arrays that are quick to draw and to search. No Qt: build it on any thread."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from machsel import text
from machsel.analysis.answer import unit_label
from machsel.analysis.dates import row_texts
from machsel.analysis.graph import critical_path
from machsel.model.exact import ZERO
from machsel.model.plan import Assignment
from machsel.model.problem import Problem
from machsel.text import tr

from .ruler import Ruler, make_ruler

Grouping = Literal["machine", "job"]
Floats = NDArray[np.float64]
Indexes = NDArray[np.intp]


@dataclass(frozen=True, slots=True)
class Lane:
    """`group` changes where a line is drawn between lanes; `to_buy` marks a new machine."""

    name: str
    group: str = ""
    to_buy: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class Bars:
    """Every array has an entry for each row of `schedule`; `path` lists the critical rows.

    `marked` lists rows to point out, such as the block that decided a step of a walk. Times
    are places on the `ruler`.
    """

    problem: Problem
    schedule: Sequence[Assignment]
    grouping: Grouping
    ruler: Ruler
    lanes: list[Lane]
    job_numbers: dict[str, int]
    lane: Indexes
    job: Indexes
    step: Indexes
    series: Indexes
    start: Floats
    run_start: Floats
    end: Floats
    path: Indexes
    marked: Indexes

    def row_at(self, lane: int, time: float, reach: float) -> int | None:
        """The bar at a time in a lane, or else the nearest within `reach`."""
        rows = np.flatnonzero(self.lane == lane)
        if not len(rows):
            return None
        distance = np.maximum(self.start[rows] - time, time - self.end[rows])
        return int(rows[distance.argmin()]) if distance.min() <= reach else None

    def index_of(self, operation: tuple[str, int] | None) -> int | None:
        """The row of a `(job, step)`, if the schedule has it."""
        if operation is None:
            return None
        job = self.job_numbers.get(operation[0], -1)
        rows = np.flatnonzero((self.job == job) & (self.step == operation[1]))
        return int(rows[0]) if len(rows) else None

    def lit(self, selected: tuple[str, int] | None) -> NDArray[np.bool_]:
        """The rows to show at full strength: the selected job and the marked rows, or else all."""
        lit: NDArray[np.bool_] = self.job == self.job_numbers.get(
            selected[0] if selected else "", -1
        )
        lit[self.marked] = True
        return lit if lit.any() else ~lit

    def caption(self, index: int) -> str:
        row = self.schedule[index]
        return row.job if self.grouping == "machine" else self._unit_name(row)

    def describe(self, index: int) -> list[str]:
        row = self.schedule[index]
        operation = self.problem.job_by_name[row.job].operations[row.step - 1]
        unit = self.problem.time_unit
        start, end = row_texts(self.problem, row.job, row.start, row.end)
        lines = [
            tr("{job}, step {step}", job=row.job, step=row.step),
            operation.name,
            tr("{machine} at {station}", machine=self._unit_name(row), station=operation.station),
            tr("From {start} to {end}", start=start, end=end),
            tr(
                "Set-up {setup}, run {run}",
                setup=text.time_span(operation.setup, unit),
                run=text.time_span(row.end - row.start - operation.setup, unit),
            ),
            tr("On the critical path: a delay here delays the finish.")
            if index in self.path
            else "",
        ]
        return [line for line in lines if line]

    def _unit_name(self, row: Assignment) -> str:
        return unit_label(self.problem.machine_by_name[row.machine], row.unit)


def make_bars(
    problem: Problem,
    schedule: Sequence[Assignment],
    grouping: Grouping,
    marked: Collection[tuple[str, int]] = (),
    dated: bool = False,
) -> Bars:
    """By machine, bars are coloured by job; by job, they are coloured by station."""
    schedule = tuple(schedule)
    jobs = {job.name: number for number, job in enumerate(problem.jobs)}
    stations = {station: number for number, station in enumerate(problem.stations)}
    operations = [problem.job_by_name[row.job].operations[row.step - 1] for row in schedule]
    job = np.array([jobs[row.job] for row in schedule], np.intp)
    if grouping == "machine":
        lanes, lane = _machine_lanes(problem, schedule)
        series = job
    else:
        lanes, lane = [Lane(name) for name in jobs], job
        series = np.array([stations[operation.station] for operation in operations], np.intp)
    start = np.array([float(row.start) for row in schedule])
    end = np.array([float(row.end) for row in schedule])
    run_start = np.minimum(start + [float(operation.setup) for operation in operations], end)
    path = np.array(critical_path(problem, schedule).rows, np.intp)
    ruler = make_ruler(problem, max((row.end for row in schedule), default=ZERO), dated)
    # An operation of no length stays with the work before it, as the shop closes.
    end, wanted = ruler.ends(end), set(marked)
    start, run_start = (np.minimum(ruler.starts(times), end) for times in (start, run_start))
    return Bars(
        problem,
        schedule,
        grouping,
        ruler,
        lanes,
        jobs,
        lane,
        job,
        np.array([row.step for row in schedule], np.intp),
        series,
        start,
        run_start,
        end,
        path,
        np.flatnonzero([(row.job, row.step) in wanted for row in schedule]),
    )


def _machine_lanes(problem: Problem, schedule: Sequence[Assignment]) -> tuple[list[Lane], Indexes]:
    by_station = (machine for machines in problem.stations.values() for machine in machines)
    order = {machine.name: number for number, machine in enumerate(by_station)}
    units = sorted({(row.machine, row.unit) for row in schedule}, key=lambda u: (order[u[0]], u[1]))
    lanes = []
    for name, unit in units:
        machine = problem.machine_by_name[name]
        lanes.append(Lane(unit_label(machine, unit), machine.station, unit > machine.owned))
    numbers = {unit: number for number, unit in enumerate(units)}
    return lanes, np.array([numbers[row.machine, row.unit] for row in schedule], np.intp)
